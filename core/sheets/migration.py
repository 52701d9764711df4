"""Brings a draft of an older Format up to the present one, so that it means what it meant."""

from collections.abc import Callable
from dataclasses import replace

from core.shops.catalog import DEFAULT_SHOP, shop_named
from core.shops.declaration import Shop
from core.tables.days import with_day_starts
from core.tables.draft import Draft
from core.tables.rules.columns import CHANGEOVER_TABLE, FAMILY, FLOOR_TABLES
from core.tables.rules.families import ANY_FAMILY, SIDES, job_families, renamed
from core.tables.rules.stages import folded
from core.tables.spec import JOB, JOBS


def _from_format_1(draft: Draft) -> Draft:
    """In Format 1 a bare date is 00:00, * is a name like any other, and no row names a job."""
    specs = shop_named(draft.shop).tables
    for spec in specs:
        draft = draft.with_table(with_day_starts(draft.table(spec.name), spec))
    return _with_plain_names(draft)


def _with_plain_names(draft: Draft) -> Draft:
    """Puts brackets around each name in Changeovers that would now mean more than a family."""
    jobs, table = draft.table(JOBS), draft.table(CHANGEOVER_TABLE.name)
    given = jobs.cells(FAMILY.name)
    families = set(job_families(jobs.cells(JOB.name), given))
    mentioned = {folded(text): text.strip() for side in SIDES for text in table.cells(side.name)}
    special = (families - set(map(folded, given))) | {ANY_FAMILY}
    taken, names = families | set(mentioned), {}
    for name in sorted(special.intersection(mentioned)):
        text = mentioned[name]
        while folded(text) in taken:
            text = f"({text})"
        taken.add(folded(text))
        names[name] = text
    draft = draft.with_table(renamed(jobs, [FAMILY], names))
    return draft.with_table(renamed(table, SIDES, names))


# The step from Format 1 to 2 comes first. A new Format adds its step at the end.
_STEPS: tuple[Callable[[Draft], Draft], ...] = (_from_format_1,)
FORMAT_NUMBER = len(_STEPS) + 1


def shop_in_format(shop: Shop, format_number: int) -> Shop:
    """The shop as that Format knew it, in which the names of later columns and sheets were free.

    In Format 1 only the line had the floor's rules.
    """
    if format_number >= FORMAT_NUMBER:
        return shop
    tables = []
    for spec in shop.tables:
        known = tuple(column for column in spec.columns if column.since <= format_number)
        since = 2 if spec in FLOOR_TABLES and shop is not DEFAULT_SHOP else spec.since
        then = replace(spec, columns=known, since=since)
        tables.append(spec if then == spec else then)
    return replace(shop, tables=tuple(tables))


def migrated(draft: Draft, format_number: int) -> Draft:
    """No step adds, removes or moves a cell, so faults still lead to their place in the file."""
    for step in _STEPS[format_number - 1 :]:
        draft = step(draft)
    return draft
