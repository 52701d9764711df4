"""Evens out the loads of identical machines, two machines or a handful at a time."""

from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.search.kernel import kernel, lean_inline_kernel
from core.search.random_draws import below, tolerance
from core.shops.orders.filling import FITS, fill, new_filling
from core.shops.orders.tuning import LOADS


class Balance(NamedTuple):
    """`times` are sorted longest first. `machine` is where the search stands."""

    times: Ints
    machine: Ints
    best_machine: Ints
    loads: Ints


@kernel
def balance(state: Balance, peak: int, aim: int, temperature: float, work: int, seed: int) -> int:
    """Lower the squared excess of the loads over `aim`. Returns the best solution's new `peak`."""
    np.random.seed(seed)
    loads, pool = state.loads, np.empty_like(state.machine)
    # Splits and refills get the same share of the work.
    refill_credit = 0
    while work > 0 and peak > aim:
        one = _heavy_machine(loads, aim) if below(4) else below(len(loads))
        if refill_credit > 0:
            spent = _refill(state, one, aim if below(2) else peak - 1, pool)
            refill_credit -= spent
        else:
            other = (one + 1 + below(len(loads) - 1)) % len(loads)
            spent = _split(state, one, other, aim, temperature, pool)
            refill_credit += spent
        work -= spent + len(pool) + len(loads)
        if loads.max() < peak:
            peak = loads.max()
            for task in range(len(pool)):
                state.best_machine[task] = state.machine[task]
    return peak


@lean_inline_kernel
def _heavy_machine(loads: Ints, aim: int) -> int:
    machine = below(len(loads))
    for _ in range(len(loads)):
        machine = machine + 1 if machine + 1 < len(loads) else 0
        if loads[machine] > aim:
            break
    return machine


@lean_inline_kernel
def _excess(load: int, other_load: int, aim: int) -> float:
    return float(max(0, load - aim)) ** 2 + float(max(0, other_load - aim)) ** 2


@lean_inline_kernel
def _move(state: Balance, task: int, machine: int) -> None:
    state.loads[state.machine[task]] -= state.times[task]
    state.loads[machine] += state.times[task]
    state.machine[task] = machine


@kernel
def _split(state: Balance, one: int, other: int, aim: int, temperature: float, pool: Ints) -> int:
    """Move to the best other split of some of two machines' tasks. Returns the work spent."""
    times, machine, loads = state.times, state.machine, state.loads
    size = 0
    for task in range(len(times)):
        pool[size] = task
        size += (machine[task] == one) | (machine[task] == other)
    for place in range(min(size, LOADS.most_in_split)):
        drawn = place + below(size - place)
        pool[place], pool[drawn] = pool[drawn], pool[place]
    # With every task in the pool, one stays put: otherwise the machines could merely trade names.
    size = max(0, min(size - 1, LOADS.most_in_split))
    # What `one` gains if the tasks in a bit set change sides.
    gains = np.zeros(1 << size, np.int64)
    for place in range(size):
        task, known = pool[place], 1 << place
        gain = -times[task] if machine[task] == one else times[task]
        for subset in range(known):
            gains[known + subset] = gains[subset] + gain
    load, other_load = loads[one], loads[other]
    least, chosen = _excess(load, other_load, aim) + tolerance(temperature), 0
    for subset in range(1, len(gains)):
        excess = _excess(load + gains[subset], other_load - gains[subset], aim)
        if excess <= least:
            least, chosen = excess, subset
    for place in range(size):
        if chosen >> place & 1:
            _move(state, pool[place], one + other - machine[pool[place]])
    return 2 * len(gains) + 100


@kernel
def _refill(state: Balance, heavy: int, limit: int, pool: Ints) -> int:
    """Fill a few machines afresh so that none is above the limit. Returns the work spent."""
    times, machine, loads = state.times, state.machine, state.loads
    seat, group = np.full(len(loads), -1), np.empty_like(loads)
    seat[heavy], group[0] = 0, heavy
    size, wanted, spare = 1, 3 + below(10), limit - loads[heavy]
    for _ in range(4 * len(loads)):
        other = below(len(loads))
        room = limit - loads[other]
        # Past the wanted size, machines join only to bring the room that is still lacking.
        if seat[other] < 0 and (room >= 0 if size < wanted else spare < 0 < room):
            seat[other], group[size] = size, other
            size, spare = size + 1, spare + room
    count = 0
    for task in range(len(times)):
        pool[count] = task
        count += seat[machine[task]] >= 0
    if spare < 0 or not 0 < count <= LOADS.most_in_refill:
        return LOADS.work_per_refill // 10
    pooled = np.empty(count, np.int64)
    for place in range(count):
        pooled[place] = times[pool[place]]
    filling = new_filling(pooled, size, limit)
    if fill(filling, limit, LOADS.work_per_refill) == FITS:
        for place in range(count):
            _move(state, pool[place], group[filling.machine[place]])
    return LOADS.work_per_refill
