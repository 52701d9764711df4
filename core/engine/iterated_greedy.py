"""Iterated greedy (Ruiz and Stützle) on one order of the jobs, where all take the same route.

A few jobs are taken out and put back at their best places, all of which are judged in one pass
(Taillard). Jobs either wait freely or block their machines.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PLACED, records
from core.engine.portfolio import Improver, try_out
from core.engine.timetable import Problem
from core.model.routes import Ints
from core.search.annealing import Cooling, anneal
from core.search.budget import Budget
from core.search.kernel import kernel, lean_inline_kernel, lean_kernel
from core.search.random_draws import below, tolerance
from core.search.search import Candidate


class Tuning(NamedTuple):
    cells_per_slice: int = 1_200_000
    removed: int = 4
    # In typical times of a step.
    hot: float = 0.08
    cold: float = 0.02


TUNING = Tuning()


class _Line(NamedTuple):
    """Row p of `heads` is when the first p jobs free each machine, and `tails` the same backwards.

    `cursor` has the length of the order, the tries left in this descent, and three makespans: of
    the order, of the one `kept` before it, and of the `best`.
    """

    times: Ints
    blocks: bool
    order: Ints
    kept: Ints
    best: Ints
    heads: Ints
    tails: Ints
    cursor: Ints


@lean_inline_kernel
def _append(times: Ints, blocks: bool, free: Ints, into: Ints) -> None:
    """When a job leaves each machine, if they are free at these times."""
    time, last = 0, len(times) - 1
    for machine in range(last + 1):
        time = max(time, free[machine]) + times[machine]
        if blocks and machine < last:
            time = max(time, free[machine + 1])
        into[machine] = time


@lean_kernel
def _best_place(line: _Line, job: int, size: int) -> tuple[int, int]:
    """Among the first `size` jobs of the order. Returns the place and the makespan."""
    heads, tails, times, last = line.heads, line.tails, line.times, line.times.shape[1] - 1
    for place in range(size):
        _append(times[line.order[place]], line.blocks, heads[place], heads[place + 1])
        behind = times[line.order[size - 1 - place]]
        _append(behind[::-1], line.blocks, tails[place], tails[place + 1])
    least, chosen, ties, own = FAR, 0, 0, heads[-1]
    for place in range(size + 1):
        _append(times[job], line.blocks, heads[place], own)
        makespan = 0
        for machine in range(last + 1):
            makespan = max(makespan, own[machine] + tails[size - place, last - machine])
        ties = 1 if makespan < least else ties + (makespan == least)
        if makespan <= least and below(ties) == 0:
            least, chosen = makespan, place
    return chosen, least


@lean_inline_kernel
def _shift(order: Ints, source: int, target: int) -> None:
    job, direction = order[source], 1 if target > source else -1
    for place in range(source, target, direction):
        order[place] = order[place + direction]
    order[target] = job


@lean_inline_kernel
def _copy(source: Ints, target: Ints) -> None:
    for place in range(len(source)):
        target[place] = source[place]


@lean_kernel
def _iterate(line: _Line, temperature: float, seed: int, cells: int) -> None:
    np.random.seed(seed)
    order, count = line.order, len(line.order)
    size, tries, makespan, kept, best = line.cursor
    while cells > 0:
        if size == count and tries == 0:
            if makespan <= kept + tolerance(temperature):
                kept = makespan
                _copy(order, line.kept)
            _copy(line.kept, order)
            centre = below(count)
            for _ in range(min(TUNING.removed, count)):
                _shift(order, (centre + below(12)) % size if line.blocks else below(size), size - 1)
                size -= 1
            makespan, tries = FAR, count
        elif size == count:
            _shift(order, below(count), count - 1)
            size, tries = size - 1, tries - 1
        place, found = _best_place(line, order[size], size)
        _shift(order, size, place)
        size, cells = size + 1, cells - 3 * line.times.size - 20
        if size == count:
            tries, makespan = count if found < makespan else tries, found
            if found < best:
                best = found
                _copy(order, line.best)
    for at, number in enumerate((size, tries, makespan, kept, best)):
        line.cursor[at] = number


@kernel
def _leaving_times(times: Ints, blocks: bool, order: Ints) -> Ints:
    leaves, free = np.empty_like(times), np.zeros(times.shape[1], np.int64)
    for job in order:
        _append(times[job], blocks, free, leaves[job])
        free = leaves[job]
    return leaves


class IteratedGreedy(Improver):
    def __init__(self, problem: Problem) -> None:
        self._problem, routes = problem, problem.plan.routes
        self._times = np.array(routes.time.reshape(len(problem.jobs), -1), order="C")
        self._blocks, self._is_fresh = bool(routes.is_tied.any()), True
        self.longest_round = len(self._times) ** 2

    def improve(self, start: Candidate, budget: Budget) -> None:
        (count, machines), times = self._times.shape, self._times
        order = self._problem.release_order(start).copy()
        makespan = int(_leaving_times(times, self._blocks, order).max())
        cursor = np.array([count, count, makespan, makespan, makespan])
        heads, tails = np.zeros((2, count + 2, machines), np.int64)
        line = _Line(times, self._blocks, order, order.copy(), order.copy(), heads, tails, cursor)
        if self._is_fresh:
            # Nawaz, Enscore and Ham: the longest job first, and each to its best place.
            order[:], cursor[0], cursor[2] = np.argsort(-times.sum(axis=1)), 0, FAR
            self._is_fresh = False

        def sweep(temperature: float) -> Candidate:
            record = cursor[-1]
            _iterate(line, temperature, budget.seed(), TUNING.cells_per_slice)
            return self._candidate(line.best if cursor[-1] < record else line.kept)

        anneal(budget, Cooling.of(TUNING.hot * times.mean(), TUNING.cold * times.mean()), sweep)

    def _candidate(self, order: Ints) -> Candidate:
        leaves = _leaving_times(self._times, self._blocks, order)
        starts = leaves - self._times
        if self._blocks:
            starts[:, 1:], starts[order, 0] = leaves[:, :-1], np.append(0, leaves[order[:-1], 0])
        times = {
            "start": starts.ravel(),
            "end": (starts + self._times).ravel(),
            "leaves": leaves.ravel(),
        }
        return self._problem.timed(
            records(PLACED, starts.size, option=np.arange(starts.size), **times)
        )


def warm_up() -> None:
    try_out(IteratedGreedy)
