"""A table's headings and rows, once they have been told from what surrounds them."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum
from functools import cached_property, lru_cache
from math import nan

from core.model.translation import phrase
from core.sheets.choices import IGNORE
from core.sheets.findings import Findings
from core.sheets.grid import Position, Suffixed
from core.sheets.layout.frame import Frame
from core.sheets.timing import Timing, read_heading, timing_named
from core.sheets.words import Content, content_of
from core.tables.cells import SKIP_MARKS, CellError, fold, parse_cell
from core.tables.spec import Kind

# Numbers this many times as large as every time of a table may be something else.
DWARFS = 5


class Doubt(Enum):
    """A question that a table's spelling can leave open, with the warning about it."""

    DECIMAL_MARK = phrase("The decimal mark is unclear. “{text}” was read as {result}.")
    DAY_FIRST = phrase("The order of day and month is unclear. “{text}” was read as {result}.")
    FRACTION = phrase("“{text}” and its like were read as fractions.")
    CLOCK = phrase(
        "“{text}” may be hours and minutes, or minutes and seconds. It was read as {result}."
    )
    MACHINE_ORDER = phrase(
        "The machines seem to be sorted as text, and were taken in that order: {names}. "
        "Check that jobs pass them so."
    )


@lru_cache(maxsize=1 << 14)
def amount(text: str) -> float:
    """Roughly the time in a cell, to compare it with others. A faulty cell gives NaN."""
    try:
        return float(parse_cell(text, Kind.DURATION, "minutes", None) or 0)
    except CellError:
        return nan


@dataclass(eq=False)
class Field:
    """One column. `name` is its heading without the unit, which is in `timing`.

    A machine `is_unproven` if nothing but its numbers speaks for it.
    """

    index: int
    heading: str
    name: str
    timing: Timing
    texts: list[str]
    role: str = IGNORE
    is_chosen: bool = False
    is_total: bool = False
    is_unproven: bool = False

    def set_texts(self, texts: list[str]) -> None:
        """Replace its cells, and forget what was worked out from the old ones."""
        self.texts = texts
        for cached in ("counts", "suffixes"):
            self.__dict__.pop(cached, None)

    @property
    def unit(self) -> str | None:
        return self.timing.unit

    @cached_property
    def counts(self) -> Counter[Content]:
        return Counter(map(content_of, self.texts))

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """The least and the greatest time, once the body's rows are settled."""
        amounts = [each for each in map(amount, set(self.texts)) if each > 0]
        return min(amounts, default=0), max(amounts, default=0)

    @cached_property
    def suffixes(self) -> list[str]:
        """The words that its cells' formats show after the numbers."""
        return sorted({text.suffix for text in self.texts if type(text) is Suffixed})

    @property
    def filled(self) -> int:
        return len(self.texts) - self.counts[Content.EMPTY]

    @property
    def numbers(self) -> int:
        return self.counts[Content.NUMBER] + self.counts[Content.ERROR]

    @property
    def others(self) -> int:
        return self.counts[Content.WORD] + self.counts[Content.DATE]

    @property
    def is_numeric(self) -> bool:
        return self.numbers > 0 and self.numbers + self.counts[Content.SKIP] >= self.others

    @property
    def is_distinct(self) -> bool:
        return len(set(self.texts)) == len(self.texts)


class Body:
    """The frame's first `header_size` rows are the header. `rows` are those that hold data.

    A row that begins with one of the `known_names` is data, whatever that name suggests.
    """

    def __init__(self, frame: Frame, header_size: int, findings: Findings) -> None:
        self.frame, self.header_size, self.findings = frame, header_size, findings
        self.doubts: dict[Doubt, object] = {}  # each with the answer that was assumed
        self.known_names: Collection[str] = ()
        self.rows = list(range(header_size, len(frame.cells)))
        names, units = self._header_rows()
        self._heading_rows = [self._heading_row(names, at) for at in range(len(frame.fields))]
        self.fields = [self._field(at, units) for at in range(len(frame.fields))]

    def having(self, *roles: str) -> list[Field]:
        return [field for field in self.fields if field.role in roles]

    def keep(self, rows: list[int]) -> None:
        """Narrow the rows, and every field with them."""
        self.rows = rows
        for field in self.fields:
            field.set_texts([self.frame.cells[row][field.index] for row in rows])

    def heading_position(self, field: Field) -> Position:
        return self.frame.position(self._heading_rows[field.index], field.index)

    def warn(self, field: Field, text: str) -> None:
        self.findings.warn_at(self.frame.sheet, self.heading_position(field), text)

    def warn_cell(self, row: int, column: int, text: str) -> None:
        self.findings.warn_at(self.frame.sheet, self.frame.position(row, column), text)

    def stop(self, field: Field, cause: str) -> None:
        self.findings.stop(self.frame.sheet, self.heading_position(field), cause)

    def stop_cell(self, row: int, column: int, cause: str) -> None:
        self.findings.stop(self.frame.sheet, self.frame.position(row, column), cause)

    def _header_rows(self) -> tuple[list[int], int | None]:
        """The rows with names, the most telling last, and the row of units if there is one."""
        names, cells = list(range(self.header_size)), self.frame.cells
        if len(names) < 2:
            return names, None
        last = [text for text in cells[names[-1]][1:] if fold(text) not in SKIP_MARKS]
        if sum(bool(timing_named(text)) for text in last) > len(last) / 2:
            return names[:-1], names[-1]
        # “Time, Time, Time” below the machines' names tells nothing.
        if len(last) > 1 and len(set(last)) == 1:
            names.insert(0, names.pop())
        return names, None

    def _heading_row(self, names: list[int], column: int) -> int:
        filled = (row for row in reversed(names) if self.frame.cells[row][column].strip())
        return next(filled, names[-1] if names else 0)

    def _field(self, column: int, units: int | None) -> Field:
        cells = self.frame.cells
        heading = cells[self._heading_rows[column]][column] if self.header_size else ""
        name, timing = read_heading(heading)
        if units is not None:
            timing = timing_named(cells[units][column]) or timing
        texts = [cells[row][column] for row in self.rows]
        field = Field(column, heading, name, timing, texts)
        if len(field.suffixes) == 1 and not timing.needs_quantity:
            field.timing = timing_named(field.suffixes[0]) or timing
        return field
