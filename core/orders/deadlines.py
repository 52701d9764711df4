"""Searches that set deadlines just out of reach, and squeeze the machines to meet them."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from core.kernel import Floats, Ints
from core.orders.loading import Loading
from core.orders.squeezing import Squeeze, squeeze
from core.search import Candidate, Search
from core.walks import Random, best_of, cooling, kernel_seed, lengthening

_EFFORT_PER_STEP = 1_500_000
_FEW_TASKS = 250


class Squeezer:
    def __init__(self, loading: Loading, random: Random) -> None:
        self._times, self._random = loading.tasks.time.astype(np.float64), random
        plan = loading.plan
        self._site_size = np.array([len(plan.site_machines[site]) for site in plan.sites])
        rows = [np.resize(plan.site_machines[site], len(plan.sites)) for site in plan.sites]
        self._neighbours = np.array(rows, np.int64)

    def step(
        self, sequence: Ints, machines: Ints, deadlines: Floats, penalties: Floats, heat: float
    ) -> None:
        """Change `machines`, for a few milliseconds or until all deadlines are met."""
        terms = self._times[sequence], deadlines[sequence], penalties[sequence]
        state = Squeeze(*terms, machines[sequence], self._neighbours, self._site_size)
        squeeze(state, heat, _EFFORT_PER_STEP, kernel_seed(self._random))
        machines[sequence] = state.machine


def lateness_walk(
    loading: Loading, search: Search, random: Random, thread: int
) -> Iterator[Candidate]:
    """Each machine does best to work by due date, so only the machines are to be chosen."""
    squeezer, sequence = Squeezer(loading, random), np.concatenate(loading.site_tasks())
    typical, penalties = float(loading.tasks.time.mean()), np.ones(len(sequence))
    for steps in lengthening(4, 100):
        _, machines = loading.solution_of(best_of(search).schedule)
        ambition = random.choice([0, 0.25, 1])
        hot = typical * 10 ** random.uniform(-2.5, -0.5)
        for width in cooling(hot, min(hot, max(0.2, typical / 3000)), steps):
            best = best_of(search).value
            aim = best - max(1, int(ambition * (best - search.lower_bound)))
            deadlines = (aim - loading.tails).astype(np.float64)
            squeezer.step(sequence, machines, deadlines, penalties, width**2)
            yield loading.candidate(sequence, machines)


def completion_round(
    loading: Loading, squeezer: Squeezer, start: Candidate, steps: int, random: Random
) -> Iterator[Candidate]:
    """Lower the weighted completion by way of a smooth version, which is made ever sharper.

    An order's deadline lies where its tasks' delays add up to `width`. Squeezing towards it rewards
    every task near the order's end, not only the very last one.
    """
    sequence, machines = loading.solution_of(start.schedule)
    orders, typical = loading.tasks.order, float(loading.tasks.time.mean())
    heat = 10 ** random.uniform(-3.5, -1.5) * float(loading.weights.mean())
    # A wide start shakes the schedule up, from which only a small plan recovers in time.
    widest = 1 if len(sequence) <= _FEW_TASKS else 0.3
    for width in cooling(typical * 10 ** random.uniform(widest - 1.3, widest), typical / 50, steps):
        due = _soft_completions(loading, loading.ends(sequence, machines), width)[orders]
        sequence = np.lexsort((-loading.tasks.time, orders, due))
        penalties = loading.weights[orders] / (2 * width)
        squeezer.step(sequence, machines, due - loading.tails, penalties, heat * width)
        yield loading.candidate(sequence, machines)


def _soft_completions(loading: Loading, ends: Ints, width: float) -> Floats:
    orders, arrivals = loading.tasks.order, ends + loading.tails
    due = loading.completions(ends).astype(np.float64) - width
    for _ in range(4):  # Newton's method
        delays = np.maximum(0, arrivals - due[orders])
        late = np.maximum(1, np.bincount(orders, delays > 0))
        due += (np.bincount(orders, delays) - width) / late
    return due


@cache
def warm_up() -> None:
    one, zero = np.ones(1), np.zeros(1, np.int64)
    squeeze(Squeeze(one, one, one, zero, np.zeros((1, 1), np.int64), zero + 1), 1.0, 0, 0)
