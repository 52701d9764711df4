"""Kernels that count in working time."""

from core.engine.arrays import END_CLOSURE, FIRST_BREAK, FIRST_CLOSURE, PlanArrays
from core.model.routes import Ints
from core.search.kernel import lean_inline_kernel, lean_kernel


@lean_inline_kernel
def first_above(rows: Ints, column: int, first: int, end: int, value: int) -> int:
    """The first of these sorted rows whose column is above the value, or else `end`."""
    if first == end or rows[end - 1, column] <= value:
        return end
    while first < end:
        middle = (first + end) >> 1
        if rows[middle, column] > value:
            end = middle
        else:
            first = middle + 1
    return first


@lean_kernel
def next_closed(plan: PlanArrays, calendar: int, time: int) -> tuple[int, int]:
    """The first closed period that ends after this time."""
    breaks, closures = (
        plan.calendars[calendar, FIRST_BREAK],
        plan.calendars[calendar, FIRST_CLOSURE],
    )
    at = first_above(plan.closed, 1, closures, plan.calendars[calendar, END_CLOSURE], time)
    since, until = plan.closed[at, 0], plan.closed[at, 1]
    if breaks < closures:
        origin = time - time % plan.week
        at = first_above(plan.closed, 1, breaks, closures, time - origin)
        if origin + plan.closed[at, 0] < since:
            return origin + plan.closed[at, 0], origin + plan.closed[at, 1]
    return since, until


@lean_kernel
def after_work(plan: PlanArrays, calendar: int, start: int, work: int) -> int:
    """When so much working time has passed."""
    while work > 0:
        since, until = next_closed(plan, calendar, start)
        if start + work <= since:
            break
        work, start = work - max(0, since - start), until
    return start + work


@lean_kernel
def before_work(plan: PlanArrays, calendar: int, end: int, work: int) -> int:
    """The latest start that leaves so much working time up to the end; below 0 if there is none."""
    high = end - work
    if high < 0 or after_work(plan, calendar, high, work) <= end:
        return high
    low = -1
    while high - low > 1:
        middle = (low + high) >> 1
        if after_work(plan, calendar, middle, work) <= end:
            low = middle
        else:
            high = middle
    return low
