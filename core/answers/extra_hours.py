"""Working hours that a shop with shifts could add, as more rows of Shifts."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from core.model.calendar import Span, complement, merged
from core.model.translation import phrase, tr
from core.tables.draft import Draft
from core.tables.rows import cell, rows_of, with_cells, with_more_rows
from core.tables.rules import columns
from core.tables.rules.week import DAY_SECONDS, WEEK_SECONDS, parse_clock_time, parse_days
from core.tables.spec import MACHINE

_OVERTIME = 2 * 3600
# A longer time off ends the working day.
_LONGEST_BREAK = 2 * 3600
_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_EXTRA_DAYS = (
    phrase("A Monday shift"),
    phrase("A Tuesday shift"),
    phrase("A Wednesday shift"),
    phrase("A Thursday shift"),
    phrase("A Friday shift"),
    phrase("A Saturday shift"),
    phrase("A Sunday shift"),
)
_MOST_LISTED = 3


class ExtraHours(NamedTuple):
    title: str
    detail: str
    draft: Draft


def extra_hours(draft: Draft) -> Iterator[ExtraHours]:
    """One more day, longer days and no breaks, as far as the shifts leave room for each."""
    weeks = _shifts_by_machine(draft)
    worked = {start // DAY_SECONDS for shifts in weeks.values() for start, _ in shifts}
    days_off = [day for day in (5, 6, 0, 1, 2, 3, 4) if day not in worked]
    additions: dict[str, Callable[[list[Span]], list[Span]]] = {}
    if worked and days_off:
        additions[tr(_EXTRA_DAYS[days_off[0]])] = lambda shifts: _as_day_before(shifts, days_off[0])
    additions[tr("Days two hours longer")] = _overtime
    additions[tr("Work through the breaks")] = _breaks
    for title, addition in additions.items():
        cells = [
            (machine, *each) for machine, own in weeks.items() for each in _as_cells(addition(own))
        ]
        if cells:
            names = MACHINE, columns.DAYS, columns.SHIFT_FROM, columns.SHIFT_TO
            rows = [with_cells({}, *zip(names, each, strict=True)) for each in cells]
            hours = list(dict.fromkeys(f"{days} {begin}–{end}" for _, days, begin, end in cells))
            listed = "; ".join(hours[:_MOST_LISTED] + ["…"] * (len(hours) > _MOST_LISTED))
            detail = tr("More rows in Shifts: {hours}", hours=listed)
            yield ExtraHours(title, detail, with_more_rows(draft, columns.SHIFT_TABLE.name, rows))


def _shifts_by_machine(draft: Draft) -> dict[str, list[Span]]:
    """By the text of the Machine cell, in seconds since Monday began."""
    weeks = defaultdict(list)
    for row in rows_of(draft, columns.SHIFT_TABLE.name):
        begins = parse_clock_time(cell(row, columns.SHIFT_FROM))
        length = (parse_clock_time(cell(row, columns.SHIFT_TO)) - begins) % DAY_SECONDS
        for day in parse_days(cell(row, columns.DAYS)):
            start = day * DAY_SECONDS + begins
            weeks[cell(row, MACHINE)].append((start, start + (length or DAY_SECONDS)))
    return weeks


def _as_day_before(shifts: list[Span], day: int) -> list[Span]:
    model = min({start // DAY_SECONDS for start, _ in shifts}, key=lambda each: (day - each) % 7)
    later = (day - model) * DAY_SECONDS
    return [(start + later, end + later) for start, end in shifts if start // DAY_SECONDS == model]


def _times_off(shifts: list[Span]) -> list[Span]:
    """Those that begin in one week, in full."""
    weeks = (-WEEK_SECONDS, 0, WEEK_SECONDS)
    working = merged((start + week, end + week) for start, end in shifts for week in weeks)
    off = complement(working, -WEEK_SECONDS, 2 * WEEK_SECONDS)
    return [each for each in off if 0 <= each[0] < WEEK_SECONDS]


def _overtime(shifts: list[Span]) -> list[Span]:
    return [(at, at + _OVERTIME) for at, end in _times_off(shifts) if end - at > _LONGEST_BREAK]


def _breaks(shifts: list[Span]) -> list[Span]:
    return [(at, end) for at, end in _times_off(shifts) if end - at <= _LONGEST_BREAK]


def _as_cells(spans: list[Span]) -> Iterator[tuple[str, str, str]]:
    """Days, From and To."""
    days = defaultdict(list)
    for start, end in sorted(spans):
        day, begins = divmod(start, DAY_SECONDS)
        days[begins, (end - 1) % DAY_SECONDS + 1].append((day % 7, day % 7 + 1))
    for (begins, ends), own in days.items():
        runs = (dict.fromkeys((_DAYS[first], _DAYS[end - 1])) for first, end in merged(own))
        yield ", ".join(map("-".join, runs)), _clock_time(begins), _clock_time(ends)


def _clock_time(seconds: int) -> str:
    text = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
    return f"{text}:{seconds % 60:02}" if seconds % 60 else text
