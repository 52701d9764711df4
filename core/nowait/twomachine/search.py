"""Branch and bound, taking turns with the annealing that supplies its best order."""

from collections.abc import Iterator
from functools import cache
from itertools import islice

import numpy as np

from core.kernel import Ints
from core.nowait.general import search as general
from core.nowait.general.goal import candidate_of, goal_of
from core.nowait.plan import LinePlan
from core.nowait.twomachine.formulas import bottleneck_order, releases_of, sorted_bound
from core.nowait.twomachine.relaxation import Relaxation
from core.nowait.twomachine.tree import Jobs, Tree, explore, jobs_of, tree_of
from core.search import Search

# The relaxation's time and memory grow as the cube of this.
_MOST_JOBS = 200
# Each of these takes a few milliseconds.
_NODES_PER_STEP = 5000
_ARCS_PER_STEP = 2_000_000
_FIRST_TURN = 500


def branch_and_bound(plan: LinePlan, search: Search) -> None:
    prover = _Prover(plan, search)
    if prover.settle_at_once():
        return
    run = general.Run(plan, search)
    run.first_pass()
    if len(plan.jobs) <= _MOST_JOBS:
        steps, turn = prover.steps(), _FIRST_TURN
        while not search.finished:
            for _ in islice(steps, turn):
                assert search.best is not None
                search.step(search.best)
                if search.finished:
                    return
            run.cycle(until=min(1, (search.fraction or 0) + 0.1))
            turn *= 4
    run.keep_improving()


class _Prover:
    """Its costs are the weighted gaps alone, in fractions of a tick."""

    def __init__(self, plan: LinePlan, search: Search) -> None:
        self._plan, self._search, self._goal = plan, search, goal_of(plan)
        self._a, self._b = plan.matrix.T.copy()
        self._weight = int(self._goal.weights[0])
        self._scale = max(1, min(256, 2**48 // (len(plan.jobs) * plan.horizon)))

    def settle_at_once(self) -> bool:
        self._search.raise_bound(self._weight * sorted_bound(self._a, self._b))
        order = bottleneck_order(self._a, self._b)
        if order is not None:
            self._offer(order)
            self._raise_bound(self._best_cost())
        return self._search.proven

    def steps(self) -> Iterator[None]:
        """Yields after each small piece of work, and ends once the best order is proven."""
        jobs = jobs_of(self._a * self._scale, self._b * self._scale)
        relaxation = Relaxation(jobs.gaps, jobs.a, jobs.b)
        while not relaxation.converged:
            for _ in range(min(30, 1 + _ARCS_PER_STEP // len(jobs.a) ** 3)):
                order = relaxation.improve(self._best_cost())
                if order is not None:
                    self._offer(order)
            self._raise_bound(relaxation.bound)
            yield
        # The optimum lies close to the bound, so a tight limit finds it far sooner than the best
        # known order would. Each limit that proves too tight is a better bound.
        costs_to_go, reach = relaxation.costs_to_go(relaxation.prices), 8 * self._scale
        while not self._search.proven:
            yield from self._explore(
                jobs, tree_of(relaxation.prices, costs_to_go), relaxation.bound + reach
            )
            reach += reach // 2

    def _explore(self, jobs: Jobs, tree: Tree, limit: int) -> Iterator[None]:
        depth = 0
        while depth >= 0:
            limit = min(limit, self._best_cost() - self._scale)
            depth, lowered = explore(jobs, tree, depth, limit, _NODES_PER_STEP)
            if lowered < limit:
                self._offer(tree.best)
            if depth < 0:
                self._raise_bound(lowered + 1)
            yield

    def _best_cost(self) -> int:
        assert self._search.best is not None
        return (self._search.best.value // self._weight - int(self._b.sum())) * self._scale

    def _raise_bound(self, cost: int) -> None:
        self._search.raise_bound((-(-cost // self._scale) + int(self._b.sum())) * self._weight)

    def _offer(self, order: Ints) -> None:
        releases = releases_of(self._a, self._b, order)
        self._search.offer(candidate_of(self._plan, self._goal, releases))


@cache
def warm_up() -> None:
    general.warm_up()
    jobs = jobs_of(np.array([1, 2], np.int64), np.array([2, 1], np.int64))
    relaxation = Relaxation(jobs.gaps, jobs.a, jobs.b)
    relaxation.improve(9)
    explore(jobs, tree_of(relaxation.prices, relaxation.costs_to_go(relaxation.prices)), 0, 9, 1)
