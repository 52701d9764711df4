"""What the release list and the machines' lists say. A line is a bar of the scene."""

from collections.abc import Iterable

import numpy as np

from core.model.plan import Flow
from core.model.translation import tr
from core.report.figures import elapsed_text, released_operations
from schedgui.gantt.facts import Ints
from schedgui.gantt.scene import Scene
from schedgui.gantt.times import when
from schedgui.printing.table import Column
from schedgui.printing.tiling import Period, bars_in
from schedgui.results.listings import is_grouped, late_heading, timed_heading


def released_in(scene: Scene, period: Period) -> Ints:
    """The bars that are released in the period, earliest first."""
    start, machine = scene.schedule.start, scene.schedule.machine
    bars = released_operations(scene.plan, scene.schedule)
    bars = bars[(start[bars] >= period.begin) & (start[bars] < period.end)]
    return bars[np.lexsort((machine[bars], start[bars]))]


def work_in(scene: Scene, period: Period) -> list[Ints]:
    """Each machine's bars that reach into the period, earliest first."""
    start, machine, bars = scene.schedule.start, scene.schedule.machine, bars_in(scene, period)
    bars = bars[np.lexsort((start[bars], machine[bars]))]
    return np.split(bars, machine[bars].searchsorted(range(1, len(scene.plan.machines))))


def new_days(scene: Scene, bars: Ints) -> set[int]:
    """The lines on which another day begins."""
    moments = map(scene.plan.clock.moment, scene.schedule.start[bars].tolist())
    days = [moment and moment.date() for moment in moments]
    return {line for line in range(1, len(days)) if days[line] != days[line - 1]}


def release_columns(scene: Scene, bars: Ints, first_number: int) -> list[Column]:
    plan, schedule = scene.plan, scene.schedule
    jobs, starts = schedule.job[bars].tolist(), schedule.start[bars].tolist()
    released = released_operations(plan, schedule)
    ends = np.maximum.reduceat(schedule.end, released)[released.searchsorted(bars)].tolist()
    numbers = range(first_number, first_number + len(bars))
    machines = [plan.machines[machine] for machine in schedule.machine[bars]]
    return [
        Column(tr("No."), list(map(str, numbers)), figures=True),
        _times(scene, tr("Release"), starts, strong=True),
        *_names(scene, jobs),
        Column(tr("First machine") if len(schedule) > len(released) else tr("Machine"), machines),
        _times(scene, tr("Finish"), ends),
        *_due_dates(scene, jobs),
        *_notes(scene, jobs),
    ]


def machine_columns(scene: Scene, bars: Ints) -> list[Column]:
    schedule, clock = scene.schedule, scene.plan.clock
    jobs, starts, ends = (
        each[bars].tolist() for each in (schedule.job, schedule.start, schedule.end)
    )
    finishes = [when(clock, end, since=start) for start, end in zip(starts, ends, strict=True)]
    durations = map(clock.duration_text, schedule.end[bars] - schedule.start[bars])
    return [
        _times(scene, tr("Start"), starts, strong=True),
        Column(timed_heading(scene.plan, tr("Finish")), finishes, figures=True),
        *_names(scene, jobs),
        Column(tr("Time"), list(durations), figures=True),
        *_changeovers(scene, bars),
        *_next_machines(scene, bars),
        *_notes(scene, jobs),
    ]


def _times(scene: Scene, heading: str, times: Iterable[int], *, strong: bool = False) -> Column:
    texts = [when(scene.plan.clock, time) for time in times]
    return Column(timed_heading(scene.plan, heading), texts, figures=True, strong=strong)


def _names(scene: Scene, jobs: list[int]) -> list[Column]:
    plan = scene.plan
    columns = [Column(tr("Job"), [plan.jobs[job] for job in jobs], strong=True)]
    if is_grouped(plan):
        orders = [plan.deliveries[each].name for each in scene.facts.delivery_of[jobs]]
        columns.append(Column(tr(plan.delivery_noun), orders))
    return columns


def _due_dates(scene: Scene, jobs: list[int]) -> list[Column]:
    plan, facts = scene.plan, scene.facts
    dues, delays = [], []
    for each in facts.delivery_of[jobs]:
        due, late = facts.due[each], scene.late_deliveries[each]
        dues.append(when(plan.clock, due) if facts.has_due[each] else "")
        delays.append(elapsed_text(plan.clock, scene.completions[each] - due) if late else "")
    due_heading = tr("Order due") if is_grouped(plan) else tr("Due")
    return _unless_empty(
        Column(timed_heading(plan, due_heading), dues, figures=True),
        Column(late_heading(plan), delays, figures=True, strong=True),
    )


def _changeovers(scene: Scene, bars: Ints) -> list[Column]:
    clock, starts = scene.plan.clock, scene.schedule.start[bars].tolist()
    texts = [
        tr(
            "{duration}, begin by {time}",
            duration=clock.duration_text(length),
            time=when(clock, start - length, since=start),
        )
        if length
        else ""
        for start, length in zip(starts, scene.changeovers(bars).tolist(), strict=True)
    ]
    return _unless_empty(Column(tr("Changeover before"), texts, figures=True))


def _next_machines(scene: Scene, bars: Ints) -> list[Column]:
    if scene.plan.flow is Flow.ANY_ORDER:
        return []
    machine, names = scene.schedule.machine, scene.plan.machines
    goes_on = np.append(~scene.is_first[1:], False)
    texts = [names[machine[bar + 1]] if goes_on[bar] else "" for bar in bars.tolist()]
    return _unless_empty(Column(tr("Goes on to"), texts))


def _notes(scene: Scene, jobs: list[int]) -> list[Column]:
    return [
        Column(note.heading, [note.texts[job] for job in jobs], spare=True)
        for note in scene.plan.notes
    ]


def _unless_empty(*columns: Column) -> list[Column]:
    return [column for column in columns if any(column.texts)]
