"""One line that says what was read, so that a planner sees a misreading at a glance."""

from core.sheets.findings import listed
from core.shops import shop_named
from core.tables.draft import Draft, Role, Table
from core.tables.spec import JOBS
from core.text import phrase, tr

_HOW_JOBS_RUN = {
    "no-wait line": phrase("jobs never wait"),
    "two-stage line": phrase("jobs may wait between the two stages"),
    "graded machines": phrase("each job needs one machine"),
    "customer orders": phrase("an order ships with its last job"),
}


def describe(draft: Draft) -> str:
    """Such as “40 jobs, 7 machines, minutes, jobs never wait.”, and the columns without effect."""
    table = draft.table(JOBS)
    jobs = _entries(table)
    machines = len(table.positions(Role.MACHINE)) or sum(
        _entries(each) for each in draft.tables if each.name == "Machines"
    )
    line = tr(
        "{jobs}, {machines}, {unit}, {rule}.",
        jobs=tr("1 job") if jobs == 1 else tr("{count:,} jobs", count=jobs),
        machines=tr("1 machine") if machines == 1 else tr("{count:,} machines", count=machines),
        unit=tr(draft.unit),
        rule=tr(_HOW_JOBS_RUN.get(draft.shop) or shop_named(draft.shop).title),
    )
    if notes := [table.headers[at].name for at in table.positions(Role.NOTE)]:
        return tr("{line} Kept as notes: {names}.", line=line, names=listed(notes))
    return line


def _entries(table: Table) -> int:
    return sum(any(text.strip() for text in row) for row in table.rows)
