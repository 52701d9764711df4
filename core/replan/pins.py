"""Pinning, as edits of the draft. Each raises an InputError if it cannot be made.

Times are ticks of the plan that is passed in. The new draft's plan may have another clock, so carry
a schedule over with `rescaled`.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from core.model.plan import Plan
from core.model.schedule import Schedule
from core.replan.cells import moment_text, with_cells, without_rows
from core.replan.changes import positions
from core.shops.catalog import build_plan, shop_named
from core.tables.draft import Draft
from core.tables.rules import columns
from core.tables.rules.stages import NameIndex
from core.tables.spec import JOBS, TableSpec


def pin(draft: Draft, plan: Plan, schedule: Schedule, jobs: Sequence[int]) -> Draft:
    """Only the release is pinned, and the solver may still choose among machines."""
    releases = schedule.releases()
    starts = {
        job: moment_text(plan.clock, releases[job]) for job in jobs if not plan.is_released(job)
    }
    return _with_pins(draft, plan, starts, dict.fromkeys(starts, ""))


def unpin(draft: Draft, plan: Plan, jobs: Sequence[int]) -> Draft:
    cleared = dict.fromkeys(jobs, "")
    return _with_pins(draft, plan, cleared, cleared)


def _has(draft: Draft, spec: TableSpec) -> bool:
    return any(table.name == spec.name for table in draft.tables)


def _with_pins(
    draft: Draft, plan: Plan, starts: Mapping[int, str], machines: Mapping[int, str]
) -> Draft:
    """A job's pin goes into its rows of Jobs or, if it has none to itself, into Pins."""
    if plan.left_out:
        # Jobs that are over still have their rows.
        whole = build_plan(without_rows(draft, *columns.HISTORY_TABLES))
        at = positions(plan.jobs, whole.jobs).tolist()
        starts, machines = ({at[job]: it[job] for job in it} for it in (starts, machines))
        plan = whole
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
        table = with_cells(table, column, cells)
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
        table = with_cells(table, column, cells)
    return draft.with_table(table)
