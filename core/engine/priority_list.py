"""Annealing of a priority list of runs, in which each takes the earliest gap that it fits.

The list is kept in order of release. A move raises or lowers a few runs in it, or gives a step
another machine. Only the runs that this touches are placed again, until the change has died out.
Most moves aim at a run that holds up something late, and at the run that holds up that one.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, Records, record_type
from core.engine.segments import Floor, earliest_release, extent
from core.engine.timelines import book, clear
from core.model.routes import Floats, Ints
from core.search.kernel import as_int, bare_inline_kernel, bare_kernel
from core.search.kernel_references import by_reference
from core.search.random_draws import below, tolerance

# By segment. `delivered` and `reach` count from the release, as `extent` gives them.
TIMING = record_type("release delivered reach")
# By segment. `blocker` is the segment that it waits for on a machine or crew, or -1. `moved`,
# `changed` and `dragged` hold the number of the last trial in which it was so.
RUN = record_type(
    "delivery due weight load is_final followers position blocker moved changed dragged"
)
# By lane: the last trial that `touched` it, `until` when, and when its changeovers are `quiet`.
# The last two are scratch for finding blockers.
TRACE = record_type("touched until quiet segment left")


@by_reference
class Solution(NamedTuple):
    order: Ints
    timings: Records
    placed: Records

    def copy(self) -> "Solution":
        return Solution(self.order.copy(), self.timings.copy(), self.placed.copy())


@by_reference
class PriorityList(NamedTuple):
    """`choices` are the plan's own steps. In the floor's, each step has only its present option.

    `quiet[p]` is when the runs before position p have stopped being in anybody's way. `done` has a
    row of each delivery's end among the anchors, and a scratch row. `pressure` is by position.
    """

    current: Solution
    trial: Solution
    runs: Records
    traces: Records
    choices: Records
    quiet: Ints
    changed: Ints
    pressure: Floats
    done: Ints
    due: Ints
    weights: Ints
    summed: bool
    has_shortcuts: bool
    trials: Ints


class Pricing(NamedTuple):
    """A move costs the change in the objective, plus `flow_weight` for each tick × `load`."""

    temperature: float
    urgency: float
    flow_weight: float
    span_weight: float
    typical_time: float


@bare_inline_kernel
def _keep_options(floor: Floor, state: PriorityList, segment: int) -> None:
    for step in range(
        floor.segments.rows[segment].first_step, floor.segments.rows[segment].end_step
    ):
        option = state.current.placed[step].option
        floor.plan.steps[step].first_option, floor.plan.steps[step].end_option = option, option + 1


@bare_inline_kernel
def _free_options(floor: Floor, state: PriorityList, segment: int) -> None:
    for step in range(
        floor.segments.rows[segment].first_step, floor.segments.rows[segment].end_step
    ):
        floor.plan.steps[step] = state.choices[step]


@bare_inline_kernel
def _end_of(floor: Floor, solution: Solution, segment: int) -> int:
    last = floor.segments.rows[segment].end_step - 1
    return solution.timings[segment].release + solution.placed[last].end


@bare_inline_kernel
def _measure(floor: Floor, state: PriorityList) -> tuple[int, int]:
    """The objective and the makespan, with the runs that the present trial has changed."""
    done, number = state.done, state.trials[0]
    for delivery in range(done.shape[1]):
        done[1, delivery] = done[0, delivery]
    for segment in range(len(state.runs)):
        run = state.runs[segment]
        if run.is_final:
            timing = (state.trial if run.changed == number else state.current).timings[segment]
            done[1, run.delivery] = max(done[1, run.delivery], timing.release + timing.delivered)
    total, peak, makespan = 0, -FAR, 0
    for delivery in range(done.shape[1]):
        lateness = done[1, delivery] - state.due[delivery]
        total += state.weights[delivery] * max(lateness, 0)
        peak, makespan = max(peak, lateness), max(makespan, done[1, delivery])
    return total if state.summed else peak, makespan


@bare_kernel
def _trace_pressure(floor: Floor, state: PriorityList, value: int, margin: int) -> None:
    """Find each run's blocker, and pass the weight of what is late back to what it waited for."""
    order, timings, placed = state.current.order, state.current.timings, state.current.placed
    runs, traces = state.runs, state.traces
    plan, rows, before = floor.plan, floor.segments.rows, floor.segments.before
    for lane in range(len(traces)):
        traces[lane].segment = -1
    for position, segment in enumerate(order):
        least, runs[segment].blocker, release = FAR, -1, timings[segment].release
        for step in range(rows[segment].first_step, rows[segment].end_step):
            option = plan.options[placed[step].option]
            for need in range(option.first_need - 1, option.end_need):
                is_crew = need >= option.first_need
                trace = traces[
                    len(plan.machines) + plan.needs[need].crew if is_crew else option.machine
                ]
                slack = abs(release + placed[step].start - trace.left)
                if trace.segment >= 0 and trace.segment != segment and slack < least:
                    least, runs[segment].blocker = slack, trace.segment
                trace.segment, trace.left = segment, release + placed[step].leaves
        run, end = runs[segment], release + timings[segment].delivered
        is_late = end - run.due > (0 if state.summed else value - margin - 1)
        state.pressure[position] = run.weight * (is_late and end == state.done[1, run.delivery])
    for position in range(len(order) - 1, -1, -1):
        segment, cause = order[position], runs[order[position]].blocker
        wait = plan.options[placed[rows[segment].first_step].option].min_wait
        free = -1 if cause < 0 else _end_of(floor, state.current, cause)
        for at in range(rows[segment].first_before, rows[segment].end_before):
            if floor.ends[before[at]] + wait >= min(free, timings[segment].release):
                cause, free = before[at], floor.ends[before[at]] + wait
                runs[segment].blocker = -1
        if cause >= 0:
            state.pressure[runs[cause].position] += state.pressure[position]
    total = 0.0
    for position in range(len(order)):
        total += np.sqrt(state.pressure[position]) * (
            1 if runs[order[position]].blocker >= 0 else 0.1
        )
        state.pressure[position] = total


