"""Times a priority order under any rules: each job in turn takes the earliest gap that it fits."""

from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import dataclass
from functools import cache

import numpy as np

from core.engine.anchors import find_anchors, placement_of, raise_reasons, schedule_from
from core.engine.arrays import FAR, Records, arrays_of
from core.engine.goal import goal_of
from core.engine.misfits import misfit
from core.engine.segments import Floor, book_segment, earliest_release, empty_floor, segments_of
from core.engine.timelines import timelines_of
from core.model.matching import numbered
from core.model.plan import Plan
from core.model.routes import Flags, Ints, Option, Routes
from core.model.schedule import Schedule
from core.search.kernel import as_int, bare_kernel, unless_hurrying
from core.search.search import Candidate, Search, Settings

# Above 1,000 segments, each looks for a gap only among the last few, or the time would grow as n².
_LOOK_BACK_BUDGET = 1000 * 1000
_PAIRS_PER_CALL = 4000
# Steps that `soonest_first` may try in all, which takes some hundredths of a second.
_DISPATCH_BUDGET = 500_000
_PIN_SEARCH = Settings(iterations=200, threads=1)


@dataclass(frozen=True, eq=False, kw_only=True)
class _Placed(Candidate):
    """It knows the `order` of placing, which decides the machines of jobs released together."""

    problem: "Problem"
    order: Ints | None


class Problem:
    """A plan made ready for placing: its anchors stand, and every segment fits around them.

    Making one raises a NoScheduleError if that cannot be had.
    """

    def __init__(self, plan: Plan, search: Search) -> None:
        self.plan, self.goal, self.arrays = plan, plan.view(goal_of), plan.view(arrays_of)
        self._anchor(*find_anchors(plan, search))
        misfits = self.segments.rows[self.releases_alone(np.zeros(1, np.int64))[0] == FAR]
        if len(misfits):
            raise_reasons(misfit(plan, first, end) for first, end, *_ in misfits.tolist())
            self._anchor(*find_anchors(plan, search, misfits["job"].tolist()))

    def _anchor(self, anchors: Records, is_anchor: Flags, by_runs: bool = False) -> None:
        self.anchors, self.is_anchor = anchors, is_anchor
        self.segments = segments_of(self.plan, self.arrays, anchors, is_anchor, by_runs)
        self.jobs = self.segments.rows["job"]
        self._lines = timelines_of(self.arrays, anchors[is_anchor])
        machines = self.arrays.options["machine"][anchors["option"][is_anchor]]
        self.anchor_jobs = self.plan.routes.job_of_step[is_anchor]
        self.anchor_ends = anchors["end"][is_anchor] + self.arrays.machines["transport"][machines]

    @property
    def has_obstacles(self) -> bool:
        """Whether the rules treat some times unlike others."""
        return bool(self.plan.settled or self.plan.week or self.plan.pinned_jobs)

    def by_runs(self) -> "Problem":
        """The same, with a segment for each run of a job, so that others may pass in between."""
        problem = copy(self)
        problem._anchor(self.anchors, self.is_anchor, by_runs=True)
        return problem

    def empty_floor(self) -> Floor:
        return empty_floor(self.arrays, self.segments, self._lines)

    def releases_alone(self, times: Ints) -> Ints:
        """For each of these rising times, each segment's first release among the anchors alone."""
        releases = times[:, None].repeat(len(self.jobs), axis=1)
        _release_alone(self.empty_floor(), self.anchors.copy(), releases)
        return releases

    def order_by(self, keys: Ints | np.ndarray) -> Ints:
        """The segments by their keys, each behind those that it must follow."""
        order = np.argsort(keys, kind="stable")
        if not len(self.segments.before):
            return order
        places = np.argsort(self.plan.in_feasible_order(self.jobs[order].tolist()))
        return order[np.argsort(places[self.jobs[order]], kind="stable")]

    def order_in(self, schedule: Schedule) -> Ints:
        """The segments as they start in any schedule that has all jobs, or as their jobs do."""
        routes, schedule = self.plan.routes, numbered(self.plan, schedule)
        starts = schedule.releases()[routes.job_of_step]
        steps = routes.first_step[schedule.job] + schedule.step
        known = steps < routes.first_step[schedule.job + 1]
        starts[steps[known]] = schedule.start[known]
        return self.order_by(starts[self.segments.rows["first_step"]])

    def schedule_of(self, candidate: Candidate) -> Schedule:
        return candidate.schedule

    def placement(self, candidate: Candidate) -> Records:
        return placement_of(self.plan, self.schedule_of(candidate))[0]

    def release_order(self, candidate: Candidate) -> Ints:
        match candidate:
            case _Placed(order=np.ndarray() as order) if candidate.problem is self:
                return order
        return self.order_in(self.schedule_of(candidate))

    def candidate(self, placed: Records, releases: Ints, order: Ints | None = None) -> Candidate:
        """`releases` is by segment. The candidate keeps the arrays, so they must not change."""
        plan, arrays, rows = self.plan, self.arrays, self.segments.rows
        lasts = np.append(rows["end_step"] - 1, np.flatnonzero(self.is_anchor))
        ends = placed["end"][lasts]
        ends[: len(rows)] += releases
        transports = arrays.machines["transport"][
            arrays.options["machine"][placed["option"][lasts]]
        ]

        def build() -> Schedule:
            timed, sizes = placed.copy(), rows["end_step"] - rows["first_step"]
            for time in ("start", "end", "leaves"):
                timed[time][~self.is_anchor] += releases.repeat(sizes)
            return schedule_from(plan, timed)

        value = self.goal.value(plan.routes.job_of_step[lasts], ends + transports)
        tiebreak = int(ends.max()) if self.goal.dated else 0
        return _Placed(value, build, tiebreak, problem=self, order=order)

    def timed(self, placed: Records) -> Candidate:
        """From a placement with whole times, not counted from releases."""
        return self.candidate(placed, np.zeros_like(self.jobs))

    def fill_gaps(
        self, order: Ints, look_back: int, stopped: Callable[[], bool], at_once: int = 0
    ) -> Candidate | None:
        """Give each segment in turn its earliest release among the `look_back` placed last.

        `stopped` is asked every few milliseconds, or else after each `at_once` segments. None if it
        ended the work early.
        """
        floor, placed, releases = self.empty_floor(), self.anchors.copy(), np.zeros_like(order)
        if look_back < len(order):
            floor = floor._replace(lines=floor.lines._replace(look_back=2 * look_back))
        chunk = at_once or 1 + _PAIRS_PER_CALL // max(1, min(look_back, len(order)))
        for first in range(0, len(order), chunk):
            if first and stopped():
                return None
            if not _fill(floor, order[: first + chunk], first, look_back, placed, releases):
                return None
        return self.candidate(placed, releases)

    def soonest_first(self, order: Ints) -> Ints:
        """The order in which, of the next few, the segment that can start soonest goes next."""
        order, choices = order.copy(), 1 + _DISPATCH_BUDGET // len(self.arrays.options)
        _dispatch(self.empty_floor(), order, choices, self.anchors.copy())
        return order


