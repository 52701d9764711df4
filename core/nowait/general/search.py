"""`auto` and `exact` for any mix of rules and any objective."""

from collections.abc import Callable, Iterator
from functools import cache

from core import cpsat
from core.kernel import Ints
from core.nowait.general import timing
from core.nowait.general.anchors import find_anchors
from core.nowait.general.annealer import Annealer, Style
from core.nowait.general.bounds import makespan_bound
from core.nowait.general.floor import KIND
from core.nowait.general.goal import candidate_of
from core.nowait.general.problem import Problem
from core.nowait.general.proof import prove
from core.nowait.plan import LinePlan
from core.search import Candidate, Search, Settings

# Numbers of free jobs: proven at once, worth a try in `auto`, and worth a model at all.
_EASY, _WORTH_A_TRY, _WORTH_A_MODEL = 6, 13, 60
_MOST_JOBS_IN_MODEL = 300
# CP-SAT's deterministic seconds for a try, and the share of the budget at which it ends anyway.
_TRY_WORK, _TRY_SHARE = 5.0, 0.7
# Longer orders are annealed in windows too, and only so once a table of all pairs is too dear.
_MOST_JOBS_AT_ONCE, _MOST_PAIRED_VISITS = 400, 10**7
_FIRST_PAIRS = _MOST_JOBS_AT_ONCE**2
# Up to this many jobs, there is time for many short cycles, some of them very hot.
_FEW_JOBS = 60
_GROWTH = 4


def auto(plan: LinePlan, search: Search) -> None:
    run = Run(plan, search)
    run.first_pass()
    if len(run.problem.free) <= _WORTH_A_TRY:
        run.try_proof(_TRY_WORK, _TRY_SHARE)
    elif len(run.problem.free) <= _WORTH_A_MODEL and run.problem.goal.dated:
        # Due dates confine the model, so CP-SAT finds schedules there that annealing misses.
        run.keep_improving(until=0.35)
        run.try_proof(_TRY_WORK, _TRY_SHARE)
    run.keep_improving()


def exact(plan: LinePlan, search: Search) -> None:
    run = Run(plan, search)
    run.first_pass()
    if len(run.problem.free) > _WORTH_A_TRY:
        run.keep_improving(until=0.3)
    if len(run.problem.free) <= _WORTH_A_MODEL:
        run.try_proof()
    run.keep_improving()


