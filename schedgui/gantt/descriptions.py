"""What the chart says about the things under the pointer."""

import numpy as np

from core.model.translation import tr
from core.report.figures import elapsed_text
from schedgui.gantt.scene import Scene
from schedgui.gantt.times import when

_MOST_ITEMS = 6


def describe_bar(scene: Scene, bar: int) -> str:
    plan, clock = scene.plan, scene.plan.clock
    job, machine, start, end = scene.operation(bar)
    own = scene.bars_of(job)
    lines = [
        tr("{job} on {machine}", job=plan.jobs[job], machine=plan.machines[machine]),
        tr(
            "{start} to {end} ({duration})",
            start=when(clock, start),
            end=when(clock, end, since=start),
            duration=clock.duration_text(end - start),
        ),
    ]
    if len(own) > 1:
        release = when(clock, scene.operation(own[0]).start, since=start)
        finish = when(clock, scene.schedule.end[own].max(), since=start)
        lines.append(
            tr("Released at {release}, finished at {finish}", release=release, finish=finish)
        )
    if changeover := int(scene.changeovers(np.array([bar]))[0]):
        lines.append(tr("After a changeover of {time}", time=clock.duration_text(changeover)))
    if transport := plan.transport(machine):
        lines.append(tr("Then {time} of transport", time=clock.duration_text(transport)))
    if (pinned := plan.pinned_start(job)) is not None:
        lines.append(tr("Pinned to {time}", time=when(clock, pinned)))
    delivery = int(scene.facts.delivery_of[job])
    if plan.deliveries[delivery].due is not None:
        lines.append(_describe_due(scene, delivery))
    elif (name := plan.deliveries[delivery].name) != plan.jobs[job]:
        lines.append(tr("{heading}: {text}", heading=tr(plan.delivery_noun), text=name))
    notes = [note for note in plan.notes if note.texts[job].strip()][:_MOST_ITEMS]
    lines += [tr("{heading}: {text}", heading=n.heading, text=n.texts[job]) for n in notes]
    broken = [v for v in scene.violations if job in v.jobs and v.machine in (machine, None)]
    broken += [v for v in scene.violations if job in v.jobs and v.rule == "missing"]
    return "\n".join([*lines, *(violation.message for violation in broken[:_MOST_ITEMS])])


def describe_due_dates(scene: Scene, time: float, tolerance: float) -> str:
    near = np.flatnonzero(scene.facts.has_due & (abs(scene.facts.due - time) <= tolerance))
    return "\n".join(_describe_due(scene, delivery) for delivery in near[:_MOST_ITEMS].tolist())


def describe_closed(scene: Scene, row: int, time: float) -> str:
    periods = scene.facts.closed(None if scene.by_job else row, int(time) + 1)
    clock = scene.plan.clock
    return "".join(
        tr("Not working from {start} to {end}", start=when(clock, start), end=when(clock, end))
        for start, end in periods[(periods[:, 0] <= time) & (time < periods[:, 1])].tolist()
    )


def _describe_due(scene: Scene, index: int) -> str:
    clock, name = scene.plan.clock, scene.plan.deliveries[index].name
    due = int(scene.facts.due[index])
    lateness = int(scene.completions[index]) - due
    if lateness <= 0:
        return tr("{name} is due at {due}: on time", name=name, due=when(clock, due))
    return tr(
        "{name} is due at {due}: {lateness} late",
        name=name,
        due=when(clock, due),
        lateness=elapsed_text(clock, lateness),
    )
