"""Decides whether tasks fit on identical machines within a given load.

The search fills one machine after another, as m-IMO does: the longest task left, and then sets of
further tasks in lexicographic order. It can pause, so that its caller keeps control of the time.
"""

from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.search.kernel import kernel, lean_inline_kernel, lean_kernel

PAUSED, FITS, IMPOSSIBLE = range(3)
_UNPLACED = -1


class Filling(NamedTuple):
    """`times` are sorted longest first. After FITS, `machine` holds the answer."""

    times: Ints
    machine: Ints
    loads: Ints
    # The placed tasks, in the order of placing.
    stack: Ints
    # The stack's depth, the machine being filled, the next task to try, and the idle time left.
    cursor: Ints


@kernel
def new_filling(times: Ints, machines: int, limit: int) -> Filling:
    filling = Filling(
        times,
        np.full(len(times), _UNPLACED),
        np.zeros(machines, np.int64),
        np.zeros(len(times), np.int64),
        np.zeros(4, np.int64),
    )
    filling.cursor[3] = machines * limit - times.sum()
    return filling


@lean_kernel
def fill(filling: Filling, limit: int, work: int) -> int:
    """Go on for about `work` looks at a task."""
    times, machine, loads, stack, cursor = filling
    depth, current, first, spare = cursor[0], cursor[1], cursor[2], cursor[3]
    count = len(times)
    if spare < 0 or times[0] > limit:
        return IMPOSSIBLE
    while work > 0:
        if depth == count:
            return FITS
        room = limit - loads[current]
        task = _next_task(times, machine, first, room, room - spare)
        work -= 4 + count - first
        if task < count:
            machine[task], stack[depth] = current, task
            loads[current] += times[task]
            depth, first = depth + 1, task + 1
            continue
        if room <= spare and _is_full(times, machine, current, room):
            current, first, spare = current + 1, 0, spare - room
            work -= count
            continue
        # Take tasks back. A machine's longest task is no choice, so it goes with the one before.
        while True:
            depth -= 1
            if depth <= 0:
                return IMPOSSIBLE
            task = stack[depth]
            if machine[task] < current:
                current -= 1
                spare += limit - loads[current]
            machine[task] = _UNPLACED
            loads[current] -= times[task]
            if loads[current]:
                break
        first = task + 1
        while first < count and times[first] == times[task]:
            first += 1
    cursor[0], cursor[1], cursor[2], cursor[3] = depth, current, first, spare
    return PAUSED


@lean_inline_kernel
def _next_task(times: Ints, machine: Ints, first: int, room: int, needed: int) -> int:
    """The first unplaced task that fits, if it and the later ones can add the needed load."""
    found = len(times)
    for task in range(first, len(times)):
        if machine[task] == _UNPLACED and times[task] <= room:
            found = min(found, task)
            needed -= times[task]
            if needed <= 0:
                return found
    return len(times)


@lean_inline_kernel
def _is_full(times: Ints, machine: Ints, current: int, room: int) -> bool:
    """Whether no unplaced task could be added, or replace a shorter one: that never does harm."""
    shortest_left = 0
    for task in range(len(times)):
        if machine[task] == _UNPLACED:
            shortest_left = times[task]
        elif machine[task] == current and 0 < shortest_left - times[task] <= room:
            return False
    return not 0 < shortest_left <= room
