"""The periods that are offered by name, so that printing a day needs no typing."""

import math
from datetime import datetime, time, timedelta
from fractions import Fraction

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.translation import tr
from schedgui.gantt.times import day_text
from schedgui.printing.booklet import Subject
from schedgui.printing.tiling import Period, bars_in

_MOST_DAYS = 100


def named_periods(subject: Subject, in_view: Period) -> list[tuple[str, Period]]:
    whole, now = subject.whole, subject.plan.now
    periods = [(tr("The whole schedule"), whole)]
    if 0 < now < whole.end:
        # It comes first, as the floor has no use for pages of work that is done.
        periods.insert(0, (tr("From the last replanning"), Period(now, whole.end)))
    if in_view != whole:
        periods.append((tr("As zoomed in the chart"), in_view))
    days = _days(subject.plan.clock, Period(now, whole.end))
    busy = [(name, day) for name, day in days if len(bars_in(subject.scenes[False], day))]
    return periods + (busy if len(days) > 1 else [])


def _days(clock: Clock, period: Period) -> list[tuple[str, Period]]:
    start, first = clock.start, clock.moment(period.begin)
    if start is None or first is None:
        return []
    per_second = Fraction(clock.ticks_per_unit, SECONDS_PER_UNIT[clock.unit])
    midnight, days = datetime.combine(first, time()), []
    for number in range(_MOST_DAYS):
        seconds = round((midnight - start).total_seconds()) + 86_400 * number
        begin, end = (math.ceil((seconds + each) * per_second) for each in (0, 86_400))
        if begin >= period.end:
            break
        days.append((day_text(midnight + timedelta(number)), Period(max(0, begin), end)))
    return days
