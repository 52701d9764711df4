"""What a stretch of the release order is worth, and a quick guess at what a move would change."""

import math
from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR
from core.engine.chain import Move, Timed, block_of
from core.engine.segments import Floor
from core.model.routes import Floats, Ints
from core.search.kernel import bare_inline_kernel, bare_kernel, kernel
from core.search.kernel_references import by_reference

_SHORT_BLOCK = 3
_LAST_FEW = 8


@by_reference
class Stretch(NamedTuple):
    """The positions that are being improved, and what is known about their segments."""

    first: int
    end: int
    due: Ints  # by segment, as are the next three
    weights: Ints
    delivery: Ints
    rows: Ints  # its row in `gaps`
    summed: bool
    dated: bool
    done: Ints  # by delivery, in two rows: its end outside the stretch, and scratch; or empty
    gaps: Ints  # the guessed gap of each pair
    batch_gaps: Ints  # by row: the longest gap to a segment of the same batch
    allowance: int  # what is added to a guessed gap, to come close to a good real one
    typical_gap: int
    anchor_value: int  # the objective and the makespan of the anchors alone
    anchor_end: int
    unit_weight: float
    tail: float  # what a tick of delay costs behind the stretch
    slopes: Floats  # and from each position on
    scales: Floats  # the slopes of the best solution, which keep still while the current one roams
    slacks: Ints  # the last guess's change in gaps, up to each of its four blocks