@bare_inline_kernel
def _pressed(state: PriorityList) -> int:
    """A random position, mostly one that is under pressure."""
    low, high = 0, len(state.pressure) - 1
    if state.pressure[high] == 0 or below(8) == 0:
        return below(high + 1)
    mark = np.random.random() * state.pressure[high]
    while low < high:
        middle = (low + high) >> 1
        low, high = (middle + 1, high) if state.pressure[middle] <= mark else (low, middle)
    return low


@bare_inline_kernel
def _distance(reach: float) -> int:
    return 1 + int(tolerance(reach))


@bare_inline_kernel
def _next_of_kind(floor: Floor, state: PriorityList, position: int, direction: int) -> int:
    """The nearest run that needs no changeover from this one, beyond some run that does."""
    order, placed = state.current.order, state.current.placed
    own = floor.plan.options[placed[floor.segments.rows[order[position]].first_step].option]
    other, has_passed = position + direction, False
    while 0 <= other < len(order):
        option = floor.plan.options[placed[floor.segments.rows[order[other]].first_step].option]
        if option.machine == own.machine:
            if option.kind == own.kind and has_passed:
                return other + (direction < 0) * below(2) - (direction > 0) * below(2)
            has_passed |= option.kind != own.kind
        other += direction
    return position


@bare_inline_kernel
def _draw_move(floor: Floor, state: PriorityList) -> tuple[int, int]:
    """Write the trial's order between the two positions that it returns, the last one included."""
    order, runs, rows = state.current.order, state.runs, floor.segments.rows
    number, machines = state.trials[0], len(floor.plan.machines)
    position = target = _pressed(state)
    segment, kind = order[position], below(16)
    blocker = runs[segment].blocker
    step = rows[segment].first_step + below(rows[segment].end_step - rows[segment].first_step)
    choices = state.choices[step].end_option - state.choices[step].first_option
    if kind < 4 and choices > 1:
        option = state.choices[step].first_option + below(choices - 1)
        option += option >= state.current.placed[step].option
        _free_options(floor, state, segment)
        floor.plan.steps[step].first_option, floor.plan.steps[step].end_option = option, option + 1
        target -= below(2) * _distance(machines)
    elif kind < 10 and blocker >= 0:
        while below(3) == 0 and runs[blocker].blocker >= 0:
            blocker = runs[blocker].blocker
        target = runs[blocker].position
        if kind & 1:
            position, target = target, position
    elif kind < 12 and floor.plan.longest_changeover:
        target = _next_of_kind(floor, state, position, 1 - 2 * below(2))
    elif kind < 13:
        target += (1 - 2 * below(2)) * _distance(2 * machines)
    else:
        # A whole job is raised or lowered, from its last or its first run.
        first = last = segment = order[position if below(2) else below(len(order))]
        while first > 0 and rows[first - 1].job == rows[segment].job:
            first -= 1
        while last + 1 < len(order) and rows[last + 1].job == rows[segment].job:
            last += 1
        distance = _distance(len(order) / 8 if below(3) == 0 else 2 * machines)
        position, target = runs[last].position, runs[segment].position - distance
        if below(2):
            position, target = runs[first].position, runs[segment].position + distance
    target, segment = min(max(target, 0), len(order) - 1), order[position]

    # What the run follows is raised with it, and what follows it is lowered with it.
    before, trial, is_free = floor.segments.before, state.trial.order, kind >= 4 and below(2) == 0
    runs[segment].dragged, count = number, 0
    direction = 1 if target > position else -1
    for at in range(position, target + direction, direction):
        each = order[at]
        for link in range(rows[each].first_before, rows[each].end_before):
            if direction > 0 and runs[before[link]].dragged == number:
                runs[each].dragged = number
            elif direction < 0 and runs[each].dragged == number:
                runs[before[link]].dragged = number
        if runs[each].dragged != number:
            trial[position + direction * count], count = each, count + 1
    for at in range(position, target + direction, direction):
        if runs[order[at]].dragged == number:
            trial[position + direction * count], count = order[at], count + 1
            runs[order[at]].moved = number
            if is_free:
                _free_options(floor, state, order[at])
    return min(position, target), max(position, target)


