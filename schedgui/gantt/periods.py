"""The shift, day or week that a time belongs to."""

import math
from datetime import datetime, timedelta
from enum import IntEnum

from core.report.round_times import DAY, HOUR, ticks_per_second
from schedgui.gantt.facts import PlanFacts


class Period(IntEnum):
    """Its value is its length in seconds."""

    SHIFT = 8 * HOUR
    DAY = DAY
    WEEK = 7 * DAY


def period_around(facts: PlanFacts, period: Period, time: float) -> tuple[float, float]:
    """Days begin at midnight, weeks on Monday, and shifts when the shop last opened."""
    clock = facts.plan.clock
    per_second = float(ticks_per_second(clock))
    length, origin = period * per_second, 0.0
    if period is Period.SHIFT:
        rests = facts.resting(math.ceil(time) + 1)
        origin = max((end for _, end in rests if end <= time), default=0)
    elif start := clock.start:
        monday = datetime(start.year, start.month, start.day) - timedelta(start.weekday())
        origin = (monday - start).total_seconds() * per_second
    begin = time - (time - origin) % length
    return begin, begin + length
