"""Pinning and replanning, as edits of the draft. Each raises an InputError if it cannot be made.

Times are ticks of the plan that is passed in. The new draft's plan may have another clock, so carry
a schedule over with `rescaled`.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from core.errors import InputError
from core.model.clock import SECONDS_PER_UNIT, Clock, is_nearly_whole
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.changes import rescaled
from core.shops.catalog import build_plan, shop_named
from core.tables.cells import CellError, exact_text, parse_cell
from core.tables.draft import Draft, Header, Table
from core.tables.rules import columns
from core.tables.rules.stages import NameIndex
from core.tables.settings import Waiting, parse_waiting
from core.tables.spec import JOBS, Column, Kind, TableSpec


@dataclass(frozen=True)
class Breakdown:
    """Without a machine, the whole line stops."""

    machine: int | None
    start: int
    end: int


@dataclass(frozen=True)
class RushJob:
    """`cells` has the text for each column of the draft's job table, as the planner typed it."""

    cells: tuple[str, ...]


@dataclass(frozen=True)
class Replanned:
    """`start` is for `solve` to continue from, on the draft's own plan.

    `interrupted` has a sentence for each released job that meets a breakdown.
    """

    draft: Draft
    start: Schedule
    released: tuple[str, ...]
    interrupted: tuple[str, ...]


def can_pin(draft: Draft) -> bool:
    """Whether the draft's shop has a column for pins."""
    jobs = next(spec for spec in shop_named(draft.shop).tables if spec.name == JOBS)
    return any(column.name == columns.PINNED_START.name for column in jobs.columns)


def can_replan(draft: Draft) -> bool:
    """Replanning keeps only releases, which say all there is to say only if jobs never wait."""
    try:
        never_waits = parse_waiting(draft.waiting, draft.unit) == Waiting()
    except CellError:
        return False
    return never_waits and shop_named(draft.shop).tables[0].machine_columns


def pin(draft: Draft, plan: Plan, schedule: Schedule, jobs: Sequence[int]) -> Draft:
    """Only the release is pinned, and the solver may still choose among machines."""
    releases = schedule.releases()
    starts = {
        job: _moment_text(plan.clock, releases[job]) for job in jobs if not plan.is_released(job)
    }
    return _with_pins(draft, plan, starts, dict.fromkeys(starts, ""))


def unpin(draft: Draft, plan: Plan, jobs: Sequence[int]) -> Draft:
    cleared = {job: "" for job in jobs if plan.pinned_start(job) is not None}
    return _with_pins(draft, plan, cleared, cleared)


def replan(
    draft: Draft,
    plan: Plan,
    schedule: Schedule,
    now: int,
    rush_jobs: Sequence[RushJob] = (),
    breakdowns: Sequence[Breakdown] = (),
) -> Replanned:
    """Keep the jobs released before `now` as they are, and let no other start before it."""
    clock, releases = plan.clock, schedule.releases()
    if not can_replan(draft):
        raise InputError(tr("Only a line on which jobs never wait can be replanned from now."))
    if now < 0:
        raise InputError(tr("“Now” cannot be before the plan's start."))
    released = np.flatnonzero(releases < now).tolist()
    jobs = draft.table(JOBS)
    draft = draft.with_table(replace(jobs, rows=(*jobs.rows, *(job.cells for job in rush_jobs))))
    starts = {job: _moment_text(clock, releases[job]) for job in released}
    draft = _with_pins(draft, plan, starts, _twins_in_use(plan, schedule, released))
    draft = draft.with_table(_with_breakdowns(draft, plan, breakdowns))
    blank = Table.empty(columns.REPLANNING_TABLE)
    draft = draft.with_table(replace(blank, rows=((_moment_text(clock, now),),)))

    new_plan = build_plan(draft)
    start = _with_new_jobs(new_plan, rescaled(schedule, plan, new_plan), len(plan.jobs))
    names = tuple(plan.jobs[job] for job in released)
    return Replanned(draft, start, names, tuple(_interruptions(plan, schedule, now, breakdowns)))


def _twins_in_use(plan: Plan, schedule: Schedule, jobs: list[int]) -> dict[int, str]:
    twins = {
        machine for stage in plan.stages if len(stage.machines) > 1 for machine in stage.machines
    }
    used: dict[int, list[str]] = {job: [] for job in jobs}
    for job, machine, _, _ in schedule:
        if job in used and machine in twins:
            used[job].append(plan.machines[machine])
    return {job: ", ".join(names) for job, names in used.items()}


def _with_breakdowns(draft: Draft, plan: Plan, breakdowns: Sequence[Breakdown]) -> Table:
    table = draft.table(columns.DOWNTIME_TABLE.name)
    for breakdown in breakdowns:
        row = len(table.rows)
        table = replace(table, rows=(*table.rows, ("",) * len(table.headers)))
        machine = "" if breakdown.machine is None else plan.machines[breakdown.machine]
        for column, text in (
            (columns.ANY_MACHINE, machine),
            (columns.DOWN_FROM, _moment_text(plan.clock, breakdown.start)),
            (columns.DOWN_TO, _moment_text(plan.clock, breakdown.end)),
        ):
            table = _with_cells(table, column, {row: text})
    return table


