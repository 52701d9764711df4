"""How time is cut into the Gantt sheet's columns, and the columns into bands."""

from dataclasses import dataclass, replace
from fractions import Fraction
from math import ceil

import numpy as np

from core.model.result import Result
from core.report.round_times import MINUTE, round_steps, rounded_down, ticks_per_second
from core.sheets.export.cells import Times

BAND_PIXELS = 1200
_MOST_COLUMNS = 150
# Every filled cell costs time and file size, and a few very long bars must not multiply them.
_MOST_COLUMNS_PER_MEAN_BAR = 12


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
    clock = times.clock if times.date_format else replace(times.clock, start=None)
    # A column is no shorter than a tick, unless that is longer than a minute on the clock.
    least, apart = (
        (min(Fraction(1), MINUTE * ticks_per_second(clock)), 12) if clock.start else (1, 10)
    )
    for step in round_steps(clock, least):
        interval = next(each for each in round_steps(clock, apart * step) if not each % step)
        origin, between_marks = rounded_down(clock, first, interval), interval // step
        marks = ceil((last - origin) / step / between_marks)
        marks_in_band = _MOST_COLUMNS // between_marks
        bands = ceil(marks / marks_in_band)
        # Round steps are about a factor of 2 apart, so this takes the nearest.
        if bands == 1 or (step * 1.5 >= wanted and bands <= most_bands):
            break
    return Scale(origin, step, between_marks, min(marks, marks_in_band) * between_marks)
