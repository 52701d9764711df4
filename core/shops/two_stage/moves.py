"""Simulated annealing on a stretch of a routing.

The longest path through a job is the work up to it on its first machine, plus the work from it
onwards on its second, and the makespan is the longest of these. The search lowers the sum of what
the paths exceed a target by, which shows progress long before the makespan itself moves.
"""

from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.search.kernel import kernel, lean_inline_kernel, lean_kernel
from core.search.random_draws import below, near, tolerance
from core.shops.two_stage.instance import FIRST, JOB, SECOND, Durations
from core.shops.two_stage.routing import stage_ends
from core.shops.two_stage.tuning import TUNING

_NO_PATH = -(2**61)


class Surroundings(NamedTuple):
    """What the rows outside the stretch contribute, by machine.

    `earlier_load` and `later_load` are their work. `later_path` is the longest path on from a
    first-stage machine, and `earlier_path` the longest up to a second-stage machine.
    """

    earlier_load: Ints
    later_path: Ints
    later_load: Ints
    earlier_path: Ints


@kernel
def make_moves(
    durations: Durations,
    routing: Ints,
    best: Ints,
    stretch: tuple[int, int],
    target: int,
    temperature: float,
    moves: int,
    seed: int,
) -> bool:
    """Change the routing within the stretch. True if it met the target and was copied to `best`."""
    np.random.seed(seed)
    around = _surroundings(durations, routing, stretch[0], stretch[1])
    rows = routing[stretch[0] : stretch[1]]
    scratch = np.empty((2, max(len(rows), len(around[0]), len(around[2]))), np.int64)
    excess = _excess(durations, rows, around, target, np.inf, scratch)
    improved = False
    for _ in range(moves):
        if excess == 0:
            improved = True
            for place in range(len(routing)):
                _put(best, place, _row(routing, place))
            target = stage_ends(durations, routing).max() - 1
            excess = _excess(durations, rows, around, target, np.inf, scratch)
        one = below(len(rows))
        other = near(one, TUNING.nearby if below(3) == 0 else len(rows), len(rows))
        old_one, old_other = _row(rows, one), _row(rows, other)
        shifted = _move(durations, rows, one, other)
        allowed = excess + tolerance(temperature)
        changed = _excess(durations, rows, around, target, allowed, scratch)
        if changed <= allowed:
            excess = changed
            continue
        if shifted:
            _shift(rows, other, one)
        _put(rows, other, old_other)
        _put(rows, one, old_one)
    return improved


@lean_inline_kernel
def _row(rows: Ints, place: int) -> tuple[int, int, int]:
    return rows[place, FIRST], rows[place, SECOND], rows[place, JOB]


@lean_inline_kernel
def _put(rows: Ints, place: int, row: tuple[int, int, int]) -> None:
    rows[place, FIRST], rows[place, SECOND], rows[place, JOB] = row


@lean_inline_kernel
def _shift(rows: Ints, source: int, goal: int) -> None:
    moved, direction = _row(rows, source), 1 if source < goal else -1
    for place in range(source, goal, direction):
        _put(rows, place, _row(rows, place + direction))
    _put(rows, goal, moved)


@lean_kernel
def _move(durations: Durations, rows: Ints, one: int, other: int) -> bool:
    """Make a random change to two rows. True if it shifted the one to the other's place."""
    firsts, seconds = durations.first.shape[1], durations.second.shape[1]
    stage = FIRST if below(max(1, firsts + seconds - 2)) < firsts - 1 else SECOND
    kind = below(8)
    if kind < 2:
        rows[one, stage] = below(firsts if stage == FIRST else seconds)
    elif kind < 4:
        rows[one, stage], rows[other, stage] = rows[other, stage], rows[one, stage]
    if kind in (0, 4, 5):
        _shift(rows, one, other)
        return True
    if kind in (2, 6):
        moved = _row(rows, one)
        _put(rows, one, _row(rows, other))
        _put(rows, other, moved)
    elif kind == 7:
        rows[one, JOB], rows[other, JOB] = rows[other, JOB], rows[one, JOB]
    return False


@lean_kernel
def _excess(
    durations: Durations,
    rows: Ints,
    around: Surroundings,
    target: int,
    allowed: float,
    scratch: Ints,
) -> float:
    """The paths' total excess over the target; once that is above `allowed`, any such number."""
    loads, arrivals = scratch[0], scratch[1]
    for machine in range(len(around.earlier_load)):
        loads[machine] = around.earlier_load[machine]
    for place in range(len(rows)):
        machine = rows[place, FIRST]
        loads[machine] += durations.first[rows[place, JOB], machine]
        arrivals[place] = loads[machine]
    excess = 0.0
    for machine in range(len(around.later_path)):
        excess += max(0, loads[machine] + around.later_path[machine] - target)
    for machine in range(len(around.later_load)):
        loads[machine] = around.later_load[machine]
    for place in range(len(rows) - 1, -1, -1):
        machine = rows[place, SECOND]
        loads[machine] += durations.second[rows[place, JOB], machine]
        if arrivals[place] + loads[machine] > target:
            excess += arrivals[place] + loads[machine] - target
            if excess > allowed:
                return excess
    for machine in range(len(around.earlier_path)):
        excess += max(0, around.earlier_path[machine] + loads[machine] - target)
    return excess


@kernel
def _surroundings(durations: Durations, routing: Ints, low: int, high: int) -> Surroundings:
    firsts, seconds = durations.first.shape[1], durations.second.shape[1]
    earlier_load, later_path = np.zeros(firsts, np.int64), np.full(firsts, _NO_PATH)
    later_load, earlier_path = np.zeros(seconds, np.int64), np.full(seconds, _NO_PATH)
    for place in range(low):
        one, two, job = _row(routing, place)
        earlier_load[one] += durations.first[job, one]
        earlier_path[two] = max(earlier_path[two], earlier_load[one]) + durations.second[job, two]
    for place in range(len(routing) - 1, high - 1, -1):
        one, two, job = _row(routing, place)
        later_load[two] += durations.second[job, two]
        later_path[one] = max(later_path[one], later_load[two]) + durations.first[job, one]
    return Surroundings(earlier_load, later_path, later_load, earlier_path)
