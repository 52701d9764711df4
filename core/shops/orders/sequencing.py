"""Anneals the sequence in which tasks go to the first free machine, for weighted completion."""

from typing import NamedTuple

import numpy as np

from core.model.routes import Floats, Ints
from core.search.kernel import kernel, lean_inline_kernel, lean_kernel
from core.search.random_draws import below, near, tolerance


class Workload(NamedTuple):
    # By task.
    times: Floats
    tails: Floats
    order: Ints
    site: Ints
    # By order. Its tasks, longest first, are `members[first_member[o] : first_member[o + 1]]`.
    weights: Floats
    first_member: Ints
    members: Ints
    # By site: where its machines begin in an array of all machines.
    first_machine: Ints


@kernel
def resequence(
    work: Workload,
    sequence: Ints,
    best: Ints,
    order_share: float,
    temperature: float,
    moves: int,
    seed: int,
) -> None:
    """`order_share` of the moves take a whole order elsewhere; the others move single tasks."""
    np.random.seed(seed)
    free, done = np.empty(work.first_machine[-1]), np.empty_like(work.weights)
    trial = np.empty_like(sequence)
    least, cost = _cost(work, best, free, done), _cost(work, sequence, free, done)
    order_size = len(sequence) // len(done) + 1
    for _ in range(moves):
        source = below(len(sequence))
        if np.random.random() < order_share:
            reach = order_size * (2 + below(6)) if below(4) else len(sequence)
            _move_order(work, sequence, trial, source, near(source, reach, len(sequence)))
        else:
            _move_task(sequence, trial, source, near(source, 2 * order_size + 2, len(sequence)))
        changed = _cost(work, trial, free, done)
        if changed <= cost + tolerance(temperature):
            cost = changed
            _copy(trial, sequence)
            if cost < least:
                least = cost
                _copy(trial, best)


@lean_inline_kernel
def _copy(source: Ints, goal: Ints) -> None:
    for place in range(len(source)):
        goal[place] = source[place]


@lean_kernel
def _move_task(sequence: Ints, trial: Ints, source: int, goal: int) -> None:
    _copy(sequence, trial)
    if below(2):
        trial[source] = sequence[goal]
    else:
        direction = 1 if source < goal else -1
        for place in range(source, goal, direction):
            trial[place] = sequence[place + direction]
    trial[goal] = sequence[source]


@lean_kernel
def _move_order(work: Workload, sequence: Ints, trial: Ints, source: int, goal: int) -> None:
    """Put all of one order's tasks just before or behind the run of another's."""
    order, direction = work.order[sequence[source]], 1 if source < goal else -1
    passed = work.order[sequence[goal]]
    while 0 <= goal < len(sequence) and work.order[sequence[goal]] == passed:
        goal += direction
    goal += direction < 0
    filled = 0
    for place in range(len(sequence) + 1):
        if place == goal:
            for member in range(work.first_member[order], work.first_member[order + 1]):
                trial[filled] = work.members[member]
                filled += 1
        if place < len(sequence) and work.order[sequence[place]] != order:
            trial[filled] = sequence[place]
            filled += 1


@lean_kernel
def _cost(work: Workload, sequence: Ints, free: Floats, done: Floats) -> float:
    """Machines are alike, so it is enough to keep each site's free times sorted."""
    free[:], done[:] = 0.0, 0.0
    for task in sequence:
        place, last = work.first_machine[work.site[task]], work.first_machine[work.site[task] + 1]
        end = free[place] + work.times[task]
        while place + 1 < last and free[place + 1] < end:
            free[place] = free[place + 1]
            place += 1
        free[place] = end
        done[work.order[task]] = max(done[work.order[task]], end + work.tails[task])
    cost = 0.0
    for order in range(len(done)):
        cost += work.weights[order] * done[order]
    return cost
