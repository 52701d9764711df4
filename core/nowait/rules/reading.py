"""Reads the rule tables, and marks each fault at its cell."""

from collections.abc import Callable
from datetime import datetime
from fractions import Fraction
from typing import NamedTuple, TypeVar

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.nowait.plan import Changeover
from core.nowait.rules import columns
from core.nowait.rules.calendar import Calendar
from core.nowait.rules.spans import Span
from core.nowait.rules.stages import Stages, folded
from core.nowait.rules.week import DAY_SECONDS, WEEK_SECONDS, parse_clock_time, parse_days
from core.tables.cells import CellError
from core.tables.spec import Column
from core.tables.values import TableValues, Values
from core.text import tr

_Parsed = TypeVar("_Parsed")


class Shift(NamedTuple):
    """One shift of one day, in the plan's unit since its start."""

    machines: list[int]
    start: Fraction
    end: Fraction


def read_shifts(values: Values, stages: Stages) -> list[Shift]:
    table, start = values[columns.SHIFT_TABLE], values.draft.start
    rows = zip(
        stages.meant_by(table),
        _parsed(table, columns.DAYS, parse_days),
        _parsed(table, columns.SHIFT_FROM, parse_clock_time),
        _parsed(table, columns.SHIFT_TO, parse_clock_time),
        strict=True,
    )
    if start is None:
        if len(table):
            cause = tr("Shifts need the plan to have a Start, so that it has days and hours.")
            table.fault(0, columns.SHIFT_FROM, cause)
        return []
    unit = SECONDS_PER_UNIT[values.draft.unit]
    shifts = []
    for machines, days, begins, ends in rows:
        if days is None or begins is None or ends is None:
            continue
        length = (ends - begins) % DAY_SECONDS or DAY_SECONDS
        for day in days:
            first = day * DAY_SECONDS + begins - _seconds_into_week(start)
            shifts.append(Shift(machines, Fraction(first, unit), Fraction(first + length, unit)))
    return shifts


def read_calendars(
    values: Values, stages: Stages, shifts: list[Shift], clock: Clock
) -> tuple[Calendar, ...]:
    working: list[list[Span]] = [[] for _ in stages.machines]
    for shift in shifts:
        for machine in shift.machines:
            working[machine].append((clock.ticks(shift.start), clock.ticks(shift.end)))
    week = clock.ticks(Fraction(WEEK_SECONDS, SECONDS_PER_UNIT[clock.unit]))
    downtime = _read_downtime(values[columns.DOWNTIME_TABLE], stages, clock)
    calendars = tuple(
        Calendar.of(week=week, shifts=own, downtime=down)
        for own, down in zip(working, downtime, strict=True)
    )
    return calendars if any(calendars) else ()


def read_changeovers(table: TableValues, stages: Stages, clock: Clock) -> tuple[Changeover, ...]:
    """A row for one twin overrides a row for its stage, and that one a row for every machine."""
    meant = stages.meant_by(table)
    befores = [folded(text) for text in table.texts(columns.FROM_FAMILY)]
    afters = [folded(text) for text in table.texts(columns.TO_FAMILY)]
    named, times = table.texts(columns.ANY_MACHINE), table.ticks(columns.CHANGEOVER_TIME, clock)
    seen = set()
    found: dict[tuple[int, str, str], int] = {}
    for row in sorted(range(len(table)), key=lambda row: (bool(named[row]), -len(meant[row]))):
        key = (bool(named[row]), *meant[row], befores[row], afters[row])
        if key in seen and not table.is_faulty(row):
            table.fault(row, columns.FROM_FAMILY, tr("An earlier row gives the same changeover."))
        seen.add(key)
        for machine in meant[row]:
            found[machine, befores[row], afters[row]] = times[row] or 0
    return tuple(Changeover(*key, time) for key, time in sorted(found.items()) if time)


def read_pins(jobs: TableValues, clock: Clock) -> tuple[int | None, ...]:
    pins = jobs.ticks(columns.PINNED_START, clock)
    for row, pin in enumerate(pins):
        if pin is not None and pin < 0:
            jobs.fault(row, columns.PINNED_START, tr("This is before the plan's start."))
    return tuple(pins) if any(pin is not None for pin in pins) else ()


def read_now(table: TableValues, clock: Clock) -> int:
    for row in range(1, len(table)):
        table.fault(row, columns.NOW, tr("This table takes only one row."))
    return max([0, *filter(None, table.ticks(columns.NOW, clock))])


def _read_downtime(table: TableValues, stages: Stages, clock: Clock) -> list[list[Span]]:
    downtime: list[list[Span]] = [[] for _ in stages.machines]
    starts, ends = table.ticks(columns.DOWN_FROM, clock), table.ticks(columns.DOWN_TO, clock)
    for row, machines in enumerate(stages.meant_by(table)):
        start, end = starts[row], ends[row]
        if start is None or end is None:
            continue
        if end <= start:
            table.fault(row, columns.DOWN_TO, tr("The downtime must end after it begins."))
        for machine in machines:
            downtime[machine].append((start, end))
    return downtime


def _parsed(
    table: TableValues, column: Column, parse: Callable[[str], _Parsed]
) -> list[_Parsed | None]:
    parsed: list[_Parsed | None] = []
    for row, text in enumerate(table.texts(column)):
        try:
            parsed.append(parse(text))
        except CellError as error:
            table.fault(row, column, str(error))
            parsed.append(None)
    return parsed


def _seconds_into_week(moment: datetime) -> int:
    return moment.weekday() * DAY_SECONDS + moment.hour * 3600 + moment.minute * 60 + moment.second
