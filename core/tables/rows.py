"""A draft's rows as cells by heading, for edits that add, change or drop whole rows."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from core.tables.draft import Draft, Header
from core.tables.spec import Column

Row = dict[Header, str]


def rows_of(draft: Draft, table: str) -> list[Row]:
    """Without the empty ones. A table that the shop lacks has none."""
    return [
        dict(zip(each.headers, row, strict=True))
        for each in draft.tables
        for row in (each.rows if each.name == table else ())
        if "".join(row).strip()
    ]


def cell(row: Mapping[Header, str], column: Column) -> str:
    return row.get(Header(column.name), "").strip()


def with_cells(row: Mapping[Header, str], *cells: tuple[Column, str]) -> Row:
    return {**row, **{Header(column.name): text for column, text in cells}}


def with_rows(draft: Draft, table: str, rows: Iterable[Mapping[Header, str]]) -> Draft:
    """The draft with just these rows in the table. A column is added if a cell needs it."""
    rows, old = list(rows), draft.table(table)
    if rows == rows_of(draft, table):
        return draft
    filled = (header for row in rows for header, text in row.items() if text)
    headers = (*old.headers, *(each for each in dict.fromkeys(filled) if each not in old.headers))
    cells = tuple(tuple(row.get(header, "") for header in headers) for row in rows)
    return draft.with_table(replace(old, headers=headers, rows=cells))


def with_more_rows(draft: Draft, table: str, rows: Iterable[Mapping[Header, str]]) -> Draft:
    return with_rows(draft, table, [*rows_of(draft, table), *rows])
