"""A line without skips is a travelling salesman's tour. Evolves ever larger populations."""

import numpy as np

from core.model.routes import Ints
from core.shops.line.makespan.assignment import Assignment, assign
from core.shops.line.makespan.budget import LineBudget, tiny_line
from core.shops.line.makespan.crossover import Graph, Population, breed, join_loops, random_tour
from core.shops.line.makespan.pairs import Pairs, Tour, arc_costs, pairs_of
from core.shops.line.makespan.tuning import EVOLUTION


def tour_of(pairs: Pairs, successors: Ints) -> Tour:
    following, order = successors.tolist(), [len(successors) - 1]
    for _ in range(len(following) - 1):
        order.append(following[order[-1]])
    return Tour.timed(pairs, np.array(order[1:], np.int64))


class Evolution:
    def __init__(self, pairs: Pairs, assignment: Assignment, budget: LineBudget) -> None:
        self._pairs, self._bound = pairs, assignment.bound
        reduced = assignment.reduced(arc_costs(pairs))
        # Noise below one tick spreads the lists over successors that tie.
        noisy = reduced + budget.random.random(reduced.shape)
        near = np.argsort(noisy, axis=1)[:, : min(EVOLUTION.near_jobs, len(reduced) - 1)].astype(
            np.int64
        )
        self._graph = Graph(reduced, np.ascontiguousarray(near))
        self._size = EVOLUTION.first_size
        patched = assignment.successors.copy()
        join_loops(self._graph, patched, np.empty((4, len(patched)), np.int64))
        self._show(patched, budget)

    def run(self, budget: LineBudget) -> None:
        """The last population is as large as the time left allows."""
        while not budget.over:
            began = budget.meter.now
            self._evolve(self._size, budget)
            affordable = (max(budget.left, 0) / max(budget.meter.now - began, 1e-6)) ** 0.8 * 0.85
            growth = EVOLUTION.growth if affordable > 2 * EVOLUTION.growth else affordable
            self._size = int(
                np.clip(self._size * growth, EVOLUTION.first_size, EVOLUTION.largest_size)
            )

    def _evolve(self, size: int, budget: LineBudget) -> None:
        population = self._populate(size, budget)
        stale, shown = 0, np.inf
        while population is not None and stale < EVOLUTION.stale_generations:
            ring, done = budget.random.permutation(size), 0
            stale += 1
            while done < size:
                if budget.over:
                    return
                done, replaced, work = breed(self._graph, population, ring, done, budget.seed())
                stale = 0 if replaced > size // 50 else stale
                best = population.lengths.argmin()
                if population.lengths[best] < shown:
                    shown, stale = population.lengths[best], 0
                    self._show(population.tours[best], budget)
                budget.worked(work)

    def _populate(self, size: int, budget: LineBudget) -> Population | None:
        nodes = len(self._graph.costs)
        shares = np.arange(1, size + 2) / size
        population = Population(
            np.empty((size, nodes), np.int64),
            np.empty(size, np.int64),
            np.zeros((nodes, nodes), np.int64),
            np.append(0, -shares * np.log(shares)),
        )
        for index, tour in enumerate(population.tours):
            if budget.over:
                return None
            population.lengths[index] = random_tour(self._graph, tour, budget.seed())
            population.counts[np.arange(nodes), tour] += 1
            budget.worked(600 * nodes)
        return population

    def _show(self, successors: Ints, budget: LineBudget) -> None:
        tour = tour_of(self._pairs, successors)
        budget.show(budget.candidate_of(tour))


def warm_up() -> None:
    times, budget_of = tiny_line(least_time=1)
    pairs, budget = pairs_of(times), budget_of(0).part(0.001)
    assignment = assign(arc_costs(pairs), budget)
    assert assignment is not None
    Evolution(pairs, assignment, budget).run(budget)
