"""Changes to a table, as pure functions. A result shares its unchanged rows with the original."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import TypeVar

from core.tables.draft import Header, Role, Table

Cell = tuple[int, int]
_Item = TypeVar("_Item")


def is_blank(row: Sequence[str]) -> bool:
    return not "".join(row).strip()


def has_content(table: Table) -> bool:
    return not all(map(is_blank, table.rows))


def find(table: Table, text: str, after: Cell) -> Cell | None:
    """The next cell that contains the text, in any case. The search goes round at the end."""
    wanted = text.casefold()
    found = [
        (row, column)
        for row, cells in enumerate(table.rows)
        if wanted in "".join(cells).casefold()
        for column, cell in enumerate(cells)
        if wanted in cell.casefold()
    ]
    return next((cell for cell in found if cell > after), found[0] if found else None)


def set_cells(table: Table, texts: Iterable[tuple[Cell, str]]) -> Table:
    """Text below the last row makes the table longer."""
    blank = ("",) * len(table.headers)
    rows = list(table.rows)
    changed: dict[int, list[str]] = {}
    for (row, column), text in texts:
        if row >= len(rows):
            if not text:
                continue
            rows += [blank] * (row + 1 - len(rows))
        if row not in changed:
            changed[row] = list(rows[row])
        changed[row][column] = text
    for row, cells in changed.items():
        rows[row] = tuple(cells)
    return replace(table, rows=tuple(rows))


def with_declared(table: Table, *names: str) -> Table:
    """The table with those of these columns added that it lacks."""
    for name in names:
        if table.position(name) is None:
            table = insert_column(table, len(table.headers), Header(name))
    return table


def filled_row(table: Table, texts: Mapping[str, str], old: Sequence[str] = ()) -> tuple[str, ...]:
    """A row with these texts under their declared headings, and otherwise as the `old` one."""
    return tuple(
        texts.get(header.name, text) if header.role is Role.DECLARED else text
        for header, text in zip(table.headers, old or [""] * len(table.headers), strict=True)
    )


def insert_rows(table: Table, at: int, number: int = 1) -> Table:
    blanks = (("",) * len(table.headers),) * number
    return replace(table, rows=table.rows[:at] + blanks + table.rows[at:])


def remove_rows(table: Table, rows: Collection[int]) -> Table:
    gone = set(rows)
    return replace(table, rows=tuple(row for at, row in enumerate(table.rows) if at not in gone))


def can_move(chosen: Collection[int], step: int, size: int) -> bool:
    return all(at < size and 0 <= at + step < size for at in chosen)


def move_rows(table: Table, rows: Collection[int], step: int) -> Table:
    """Move rows by a step of 1 or -1. Nothing moves if one would leave the table."""
    return replace(table, rows=tuple(_shifted(table.rows, rows, step)))


def insert_column(table: Table, at: int, header: Header) -> Table:
    headers = (*table.headers[:at], header, *table.headers[at:])
    return Table(table.name, headers, tuple((*row[:at], "", *row[at:]) for row in table.rows))


def remove_columns(table: Table, columns: Collection[int]) -> Table:
    return _with_columns(table, [at for at in range(len(table.headers)) if at not in columns])


def move_columns(table: Table, columns: Collection[int], step: int) -> Table:
    return _with_columns(table, _shifted(range(len(table.headers)), columns, step))


def set_header(table: Table, at: int, header: Header) -> Table:
    return replace(table, headers=(*table.headers[:at], header, *table.headers[at + 1 :]))


def unused_name(pattern: str, taken: Iterable[str], first: int = 1) -> str:
    """The pattern with the lowest {number}, from `first` up, that gives a new name."""
    known = {name.strip().casefold() for name in taken}
    names = (pattern.format(number=number) for number in count(first))
    return next(name for name in names if name.casefold() not in known)


def new_header(table: Table, role: Role) -> Header:
    """A machine or a column of notes that is not in the table yet."""
    pattern = "M{number}" if role is Role.MACHINE else "Note {number}"
    taken = (header.name for header in table.headers)
    return Header(unused_name(pattern, taken, len(table.positions(role)) + 1), role)


def after_machines(table: Table) -> int:
    """Where the line's next machine belongs."""
    return max(table.positions(Role.MACHINE), default=0) + 1


def _with_columns(table: Table, order: Sequence[int]) -> Table:
    rows = tuple(tuple([row[at] for at in order]) for row in table.rows)
    return Table(table.name, tuple(table.headers[at] for at in order), rows)


def _shifted(items: Sequence[_Item], chosen: Collection[int], step: int) -> list[_Item]:
    result = list(items)
    if can_move(chosen, step, len(items)):
        for at in sorted(chosen, reverse=step > 0):
            result[at], result[at + step] = result[at + step], result[at]
    return result
