"""The annealing's moves, which exchange blocks of the release order.

A move is judged three times, each dearer and truer than the last: by the gaps of the new pairs of
neighbours, by re-timing a few segments behind each cut, and by exact timing. Its price is the
change in the objective plus the change in the gaps. The gaps matter where the objective is blind:
time saved before a night's break, or among jobs that are not late, is room for a later move.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR
from core.engine.chain import (
    Chain,
    Move,
    Timed,
    accept,
    copy_position,
    copy_shape,
    estimate,
    keeps_precedence,
    try_move,
)
from core.engine.pricing import Stretch, guess, measure, update_scales, update_slopes
from core.engine.segments import Floor
from core.search.kernel import bare_inline_kernel, bare_kernel
from core.search.random_draws import below, tolerance

_NEARBY = 12
# Booking the segments before a cut takes about as long as placing this many.
_PLACINGS_PER_RESUME = 2


class Acceptance(NamedTuple):
    """The temperature in ticks, and what the objective, the gaps and the makespan count for.

    `unscreened` is the share of moves that are timed exactly at once. The quick judgements know
    nothing of pins and closed times, and would never let some good moves through.
    """

    temperature: float
    urgency: float
    gap_weight: float
    span_weight: float
    unscreened: float


@bare_inline_kernel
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


@bare_inline_kernel
def _screen(
    floor: Floor, chain: Chain, stretch: Stretch, rule: Acceptance, move: Move, value: int,
    limit: float,
) -> tuple[bool, int]:  # fmt: skip
    """Whether a move is worth timing exactly, and how many segments were timed to find that out."""
    urgency = _urgency(stretch, rule, move)
    change, guessed = guess(floor, stretch, chain.current, move, value)
    headroom = limit - change * urgency - guessed * rule.gap_weight
    if headroom < 0:
        return False, 0
    slope = stretch.slopes[move[2]] if stretch.summed else min(stretch.slopes[move[2]], 1.0)
    spare = int(min(headroom / (urgency * slope + rule.gap_weight), 10 * stretch.typical_gap))
    for index in range(4):
        stretch.slacks[index] += spare + stretch.typical_gap // 2
    count, slack = estimate(floor, chain, move, stretch.end, stretch.slacks)
    return slack <= guessed + spare, count + _PLACINGS_PER_RESUME


@bare_inline_kernel
def _urgency(stretch: Stretch, rule: Acceptance, move: Move) -> float:
    """A delay costs more the more jobs follow, so prices are put in ticks at the move's place."""
    return rule.urgency / max(stretch.scales[move[2]], stretch.unit_weight)


@bare_kernel
def make_moves(
    floor: Floor, chain: Chain, stretch: Stretch, rule: Acceptance, best: Timed, seed: int,
    work: int,
) -> tuple[bool, int]:  # fmt: skip
    """Work for about as long as it takes to try so many options.

    Returns whether `best` was improved, and how many worsening moves were made.
    """
    np.random.seed(seed)
    current, end = chain.current, stretch.end
    record = old_record = measure(stretch, best, best, end)
    update_scales(stretch, best)
    value, makespan = measure(stretch, current, current, end)
    update_slopes(stretch, current, value)
    work_per_segment, climbs = 1 + len(floor.plan.options) // len(floor.segments.rows), 0
    while work > 0:
        work -= 1
        move, limit = _draw_move(stretch.first, end), tolerance(rule.temperature)
        if move[3] > end or not keeps_precedence(floor, chain, move):
            continue
        if np.random.random() >= rule.unscreened:
            promising, count = _screen(floor, chain, stretch, rule, move, value, limit)
            work -= count * work_per_segment
            if not promising:
                continue
        count, slack = try_move(floor, chain, move, end, stretch.typical_gap // 2)
        work -= (count + _PLACINGS_PER_RESUME) * work_per_segment + (end - stretch.first) // 8
        if slack == FAR:
            continue
        found = measure(stretch, current, chain.trial, move[0])
        delay = chain.trial.order[end - 1].release - current.order[end - 1].release
        price = (found[0] - value + stretch.tail * delay) * _urgency(stretch, rule, move)
        price += slack * rule.gap_weight + (found[1] - makespan) * rule.span_weight
        if price <= limit:
            accept(floor, chain, move[0], end, count)
            climbs += price > rule.temperature / 10
            value, makespan = found
            update_slopes(stretch, current, value)
            if found < record:
                record = found
                for position in range(stretch.first, end):
                    copy_position(current, position, best, position, 0)
                    copy_shape(floor, current.order[position].segment, current, best)
    return record < old_record, climbs
