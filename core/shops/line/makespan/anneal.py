"""Simulated annealing over the order of release, at temperatures that it finds for itself."""

import numpy as np

from core.model.routes import Floats, Ints
from core.search.annealing import Cooling, anneal
from core.search.budget import SLICE
from core.search.search import Candidate
from core.shops.line.makespan.budget import LineBudget
from core.shops.line.makespan.moves import SIGHT, Tours, anneal_slice
from core.shops.line.makespan.pairs import Pairs, Tour
from core.shops.line.makespan.tuning import ANNEALING

# Quantiles of the exponential distribution: times the temperature, they are Metropolis's test.
_TOLERANCES = -np.log((np.arange(1024) + 0.5) / 1024)


class Annealer:
    """`affinity[a, b]` is low where b is a promising successor of a, in ticks."""

    def __init__(self, pairs: Pairs, affinity: Floats, typical_time: float) -> None:
        self._pairs, self._affinity, self._typical_time = pairs, affinity, typical_time
        self._hot = typical_time / 5
        self._wanted = self._uphill = 0.0

    def cycle(self, tour: Tour, budget: LineBudget) -> Tour:
        """Melt the tour and cool it over the whole budget. Returns the best tour on the way."""
        return self._run(tour, budget, ANNEALING.full_cycle)

    def polish(self, tour: Tour, budget: LineBudget) -> Tour:
        return self._run(tour, budget, ANNEALING.polish)

    def _run(self, tour: Tour, budget: LineBudget, cooling: Cooling) -> Tour:
        places = np.argsort(tour.jobs[1:]) + 1
        sketch = Tour(*np.zeros((2, 8 * SIGHT), np.int64))
        tours = Tours(tour.copy(), tour.copy(), tour.copy(), sketch, places)
        near = self._near(budget.random)
        work = int(min(SLICE, max(20_000, 1e9 * budget.left / ANNEALING.least_slices)))
        doubt = int(ANNEALING.doubt * self._typical_time / len(tour.jobs))
        shown = tour.makespan

        def sweep(share: float) -> Candidate:
            nonlocal shown
            tolerances, counter = _TOLERANCES * (self._hot * share), budget.seed() << 30
            tried, uphill, _ = anneal_slice(
                self._pairs, near, tours, tolerances, doubt, counter, work
            )
            if share == 1:
                self._calibrate(tried, uphill)
            latest = tours.best if tours.best.makespan < shown else tours.current
            shown = tours.best.makespan
            return budget.candidate_of(latest)

        anneal(budget, cooling, sweep, work)
        return tours.best

    def _calibrate(self, tried: int, uphill: int) -> None:
        self._wanted += tried * ANNEALING.hot_rate * 50 / len(self._affinity)
        self._uphill += uphill
        if self._wanted + self._uphill > 20:
            self._hot *= ((self._wanted + 1) / (self._uphill + 1)) ** 0.15
            self._hot = min(self._hot, 10 * self._typical_time)
            self._wanted = self._uphill = 0.0

    def _near(self, random: np.random.Generator) -> Ints:
        """Noise varies the lists between cycles, and a few strangers keep every arc possible."""
        size = len(self._affinity)
        noisy = self._affinity + random.random((size, size)) * self._typical_time * ANNEALING.noise
        count = max(1, min(ANNEALING.near_jobs, 2 * size // 3))
        best = np.argpartition(noisy, count - 1, axis=1)[:, :count]
        return np.hstack((best, random.integers(size, size=(size, ANNEALING.strangers))))
