"""The labels of the time axis and of the rows."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta

from core.model.clock import Clock, number_text
from core.report.round_times import DAY, round_steps, ticks_per_second
from schedgui.gantt.frame import Frame
from schedgui.gantt.scene import Scene
from schedgui.gantt.times import day_text

Tick = tuple[float, str]

_LEAST_SPACING = 76


def time_ticks(clock: Clock, frame: Frame) -> list[Tick]:
    """Round times, in ticks. With a Start they are dates and times, on up to two lines."""
    if clock.start is not None:
        with suppress(OverflowError):  # beyond the calendar
            return list(_clock_ticks(clock, clock.start, frame))
    return list(_number_ticks(replace(clock, start=None), frame))


def row_ticks(scene: Scene, frame: Frame, line_height: float) -> list[Tick]:
    """The middle of each row with its name; of every few rows, if they are too thin for text."""
    stride = math.ceil(line_height / frame.row_height)
    first = stride * math.ceil(max(0, frame.top - 0.5) / stride)
    last = min(scene.row_count, math.floor(frame.top + frame.rows + 0.5))
    return [(row + 0.5, scene.row_name(row)) for row in range(first, last, stride)]


def _number_ticks(clock: Clock, frame: Frame) -> Iterator[Tick]:
    digits = len(str(round(abs(frame.end) / clock.ticks_per_unit)))
    spacing = max(_LEAST_SPACING, 8 * digits + 40)
    ticks = next(round_steps(clock, spacing * frame.ticks_per_pixel))
    step = ticks / clock.ticks_per_unit
    for index in range(math.ceil(frame.begin / ticks), math.floor(frame.end / ticks) + 1):
        yield float(index * ticks), f"{number_text(index * step)} {clock.symbol}"


def _clock_ticks(clock: Clock, start: datetime, frame: Frame) -> Iterator[Tick]:
    per_second = ticks_per_second(clock)
    step = int(next(round_steps(clock, _LEAST_SPACING * frame.ticks_per_pixel)) / per_second)
    per_tick = float(1 / per_second)
    monday = datetime(start.year, start.month, start.day) - timedelta(start.weekday())
    offset = (start - monday).total_seconds()
    first, last = ((offset + time * per_tick) / step for time in (frame.begin, frame.end))
    day = None
    for index in range(math.ceil(first), math.floor(last) + 1):
        moment = monday + timedelta(seconds=index * step)
        # Without its 00:00, a day's name would pass for the middle of that day.
        if step > DAY:
            year = str(moment.year) if day is None or moment.year != day.year else ""
            lines = [day_text(moment), year]
        else:
            time = moment.time().isoformat("seconds" if step < 60 else "minutes")
            lines = [time, "" if moment.date() == day else day_text(moment)]
        day = moment.date()
        yield (index * step - offset) / per_tick, "\n".join(lines).strip()
