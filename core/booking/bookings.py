"""What a schedule has taken of each machine and crew, and the room that is left."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from core.model.calendar import Calendar, Span, complement, merged
from core.model.matching import matched_options, schedule_of
from core.model.plan import Plan
from core.model.routes import UNLIMITED, Need
from core.model.schedule import Schedule


class Booking(NamedTuple):
    """An operation. `option` and `family` are positions in the plan's routes."""

    start: int
    end: int
    leaves: int
    job: int
    machine: int
    option: int
    family: int
    needs: tuple[Need, ...]

    @classmethod
    def of(cls, plan: Plan, option: int, start: int, end: int, leaves: int) -> "Booking":
        routes = plan.routes
        job = routes.job_of_step[routes.step_of_option[option]]
        where = int(job), int(routes.machine[option]), option, int(routes.family[option])
        return cls(start, end, leaves, *where, routes.needs[routes.need[option]])


def bookings_by_job(plan: Plan, schedule: Schedule) -> dict[int, list[Booking]]:
    """Each job's operations as they start. The jobs come in the order of their releases."""
    times = schedule.start, schedule.end, schedule.leaves
    rows = np.array([matched_options(plan, schedule), *times]).T.tolist()
    jobs = defaultdict(list)
    for booking in sorted(Booking.of(plan, *row) for row in rows if row[0] >= 0):
        jobs[booking.job].append(booking)
    return dict(jobs)


def booked_schedule(plan: Plan, jobs: Iterable[Sequence[Booking]]) -> Schedule:
    rows = [(each.option, each.start, each.end, each.leaves) for own in jobs for each in own]
    return schedule_of(plan, *np.array(rows, np.int64).reshape(-1, 4).T)


class Occupancy:
    """Bookings by machine and by crew, in time order."""

    def __init__(self, plan: Plan, bookings: Iterable[Booking] = ()) -> None:
        self.plan, self.last = plan, 0
        self._machines: dict[int, list[Booking]] = defaultdict(list)
        self._crews: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
        self._longest = 0
        self.book(bookings)

    def book(self, bookings: Iterable[Booking]) -> None:
        for booking in bookings:
            self.take_machine(booking)
            for need in booking.needs:
                self.take_crew(booking, need)

    def cancel(self, bookings: Iterable[Booking]) -> None:
        for booking in bookings:
            self._machines[booking.machine].remove(booking)
            for need in booking.needs:
                self._crews[need.crew].remove((booking.start, booking.end, need.number))

    def take_machine(self, booking: Booking) -> None:
        insort(self._machines[booking.machine], booking)
        self.last = max(self.last, booking.leaves)

    def take_crew(self, booking: Booking, need: Need) -> None:
        insort(self._crews[need.crew], (booking.start, booking.end, need.number))
        self._longest = max(self._longest, booking.end - booking.start)
        self.last = max(self.last, booking.end)

    def has_room_for(self, bookings: Iterable[Booking]) -> bool:
        """Whether each could be added as it is."""
        for start, end, leaves, _, machine, _, family, needs in bookings:
            gaps = self.gaps(machine, family, start, start + 1)
            if not any(since <= start and leaves <= until for since, until in gaps):
                return False
            if needs and self.crew_room(needs, start, end) != [(start, end)]:
                return False
        return True

    def gaps(self, machine: int, family: int, since: int, until: int) -> Iterator[Span]:
        """The whole gaps that meet this time, less the changeovers to and from the family."""
        lane, calendar = self._machines[machine], self.plan.changeover_calendar(machine)
        first = bisect_left(lane, (since + 1,))
        before = lane[first - 1] if first else None
        for at in range(first, len(lane) + 1):
            opens = 0
            if before is not None:
                pause = self._changeover(machine, before.family, family)
                opens = calendar.after_work(before.leaves, pause)
            if at == len(lane):
                yield opens, UNLIMITED
                return
            after = lane[at]
            if opens < after.start:
                pause = self._changeover(machine, family, after.family)
                yield opens, _before_work(calendar, opens, after.start, pause)
            if after.start >= until:
                return
            if before is None or after.leaves > before.leaves:
                before = after

    def crew_room(self, needs: Sequence[Need], since: int, until: int) -> list[Span]:
        """When all these needs can be met, as far as the bookings go."""
        full = []
        for crew, number in needs:
            lane, load, room = self._crews[crew], 0, self.plan.crews[crew].size - number
            near = lane[bisect_left(lane, (since - self._longest,)) : bisect_left(lane, (until,))]
            changes = [(start, taken) for start, _, taken in near]
            changes += [(end, -taken) for _, end, taken in near]
            last = since
            for time, change in sorted([*changes, (until, 0)]):
                if load > room:
                    full.append((last, time))
                load, last = load + change, time
        return complement(merged(full), since, until)

    def _changeover(self, machine: int, before: int, after: int) -> int:
        if not self.plan.longest_changeover:
            return 0
        return int(self.plan.changeover_matrices.between(machine, before, after))


def _before_work(calendar: Calendar, since: int, end: int, work: int) -> int:
    """The latest time that leaves so much working time up to the end, or else `since`."""
    for start, stop in reversed(calendar.working(since, end)) if work else ():
        if stop - start >= work:
            return stop - work
        work -= stop - start
    return since if work else end
