"""Annealing of a priority order of a few jobs that never wait and have no choice of machines.

Such a job is one number, its release, and two of them collide at a few intervals of lags. Each job
in turn takes its earliest gap. That can hold a job back for later ones, as no release order does.
"""

from itertools import product
from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PLACED, records
from core.engine.portfolio import Improver, try_out
from core.engine.timetable import Problem
from core.model.routes import Ints
from core.search.annealing import Cooling, anneal
from core.search.budget import Budget
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.search.random_draws import below, tolerance
from core.search.search import Candidate


class Tuning(NamedTuple):
    pairs_per_slice: int = 300_000
    # In typical times of a step.
    hot: float = 1.4
    cold: float = 0.7
    # A job looks for a gap only from the earliest release of the last few on.
    look_back: int = 5


TUNING = Tuning()


class _Lags(NamedTuple):
    """From `first[placed, job]` on, `spans` has the open intervals in which the two collide."""

    first: Ints
    spans: Ints
    lengths: Ints


class _Orders(NamedTuple):
    """Each has a row of jobs and one of their releases. `cursors` is scratch."""

    current: Ints
    trial: Ints
    best: Ints
    cursors: Ints


@lean_inline_kernel
def _time_trial(lags: _Lags, orders: _Orders, kept: int, limit: float) -> tuple[int, int]:
    """The makespan, or some value above the limit, and the work done."""
    jobs, releases, cursors, makespan, work = orders.trial[0], orders.trial[1], orders.cursors, 0, 0
    for place in range(len(jobs)):
        if place >= kept:
            time = FAR if place > TUNING.look_back else 0
            for earlier in range(place):
                cursors[earlier] = lags.first[jobs[earlier], jobs[place]]
                time = min(time, releases[earlier] if place - earlier <= TUNING.look_back else FAR)
            cleared, earlier = 0, place - 1
            while cleared < place:
                lag, span = time - releases[earlier], cursors[earlier]
                while lags.spans[span, 1] <= lag:
                    span += 1
                cursors[earlier], cleared, work = span, cleared + 1, work + 1
                if lags.spans[span, 0] < lag:
                    time, cleared = releases[earlier] + lags.spans[span, 1], 1
                earlier = (earlier or place) - 1
            releases[place] = time
        makespan = max(makespan, releases[place] + lags.lengths[jobs[place]])
        if makespan > limit:
            break
    return makespan, work


@lean_inline_kernel
def _copy(source: Ints, target: Ints) -> None:
    for place in range(source.shape[1]):
        target[0, place], target[1, place] = source[0, place], source[1, place]


@lean_kernel
def _reorder(
    lags: _Lags, orders: _Orders, makespan: int, record: int, temperature: float, seed: int
) -> tuple[int, int]:
    """Swap two jobs, or two adjoining blocks. Returns the makespans of `current` and `best`."""
    np.random.seed(seed)
    old, new, work = orders.current[0], orders.trial[0], 0
    while work < TUNING.pairs_per_slice:
        _copy(orders.current, orders.trial)
        one, other, kind = below(len(old)), below(len(old)), below(8)
        first, size = min(one, other), abs(one - other) + 1
        if kind < 2:
            new[one], new[other] = old[other], old[one]
        else:
            turn = below(size) if kind < 5 else 1 if one < other else size - 1
            for at in range(size):
                new[first + at] = old[first + (at + turn) % size]
        limit = makespan + tolerance(temperature)
        found, spent = _time_trial(lags, orders, first * (makespan < FAR), limit)
        work += spent + len(old)
        if found <= limit:
            makespan = found
            _copy(orders.trial, orders.current)
        if found <= limit and found < record:
            record = found
            _copy(orders.trial, orders.best)
    return makespan, record


class RigidOrder(Improver):
    def __init__(self, problem: Problem) -> None:
        self._problem, routes = problem, problem.plan.routes
        ends = routes.time.cumsum()
        ends -= (ends - routes.time)[routes.first_step[routes.job_of_step]]
        times = {"start": ends - routes.time, "end": ends, "leaves": ends}
        self._placed = records(PLACED, len(ends), option=np.arange(len(ends)), **times)
        self._lags = self._tabulate(ends - routes.time, ends)
        self.longest_round = len(problem.jobs) ** 2 // 3

    def improve(self, start: Candidate, budget: Budget) -> None:
        """From a random order: a good one is soon melted anyway."""
        count, makespan, record = len(self._problem.jobs), FAR, FAR
        current, trial, best = np.zeros((3, 2, count), np.int64)
        orders = _Orders(current, trial, best, np.zeros(count, np.int64))
        orders.current[0] = budget.random.permutation(count)

        def sweep(temperature: float) -> Candidate:
            nonlocal makespan, record
            makespan, found = _reorder(
                self._lags, orders, makespan, record, temperature, budget.seed()
            )
            (jobs, releases), record = orders.best if found < record else orders.current, found
            return self._problem.candidate(self._placed, releases[np.argsort(jobs)])

        typical = self._problem.plan.routes.time.mean()
        anneal(budget, Cooling.of(TUNING.hot * typical, TUNING.cold * typical), sweep)

    def _tabulate(self, starts: Ints, ends: Ints) -> _Lags:
        routes = self._problem.plan.routes
        steps = np.split(np.arange(len(ends)), routes.first_step[1:-1])
        first, spans = [], list[list[int]]()
        for placed, own in product(steps, repeat=2):
            first.append(len(spans))
            one, other = np.nonzero(routes.machine[placed, None] == routes.machine[own])
            one, other = placed[one], own[other]
            collisions = np.column_stack((starts[one] - ends[other], ends[one] - starts[other]))
            for low, high in [*sorted(collisions.tolist()), (FAR, 2 * FAR)]:
                if len(spans) > first[-1] and low < spans[-1][1]:
                    spans[-1][1] = max(spans[-1][1], high)
                else:
                    spans.append([low, high])
        lengths = ends[routes.first_step[1:] - 1]
        return _Lags(np.reshape(first, (len(steps), -1)), np.array(spans), lengths)


def warm_up() -> None:
    try_out(RigidOrder)
