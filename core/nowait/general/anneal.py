"""Simulated annealing on the release order, by exchanging blocks of jobs.

A move is judged three times, each dearer and truer than the last: by the gaps of the new pairs of
neighbours, by re-timing a few jobs behind each cut, and by exact timing. Its price is the change in
the objective plus the change in the gaps. The gaps matter where the objective is blind: time saved
before a night's break, or among jobs that are not late, is room for a later move.
"""

from typing import NamedTuple

import numpy as np

from core.chance import below, tolerance
from core.kernel import lean_inline_kernel, lean_kernel
from core.nowait.general.chain import (
    Chain,
    Move,
    Timed,
    accept,
    copy_machines,
    copy_position,
    estimate,
    try_move,
)
from core.nowait.general.floor import Floor
from core.nowait.general.goal import Goal
from core.nowait.general.placing import Lanes
from core.nowait.general.pricing import Window, guess, measure, update_scales, update_slopes
from core.nowait.timing import FAR

_NEARBY = 12
# Booking the jobs before a cut takes about as long as placing this many.
_JOBS_PER_RESUME = 2


class Heat(NamedTuple):
    """The temperature in ticks, and what the objective, the gaps and the makespan count for.

    `unscreened` is the share of moves that are timed exactly at once. The quick judgements know
    nothing of pins and closed times, and would never let some good moves through.
    """

    temperature: float
    urgency: float
    gap_weight: float
    span_weight: float
    unscreened: float


@lean_inline_kernel
def _draw_move(first: int, end: int) -> Move:
    """Mostly short blocks that travel any distance. It may reach past `end`, and is then void."""
    size = end - first
    bits = below(1 << 12)
    kind, short = bits & 7, 1 + ((bits >> 3 & 3) * (bits >> 5 & 3) + 1) // 4
    far = below(size if bits >> 7 & 1 else min(size, _NEARBY))
    if kind < 2:
        left, middle, right = short, 0, 1 + far
    elif kind < 4:
        left, middle, right = 1 + far, 0, short
    elif kind < 5:
        left, middle, right = 1 + far, 0, 1 + (bits >> 8)
    else:
        left, middle, right = short, far, short if kind < 7 else 1 + (bits >> 8) % 3
    cut = first + below(max(1, size + 1 - left - middle - right))
    return cut, cut + left, cut + left + middle, cut + left + middle + right


@lean_inline_kernel
def _screen(
    floor: Floor, goal: Goal, lanes: Lanes, chain: Chain, window: Window, heat: Heat,
    move: Move, value: int, limit: float,
) -> tuple[bool, int]:  # fmt: skip
    """Whether a move is worth timing exactly, and how many jobs were timed to find that out."""
    urgency = _urgency(window, heat, move)
    change, guessed = guess(floor, goal, window, chain.current, move, value)
    headroom = limit - change * urgency - guessed * heat.gap_weight
    if headroom < 0:
        return False, 0
    slope = window.slopes[move[2]] if goal.summed else min(window.slopes[move[2]], 1.0)
    spare = int(min(headroom / (urgency * slope + heat.gap_weight), 10 * window.typical_gap))
    for index in range(4):
        window.slacks[index] += spare + window.typical_gap // 2
    count, slack = estimate(floor, lanes, chain, move, window.end, window.slacks)
    return slack <= guessed + spare, count + _JOBS_PER_RESUME


@lean_inline_kernel
def _urgency(window: Window, heat: Heat, move: Move) -> float:
    """A delay costs more the more jobs follow, so prices are put in ticks at the move's place."""
    return heat.urgency / max(window.scales[move[2]], window.unit_weight)


@lean_kernel
def anneal(
    floor: Floor, goal: Goal, lanes: Lanes, chain: Chain, window: Window, heat: Heat,
    best: Timed, seed: int, work: int,
) -> tuple[bool, int]:  # fmt: skip
    """Work for about as long as it takes to place so many visits.

    Returns whether `best` was improved, and how many worsening moves were made.
    """
    np.random.seed(seed)
    current, end = chain.current, window.end
    record = old_record = measure(floor, goal, window, best, best, end)
    update_scales(floor, goal, window, best)
    value, makespan = measure(floor, goal, window, current, current, end)
    update_slopes(floor, goal, window, current, value)
    work_per_job, climbs = 1 + len(floor.visits) // len(floor.jobs), 0
    while work > 0:
        work -= 1
        move, limit = _draw_move(window.first, end), tolerance(heat.temperature)
        if move[3] > end:
            continue
        if np.random.random() >= heat.unscreened:
            promising, count = _screen(floor, goal, lanes, chain, window, heat, move, value, limit)
            work -= count * work_per_job
            if not promising:
                continue
        count, slack = try_move(floor, lanes, chain, move, end, window.typical_gap // 2)
        work -= (count + _JOBS_PER_RESUME) * work_per_job + (end - window.first) // 8
        if slack == FAR:
            continue
        found = measure(floor, goal, window, current, chain.trial, move[0])
        delay = chain.trial.releases[end - 1] - current.releases[end - 1]
        price = (found[0] - value + window.tail * delay) * _urgency(window, heat, move)
        price += slack * heat.gap_weight + (found[1] - makespan) * heat.span_weight
        if price <= limit:
            accept(floor, chain, move[0], end, count)
            climbs += price > heat.temperature / 10
            value, makespan = found
            update_slopes(floor, goal, window, current, value)
            if found < record:
                record = found
                _copy(floor, window, current, best)
    return record < old_record, climbs


@lean_inline_kernel
def _copy(floor: Floor, window: Window, source: Timed, target: Timed) -> None:
    for position in range(window.first, window.end):
        copy_position(source, position, target, position, 0)
        copy_machines(floor, source.order[position], source, target)
