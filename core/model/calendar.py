"""When machines and crews work. Sets of ticks are sorted, separate spans."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from core.model.translation import phrase

# A span holds its start but not its end.
Span = tuple[int, int]


class AtBreaks(StrEnum):
    """What a machine's work does at a break or a holiday. Downtime stops it in any case."""

    MUST_FIT = phrase("must fit")
    PAUSE = phrase("pause")
    RUN_ON = phrase("run on")


@dataclass(frozen=True)
class Calendar:
    """`breaks` lie within the first `week` ticks of the plan, and repeat; the others happen once.

    Make one with `of`, which leaves out whatever restricts nothing.
    """

    week: int = 0
    breaks: tuple[Span, ...] = ()
    downtime: tuple[Span, ...] = ()
    holidays: tuple[Span, ...] = ()

    @classmethod
    def of(
        cls,
        *,
        week: int = 0,
        shifts: Iterable[Span] = (),
        downtime: Iterable[Span] = (),
        holidays: Iterable[Span] = (),
    ) -> "Calendar":
        """Each shift may be given in any week. Without shifts, the machine always works."""
        working = []
        for start, end in shifts:
            first = start % week
            working += [(first, first + end - start), (first - week, first + end - start - week)]
        breaks = complement(merged(working), 0, week) if working else []
        down, off = (merged((max(at, 0), end) for at, end in own) for own in (downtime, holidays))
        return cls(week if breaks else 0, tuple(breaks), tuple(down), tuple(off))

    def __bool__(self) -> bool:
        return bool(self.breaks or self.downtime or self.holidays)

    def __and__(self, other: "Calendar") -> "Calendar":
        """Works only when both do."""
        return Calendar(
            max(self.week, other.week),
            tuple(merged(self.breaks + other.breaks)),
            tuple(merged(self.downtime + other.downtime)),
            tuple(merged(self.holidays + other.holidays)),
        )

    @cached_property
    def closures(self) -> list[Span]:
        """All that happens only once."""
        return merged(self.downtime + self.holidays)

    @cached_property
    def weekly(self) -> "Calendar":
        """The calendar once all closures are over."""
        return Calendar(self.week, self.breaks)

    @cached_property
    def longest_period(self) -> int | None:
        """The longest that it works without a break; None if there is no limit."""
        if not self.breaks:
            return None
        return max((end - at for at, end in self.weekly.working(0, 2 * self.week)), default=0)

    def closed(self, since: int, until: int) -> list[Span]:
        """The closed periods that meet this stretch of time."""
        weeks = range(since - since % self.week, until, self.week) if self.breaks else ()
        breaks = [(week + start, week + end) for week in weeks for start, end in self.breaks]
        first = bisect_right(self.closures, since, key=lambda span: span[1])
        once = self.closures[first : bisect_left(self.closures, (until,))]
        return [at for at in merged([*breaks, *once]) if at[1] > since and at[0] < until]

    def working(self, since: int, until: int) -> list[Span]:
        return complement(self.closed(since, until), since, until)

    def after_work(self, start: int, work: int) -> int:
        """When so much working time has passed. A calendar that never works is ignored."""
        while work and self.longest_period != 0:
            until = start + max(work, self.week)
            for since, end in self.working(start, until):
                if end - since >= work:
                    return since + work
                work -= end - since
            start = max([until, *(end for _, end in self.closed(until - 1, until))])
        return start + work


def merged(spans: Iterable[Span]) -> list[Span]:
    """The union of any spans. Those that adjoin become one, and empty ones vanish."""
    union: list[Span] = []
    for start, end in sorted(span for span in spans if span[0] < span[1]):
        if union and start <= union[-1][1]:
            union[-1] = (union[-1][0], max(union[-1][1], end))
        else:
            union.append((start, end))
    return union


def complement(spans: Iterable[Span], since: int, until: int) -> list[Span]:
    """The ticks from `since` to `until` that are in none of the spans."""
    gaps = []
    for start, end in spans:
        gaps.append((since, min(start, until)))
        since = max(since, end)
    gaps.append((since, until))
    return [gap for gap in gaps if gap[0] < gap[1]]


def intersection(first: Sequence[Span], second: Sequence[Span]) -> list[Span]:
    if not first:
        return []
    since, until = first[0][0], first[-1][1]
    outside = [*complement(first, since, until), *complement(second, since, until)]
    return complement(merged(outside), since, until)
