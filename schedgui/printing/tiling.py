"""Cuts a chart into pieces of a page each. Nothing here knows about Qt."""

import math
from fractions import Fraction
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from core.model.clock import Clock
from core.report.round_times import HOUR, round_steps, rounded_down, ticks_per_second
from schedgui.gantt.facts import Ints
from schedgui.gantt.scene import Scene

_MOST_PERIODS = 2000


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
    return np.flatnonzero(
        (scene.schedule.leaves > period.begin) & (scene.schedule.start < period.end)
    )


def spans(clock: Clock, period: Period) -> list[int]:
    """The round lengths of time, in ticks, into which the period can be cut. Longest first."""
    steps = round_steps(clock, max(1, period.length / _MOST_PERIODS), dense=True)
    shorter = takewhile(lambda span: span < period.length, steps)
    return [int(span) for span in shorter if span.denominator == 1][::-1]


def tiles(scene: Scene, period: Period, span: int, most_rows: int) -> list[Tile]:
    """Pieces that together hold every bar of the period. None of them is empty."""
    bars = bars_in(scene, period)
    # A page on which work only rests would say nothing.
    parts = np.hstack((scene.pieces(bars), scene.stays.of(bars)))
    bars, starts, ends = parts[:, parts[1].argsort()]
    latest_ends = np.maximum.accumulate(ends)
    found, begin = [], period.begin
    while begin < period.end and (first := latest_ends.searchsorted(begin, "right")) < len(bars):
        if span < period.length:
            # Nights and weekends take no paper.
            opening = _with_downtime(scene, begin, int(starts[first]), span)
            begin = max(begin, _rounded_down(scene.plan.clock, opening, span))
        piece = Period(begin, begin + span)
        near = slice(first, starts.searchsorted(piece.end))
        shown = bars[near][ends[near] > begin]
        crews = [
            row for row, use in scene.crew_uses.items() if np.isin(shown, use.operations).any()
        ]
        rows = np.union1d(scene.row[shown], np.array(crews, np.int64))
        found += [Tile(piece, each) for each in _row_ranges(scene, rows, most_rows)]
        begin = piece.end
    return found


def _with_downtime(scene: Scene, since: int, time: int, span: int) -> int:
    """When the downtime begins that explains why work resumes only at `time`, if it fits a page."""
    _, start, end = scene.downtime
    earliest = max(since, time - span // 2)
    return int(start[end > earliest].clip(min=earliest).min(initial=time))


def _row_ranges(scene: Scene, busy: Ints, most: int) -> list[range]:
    """Machines keep their places from page to page; of the jobs, only those in work are shown."""
    if not len(busy):
        return []
    first, stop = (int(busy[0]), int(busy[-1]) + 1) if scene.by_job else (0, scene.row_count)
    size = math.ceil((stop - first) / math.ceil((stop - first) / most))
    tops = first + size * np.unique((busy - first) // size)
    return [range(top, min(top + size, stop)) for top in tops.tolist()]


def _rounded_down(clock: Clock, time: int, span: int) -> int:
    """A round time, less than a span before this one."""
    step = Fraction(span)
    if clock.start is not None:
        step = min(step, HOUR * ticks_per_second(clock))
    return math.ceil(rounded_down(clock, time, step))
