"""What a stretch of the release order is worth, and a quick guess at what a move would change."""

import math
from typing import NamedTuple

from core.kernel import Floats, Ints, lean_inline_kernel, lean_kernel
from core.nowait.general.chain import Move, Timed, block_of
from core.nowait.general.floor import READY, TOTAL, Floor
from core.nowait.general.goal import Goal

_SHORT_BLOCK = 3


class Window(NamedTuple):
    """The positions that are being improved, and what is known about their jobs."""

    first: int
    end: int
    gaps: Ints  # the guessed gap of each pair of jobs, indexed through `rows`
    rows: Ints
    allowance: int  # what is added to a guessed gap, to come close to a good real one
    typical_gap: int
    anchor_value: int  # the objective and the makespan of the anchors alone
    anchor_end: int
    unit_weight: float
    tail: float  # what a tick of delay costs behind the window
    slopes: Floats  # and from each position on
    scales: Floats  # the slopes of the best solution, which keep still while the current one roams
    slacks: Ints  # the last guess's change in gaps, up to each of its four blocks


@lean_inline_kernel
def _lateness(floor: Floor, goal: Goal, timed: Timed, position: int) -> int:
    job = timed.order[position]
    return timed.releases[position] + floor.jobs[job, TOTAL] - goal.due[job]


@lean_kernel
def measure(
    floor: Floor, goal: Goal, window: Window, kept: Timed, changed: Timed, cut: int
) -> tuple[int, int]:
    """The objective and the makespan of one solution up to the cut, and another from there on."""
    total, peak, makespan = window.anchor_value, window.anchor_value, window.anchor_end
    for timed, first, end in ((kept, window.first, cut), (changed, cut, window.end)):
        for position in range(first, end):
            job, lateness = timed.order[position], _lateness(floor, goal, timed, position)
            total += goal.weights[job] * max(lateness, 0)
            peak, makespan = max(peak, lateness), max(makespan, lateness + goal.due[job])
    return total if goal.summed else peak, makespan


@lean_inline_kernel
def update_slopes(floor: Floor, goal: Goal, window: Window, current: Timed, value: int) -> None:
    """A delay costs the weight of the late jobs or, if the worst one counts, of those near it."""
    level = 0 if goal.summed else value - window.typical_gap // 4 - 1
    window.slopes[window.end] = window.tail
    for position in range(window.end - 1, window.first - 1, -1):
        pressing = _lateness(floor, goal, current, position) > level
        weight = goal.weights[current.order[position]]
        window.slopes[position] = window.slopes[position + 1] + pressing * weight


@lean_inline_kernel
def update_scales(floor: Floor, goal: Goal, window: Window, best: Timed) -> None:
    """Overwrites the slopes as well."""
    if goal.summed:
        update_slopes(floor, goal, window, best, 0)
        for position in range(window.first, window.end):
            window.scales[position] = window.slopes[position]


@lean_inline_kernel
def guess(
    floor: Floor, goal: Goal, window: Window, current: Timed, move: Move, value: int
) -> tuple[float, int]:
    """The changes in the objective and in the gaps, if each block moved as one."""
    order, releases, gaps, _ = current
    slopes, last, time = window.slopes, order[move[0] - 1], releases[move[0] - 1]
    change, slack, peak = 0.0, 0, window.anchor_value
    if slopes[window.first] > slopes[move[0]]:
        peak = value
    for index in range(4):
        first, stop = block_of(move, window.end, index)
        window.slacks[index] = slack
        if first == stop:
            continue
        gap = 0
        if index or move[0] > 1:
            gap = window.gaps[window.rows[last], window.rows[order[first]]] + window.allowance
        longer = gap - gaps[first]
        slack, shift = slack + longer, time + longer - releases[first - 1]
        if index < 3 and stop - first <= _SHORT_BLOCK:
            shift = time + gap - releases[first]
        window.slacks[index] = slack
        if floor.jobs[order[first], READY] > releases[first] + shift + 3 * window.typical_gap:
            return math.inf, 0
        if goal.dated and stop - first <= _SHORT_BLOCK and index < 3:
            for position in range(first, stop):
                late = _lateness(floor, goal, current, position)
                change += goal.weights[order[position]] * float(max(late + shift, 0) - max(late, 0))
                peak = max(peak, late + shift)
        else:
            slope = slopes[first] - (slopes[stop] if index < 3 else 0)
            change += shift * slope
            peak = max(
                peak, shift + (value if slope else _lateness(floor, goal, current, stop - 1))
            )
        last, time = order[stop - 1], releases[stop - 1] + shift
    return change if goal.summed else float(peak - value), slack
