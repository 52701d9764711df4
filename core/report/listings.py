"""Each result table, defined once. Exports promise their headings, so add but never rename."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from typing import TypeVar

import numpy as np

from core.model.checker import Violation, completions
from core.model.matching import numbered
from core.model.objective import OBJECTIVES
from core.model.plan import Flow, Plan
from core.model.routes import Flags, Ints
from core.model.schedule import Schedule
from core.model.translation import phrase, tr
from core.replan.changes import moved_releases
from core.report import figures
from core.report.columns import Listing, Purpose, ResultColumn, ValueKind

_Item = TypeVar("_Item")
_NUMBER, _MOMENT, _DURATION = ValueKind.NUMBER, ValueKind.MOMENT, ValueKind.DURATION


def releases(plan: Plan, schedule: Schedule) -> Listing:
    """What to start, earliest first. Steps that do not wait for one another each have a row."""
    column = partial(ResultColumn, plan.clock)
    firsts = np.unique(schedule.job, return_index=True)[1]
    firsts = np.arange(len(schedule)) if plan.flow is Flow.ANY_ORDER else firsts
    ends = np.maximum.reduceat(schedule.end, firsts) if len(firsts) else firsts
    order = np.lexsort((schedule.machine[firsts], schedule.start[firsts]))
    firsts, jobs = firsts[order], schedule.job[firsts[order]]
    delays = _delays(plan, schedule, figures.delivery_of_jobs(plan)[jobs])
    if delays and has_orders(plan):
        # Beside a job, its order's figures must not pass for its own.
        headings = phrase("Order due"), phrase("Order lateness"), "Order status"
        due, lateness, status = (
            each._replace(heading=heading) for each, heading in zip(delays, headings, strict=True)
        )
        delays = [status, due, lateness]
    pins = [None if plan.pinned_start(job) is None else tr("yes") for job in jobs.tolist()]
    columns = [
        column(phrase("No."), range(1, len(jobs) + 1), _NUMBER),
        *job_names(plan, jobs),
        column(phrase("Release"), schedule.start[firsts].tolist(), _MOMENT, Purpose.WHEN),
        column(phrase("First machine"), _at(plan.machines, schedule.machine[firsts])),
        column(phrase("Finish"), ends[order].tolist(), _MOMENT),
        *delays,
        *_unless_empty(column(phrase("Pinned"), pins)),
        *job_notes(plan, jobs),
    ]
    return _by_job(plan, schedule, columns, jobs)


def work(plan: Plan, schedule: Schedule) -> Listing:
    """Every operation, machine by machine. `figures.machine_rows` says which rows are whose."""
    column = partial(ResultColumn, plan.clock)
    order = figures.by_machine(schedule)
    jobs, machines = schedule.job[order], schedule.machine[order]
    start, end, leaves = schedule.start[order], schedule.end[order], schedule.leaves[order]
    length, begin = figures.changeovers(plan, schedule)
    changeover = partial(column, purpose=Purpose.CHANGEOVER)
    before = [
        changeover(phrase("Begin changeover by"), _where(length > 0, begin), _MOMENT),
        changeover(phrase("Changeover"), _where(length > 0, length), _DURATION),
    ]
    goes_on = np.append(np.diff(schedule.job) == 0, False) & (plan.flow is not Flow.ANY_ORDER)
    following = np.where(goes_on, np.roll(schedule.machine, -1), -1)[order]
    revisits = len(np.unique(machines * len(plan.jobs) + jobs)) < len(jobs)
    step = numbered(plan, schedule).step[order] if revisits or plan.step_notes else jobs[:0]
    columns = [
        column(phrase("Machine"), _at(plan.machines, machines)),
        *job_names(plan, jobs),
        *(before if length.any() else ()),
        column(phrase("Start"), start.tolist(), _MOMENT, Purpose.WHEN),
        column(phrase("Finish"), end.tolist(), _MOMENT),
        column(phrase("Time"), (end - start).tolist(), _DURATION),
        *_unless_empty(
            column(phrase("Leaves"), _where(leaves > end, leaves), _MOMENT),
            column(phrase("Step"), (step + 1).tolist(), _NUMBER),
            column(phrase("Goes on to"), _at((*plan.machines, None), following)),
        ),
        *job_notes(plan, jobs),
    ]
    for note in plan.step_notes:
        texts = _at(note.texts, plan.routes.first_step[jobs] + step)
        columns.append(column(note.heading, texts, purpose=Purpose.NOTE))
    return _by_job(plan, schedule, columns, jobs)


def utilisation(plan: Plan, schedule: Schedule) -> Listing:
    """Each machine's busy share of its working time, up to the makespan."""
    column, until = partial(ResultColumn, plan.clock), schedule.makespan
    counts, busy, shares = [], [], []
    for machine in range(len(plan.machines)):
        own, calendar = schedule[schedule.machine == machine], plan.calendar(machine)
        counts.append(len(own))
        busy.append(int((own.end - own.start).sum()))
        shares.append(busy[-1] / max(1, sum(b - a for a, b in calendar.working(0, until))))
    return Listing(
        [
            column(phrase("Machine"), plan.machines),
            column(phrase("Operations"), counts, _NUMBER),
            column(phrase("Busy"), busy, _DURATION),
            column(phrase("Utilisation"), shares, ValueKind.SHARE),
        ]
    )


