"""The priority order that each tabu search starts from."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.search.kernel import kernel
from core.shops.line.timing import Line, free_lag


class Setup(NamedTuple):
    """`checkpoint` is called often, and raises an exception if the search is to be abandoned."""

    times: Ints
    line: Line
    random: np.random.Generator
    checkpoint: Callable[[], None]


@kernel
def lags_behind(line: Line, first: int) -> Ints:
    """How long after `first` each job is released if it runs behind it on every shared machine."""
    lags = np.zeros(len(line.totals), np.int64)
    for job in range(len(lags)):
        for machine in range(line.enters.shape[1]):
            lags[job] = max(lags[job], line.leaves[first, machine] - line.enters[job, machine])
    return lags


def idle_and_delay(times: Ints, line: Line, first: int) -> tuple[Ints, Ints]:
    """The thesis's D and S for each job behind `first`: first-machine idling, and later finish."""
    lags = lags_behind(line, first)
    return np.maximum(lags - times[first, 0], 0), lags + line.totals - line.totals[first]


def its_start(setup: Setup) -> Ints:
    """§4.2: the shortest first-machine time, then each time the least D + S."""
    first = int(np.lexsort((setup.line.totals, setup.times[:, 0]))[0])
    return _greedy_chain(setup, first, idle_weight=1)


def ts2_start(setup: Setup) -> Ints:
    """§2.1.2: the smallest total, then each time the least completion delay S."""
    return _greedy_chain(setup, int(setup.line.totals.argmin()), idle_weight=0)


def _greedy_chain(setup: Setup, first: int, idle_weight: int) -> Ints:
    times, line, random, checkpoint = setup
    order = [first]
    left = np.delete(np.arange(len(times)), first)
    while len(left):
        checkpoint()
        idle, delay = idle_and_delay(times, line, order[-1])
        costs = (idle_weight * idle + delay)[left]
        ties = np.flatnonzero(costs == costs.min())
        chosen = ties[random.integers(len(ties))]
        order.append(left[chosen])
        left = np.delete(left, chosen)
    return np.array(order, np.int64)


@kernel
def _pair_makespan(line: Line, first: int, second: int) -> int:
    return max(line.totals[first], free_lag(line, first, second, 0) + line.totals[second])


@kernel
def _score_pairs(line: Line, job: int, points: Ints) -> None:
    for other in range(job):
        lead = _pair_makespan(line, other, job) - _pair_makespan(line, job, other)
        if lead:
            points[job if lead > 0 else other] += 1


def bertolissi_start(setup: Setup) -> Ints:
    """Appendix A: a job scores for each pair of which it is the better first."""
    points = np.zeros(len(setup.times), np.int64)
    for job in range(len(points)):
        setup.checkpoint()
        _score_pairs(setup.line, job, points)
    return np.lexsort((setup.line.totals, -points))


def rajendran_start(setup: Setup) -> Ints:
    """Appendix A: back-heavy jobs by rising front load, then the others by falling front load."""
    times, machines = setup.times, setup.times.shape[1]

    def rank(job: int) -> tuple[bool, int, int]:
        row = times[job].tolist()
        centre = Fraction(sum(at * time for at, time in enumerate(row, 1)), sum(row))
        front_load = sum((machines - at) * time for at, time in enumerate(row))
        back_heavy = 2 * centre >= 1 + machines
        return not back_heavy, front_load if back_heavy else -front_load, sum(row)

    return np.array(sorted(range(len(times)), key=rank), np.int64)
