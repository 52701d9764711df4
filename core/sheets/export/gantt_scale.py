"""How time is cut into the Gantt sheet's columns, and the columns into bands."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from math import ceil, floor

import numpy as np

from core.model.clock import SECONDS_PER_UNIT
from core.model.result import Result
from core.sheets.export.times import Times

BAND_PIXELS = 1200
_MOST_COLUMNS = 150
# Every filled cell costs time and file size, and a few very long bars must not multiply them.
_MOST_COLUMNS_PER_MEAN_BAR = 12

_MINUTE, _HOUR, _DAY = 60, 3600, 86_400
# Seconds in a column, and columns between two marks of the axis.
_CLOCK_STEPS = (
    *((seconds, 15) for seconds in (1, 2)),
    *((seconds, 12) for seconds in (5, 10, 15, 30)),
    *((minutes * _MINUTE, 15) for minutes in (1, 2)),
    *((minutes * _MINUTE, 12) for minutes in (5, 10, 15, 30)),
    *((hours * _HOUR, 12) for hours in (1, 2, 4, 6)),
    (12 * _HOUR, 14),
)


@dataclass(frozen=True)
class Scale:
    """A column lasts `step` ticks, column 0 begins at `origin`, and a band has `width` columns."""

    origin: Fraction
    step: Fraction
    between_marks: int
    width: int

    @property
    def pixels(self) -> int:
        return BAND_PIXELS // self.width

    def column(self, ticks: int) -> int:
        """The boundary between columns that is nearest to this time."""
        origin, step = self.origin, self.step
        since = (ticks * origin.denominator - origin.numerator) * step.denominator
        length = origin.denominator * step.numerator
        return (2 * since + length) // (2 * length)

    def ticks(self, column: int) -> Fraction:
        return self.origin + column * self.step


def choose_scale(result: Result, times: Times, columns_per_bar: int, most_bands: int) -> Scale:
    """Round columns, in which a typical bar gets about `columns_per_bar`, or more in one band."""
    schedule = result.schedule
    durations = schedule.end - schedule.start
    first, last = int(schedule.start.min()), schedule.makespan
    wanted = max(
        np.median(durations) / columns_per_bar, durations.mean() / _MOST_COLUMNS_PER_MEAN_BAR
    )
    for step, between_marks in _steps(times):
        origin = _mark_before(first, step * between_marks, times)
        marks = ceil((last - origin) / step / between_marks)
        marks_in_band = _MOST_COLUMNS // between_marks
        bands = ceil(marks / marks_in_band)
        # Round steps are about a factor of 2 apart, so this takes the nearest.
        if bands == 1 or (step * 1.5 >= wanted and bands <= most_bands):
            break
    return Scale(origin, step, between_marks, min(marks, marks_in_band) * between_marks)


def _steps(times: Times) -> Iterator[tuple[Fraction, int]]:
    """Round lengths of a column in ticks, from about one tick up, without end."""
    per_unit = times.clock.ticks_per_unit
    if times.date_format:
        per_second = Fraction(per_unit, SECONDS_PER_UNIT[times.clock.unit])
        for seconds, between_marks in _CLOCK_STEPS:
            if seconds * per_second >= 1 or seconds >= _MINUTE:
                yield seconds * per_second, between_marks
        for doublings in count():
            yield 2**doublings * _DAY * per_second, 14
    for power in count(-len(str(per_unit))):
        for digit in (1, 2, 5):
            step = digit * Fraction(10) ** power * per_unit
            if step >= 1:
                yield step, 10


def _mark_before(ticks: int, interval: Fraction, times: Times) -> Fraction:
    """With dates, marks count from midnight, so that they fall on round times of day."""
    clock = times.clock
    offset = Fraction(0)
    if times.date_format and clock.start is not None:
        seconds = clock.start.hour * _HOUR + clock.start.minute * _MINUTE + clock.start.second
        offset = Fraction(seconds * clock.ticks_per_unit, SECONDS_PER_UNIT[clock.unit])
    return floor((ticks + offset) / interval) * interval - offset
