"""`auto` and `exact` for any mix of rules and any objective."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from core.kernel import Ints
from core.nowait.general import timing
from core.nowait.general.anchors import find_anchors
from core.nowait.general.annealer import Annealer, Problem
from core.nowait.general.bounds import makespan_bound
from core.nowait.general.floor import KIND, anchored, floor_of
from core.nowait.general.goal import candidate_of, goal_of
from core.nowait.general.proof import prove
from core.nowait.plan import LinePlan
from core.search import Search, Settings

# `auto` tries a proof up to this many free jobs, for this many of CP-SAT's deterministic seconds.
_MOST_JOBS_FOR_A_TRY = 13
_WORK_FOR_A_TRY = 3.0
# Beyond this, not even `exact` gains from a model.
_MOST_JOBS_IN_MODEL = 60
_GROWTH = 4


def auto(plan: LinePlan, search: Search) -> None:
    run = Run(plan, search)
    run.first_pass()
    if len(run.problem.free) <= _MOST_JOBS_FOR_A_TRY and len(plan.jobs) <= 200:
        run.try_proof(_WORK_FOR_A_TRY)
    run.keep_improving()


def exact(plan: LinePlan, search: Search) -> None:
    run = Run(plan, search)
    run.first_pass()
    if len(run.problem.free) <= _MOST_JOBS_IN_MODEL and len(plan.jobs) <= 200:
        if len(run.problem.free) > _MOST_JOBS_FOR_A_TRY:
            run.keep_improving(until=0.3)
        run.try_proof(None)
    run.keep_improving()


class Run:
    """The stages of a search, each of which does nothing once the search is over."""

    def __init__(self, plan: LinePlan, search: Search) -> None:
        anchors = find_anchors(plan, search)
        floor = floor_of(plan, anchors)
        self.problem = Problem(plan, goal_of(plan), floor, *anchored(floor, anchors))
        self._search = search
        self._least_makespan = makespan_bound(plan) if self.problem.goal.dated else 0
        self._settled = False
        self._annealers: dict[int, Annealer] = {}
        self._steps = max(2, len(self.problem.free) // 2)

    @property
    def over(self) -> bool:
        """A proven value ends the search only once its tie, the makespan, is proven too."""
        search = self._search
        tie = search.best.tiebreak if search.best else 0
        return self._settled or search.stopped or (search.proven and tie <= self._least_makespan)

    def first_pass(self) -> None:
        """Time a few promising orders, and anneal the best one briefly."""
        problem, search = self.problem, self._search
        for order in self._priority_orders():
            if search.best is not None and self.over:
                return
            placement = problem.anchors.copy()
            give_up = (lambda: False) if search.best is None else (lambda: search.stopped)
            if timing.fill_gaps(problem.floor, order, placement, give_up):
                search.offer(candidate_of(problem.plan, problem.goal, *placement))
        if len(problem.free) <= 400:
            self.cycle(0.1)

    def try_proof(self, work: float | None) -> None:
        if not self.over:
            self._settled = prove(self.problem.plan, self.problem.goal, self._search, work)

    def keep_improving(self, until: float = 1.0) -> None:
        """Anneal in ever longer cycles, up to this share of the budget."""
        while len(self.problem.free) > 1 and not self.over and (self._search.fraction or 0) < until:
            self.cycle(until)

    def cycle(self, until: float) -> None:
        best, search = self._search.best, self._search
        if best is None or self.over or len(self.problem.free) < 2:
            return
        releases = best.schedule.releases()

        def work(thread: int) -> None:
            if thread not in self._annealers:
                self._annealers[thread] = Annealer(self.problem, search, thread)
            self._annealers[thread].improve(releases, self._progress(self._steps, until))

        search.in_threads(work)
        self._steps = min(self._steps * _GROWTH, len(self.problem.free) ** 2 // 2)

    def _progress(self, steps: int, until: float) -> Iterator[float]:
        """From 0 to 1 in so many steps, or sooner if the budget would not last.

        A cycle that would leave too little for a longer one is stretched to the end instead.
        """
        began, done, step = self._search.fraction or 0.0, 0.0, 0
        while done < 1 and not self.over:
            yield done
            step += 1
            spent = ((self._search.fraction or 0.0) - began) / max(until - began, 1e-9)
            last = until == 1 and step >= 3 and spent * steps / step > 1 / _GROWTH
            done = max(done, spent if last else max(spent, step / steps))

    def _priority_orders(self) -> Iterator[Ints]:
        problem = self.problem
        plan, goal = problem.plan, problem.goal
        if self._search.start is not None:
            yield problem.order_of(self._search.start.releases())
        ready = plan.earliest_releases
        if goal.dated:
            yield problem.order_of(goal.due - plan.totals)
        if goal.summed:
            yield problem.order_of(plan.totals / goal.weights)
        if plan.changeover_times:
            yield problem.order_of(problem.floor.jobs[:, KIND])
        yield problem.order_of(ready)


@cache
def warm_up() -> None:
    timing.warm_up()
    plan = LinePlan(jobs=("a", "b"), machines=("m",), times=((1,), (1,)), ready=(1, 1))
    Annealer(Run(plan, search := Search(Settings())).problem, search, 0).improve(
        np.arange(2), iter([0.0])
    )
