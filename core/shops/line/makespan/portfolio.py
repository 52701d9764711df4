"""Improves a line with skips: beam search and annealing race, and the winner gets the most time.

The beam search tends to win with many jobs and machines, and annealing with few.
"""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from core.model.routes import Ints
from core.shops.line.makespan.anneal import Annealer
from core.shops.line.makespan.beam import Beam
from core.shops.line.makespan.budget import LineBudget, tiny_line
from core.shops.line.makespan.guide import affinity, guide_of, typical_time
from core.shops.line.makespan.pairs import Pairs, Tour, arc_costs, identical_jobs_of, pairs_of
from core.shops.line.makespan.tuning import RACE

# Works for as long as its budget lasts, and returns the makespan that it reached.
Attempt = Callable[[LineBudget], int]


def settling_time(jobs: int) -> float:
    """The seconds beyond which one annealing cycle gains less than starting another does."""
    return max(0.001, (jobs / RACE.few_jobs) ** 4)


class Portfolio:
    """Making one already shows a good schedule, as it learns the beam search's prices."""

    def __init__(self, times: Ints, pairs: Pairs, order: Ints, budget: LineBudget) -> None:
        self._times, self._pairs, self._budget = times, pairs, budget
        self._typical_time = typical_time(times)
        self._start = Tour.timed(pairs, order)
        budget.show(budget.candidate_of(self._start))
        self._beam = Beam(pairs, identical_jobs_of(times), guide_of(times, self._start.makespan))
        self._learn_prices(budget.part(budget.left / 3))

    def run(self, resume: bool = False) -> None:
        """With `resume`, the given order is worth polishing."""
        budget, settling = self._budget, settling_time(len(self._times))
        if resume and not budget.over:
            self._annealer.polish(self._start, budget.part(min(settling, budget.left / 8)))
        (winner, loser), seconds = self._race(min(settling / 4, 2e-4 * len(self._times)))
        while not budget.over:
            # Runs keep growing, so that stopping early loses little, and the last takes the rest.
            seconds = budget.left if budget.left < 10 * seconds else RACE.growth * seconds
            if winner == self._anneal:
                seconds = min(seconds, settling)
            winner(budget.part(seconds))
            loser(budget.part(min(seconds / 10, settling)))

    def _race(self, seconds: float) -> tuple[list[Attempt], float]:
        """Both attempts, the better one first, and how long the next run should be."""
        budget, count = self._budget, len(self._times)
        attempts: list[Attempt] = [self._anneal, self._widen]
        while count >= RACE.least_jobs and not budget.over:
            attempts.sort(key=lambda attempt: attempt(budget.part(min(seconds, budget.left / 3))))
            seconds *= RACE.growth
            if seconds > min(budget.left / 12, settling_time(count)):
                break
        return attempts, seconds

    @cached_property
    def _annealer(self) -> Annealer:
        scores = affinity(self._beam.guide, arc_costs(self._pairs))
        return Annealer(self._pairs, scores, self._typical_time)

    def _learn_prices(self, budget: LineBudget) -> None:
        greedy = self._beam.narrow(budget, width=1) or self._start
        self._beam.guide = guide_of(self._times, min(greedy.makespan, self._start.makespan))
        for done in range(RACE.pricing_rounds):
            if not budget.over:
                self._learn(self._beam.narrow(budget), stride=2 / (6 + done))

    def _widen(self, budget: LineBudget) -> int:
        tour = None if budget.over else self._beam.wide(budget.part(0.8 * budget.left))
        tour = self._learn(tour)
        # The beam's last jobs are leftovers, and gain most from polishing.
        return (tour if budget.over else self._annealer.polish(tour, budget)).makespan

    def _anneal(self, budget: LineBudget) -> int:
        if len(self._times) < RACE.few_jobs:
            tour = Tour.timed(self._pairs, budget.random.permutation(len(self._times)))
        else:
            tour = self._learn(None if budget.over else self._beam.narrow(budget))
        return (tour if budget.over else self._annealer.cycle(tour, budget)).makespan

    def _learn(self, tour: Tour | None, stride: float = 0.05) -> Tour:
        """Move prices by up to `stride` typical times. The start stands in for a missing tour."""
        if tour is None:
            return self._start
        self._beam.learn(tour, stride * self._typical_time)
        return tour


def warm_up() -> None:
    times, budget_of = tiny_line()
    Portfolio(times, pairs_of(times), np.arange(len(times)), budget_of(0).part(0.004)).run()
