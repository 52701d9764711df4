"""Gives some steps of one job their earliest times under all rules, among what is booked.

It is a depth-first search over the steps. Where a step fits only later than its longest wait
allows, it tells the step before how late that must leave. Each option remembers the starts that
have failed, so a choice of machines does not multiply the work.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import (
    CALENDAR,
    CREW,
    EARLIEST,
    END,
    END_NEED,
    END_OPTION,
    FAR,
    FIRST_NEED,
    FIRST_OPTION,
    KIND,
    LATEST,
    LEAVES,
    MACHINE,
    MATRIX,
    MAX_STAY,
    MAX_WAIT,
    MIN_WAIT,
    OPTION,
    PAUSES,
    REENTERS,
    ROOM,
    START,
    TIME,
    TO_CHANGE,
    TO_START,
    TO_WORK,
    PlanArrays,
)
from core.engine.timelines import (
    END_ROW,
    FIRST_ROW,
    FREE_SINCE,
    FREE_UNTIL,
    SINCE,
    Timelines,
    crew_free_from,
    first_gap,
)
from core.engine.working_time import after_work, before_work, first_above, next_closed
from core.model.routes import Ints
from core.search.kernel import lean_inline_kernel, lean_kernel

# The columns of `tries`, by option: the starts from one up to the other have failed.
_FAILED_FROM, _NEXT_START = range(2)
# A job's changeover between two of its own steps may be one that no start can mend.
_MOST_OWN_CONFLICTS = 1000


class StartRange(NamedTuple):
    """The first step may start from `since` to `until`, and its least wait after `arrival`.

    Unless it is `ruled`, only the movable bookings count: no calendar, ready time or pin.
    """

    arrival: int
    since: int
    until: int
    ruled: np.bool_


def tries_for(plan: PlanArrays) -> Ints:
    """The scratch array of `place_steps`."""
    return np.empty((len(plan.options), 2), np.int64)


@lean_kernel
def place_steps(
    plan: PlanArrays, lines: Timelines, tries: Ints, placed: Ints, first: int, end: int,
    starts: StartRange,
) -> bool:  # fmt: skip
    """Write the steps' rows of `placed`, without booking them. False if they fit nowhere.

    Each step takes the option that ends first. Of two such, it takes the machine that has been idle
    for less, which keeps long gaps whole.
    """
    steps, options, ruled = plan.steps, plan.options, starts.ruled
    limit, forgetful, own_conflicts = max(starts.since, starts.arrival) + plan.horizon, False, 0
    for option in range(steps[first, FIRST_OPTION], steps[end - 1, END_OPTION]):
        tries[option, _FAILED_FROM] = FAR
    for step in range(first + 1, end):
        # What a job owes to its own earlier steps depends on their machines.
        forgetful |= steps[step, REENTERS] != 0
    step, entering = first, True
    while step < end:
        arrival, last_leave, latest = starts.arrival, FAR, min(limit, starts.until)
        if step > first:
            arrival, last_leave, latest = placed[step - 1, END], placed[step - 1, LEAVES], limit
        earliest = starts.since
        if ruled:
            earliest, latest = (
                max(earliest, steps[step, EARLIEST]),
                min(latest, steps[step, LATEST]),
            )

        soonest = needed = FAR
        for option in range(steps[step, FIRST_OPTION], steps[step, END_OPTION]):
            if entering:
                start = max(earliest, arrival + options[option, MIN_WAIT])
                if (
                    forgetful
                    or not tries[option, _FAILED_FROM] <= start <= tries[option, _NEXT_START]
                ):
                    tries[option, _FAILED_FROM] = tries[option, _NEXT_START] = start
            start = tries[option, _NEXT_START]
            if start <= latest:
                if start - options[option, MAX_WAIT] <= last_leave:
                    soonest = min(soonest, start + options[option, TIME])
                else:
                    needed = min(needed, start - options[option, MAX_WAIT])
        entering = False
        if soonest == FAR:
            if step == first:
                return False
            step -= 1
            tries[placed[step, OPTION], _NEXT_START] = _start_to_leave_at(
                plan, placed, step, needed
            )
            continue

        least_idle = FAR + 1
        for option in range(steps[step, FIRST_OPTION], steps[step, END_OPTION]):
            start = tries[option, _NEXT_START]
            is_open = start <= latest and start - options[option, MAX_WAIT] <= last_leave
            if start + options[option, TIME] != soonest or not is_open:
                continue
            later, finish, leave, idle = _try_start(plan, lines, option, start, ruled)
            if later > start:
                own_conflicts = 0
            elif forgetful and steps[step, REENTERS]:
                later = _after_own_changeover(plan, placed, first, step, option, start, ruled)
                own_conflicts += later > start
            tries[option, _NEXT_START] = later
            if later == start and idle < least_idle:
                placed[step, OPTION], placed[step, START] = option, start
                placed[step, END], placed[step, LEAVES] = finish, leave
                least_idle, entering = idle, True
        if own_conflicts > _MOST_OWN_CONFLICTS:
            return False
        step += entering

    # So far, LEAVES was the latest time to leave. A job holds a machine no longer than it must.
    for step in range(first, end):
        placed[step, LEAVES] = placed[step, END]
        if step + 1 < end:
            placed[step, LEAVES] = _leave(
                plan, placed, step, placed[step + 1, OPTION], placed[step + 1, START]
            )
    return True


@lean_inline_kernel
def is_known_free(plan: PlanArrays, lines: Timelines, option: int, start: int, end: int) -> bool:
    """Whether it is known that no calendar and no fixed booking is in the way."""
    machine = plan.options[option, MACHINE]
    is_plain = plan.options[option, FIRST_NEED] == plan.options[option, END_NEED]
    is_plain &= plan.options[option, MAX_STAY] == 0
    is_within = (
        lines.lanes[machine, FREE_SINCE] <= start and end <= lines.lanes[machine, FREE_UNTIL]
    )
    return is_plain and is_within


@lean_inline_kernel
def _try_start(
    plan: PlanArrays, lines: Timelines, option: int, start: int, ruled: np.bool_
) -> tuple[int, int, int, int]:
    """This start if it fits, or else a later one; the end; the latest leave; the idle time."""
    options = plan.options
    machine, time, kind = options[option, MACHINE], options[option, TIME], options[option, KIND]
    end, leave = start + time, FAR
    if ruled and not is_known_free(plan, lines, option, start, end):
        later, end, leave = _try_rules(plan, lines, option, start)
        if later > start:
            return later, end, leave, FAR
    later, latest, idle = first_gap(plan, lines, machine, machine, kind, start, end, time, ruled)
    for need in range(options[option, FIRST_NEED], options[option, END_NEED]):
        lane = len(plan.machines) + plan.needs[need, CREW]
        later = max(later, crew_free_from(lines, lane, plan.needs[need, ROOM], start, end))
    return later, end, min(leave, latest, max(end, start + options[option, MAX_STAY])), idle


@lean_kernel
def _try_rules(plan: PlanArrays, lines: Timelines, option: int, start: int) -> tuple[int, int, int]:
    """As `_try_start`, for the calendars and the machine's fixed bookings."""
    options, margin = plan.options, plan.longest_changeover
    machine, time, stay = options[option, MACHINE], options[option, TIME], options[option, MAX_STAY]
    end = start + time
    since, until = next_closed(plan, options[option, TO_START], start)
    if since <= start:
        return until, end, FAR
    since, until = next_closed(plan, options[option, TO_WORK], start)
    if since < end:
        if since <= start or not options[option, PAUSES]:
            return until, end, FAR
        end = after_work(plan, options[option, TO_WORK], start, time)
        if 0 < stay < end - start:
            return end - stay, end, FAR
    lane, kind = machine + lines.fixed, options[option, KIND]
    later, leave, idle = first_gap(
        plan, lines, lane, machine, kind, start, end, time, np.bool_(True)
    )

    # Note the span from here on in which no step on this machine need ask again.
    first, stop = lines.lanes[lane, FIRST_ROW], lines.lanes[lane, END_ROW]
    row = first_above(lines.rows, SINCE, first, stop, start)
    until = next_closed(plan, plan.machines[machine, CALENDAR], start)[0]
    until = min(until, lines.rows[row, SINCE]) - margin if row < stop else until
    if later == start:
        settling = plan.machines[machine, TO_CHANGE] != 0 or idle < margin
        lines.lanes[machine, FREE_SINCE] = start + margin * settling
        lines.lanes[machine, FREE_UNTIL] = until - margin * (plan.machines[machine, TO_CHANGE] != 0)
    return later, end, leave


