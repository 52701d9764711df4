"""Simulated annealing on the release order, by exchanging blocks of jobs.

A move is judged three times, each dearer and truer than the last: by the gaps of the new pairs of
neighbours, by re-timing a few jobs behind each cut, and by exact timing. Its price is the change in
the objective plus the change in the gaps. The gaps matter where the objective is blind: time saved
before a night's break, or among jobs that are not late, is room for a later move.
"""

import math
from typing import NamedTuple

from core.kernel import Floats, Ints
from core.nowait.general.lean import lean_inline_kernel, lean_kernel
from core.nowait.general.chain import Chain, Move, Sequence, accept, block_of, try_move
from core.nowait.general.floor import READY, TOTAL, Floor
from core.nowait.general.goal import Goal
from core.nowait.general.placing import Lanes
from core.nowait.timing import FAR

_SHORT_BLOCK = 3
# Work is counted in visits timed. This many moves can be guessed in the time of one visit.
_WORK_PER_GUESS = 1


class Window(NamedTuple):
    """The positions that are being improved, and what is known about their jobs.

    `gaps` is indexed through `rows`. Real gaps exceed it by about `allowance`. `anchor_value` and
    `anchor_end` are the objective and the makespan of the anchors alone. `tail` is what one tick of
    delay costs the jobs behind the window.
    """

    first: int
    end: int
    gaps: Ints
    rows: Ints
    slopes: Floats
    allowed: Ints
    margin: int
    allowance: int
    longest_gap: int
    anchor_value: int
    anchor_end: int
    unit_weight: float
    tail: float


class Heat(NamedTuple):
    """`urgency` weighs the objective against the gaps."""

    temperature: float
    urgency: float
    gap_weight: float
    span_weight: float


@lean_inline_kernel
def _next_random(state: int) -> int:
    return state * 6364136223846793005 + 1442695040888963407


@lean_inline_kernel
def _below(bits: int, limit: int) -> int:
    """A number under the limit, from the lowest 16 bits."""
    return (bits & 0xFFFF) * limit >> 16


@lean_inline_kernel
def _draw_move(state: int, first: int, end: int) -> Move:
    """Mostly short blocks that travel any distance. It may reach past `end`, and is then void."""
    size = end - first
    sizes, place = state >> 16, _next_random(state) >> 16
    kind = sizes >> 32 & 7
    reach = size if sizes >> 35 & 1 else min(size, 12)
    short, far = (
        1 + (_below(sizes, 4) * _below(sizes >> 36 << 4, 5) >> 2),
        _below(sizes >> 16, reach),
    )
    if kind < 2:
        left, middle, right = short, 0, 1 + far
    elif kind < 4:
        left, middle, right = 1 + far, 0, short
    elif kind < 5:
        left, middle, right = 1 + far, 0, 1 + _below(place >> 16, min(size, 12))
    else:
        left, middle, right = short, far, short if kind < 7 else 1 + _below(place >> 16, 3)
    cut = first + _below(place, max(1, size + 1 - left - middle - right))
    return cut, cut + left, cut + left + middle, cut + left + middle + right


@lean_inline_kernel
def _lateness(floor: Floor, goal: Goal, job: int, release: int) -> int:
    return release + floor.jobs[job, TOTAL] - goal.due[job]


@lean_kernel
def measure(
    floor: Floor, goal: Goal, window: Window, kept: Sequence, changed: Sequence, cut: int
) -> tuple[int, int]:
    """The objective and the makespan of one sequence up to the cut, and the other from there."""
    total, peak, makespan = window.anchor_value, window.anchor_value, window.anchor_end
    for position in range(window.first, window.end):
        job = kept.order[position] if position < cut else changed.order[position]
        release = kept.releases[position] if position < cut else changed.releases[position]
        lateness = _lateness(floor, goal, job, release)
        total += goal.weights[job] * max(lateness, 0)
        peak = max(peak, lateness)
        makespan = max(makespan, release + floor.jobs[job, TOTAL])
    return total if goal.summed else peak, makespan


@lean_inline_kernel
def _update_slopes(floor: Floor, goal: Goal, window: Window, current: Sequence, level: int) -> None:
    """What a tick of delay costs from each position on: the weight of the jobs above the level."""
    window.slopes[window.end] = window.tail
    for position in range(window.end - 1, window.first - 1, -1):
        job = current.order[position]
        pressing = _lateness(floor, goal, job, current.releases[position]) > level
        window.slopes[position] = window.slopes[position + 1] + pressing * goal.weights[job]


