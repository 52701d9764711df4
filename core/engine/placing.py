"""Gives some steps of one job their earliest times under all rules, among what is booked.

It is a depth-first search over the steps. Where a step fits only later than its longest wait
allows, it tells the step before how late that must leave. Each option remembers the starts that
have failed, so a choice of machines does not multiply the work.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PlanArrays, Records, record_type
from core.engine.timelines import Timelines, crew_free_from, first_gap
from core.engine.working_time import after_work, before_work, first_after, next_closed
from core.search.kernel import bare_inline_kernel, bare_kernel, shared_kernel

# By option: the starts from one up to the other have failed.
_TRY = record_type("failed_from next_start")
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


def tries_for(plan: PlanArrays) -> Records:
    """The scratch array of `place_steps`."""
    return np.empty(len(plan.options), _TRY)


@shared_kernel
def place_steps(
    plan: PlanArrays, lines: Timelines, tries: Records, placed: Records, first: int, end: int,
    starts: StartRange,
) -> bool:  # fmt: skip
    """Write the steps' rows of `placed`, without booking them. False if they fit nowhere.

    Each step takes the option that ends first. Of two such, it takes the machine that has been idle
    for less, which keeps long gaps whole.
    """
    steps, options, ruled = plan.steps, plan.options, starts.ruled
    limit, forgetful, own_conflicts = max(starts.since, starts.arrival) + plan.horizon, False, 0
    for option in range(steps[first].first_option, steps[end - 1].end_option):
        tries[option].failed_from = FAR
    for step in range(first + 1, end):
        # What a job owes to its own earlier steps depends on their machines.
        forgetful |= steps[step].reenters != 0
    step, entering = first, True
    while step < end:
        arrival, last_leave, latest = starts.arrival, FAR, min(limit, starts.until)
        if step > first:
            arrival, last_leave, latest = placed[step - 1].end, placed[step - 1].leaves, limit
        earliest = starts.since
        if ruled:
            earliest, latest = (
                max(earliest, steps[step].earliest),
                min(latest, steps[step].latest),
            )

        soonest = needed = FAR
        for option in range(steps[step].first_option, steps[step].end_option):
            if entering:
                start = max(earliest, arrival + options[option].min_wait)
                if steps[step].pace and steps[step].pace != options[option].pace:
                    start = FAR
                if forgetful or not tries[option].failed_from <= start <= tries[option].next_start:
                    tries[option].failed_from = tries[option].next_start = start
            start = tries[option].next_start
            if start <= latest:
                if start - options[option].max_wait <= last_leave:
                    soonest = min(soonest, start + options[option].time)
                else:
                    needed = min(needed, start - options[option].max_wait)
        entering = False
        if soonest == FAR:
            if step == first:
                return False
            step -= 1
            tries[placed[step].option].next_start = _start_to_leave_at(plan, placed, step, needed)
            continue

        least_idle = FAR + 1
        for option in range(steps[step].first_option, steps[step].end_option):
            start = tries[option].next_start
            is_open = start <= latest and start - options[option].max_wait <= last_leave
            if start + options[option].time != soonest or not is_open:
                continue
            later, finish, leave, idle = _try_start(plan, lines, option, start, ruled)
            if later > start:
                own_conflicts = 0
            elif forgetful and steps[step].reenters:
                later = _after_own_changeover(plan, placed, first, step, option, start, ruled)
                own_conflicts += later > start
            tries[option].next_start = later
            if later == start and idle < least_idle:
                placed[step].option, placed[step].start = option, start
                placed[step].end, placed[step].leaves = finish, leave
                least_idle, entering = idle, True
        if own_conflicts > _MOST_OWN_CONFLICTS:
            return False
        step += entering

    # So far, LEAVES was the latest time to leave. A job holds a machine no longer than it must.
    for step in range(first, end):
        placed[step].leaves = placed[step].end
        if step + 1 < end:
            placed[step].leaves = _leave(
                plan, placed, step, placed[step + 1].option, placed[step + 1].start
            )
    return True


@bare_inline_kernel
def place_rigid(
    plan: PlanArrays, lines: Timelines, placed: Records, first: int, end: int, release: int
) -> int:
    """What `place_steps` finds without rules, twice as fast, for steps that cannot wait or vary.

    Returns the release, from which the rows of `placed` then count.
    """
    step, fitted, offset = first, 0, 0
    while fitted < end - first:
        usual, row = plan.options[plan.steps[step].first_option], placed[step]
        row.start = offset = 0 if step == first else offset + usual.min_wait
        row.end = row.leaves = offset = offset + usual.time
        start, finish, soonest, least_idle = release + row.start, release + row.end, FAR, FAR
        for option in range(plan.steps[step].first_option, plan.steps[step].end_option):
            machine, kind = plan.options[option].machine, plan.options[option].kind
            later, _, idle = first_gap(
                plan, lines, machine, machine, kind, start, finish, usual.time, np.bool_(False)
            )
            if later < soonest or (later == soonest and idle < least_idle):
                soonest, least_idle, row.option = later, idle, option
        fitted = fitted + 1 if soonest == start else 1
        release += soonest - start
        step = step + 1 if step + 1 < end else first
    return release


@bare_inline_kernel
def is_known_free(plan: PlanArrays, lines: Timelines, option: int, start: int, end: int) -> bool:
    """Whether it is known that no calendar and no fixed booking is in the way."""
    machine = plan.options[option].machine
    is_plain = plan.options[option].first_need == plan.options[option].end_need
    is_plain &= plan.options[option].max_stay == 0
    is_within = lines.lanes[machine].free_since <= start and end <= lines.lanes[machine].free_until
    return is_plain and is_within


@bare_inline_kernel
def _try_start(
    plan: PlanArrays, lines: Timelines, option: int, start: int, ruled: np.bool_
) -> tuple[int, int, int, int]:
    """This start if it fits, or else a later one; the end; the latest leave; the idle time."""
    options = plan.options
    machine, time, kind = options[option].machine, options[option].time, options[option].kind
    end, leave = start + time, FAR
    if ruled and not is_known_free(plan, lines, option, start, end):
        later, end, leave = _try_rules(plan, lines, option, start)
        if later > start:
            return later, end, leave, FAR
    later, latest, idle = first_gap(plan, lines, machine, machine, kind, start, end, time, ruled)
    for need in range(options[option].first_need, options[option].end_need):
        lane = len(plan.machines) + plan.needs[need].crew
        later = max(later, crew_free_from(lines, lane, plan.needs[need].room, start, end))
    return later, end, min(leave, latest, max(end, start + options[option].max_stay)), idle


@bare_kernel
def _try_rules(plan: PlanArrays, lines: Timelines, option: int, start: int) -> tuple[int, int, int]:
    """As `_try_start`, for the calendars and the machine's fixed bookings."""
    options, margin = plan.options, plan.longest_changeover
    machine, time, stay = options[option].machine, options[option].time, options[option].max_stay
    end = start + time
    since, until = next_closed(plan, options[option].to_start, start)
    if since <= start:
        return until, end, FAR
    since, until = next_closed(plan, options[option].to_work, start)
    if since < end:
        if since <= start or not options[option].pauses:
            return until, end, FAR
        end = after_work(plan, options[option].to_work, start, time)
        if 0 < stay < end - start:
            return end - stay, end, FAR
    lane, kind = machine + lines.fixed, options[option].kind
    later, leave, idle = first_gap(
        plan, lines, lane, machine, kind, start, end, time, np.bool_(True)
    )

    # Note the span from here on in which no step on this machine need ask again.
    first, stop = lines.lanes[lane].first_row, lines.lanes[lane].end_row
    row = first_after(lines.rows, first, stop, start)
    until = next_closed(plan, plan.machines[machine].calendar, start)[0]
    until = min(until, lines.rows[row].since) - margin if row < stop else until
    if later == start:
        settling = plan.machines[machine].to_change != 0 or idle < margin
        lines.lanes[machine].free_since = start + margin * settling
        lines.lanes[machine].free_until = until - margin * (plan.machines[machine].to_change != 0)
    return later, end, leave


