"""One week's working hours, and the changes that a planner makes to them."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import groupby

from core.model.calendar import Span, complement, merged
from core.model.translation import phrase, tr
from core.tables.cells import CellError
from core.tables.rules.week import DAY_SECONDS, WEEK_SECONDS, parse_clock_time

HOUR = 3600
DAY_NAMES = (
    *(phrase("Mon"), phrase("Tue"), phrase("Wed"), phrase("Thu"), phrase("Fri")),
    *(phrase("Sat"), phrase("Sun")),
)
WEEKDAYS, EVERY_DAY = range(5), range(7)

_LONGEST_BREAK = 3 * HOUR
_LIST_MARK = re.compile(r"[,;，、；]")
_RANGE_MARK = re.compile(r"[-–—~〜至到]|\bto\b")


@dataclass(frozen=True)
class Week:
    """`shifts` are seconds since Monday began. Each belongs to the day on which it begins."""

    shifts: tuple[Span, ...]

    @classmethod
    def of(cls, shifts: Iterable[Span]) -> "Week":
        moved = {(at % WEEK_SECONDS, at % WEEK_SECONDS + end - at) for at, end in shifts}
        return cls(tuple(sorted(moved)))

    @classmethod
    def daily(cls, days: Iterable[int], hours: Collection[Span]) -> "Week":
        """The same `hours`, in seconds since midnight, on each of these days."""
        return cls.of(
            (day * DAY_SECONDS + at, day * DAY_SECONDS + end) for day in days for at, end in hours
        )

    @property
    def days(self) -> list[int]:
        return sorted({at // DAY_SECONDS for at, _ in self.shifts})

    @property
    def working(self) -> list[Span]:
        """The working time within one week: Sunday night runs on into Monday."""
        early = ((0, end - WEEK_SECONDS) for _, end in self.shifts)
        return merged([*((at, min(end, WEEK_SECONDS)) for at, end in self.shifts), *early])

    @property
    def is_nonstop(self) -> bool:
        return self.working == [(0, WEEK_SECONDS)]

    @property
    def breaks(self) -> list[Span]:
        """The short gaps between shifts, in seconds since midnight."""
        return sorted({_time_of_day(gap) for gap in self._gaps()})

    def on(self, day: int) -> list[Span]:
        """The shifts that begin on this day, in seconds since its midnight."""
        return [_time_of_day(each) for each in self.shifts if each[0] // DAY_SECONDS == day]

    def covers(self, other: "Week") -> bool:
        return not other.without(self.shifts).shifts

    def without(self, spans: Iterable[Span]) -> "Week":
        weeks = (-WEEK_SECONDS, 0, WEEK_SECONDS)
        closed = merged((at + week, end + week) for at, end in spans for week in weeks)
        return Week.of(piece for shift in self.shifts for piece in complement(closed, *shift))

    def with_work(self, span: Span) -> "Week":
        """New working time joins the shifts that it touches, as long as those fit into a day."""
        shifts = list(self.shifts)
        for at, end in Week.of([span]).without(shifts).shifts:
            before = next((each for each in shifts if (each[1] - at) % WEEK_SECONDS == 0), None)
            after = next((each for each in shifts if (each[0] - end) % WEEK_SECONDS == 0), None)
            if before and before[1] - before[0] + end - at <= DAY_SECONDS:
                shifts.remove(before)
                at -= before[1] - before[0]
            if after in shifts and after and after[1] - after[0] + end - at <= DAY_SECONDS:
                shifts.remove(after)
                end += after[1] - after[0]
            shifts.append((at, end))
        return Week.of(shifts)

    def with_break(self, hours: Span) -> "Week":
        return self.without(Week.daily(EVERY_DAY, [hours]).shifts)

    def without_break(self, hours: Span) -> "Week":
        week = self
        for gap in self._gaps():
            week = week.with_work(gap) if _time_of_day(gap) == hours else week
        return week

    def with_day(self, day: int, hours: Collection[Span]) -> "Week":
        others = (each for each in self.shifts if each[0] // DAY_SECONDS != day)
        return Week.of([*others, *Week.daily([day], hours).shifts])

    def with_days(self, days: Collection[int]) -> "Week":
        """A day that is new gets the hours that most days have."""
        hours = [self.on(day) for day in self.days]
        week, usual = self, max(hours, key=hours.count, default=[])
        for day in EVERY_DAY:
            week = week.with_day(day, (self.on(day) or usual) if day in days else [])
        return week

    def with_hours(self, hours: Collection[Span]) -> "Week":
        """These shifts on the present working days, with the present breaks."""
        week = Week.daily(WEEKDAYS if self == NONSTOP else self._main_days(), hours)
        for each in self.breaks:
            week = week.with_break(each)
        return week

    def _main_days(self) -> list[int]:
        """Without a day that has only the rest of a night shift, after its break."""
        resumed = {end % WEEK_SECONDS for _, end in self._gaps()}
        return (
            sorted({at // DAY_SECONDS for at, _ in self.shifts if at not in resumed}) or self.days
        )

    def _gaps(self) -> list[Span]:
        working = self.working
        following = [*(at for at, _ in working[1:]), *(at + WEEK_SECONDS for at, _ in working[:1])]
        gaps = ((end, at) for (_, end), at in zip(working, following, strict=True))
        return [(at, end) for at, end in gaps if 0 < end - at <= _LONGEST_BREAK]


NONSTOP = Week.daily(EVERY_DAY, [(0, DAY_SECONDS)])


def span_between(begins: int, ends: int) -> Span:
    """From two times of day. An end that is not later is on the next day."""
    return begins, begins + ((ends - begins) % DAY_SECONDS or DAY_SECONDS)


def clock_texts(span: Span) -> tuple[str, str]:
    begins, ends = _time_of_day(span)
    return _clock_text(begins), _clock_text(ends - DAY_SECONDS * (ends > DAY_SECONDS))


def hours_text(hours: Iterable[Span]) -> str:
    return ", ".join("–".join(clock_texts(each)) for each in hours)


def parse_hours(text: str) -> list[Span]:
    """Reads “6-12, 12:30-22”, or raises a CellError."""
    hours = []
    for part in filter(None, map(str.strip, _LIST_MARK.split(text))):
        ends = [each.strip() for each in _RANGE_MARK.split(part)]
        if len(ends) != 2:
            raise CellError(
                tr("“{text}” needs a start and an end, such as 06:00-14:00.", text=part)
            )
        begins, end = map(parse_clock_time, ends)
        if begins == end and begins % DAY_SECONDS:
            raise CellError(tr("“{text}” ends when it begins.", text=part))
        hours.append(span_between(begins % DAY_SECONDS, end))
    return hours


def days_text(days: Collection[int], *, translated: bool = False) -> str:
    """Such as “Mon-Wed, Fri”."""
    names = [tr(each) if translated else each for each in DAY_NAMES]
    runs = groupby(enumerate(sorted(days)), lambda each: each[1] - each[0])
    named = ([names[day] for _, day in run] for _, run in runs)
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else run[0] for run in named)


def _time_of_day(span: Span) -> Span:
    return span[0] % DAY_SECONDS, span[0] % DAY_SECONDS + span[1] - span[0]


def _clock_text(seconds: int) -> str:
    minutes, rest = divmod(seconds, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + f":{rest:02}" * bool(rest)
