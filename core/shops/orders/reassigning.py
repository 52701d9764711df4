"""Moves tasks between machines so that they meet deadlines, while their sequence stays fixed."""

from typing import NamedTuple

import numpy as np

from core.model.routes import Floats, Ints
from core.search.kernel import kernel, lean_inline_kernel, lean_kernel
from core.search.random_draws import below, near, tolerance
from core.shops.orders.tuning import DEADLINES


class Assignment(NamedTuple):
    """A task that ends after its deadline costs its `penalty` times the square of the delay."""

    # By task, in sequence.
    times: Floats
    deadlines: Floats
    penalties: Floats
    machine: Ints
    # By machine: its site's machines are the first `site_size` in its row of `neighbours`.
    neighbours: Ints
    site_size: Ints


@kernel
def reassign(state: Assignment, temperature: float, work: int, seed: int) -> None:
    """Anneal one pair of machines after another, unless every deadline is met."""
    np.random.seed(seed)
    costs = _costs(state)
    pool, sides = np.empty_like(state.machine), np.empty((2, len(state.machine)), np.int64)
    terms = np.empty((len(pool), 3))
    while work > 0 and costs.max() > 0:
        one = below(len(costs))
        if below(2):
            while costs[one] == 0:
                one = (one + 1) % len(costs)
        other = state.neighbours[one, below(state.site_size[one])]
        work -= 20 + len(costs)
        if other == one:
            continue
        size = 0
        for task in range(len(pool)):
            pool[size] = task
            size += (state.machine[task] == one) | (state.machine[task] == other)
        for place in range(size):
            task = pool[place]
            terms[place, 0], terms[place, 1] = state.times[task], state.deadlines[task]
            terms[place, 2], sides[0, place] = state.penalties[task], state.machine[task] == other
        tries = min(2 * size, DEADLINES.most_tries)
        costs[one], costs[other] = _anneal_pair(terms[:size], sides, tries, temperature)
        for place in range(size):
            state.machine[pool[place]] = other if sides[0, place] else one
        work -= len(pool) // 3 + tries * (size + 30)


@kernel
def _costs(state: Assignment) -> Floats:
    loads, costs = np.zeros(len(state.site_size)), np.zeros(len(state.site_size))
    for task, machine in enumerate(state.machine):
        loads[machine] += state.times[task]
        delay = max(0.0, loads[machine] - state.deadlines[task])
        costs[machine] += state.penalties[task] * delay * delay
    return costs


@lean_kernel
def _anneal_pair(terms: Floats, sides: Ints, tries: int, temperature: float) -> tuple[float, float]:
    """`terms` has each task's time, deadline and penalty; `sides[0]` says which machine has it."""
    current, trial, size = sides[0], sides[1], len(terms)
    one, other = _pair_costs(terms, current)
    for _ in range(tries):
        _vary(current, trial, size)
        new_one, new_other = _pair_costs(terms, trial)
        if new_one + new_other <= one + other + tolerance(temperature):
            one, other = new_one, new_other
            for place in range(size):
                current[place] = trial[place]
    return one, other


@lean_inline_kernel
def _vary(current: Ints, trial: Ints, size: int) -> None:
    """Up to four tasks change sides, and sometimes the machines trade all that comes after."""
    centre = below(size)
    traded_from = near(centre, DEADLINES.nearby, size) if below(3) == 0 else size
    for place in range(size):
        trial[place] = current[place] ^ (place >= traded_from)
    reach = DEADLINES.nearby if below(2) else size
    trial[centre] ^= 1
    side = current[centre]
    for _ in range(below(3) + (below(4) == 0)):
        # Taking tasks from either side in turn keeps the loads alike.
        place = near(centre, reach, size)
        if current[place] == side:
            place = near(centre, reach, size)
        trial[place] ^= 1
        side = current[place]


@lean_inline_kernel
def _pair_costs(terms: Floats, sides: Ints) -> tuple[float, float]:
    load = other_load = cost = other_cost = 0.0
    for place in range(len(terms)):
        # Arithmetic instead of branches, which would be mispredicted half the time.
        there = float(sides[place])
        here = 1.0 - there
        load += here * terms[place, 0]
        other_load += there * terms[place, 0]
        delay = max(0.0, here * load + there * other_load - terms[place, 1])
        price = terms[place, 2] * delay * delay
        cost += here * price
        other_cost += there * price
    return cost, other_cost
