"""One line that says what was read, so that a planner sees a misreading at a glance."""

from collections.abc import Sequence

from core.model.plan import Plan
from core.model.translation import tr
from core.sheets.choices import MACHINE, PRODUCT, QUANTITY, ROUTES
from core.sheets.findings import listed
from core.shops.catalog import shop_named
from core.tables.draft import FAMILY_HEADING, Draft, Role, Table
from core.tables.spec import JOBS


def has_jobs(draft: Draft) -> bool:
    """Without orders, each product that has a route is a job."""
    return any(table.rows for table in draft.tables if table.name in (JOBS, ROUTES))


def describe(draft: Draft) -> str:
    """Such as “40 jobs, 7 machines, minutes, jobs never wait.”, and the columns without effect."""
    shop, jobs = shop_named(draft.shop), draft.table(JOBS)
    routes = [each for each in draft.tables if each.name == ROUTES]
    listings = routes or [each for each in draft.tables if each.name == "Machines"]
    machines = len(jobs.positions(Role.MACHINE)) or sum(
        _count(each, [MACHINE]) for each in listings
    )
    count = _count(jobs, shop.job_key) or sum(_count(each, [PRODUCT]) for each in routes)
    notes = [each.headers[at].name for each in (jobs, *routes) for at in each.positions(Role.NOTE)]
    notes = [name for name in notes if name != draft.family]
    return _line(count, machines, draft.unit, shop.how_they_run(draft), notes)


def describe_plan(plan: Plan) -> str:
    """The same for a finished plan, in which each copy of a machine and each load counts."""
    shop = shop_named(plan.shop)
    declared = {
        column.name for spec in shop.tables if spec.name == ROUTES for column in spec.columns
    }
    own = {*declared, QUANTITY} if declared else {FAMILY_HEADING}
    notes = [note.heading for note in (*plan.notes, *plan.step_notes) if note.heading not in own]
    return _line(
        len(plan.jobs), len(plan.machines), plan.clock.unit, shop.how_they_run_in(plan), notes
    )


def _line(jobs: int, machines: int, unit: str, rule: str, notes: list[str]) -> str:
    line = tr(
        "{jobs}, {machines}, {unit}, {rule}.",
        jobs=tr("1 job") if jobs == 1 else tr("{count:,} jobs", count=jobs),
        machines=tr("1 machine") if machines == 1 else tr("{count:,} machines", count=machines),
        unit=tr(unit),
        rule=rule,
    )
    return tr("{line} Kept as notes: {names}.", line=line, names=listed(notes)) if notes else line


def _count(table: Table, key: Sequence[str]) -> int:
    """Rows that agree in these columns count once."""
    return sum(
        map(any, set(zip(*(map(str.strip, table.cells(name)) for name in key), strict=True)))
    )
