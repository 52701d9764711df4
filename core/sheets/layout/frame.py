"""The filled part of a sheet, turned if need be so that a job is always a row."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress

from core.errors import InputError
from core.model.limits import MAX_JOBS, MAX_MACHINES
from core.model.translation import tr
from core.sheets.findings import SheetFault
from core.sheets.grid import MAX_CELLS, Area, Position, Sheet, column_letters
from core.sheets.words import Content, content_of


@dataclass(frozen=True, eq=False)
class Frame:
    """A rectangle of `cells` without empty rows and columns.

    `lines` and `fields` tell where in the sheet each row and column lies.
    """

    sheet: Sheet
    cells: Sequence[Sequence[str]]
    lines: Sequence[int]
    fields: Sequence[int]
    turned: bool = False

    @classmethod
    def of(cls, sheet: Sheet, area: Area | None = None, skip_hidden: bool = False) -> "Frame":
        if sheet.too_large:
            raise _too_large(sheet)
        top, left, bottom, right = area or Area(0, 0, len(sheet.rows), sheet.width)
        rows = {
            line: row
            for line, row in enumerate(sheet.rows[top : bottom + 1], top)
            if "".join(row[left : right + 1]).strip()
            and not (skip_hidden and line in sheet.hidden_rows)
        }
        used: set[int] = set()
        for row in rows.values():
            used.update(compress(range(len(row)), row))
        if skip_hidden:
            used -= sheet.hidden_columns
        fields = sorted(field for field in used if left <= field <= right)
        if len(rows) * len(fields) > MAX_CELLS:
            raise _too_large(sheet)
        cells = [[row[at] if at < len(row) else "" for at in fields] for row in rows.values()]
        return cls(sheet, cells, list(rows), fields).only(range(len(cells)))

    @cached_property
    def contents(self) -> list[list[Content]]:
        return [list(map(content_of, row)) for row in self.cells]

    def only(self, rows: Sequence[int]) -> "Frame":
        """These rows, without the rows and columns that are then empty."""
        rows = [row for row in rows if any(map(_is_filled, self.cells[row]))]
        cells = [self.cells[row] for row in rows]
        kept = [any(_is_filled(row[at]) for row in cells) for at in range(len(self.fields))]
        return replace(
            self,
            cells=cells if all(kept) else [list(compress(row, kept)) for row in cells],
            lines=[self.lines[row] for row in rows],
            fields=list(compress(self.fields, kept)),
        )

    def transposed(self) -> "Frame":
        cells = list(zip(*self.cells, strict=True))
        return Frame(self.sheet, cells, self.fields, self.lines, not self.turned)

    def position(self, row: int, column: int) -> Position:
        line, field = self.lines[row], self.fields[column]
        return (field, line) if self.turned else (line, field)

    def area(self, rows: Sequence[int]) -> Area:
        return Area(*self.position(rows[0], 0), *self.position(rows[-1], -1))

    def label(self, column: int) -> str:
        """What the sheet calls the column: a letter or, when turned, a row's number."""
        field = self.fields[column]
        return str(field + 1) if self.turned else column_letters(field)

    def filled(self, row: int) -> list[int]:
        return [at for at, each in enumerate(self.contents[row]) if each is not Content.EMPTY]

    def first_text(self, row: int) -> str:
        return next(filter(_is_filled, self.cells[row]))

    def numbers_in(self, row: int) -> int:
        """Errors count, as they stand where numbers should."""
        return self.contents[row].count(Content.NUMBER) + self.contents[row].count(Content.ERROR)

    def follows_gap(self, row: int) -> bool:
        return row > 0 and self.lines[row] > self.lines[row - 1] + 1


def _is_filled(text: str) -> bool:
    return content_of(text) is not Content.EMPTY


def _too_large(sheet: Sheet) -> InputError:
    cause = tr(
        "The sheet has too many cells. The limit is {jobs:,} jobs and {machines} machines.",
        jobs=MAX_JOBS,
        machines=MAX_MACHINES,
    )
    return InputError([SheetFault.at(sheet, None, cause)])
