"""What a result table is made of, and how its values read as text."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from core.model.clock import Clock, Exact, number_text
from core.model.translation import tr
from core.report.figures import due_day, elapsed_text

Datum = str | Exact | float | None


class ValueKind(Enum):
    """Moments, durations and lateness are in ticks."""

    TEXT = auto()
    NUMBER = auto()
    SHARE = auto()
    MOMENT = auto()
    DUE = auto()  # A moment that reads as a day if it is the end of one.
    DURATION = auto()
    LATENESS = auto()


class Purpose(Enum):
    """Why a column is there, from which each medium decides how it looks."""

    DETAIL = auto()
    NAME = auto()  # What the row is about.
    WHEN = auto()  # The moment by which the rows are ordered.
    DELAY = auto()  # Stands out in a late row.
    STATUS = auto()  # Lateness in a word, for where that is a bare number.
    CHANGEOVER = auto()
    NOTE = auto()  # The planner's own, whose heading is never translated.
    FAMILY = auto()  # Likewise, but it gives the families, so the floor cannot do without it.
    WARNING = auto()  # Stands out wherever it is filled.


class ResultColumn(NamedTuple):
    """`heading` is in English, as exports have it. None is an empty cell."""

    clock: Clock
    heading: str
    values: Sequence[Datum]
    kind: ValueKind = ValueKind.TEXT
    purpose: Purpose = Purpose.DETAIL

    @property
    def title(self) -> str:
        """The heading for a reader."""
        is_own = self.purpose in (Purpose.NOTE, Purpose.FAMILY)
        heading = self.heading if is_own else tr(self.heading)
        if self.kind in (ValueKind.MOMENT, ValueKind.DUE) and self.clock.start is None:
            return tr("{heading} ({unit})", heading=heading, unit=self.clock.symbol)
        return heading

    def text(self, value: Datum) -> str:
        """One of the column's values for a reader."""
        if value is None or isinstance(value, str):
            return value or ""
        if isinstance(value, float):
            return f"{value:.1%}" if self.kind is ValueKind.SHARE else str(value)
        match self.kind:
            case ValueKind.DUE if day := due_day(self.clock, int(value)):
                return day.isoformat()
            case ValueKind.MOMENT | ValueKind.DUE:
                return self.clock.moment_text(int(value))
            case ValueKind.DURATION:
                return elapsed_text(self.clock, int(value))
            case ValueKind.LATENESS if value > 0:
                return tr("{amount} late", amount=elapsed_text(self.clock, int(value)))
            case ValueKind.LATENESS if value < 0:
                return tr("{amount} early", amount=elapsed_text(self.clock, -int(value)))
            case ValueKind.LATENESS:
                return tr("on time")
        return number_text(value)


class Listing(NamedTuple):
    """A result table, column by column. `jobs` and `late` are by row, where rows have any."""

    columns: Sequence[ResultColumn]
    jobs: Sequence[Sequence[int]] = ()
    late: Sequence[bool] = ()

    @property
    def rows(self) -> range:
        """The positions in each column's values."""
        return range(len(self.columns[0].values))

    @property
    def text_columns(self) -> list[ResultColumn]:
        """The columns to show where values are shown by their `text`."""
        return [column for column in self.columns if column.purpose is not Purpose.STATUS]