def timetable(
    plan: Plan, order: Iterable[int], stopped: Callable[[], bool] = lambda: False
) -> Schedule | None:
    """Pinned jobs keep their starts, wherever the order has them. None if it was stopped."""
    problem = Problem(plan, Search(_PIN_SEARCH, stop=stopped))
    segments = problem.order_by(np.argsort(np.fromiter(order, np.int64))[problem.jobs])
    candidate = problem.fill_gaps(segments, _LOOK_BACK_BUDGET // len(plan.jobs), stopped)
    return None if candidate is None else candidate.schedule


@unless_hurrying
@bare_kernel
def _fill(
    floor: Floor, order: Ints, first: int, look_back: int, placed: Records, releases: Ints
) -> bool:
    for position in range(first, len(order)):
        since, segment = 0, order[position]
        if position > look_back:
            since = FAR
            for earlier in range(position - look_back, position):
                since = min(since, releases[order[earlier]])
        releases[segment] = earliest_release(floor, segment, placed, since, np.bool_(True))
        if releases[segment] == FAR:
            return False
        book_segment(floor, segment, placed, releases[segment])
    return True


@unless_hurrying
@bare_kernel
def _dispatch(floor: Floor, order: Ints, choices: int, placed: Records) -> None:
    rows, time = floor.segments.rows, as_int(0)
    for position in range(len(order)):
        soonest, chosen = FAR, position
        for other in range(position, min(position + choices, len(order))):
            segment, may_start = order[other], max(time, rows[order[other]].ready) < soonest
            for at in range(rows[segment].first_before, rows[segment].end_before):
                may_start &= floor.ends[floor.segments.before[at]] >= 0
            if may_start:
                release = earliest_release(floor, segment, placed, time, np.bool_(True))
                if release < soonest:
                    soonest, chosen = release, other
        if soonest == FAR:
            return
        for other in range(chosen, position, -1):
            order[other], order[other - 1] = order[other - 1], order[other]
        time = earliest_release(floor, order[position], placed, time, np.bool_(True))
        book_segment(floor, order[position], placed, time)


@unless_hurrying
@bare_kernel
def _release_alone(floor: Floor, placed: Records, releases: Ints) -> None:
    # Each failure takes long, and only a few will be named.
    failures_left = 40
    for segment in range(releases.shape[1]):
        release = -1
        for row in range(len(releases) if failures_left else 0):
            if release < releases[row, segment]:
                since = releases[row, segment]
                release = earliest_release(floor, segment, placed, since, np.bool_(True))
            releases[row, segment] = release
        failures_left -= release == FAR


def tiny_plan(pinned: bool = True) -> Plan:
    """For compiling."""
    routes, pins = Routes.of([[[Option(0, 1)]]] * 3), (1, None, None) * pinned
    return Plan(shop="", jobs=("a", "b", "c"), machines=("m",), routes=routes, pins=pins)


@cache
def warm_up() -> None:
    Problem(tiny_plan(), Search(_PIN_SEARCH)).soonest_first(np.arange(2))
    timetable(tiny_plan(), range(3))
