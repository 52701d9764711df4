"""What the chart says about the things under the pointer."""

from collections.abc import Iterator, Sequence

import numpy as np

from core.model.calendar import Span
from core.model.clock import Clock
from core.model.plan import Note, Plan
from core.model.routes import UNLIMITED
from core.model.translation import tr
from core.report.figures import due_day, elapsed_text
from core.report.labels import is_own, needs_text
from core.report.stretches import whole
from schedgui.gantt.progress import Standing
from schedgui.gantt.scene import Scene
from schedgui.gantt.times import day_text, when

_MOST_ITEMS = 6
_MOST_NOTES = 12


def describe_bar(scene: Scene, bar: int) -> str:
    plan, clock = scene.plan, scene.plan.clock
    job, machine, start, end = scene.operation(bar)
    own, pieces = scene.bars_of(job), scene.pieces(np.array([bar]))
    worked, option = int((pieces.end - pieces.start).sum()), int(scene.options[bar])
    lines = [
        tr("{job} on {machine}", job=plan.jobs[job], machine=plan.machines[machine]),
        tr(
            "{start} to {end} ({duration})",
            start=when(clock, start),
            end=when(clock, end, since=start),
            duration=clock.duration_text(worked),
        ),
    ]
    lines += _describe_progress(scene, bar)
    if worked < end - start:
        lines.append(tr("Paused for {time}", time=elapsed_text(clock, end - start - worked)))
    if (leaves := int(scene.schedule.leaves[bar])) > end:
        time, until = elapsed_text(clock, leaves - end), when(clock, leaves, since=start)
        lines.append(tr("Stays on the machine for {time}, until {until}", time=time, until=until))
    if bar in scene.waits.owner:
        lines.append(_describe_wait(scene, bar))
    if option >= 0 and (needs := plan.routes.option(option).needs):
        lines.append(tr("Needs {crews}", crews=needs_text(plan, needs)))
    if len(own) > 1:
        release = when(clock, scene.operation(own[0]).start, since=start)
        finish = when(clock, scene.schedule.end[own].max(), since=start)
        lines.append(
            tr("Released at {release}, finished at {finish}", release=release, finish=finish)
        )
    if changeover := int(scene.changeovers[0][bar]):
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
    notes = [*_notes(plan, plan.notes, job)]
    if option >= 0:
        notes += _notes(plan, plan.step_notes, int(plan.routes.step_of_option[option]))
    lines += dict.fromkeys(notes)
    broken = [v for v in scene.violations if job in v.jobs and v.machine in (machine, None)]
    broken += [v for v in scene.violations if job in v.jobs and v.rule == "missing"]
    return "\n".join([*lines, *(violation.message for violation in broken[:_MOST_ITEMS])])


def describe_downtime(scene: Scene, row: int, since: float, until: float) -> str:
    (rows, start, end), clock = scene.downtime, scene.plan.clock
    near = np.flatnonzero((rows == row) & (start <= until) & (since < end))[:_MOST_ITEMS]
    return "\n".join(
        tr("Downtime from {start} to {end}", start=when(clock, at), end=when(clock, to, since=at))
        for at, to in zip(start[near].tolist(), end[near].tolist(), strict=True)
    )


def describe_fold(scene: Scene, folds: Sequence[Span], since: float, until: float) -> str:
    clock = scene.plan.clock
    return "\n".join(
        tr("Folded: nothing runs from {start} to {end}", start=when(clock, at), end=when(clock, to))
        for at, to in [fold for fold in folds if since <= fold[0] < until][:_MOST_ITEMS]
    )


def describe_due_dates(scene: Scene, since: float, until: float) -> str:
    facts = scene.facts
    near = np.flatnonzero(facts.has_due & (since <= facts.due) & (facts.due <= until))
    near = near[np.argsort(~scene.late_deliveries[near], kind="stable")]
    lines = [_describe_due(scene, delivery) for delivery in near[:_MOST_ITEMS].tolist()]
    if more := len(near) - len(lines):
        lines.append(tr("… and {count:,} more.", count=more))
    return "\n".join(lines)


