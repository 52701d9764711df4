"""The families that a draft's jobs have, and the columns that could give them."""

from collections.abc import Iterable

from core.report.labels import PRODUCT
from core.tables.cells import fold
from core.tables.dates import parse_date
from core.tables.draft import Draft, Role
from core.tables.numbers import parse_number
from core.tables.rules.columns import FAMILY
from core.tables.rules.stages import folded
from core.tables.spec import JOB, JOBS
from schedgui.editor import edits


def has_families(draft: Draft) -> bool:
    return any(_given(draft)) or any(_of_steps(draft))


def families(draft: Draft) -> list[str]:
    """Without a family, a job goes by its product, or else by its own name."""
    jobs = draft.table(JOBS)
    rows = zip(_given(draft), jobs.cells(PRODUCT), jobs.cells(JOB.name), strict=True)
    names = [given or product.strip() or job for given, product, job in rows]
    if not edits.has_content(jobs):
        names = [name for table in draft.tables for name in table.cells(PRODUCT)]
    return distinct([*names, *_of_steps(draft)])


def candidates(draft: Draft) -> list[str]:
    """The headings of the planner's own columns that sort jobs into groups, the fewest first.

    Numbers and dates come last, as they are more often quantities than codes.
    """
    jobs, ranks = draft.table(JOBS), {}
    for at in jobs.positions(Role.NOTE):
        names = distinct(row[at] for row in jobs.rows)
        if len(names) > 1 and jobs.headers[at].name:
            plain = fold(names[0])
            is_figure = parse_number(plain) is not None or parse_date(plain) is not None
            ranks[jobs.headers[at].name] = (is_figure, len(names))
    return sorted(ranks, key=ranks.__getitem__)


def own_heading(draft: Draft) -> str | None:
    """The planner's heading of the column that gives the families, if it is one of theirs."""
    at = draft.family_position()
    is_own = at is not None and draft.table(JOBS).headers[at].role is Role.NOTE
    return draft.family if is_own else None


def distinct(names: Iterable[str]) -> list[str]:
    """In their first spelling, sorted."""
    first: dict[str, str] = {}
    for name in dict.fromkeys(names):
        first.setdefault(folded(name), name.strip())
    return [first[key] for key in sorted(first) if key]


def _given(draft: Draft) -> list[str]:
    at = draft.family_position()
    return ["" if at is None else row[at].strip() for row in draft.table(JOBS).rows]


def _of_steps(draft: Draft) -> list[str]:
    others = (table for table in draft.tables if table.name != JOBS)
    return [text.strip() for table in others for text in table.cells(FAMILY.name)]