class Run:
    """The stages of a search, each of which does nothing once the search is over."""

    def __init__(self, plan: LinePlan, search: Search) -> None:
        self.problem = Problem(plan, find_anchors(plan, search))
        self._search, self._count = search, len(self.problem.free)
        self._least_makespan = makespan_bound(plan) if self.problem.goal.dated else 0
        self._settled = False
        self._annealers: dict[int, Annealer] = {}
        self._styles = _styles(self.problem)
        self._cycles, self._steps = 0, max(2, self._count // 2)

    @property
    def over(self) -> bool:
        """A proven value ends the search only once its tie, the makespan, is proven too."""
        search = self._search
        tie = search.best.tiebreak if search.best else 0
        return self._settled or search.stopped or (search.proven and tie <= self._least_makespan)

    def first_pass(self) -> None:
        """Time a few promising orders, and anneal the best one briefly."""
        search = self._search
        look_back = 1 + _FIRST_PAIRS // max(1, self._count)
        timed = [
            (candidate.value, index, order)
            for index, order in enumerate(self._priority_orders())
            if (candidate := self._fill(order, look_back, lambda: bool(search.best) and self.over))
        ]
        if self._count <= _MOST_JOBS_AT_ONCE:
            self.cycle(until=0.1)
            return
        # With this many jobs to choose from, filling more gaps gains faster than annealing does.
        while timed and look_back < self._count and not self._reached(0.1):
            look_back *= _GROWTH
            self._fill(min(timed)[2], look_back, self._count_step)

    def try_proof(self, work: float | None = None, until: float = 1.0) -> None:
        problem, search = self.problem, self._search
        if self._count > _EASY:
            self.cycle(until=0.4)
        if not self.over and len(problem.plan.jobs) <= _MOST_JOBS_IN_MODEL:
            self._settled = prove(problem.plan, search, lambda: self._reached(until), work)

    def keep_improving(self, until: float = 1.0) -> None:
        """Anneal in ever longer cycles, up to this share of the budget."""
        while self._count > 1 and not self._reached(until):
            self.cycle(until)

    def cycle(self, until: float) -> None:
        """Each thread anneals once from the best schedule, in a style of its own."""
        best, search = self._search.best, self._search
        if best is None or self._count < 2 or self._reached(until):
            return
        releases = best.schedule.releases()

        def work(thread: int) -> None:
            if thread not in self._annealers:
                self._annealers[thread] = Annealer(self.problem, search, thread)
            style = self._styles[(self._cycles + thread) % len(self._styles)]
            self._annealers[thread].improve(releases, style, self._progress(until))

        search.in_threads(work)
        self._cycles += 1
        self._steps = min(self._steps * _GROWTH, max(2, self._count**2 // 4))

    def _fill(self, order: Ints, look_back: int, stopped: Callable[[], bool]) -> Candidate | None:
        problem, placement = self.problem, self.problem.anchors.copy()
        if not timing.fill_gaps(problem.floor, order, placement, look_back, stopped):
            return None
        candidate = candidate_of(problem.plan, problem.goal, *placement)
        self._search.offer(candidate)
        return candidate

    def _count_step(self) -> bool:
        if self._search.best is not None:
            self._search.step(self._search.best)
        return self._reached(0.6)

    def _reached(self, share: float) -> bool:
        return self.over or (self._search.fraction or 0) >= share

    def _progress(self, until: float) -> Iterator[float]:
        """From 0 to 1 in this cycle's steps, or sooner if the budget would not last.

        A cycle that would leave too little for another one is stretched to the end instead.
        """
        began, done, step = self._search.fraction or 0.0, 0.0, 0
        while done < 1 and not self.over:
            yield done
            step += 1
            spent = ((self._search.fraction or 0.0) - began) / max(until - began, 1e-9)
            last = until == 1 and spent * self._steps / step > 1 / 2
            done = max(done, spent if last else max(spent, step / self._steps))

    def _priority_orders(self) -> Iterator[Ints]:
        problem = self.problem
        plan, goal = problem.plan, problem.goal
        if self._search.start is not None:
            yield problem.order_of(self._search.start.releases())
        if goal.dated:
            yield problem.order_of(goal.due - plan.totals)
        if goal.summed:
            yield problem.order_of(plan.totals / goal.weights)
        if plan.changeover_times:
            yield problem.order_of(problem.floor.jobs[:, KIND])
        by_arrival = problem.order_of(plan.earliest_releases)
        yield by_arrival
        if not self.over:
            yield timing.soonest_first(problem.floor, by_arrival)


def _styles(problem: Problem) -> list[Style]:
    """No one style suits all plans, so cycles and threads take turns."""
    goal, count = problem.goal, len(problem.free)
    # Without obstacles, a sum feels every gap, and weighing the gaps again would only distort it.
    gap_weight = 0.02 if goal.summed and not goal.dated and not problem.has_obstacles else 0.1
    paired_visits = count * len(problem.floor.visits)
    if count > _MOST_JOBS_AT_ONCE:
        if paired_visits > _MOST_PAIRED_VISITS:
            return [Style(4, gap_weight, 150), Style(4, gap_weight, 60)]
        return [Style(2, gap_weight), Style(4, gap_weight, 100)]
    if count <= _FEW_JOBS:
        return [
            Style(climbs, gap_weight / less) for climbs, less in ((8, 1), (20, 5), (3, 1), (60, 2))
        ]
    if problem.plan.week:
        # Days are best packed one after another: a change to one upsets all that follow.
        wide, narrow = (100, 70) if goal.dated else (50, 30)
        return [Style(8, gap_weight, wide), Style(3, gap_weight), Style(8, gap_weight, narrow)]
    return [Style(8, gap_weight), Style(15, gap_weight / 3), Style(3, gap_weight)]


@cache
def warm_up() -> None:
    wait_for_cpsat = cpsat.prepare()
    timing.warm_up()
    plan = LinePlan(jobs=("a", "b"), machines=("m",), times=((1,), (1,)), ready=(1, 1))
    problem = Problem(plan, [])
    timing.soonest_first(problem.floor, problem.free)
    annealer = Annealer(problem, Search(Settings()), 0)
    annealer.improve(plan.earliest_releases, Style(1, 1.0), [0.0])
    wait_for_cpsat()
