"""Times as cells: real dates if the plan has a start, otherwise numbers in its unit."""

from dataclasses import dataclass
from datetime import datetime
from math import gcd

from core.model.checker import completions
from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.sheets.writing import PLAIN, TO_THE_MINUTE, TO_THE_SECOND, Cell, Style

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
        moments = {0, *schedule.start.tolist(), *schedule.end.tolist()}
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

    def cell(self, ticks: int | None, base: Style = PLAIN) -> Cell:
        return Cell(None if ticks is None else self.moment(ticks), self.style(base))

    def with_unit(self, heading: str) -> str:
        return f"{heading} ({self.clock.unit})"