@kernel
def pair_gaps(floor: Floor, segments: Ints) -> Ints:
    """A guess at the time between two releases, when one segment directly follows the other.

    The machines of a choice count as their first one, working that much faster.
    """
    plan, rows = floor.plan, floor.segments.rows
    gaps = np.empty((len(segments), len(segments)), np.int64)
    # By machine: the earlier segment's row, its option and when it starts there.
    visits = np.full((len(plan.machines), 3), -1)
    for row, before in enumerate(segments):
        time = 0
        for step in range(rows[before].first_step, rows[before].end_step):
            option = plan.steps[step].first_option
            machine, time = plan.options[option].machine, time + plan.options[option].min_wait
            visits[machine, 0], visits[machine, 1], visits[machine, 2] = row, option, time
            time += plan.options[option].time
        for column, after in enumerate(segments):
            gap, tried = 0, -1
            while gap != tried:
                tried, time = gap, 0
                for step in range(rows[after].first_step, rows[after].end_step):
                    option = plan.steps[step].first_option
                    machine, time = (
                        plan.options[option].machine,
                        time + plan.options[option].min_wait,
                    )
                    if visits[machine, 0] == row:
                        other, lead = visits[machine, 1], visits[machine, 2] - time
                        copies, matrix = (
                            plan.steps[step].end_option - option,
                            plan.machines[machine].matrix,
                        )
                        own, others = plan.options[option].kind, plan.options[other].kind
                        back, forth = (
                            plan.changeovers[matrix, own, others],
                            plan.changeovers[matrix, others, own],
                        )
                        if gap + (plan.options[option].time + back) // copies > lead:
                            gap = max(gap, lead + (plan.options[other].time + forth) // copies)
                    time += plan.options[option].time
            gaps[row, column] = gap
    return gaps


@bare_inline_kernel
def _lateness(stretch: Stretch, timed: Timed, position: int) -> int:
    end = timed.order[position].release + timed.order[position].delivered
    return end - stretch.due[timed.order[position].segment]


@bare_kernel
def measure(stretch: Stretch, kept: Timed, changed: Timed, cut: int) -> tuple[int, int]:
    """The objective and the makespan of one solution up to the cut, and another from there on."""
    total, peak, makespan = stretch.anchor_value, stretch.anchor_value, stretch.anchor_end
    done = stretch.done
    for delivery in range(done.shape[1]):
        done[1, delivery] = done[0, delivery]
    for timed, first, end in ((kept, stretch.first, cut), (changed, cut, stretch.end)):
        for position in range(first, end):
            segment, lateness = timed.order[position].segment, _lateness(stretch, timed, position)
            peak, makespan = max(peak, lateness), max(makespan, lateness + stretch.due[segment])
            counted = 0
            if done.shape[1]:
                # A delivery of several segments pays only for its latest.
                counted = max(done[1, stretch.delivery[segment]] - stretch.due[segment], 0)
                done[1, stretch.delivery[segment]] = max(counted, lateness) + stretch.due[segment]
            total += stretch.weights[segment] * max(lateness - counted, 0)
    return total if stretch.summed else peak, makespan


@bare_inline_kernel
def lead_of_latest(stretch: Stretch, kept: Timed, changed: Timed, cut: int) -> int:
    """Among the last few segments, how much later the latest is than the next."""
    latest = second = -FAR
    for position in range(max(stretch.first, stretch.end - _LAST_FEW), stretch.end):
        lateness = _lateness(stretch, kept if position < cut else changed, position)
        latest, second = max(latest, lateness), max(second, min(latest, lateness))
    return latest - second if second > -FAR else 0


@bare_inline_kernel
def update_slopes(stretch: Stretch, current: Timed, value: int) -> None:
    """A delay costs the weight of the late jobs or, if the worst one counts, of those near it."""
    level = 0 if stretch.summed else value - stretch.typical_gap // 4 - 1
    stretch.slopes[stretch.end] = stretch.tail
    for position in range(stretch.end - 1, stretch.first - 1, -1):
        pressing = _lateness(stretch, current, position) > level
        weight = stretch.weights[current.order[position].segment]
        stretch.slopes[position] = stretch.slopes[position + 1] + pressing * weight


@bare_inline_kernel
def update_scales(stretch: Stretch, best: Timed) -> None:
    """Overwrites the slopes as well."""
    if stretch.summed:
        update_slopes(stretch, best, 0)
        for position in range(stretch.first, stretch.end):
            stretch.scales[position] = stretch.slopes[position]


@bare_inline_kernel
def guess(
    floor: Floor, stretch: Stretch, current: Timed, move: Move, value: int
) -> tuple[float, int]:
    """The changes in the objective and in the gaps, if each block moved as one."""
    order, slopes = current.order, stretch.slopes
    last, time = order[move[0] - 1].segment, order[move[0] - 1].release
    change, slack, peak = 0.0, 0, stretch.anchor_value
    if slopes[stretch.first] > slopes[move[0]]:
        peak = value
    for index in range(4):
        first, stop = block_of(move, stretch.end, index)
        stretch.slacks[index] = slack
        if first == stop:
            continue
        gap, head = 0, order[first].segment
        if index or move[0] > 1:
            gap = stretch.gaps[stretch.rows[last], stretch.rows[head]] + stretch.allowance
        longer = gap - order[first].gap
        slack, shift = slack + longer, time + longer - order[first - 1].release
        if index < 3 and stop - first <= _SHORT_BLOCK:
            shift = time + gap - order[first].release
        stretch.slacks[index] = slack
        if floor.segments.rows[head].ready > order[first].release + shift + 3 * stretch.typical_gap:
            return math.inf, 0
        if stretch.dated and stop - first <= _SHORT_BLOCK and index < 3:
            for position in range(first, stop):
                late, weight = (
                    _lateness(stretch, current, position),
                    stretch.weights[order[position].segment],
                )
                change += weight * float(max(late + shift, 0) - max(late, 0))
                peak = max(peak, late + shift)
        else:
            slope = slopes[first] - (slopes[stop] if index < 3 else 0)
            change += shift * slope
            peak = max(peak, shift + (value if slope else _lateness(stretch, current, stop - 1)))
        last, time = order[stop - 1].segment, order[stop - 1].release + shift
    return change if stretch.summed else float(peak - value), slack
