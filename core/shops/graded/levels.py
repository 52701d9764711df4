"""The paper's method: deal the jobs shortest first into columns, then repair the columns.

A column holds one job for each machine, all equally far from the end. Dummy jobs of time 0 fill the
front. A repair treats the jobs of one grade and above as high, and all others as low.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.search.kernel import kernel, lean_kernel
from core.shops.graded.instance import GradedInstance
from core.shops.graded.tuning import TUNING

_LEFT, _RIGHT = -1, 1
_IMPOSSIBLE = 2**62


class Repair(NamedTuple):
    """`times` and `ranks` have an entry for each job, and a last one for the dummies.

    A column may hold `room[r]` jobs of rank r or less. The last of these limits is the one being
    repaired; the others hold already, and must go on holding.
    """

    grid: Ints
    times: Ints
    ranks: Ints
    room: Ints


def repaired(instance: GradedInstance, stopped: Callable[[], bool]) -> Ints | None:
    """Each job's machine, or None if it was stopped first."""
    sizes = instance.members.sum(axis=1)
    ranks = np.append(instance.group_of, len(sizes))
    if instance.has_grades:
        passes = [(ranks, sizes[: grade + 1]) for grade in range(len(sizes) - 1)]
        seats, machines = (
            ranks,
            np.argsort(-instance.members.sum(axis=0), kind="stable")[: sizes[-1]],
        )
    else:
        passes = [((ranks != own).astype(np.int64), sizes[own : own + 1]) for own in (0, 1)]
        # The jobs that can go anywhere sit between the two classes.
        seats = np.array([0, 2, 1, 1])[ranks]
        machines = np.concatenate([instance.members[own].nonzero()[0] for own in (0, 1)])
    grid, times = _dealt(instance, len(machines)), np.append(instance.durations, 0)
    for pass_ranks, room in passes:
        mended = _repair_all(Repair(grid, times, pass_ranks, room), stopped)
        if mended is None:
            return None
        grid = mended
    machine_of = np.empty_like(times)
    machine_of[np.take_along_axis(grid, np.argsort(seats[grid], kind="stable"), 1)] = machines
    return machine_of[:-1]


def _dealt(instance: GradedInstance, machines: int) -> Ints:
    count = len(instance.plan.jobs)
    grid = np.full((count // machines + 2) * machines, count)
    grid[-count:] = np.argsort(instance.durations, kind="stable")
    return grid.reshape(-1, machines)


def _repair_all(repair: Repair, stopped: Callable[[], bool]) -> Ints | None:
    column, dummy = 0, len(repair.times) - 1
    while True:
        # Step 4: a leftward chain must always be able to end in a column of dummies.
        if (repair.grid[0] != dummy).any():
            column += len(repair.grid)
            repair = repair._replace(
                grid=np.vstack([np.full_like(repair.grid, dummy), repair.grid])
            )
        column = _repair_from(repair, column)
        if column == len(repair.grid):
            return repair.grid
        if repair.grid.size > TUNING.always_finished and stopped():
            return None


@kernel
def _repair_from(repair: Repair, column: int) -> int:
    """Steps 2 to 10, for a few milliseconds. Returns the first column that may need more."""
    grid, work = repair.grid, 0
    highs = np.zeros(len(grid), np.int64)
    for each in range(len(grid)):
        for job in grid[each]:
            highs[each] += repair.ranks[job] < len(repair.room)
    seats = np.empty((len(grid), 2), np.int64)
    while column < len(grid) and work < TUNING.seats_per_slice:
        if highs[column] <= repair.room[-1]:
            column += 1
            continue
        left = _column_with_room(highs, repair.room[-1], column, _LEFT)
        if left < 0:
            break
        right = _column_with_room(highs, repair.room[-1], column, _RIGHT)
        left_cost = _exchange(repair, left, column, seats)
        _undo(grid, left, column, seats)
        chosen = right
        if right == len(grid) or _exchange(repair, right, column, seats) >= left_cost:
            if right < len(grid):
                _undo(grid, right, column, seats)
            _exchange(repair, left, column, seats)
            chosen = left
        highs[chosen] += 1
        highs[column] -= 1
        work += (right - left) * grid.shape[1]
    return column


@lean_kernel
def _column_with_room(highs: Ints, room: int, column: int, direction: int) -> int:
    while 0 <= column < len(highs) and highs[column] >= room:
        column += direction
    return column


@kernel
def _exchange(repair: Repair, roomy: int, crowded: int, seats: Ints) -> int:
    """Pass a high job from column to column towards `roomy`, and a low one back. Returns the cost.

    The job that moves left is the shortest of its kind, and the one that moves right the longest.
    """
    grid, times, ranks = repair.grid, repair.times, repair.ranks
    low_rank = len(repair.room)
    direction = _RIGHT if roomy < crowded else _LEFT
    held = np.empty(low_rank, np.int64)
    cost = 0
    for taker in range(roomy, crowded, direction):
        takes, gives = grid[taker], grid[taker + direction]
        least_rank = _least_rank_with_room(repair, takes, held)
        low = high = 0
        low_cost = high_cost = _IMPOSSIBLE
        for seat in range(len(takes)):
            one, other = takes[seat], gives[seat]
            if ranks[one] >= low_rank and -direction * times[one] < low_cost:
                low, low_cost = seat, -direction * times[one]
            if least_rank <= ranks[other] < low_rank and direction * times[other] < high_cost:
                high, high_cost = seat, direction * times[other]
        takes[low], gives[high] = gives[high], takes[low]
        seats[taker, 0], seats[taker, 1] = low, high
        cost += low_cost + high_cost
    return cost


@lean_kernel
def _least_rank_with_room(repair: Repair, jobs: Ints, held: Ints) -> int:
    """The highest grade that can join the column without breaking a limit repaired earlier."""
    held[:] = 0
    for job in jobs:
        if repair.ranks[job] < len(held):
            held[repair.ranks[job]] += 1
    least = total = 0
    for rank in range(len(held) - 1):
        total += held[rank]
        if total >= repair.room[rank]:
            least = rank + 1
    return least


@lean_kernel
def _undo(grid: Ints, roomy: int, crowded: int, seats: Ints) -> None:
    direction = _RIGHT if roomy < crowded else _LEFT
    for taker in range(crowded - direction, roomy - direction, -direction):
        low, high, giver = seats[taker, 0], seats[taker, 1], taker + direction
        grid[taker, low], grid[giver, high] = grid[giver, high], grid[taker, low]


def warm_up() -> None:
    one = np.ones(1, np.int64)
    _repair_from(Repair(np.zeros((1, 1), np.int64), one, one, one), 0)
