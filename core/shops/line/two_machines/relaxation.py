"""A Lagrangian bound: the cheapest way to fill the places if a job may be used more than once.

Each job has a price, which is paid back whenever it is used. Subgradient updates move the prices
until the cheapest way uses most jobs just once. The same table then bounds what any prefix costs.
"""

import numpy as np

from core.model.routes import Flags, Ints
from core.search.kernel import kernel
from core.shops.line.two_machines.dominance import exchange_wins
from core.shops.line.two_machines.tuning import TUNING

UNREACHABLE = 2**60
# The columns of the table of costs to go. The runner-up has another successor than the best.
BEST, SUCCESSOR, RUNNER_UP, OTHER_SUCCESSOR = range(4)


class Relaxation:
    """Costs are in the units of `gaps`, which should be fine enough for whole prices."""

    def __init__(self, gaps: Ints, a: Ints, b: Ints) -> None:
        count = len(a)
        self._gaps = gaps
        self._arcs = _undominated_arcs(gaps, a, b)
        self._prices = np.zeros(count)
        self._direction = np.zeros(count)
        self._stride, self._stalled = 1.0, 0
        self.prices = np.zeros(count, np.int64)
        self.bound = -UNREACHABLE

    @property
    def converged(self) -> bool:
        return self._stride < TUNING.smallest_stride

    def costs_to_go(self, prices: Ints) -> Ints:
        """For each number of places filled and each last job: the least that the rest costs."""
        return _costs_to_go(self._gaps, self._arcs, prices)

    def improve(self, target: int) -> Ints | None:
        """One update towards a known cost. Returns the cheapest way if it is a true order."""
        prices = self._prices.round().astype(np.int64)
        table = self.costs_to_go(prices)
        bound = int(table[0, -1, BEST] + prices.sum())
        self._stalled += 1
        if bound > self.bound:
            self.bound, self.prices, self._stalled = bound, prices, 0
        elif self._stalled >= TUNING.patience:
            self._stride, self._stalled = self._stride * 0.6, 0
        way = _cheapest_way(table)
        missing = 1 - np.bincount(way, minlength=len(way))
        if not missing.any():
            self._stride = 0
            return way
        # Keeping part of the last direction damps the zigzag of plain subgradient updates.
        self._direction = 0.7 * self._direction + missing
        length = max(float(self._direction @ self._direction), 1)
        self._prices += self._stride * (target - bound) / length * self._direction
        self._prices.clip(-target, target, out=self._prices)
        return None


@kernel
def _undominated_arcs(gaps: Ints, a: Ints, b: Ints) -> Flags:
    """For each place, the pairs of its job and the next that some optimal order might have."""
    count = len(a)
    arcs = np.zeros((count, count + 1, count), np.bool_)
    # What an exchange saves changes one way with the previous b, so the extremes decide.
    empty, longest = count, int(b.argmax())
    for second in range(count):
        arcs[0, empty, second] = True
        for first in range(count):
            for place in range(1, count):
                behind = count - 1 - place
                beaten = exchange_wins(gaps, b, empty, first, second, behind)
                beaten &= place == 1 or exchange_wins(gaps, b, longest, first, second, behind)
                arcs[place, first, second] = first != second and not beaten
    return arcs


@kernel
def _costs_to_go(gaps: Ints, arcs: Flags, prices: Ints) -> Ints:
    """A job may not come back two places later: that is what the runner-up is kept for."""
    count = len(prices)
    table = np.zeros((count + 1, count + 1, 4), np.int64)
    table[count, :, SUCCESSOR] = -1
    for place in range(count - 1, -1, -1):
        for last in range(count + 1):
            best = runner_up = UNREACHABLE
            successor = other = 0
            for job in range(count):
                if not arcs[place, last, job]:
                    continue
                column = RUNNER_UP if table[place + 1, job, SUCCESSOR] == last else BEST
                cost = (
                    table[place + 1, job, column] + (count - place) * gaps[last, job] - prices[job]
                )
                if cost < best:
                    runner_up, other, best, successor = best, successor, cost, job
                elif cost < runner_up:
                    runner_up, other = cost, job
            table[place, last, BEST], table[place, last, SUCCESSOR] = best, successor
            table[place, last, RUNNER_UP], table[place, last, OTHER_SUCCESSOR] = runner_up, other
    return table


@kernel
def _cheapest_way(table: Ints) -> Ints:
    way = np.empty(len(table) - 1, np.int64)
    before, last = -1, len(way)
    for place in range(len(way)):
        column = OTHER_SUCCESSOR if table[place, last, SUCCESSOR] == before else SUCCESSOR
        way[place] = table[place, last, column]
        before, last = last, way[place]
    return way
