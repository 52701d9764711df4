"""When one machine works."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from core.nowait.rules.spans import Span, complement, merged


@dataclass(frozen=True)
class Calendar:
    """`breaks` lie within the first `week` ticks of the plan, and repeat; `downtime` happens once.

    Make one with `of`, which leaves out whatever restricts nothing.
    """

    week: int = 0
    breaks: tuple[Span, ...] = ()
    downtime: tuple[Span, ...] = ()

    @classmethod
    def of(
        cls, *, week: int = 0, shifts: Iterable[Span] = (), downtime: Iterable[Span] = ()
    ) -> "Calendar":
        """Each shift may be given in any week. Without shifts, the machine always works."""
        working = []
        for start, end in shifts:
            first = start % week
            working += [(first, first + end - start), (first - week, first + end - start - week)]
        breaks = complement(merged(working), 0, week) if working else []
        down = merged((max(start, 0), end) for start, end in downtime)
        return cls(week if breaks else 0, tuple(breaks), tuple(down))

    def __bool__(self) -> bool:
        return bool(self.breaks or self.downtime)

    def closed(self, since: int, until: int) -> list[Span]:
        """The closed periods that meet this stretch of time."""
        weeks = range(since - since % self.week, until, self.week) if self.breaks else ()
        breaks = [(week + start, week + end) for week in weeks for start, end in self.breaks]
        first = bisect_right(self.downtime, since, key=lambda span: span[1])
        down = self.downtime[first : bisect_left(self.downtime, (until,))]
        return [at for at in merged([*breaks, *down]) if at[1] > since and at[0] < until]

    def next_try(self, start: int, duration: int) -> int:
        """This start if the work fits there. Otherwise a later one, with none that fits between."""
        end = start + duration
        last = bisect_left(self.downtime, (end,)) - 1
        if last >= 0 and self.downtime[last][1] > start:
            return self.downtime[last][1]
        breaks = self.weekly.closed(max(start, end - self.week), end)
        return breaks[-1][1] if breaks else start

    def working(self, since: int, until: int) -> list[Span]:
        return complement(self.closed(since, until), since, until)

    @cached_property
    def weekly(self) -> "Calendar":
        """The calendar once all downtime is over."""
        return Calendar(self.week, self.breaks)

    @cached_property
    def longest_period(self) -> int | None:
        """The longest that the machine works without a break; None if there is no limit."""
        if not self.breaks:
            return None
        return max(end - start for start, end in self.weekly.working(0, 2 * self.week))
