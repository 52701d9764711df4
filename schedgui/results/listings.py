"""The tables that describe one run. Each is None where it has nothing to say."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Generic

import numpy as np

from core.model.checker import Violation
from core.model.clock import number_text
from core.model.objective import OBJECTIVES
from core.model.plan import Note, Plan
from core.model.translation import tr
from core.report.colours import job_colours
from core.report.figures import (
    Completion,
    MachineLoad,
    Release,
    delivery_completions,
    elapsed_text,
    machine_loads,
    release_order,
)
from schedgui.document import Run
from schedgui.results.table import Field, Row


@dataclass(frozen=True)
class Listing(Generic[Row]):
    """`jobs` names a row's jobs, for the selection that is shared with the chart."""

    fields: Sequence[Field[Row]]
    rows: Sequence[Row]
    jobs: Callable[[Row], Sequence[int]] = lambda row: ()
    count: int = 0


def releases(run: Run) -> Listing[Release]:
    plan, rows = run.plan, release_order(run.plan, run.schedule)
    when, colours = plan.clock.moment_text, job_colours(plan)
    place = {row: number for number, row in enumerate(rows, 1)}
    late = _late_jobs(run)
    fields: list[Field[Release]] = [
        Field(tr("No."), lambda row: place[row], str),
        Field(
            tr("Job"),
            lambda row: plan.jobs[row.job],
            colour=lambda row: colours[row.job],
            alarming=lambda row: row.job in late,
            widest=max(plan.jobs, key=len),
        ),
        Field(timed_heading(plan, tr("Release")), lambda row: row.start, when),
        Field(timed_heading(plan, tr("Finish")), lambda row: row.end, when),
    ]
    if len({row.machine for row in rows}) > 1:
        fields.insert(2, Field(tr("Machine"), lambda row: plan.machines[row.machine]))
    if is_grouped(plan):
        names = {job: each.name for each in plan.deliveries for job in each.jobs}
        fields.insert(2, Field(tr(plan.delivery_noun), lambda row: names[row.job]))
    if late:
        span = partial(elapsed_text, plan.clock)
        fields.append(
            Field(
                late_heading(plan),
                lambda row: late.get(row.job),
                span,
                alarming=lambda row: row.job in late,
            )
        )
    if pinned := {row.job for row in rows if plan.pinned_start(row.job) is not None}:
        fields.append(Field(tr("Pinned"), lambda row: tr("yes") if row.job in pinned else None))
    fields += [Field(note.heading, partial(_note_text, note)) for note in plan.notes]
    if len(run.schedule) > len(rows):
        text, widest = partial(_period_text, plan), _widest_period(plan, rows)
        fields += [
            Field(name, partial(_period_on, run, machine), text, widest=widest)
            for machine, name in enumerate(plan.machines)
        ]
    return Listing(fields, rows, lambda row: (row.job,))


def machines(run: Run) -> Listing[MachineLoad]:
    plan = run.plan
    fields: list[Field[MachineLoad]] = [
        Field(tr("Machine"), lambda row: plan.machines[row.machine]),
        Field(tr("Operations"), lambda row: row.operations, "{:,}".format),
        Field(tr("Busy"), lambda row: row.busy, partial(elapsed_text, plan.clock)),
        Field(tr("Utilisation"), lambda row: row.utilisation, "{:.1%}".format),
    ]
    return Listing(fields, machine_loads(plan, run.schedule))


def deliveries(run: Run) -> Listing[Completion] | None:
    plan, clock = run.plan, run.plan.clock
    has_due = any(each.due is not None for each in plan.deliveries)
    if not (has_due or is_grouped(plan) or any(map(plan.transport, range(len(plan.machines))))):
        return None
    colours, rows = job_colours(plan), delivery_completions(plan, run.schedule)
    fields: list[Field[Completion]] = [
        Field(
            tr(plan.delivery_noun),
            lambda row: row.delivery.name,
            colour=lambda row: colours[row.delivery.jobs[0]],
            alarming=lambda row: row.late,
        ),
        Field(timed_heading(plan, tr("Complete")), lambda row: row.end, clock.moment_text),
    ]
    if has_due:
        fields += [
            Field(timed_heading(plan, tr("Due")), lambda row: row.delivery.due, clock.moment_text),
            Field(
                tr("Lateness"),
                lambda row: row.lateness,
                partial(_lateness_text, plan),
                alarming=lambda row: row.late,
            ),
        ]
    weighted = any(each.weight != plan.weight_scale for each in plan.deliveries)
    if weighted and OBJECTIVES[plan.objective].weighted:
        scale = plan.weight_scale
        fields.append(
            Field(tr("Weight"), lambda row: Fraction(row.delivery.weight, scale), number_text)
        )
    rows.sort(key=lambda row: (not row.late, row.end))
    return Listing(fields, rows, lambda row: row.delivery.jobs, sum(row.late for row in rows))


def violations(run: Run) -> Listing[Violation] | None:
    plan = run.plan
    fields: list[Field[Violation]] = [
        Field(tr("Job"), lambda row: plan.jobs[row.jobs[0]] if row.jobs else None),
        Field(
            tr("Machine"), lambda row: None if row.machine is None else plan.machines[row.machine]
        ),
        Field(tr("What is wrong"), lambda row: row.message),
    ]
    rows = run.violations
    return Listing(fields, rows, lambda row: row.jobs, len(rows)) if rows else None


def timed_heading(plan: Plan, heading: str) -> str:
    if plan.clock.start is not None:
        return heading
    return tr("{heading} ({unit})", heading=heading, unit=plan.clock.symbol)


def late_heading(plan: Plan) -> str:
    """Beside a job, its order's delay must not pass for its own."""
    return tr("Order late by") if is_grouped(plan) else tr("Late by")


def is_grouped(plan: Plan) -> bool:
    return tuple(each.name for each in plan.deliveries) != plan.jobs


def _late_jobs(run: Run) -> dict[int, int | None]:
    if all(each.due is None for each in run.plan.deliveries):
        return {}
    late = [each for each in delivery_completions(run.plan, run.schedule) if each.late]
    return {job: each.lateness for each in late for job in each.delivery.jobs}


def _lateness_text(plan: Plan, lateness: int) -> str:
    amount = elapsed_text(plan.clock, abs(lateness))
    if lateness > 0:
        return tr("{amount} late", amount=amount)
    return tr("{amount} early", amount=amount) if lateness else tr("on time")


def _note_text(note: Note, row: Release) -> str:
    return note.texts[row.job]


def _period_on(run: Run, machine: int, row: Release) -> tuple[int, int, int] | None:
    """The operation's start and end, and its job's release."""
    schedule = run.schedule
    first, last = np.searchsorted(schedule.job, [row.job, row.job + 1])
    own = schedule.machine[first:last].tolist()
    if machine not in own:
        return None
    index = first + own.index(machine)
    return int(schedule.start[index]), int(schedule.end[index]), row.start


def _period_text(plan: Plan, period: tuple[int, int, int]) -> str:
    """A date is given only where it differs from the one before."""
    start, end, release = map(plan.clock.moment_text, period)
    return f"{_without_day_of(release, start)} – {_without_day_of(start, end)}"


def _widest_period(plan: Plan, rows: Sequence[Release]) -> str:
    def day(ticks: int) -> object:
        return (moment := plan.clock.moment(ticks)) and moment.date()

    row = next((row for row in rows if day(row.start) != day(row.end)), rows[-1])
    return _period_text(plan, (row.end, row.end, row.start))


def _without_day_of(earlier: str, moment: str) -> str:
    day, _, time = moment.partition(" ")
    return time if time and earlier.startswith(day) else moment
