"""The gap-filling timing of a priority order (thesis §3.3)."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.search.kernel import kernel, lean_inline_kernel
from core.shops.line.instance import LineInstance, numbered_line

# Above this many pairs times machines, a table of all pairs would cost more than it saves.
_MOST_IN_GAP_TABLE = 1000 * 1000 * 25
# Timing an order takes quadratic time, so a large one is done in parts that can be stopped between.
PAIRS_AT_ONCE = 250_000


class Line(NamedTuple):
    """When each job enters and leaves each machine, counted from its release.

    A skipped machine is entered at FAR and left at -FAR, so it can never overlap anything.
    """

    enters: Ints
    leaves: Ints
    totals: Ints


def line_of(times: Ints) -> Line:
    ends = times.cumsum(axis=1)
    used = times > 0
    return Line(np.where(used, ends - times, FAR), np.where(used, ends, -FAR), ends[:, -1].copy())


@lean_inline_kernel
def clear_of(line: Line, placed: int, job: int, lag: int) -> int:
    """`lag` if the job can be released that long after the placed one, else a larger one to try."""
    cleared = lag
    for machine in range(line.enters.shape[1]):
        behind = line.leaves[placed, machine] - line.enters[job, machine]
        ahead = line.enters[placed, machine] - line.leaves[job, machine]
        cleared = max(cleared, behind if ahead < lag else lag)
    return cleared


@lean_inline_kernel
def free_lag(line: Line, first: int, second: int, least: int) -> int:
    """The shortest possible time, from `least` on, between the two jobs' releases."""
    lag, cleared = -1, least
    while cleared != lag:
        lag = cleared
        cleared = clear_of(line, first, second, lag)
    return lag


@kernel
def least_gaps(line: Line) -> Ints:
    count = len(line.totals)
    gaps = np.empty((count, count), np.int64)
    for first in range(count):
        for second in range(count):
            gaps[first, second] = free_lag(line, first, second, 0)
    return gaps


def gap_table(line: Line) -> Ints:
    """What `fill_gaps` prunes with: the least gaps or, for a large line, an empty table."""
    if len(line.totals) ** 2 * max(25, line.enters.shape[1]) > _MOST_IN_GAP_TABLE:
        return np.empty((0, 0), np.int64)
    return least_gaps(line)


@lean_inline_kernel
def _known_gap(line: Line, gaps: Ints, first: int, second: int) -> int:
    if len(gaps):
        return gaps[first, second]
    return max(0, line.leaves[first, 0] - line.enters[second, 0])


@lean_inline_kernel
def _earliest_within(
    line: Line, queue: Ints, releases: Ints, slot: int, job: int, time: int, latest: int, reach: int
) -> int:
    """The first free release from `time` on, or some time after `latest` if there is none."""
    while time <= latest:
        tried = time
        index = slot - 1
        while time == tried and index >= 0 and releases[queue[index]] + reach > time:
            release = releases[queue[index]]
            time = release + clear_of(line, queue[index], job, time - release)
            index -= 1
        index = slot
        while (
            time == tried
            and index < len(queue)
            and releases[queue[index]] < time + line.totals[job]
        ):
            release = releases[queue[index]]
            time = release + clear_of(line, queue[index], job, time - release)
            index += 1
        if time == tried:
            break
    return time


@kernel
def fill_gaps(line: Line, gaps: Ints, order: Ints, kept: int, releases: Ints) -> int:
    """Give each job in turn its earliest release, and return the makespan.

    The first `kept` jobs keep the releases that they have. A job is tried in each slot between two
    consecutive releases, and most slots are ruled out by the least gaps to those two neighbours.
    """
    queue = np.empty(len(order), np.int64)
    reach = makespan = 0
    for placed, job in enumerate(order):
        slot = 0
        if placed < kept:
            slot = placed
            while slot > 0 and releases[queue[slot - 1]] > releases[job]:
                slot -= 1
        else:
            time = 0
            for slot in range(placed + 1):
                latest = FAR
                if slot > 0:
                    before = queue[slot - 1]
                    time = max(time, releases[before] + _known_gap(line, gaps, before, job))
                if slot < placed:
                    latest = releases[queue[slot]] - _known_gap(line, gaps, job, queue[slot])
                if time <= latest:
                    time = _earliest_within(
                        line, queue[:placed], releases, slot, job, time, latest, reach
                    )
                    if time <= latest:
                        break
            releases[job] = time
        for index in range(placed, slot, -1):
            queue[index] = queue[index - 1]
        queue[slot] = job
        reach = max(reach, line.totals[job])
        makespan = max(makespan, releases[job] + line.totals[job])
    return makespan


def timetable(
    plan: Plan, order: Sequence[int], stopped: Callable[[], bool] = lambda: False
) -> Schedule | None:
    instance, jobs = plan.view(LineInstance), np.array(order, np.int64)
    line, releases = line_of(instance.matrix), np.zeros_like(jobs)
    at_once = PAIRS_AT_ONCE // len(jobs)
    gaps = gap_table(line) if len(jobs) <= at_once else np.empty((0, 0), np.int64)
    for done in range(0, len(jobs), at_once):
        if done and stopped():
            return None
        fill_gaps(line, gaps, jobs[: done + at_once], done, releases)
    return instance.released_at(releases)


def warm_up() -> None:
    timetable(numbered_line(np.ones((1, 1), np.int64)), [0], lambda: False)
