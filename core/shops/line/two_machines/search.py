"""Branch and bound, taking turns with the annealing that supplies its best order."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from core.engine import release_order
from core.engine import search as engine
from core.engine.goal import candidate_of
from core.model.plan import Plan
from core.model.routes import Ints
from core.search.annealing import improve
from core.search.search import Search
from core.shops.line.instance import LineInstance
from core.shops.line.two_machines.formulas import bottleneck_order, releases_of, sorted_bound
from core.shops.line.two_machines.relaxation import Relaxation
from core.shops.line.two_machines.tree import Jobs, Tree, explore, jobs_of, tree_of
from core.shops.line.two_machines.tuning import TUNING


def branch_and_bound(plan: Plan, search: Search) -> None:
    prover = _Prover(plan, search)
    if prover.settle_at_once():
        return
    slices = prover.slices()

    def go_on(threads: int, work: float | None) -> None:
        for _ in islice(slices, round(TUNING.slices_per_work * (work or 0))):
            assert search.best is not None
            search.step(search.best)
            if search.finished:
                return

    rounds = engine.rounds_for(engine.first_solutions(plan, search), [release_order.ReleaseOrder])
    improve(search, rounds, go_on if len(plan.jobs) <= TUNING.most_jobs else None, first_slices=2)


class _Prover:
    """Its costs are the weighted gaps alone, in fractions of a tick."""

    def __init__(self, plan: Plan, search: Search) -> None:
        self._plan, self._search, self._line = plan, search, plan.view(LineInstance)
        self._a, self._b = self._line.matrix.T.copy()
        self._weight = plan.deliveries[0].weight
        self._scale = max(1, min(256, 2**48 // (len(plan.jobs) * plan.horizon)))

    def settle_at_once(self) -> bool:
        self._search.raise_bound(self._weight * sorted_bound(self._a, self._b))
        order = bottleneck_order(self._a, self._b)
        if order is not None:
            self._offer(order)
            self._raise_bound(self._best_cost())
        return self._search.proven

    def slices(self) -> Iterator[None]:
        """Yields after each slice of work, and ends once the best order is proven."""
        jobs = jobs_of(self._a * self._scale, self._b * self._scale)
        relaxation = Relaxation(jobs.gaps, jobs.a, jobs.b)
        while not relaxation.converged:
            for _ in range(min(30, 1 + TUNING.arcs_per_slice // len(jobs.a) ** 3)):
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
            depth, lowered = explore(jobs, tree, depth, limit, TUNING.nodes_per_slice)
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
        self._search.offer(candidate_of(self._plan, self._line.released_at(releases)))


def warm_up() -> None:
    engine.warm_up()
    release_order.warm_up()
    jobs = jobs_of(np.array([1, 2], np.int64), np.array([2, 1], np.int64))
    relaxation = Relaxation(jobs.gaps, jobs.a, jobs.b)
    relaxation.improve(9)
    explore(jobs, tree_of(relaxation.prices, relaxation.costs_to_go(relaxation.prices)), 0, 9, 1)
