"""Result tables as cells. Times are real dates if the plan has a start, otherwise numbers."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time
from math import gcd

import numpy as np

from core.model.checker import completions
from core.model.clock import SECONDS_PER_UNIT, Clock, plain_number
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.report import colours
from core.report.columns import Datum, Listing, Purpose, ResultColumn, ValueKind
from core.report.figures import due_day
from core.sheets.writing import HEADING, PLAIN, TO_THE_MINUTE, TO_THE_SECOND, Cell, Style, Value

LATE = PLAIN.but(bold=True, colour=colours.LATE, fill="#FDE4E4")
WARNING = PLAIN.but(bold=True, fill="#FFC83D")
_STYLES = {Purpose.CHANGEOVER: PLAIN.but(fill="#FFF4D6"), Purpose.WARNING: WARNING}
_MARKED_IF_LATE = (Purpose.NAME, Purpose.DELAY, Purpose.STATUS)
_MOMENTS = (ValueKind.MOMENT, ValueKind.DUE)
_DAY = "yyyy-mm-dd"
_LENGTHS = (ValueKind.DURATION, ValueKind.LATENESS)

# Excel has no earlier dates. It has later ones, but the Gantt sheet needs room after the end.
_EXCEL_DATES = (datetime(1900, 3, 1), datetime(3000, 1, 1))
# A date is read back to the millisecond, which tells apart only ticks well above that.
_MOST_TICKS_PER_SECOND = 250


@dataclass(frozen=True)
class Times:
    """Without a `date_format`, moments are written as numbers."""

    clock: Clock
    date_format: str | None = None

    @classmethod
    def of(cls, plan: Plan, schedule: Schedule) -> "Times":
        clock = plan.clock
        if clock.start is None:
            return cls(clock)
        moments = {0, *schedule.start.tolist(), *np.union1d(schedule.end, schedule.leaves).tolist()}
        moments.update(completions(plan, schedule), (each.due or 0 for each in plan.deliveries))
        first, last = ((limit - clock.start).total_seconds() for limit in _EXCEL_DATES)
        per_unit = SECONDS_PER_UNIT[clock.unit]
        earliest, latest = (clock.units(end) * per_unit for end in (min(moments), max(moments)))
        if earliest < first or latest > last:
            return cls(clock)
        seconds = clock.start.second or clock.units(gcd(*moments)) * per_unit % 60
        return cls(clock, TO_THE_SECOND if seconds else TO_THE_MINUTE)

    def exact(self) -> "Times":
        """The same, but with numbers where dates could not be read back tick for tick."""
        most = _MOST_TICKS_PER_SECOND * SECONDS_PER_UNIT[self.clock.unit]
        return self if self.clock.ticks_per_unit <= most else Times(self.clock)

    def style(self, base: Style = PLAIN) -> Style:
        return base.but(number_format=self.date_format)

    def moment(self, ticks: int) -> int | float | datetime | None:
        return self.clock.moment(ticks) if self.date_format else self.clock.number(ticks)

    def with_unit(self, heading: str) -> str:
        return f"{heading} ({self.clock.unit})"


def headings(listing: Listing, times: Times) -> list[Cell]:
    """In English, for scripts to rely on."""
    return [
        Cell(
            times.with_unit(column.heading) if column.kind in _LENGTHS else column.heading,
            HEADING.but(indent=min(at, 1))
            if column.kind is ValueKind.TEXT
            else HEADING.but(align="right"),
        )
        for at, column in enumerate(listing.columns)
    ]


def rows(listing: Listing, times: Times, part: range | None = None) -> Iterator[tuple[Cell, ...]]:
    """All rows or a part of them, each made only when it is asked for."""

    def cells(at: int, column: ResultColumn) -> Iterator[Cell]:
        kind, values = column.kind, column.values
        formats = dict.fromkeys(_MOMENTS, times.date_format) | {ValueKind.SHARE: "0.0%"}
        # The indent keeps text clear of a number on its left.
        look = {
            "number_format": formats.get(kind),
            "indent": int(kind is ValueKind.TEXT and at > 0),
        }
        usual = _STYLES.get(column.purpose, PLAIN).but(**look)
        marked, empty = LATE.but(**look), Cell(None, PLAIN)
        late = listing.late if column.purpose in _MARKED_IF_LATE else ()
        number = times.clock.number if kind in _LENGTHS else None
        convert = times.moment if kind in _MOMENTS else number
        has_days = kind is ValueKind.DUE and times.date_format
        for row in listing.rows if part is None else part:
            value, style = values[row], marked if late and late[row] else usual
            if value is None:
                yield empty
            elif not (convert and isinstance(value, int)):
                yield Cell(_plain(value), style)
            elif has_days and (day := due_day(times.clock, value)):
                yield Cell(datetime.combine(day, time.min), style.but(number_format=_DAY))
            else:
                yield Cell(convert(value), style)

    return zip(*(cells(*each) for each in enumerate(listing.columns)), strict=True)


def _plain(value: Datum) -> Value:
    return value if value is None or isinstance(value, str | float) else plain_number(value)
