"""One line that says what was read, so that a planner sees a misreading at a glance."""

from core.model.plan import Plan
from core.model.translation import tr
from core.sheets.findings import listed
from core.shops.catalog import shop_named
from core.tables.draft import Draft, Role, Table
from core.tables.spec import JOB, JOBS, MACHINE, Column


def describe(draft: Draft) -> str:
    """Such as “40 jobs, 7 machines, minutes, jobs never wait.”, and the columns without effect."""
    table = draft.table(JOBS)
    machines = len(table.positions(Role.MACHINE)) or sum(
        _count(each, MACHINE) for each in draft.tables if each.name == "Machines"
    )
    notes = [table.headers[at].name for at in table.positions(Role.NOTE)]
    return _line(draft.shop, _count(table, JOB), machines, draft.unit, notes)


def describe_plan(plan: Plan) -> str:
    """The same for a finished plan, in which each copy of a machine counts."""
    notes = [note.heading for note in plan.notes]
    return _line(plan.shop, len(plan.jobs), len(plan.machines), plan.clock.unit, notes)


def _line(shop: str, jobs: int, machines: int, unit: str, notes: list[str]) -> str:
    line = tr(
        "{jobs}, {machines}, {unit}, {rule}.",
        jobs=tr("1 job") if jobs == 1 else tr("{count:,} jobs", count=jobs),
        machines=tr("1 machine") if machines == 1 else tr("{count:,} machines", count=machines),
        unit=tr(unit),
        rule=tr(shop_named(shop).how_jobs_run or shop_named(shop).title),
    )
    return tr("{line} Kept as notes: {names}.", line=line, names=listed(notes)) if notes else line


def _count(table: Table, column: Column) -> int:
    """An order's job has a row for each site that could do it."""
    places = [table.position(column.name), table.position("Order")]
    names = {tuple(row[at].strip() for at in places if at is not None) for row in table.rows}
    return sum(map(any, names))
