"""A job is one number, its release time: for each pair, the lags at which the two would collide.

The tables have one more job than the line, the depot. It stands before the first release and
waits for every job to end, so in a tour (depot, jobs, depot) its last release is the makespan.
"""

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple, cast

import numpy as np

from core.engine.arrays import FAR
from core.model.routes import Ints
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.shops.line.timing import Line, free_lag, line_of

# An unsigned index spares numba its test for negative ones, which counts in the hottest loops.
unsigned = cast(Callable[[int], int], np.uint64)


class Pairs(NamedTuple):
    """Indexed by [earlier job, job]. A lag is the time from the earlier release to the job's own.

    `spans[first:]` lists the open intervals of lags that collide, in rising order. The last one is
    from `last_free` to `clear`. No lag below `least` is free. `reach` is a job's greatest `clear`.
    """

    least: Ints
    last_free: Ints
    clear: Ints
    first: Ints
    spans: Ints
    reach: Ints


def pairs_of(times: Ints) -> Pairs:
    line = line_of(times)
    depot, machines = times.shape
    least, last_free, clear, first = np.zeros((4, depot + 1, depot + 1), np.int64)
    row = np.empty((depot * machines + 1, 2), np.int64)
    pairs = Pairs(least, last_free, clear, first, row, np.zeros(depot + 1, np.int64))
    spans, used = [], 0
    for earlier in range(depot):
        count = _tabulate(line, earlier, pairs)
        first[earlier] += used
        spans.append(row[:count].copy())
        used += count
    return pairs._replace(spans=np.concatenate(spans), reach=clear.max(axis=0))


@lean_kernel
def _tabulate(line: Line, earlier: int, pairs: Pairs) -> int:
    """Fill in one row, with its spans from the top of `pairs.spans`. Returns their number."""
    depot, count = len(line.totals), 0
    for job in range(depot + 1):
        pairs.first[earlier, job] = count
        lag = line.totals[earlier] if job == depot else free_lag(line, earlier, job, 0)
        pairs.least[earlier, job] = lag
        low = -1 if lag else _last_free_lag(line, earlier, job, 0)
        while low < FAR:
            lag = lag if low < 0 else free_lag(line, earlier, job, low + 1)
            pairs.spans[count, 0], pairs.spans[count, 1] = low, lag
            pairs.last_free[earlier, job], pairs.clear[earlier, job] = low, lag
            count += 1
            low = FAR if job == depot else _last_free_lag(line, earlier, job, lag)
    return count


@lean_inline_kernel
def _last_free_lag(line: Line, earlier: int, job: int, lag: int) -> int:
    """How far a free lag can grow before the two jobs collide; FAR if they never do."""
    last = FAR
    for machine in range(line.enters.shape[1]):
        ahead = line.enters[earlier, machine] - line.leaves[job, machine]
        last = min(last, ahead if ahead >= lag else FAR)
    return last if last < FAR // 2 else FAR


@lean_inline_kernel
def span_after(pairs: Pairs, earlier: int, job: int, lag: int) -> tuple[int, int]:
    """The first span that ends after a lag below the pair's `clear`."""
    if lag > pairs.last_free[earlier, job]:
        return pairs.last_free[earlier, job], pairs.clear[earlier, job]
    span = pairs.first[earlier, job]
    while pairs.spans[unsigned(span), 1] <= lag:
        span += 1
    return pairs.spans[unsigned(span), 0], pairs.spans[unsigned(span), 1]


@lean_inline_kernel
def next_release(pairs: Pairs, jobs: Ints, releases: Ints, count: int, job: int) -> int:
    """The job's earliest release that follows those of the first `count` jobs."""
    column, last = unsigned(job), count - 1
    time = releases[unsigned(last)] + pairs.least[unsigned(jobs[unsigned(last)]), column]
    reach = pairs.reach[column]
    index = last - 1
    while index >= 0:
        lag = time - releases[unsigned(index)]
        if lag >= reach:
            break
        earlier = unsigned(jobs[unsigned(index)])
        index -= 1
        if lag < pairs.clear[earlier, column]:
            low, high = span_after(pairs, earlier, column, lag)
            if low < lag:
                time += high - lag
                index = last
    return time


@lean_kernel
def time_tour(pairs: Pairs, tour: Ints, releases: Ints) -> None:
    releases[0] = 0
    for position in range(1, len(tour)):
        releases[position] = next_release(pairs, tour, releases, position, tour[position])


class Tour(NamedTuple):
    """The depot, the jobs in order of release, and the depot again, each with its release."""

    jobs: Ints
    releases: Ints

    @classmethod
    def timed(cls, pairs: Pairs, order: Ints) -> "Tour":
        jobs = np.concatenate(([len(order)], order, [len(order)]), dtype=np.int64)
        releases = np.empty_like(jobs)
        time_tour(pairs, jobs, releases)
        return cls(jobs, releases)

    @property
    def makespan(self) -> int:
        return int(self.releases[-1])

    def by_job(self) -> Ints:
        releases = np.empty(len(self.jobs) - 2, np.int64)
        releases[self.jobs[1:-1]] = self.releases[1:-1]
        return releases

    def copy(self) -> "Tour":
        return Tour(self.jobs.copy(), self.releases.copy())


def arc_costs(pairs: Pairs) -> Ints:
    """The least gaps as [job, next job]. A job's arc to itself costs more than any tour."""
    costs = pairs.least.copy()
    np.fill_diagonal(costs, costs.max(axis=1).sum() + 1)
    return costs


class IdenticalJobs(NamedTuple):
    """Jobs with the same times are interchangeable, so a search takes them in one fixed order.

    For each job: its rank among its like, how many they are, and the next one (or -1).
    """

    rank: Ints
    size: Ints
    following: Ints


def identical_jobs_of(times: Ints) -> IdenticalJobs:
    groups = defaultdict(list)
    for job, row in enumerate(times):
        groups[row.tobytes()].append(job)
    identical = IdenticalJobs(*np.zeros((3, len(times)), np.int64))
    for group in groups.values():
        identical.rank[group] = range(len(group))
        identical.size[group] = len(group)
        identical.following[group] = [*group[1:], -1]
    return identical
