"""A job's earliest finish among operations that stand still.

The engine's placing takes the first way that fits, which with a choice of machines need not end
soonest. An answer needs the proof, so this carries every possible time from step to step, as spans.
It disregards only the changeovers between the job's own steps.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core.booking.bookings import Booking, Occupancy
from core.model.calendar import Span, intersection, merged
from core.model.plan import Plan, WorkingTime
from core.model.routes import UNLIMITED, Option

_WIDENING = 4


class _Opening(NamedTuple):
    """The step can start from `first` to `last`, and then works for `length`.

    It holds the machine for `least_stay` to `most_stay`, and must be off it by `leave_by`.
    """

    first: int
    last: int
    length: int
    least_stay: int
    most_stay: int
    leave_by: int
    option: int

    @property
    def leaving(self) -> Span:
        return self.first + self.least_stay, min(self.leave_by, self.last + self.most_stay) + 1


def finish_of(plan: Plan, bookings: Sequence[Booking]) -> int:
    return max(each.end + plan.transport(each.machine) for each in bookings)


def earliest(taken: Occupancy, job: int, since: int = 0) -> list[Booking] | None:
    """The job's operations at the times that finish it soonest; None if it fits nowhere.

    It keeps its pin and what has begun. All else starts no sooner than `since`.
    """
    plan, found = taken.plan, []
    steps = plan.routes.steps_of(job)
    for chain in [steps] if plan.routes.in_order else [range(at, at + 1) for at in steps]:
        if (placed := earliest_steps(taken, chain, since)) is None:
            return None
        found += placed
    return sorted(found)


def earliest_steps(
    taken: Occupancy, steps: range, since: int = 0, arrival: int | None = None
) -> list[Booking] | None:
    """Likewise for some consecutive steps of a job, which left the one before at `arrival`."""
    plan = taken.plan
    job = int(plan.routes.job_of_step[steps.start])
    since = max(since, plan.now, plan.ready_time(job), plan.pinned_start(job) or 0, arrival or 0)
    ways = [plan.routes.option(plan.routes.first_option[step]) for step in steps]
    reach = 2 * sum(way.time + way.min_wait for way in ways)
    while (placed := _Walk(taken, job, since, since + reach).through(steps, arrival)) is None:
        if since + reach > max(since, taken.last) + 2 * plan.horizon:
            return None
        reach *= _WIDENING
    return placed[::-1]


class _Walk:
    """All the ways in which some steps can be done between two times."""

    def __init__(self, taken: Occupancy, job: int, since: int, until: int) -> None:
        self._taken, self._plan, self._job = taken, taken.plan, job
        self._since, self._until = since, until

    def through(self, steps: range, arrival: int | None) -> list[Booking] | None:
        reached: list[list[_Opening]] = []
        arrived = None if arrival is None else [(arrival, arrival + 1)]
        for step in steps:
            leaving = merged(each.leaving for each in reached[-1]) if reached else arrived
            options = self._plan.usable_options(step)
            reached.append([each for at in options for each in self._open(step, at, leaving)])
            if not reached[-1]:
                return None
        last = min(reached[-1], key=self._delivered)
        if self._delivered(last) > self._until and steps[-1] not in self._plan.facts:
            return None
        found = [self._booking(last, last.first, last.first + last.least_stay)]
        for openings in reversed(reached[:-1]):
            found.append(self._leading_to(found[-1], openings))
        return found

    def _delivered(self, opening: _Opening) -> int:
        machine = int(self._plan.routes.machine[opening.option])
        return opening.first + opening.length + self._plan.transport(machine)

    def _leading_to(self, following: Booking, openings: list[_Opening]) -> Booking:
        way = self._plan.routes.option(following.option)
        least, most = following.start - way.max_wait, following.start - way.min_wait
        fitting = [each for each in openings if each.leaving[0] <= most and each.leaving[1] > least]
        # A step that has begun need not have kept its waits.
        opening = min(fitting or openings, key=lambda each: each.leaving[0])
        leaves = min(max(least, opening.leaving[0]), opening.leaving[1] - 1)
        return self._booking(opening, max(opening.first, leaves - opening.most_stay), leaves)

    def _booking(self, opening: _Opening, start: int, leaves: int) -> Booking:
        return Booking.of(self._plan, opening.option, start, start + opening.length, leaves)

    def _open(self, step: int, option: int, leaving: list[Span] | None) -> Iterator[_Opening]:
        plan, way = self._plan, self._plan.routes.option(option)
        family = int(plan.routes.family[option])
        if (fact := plan.facts.get(step)) is not None:
            length, held = fact.end - fact.start, (fact.leaves or fact.end) - fact.start
            most = held if fact.leaves else max(held, way.max_stay)
            gaps = self._taken.gaps(way.machine, family, fact.start, fact.start + 1)
            closes = next((until for since, until in gaps if since <= fact.start < until), 0)
            if fact.is_frozen or len(fact.machines) == 1 or closes >= fact.start + held:
                leave_by = max(closes, fact.start + held)
                yield _Opening(fact.start, fact.start, length, held, most, leave_by, option)
            return
        starts = self._starts(way, leaving)
        if not starts:
            return
        since, time = starts[0][0], plan.working_time(way.machine, way.needs)
        if time.to_start:
            starts = intersection(starts, time.to_start.working(since, self._until))
        for opens, closes in self._taken.gaps(way.machine, family, since, self._until):
            opens, ends_by = max(opens, since), min(closes, self._until)
            if ends_by - opens < way.time:
                continue
            for room in self._taken.crew_room(way.needs, opens, ends_by):
                for first, last, length in _timings(time, way, *room):
                    stay = max(length, way.max_stay)
                    for begin, end in intersection([(first, last + 1)], starts):
                        yield _Opening(begin, end - 1, length, length, stay, closes, option)

    def _starts(self, way: Option, leaving: list[Span] | None) -> list[Span]:
        """As far as the job itself goes, given when it can leave the step before."""
        plan, starts = self._plan, [(0, UNLIMITED)]
        pin = None if plan.is_released(self._job) else plan.pinned_start(self._job)
        if leaving is not None:
            starts = merged((first + way.min_wait, end + way.max_wait) for first, end in leaving)
        elif pin is not None and plan.routes.in_order:
            starts = [(pin, pin + 1)]
        return intersection([(self._since, self._until)], starts)


def _timings(
    time: WorkingTime, way: Option, since: int, until: int
) -> Iterator[tuple[int, int, int]]:
    """Ranges of starts whose work lies within this time: the first, the last and the length."""
    periods = time.to_work.working(since, until)
    for at, (start, stop) in enumerate(periods):
        if stop - start >= way.time:
            yield start, stop - way.time, way.time
        # Later starts pause. `between` is the work done in the whole periods that they span.
        between = 0
        for resumes, stops in periods[at + 1 :] if time.pauses else ():
            left = way.time - between
            if left <= 1:
                break
            first = max(start, stop - left + 1)
            last = min(stop - 1, stop - left + stops - resumes)
            length = resumes + left - stop
            if first <= last and not 0 < way.max_stay < length:
                yield first, last, length
            between += stops - resumes
