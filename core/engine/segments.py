"""The search's units. A segment is the steps of one job that are placed together."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PlanArrays, Records, record_type, records
from core.engine.placing import StartRange, is_known_free, place_rigid, place_steps, tries_for
from core.engine.timelines import Timelines, book, clear
from core.engine.working_time import after_work
from core.model.plan import Plan
from core.model.routes import Flags, Ints
from core.search.kernel import bare_inline_kernel, shared_kernel
from core.search.kernel_references import by_reference

# `arrival` is when the fixed steps that it follows are over, `ready` is no later than its earliest
# start, and `length` its least time. It `is_rigid` if its times are fixed and it needs no crew.
SEGMENT = record_type(
    "first_step end_step job arrival ready length is_rigid first_before end_before"
)


@by_reference
class Segments(NamedTuple):
    """`before` lists, for each in turn, the segments that must have ended before it starts."""

    rows: Records
    before: Ints


@by_reference
class Floor(NamedTuple):
    """One thread's workplace: the plan, and the segments that are booked so far.

    `ends` has each booked segment's end, and -1 for the others. `booked` lists those that some
    segment may follow; its first entry is their number.
    """

    plan: PlanArrays
    segments: Segments
    lines: Timelines
    tries: Records
    ends: Ints
    booked: Ints


def segments_of(
    plan: Plan, arrays: PlanArrays, placed: Records, fixed: Flags, by_runs: bool
) -> Segments:
    """The steps that are not `fixed`: a segment for each job's, or `by_runs` for each run."""
    routes, free = plan.routes, np.flatnonzero(~fixed)
    joined = routes.is_tied if by_runs else routes.follows
    heads = np.flatnonzero(~joined[free] | (np.diff(free, prepend=-2) > 1))
    first = free[heads]
    end, job = first + np.diff(heads, append=len(free)), routes.job_of_step[first]
    arrival = np.where(routes.follows[first] & fixed[first - 1], placed["leaves"][first - 1], 0)
    waits = routes.least(routes.min_wait) * routes.follows
    total = np.append(0, (routes.least(routes.time) + waits).cumsum())
    before: list[int] = []
    limits = np.zeros(len(first) + 1, np.int64)
    goes_on = routes.follows[first] & ~fixed[first - 1]
    if any(plan.after) or goes_on.any():
        fixed_ends = np.maximum.reduceat(placed["end"] * fixed, routes.first_step[:-1])
        own = np.searchsorted(job, np.arange(len(plan.jobs) + 1)).tolist()
        for segment, each in enumerate(job.tolist()):
            if goes_on[segment]:
                before.append(segment - 1)
            elif plan.after and plan.pinned_start(each) is None:
                for other in plan.after[each]:
                    arrival[segment] = max(arrival[segment], fixed_ends[other])
                    before += range(own[other], own[other + 1])[-1 if routes.in_order else 0 :]
            limits[segment + 1] = len(before)
    ready = np.maximum(arrival + waits[first], arrays.steps["earliest"][first])
    length = total[end] - total[first] - waits[first]
    varies = routes.greatest(routes.max_stay + routes.need) + arrays.steps["reenters"] > 0
    varies |= routes.greatest(routes.time) > routes.least(routes.time)
    varies |= routes.follows & (routes.greatest(routes.max_wait) > waits)
    varying = np.append(0, varies.cumsum())
    rows = records(
        SEGMENT,
        len(first),
        first_step=first,
        end_step=end,
        job=job,
        arrival=arrival,
        ready=ready,
        length=length,
        is_rigid=varying[end] == varying[first],
        first_before=limits[:-1],
        end_before=limits[1:],
    )
    return Segments(rows, np.array(before, np.int64))


def empty_floor(plan: PlanArrays, segments: Segments, lines: Timelines) -> Floor:
    count = len(segments.rows)
    ends, booked = np.full(count, -1, np.int64), np.zeros(count + 1, np.int64)
    return Floor(plan, segments, lines.emptied(), tries_for(plan), ends, booked)


@bare_inline_kernel
def clear_floor(floor: Floor) -> None:
    clear(floor.lines)
    for at in range(floor.booked[0]):
        floor.ends[floor.booked[at + 1]] = -1
    floor.booked[0] = 0


@bare_inline_kernel
def book_segment(floor: Floor, segment: int, placed: Records, release: int) -> None:
    """The segment's rows of `placed` count from its release."""
    end = floor.segments.rows[segment].end_step
    book(floor.plan, floor.lines, placed, floor.segments.rows[segment].first_step, end, release)
    if len(floor.segments.before):
        floor.ends[segment] = release + placed[end - 1].end
        floor.booked[0] += 1
        floor.booked[floor.booked[0]] = segment


@shared_kernel
def earliest_release(
    floor: Floor, segment: int, placed: Records, since: int, ruled: np.bool_
) -> int:
    """The segment's first release from `since` on, or FAR. Its rows of `placed` count from that."""
    rows = floor.segments.rows
    first, end = rows[segment].first_step, rows[segment].end_step
    arrival = rows[segment].arrival * ruled
    for at in range(rows[segment].first_before, rows[segment].end_before):
        arrival = max(arrival, floor.ends[floor.segments.before[at]])
    if rows[segment].is_rigid and not ruled:
        return place_rigid(floor.plan, floor.lines, placed, first, end, max(since, arrival))
    starts = StartRange(arrival, since, FAR, ruled)
    if not place_steps(floor.plan, floor.lines, floor.tries, placed, first, end, starts):
        return FAR
    release = placed[first].start
    for step in range(first, end):
        placed[step].start -= release
        placed[step].end -= release
        placed[step].leaves -= release
    return release


@bare_inline_kernel
def first_release(floor: Floor, segment: int, placed: Records, since: int) -> tuple[int, int]:
    """The earliest under all rules, and the gap: how long it waits for movable bookings alone."""
    rows = floor.segments.rows
    release = earliest_release(floor, segment, placed, since, np.bool_(False))
    gap = release - since if release < FAR else 0
    is_valid = rows[segment].ready <= release < FAR and rows[segment].arrival == 0
    for step in range(rows[segment].first_step, rows[segment].end_step):
        start, end = release + placed[step].start, release + placed[step].end
        is_valid = is_valid and is_known_free(
            floor.plan, floor.lines, placed[step].option, start, end
        )
    if not is_valid:
        release = earliest_release(floor, segment, placed, since + gap, np.bool_(True))
    return release, gap


@bare_inline_kernel
def extent(floor: Floor, segment: int, placed: Records, release: int) -> tuple[int, int]:
    """How long after its release it is delivered, and how long it can be in anybody's way."""
    plan, last = floor.plan, floor.segments.rows[segment].end_step - 1
    reach = placed[last].end + plan.longest_changeover
    if plan.longest_changeover:
        for step in range(floor.segments.rows[segment].first_step, last + 1):
            calendar = plan.machines[plan.options[placed[step].option].machine].to_change
            if calendar:
                left = release + placed[step].leaves
                reach = max(
                    reach, after_work(plan, calendar, left, plan.longest_changeover) - release
                )
    transport = plan.machines[plan.options[placed[last].option].machine].transport
    return placed[last].end + transport, reach
