"""A new schedule in the making, which keeps what it can of the one that the floor has."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy

import numpy as np

from core.booking.bookings import Booking, Occupancy, booked_schedule
from core.booking.earliest import earliest_steps
from core.booking.runs import booking_of, runs_of
from core.model.checker import check
from core.model.matching import matched_options
from core.model.plan import Plan
from core.model.routes import UNLIMITED
from core.model.schedule import Schedule

# The rules that a run can break whatever other jobs do.
_OWN_RULES = ("duration", "stay", "wait", "order", "early", "pin", "closed")


class OldSchedule:
    """A schedule as the plan's runs, corrected by the facts. It may lack some, and break rules.

    `runs` are in the order of their old starts, but each behind those that it must follow.
    `whole` has the bookings of those that lack no step, and `sound` of those that also keep the
    rules as long as nothing is in their way.
    """

    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self.plan, routes = plan, plan.routes
        times = matched_options(plan, schedule), schedule.start, schedule.end, schedule.leaves
        steps = {
            int(routes.step_of_option[row[0]]): Booking.of(plan, *row)
            for row in np.array(times).T.tolist()
            if row[0] >= 0
        }
        for step, fact in plan.facts.items():
            old = steps.get(step)
            steps[step] = booking = booking_of(plan, fact, old and old.machine)
            if old is not None and fact.leaves is None:
                steps[step] = booking._replace(leaves=max(fact.end, old.leaves))
        broken = {
            int(routes.first_step[each.jobs[0]]) + each.step
            for each in check(plan, booked_schedule(plan, [[*steps.values()]]))
            if each.rule in _OWN_RULES and each.step is not None
        }
        runs = runs_of(plan)
        self.start = {run: steps[run.start].start for run in runs if run.start in steps}
        self.whole = {run: [*map(steps.__getitem__, run)] for run in runs if steps.keys() >= {*run}}
        self.sound = {run: own for run, own in self.whole.items() if broken.isdisjoint(run)}
        self.of_job: list[list[range]] = [[] for _ in plan.jobs]
        for run in runs:
            self.of_job[self.job(run)].append(run)
        self._ending_with = {run[-1]: run for run in runs}
        self.runs = self.in_order(sorted(runs, key=lambda run: self.start.get(run, UNLIMITED)))

    def job(self, run: range) -> int:
        return int(self.plan.routes.job_of_step[run.start])

    def previous(self, run: range) -> range | None:
        """The same job's run that comes before this one."""
        return self._ending_with[run.start - 1] if self.plan.routes.follows[run.start] else None

    def awaited(self, run: range) -> Iterator[range]:
        """The runs of other jobs that must have ended before this one starts."""
        plan, job = self.plan, self.job(run)
        if plan.after and not plan.is_released(job):
            for other in plan.after[job]:
                yield from self.of_job[other]

    def in_order(self, runs: Iterable[range]) -> list[range]:
        """These runs, each behind all those that it must follow, which are added if need be."""
        order: dict[range, None] = {}
        waiting = list(runs)[::-1]
        while waiting:
            earlier = filter(None, (self.previous(waiting[-1]), *self.awaited(waiting[-1])))
            if missing := [run for run in earlier if run not in order]:
                waiting += reversed(missing)
            else:
                order[waiting.pop()] = None
        return list(order)


class Arrangement:
    """`placed` has the bookings of each run that has its place."""

    def __init__(self, old: OldSchedule) -> None:
        self.old, self.plan = old, old.plan
        self.placed: dict[range, Sequence[Booking]] = {}
        self.taken = Occupancy(old.plan)

    def copy(self) -> "Arrangement":
        twin = copy(self)
        twin.placed = dict(self.placed)
        twin.taken = Occupancy(self.plan, (each for own in self.placed.values() for each in own))
        return twin

    def book(self, run: range, bookings: Sequence[Booking]) -> None:
        self.placed[run] = bookings
        self.taken.book(bookings)

    def keep(self, run: range, since: int = 0) -> bool:
        """Give the run its old place, if that is still free."""
        if run in self.placed:
            return True
        own = self.old.sound.get(run)
        if own is None or (limits := self._limits(run)) is None:
            return False
        ready, arrival = limits
        if run.start not in self.plan.facts:
            way, start = self.plan.routes.option(own[0].option), own[0].start
            if start < max(since, ready):
                return False
            if arrival is not None and not way.min_wait <= start - arrival <= way.max_wait:
                return False
        if is_free := self.taken.has_room_for(own):
            self.book(run, own)
        return is_free

    def keep_all(self, runs: Sequence[range]) -> list[range]:
        """Returns the others. A changeover may fit only once a run in between has been kept."""
        while len(left := [run for run in runs if not self.keep(run)]) < len(runs):
            runs = left
        return left

    def place(self, run: range, since: int = 0) -> bool:
        """Give the run the earliest place that it fits."""
        if run in self.placed:
            return True
        if (limits := self._limits(run)) is None:
            return False
        bookings = earliest_steps(self.taken, run, max(since, limits[0]), limits[1])
        if bookings is not None:
            self.book(run, bookings)
        return bookings is not None

    def schedule(self) -> Schedule:
        return booked_schedule(self.plan, self.placed.values())

    def is_sound(self) -> bool:
        """Whether the checker passes the runs that it has."""
        return all(each.rule == "missing" for each in check(self.plan, self.schedule()))

    def _limits(self, run: range) -> tuple[int, int | None] | None:
        """When the awaited jobs end, and when the job arrives. None while either is not known."""
        if run.start in self.plan.facts:
            return 0, None
        previous, awaited = self.old.previous(run), list(self.old.awaited(run))
        if any(each not in self.placed for each in filter(None, (previous, *awaited))):
            return None
        ready = max((self.placed[each][-1].end for each in awaited), default=0)
        return ready, self.placed[previous][-1].leaves if previous else None