def describe_background(scene: Scene, row: int, time: float) -> str:
    """A job's wait, a changeover, closed time or a crew's load, whichever is there."""
    bars, start, end = scene.waits if scene.by_job else scene.changing_over
    if len(here := bars[(scene.row[bars] == row) & (start <= time) & (time < end)]):
        return (_describe_wait if scene.by_job else _describe_changeover)(scene, int(here[0]))
    closed = describe_closed(scene, row, time)
    if closed or row in scene.crew_uses:
        return closed or _describe_load(scene, row, time)
    if scene.plan.now <= time < scene.frozen_until:
        return tr("Frozen until {time}", time=when(scene.plan.clock, scene.frozen_until))
    return ""


def describe_closed(scene: Scene, row: int, time: float) -> str:
    periods = scene.facts.closed(None if scene.by_job else row, int(time) + 1)
    clock = scene.plan.clock
    return "".join(
        tr("Not working from {start} to {end}", start=when(clock, start), end=when(clock, end))
        for start, end in periods[(periods[:, 0] <= time) & (time < periods[:, 1])].tolist()
    )


def _describe_progress(scene: Scene, bar: int) -> list[str]:
    if bar in scene.interruptions:
        return [tr("Hit by a breakdown. Mark it as finished or scrapped when you know.")]
    texts = {
        Standing.FIXED: tr("Fixed: replanning does not move it"),
        Standing.STARTED: tr("Started"),
        Standing.FINISHED: tr("Finished"),
        Standing.SCRAPPED: tr("Scrapped"),
    }
    return [text for standing, text in texts.items() if standing == scene.standing[bar]]


def _notes(plan: Plan, notes: Sequence[Note], at: int) -> Iterator[str]:
    for note in [note for note in notes if note.texts[at].strip()][:_MOST_NOTES]:
        heading = note.heading if is_own(plan, note) else tr(note.heading)
        yield tr("{heading}: {text}", heading=heading, text=note.texts[at])


def _describe_wait(scene: Scene, bar: int) -> str:
    plan, schedule, option = scene.plan, scene.schedule, scene.options[bar]
    time = elapsed_text(plan.clock, int(schedule.start[bar] - schedule.leaves[bar - 1]))
    machine, longest = plan.machines[schedule.machine[bar]], int(plan.routes.max_wait[option])
    if option < 0 or not 0 < longest < UNLIMITED:
        return tr("Waits {time} before {machine}", time=time, machine=machine)
    return tr(
        "Waits {time} before {machine}, of at most {longest}",
        time=time,
        machine=machine,
        longest=elapsed_text(plan.clock, longest),
    )


def _describe_changeover(scene: Scene, bar: int) -> str:
    plan, (length, begin) = scene.plan, scene.changeovers
    return tr(
        "Changeover of {time} for {job}. Begin it by {begin}.",
        time=plan.clock.duration_text(int(length[bar])),
        job=plan.jobs[scene.schedule.job[bar]],
        begin=when(plan.clock, int(begin[bar])),
    )


def _describe_load(scene: Scene, row: int, time: float) -> str:
    plan, use = scene.plan, scene.crew_uses[row]
    crew, (bars, start, end) = (
        plan.crews[row - len(plan.machines)],
        whole(scene.schedule, use.operations),
    )
    now = (start <= time) & (time < end)
    load = int(use.number[now].sum())
    lines = [tr("{crew}: {load} of {count} in use", crew=crew.name, load=load, count=crew.size)]
    for job, machine, _, _ in map(scene.operation, bars[now][:_MOST_ITEMS].tolist()):
        lines.append(tr("{job} on {machine}", job=plan.jobs[job], machine=plan.machines[machine]))
    return "\n".join(lines)


def _describe_due(scene: Scene, index: int) -> str:
    clock, name = scene.plan.clock, scene.plan.deliveries[index].name
    due = int(scene.facts.due[index])
    lateness = int(scene.completions[index]) - due
    is_hit = any(scene.facts.delivery_of[hit.job] == index for hit in scene.interruptions.values())
    if lateness <= 0 and is_hit:
        return tr("{name} is due {due}: in doubt", name=name, due=_due_words(clock, due))
    if lateness <= 0:
        return tr("{name} is due {due}: on time", name=name, due=_due_words(clock, due))
    return tr(
        "{name} is due {due}: {lateness} late",
        name=name,
        due=_due_words(clock, due),
        lateness=elapsed_text(clock, lateness),
    )


def _due_words(clock: Clock, due: int) -> str:
    if day := due_day(clock, due):
        return tr("by the end of {day}", day=day_text(day))
    return tr("at {time}", time=when(clock, due))
