"""The exact assignment of jobs to positions, counted from each machine's end.

A job in position k adds k times its time to the total. Jobs are added longest first, each along a
shortest augmenting path (the Hungarian method), so the jobs added so far are always placed best.
As every machine stays sorted by time, a path need only try the two positions around a job's sorted
place on each machine. That makes the graph sparse enough for thousands of jobs.

Jobs are numbered longest first. A slot is a position on a machine, and an arc is a job with one of
its allowed machines.
"""

from typing import NamedTuple

import numpy as np

from core.model.routes import Flags, Ints
from core.search.kernel import kernel, lean_inline_kernel, lean_kernel

_FAR = 2**62


class Board(NamedTuple):
    # By job. Its arcs run from `first_arc[job]` to the next job's.
    times: Ints
    first_arc: Ints
    machine: Ints
    slot: Ints
    # By arc: the machine, and the slot where the job's sorted place on it was last found.
    arc_machine: Ints
    arc_slot: Ints
    # By machine. Its position k is the slot `base + k`, and position 0 is never taken.
    base: Ints
    taken: Ints
    # By slot. With its price added, no slot is cheaper for a job than the one that it has.
    owner: Ints
    owner_time: Ints
    price: Ints
    # By slot, during a search: the shortest path to it, its last job, its place in the heap.
    distance: Ints
    entrant: Ints
    heap_place: Ints


def empty_board(times: Ints, allowed: Flags) -> Board:
    room = allowed.sum(axis=0) + 2
    base, slots = room.cumsum() - room, int(room.sum())
    arc_machine = allowed.nonzero()[1].astype(np.int64)
    owner_time = np.zeros(slots, np.int64)
    owner_time[base] = _FAR
    return Board(
        times,
        first_arc=np.append(0, allowed.sum(axis=1).cumsum()),
        machine=np.full_like(times, -1),
        slot=np.zeros_like(times),
        arc_machine=arc_machine,
        arc_slot=np.zeros_like(arc_machine),
        base=base,
        taken=np.zeros_like(base),
        owner=np.zeros(slots, np.int64),
        owner_time=owner_time,
        price=np.zeros(slots, np.int64),
        distance=np.full(slots, _FAR),
        entrant=np.zeros(slots, np.int64),
        heap_place=np.zeros(slots, np.int64),
    )


@kernel
def add_jobs(board: Board, added: int, work: int) -> int:
    """Add further jobs until about `work` arcs have been tried. Returns how many are in."""
    heap, reached = np.empty_like(board.times), np.empty_like(board.times)
    while added < len(board.times) and work > 0:
        for arc in range(board.first_arc[added], board.first_arc[added + 1]):
            machine = board.arc_machine[arc]
            board.arc_slot[arc] = board.base[machine] + board.taken[machine] + 1
        work -= _add(board, added, heap, reached)
        added += 1
    return added


@kernel
def completed(board: Board, added: int) -> Ints:
    """Every job's machine, if the jobs not yet added go where the fewest jobs are."""
    machines, taken = board.machine.copy(), board.taken.copy()
    for job in range(added, len(machines)):
        best = board.arc_machine[board.first_arc[job]]
        for arc in range(board.first_arc[job], board.first_arc[job + 1]):
            if taken[board.arc_machine[arc]] < taken[best]:
                best = board.arc_machine[arc]
        machines[job] = best
        taken[best] += 1
    return machines


@lean_kernel
def _add(board: Board, new: int, heap: Ints, reached: Ints) -> int:
    """Dijkstra's search from the new job to a free slot. Returns the work spent."""
    price, distance, owner_time = board.price, board.distance, board.owner_time
    goal = goal_machine = queued = touched = work = 0
    job, offset, shortest = new, 0, _FAR
    while True:
        time = board.times[job]
        for arc in range(board.first_arc[job], board.first_arc[job + 1]):
            machine = board.arc_machine[arc]
            base = board.base[machine]
            if machine == board.machine[job]:
                before, after = board.slot[job] - 1, board.slot[job] + 1
            else:
                after = board.arc_slot[arc] = _sorted_slot(owner_time, board.arc_slot[arc], time)
                before = after - 1
            for slot in (before, after):
                length = offset + time * (slot - base) + price[slot]
                if length >= min(shortest, distance[slot]) or slot == base:
                    continue
                board.entrant[slot] = job
                if owner_time[slot] == 0:
                    goal, goal_machine, shortest = slot, machine, length
                    continue
                if distance[slot] == _FAR:
                    reached[touched], board.heap_place[slot] = slot, queued
                    touched, queued = touched + 1, queued + 1
                distance[slot] = length
                _sift_up(heap, board.heap_place, distance, slot)
        work += 4 + board.first_arc[job + 1] - board.first_arc[job]
        if queued == 0 or distance[heap[0]] >= shortest:
            break
        slot, queued = heap[0], queued - 1
        _sift_down(heap, board.heap_place, distance, queued)
        job = board.owner[slot]
        position = slot - board.base[board.machine[job]]
        offset = distance[slot] - board.times[job] * position - price[slot]
    for slot in reached[:touched]:
        price[slot] += max(0, shortest - distance[slot])
        distance[slot] = _FAR
    _shift_along_path(board, goal, goal_machine)
    return work


@lean_kernel
def _shift_along_path(board: Board, slot: int, machine: int) -> None:
    """Each job on the path moves into the slot that the next one leaves."""
    board.taken[machine] += 1
    while machine >= 0:
        job = board.entrant[slot]
        board.owner[slot], board.owner_time[slot] = job, board.times[job]
        board.slot[job], slot = slot, board.slot[job]
        board.machine[job], machine = machine, board.machine[job]


@lean_inline_kernel
def _sorted_slot(owner_time: Ints, slot: int, time: int) -> int:
    """The machine's first slot that is free or has a job no longer than `time`."""
    while owner_time[slot] > time:
        slot += 1
    while owner_time[slot - 1] <= time:
        slot -= 1
    return slot


@lean_inline_kernel
def _sift_up(heap: Ints, heap_place: Ints, distance: Ints, slot: int) -> None:
    place = heap_place[slot]
    while place > 0 and distance[heap[(place - 1) >> 1]] > distance[slot]:
        heap[place] = heap[(place - 1) >> 1]
        heap_place[heap[place]] = place
        place = (place - 1) >> 1
    heap[place], heap_place[slot] = slot, place


@lean_inline_kernel
def _sift_down(heap: Ints, heap_place: Ints, distance: Ints, size: int) -> None:
    """Fill the top of the heap with the slot that was its last."""
    slot, place = heap[size], 0
    while 2 * place + 1 < size:
        child = 2 * place + 1
        if child + 1 < size and distance[heap[child + 1]] < distance[heap[child]]:
            child += 1
        if distance[heap[child]] >= distance[slot]:
            break
        heap[place] = heap[child]
        heap_place[heap[place]] = place
        place = child
    heap[place], heap_place[slot] = slot, place
