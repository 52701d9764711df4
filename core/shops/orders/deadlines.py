"""Searches that set deadlines just out of reach, and reassign tasks to meet them."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from core.model.routes import Floats, Ints
from core.search.annealing import Cooling, anneal, lengthening
from core.search.budget import Budget
from core.search.search import Candidate
from core.shops.orders.loading import Loading
from core.shops.orders.reassigning import Assignment, reassign
from core.shops.orders.tuning import DEADLINES


class Reassigner:
    def __init__(self, loading: Loading, budget: Budget) -> None:
        self._times, self._budget = loading.tasks.time.astype(np.float64), budget
        instance = loading.instance
        self._site_size = np.array([len(instance.site_machines[site]) for site in instance.sites])
        rows = [
            np.resize(instance.site_machines[site], len(instance.sites)) for site in instance.sites
        ]
        self._neighbours = np.array(rows, np.int64)

    def run_slice(
        self,
        sequence: Ints,
        machines: Ints,
        deadlines: Floats,
        penalties: Floats,
        temperature: float,
    ) -> None:
        """Change `machines`, for a few milliseconds or until all deadlines are met."""
        terms = self._times[sequence], deadlines[sequence], penalties[sequence]
        state = Assignment(*terms, machines[sequence], self._neighbours, self._site_size)
        reassign(state, temperature, DEADLINES.work_per_slice, self._budget.seed())
        machines[sequence] = state.machine


def lateness_rounds(loading: Loading, budget: Budget) -> Iterator[None]:
    """Each machine does best to work by due date, so only the machines are to be chosen."""
    reassigner, sequence = Reassigner(loading, budget), np.concatenate(loading.site_tasks())
    typical, penalties = float(loading.tasks.time.mean()), np.ones(len(sequence))

    def sweep(machines: Ints, ambition: float, width: float) -> Candidate:
        best = budget.best.value
        aim = best - max(1, int(ambition * (best - budget.search.lower_bound)))
        deadlines = (aim - loading.tails).astype(np.float64)
        reassigner.run_slice(sequence, machines, deadlines, penalties, width**2)
        return loading.candidate(sequence, machines)

    for slices in lengthening(budget, 4, 100):
        _, machines = loading.solution_of(budget.best.schedule)
        ambition = budget.random.choice([0, 0.25, 1])
        hot = typical * 10 ** budget.random.uniform(-2.5, -0.5)
        cooling = Cooling.of(hot, min(hot, max(0.2, typical / 3000)))
        anneal(budget.slices(slices), cooling, partial(sweep, machines, ambition))
        yield


def completion_round(
    loading: Loading, reassigner: Reassigner, start: Candidate, budget: Budget
) -> None:
    """Lower the weighted completion by way of a smooth version, which is made ever sharper.

    An order's deadline lies where its tasks' delays add up to `width`. Aiming at it rewards
    every task near the order's end, not only the very last one.
    """
    sequence, machines = loading.solution_of(start.schedule)
    orders, typical = loading.tasks.order, float(loading.tasks.time.mean())
    temperature = 10 ** budget.random.uniform(-3.5, -1.5) * float(loading.weights.mean())
    # A wide start shakes the schedule up, from which only a small plan recovers in time.
    widest = 1 if len(sequence) <= DEADLINES.few_tasks else 0.3

    def sweep(width: float) -> Candidate:
        nonlocal sequence
        due = _soft_completions(loading, loading.ends(sequence, machines), width)[orders]
        sequence = np.lexsort((-loading.tasks.time, orders, due))
        penalties = loading.weights[orders] / (2 * width)
        reassigner.run_slice(
            sequence, machines, due - loading.tails, penalties, temperature * width
        )
        return loading.candidate(sequence, machines)

    hot = typical * 10 ** budget.random.uniform(widest - 1.3, widest)
    anneal(budget, Cooling.of(hot, typical / 50), sweep)


def _soft_completions(loading: Loading, ends: Ints, width: float) -> Floats:
    orders, arrivals = loading.tasks.order, ends + loading.tails
    due = loading.completions(ends).astype(np.float64) - width
    for _ in range(4):  # Newton's method
        delays = np.maximum(0, arrivals - due[orders])
        late = np.maximum(1, np.bincount(orders, delays > 0))
        due += (np.bincount(orders, delays) - width) / late
    return due


def warm_up() -> None:
    one, zero = np.ones(1), np.zeros(1, np.int64)
    reassign(Assignment(one, one, one, zero, np.zeros((1, 1), np.int64), zero + 1), 1.0, 0, 0)
