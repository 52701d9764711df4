"""The priority order that each tabu search starts from."""

from fractions import Fraction

import numpy as np

from core.kernel import Ints, kernel
from core.nowait.timing import Line, free_lag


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


def its_start(times: Ints, line: Line, random: np.random.Generator) -> Ints:
    """§4.2: the shortest first-machine time, then each time the least D + S."""
    first = int(np.lexsort((line.totals, times[:, 0]))[0])
    return _greedy_chain(times, line, random, first, idle_weight=1)


def ts2_start(times: Ints, line: Line, random: np.random.Generator) -> Ints:
    """§2.1.2: the smallest total, then each time the least completion delay S."""
    return _greedy_chain(times, line, random, int(line.totals.argmin()), idle_weight=0)


def _greedy_chain(
    times: Ints, line: Line, random: np.random.Generator, first: int, idle_weight: int
) -> Ints:
    order = [first]
    left = np.delete(np.arange(len(times)), first)
    while len(left):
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
def _points(line: Line) -> Ints:
    points = np.zeros(len(line.totals), np.int64)
    for one in range(len(points)):
        for other in range(one):
            lead = _pair_makespan(line, other, one) - _pair_makespan(line, one, other)
            if lead:
                points[one if lead > 0 else other] += 1
    return points


def bertolissi_start(times: Ints, line: Line, random: np.random.Generator) -> Ints:
    """Appendix A: a job scores for each pair of which it is the better first."""
    return np.lexsort((line.totals, -_points(line)))


def rajendran_start(times: Ints, line: Line, random: np.random.Generator) -> Ints:
    """Appendix A: back-heavy jobs by rising front load, then the others by falling front load."""
    machines = times.shape[1]

    def rank(job: int) -> tuple[bool, int, int]:
        row = times[job].tolist()
        centre = Fraction(sum(at * time for at, time in enumerate(row, 1)), sum(row))
        front_load = sum((machines - at) * time for at, time in enumerate(row))
        back_heavy = 2 * centre >= 1 + machines
        return not back_heavy, front_load if back_heavy else -front_load, sum(row)

    return np.array(sorted(range(len(times)), key=rank), np.int64)
