"""A file as sheets of cells, before anything is known about what they mean."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from core.errors import InputError
from core.model.limits import MAX_JOBS, MAX_MACHINES
from core.model.translation import tr
from core.tables.cells import fold

# Row and column, counted from 0.
Position = tuple[int, int]
# Is given the share that has been read. It may raise an exception to cancel the reading.
Progress = Callable[[float], None]

# The largest plan as a long table. A sheet is not read beyond this.
MAX_CELLS = 3 * MAX_JOBS * MAX_MACHINES
# So many filled rows are too many jobs, whatever titles, notes and totals are among them.
OVERLONG_ROWS = MAX_JOBS * 11 // 10

_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([1-9]\d{0,6})", re.ASCII)


class Number(str):
    """The text of a cell that the workbook stores as a number, so that 1.125 is not in doubt."""

    __slots__ = ()


class Suffixed(Number):
    """A stored number whose format shows a word after it, such as pcs/h."""

    suffix: str


class WithSeconds(str):
    """The text of a time whose format shows seconds, so that 00:04 is not in doubt."""

    __slots__ = ()


class Broken(str):
    """Stands for a cell without a value: an error, or a formula that was never worked out."""

    __slots__ = ()

    @property
    def cause(self) -> str:
        if self.startswith("="):
            return tr("The formula has no stored result. Open the file in Excel and save it.")
        return tr("The cell holds the error {text} instead of a value.", text=self)


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def column_number(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


class Area(NamedTuple):
    """A rectangle of cells that includes its edges."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> "Area":
        corners = [_ADDRESS.fullmatch(part.strip()) for part in text.upper().split(":")]
        rows = [int(corner[2]) - 1 for corner in corners if corner]
        columns = [column_number(corner[1]) for corner in corners if corner]
        if len(corners) > 2 or not all(corners):
            raise InputError(tr("“{text}” is not a range of cells such as C5:H24.", text=text))
        return cls(min(rows), min(columns), max(rows), max(columns))

    def __str__(self) -> str:
        return f"{address(self.top, self.left)}:{address(self.bottom, self.right)}"

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right


@dataclass(eq=False)
class Sheet:
    """`rows` start at A1 and may differ in length. Every cell is a text, and "" is an empty one.

    Times of day read 06:00, longer times 25:00, and dates 2026-12-21 or 2026-12-21 06:00.
    A date has its 00:00 only if the cell's format shows a time of day.
    `struck_cells` are the filled cells that are struck through.
    `separator` is set for a text file. A sheet that is `too_large` has no rows.
    """

    name: str
    rows: list[list[str]] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    hidden: bool = False
    separator: str = ""
    too_large: bool = False
    struck_cells: set[Position] = field(default_factory=set)

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    @property
    def is_empty(self) -> bool:
        return not self.too_large and not any("".join(row).strip() for row in self.rows)

    def text(self, row: int, column: int) -> str:
        cells = self.rows[row] if row < len(self.rows) else ()
        return cells[column] if column < len(cells) else ""

    def place(self, row: int, column: int) -> str:
        """Such as Jobs!C5. A text file has no sheet name."""
        return f"{self.name}!{address(row, column)}" if self.name else address(row, column)

    def corrected(self, texts: dict[Position, str]) -> "Sheet":
        """A copy with other texts in these cells, which are no longer merged."""
        rows = self.rows + [[]] * (max(row for row, _ in texts) + 1 - len(self.rows))
        for (row, column), text in texts.items():
            rows[row] = rows[row] + [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text
        merged = [area for area in self.merged if not any(area.holds(*at) for at in texts)]
        return replace(self, rows=rows, merged=merged)


@dataclass(frozen=True, eq=False)
class Book:
    """`has_extras` tells of formulas, charts and the like, which the cells' texts do not show.

    `encoding` is set for a text file that does not say what its encoding is.
    `description` is the Comments among a workbook's properties.
    `added` names the sheets that came from further files.
    """

    sheets: tuple[Sheet, ...]
    warnings: tuple[str, ...] = ()
    has_extras: bool = False
    encoding: str = ""
    description: str = ""
    is_corrected: bool = False
    added: tuple[str, ...] = ()

    def sheet(self, name: str) -> Sheet | None:
        """Names ignore case and outer spaces."""
        exact = (sheet for sheet in self.sheets if sheet.name == name)
        alike = (sheet for sheet in self.sheets if fold(sheet.name) == fold(name))
        return next(exact, None) or next(alike, None)

    def corrected(self, sheet: Sheet, texts: dict[Position, str]) -> "Book":
        sheets = (each.corrected(texts) if each is sheet else each for each in self.sheets)
        return replace(self, sheets=tuple(sheets), is_corrected=True)