@bare_inline_kernel
def _start_to_leave_at(plan: PlanArrays, placed: Records, step: int, needed: int) -> int:
    """The next start to try for a step that could not stay until it is `needed`."""
    option, start = placed[step].option, placed[step].start
    time, stay = plan.options[option].time, plan.options[option].max_stay
    if needed == FAR:
        return FAR
    if stay == 0 and plan.options[option].pauses:
        return max(start, before_work(plan, plan.options[option].to_work, needed - 1, time)) + 1
    if placed[step].leaves < start + stay:
        # The next booking is in the way, so no start within this gap will do.
        return max(needed - stay, placed[step].leaves - time + 1)
    return needed - max(stay, time)


@bare_inline_kernel
def _leave(plan: PlanArrays, placed: Records, step: int, next_option: int, next_start: int) -> int:
    return max(placed[step].end, next_start - plan.options[next_option].max_wait)


@bare_kernel
def _after_own_changeover(
    plan: PlanArrays,
    placed: Records,
    first: int,
    step: int,
    option: int,
    start: int,
    ruled: np.bool_,
) -> int:
    machine, next_option, next_start = plan.options[option].machine, option, start
    for earlier in range(step - 1, first - 1, -1):
        own = placed[earlier].option
        if plan.options[own].machine == machine:
            kinds = plan.options[own].kind, plan.options[option].kind
            pause = plan.changeovers[plan.machines[machine].matrix, kinds[0], kinds[1]]
            left = _leave(plan, placed, earlier, next_option, next_start)
            return max(
                start, after_work(plan, plan.machines[machine].to_change * ruled, left, pause)
            )
        next_option, next_start = own, placed[earlier].start
    return start
