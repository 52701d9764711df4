"""Makes room in a schedule for some jobs, and moves the others no more than it must."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, product

import numpy as np

from core.booking.bookings import Booking, Occupancy, booked_schedule, bookings_by_job
from core.booking.earliest import earliest, finish_of
from core.booking.runs import with_facts
from core.model.checker import check
from core.model.plan import Plan
from core.model.routes import UNLIMITED
from core.model.schedule import Schedule

Jobs = Mapping[int, Sequence[Booking]]
Stop = Callable[[], bool]

_MOST_PLACES = 24


def standing_until(plan: Plan, schedule: Schedule, now: int) -> Plan:
    """The plan in which all that the schedule starts before `now` has begun."""
    if now <= plan.now:
        return plan
    bookings = chain.from_iterable(bookings_by_job(plan, schedule).values())
    return replace(with_facts(plan, (each for each in bookings if each.start < now)), now=now)


def inserted(plan: Plan, standing: Jobs, jobs: Iterable[int]) -> Schedule | None:
    """These jobs as early as they fit among the others, which do not move."""
    wanted = set(jobs)
    trial = _Arrangement(plan, {job: own for job, own in standing.items() if job not in wanted})
    return trial.schedule() if trial.place_all(wanted) else None


def squeezed_in(
    plan: Plan, standing: Jobs, jobs: Collection[int], goal: int, stop: Stop
) -> Iterator[Schedule]:
    """Schedules with these jobs at various places in the order of release.

    First come those that meet the `goal`, beginning with the latest place, which disturbs least.
    At first only the jobs in the way are moved, and then all slide back in their order.
    """
    others = {job: own for job, own in standing.items() if job not in jobs}
    fixed = _with_ancestors(plan, plan.pinned_jobs)
    loose = [job for job in others if job not in fixed]
    ahead = _with_ancestors(plan, jobs) - fixed
    # Early places matter most, so the later ones are tried more thinly.
    spread = np.linspace(0, 1, _MOST_PLACES) ** 2 * len(loose)
    places = range(len(loose)) if len(loose) <= _MOST_PLACES else np.unique(spread.astype(int))
    openings: dict[tuple[Booking, ...], Jobs] = {}
    for place in reversed(places):
        if stop():
            return
        moving = {*loose[place:], *ahead}
        first = _Arrangement(plan, {job: own for job, own in others.items() if job not in moving})
        if first.place_all({*jobs, *ahead}):
            openings.setdefault(tuple(each for job in jobs for each in first.jobs[job]), first.jobs)
    ranked = sorted(openings, key=lambda own: max(goal, finish_of(plan, own)))
    for slides, own in product((False, True), ranked):
        rest = {job: others[job] for job in loose if job not in openings[own]}
        trial = _Arrangement(plan, openings[own], stop)
        if trial.take_back(rest, slides) and (schedule := trial.schedule()) is not None:
            yield schedule
        if stop():
            return


def calmed(
    plan: Plan, schedule: Schedule, before: Jobs, keep: Collection[int], stop: Stop
) -> Schedule:
    """A search moves jobs for no reason. All but those to `keep` go back where there is room."""
    jobs: dict[int, Sequence[Booking]] = dict(bookings_by_job(plan, schedule))
    for job in (*before, *reversed(list(before))):
        if job in keep or jobs[job] == before[job] or stop():
            continue
        since, until = before[job][0].start, max(each.leaves for each in before[job])
        near = (
            each
            for other, own in jobs.items()
            for each in (own if other != job else ())
            if each.start < until and each.leaves > since
        )
        if Occupancy(plan, near).has_room_for(before[job]):
            trial = booked_schedule(plan, {**jobs, job: before[job]}.values())
            if not check(plan, trial):
                jobs[job], schedule = before[job], trial
    return schedule


def mended(plan: Plan, schedule: Schedule) -> Schedule | None:
    """The schedule if it keeps the rules, or else the nearest that sliding jobs back can give.

    Jobs that it lacks stay out.
    """
    standing = bookings_by_job(plan, schedule)
    broken = {job for each in check(plan, schedule) for job in each.jobs if job in standing}
    if not broken:
        return schedule
    fixed = _with_ancestors(plan, plan.pinned_jobs) - broken
    trial = _Arrangement(plan, {job: own for job, own in standing.items() if job in fixed})
    order = sorted(standing, key=lambda job: plan.pinned_start(job) is None)
    for job in plan.in_feasible_order(order):
        if job in standing and job not in fixed:
            is_kept = job not in broken and trial.keep(job, standing[job])
            since = standing[job][0].start if plan.pinned_start(job) is None else 0
            if not (is_kept or trial.place(job, since)):
                return None
    return trial.schedule()


def _with_ancestors(plan: Plan, jobs: Collection[int]) -> set[int]:
    return plan.ancestors(jobs).union(jobs)


class _Arrangement:
    """A schedule in the making. Once it is stopped, no job finds a place."""

    def __init__(self, plan: Plan, jobs: Jobs, stop: Stop = lambda: False) -> None:
        self._plan, self.jobs, self._stop = plan, dict(jobs), stop
        self._taken = Occupancy(plan, chain.from_iterable(jobs.values()))

    def schedule(self) -> Schedule | None:
        """None unless the checker passes the jobs that it has."""
        schedule = booked_schedule(self._plan, self.jobs.values())
        faults = check(self._plan, schedule)
        is_sound = all(each.rule == "missing" and each.jobs[0] not in self.jobs for each in faults)
        return schedule if is_sound else None

    def place_all(self, jobs: Collection[int]) -> bool:
        """The longest goes first, since the last to finish is what counts."""
        routes = self._plan.routes
        work = np.bincount(routes.job_of_step, routes.least(routes.time))
        order = sorted(jobs, key=lambda job: (self._plan.pinned_start(job) is None, -work[job]))
        return all(self.place(job) for job in self._plan.in_feasible_order(order) if job in jobs)

    def take_back(self, jobs: Jobs, slides: bool) -> bool:
        """Unless they slide, those whose places are taken wait until the others have theirs."""
        order = [job for job in self._plan.in_feasible_order(jobs) if job in jobs]
        if slides:
            return all(
                self.keep(job, jobs[job]) or self.place(job, jobs[job][0].start) for job in order
            )
        displaced = [job for job in order if not self.keep(job, jobs[job])]
        return all(self.keep(job, jobs[job]) or self.place(job) for job in displaced)

    def keep(self, job: int, bookings: Sequence[Booking]) -> bool:
        is_free = self._ready(job) <= bookings[0].start and self._taken.has_room_for(bookings)
        if is_free:
            self._book(job, bookings)
        return is_free

    def place(self, job: int, since: int = 0) -> bool:
        since = max(since, self._ready(job))
        bookings = (
            earliest(self._taken, job, since) if since < UNLIMITED and not self._stop() else None
        )
        if bookings is not None and _lacks_own_changeover(self._plan, bookings):
            bookings = self._placed_by_engine(job, since)
        if bookings is not None:
            self._book(job, bookings)
        return bookings is not None

    def _book(self, job: int, bookings: Sequence[Booking]) -> None:
        self.jobs[job] = bookings
        self._taken.book(bookings)

    def _ready(self, job: int) -> int:
        earlier = self._plan.after[job] if self._plan.after else ()
        if self._plan.is_released(job):
            return 0
        if any(other not in self.jobs for other in earlier):
            return UNLIMITED
        return max((each.end for other in earlier for each in self.jobs[other]), default=0)

    def _placed_by_engine(self, job: int, since: int) -> list[Booking] | None:
        # It brings numba, which the window does not wait for at its start.
        from core.replan.mover import Mover

        mover = Mover(self._plan, booked_schedule(self._plan, self.jobs.values()), job)
        release = mover.later(max(since, self._plan.pinned_start(job) or 0))
        return None if release is None else bookings_by_job(self._plan, mover.moved(release))[job]


def _lacks_own_changeover(plan: Plan, bookings: Sequence[Booking]) -> bool:
    if not plan.longest_changeover or len({each.machine for each in bookings}) == len(bookings):
        return False
    own = Occupancy(plan)
    for each in bookings:
        if not own.has_room_for([each]):
            return True
        own.take_machine(each)
    return False
