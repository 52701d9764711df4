"""Reads when machines and crews stand still: outside their shifts, in downtime and on holidays."""

from bisect import bisect_right
from collections.abc import Sequence
from datetime import time
from fractions import Fraction

from core.model.calendar import AtBreaks, Calendar, Span
from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.translation import tr
from core.tables.cells import fold
from core.tables.dates import parse_date
from core.tables.rules import columns
from core.tables.rules.shifts import Shift
from core.tables.rules.stages import Stages
from core.tables.rules.week import DAY_SECONDS, WEEK_SECONDS
from core.tables.values import TableValues, Values

_MOST_LISTED = 6

_OTHER_WORDS = {
    AtBreaks.MUST_FIT: ("休息前做完",),
    AtBreaks.PAUSE: ("暫停", "暂停"),
    AtBreaks.RUN_ON: ("繼續運轉", "继续运转"),
}


def read_at_breaks(table: TableValues, stages: Stages) -> tuple[AtBreaks, ...]:
    """For each machine, from the table Machines."""
    words = {fold(text): each for each in AtBreaks for text in (each, tr(each))}
    words |= {text: each for each, texts in _OTHER_WORDS.items() for text in texts}
    chosen = [AtBreaks.MUST_FIT] * len(stages.machines)
    rows = zip(table.texts(columns.ANY_MACHINE), table.texts(columns.AT_BREAKS), strict=True)
    for row, (name, text) in enumerate(rows):
        word = fold(text).replace("-", " ").replace("_", " ").strip()
        if word in words:
            for machine in stages.named(name):
                chosen[machine] = words[word]
        elif word:
            cause = tr(
                "{key} cannot be “{text}”. Choose from {names}.",
                key=tr(columns.AT_BREAKS.name),
                text=text,
                names=", ".join(map(tr, AtBreaks)),
            )
            table.fault(row, columns.AT_BREAKS, cause)
    return tuple(chosen)


def read_calendars(
    values: Values, stages: Stages, shifts: list[Shift], at_breaks: Sequence[AtBreaks], clock: Clock
) -> tuple[Calendar, ...]:
    """A calendar for each machine, and then for each crew."""
    working: list[list[Span]] = [[] for _ in (*stages.machines, *stages.crews)]
    for shift in shifts:
        for machine in shift.machines:
            working[machine].append((clock.ticks(shift.start), clock.ticks(shift.end)))
    week = _ticks(WEEK_SECONDS, clock)
    idle = [Calendar.of(week=week, shifts=own).closed(0, 2 * week) for own in working]
    for machine, choice in enumerate(at_breaks):
        if choice is AtBreaks.RUN_ON:
            idle[machine] = []
    downtime = _read_downtime(values[columns.DOWNTIME_TABLE], stages, idle, clock)
    holidays = _read_holidays(values[columns.HOLIDAY_TABLE], clock)
    return tuple(
        Calendar.of(week=week, shifts=own, downtime=down, holidays=holidays)
        for own, down in zip(working, downtime, strict=True)
    )


def _ticks(seconds: int, clock: Clock) -> int:
    return clock.ticks(Fraction(seconds, SECONDS_PER_UNIT[clock.unit]))


def _read_downtime(
    table: TableValues, stages: Stages, breaks: Sequence[list[Span]], clock: Clock
) -> list[list[Span]]:
    downtime: list[list[Span]] = [[] for _ in breaks]
    starts, ends = table.ticks(columns.DOWN_FROM, clock), table.ticks(columns.DOWN_TO, clock)
    week = _ticks(WEEK_SECONDS, clock)
    is_past = tr("This row has no effect: the downtime is over before the plan starts.")
    is_idle = tr("This row has no effect: the downtime lies outside the shifts.")
    for row, machines in enumerate(stages.meant_by(table)):
        start, end = starts[row], ends[row]
        if start is None or end is None:
            continue
        if end <= start:
            table.fault(row, columns.DOWN_TO, tr("The downtime must end after it begins."))
        elif end <= 0:
            table.ask(row, columns.DOWN_TO, is_past)
        elif all(_holds(breaks[machine], start % week, end - start) for machine in machines):
            table.ask(row, columns.DOWN_FROM, is_idle)
        for machine in machines:
            downtime[machine].append((start, end))
    return downtime


def _holds(spans: list[Span], start: int, length: int) -> bool:
    at = bisect_right(spans, start, key=lambda span: span[0])
    return at > 0 and start + length <= spans[at - 1][1]


def _read_holidays(table: TableValues, clock: Clock) -> list[Span]:
    for column in (columns.HOLIDAY_DATE, columns.HOLIDAY_TO):
        for row, text in enumerate(table.texts(column)):
            moment = parse_date(fold(text))
            is_number = moment is None and any(map(str.isdigit, text))
            if is_number or (moment and moment.time() != time()):
                cause = tr("Write a date alone, such as 2026-12-25. Part of a day is Downtime.")
                table.fault(row, column, cause)
    firsts, lasts = table.ticks(columns.HOLIDAY_DATE, clock), table.ticks(columns.HOLIDAY_TO, clock)
    holidays, past = [], []
    for row, (first, last) in enumerate(zip(firsts, lasts, strict=True)):
        if first is None:
            continue
        end = (first if last is None else last) + _ticks(DAY_SECONDS, clock)
        if end <= first:
            table.fault(row, columns.HOLIDAY_TO, tr("The last day cannot be before the first."))
        elif end <= 0:
            past.append(row)
        holidays.append((first, end))
    if past:
        dates = table.texts(columns.HOLIDAY_DATE)
        cause = tr(
            "Holidays before the plan's Start have no effect: {dates}",
            dates=", ".join(dates[row] for row in past[:_MOST_LISTED])
            + ", …" * (len(past) > _MOST_LISTED),
        )
        table.ask(past[0], columns.HOLIDAY_DATE, cause)
    return holidays
