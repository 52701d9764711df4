"""Matches the rows of a new list with the plan's by name, and fills in what the list leaves out."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from core.replan.updating import headings
from core.shops.catalog import shop_named
from core.shops.declaration import Shop
from core.tables.draft import Draft, Header
from core.tables.rows import Row, rows_of, with_rows
from core.tables.rules.stages import NameIndex
from core.tables.spec import JOB, JOBS, TableSpec

Key = tuple[str, ...]
Groups = dict[Key, list[Row]]


def order_table(shop: Shop) -> TableSpec | None:
    """The table with a row for each order, where an order has several jobs."""
    return next((it for it in shop.tables if it.key and it.key == shop.job_key[:-1]), None)


def route_table(shop: Shop) -> TableSpec | None:
    """The table that gives the jobs where Jobs may be empty. Its first column names them."""
    is_needed = next(spec.required for spec in shop.tables if spec.name == JOBS)
    return None if is_needed else next(spec for spec in shop.tables if spec.required)


def listed_tables(shop: Shop) -> dict[TableSpec, Key]:
    """Those that a list may bring, each with the columns that name what it replaces as a whole."""
    tables = {next(spec for spec in shop.tables if spec.name == JOBS): shop.job_key}
    for spec in filter(None, (order_table(shop), route_table(shop))):
        tables[spec] = (spec.columns[0].name,)
    return tables


def key_of(row: Row, columns: Iterable[str]) -> Key:
    return tuple(row.get(Header(name), "").strip() for name in columns)


def grouped(rows: Iterable[Row], columns: Key) -> Groups:
    groups: Groups = {}
    for row in rows:
        groups.setdefault(key_of(row, columns), []).append(row)
    return groups


def with_every_job_listed(draft: Draft) -> Draft:
    """Without orders each product is a job, which then gets a row of its own."""
    routes = route_table(shop_named(draft.shop))
    if routes is None or rows_of(draft, JOBS):
        return draft
    products = grouped(rows_of(draft, routes.name), (routes.columns[0].name,))
    return with_rows(draft, JOBS, ({Header(JOB.name): name} for (name,) in products))


def merged(draft: Draft, listed: Draft) -> Draft:
    """The plan with the list's rows first, and then those of its own that the list lacks."""
    for spec, columns in listed_tables(shop_named(draft.shop)).items():
        if rows_of(listed, spec.name):
            old = headings.with_distinct_headings(draft.table(spec.name))
            draft = draft.with_table(old)
            rows = listed_rows(draft, listed, spec)
            keys = grouped(rows, columns)
            rest = [row for row in rows_of(draft, spec.name) if key_of(row, columns) not in keys]
            headers = headings.joined_headers(listed.table(spec.name), old)
            emptied = draft.with_table(replace(old, headers=headers, rows=()))
            draft = with_rows(emptied, spec.name, [*rows, *rest])
    return draft


def listed_rows(draft: Draft, listed: Draft, spec: TableSpec) -> list[Row]:
    """Each of the list's rows, with the plan's spelling of its name and the cells that it lacks."""
    table = listed.table(spec.name)
    old, new = rows_of(draft, spec.name), rows_of(listed, spec.name)
    given = headings.given_headers(table, draft.table(spec.name))
    if family := headings.family_columns(table, draft):
        source, target = family
        new = [{**row, target: row[source], source: ""} for row in new]
        given.add(target)
    columns = spec.key or tuple(each.name for each in spec.columns if each.required)
    for header in filter(given.__contains__, map(Header, columns)):
        names = _spellings(*([row.get(header, "").strip() for row in own] for own in (new, old)))
        new = [{**row, header: names[row[header].strip()]} for row in new]
    # A step that has moved to another machine, or a job to another site, is still the same.
    same, near = grouped(old, columns), grouped(old, columns[:2])
    rows = []
    for row in new:
        key = key_of(row, columns)
        known = (same.get(key) or near.get(key[:2]) or [{}])[0]
        kept = {header: text for header, text in known.items() if header not in given}
        own = {header: text for header, text in row.items() if header in given or text.strip()}
        rows.append(kept | own)
    return rows


def _spellings(new: Sequence[str], old: Sequence[str]) -> dict[str, str]:
    """Each new name as the plan spells it, such as 007 for 7. No two become one."""
    free = list(set(old).difference(new))
    index, known, spellings = NameIndex(free), set(old), {}
    taken: set[int | None] = {None}
    for name in dict.fromkeys(new):
        at = None if name in known else index.find(name)
        spellings[name] = name if at is None or at in taken else free[at]
        taken.add(at)
    return spellings
