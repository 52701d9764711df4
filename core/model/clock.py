"""Exact time: whole ticks inside, the planner's unit outside."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from math import ceil, lcm

from core.errors import InputError
from core.model.translation import phrase, tr

Exact = int | Fraction

SECONDS_PER_UNIT = {phrase("seconds"): 1, phrase("minutes"): 60, phrase("hours"): 3600}
DEFAULT_UNIT = "minutes"
_SYMBOLS = {"seconds": phrase("s"), "minutes": phrase("min"), "hours": phrase("h")}
# How far a number may stray, as a share of itself, by being written into a cell and read back.
_CELL_NOISE = Fraction(2, 10**12)


@dataclass(frozen=True)
class Clock:
    """How ticks map to the plan's unit and, with a `start`, to local wall-clock time.

    Attributes:
        unit: "seconds", "minutes" or "hours".
        ticks_per_unit: How many ticks make one of these.
        start: The date and time of tick 0.
        step: Unless it is 0, the plan's times are rounded up to multiples of so many ticks.
    """

    unit: str = DEFAULT_UNIT
    ticks_per_unit: int = 1
    start: datetime | None = None
    step: int = 0

    def __post_init__(self) -> None:
        if self.unit not in SECONDS_PER_UNIT:
            raise InputError(
                tr("The time unit must be seconds, minutes or hours, not “{unit}”.", unit=self.unit)
            )
        if self.ticks_per_unit < 1:
            raise InputError(tr("A time unit must hold at least one tick."))

    @property
    def symbol(self) -> str:
        """The unit in short, such as min."""
        return tr(_SYMBOLS[self.unit])

    def ticks(self, units: Exact) -> int:
        """From a time in the plan's unit. A ValueError if the clock cannot hold it."""
        ticks = units * self.ticks_per_unit
        if ticks.denominator != 1 and is_nearly_whole(ticks):
            ticks = round(ticks)
        if self.step:
            return ceil(Fraction(ticks, self.step)) * self.step
        if ticks.denominator != 1:
            raise ValueError(f"{units} {self.unit} is not a whole number of ticks")
        return ticks.numerator

    def subdivided(self, parts: int) -> "Clock":
        """The same times, with each tick cut into so many parts."""
        return replace(self, ticks_per_unit=self.ticks_per_unit * parts, step=self.step * parts)

    def units(self, ticks: int) -> Fraction:
        """The exact time in the plan's unit."""
        return Fraction(int(ticks), self.ticks_per_unit)

    def number(self, ticks: int) -> int | float:
        """The time in the plan's unit, for JSON and cells."""
        whole, rest = divmod(int(ticks), self.ticks_per_unit)
        return int(ticks) / self.ticks_per_unit if rest else whole

    def moment(self, ticks: int) -> datetime | None:
        """The date and time, if the plan has a start."""
        if self.start is None:
            return None
        return self.start + timedelta(seconds=self.number(ticks) * SECONDS_PER_UNIT[self.unit])

    def duration_text(self, ticks: int) -> str:
        """Such as “7.5 min”."""
        return f"{number_text(self.units(ticks))} {self.symbol}"

    def moment_text(self, ticks: int) -> str:
        """A date and time if the plan has a start, otherwise the time since its beginning."""
        moment = self.moment(ticks)
        if moment is None:
            return number_text(self.units(ticks))
        moment = (moment + timedelta(milliseconds=500)).replace(microsecond=0)
        return moment.isoformat(" ", "seconds" if moment.second else "minutes")


def is_nearly_whole(ticks: Exact) -> bool:
    return abs(Fraction(ticks - round(ticks))) <= abs(Fraction(ticks)) * _CELL_NOISE


def common_denominator(values: Iterable[Exact]) -> int:
    return lcm(*{value.denominator for value in values})


def plain_number(value: Exact) -> int | float:
    return value.numerator if value.denominator == 1 else float(value)


def number_text(value: Exact) -> str:
    """For reading: a decimal in full, a third and its like rounded to four places."""
    if value.denominator == 1:
        return str(value.numerator)
    decimal = Decimal(value.numerator) / value.denominator
    if Fraction(decimal) != value:
        decimal = round(decimal, 4)
    return f"{decimal.normalize():f}"
