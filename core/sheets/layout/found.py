"""A table as it was read, with the way back to the cells that it came from."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from core.sheets.choices import (
    IGNORE,
    MACHINE,
    PER_PIECE,
    PIECE_TIMES,
    PRODUCT,
    RATE,
    RATES,
    SETUP,
    TIME,
    TIMES,
    Orientation,
)
from core.sheets.grid import Area, Position, Sheet
from core.sheets.layout.body import Body
from core.tables.draft import Table
from core.tables.spec import JOB

# From a row and column of the draft's table to the sheet. A heading has no row.
Origin = Callable[[int | None, int | None], Position | None]


@dataclass(frozen=True)
class FoundTable:
    sheet: Sheet
    table: Table
    origin: Origin


class Part(Enum):
    HEADER = auto()
    NAME = auto()
    TIME = auto()
    OTHER = auto()
    IGNORED = auto()


@dataclass(frozen=True)
class ColumnRole:
    """`key` names the column in `Choices.roles`."""

    label: str
    heading: str
    role: str
    key: str


_NEARBY = 20
_PARTS = {
    JOB.name: Part.NAME,
    MACHINE: Part.NAME,
    PRODUCT: Part.NAME,
    **dict.fromkeys((TIMES, PIECE_TIMES, RATES, TIME, SETUP, PER_PIECE, RATE), Part.TIME),
    IGNORE: Part.IGNORED,
}


@dataclass(frozen=True, eq=False)
class Layout:
    """How the job table lies in its sheet. `roles` are those that a column could be given.

    It `is_list` if it can only have a row for each entry.
    """

    body: Body
    orientation: Orientation
    roles: Sequence[str]
    is_list: bool = False

    @property
    def sheet(self) -> Sheet:
        return self.body.frame.sheet

    @property
    def can_turn(self) -> bool:
        """Only a table of jobs and machines can lie in other ways."""
        return not self.is_list and (TIMES in self.roles or self.orientation is Orientation.LONG)

    @property
    def has_header(self) -> bool:
        return self.body.header_size > 0

    @property
    def area(self) -> Area | None:
        rows = [*range(self.body.header_size), *self.body.rows]
        return self.body.frame.area(rows) if rows else None

    @cached_property
    def columns(self) -> list[ColumnRole]:
        headings = [field.heading.strip().casefold() for field in self.body.fields]
        columns = []
        for field, heading in zip(self.body.fields, headings, strict=True):
            label = self.body.frame.label(field.index)
            key = field.heading if heading and headings.count(heading) == 1 else f"${label}"
            columns.append(ColumnRole(label, field.heading, field.role, key))
        return columns

    def part(self, row: int, column: int) -> Part:
        line, field = (column, row) if self.body.frame.turned else (row, column)
        part = self._parts.get(field, Part.IGNORED)
        if part is not Part.IGNORED and line in self.body.frame.lines[: self.body.header_size]:
            return Part.HEADER
        return part if line in self._lines else Part.IGNORED

    def remarks(self) -> Iterator[tuple[Position, str]]:
        """The texts in the header's corner and upper rows, and above and below the table."""
        area = self.area
        if area is None:
            return
        rows = self.sheet.rows
        named = {self.body.heading_position(field) for field in self.body.fields[1:]}
        above = range(area.top + self.body.header_size)
        for row in (*above[-_NEARBY:], *range(area.bottom + 1, len(rows))[:_NEARBY]):
            for column, text in enumerate(rows[row] if row < len(rows) else ()):
                if text and (row, column) not in named:
                    yield (row, column), text

    @cached_property
    def _parts(self) -> dict[int, Part]:
        places = self.body.frame.fields
        return {places[each.index]: _PARTS.get(each.role, Part.OTHER) for each in self.body.fields}

    @cached_property
    def _lines(self) -> set[int]:
        return {self.body.frame.lines[row] for row in self.body.rows}