@lean_inline_kernel
def _guess(
    floor: Floor, goal: Goal, window: Window, current: Sequence, move: Move, level: int
) -> tuple[float, int]:
    """The changes in the objective and in the gaps, if each block moved as one."""
    order, releases, _ = current
    last, time = order[move[0] - 1], releases[move[0] - 1]
    change, slack = 0.0, 0
    for index in range(4):
        first, stop = block_of(move, window.end, index)
        if first == stop:
            continue
        gap = 0
        if index or move[0] > 1:
            gap = window.gaps[window.rows[last], window.rows[order[first]]] + window.allowance
        old_gap = min(releases[first] - releases[first - 1], window.longest_gap)
        shift = time + gap - old_gap - releases[first - 1]
        slack += gap - old_gap
        window.allowed[index] = slack
        if floor.jobs[order[first], READY] > releases[first] + shift + window.longest_gap:
            return math.inf, 0
        if stop - first > _SHORT_BLOCK or not goal.dated:
            slope = window.slopes[first] - (window.slopes[stop] if index < 3 else 0)
            change += shift * (slope if goal.summed else index == 3 and slope > 0)
        else:
            for position in range(first, stop):
                lateness = _lateness(floor, goal, order[position], releases[position])
                delay = max(lateness + shift, level) - max(lateness, level)
                change += goal.weights[order[position]] * float(delay)
        last, time = order[stop - 1], releases[stop - 1] + shift
    return change, slack


@lean_kernel
def anneal(
    floor: Floor, goal: Goal, lanes: Lanes, chain: Chain, window: Window, heat: Heat,
    best: Sequence, state: int, work: int, stats: Ints
) -> None:  # fmt: skip
    """Do about this much work. `best` takes each solution that beats it within the window."""
    current, first, end = chain.current, window.first, window.end
    record = measure(floor, goal, window, best, best, end)
    value, makespan = measure(floor, goal, window, current, current, end)
    level = 0 if goal.summed else value - window.longest_gap // 4
    _update_slopes(floor, goal, window, current, level)
    visits_per_job = 1 + len(floor.visits) // len(floor.jobs)
    while work > 0:
        work -= _WORK_PER_GUESS
        state = _next_random(_next_random(state))
        move = _draw_move(state, first, end)
        if move[3] > end:
            continue
        state = _next_random(_next_random(state))
        # A delay costs more the more jobs follow, so prices are put in ticks at the move's place.
        pressure = max(window.slopes[move[2]], window.unit_weight) if goal.summed else 1.0
        change, slack = _guess(floor, goal, window, current, move, level)
        price = change * heat.urgency / pressure + slack * heat.gap_weight
        stats[0] += 1
        if price > 8 * heat.temperature:
            continue
        limit = -heat.temperature * math.log(((state >> 40 & 0xFFFFFF) + 1) / 2**24)
        for index in range(4):
            window.allowed[index] += (
                int(min((limit - price) / (1 + heat.gap_weight), window.longest_gap))
                + window.margin
            )
        count, found, stage = 0, (value, makespan), 0
        while price <= limit and stage < 2:
            count, slack = try_move(
                floor, lanes, chain, move, end, window.longest_gap, stage == 1, window.allowed
            )
            stage += 1
            stats[stage] += 1
            stats[stage + 3] += count
            work -= (count + 4) * visits_per_job + (end - first) // 8
            price = math.inf
            if slack < FAR:
                found = measure(floor, goal, window, current, chain.trial, move[0])
                delay = chain.trial.releases[end - 1] - current.releases[end - 1]
                price = (found[0] - value + window.tail * delay) * heat.urgency / pressure
                price += slack * heat.gap_weight + (found[1] - makespan) * heat.span_weight
        if price <= limit:
            stats[3] += 1
            accept(floor, chain, move[0], end, count)
            value, makespan = found
            level = 0 if goal.summed else value - window.longest_gap // 4
            _update_slopes(floor, goal, window, current, level)
            if found < record:
                record = found
                _copy(current, best, floor, first, end)


@lean_inline_kernel
def _copy(source: Sequence, target: Sequence, floor: Floor, first: int, end: int) -> None:
    for position in range(first, end):
        job = target.order[position] = source.order[position]
        target.releases[position] = source.releases[position]
        for visit in range(floor.jobs[job, 0], floor.jobs[job, 1]):
            target.machines[visit] = source.machines[visit]
