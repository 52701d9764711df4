"""Kernels that count in working time."""

from core.engine.arrays import PlanArrays, Records
from core.search.kernel import bare_inline_kernel, bare_kernel


@bare_inline_kernel
def first_after(rows: Records, first: int, end: int, time: int) -> int:
    """The first of these rows in time order whose `since` is after the time, or else `end`."""
    if first == end or rows[end - 1].since <= time:
        return end
    while first < end:
        middle = (first + end) >> 1
        if rows[middle].since > time:
            end = middle
        else:
            first = middle + 1
    return first


@bare_inline_kernel
def _first_to_end_after(periods: Records, first: int, end: int, time: int) -> int:
    at = first_after(periods, first, end, time)
    return at - 1 if at > first and periods[at - 1].until > time else at


@bare_inline_kernel
def next_closed(plan: PlanArrays, calendar: int, time: int) -> tuple[int, int]:
    """The first closed period that ends after this time."""
    limits, closed = plan.calendars[calendar], plan.closed
    at = _first_to_end_after(closed, limits.first_closure, limits.end_closure - 1, time)
    since, until = closed[at].since, closed[at].until
    if limits.first_break < limits.first_closure:
        origin = time - time % plan.week
        at = _first_to_end_after(
            closed, limits.first_break, limits.first_closure - 1, time - origin
        )
        if origin + closed[at].since < since:
            return origin + closed[at].since, origin + closed[at].until
    return since, until


@bare_kernel
def after_work(plan: PlanArrays, calendar: int, start: int, work: int) -> int:
    """When so much working time has passed."""
    while work > 0:
        since, until = next_closed(plan, calendar, start)
        if start + work <= since:
            break
        work, start = work - max(0, since - start), until
    return start + work


@bare_kernel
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
