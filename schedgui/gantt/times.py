"""Times as a person would say them, for axes, tooltips and paper."""

from collections.abc import Callable
from datetime import date, datetime

from PySide6.QtCore import QDate, QLocale

from core.model.clock import Clock
from core.model.translation import tr
from core.report.columns import Datum, ResultColumn, ValueKind
from core.report.figures import due_day


def day_text(day: date) -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), tr("ddd d MMM"))


def when(clock: Clock, ticks: int, *, since: int | None = None) -> str:
    """A time with its weekday and date, unless they are those of `since`."""
    if clock.start is None:
        return clock.moment_text(ticks)
    day, time = clock.moment_text(ticks).split()
    if since is not None and clock.moment_text(since).startswith(day):
        return time
    return tr("{day} {time}", day=day_text(date.fromisoformat(day)), time=time)


def due_text(clock: Clock, ticks: int) -> str:
    """A due date that ends a day is that day."""
    day = due_day(clock, ticks)
    return when(clock, ticks) if day is None else day_text(day)


def spoken(column: ResultColumn) -> Callable[[Datum], str]:
    """The column's `text`, but with dates as the chart gives them."""
    say = {ValueKind.MOMENT: when, ValueKind.DUE: due_text}.get(column.kind)

    def text(value: Datum) -> str:
        return say(column.clock, value) if say and isinstance(value, int) else column.text(value)

    return text


def period_text(clock: Clock, begin: int, end: int) -> str:
    if clock.start is None:
        return tr("{start} to {end}", start=when(clock, begin), end=clock.duration_text(end))
    moment = datetime.fromisoformat(clock.moment_text(begin))
    return tr(
        "{day} {year}, {start} to {end}",
        day=day_text(moment),
        year=moment.year,
        start=when(clock, begin, since=begin),
        end=when(clock, end, since=begin),
    )