def deliveries(plan: Plan, schedule: Schedule) -> Listing | None:
    """In the plan's order. None if it would only repeat when each job finishes."""
    column, everything = partial(ResultColumn, plan.clock), plan.deliveries
    delays = _delays(plan, schedule, np.arange(len(everything)))
    if not (delays or has_orders(plan) or any(plan.transports)):
        return None
    weights = [Fraction(each.weight, plan.weight_scale) for each in everything]
    complete = phrase("Complete, with transport") if any(plan.transports) else phrase("Complete")
    noun = phrase("Order") if has_orders(plan) else phrase("Job")
    columns = [
        column(noun, [each.name for each in everything], purpose=Purpose.NAME),
        *[column(phrase("Weight"), weights, _NUMBER)] * OBJECTIVES[plan.objective].weighted,
        column(complete, completions(plan, schedule), _MOMENT, Purpose.DELAY),
        *delays,
    ]
    late = [(each or 0) > 0 for each in figures.lateness(plan, schedule)]
    return Listing(columns, [each.jobs for each in everything], late)


def moved(old_plan: Plan, old: Schedule, plan: Plan, schedule: Schedule) -> Listing:
    """The jobs that are new, or released at another time than in the old schedule."""
    column, rows = partial(ResultColumn, plan.clock), moved_releases(old_plan, old, plan, schedule)
    before = [None if row.before is None else old_plan.clock.ticks(row.before) for row in rows]
    remarks = [tr("New job") if row.before is None else None for row in rows]
    columns = [
        column(phrase("Job"), [row.job for row in rows], purpose=Purpose.NAME),
        ResultColumn(old_plan.clock, phrase("Old release"), before, _MOMENT),
        column(phrase("New release"), [plan.clock.ticks(row.after) for row in rows], _MOMENT),
        column(phrase("Moved"), [row.shift for row in rows], ValueKind.SHIFT),
        *_unless_empty(column(phrase("Remark"), remarks)),
    ]
    position = {name: job for job, name in enumerate(plan.jobs)}
    return Listing(columns, [(position[row.job],) for row in rows])


def violations(plan: Plan, found: Sequence[Violation]) -> Listing:
    """Every broken rule."""
    column = partial(ResultColumn, plan.clock)
    machines = [None if each.machine is None else plan.machines[each.machine] for each in found]
    columns = [
        column(phrase("Job"), [plan.jobs[each.jobs[0]] if each.jobs else None for each in found]),
        column(phrase("Machine"), machines),
        column(phrase("What is wrong"), [each.message for each in found]),
    ]
    return Listing(columns, [each.jobs for each in found])


def has_orders(plan: Plan) -> bool:
    """Whether what is delivered is something other than each job by itself."""
    names = tuple(each.name for each in plan.deliveries)
    return plan.delivery_noun != Plan.delivery_noun or names != plan.jobs


def job_names(plan: Plan, jobs: Ints) -> list[ResultColumn]:
    """These jobs' names and, if they belong to any, their orders'."""
    columns = [ResultColumn(plan.clock, phrase("Job"), _at(plan.jobs, jobs), purpose=Purpose.NAME)]
    if has_orders(plan):
        orders = _at([each.name for each in plan.deliveries], figures.delivery_of_jobs(plan)[jobs])
        columns.append(ResultColumn(plan.clock, phrase("Order"), orders))
    return columns


def job_notes(plan: Plan, jobs: Ints) -> list[ResultColumn]:
    """The planner's own columns for these jobs."""
    column = partial(ResultColumn, plan.clock, purpose=Purpose.NOTE)
    return [column(note.heading, _at(note.texts, jobs)) for note in plan.notes]


def _delays(plan: Plan, schedule: Schedule, rows: Ints) -> list[ResultColumn]:
    """For these deliveries, if the plan has due dates."""
    dues = [each.due for each in plan.deliveries]
    if all(due is None for due in dues):
        return []
    column = partial(ResultColumn, plan.clock, purpose=Purpose.DELAY)
    lateness, late, on_time = _at(figures.lateness(plan, schedule), rows), tr("Late"), tr("On time")
    words = [None if each is None else late if each > 0 else on_time for each in lateness]
    return [
        column(phrase("Due"), _at(dues, rows), _MOMENT),
        column(phrase("Lateness"), lateness, ValueKind.LATENESS),
        column("Status", words, purpose=Purpose.STATUS),
    ]


def _by_job(plan: Plan, schedule: Schedule, columns: list[ResultColumn], jobs: Ints) -> Listing:
    alone = [(job,) for job in range(len(plan.jobs))]
    return Listing(columns, _at(alone, jobs), _at(figures.late_jobs(plan, schedule), jobs))


def _at(items: Sequence[_Item], positions: Ints) -> list[_Item]:
    return [items[position] for position in positions.tolist()]


def _where(filled: Flags, values: Ints) -> list[int | None]:
    return list(np.where(filled, values, np.array(None))) if filled.any() else []


def _unless_empty(*columns: ResultColumn) -> list[ResultColumn]:
    return [each for each in columns if any(value is not None for value in each.values)]
