"""The ways in which a pasted list can meet a table. Each column goes under its own heading."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from core.tables.draft import Header, Role, Table
from core.tables.spec import JOB, TableSpec
from schedgui.editor import edits


def replaced(table: Table, pasted: Table) -> Table:
    """No old cell is left. A list with machines also brings its own line, in its own order."""
    has_machines = bool(pasted.positions(Role.MACHINE))
    outdated = [
        at
        for at, header in enumerate(table.headers)
        if (header.role is Role.MACHINE and has_machines)
        or (header.role is Role.NOTE and header not in pasted.headers)
    ]
    if machine_names(table) == machine_names(pasted):
        outdated = [at for at in outdated if table.headers[at].role is Role.NOTE]
    return written_from(edits.remove_columns(replace(table, rows=()), outdated), pasted, 0)


def written_from(table: Table, pasted: Table, top: int) -> Table:
    """The list's rows take the place of those from `top` down, in the list's columns only."""
    return _written(table, pasted, count(top))


def updated(table: Table, pasted: Table, spec: TableSpec) -> Table:
    """Each row goes to the one with its name, or else to the end."""
    pasted = replace(pasted, rows=tuple(row for row in pasted.rows if not edits.is_blank(row)))
    new_rows = count(len(table.rows))
    rows = (next(new_rows) if row is None else row for row in matches(table, pasted, spec))
    return _written(table, pasted, rows)


def has_names(pasted: Table, spec: TableSpec) -> bool:
    """Whether the list says what each of its rows is about, so that it can stand alone."""
    if JOB in spec.columns:
        return Header(JOB.name) in pasted.headers
    needed = [column.name for column in spec.columns if column.required]
    named = [name for name in needed if name in spec.key] or needed
    return all(Header(name) in pasted.headers for name in named)


def matches(table: Table, pasted: Table, spec: TableSpec) -> list[int | None]:
    """For each pasted row, the table's row with the same name. None is used twice."""
    key = [
        each for each in map(Header, spec.key) if each in pasted.headers and each in table.headers
    ]
    rows_named: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row, name in enumerate(_names(table, key)):
        if any(name):
            rows_named[name].append(row)
    return [rows_named[name].pop(0) if rows_named[name] else None for name in _names(pasted, key)]


def missing_columns(table: Table, pasted: Table) -> list[int]:
    """The table's filled columns that the list does not have."""
    return [
        at
        for at, header in enumerate(table.headers)
        if header not in pasted.headers and any(row[at].strip() for row in table.rows)
    ]


def machine_names(table: Table) -> list[str]:
    """In the order of the line."""
    return [table.headers[at].name for at in table.positions(Role.MACHINE)]


def _names(table: Table, key: list[Header]) -> list[tuple[str, ...]]:
    columns = [table.headers.index(header) for header in key]
    return [tuple(row[at].strip() for at in columns) for row in table.rows]


def _written(table: Table, pasted: Table, rows: Iterable[int]) -> Table:
    columns: list[Header] = []
    for at, header in enumerate(pasted.headers):
        if header in columns:
            header = edits.new_header(table, header.role)
        if header not in table.headers:
            table = edits.insert_column(table, _place_of(table, pasted, at), header)
        columns.append(header)
    positions = [table.headers.index(header) for header in columns]
    return edits.set_cells(
        table,
        (
            ((row, column), str(text))
            for row, texts in zip(rows, pasted.rows, strict=False)
            for column, text in zip(positions, texts, strict=True)
        ),
    )


def _place_of(table: Table, pasted: Table, column: int) -> int:
    """A new machine goes before the one that follows it in the list."""
    if pasted.headers[column].role is not Role.MACHINE:
        return len(table.headers)
    later = (each for each in pasted.headers[column + 1 :] if each.role is Role.MACHINE)
    places = (table.headers.index(each) for each in later if each in table.headers)
    return next(places, edits.after_machines(table))