def _with_new_jobs(plan: Plan, schedule: Schedule, known: int) -> Schedule:
    """Rush jobs go first, on top of the others: the search will sort that out."""
    operations: list[tuple[int, int, int, int]] = list(schedule)
    for job in range(known, len(plan.jobs)):
        start = plan.pinned_start(job) or plan.ready_time(job)
        for step in plan.steps(job):
            machine, time = next(iter(step.items()))
            operations.append((job, machine, start, start + time))
            start += time
    return Schedule.of(operations)


def _interruptions(
    plan: Plan, schedule: Schedule, now: int, breakdowns: Sequence[Breakdown]
) -> Iterator[str]:
    releases, when = schedule.releases(), plan.clock.moment_text
    for job, machine, start, end in schedule:
        down = [(each.start, each.end) for each in breakdowns if each.machine in (None, machine)]
        down += plan.calendar(machine).closures if end > now else ()
        if releases[job] < now and any(since < end and start < until for since, until in down):
            yield tr(
                "{job} is already released, and needs {machine} from {start} to {end}, "
                "during the breakdown.",
                job=plan.jobs[job],
                machine=plan.machines[machine],
                start=when(start),
                end=when(end),
            )


def _has(draft: Draft, spec: TableSpec) -> bool:
    return any(table.name == spec.name for table in draft.tables)


def _with_pins(
    draft: Draft, plan: Plan, starts: Mapping[int, str], machines: Mapping[int, str]
) -> Draft:
    """A job's pin goes into its rows of Jobs or, if it has none to itself, into Pins."""
    table, rows = draft.table(JOBS), _rows_by_name(draft)
    if _has(draft, columns.PIN_TABLE):
        orders = list(zip(plan.deliveries, rows, strict=False))
        own = {order.jobs[0] for order, _ in orders if len(order.jobs) == 1}
        draft = _with_listed_pins(draft, plan, starts, kept_in_jobs=own)
        # An order's own cell pins its first load, so it must not contradict that load's pin.
        rows_of = {order.jobs[0]: its_rows for order, its_rows in orders}
        starts = {job: text if job in own else "" for job, text in starts.items()}
    else:
        rows_of = dict(enumerate(rows))
    for column, texts in ((columns.PINNED_START, starts), (columns.PINNED_MACHINES, machines)):
        cells = {row: text for job, text in texts.items() for row in rows_of.get(job, ())}
        table = _with_cells(table, column, cells)
    return draft.with_table(table)


def _rows_by_name(draft: Draft) -> list[list[int]]:
    """The rows of Jobs, grouped by the job or order that they name."""
    table = draft.table(JOBS)
    keys = zip(*map(table.cells, shop_named(draft.shop).job_key), strict=True)
    groups: dict[tuple[str, ...], list[int]] = {}
    for row, key in enumerate(keys):
        if "".join(table.rows[row]).strip():
            groups.setdefault(tuple(map(str.strip, key)), []).append(row)
    return list(groups.values())


def _with_listed_pins(
    draft: Draft, plan: Plan, starts: Mapping[int, str], kept_in_jobs: Collection[int]
) -> Draft:
    table = draft.table(columns.PIN_TABLE.name)
    jobs = {order.name: order.jobs[0] for order in plan.deliveries}
    jobs |= {name: job for job, name in enumerate(plan.jobs)}
    index, positions = NameIndex(jobs), list(jobs.values())
    found = (index.find(name.strip()) for name in table.cells(columns.PINNED_JOB.name))
    kept = [
        row
        for row, at in zip(table.rows, found, strict=True)
        if at is None or positions[at] not in starts
    ]
    added = [job for job, text in starts.items() if text and job not in kept_in_jobs]
    table = replace(table, rows=(*kept, *[("",) * len(table.headers)] * len(added)))
    for column, texts in ((columns.PINNED_JOB, plan.jobs), (columns.PINNED_START, starts)):
        cells = {row: texts[job] for row, job in enumerate(added, len(kept))}
        table = _with_cells(table, column, cells)
    return draft.with_table(table)


def _with_cells(table: Table, column: Column, texts: Mapping[int, str]) -> Table:
    """The table with these texts by row. The column is added if it is needed and missing."""
    at = table.position(column.name)
    if at is None:
        if not any(texts.values()):
            return table
        at = len(table.headers)
        rows = tuple((*row, "") for row in table.rows)
        table = replace(table, headers=(*table.headers, Header(column.name)), rows=rows)
    rows = tuple(
        (*row[:at], texts[index], *row[at + 1 :]) if index in texts else row
        for index, row in enumerate(table.rows)
    )
    return replace(table, rows=rows)


def _moment_text(clock: Clock, ticks: int) -> str:
    """The most readable text that a cell reads back as exactly this time."""
    ticks = int(ticks)
    for text in _spellings(clock, ticks):
        with suppress(CellError):
            time = parse_cell(text, Kind.MOMENT, clock.unit, clock.start) or 0
            read = time * clock.ticks_per_unit
            if round(read) == ticks and is_nearly_whole(read):
                return text
    raise InputError(
        tr("The time {time} cannot be written exactly in a cell.", time=clock.moment_text(ticks))
    )


def _spellings(clock: Clock, ticks: int) -> Iterable[str]:
    time = clock.units(ticks)
    seconds = time * SECONDS_PER_UNIT[clock.unit]
    # A workbook keeps a date to the millisecond.
    if (moment := clock.moment(ticks)) and (1000 * seconds).denominator == 1:
        yield clock.moment_text(ticks)
        yield moment.isoformat(" ", "milliseconds")
    yield exact_text(time)
    yield f"{exact_text(seconds)} s"
    yield f"{exact_text(seconds / 3600)} h"
