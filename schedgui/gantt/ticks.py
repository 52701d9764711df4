"""What the time axis says, and which rows are named."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QDate, QLocale

from core.model.clock import Clock, number_text
from core.model.translation import tr
from core.report.round_times import DAY, round_steps, ticks_per_second
from schedgui.gantt.frame import Frame
from schedgui.gantt.scene import Scene

# All in pixels.
_LEAST_NUMBER = 76
_LEAST_HOUR = 44
_LEAST_DAY_OVER_HOURS = 90
_LEAST_WEEKDAY = 52
_LEAST_CELL = 20
_MOST_CELLS = 400


class Tick(NamedTuple):
    """A label for a time or, with an `end`, for a period. Its `texts` are ever shorter forms."""

    time: float
    texts: tuple[str, ...]
    end: float | None = None


class TimeScale(NamedTuple):
    """Such as days over their hours. Without a Start, there is only the lower line."""

    upper: Sequence[Tick]
    lower: Sequence[Tick]


def time_scale(clock: Clock, frame: Frame) -> TimeScale:
    if clock.start is not None:
        with suppress(OverflowError, ValueError):  # beyond the calendar
            return _Dates(clock, clock.start, frame).scale()
    return TimeScale((), list(_number_ticks(replace(clock, start=None), frame)))


def row_ticks(scene: Scene, frame: Frame, line_height: float) -> list[tuple[float, str]]:
    """The middle of each row with its name; of every few rows, if they are too thin for text."""
    stride = math.ceil(line_height / frame.row_height)
    first = stride * math.ceil(max(0, frame.top - 0.5) / stride)
    last = min(scene.row_count, math.floor(frame.top + frame.rows + 0.5))
    return [(row + 0.5, scene.row_name(row)) for row in range(first, last, stride)]


def _number_ticks(clock: Clock, frame: Frame) -> Iterator[Tick]:
    digits = len(str(round(abs(frame.end) / clock.ticks_per_unit)))
    spacing = max(_LEAST_NUMBER, 8 * digits + 40)
    ticks = next(round_steps(clock, spacing * frame.ticks_per_pixel))
    step, last = ticks / clock.ticks_per_unit, -math.inf
    for begin, end in _shown(frame):
        for index in range(math.ceil(begin / ticks), math.floor(end / ticks) + 1):
            if (x := frame.x(float(index * ticks))) - last >= spacing - 1:
                last = x
                yield Tick(float(index * ticks), (f"{number_text(index * step)} {clock.symbol}",))


def _shown(frame: Frame) -> list[tuple[float, float]]:
    parts = frame.timeline.shown(math.floor(frame.begin), math.ceil(frame.end))
    return [(max(begin, frame.begin), min(end, frame.end)) for begin, end in parts]


class _Dates:
    def __init__(self, clock: Clock, start: datetime, frame: Frame) -> None:
        self._clock, self._start, self._frame = clock, start, frame
        self._per_second = float(ticks_per_second(clock))
        self._first, self._last = self._moment(frame.begin), self._moment(frame.end)

    def scale(self) -> TimeScale:
        """The finest units that have room for their names."""
        days = self._every(1)
        if (width := self._widest(days)) >= _LEAST_DAY_OVER_HOURS or 0 < len(days) <= 3:
            forms: tuple[str, ...] = (tr("dddd d MMMM"), tr("ddd d MMM"), tr("ddd d"), "d")
            return TimeScale(self._cells(days, *forms), list(self._hours()))
        months, month_forms = self._months(1), (tr("MMMM yyyy"), tr("MMM yyyy"), "MMM")
        if width >= _LEAST_CELL:
            # One form for all days, though some names are narrower than others.
            forms = (tr("ddd d"), "d") if width >= _LEAST_WEEKDAY else ("d",)
            return TimeScale(self._cells(months, *month_forms), self._cells(days, *forms))
        if self._widest(weeks := self._every(7)) >= _LEAST_CELL:
            mondays = [Tick(*each[:2]) for each in self._cells(weeks, tr("ddd d"), "d")]
            return TimeScale(self._cells(months, *month_forms), mondays)
        years = self._cells(self._months(12), "yyyy")
        roomy = self._widest(months) >= _LEAST_CELL
        return TimeScale(years, self._cells(months, "MMM", "M") if roomy else ())

    def _hours(self) -> Iterator[Tick]:
        """Round times and, after a fold, the time at which work resumes."""
        frame = self._frame
        least = _LEAST_HOUR * frame.ticks_per_pixel
        least *= 1.5 if least < 30 * self._per_second else 1  # room for the seconds
        step = min(float(next(round_steps(self._clock, least))), DAY * self._per_second)
        midnight = self._ticks(self._midnight(self._start))
        precision = "seconds" if step < 60 * self._per_second else "minutes"
        resumptions = {end for _, end in frame.folds}
        for begin, end in _shown(frame):
            first, stop = (math.ceil((time - midnight) / step) for time in (begin, end))
            times = [midnight + index * step for index in range(first, stop)]
            if begin in resumptions or (begin < 0 and frame.timeline.folds):
                opening = max(begin, 0)
                times = [opening, *(time for time in times if time >= opening + 0.8 * least)]
            for time in times:
                moment = self._moment(time) + timedelta(milliseconds=500)
                yield Tick(time, (moment.time().isoformat(precision),))

    def _every(self, days: int) -> list[datetime]:
        """The midnights around the frame: each one, or each Monday's."""
        first = self._midnight(self._first) - timedelta(self._first.weekday() % days)
        count = (self._last - first).days // days + 2
        return [first + timedelta(days * at) for at in range(count if count <= _MOST_CELLS else 0)]

    def _months(self, months: int) -> list[datetime]:
        first, last = ((12 * at.year + at.month - 1) // months for at in (self._first, self._last))
        numbers = range(first * months, (last + 2) * months, months)
        if len(numbers) > _MOST_CELLS:
            return []
        return [datetime(number // 12, number % 12 + 1, 1) for number in numbers]

    def _widest(self, edges: Sequence[datetime]) -> float:
        return float(np.diff(self._frame.x(np.array([*map(self._ticks, edges)]))).max(initial=0))

    def _cells(self, edges: Sequence[datetime], *forms: str) -> list[Tick]:
        """Without those that are folded away."""
        times, locale, cells = [*map(self._ticks, edges)], QLocale(), []
        widths = np.diff(self._frame.x(np.array(times)))
        for at, (begin, end), width in zip(edges, pairwise(times), widths, strict=False):
            if width >= 1:
                day = QDate(at.year, at.month, at.day)
                cells.append(Tick(begin, tuple(locale.toString(day, it) for it in forms), end))
        return cells

    def _moment(self, ticks: float) -> datetime:
        return self._start + timedelta(seconds=ticks / self._per_second)

    def _ticks(self, moment: datetime) -> float:
        return (moment - self._start).total_seconds() * self._per_second

    @staticmethod
    def _midnight(moment: datetime) -> datetime:
        return datetime(moment.year, moment.month, moment.day)