@lean_inline_kernel
def _start_to_leave_at(plan: PlanArrays, placed: Ints, step: int, needed: int) -> int:
    """The next start to try for a step that could not stay until it is `needed`."""
    option, start = placed[step, OPTION], placed[step, START]
    time, stay = plan.options[option, TIME], plan.options[option, MAX_STAY]
    if needed == FAR:
        return FAR
    if stay == 0 and plan.options[option, PAUSES]:
        return max(start, before_work(plan, plan.options[option, TO_WORK], needed - 1, time)) + 1
    if placed[step, LEAVES] < start + stay:
        # The next booking is in the way, so no start within this gap will do.
        return max(needed - stay, placed[step, LEAVES] - time + 1)
    return needed - max(stay, time)


@lean_inline_kernel
def _leave(plan: PlanArrays, placed: Ints, step: int, next_option: int, next_start: int) -> int:
    return max(placed[step, END], next_start - plan.options[next_option, MAX_WAIT])


@lean_kernel
def _after_own_changeover(
    plan: PlanArrays, placed: Ints, first: int, step: int, option: int, start: int, ruled: np.bool_
) -> int:
    machine, next_option, next_start = plan.options[option, MACHINE], option, start
    for earlier in range(step - 1, first - 1, -1):
        own = placed[earlier, OPTION]
        if plan.options[own, MACHINE] == machine:
            kinds = plan.options[own, KIND], plan.options[option, KIND]
            pause = plan.changeovers[plan.machines[machine, MATRIX], kinds[0], kinds[1]]
            left = _leave(plan, placed, earlier, next_option, next_start)
            return max(
                start, after_work(plan, plan.machines[machine, TO_CHANGE] * ruled, left, pause)
            )
        next_option, next_start = own, placed[earlier, START]
    return start