@bare_inline_kernel
def _touch(floor: Floor, state: PriorityList, solution: Solution, segment: int, sign: int) -> int:
    """With `sign` 1, mark the run's lanes as touched. With 0, only count those that are.

    With -1, the run has kept its times, so clear those in which it lies behind all changes. Returns
    how many more lanes are touched, or for 0, how many of its own are.
    """
    plan, timing, number, count = floor.plan, solution.timings[segment], state.trials[0], 0
    for step in range(
        floor.segments.rows[segment].first_step, floor.segments.rows[segment].end_step
    ):
        row = solution.placed[step]
        option = plan.options[row.option]
        for need in range(option.first_need - 1, option.end_need):
            is_crew = need >= option.first_need
            lane = len(plan.machines) + plan.needs[need].crew if is_crew else option.machine
            trace = state.traces[lane]
            is_touched = trace.touched == number
            if sign > 0:
                until = timing.release + row.leaves
                quiet = until + plan.longest_changeover * (plan.machines[option.machine].matrix > 0)
                if plan.machines[option.machine].to_change:
                    quiet = timing.release + timing.reach
                trace.until = max(trace.until, until) if is_touched else until
                trace.quiet = max(trace.quiet, quiet) if is_touched else quiet
                trace.touched, count = number, count + (not is_touched)
            elif sign == 0:
                count += is_touched
            elif is_touched:
                # No later run can get ahead of this one's first step, on its machine.
                shields = row.start == 0 and not is_crew and timing.release >= trace.until
                if shields or timing.release > trace.quiet:
                    trace.touched, count = 0, count - 1
    return count


@bare_inline_kernel
def _is_unchanged(floor: Floor, state: PriorityList, segment: int) -> bool:
    same = state.trial.timings[segment].release == state.current.timings[segment].release
    for step in range(
        floor.segments.rows[segment].first_step, floor.segments.rows[segment].end_step
    ):
        new, old = state.trial.placed[step], state.current.placed[step]
        same &= (new.option == old.option) & (new.start == old.start)
        same &= (new.end == old.end) & (new.leaves == old.leaves)
    return same


@bare_inline_kernel
def _book(floor: Floor, solution: Solution, segment: int) -> None:
    row, release = floor.segments.rows[segment], solution.timings[segment].release
    book(floor.plan, floor.lines, solution.placed, row.first_step, row.end_step, release)


@bare_inline_kernel
def _try_order(
    floor: Floor, state: PriorityList, first: int, last: int, bearable: float, value: int
) -> tuple[int, int, int]:
    """Time the trial. Returns how many runs have changed, or -1 if it is hopeless.

    Then come the change in their ends, each times its load, and the work done.
    """
    current, trial, runs, rows = state.current, state.trial, state.runs, floor.segments.rows
    order, number, before = current.order, state.trials[0], floor.segments.before
    # Any run may be all that spares two earlier ones a long changeover.
    begin = 0 if state.has_shortcuts else first
    # Runs may move up into gaps, but no further back than this.
    oldest = max(0, begin - 2 * len(floor.plan.machines) - 8)
    since = current.timings[order[oldest]].release if oldest else 0
    while oldest > 0 and state.quiet[oldest] > since:
        oldest -= 1
    clear(floor.lines)
    touched = pending = changed = flow = work = 0
    for position in range(oldest, last + 1):
        segment = order[position]
        if position >= begin:
            if runs[segment].moved == number:
                touched += _touch(floor, state, current, segment, as_int(1))
        elif current.timings[segment].release + current.timings[segment].reach > since:
            _book(floor, current, segment)
            work += 1
    harm, position = 0.0, begin
    while position < len(order) and (position <= last or touched or pending or state.has_shortcuts):
        segment = trial.order[position] if first <= position <= last else order[position]
        run, position, waits = runs[segment], position + 1, 0
        for at in range(rows[segment].first_before, rows[segment].end_before):
            waits += runs[before[at]].changed == number
        pending, work = pending - waits, work + 1
        is_affected = waits or run.moved == number or state.has_shortcuts
        if is_affected or _touch(floor, state, current, segment, as_int(0)):
            work += 3 * (rows[segment].end_step - rows[segment].first_step)
            timing = trial.timings[segment]
            timing.release = earliest_release(floor, segment, trial.placed, since, np.bool_(True))
            if timing.release == FAR:
                state.changed[changed] = -1
                return -1, 0, work
            if not _is_unchanged(floor, state, segment):
                timing.delivered, timing.reach = extent(
                    floor, segment, trial.placed, timing.release
                )
                touched += _touch(floor, state, current, segment, as_int(1))
                touched += _touch(floor, state, trial, segment, as_int(1))
                _book(floor, trial, segment)
                end = _end_of(floor, trial, segment)
                flow, floor.ends[segment] = flow + run.load * (end - floor.ends[segment]), end
                run.changed, state.changed[changed] = number, segment
                pending, changed = pending + run.followers, changed + 1
                old = current.timings[segment]
                late = timing.release + timing.delivered - run.due
                if not state.summed:
                    harm = max(harm, late - value)
                elif run.is_final:
                    harm += run.weight * (
                        max(late, 0) - max(old.release + old.delivered - run.due, 0)
                    )
                if harm > bearable:
                    state.changed[changed] = -1
                    return -1, 0, work
                continue
            touched += _touch(floor, state, current, segment, as_int(-1))
        _book(floor, current, segment)
    state.changed[changed] = -1
    return changed, flow, work


