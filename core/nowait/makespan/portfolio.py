"""Improves a line with skips: beam search and annealing race, and the winner gets the most time.

The beam search tends to win with many jobs and machines, and annealing with few.
"""

from collections.abc import Callable
from functools import cached_property

from core.kernel import Ints
from core.nowait.makespan.anneal import Annealer
from core.nowait.makespan.beam import Beam
from core.nowait.makespan.effort import Effort
from core.nowait.makespan.guide import affinity, guide_of, typical_time
from core.nowait.makespan.pairs import Pairs, Tour, arc_costs
from core.nowait.makespan.twins import twins_of

_PRICING_ROUNDS = 20
# Below this, many short annealing cycles from random orders beat anything else.
_FEW_JOBS = 45
# Below this, the beam search wins only short races, and by luck.
_LEAST_JOBS_IN_RACE = 70
_GROWTH = 3

# Works for as long as its effort lasts, and returns the makespan that it reached.
Attempt = Callable[[Effort], int]


def settling_time(jobs: int) -> float:
    """The seconds beyond which one annealing cycle gains less than starting another does."""
    return max(0.001, (jobs / _FEW_JOBS) ** 4)


class Portfolio:
    """Making one already shows a good schedule, as it learns the beam search's prices."""

    def __init__(self, times: Ints, pairs: Pairs, order: Ints, effort: Effort) -> None:
        self._times, self._pairs, self._effort = times, pairs, effort
        self._typical_time = typical_time(times)
        self._start = Tour.timed(pairs, order)
        effort.show_tour(self._start)
        self._beam = Beam(pairs, twins_of(times), guide_of(times, self._start.makespan))
        self._learn_prices(effort.part(effort.left / 3))

    def run(self, resume: bool = False) -> None:
        """With `resume`, the given order is worth polishing."""
        effort, settling = self._effort, settling_time(len(self._times))
        if resume and not effort.over:
            self._annealer.polish(self._start, effort.part(min(settling, effort.left / 8)))
        (winner, loser), seconds = self._race(min(settling / 4, 2e-4 * len(self._times)))
        while not effort.over:
            # Runs keep growing, so that stopping early loses little, and the last takes the rest.
            seconds = effort.left if effort.left < 10 * seconds else _GROWTH * seconds
            if winner == self._anneal:
                seconds = min(seconds, settling)
            winner(effort.part(seconds))
            loser(effort.part(min(seconds / 10, settling)))

    def _race(self, seconds: float) -> tuple[list[Attempt], float]:
        """Both attempts, the better one first, and how long the next run should be."""
        effort, count = self._effort, len(self._times)
        attempts: list[Attempt] = [self._anneal, self._widen]
        while count >= _LEAST_JOBS_IN_RACE and not effort.over:
            attempts.sort(key=lambda attempt: attempt(effort.part(min(seconds, effort.left / 3))))
            seconds *= _GROWTH
            if seconds > min(effort.left / 12, settling_time(count)):
                break
        return attempts, seconds

    @cached_property
    def _annealer(self) -> Annealer:
        scores = affinity(self._beam.guide, arc_costs(self._pairs))
        return Annealer(self._pairs, scores, self._typical_time)

    def _learn_prices(self, effort: Effort) -> None:
        greedy = self._beam.narrow(effort, width=1) or self._start
        self._beam.guide = guide_of(self._times, min(greedy.makespan, self._start.makespan))
        for done in range(_PRICING_ROUNDS):
            if not effort.over:
                self._learn(self._beam.narrow(effort), step=2 / (6 + done))

    def _widen(self, effort: Effort) -> int:
        tour = None if effort.over else self._beam.wide(effort.part(0.8 * effort.left))
        tour = self._learn(tour)
        # The beam's last jobs are leftovers, and gain most from polishing.
        return (tour if effort.over else self._annealer.polish(tour, effort)).makespan

    def _anneal(self, effort: Effort) -> int:
        if len(self._times) < _FEW_JOBS:
            tour = Tour.timed(self._pairs, effort.random.permutation(len(self._times)))
        else:
            tour = self._learn(None if effort.over else self._beam.narrow(effort))
        return (tour if effort.over else self._annealer.cycle(tour, effort)).makespan

    def _learn(self, tour: Tour | None, step: float = 0.05) -> Tour:
        """Move prices by up to `step` typical times. The start stands in for a missing tour."""
        if tour is None:
            return self._start
        self._beam.learn(tour, step * self._typical_time)
        return tour
