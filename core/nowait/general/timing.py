"""The gap-filling timing of a priority order, under any rules."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from core.kernel import Ints, lean_kernel
from core.model.schedule import Schedule
from core.nowait import timing as plain
from core.nowait.general.anchors import find_anchors
from core.nowait.general.floor import READY, Floor, Placement, anchored, floor_of
from core.nowait.general.placing import Lanes, earliest_release, empty_lanes, place
from core.nowait.plan import LinePlan
from core.search import Search, Settings

# Above 1,000 jobs, a job looks for a gap only among the last few, or the time would grow as n².
_LOOK_BACK_BUDGET = 1000 * 1000
_PAIRS_PER_CALL = 4000
# Visits that `soonest_first` may try in all, which takes some hundredths of a second.
_DISPATCH_BUDGET = 500_000
_PIN_SEARCH = Settings(iterations=20, threads=1)


def timetable(plan: LinePlan, order: Sequence[int]) -> Schedule:
    """Pinned jobs keep their starts, wherever the order has them."""
    if not plan.has_rules:
        return plain.timetable(plan, order)
    anchors = find_anchors(plan, Search(_PIN_SEARCH))
    floor = floor_of(plan, anchors)
    placement, _ = anchored(floor, anchors)
    jobs = np.array(order, np.int64)
    free = jobs[placement.releases[jobs] < 0]
    fill_gaps(floor, free, placement, _LOOK_BACK_BUDGET // len(jobs), lambda: False)
    return plan.released_at(*placement)


def fill_gaps(
    floor: Floor, order: Ints, placement: Placement, look_back: int, stopped: Callable[[], bool]
) -> bool:
    """Give each job in turn its earliest release among the `look_back` jobs placed last.

    `stopped` is asked every few milliseconds. Returns False if it ended the work early.
    """
    lanes = empty_lanes(floor)
    chunk = 1 + _PAIRS_PER_CALL // max(1, min(look_back, len(order)))
    for first in range(0, len(order), chunk):
        if stopped():
            return False
        _fill(floor, lanes, order[: first + chunk], first, look_back, placement)
    return True


@lean_kernel
def _fill(
    floor: Floor, lanes: Lanes, order: Ints, first: int, look_back: int, placement: Placement
) -> None:
    for position in range(first, len(order)):
        since = 0
        if position > look_back:
            since = plain.FAR
            for earlier in range(position - look_back, position):
                since = min(since, placement.releases[order[earlier]])
        job = order[position]
        placement.releases[job], _ = place(floor, lanes, job, since, placement.machines)


def soonest_first(floor: Floor, order: Ints) -> Ints:
    """The order in which, of the next few jobs, the one that can start soonest always goes next."""
    order, machines = order.copy(), np.zeros(len(floor.visits), np.int64)
    choices = 1 + _DISPATCH_BUDGET // len(floor.visits)
    _dispatch(floor, empty_lanes(floor), order, choices, machines)
    return order


@lean_kernel
def _dispatch(floor: Floor, lanes: Lanes, order: Ints, choices: int, machines: Ints) -> None:
    time = 0
    for position in range(len(order)):
        soonest, chosen = plain.FAR, position
        for other in range(position, min(position + choices, len(order))):
            since = max(time, floor.jobs[order[other], READY])
            if since < soonest:
                release = earliest_release(
                    floor, lanes, order[other], since, machines, np.bool_(True)
                )
                if release < soonest:
                    soonest, chosen = release, other
        for other in range(chosen, position, -1):
            order[other], order[other - 1] = order[other - 1], order[other]
        time, _ = place(floor, lanes, order[position], soonest, machines)


@cache
def warm_up() -> None:
    plain.warm_up()
    timetable(LinePlan(jobs=("job",), machines=("machine",), times=((1,),), ready=(1,)), [0])
