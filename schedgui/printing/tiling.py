"""Cuts a chart into pieces of a page each. Nothing here knows about Qt."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import count
from typing import NamedTuple

import numpy as np

from core.model.clock import SECONDS_PER_UNIT, Clock
from schedgui.gantt.facts import Ints
from schedgui.gantt.scene import Scene

_MOST_PERIODS = 2000
_HOUR, _DAY = 3600, 86_400
# Whole shifts and days, so that pages turn when the crews do.
_CLOCK_SPANS = (
    *(10, 30),
    *(60 * minutes for minutes in (1, 2, 5, 10, 15, 30)),
    *(_HOUR * hours for hours in (1, 2, 4, 6, 8, 10, 12, 16, 18)),
    *(_DAY * days for days in (1, 2, 3, 4)),
)


class Period(NamedTuple):
    begin: int
    end: int

    @property
    def length(self) -> int:
        return self.end - self.begin


class Tile(NamedTuple):
    period: Period
    rows: range


def bars_in(scene: Scene, period: Period) -> Ints:
    return np.flatnonzero((scene.schedule.end > period.begin) & (scene.schedule.start < period.end))


def spans(clock: Clock, period: Period) -> list[int]:
    """The round lengths of time, in ticks, into which the period can be cut. Longest first."""
    found = []
    for span in _round_spans(clock):
        if span >= period.length:
            break
        if span.denominator == 1 and span * _MOST_PERIODS >= period.length:
            found.append(int(span))
    return found[::-1]


def tiles(scene: Scene, period: Period, span: int, most_rows: int) -> list[Tile]:
    """Pieces that together hold every bar of the period. None of them is empty."""
    bars = bars_in(scene, period)
    bars = bars[scene.schedule.start[bars].argsort()]
    starts, ends = scene.schedule.start[bars], scene.schedule.end[bars]
    latest_ends = np.maximum.accumulate(ends)
    found, begin = [], period.begin
    while begin < period.end and (first := latest_ends.searchsorted(begin, "right")) < len(bars):
        if span < period.length:
            # Nights and weekends take no paper.
            begin = max(begin, _rounded_down(scene.plan.clock, int(starts[first]), span))
        piece = Period(begin, begin + span)
        near = slice(first, starts.searchsorted(piece.end))
        rows = np.unique(scene.row[bars[near][ends[near] > begin]])
        found += [Tile(piece, each) for each in _row_ranges(scene, rows, most_rows)]
        begin = piece.end
    return found


def _row_ranges(scene: Scene, busy: Ints, most: int) -> list[range]:
    """Machines keep their places from page to page; of the jobs, only those in work are shown."""
    if not len(busy):
        return []
    first, stop = (int(busy[0]), int(busy[-1]) + 1) if scene.by_job else (0, scene.row_count)
    size = math.ceil((stop - first) / math.ceil((stop - first) / most))
    tops = first + size * np.unique((busy - first) // size)
    return [range(top, min(top + size, stop)) for top in tops.tolist()]


def _round_spans(clock: Clock) -> Iterator[Fraction]:
    if clock.start is not None:
        per_second = Fraction(clock.ticks_per_unit, SECONDS_PER_UNIT[clock.unit])
        yield from (seconds * per_second for seconds in _CLOCK_SPANS)
        yield from (7 * _DAY * 2**doubling * per_second for doubling in count())
    for power in count(-3):
        for factor in (10, 15, 20, 30, 50, 80):
            yield factor * Fraction(10) ** power * clock.ticks_per_unit


def _rounded_down(clock: Clock, time: int, span: int) -> int:
    """A round time, less than a span before this one."""
    if clock.start is None:
        return time - time % span
    per_second = Fraction(clock.ticks_per_unit, SECONDS_PER_UNIT[clock.unit])
    past_the_hour = (60 * clock.start.minute + clock.start.second) * per_second
    return math.ceil(time - (time + past_the_hour) % min(Fraction(span), _HOUR * per_second))
