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
from core.engine.paces import draw_pace
from core.engine.pricing import (
    Stretch,
    guess,
    lead_of_latest,
    measure,
    update_scales,
    update_slopes,
)
from core.engine.segments import Floor
from core.search.kernel import bare_inline_kernel, bare_kernel
from core.search.random_draws import below, tolerance

_NEARBY = 12
# Booking the segments before a cut takes about as long as placing this many.
_PLACINGS_PER_RESUME = 2
# One cut in so many stays inside a batch, at each job that it passes.
_SPLITTING = 32


class Acceptance(NamedTuple):
    """The temperature in ticks, and what the objective, the gaps and the makespan count for.

    `unscreened` is the share of moves that are timed exactly at once. The quick judgements know
    nothing of pins and closed times, and would never let some good moves through. `batching`
    is the share that move whole batches, and `pacing` the share that change a step's pace.

    Where machines side by side end at different times, a small change can soon even that out. So
    the share `evening` of the latest segment's lead is forgiven.
    """

    temperature: float
    urgency: float
    gap_weight: float
    span_weight: float
    unscreened: float
    batching: float
    pacing: float
    evening: float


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
def _between_batches(stretch: Stretch, current: Timed, move: Move) -> Move:
    """Each cut goes on to the next changeover."""
    first = _next_changeover(stretch, current, move[0])
    second = third = _next_changeover(stretch, current, first + move[1] - move[0])
    if move[2] > move[1]:
        third = _next_changeover(stretch, current, second + move[2] - move[1])
    return first, second, third, _next_changeover(stretch, current, third + move[3] - move[2])


@bare_kernel
def _next_changeover(stretch: Stretch, current: Timed, cut: int) -> int:
    while stretch.first < cut < stretch.end and below(_SPLITTING):
        row = stretch.rows[current.order[cut - 1].segment]
        if stretch.gaps[row, stretch.rows[current.order[cut].segment]] > stretch.batch_gaps[row]:
            break
        cut += 1
    return cut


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
    current, end, steps = chain.current, stretch.end, floor.plan.steps
    record = old_record = measure(stretch, best, best, end)
    update_scales(stretch, best)
    value, makespan = measure(stretch, current, current, end)
    update_slopes(stretch, current, value)
    work_per_segment, climbs = 1 + len(floor.plan.options) // len(floor.segments.rows), 0
    while work > 0:
        work -= 1
        move, limit = _draw_move(stretch.first, end), tolerance(rule.temperature)
        if rule.batching and np.random.random() < rule.batching:
            move = _between_batches(stretch, current, move)
        step, old_pace = 0, steps[0].pace
        if rule.pacing and np.random.random() < rule.pacing:
            position = stretch.first + below(end - stretch.first)
            step, pace = draw_pace(floor, chain, position)
            move, old_pace = (position, position, position + 1, position + 1), steps[step].pace
            if pace == old_pace:
                continue
            # A pace hinders later moves, so one that gains nothing should not last.
            limit -= rule.temperature * ((pace > 0) - (old_pace > 0))
            steps[step].pace = pace
        elif move[3] > end or not keeps_precedence(floor, chain, move):
            continue
        elif np.random.random() >= rule.unscreened:
            promising, count = _screen(floor, chain, stretch, rule, move, value, limit)
            work -= count * work_per_segment
            if not promising:
                continue
        count, slack = try_move(floor, chain, move, end, stretch.typical_gap // 2)
        pace, steps[step].pace = steps[step].pace, old_pace
        work -= (count + _PLACINGS_PER_RESUME) * work_per_segment + (end - stretch.first) // 8
        if slack == FAR:
            continue
        found = measure(stretch, current, chain.trial, move[0])
        delay = chain.trial.order[end - 1].release - current.order[end - 1].release
        price = (found[0] - value + stretch.tail * delay) * _urgency(stretch, rule, move)
        price += slack * rule.gap_weight + (found[1] - makespan) * rule.span_weight
        if rule.evening:
            price -= rule.evening * lead_of_latest(stretch, current, chain.trial, move[0])
            price += rule.evening * lead_of_latest(stretch, current, current, end)
        if price <= limit:
            steps[step].pace = pace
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
