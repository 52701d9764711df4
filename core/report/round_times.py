"""Round lengths of time, for axes, the Gantt sheet's columns, printed pages and dragging."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain, count
from math import floor, log10

from core.model.clock import SECONDS_PER_UNIT, Clock, Exact

MINUTE, HOUR, DAY = 60, 3600, 86_400

_FACTORS = (10, 20, 50)
_SECONDS = (
    *(unit * number for unit in (1, MINUTE) for number in (1, 2, 5, 10, 15, 30)),
    *(HOUR * hours for hours in (1, 2, 3, 4, 6, 12, 24, 48)),
)
_DENSE_FACTORS = sorted((*_FACTORS, 15, 30, 80))
_DENSE_SECONDS = sorted((*_SECONDS, *(HOUR * hours for hours in (8, 10, 16, 18, 72, 96))))


def ticks_per_second(clock: Clock) -> Fraction:
    """A fraction, as a tick may be longer than a second."""
    return Fraction(clock.ticks_per_unit, SECONDS_PER_UNIT[clock.unit])


def round_steps(clock: Clock, least: Exact | float, dense: bool = False) -> Iterator[Fraction]:
    """Rising lengths in ticks, from `least` and without end. With a Start, they suit a clock face.

    `dense` adds lengths in between, such as whole shifts, which would not do for an axis.
    """
    if clock.start is None:
        powers = count(floor(log10(least / clock.ticks_per_unit)) - 1)
        factors = _DENSE_FACTORS if dense else _FACTORS
        units = (factor * Fraction(10) ** power for power in powers for factor in factors)
        steps = (each * clock.ticks_per_unit for each in units)
    else:
        weeks = (7 * DAY * 2**doublings for doublings in count())
        seconds = chain(_DENSE_SECONDS if dense else _SECONDS, weeks)
        steps = (each * ticks_per_second(clock) for each in seconds)
    return (step for step in steps if step >= least)


def rounded_down(clock: Clock, ticks: int, step: Fraction) -> Fraction:
    """With a Start, steps count from midnight, so that they fall on round times of day."""
    start = clock.start
    seconds = start.hour * HOUR + start.minute * MINUTE + start.second if start else 0
    return ticks - (ticks + seconds * ticks_per_second(clock)) % step


def grain(clock: Clock, ticks_per_pixel: float) -> int:
    """A round number of ticks, about a pixel wide, so that dragged times are round too."""
    if clock.start is not None:
        ticks_per_pixel = min(ticks_per_pixel, floor(HOUR * ticks_per_second(clock)) or 1)
    return int(next(step for step in round_steps(clock, ticks_per_pixel) if step.denominator == 1))