@bare_inline_kernel
def _copy_run(floor: Floor, source: Solution, target: Solution, segment: int) -> None:
    target.timings[segment] = source.timings[segment]
    for step in range(
        floor.segments.rows[segment].first_step, floor.segments.rows[segment].end_step
    ):
        target.placed[step] = source.placed[step]


@bare_kernel
def settle(floor: Floor, state: PriorityList) -> None:
    """Bring the list back into order of release, which it nearly is."""
    order, timings = state.current.order, state.current.timings
    for position in range(1, len(order)):
        segment, at = order[position], position
        while at > 0 and timings[order[at - 1]].release > timings[segment].release:
            order[at], at = order[at - 1], at - 1
        order[at] = segment
    for position, segment in enumerate(order):
        state.runs[segment].position = position
        quiet = timings[segment].release + timings[segment].reach
        state.quiet[position + 1] = max(state.quiet[position], quiet)


@bare_kernel
def reorder(
    floor: Floor, state: PriorityList, pricing: Pricing, best: Solution, record: tuple[int, int],
    seed: int, work: int,
) -> tuple[tuple[int, int], int]:  # fmt: skip
    """Make moves. Returns the value and makespan of `best`, and how many went uphill."""
    np.random.seed(seed)
    current, count, margin = state.current, len(state.runs), int(pricing.typical_time / 4)
    for segment in range(count):
        _keep_options(floor, state, segment)
        floor.ends[segment] = _end_of(floor, current, segment)
        timing = current.timings[segment]
        timing.delivered, timing.reach = extent(floor, segment, current.placed, timing.release)
    settle(floor, state)
    state.trials[0] += 1
    value, makespan = _measure(floor, state)
    cushion = pricing.typical_time * (4 * state.weights.mean() if state.summed else 0.5)
    stale, climbs = FAR, 0
    while work > 0:
        state.trials[0] += 1
        if stale > count // 8:
            _measure(floor, state)
            _trace_pressure(floor, state, value, margin)
            stale, work = 0, work - count
        first, last = _draw_move(floor, state)
        limit = tolerance(pricing.temperature)
        changed, flow, spent = _try_order(
            floor, state, first, last, limit / pricing.urgency + cushion, value
        )
        work, is_taken = work - spent - 10, False
        if changed > 0:
            found = _measure(floor, state)
            price = (found[0] - value) * pricing.urgency + flow * pricing.flow_weight
            price += (found[1] - makespan) * pricing.span_weight
            is_taken, work = price <= limit, work - count // 16
            climbs += is_taken and price > pricing.temperature / 10
        at = 0
        while state.changed[at] >= 0:
            segment, at = state.changed[at], at + 1
            if is_taken:
                _copy_run(floor, state.trial, current, segment)
            floor.ends[segment] = _end_of(floor, current, segment)
        for position in range(first, last + 1):
            if state.runs[current.order[position]].moved == state.trials[0]:
                _keep_options(floor, state, current.order[position])
        if is_taken:
            value, makespan = found
            settle(floor, state)
            stale, work = stale + spent, work - count // 4
            if found < record:
                record = found
                for segment in range(count):
                    _copy_run(floor, current, best, segment)
    return record, climbs
