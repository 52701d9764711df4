"""The exact assignment of jobs to positions, counted from each machine's end.

A job in position k adds k times its time to the total. Jobs are added longest first, each along a
shortest augmenting path (the Hungarian method), so the jobs added so far are always placed best.
As every machine stays sorted by time, a path need only try the two positions around a job's sorted
place on each machine. That makes the graph sparse enough for thousands of jobs.

Jobs are numbered longest first. A slot is a position on a machine.
"""

from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from core.kernel import Flags, Ints, inline_kernel, kernel

_FREE = -1
_FAR = 2**62


class Board(NamedTuple):
    times: Ints
    group_of: Ints
    # A group's machines are `choices[first_choice[group] : first_choice[group + 1]]`.
    choices: Ints
    first_choice: Ints
    # By machine. Its position k is the slot `base + k`.
    base: Ints
    count: Ints
    # By job.
    machine: Ints
    slot: Ints
    # By slot. With its price added, no slot is cheaper for a job than the one that it has.
    owner: Ints
    owner_time: Ints
    price: Ints
    distance: Ints
    entrant: Ints


def empty_board(times: Ints, group_of: Ints, members: Flags) -> Board:
    room = np.bincount(group_of, minlength=len(members)) @ members + 2
    slots = int(room.sum())
    return Board(
        times,
        group_of,
        choices=members.nonzero()[1].astype(np.int64),
        first_choice=np.append(0, members.sum(axis=1).cumsum()),
        base=room.cumsum() - room,
        count=np.zeros_like(room),
        machine=np.zeros_like(times),
        slot=np.zeros_like(times),
        owner=np.full(slots, _FREE),
        owner_time=np.zeros(slots, np.int64),
        price=np.zeros(slots, np.int64),
        distance=np.full(slots, _FAR),
        entrant=np.zeros(slots, np.int64),
    )


@kernel
def add_jobs(board: Board, added: int, effort: int) -> int:
    """Add further jobs until about `effort` slots have been tried. Returns how many are in."""
    while added < len(board.times) and effort > 0:
        effort -= _add(board, added)
        added += 1
    return added


@kernel
def completed(board: Board, added: int) -> Ints:
    """Every job's machine, if the jobs not yet added go where the fewest jobs are."""
    machines, count = board.machine.copy(), board.count.copy()
    for job in range(added, len(machines)):
        own = _choices(board, job)
        best = own[0]
        for machine in own:
            if count[machine] < count[best]:
                best = machine
        machines[job] = best
        count[best] += 1
    return machines


@inline_kernel
def _choices(board: Board, job: int) -> Ints:
    group = board.group_of[job]
    return board.choices[board.first_choice[group] : board.first_choice[group + 1]]


@inline_kernel
def _sorted_slot(owner_time: Ints, low: int, high: int, time: int) -> int:
    """The first slot from `low` to `high` whose job is no longer than `time`."""
    while low < high:
        middle = (low + high) >> 1
        if owner_time[middle] > time:
            low = middle + 1
        else:
            high = middle
    return low


@kernel
def _add(board: Board, new: int) -> int:
    """Dijkstra's search from the new job to a free slot. Returns the number of slots tried."""
    owner, price, distance = board.owner, board.price, board.distance
    heap, reached = [(_FAR, _FREE)], [0]
    goal, shortest = _FREE, _FAR
    job, offset, tried = new, 0, 0
    while True:
        time = board.times[job]
        for machine in _choices(board, job):
            base = board.base[machine]
            free = base + board.count[machine] + 1
            if job != new and machine == board.machine[job]:
                before, after = board.slot[job] - 1, board.slot[job] + 1
            else:
                after = _sorted_slot(board.owner_time, base + 1, free, time)
                before = after - 1
            tried += 2
            for slot in (before, after):
                length = offset + time * (slot - base) + price[slot]
                if slot > base and length < min(shortest, distance[slot]):
                    reached.append(slot)
                    distance[slot], board.entrant[slot] = length, job
                    if slot == free:
                        goal, shortest = slot, length
                    else:
                        heappush(heap, (length, slot))
        length, slot = heappop(heap)
        while length < shortest and length > distance[slot]:
            length, slot = heappop(heap)
        if length >= shortest:
            break
        job = owner[slot]
        offset = length - board.times[job] * (slot - board.base[board.machine[job]]) - price[slot]
    for slot in reached:
        price[slot] += max(0, shortest - distance[slot])
        distance[slot] = _FAR
    _shift_along_path(board, new, goal)
    return tried + 4 * len(reached)


@kernel
def _shift_along_path(board: Board, new: int, slot: int) -> None:
    machine = 0
    while machine + 1 < len(board.base) and board.base[machine + 1] < slot:
        machine += 1
    board.count[machine] += 1
    while True:
        job = board.entrant[slot]
        left_slot, left_machine = board.slot[job], board.machine[job]
        board.owner[slot], board.owner_time[slot] = job, board.times[job]
        board.slot[job], board.machine[job] = slot, machine
        if job == new:
            return
        slot, machine = left_slot, left_machine
