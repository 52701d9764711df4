"""Gives one job its earliest release under all rules, among the jobs already booked."""

from typing import NamedTuple

import numpy as np

from core.kernel import Ints, lean_inline_kernel, lean_kernel
from core.nowait.general.floor import (
    ANCHORS,
    BREAKS,
    DURATION,
    END,
    END_MACHINE,
    END_VISIT,
    FAMILY,
    FIRST_MACHINE,
    FIRST_VISIT,
    KIND,
    OFFSET,
    READY,
    START,
    Floor,
)
from core.nowait.timing import FAR

# The columns of `Lanes.state`.
_FIRST, _NEXT, _OPEN_FROM, _OPEN_UNTIL = range(4)


class Lanes(NamedTuple):
    """Each machine's bookings, in time order, in its own stretch of `bookings`.

    `state` has that stretch, and remembers a span in which nothing fixed is in the machine's way.
    """

    bookings: Ints
    state: Ints


def empty_lanes(floor: Floor) -> Lanes:
    machines = len(floor.limits)
    arrivals = np.bincount(floor.visits[:, FIRST_MACHINE], minlength=machines + 1)
    departures = np.bincount(floor.visits[:, END_MACHINE], minlength=machines + 1)
    room = (arrivals - departures).cumsum()[:machines]
    state = np.zeros((machines, 4), np.int64)
    state[:, _FIRST] = state[:, _NEXT] = room.cumsum() - room
    return Lanes(np.empty((room.sum(), 3), np.int64), state)


@lean_inline_kernel
def clear(lanes: Lanes) -> None:
    for machine in range(len(lanes.state)):
        lanes.state[machine, _NEXT] = lanes.state[machine, _FIRST]


@lean_inline_kernel
def _first_fit(
    bookings: Ints, first: int, end: int, changeovers: Ints, machine: int, family: int,
    wanted: int, duration: int,
) -> tuple[int, int]:  # fmt: skip
    """The earliest start from `wanted` on in one lane, and the booking that it comes before."""
    slot = end
    if end > first and bookings[end - 1, START] > wanted:
        slot, above = first, end - 1
        while slot < above:
            middle = (slot + above) >> 1
            if bookings[middle, START] > wanted:
                above = middle
            else:
                slot = middle + 1
    while True:
        start = wanted
        if slot > first:
            before = bookings[slot - 1, FAMILY]
            start = max(start, bookings[slot - 1, END] + changeovers[machine, before, family])
        if slot == end:
            return start, slot
        after = bookings[slot, FAMILY]
        if start + duration + changeovers[machine, family, after] <= bookings[slot, START]:
            return start, slot
        slot += 1


@lean_inline_kernel
def _past_fixed(
    floor: Floor, lanes: Lanes, machine: int, family: int, wanted: int, duration: int
) -> int:
    """`wanted` if nothing fixed is in the way, or else a later start to try."""
    since, until = 0, FAR
    for lane in range(3):
        first, end = floor.limits[machine, lane], floor.limits[machine, lane + 1]
        if first == end:
            continue
        origin = wanted - wanted % floor.week if lane == BREAKS else 0
        start, slot = _first_fit(
            floor.fixed, first, end, floor.changeovers, machine, family, wanted - origin, duration
        )
        if origin + start > wanted:
            return origin + start
        margin = floor.longest_changeover if lane == ANCHORS else 0
        since = max(since, origin + (floor.fixed[slot - 1, END] + margin if slot > first else 0))
        if slot < end:
            until = min(until, origin + floor.fixed[slot, START] - margin)
    lanes.state[machine, _OPEN_FROM], lanes.state[machine, _OPEN_UNTIL] = since, until
    return wanted


@lean_inline_kernel
def _known_open(lanes: Lanes, machine: int, start: int, duration: int) -> bool:
    return lanes.state[machine, _OPEN_FROM] <= start <= lanes.state[machine, _OPEN_UNTIL] - duration


@lean_inline_kernel
def _earliest_start(
    floor: Floor,
    lanes: Lanes,
    machine: int,
    family: int,
    wanted: int,
    duration: int,
    ruled: np.bool_,
) -> tuple[int, int]:
    """The earliest start on one machine, and how long the machine has been idle by then."""
    first, end = lanes.state[machine, _FIRST], lanes.state[machine, _NEXT]
    while wanted < FAR:
        start, slot = _first_fit(
            lanes.bookings, first, end, floor.changeovers, machine, family, wanted, duration
        )
        wanted = start
        if ruled and not _known_open(lanes, machine, start, duration):
            wanted = _past_fixed(floor, lanes, machine, family, start, duration)
        if wanted == start:
            return start, start - lanes.bookings[slot - 1, END] if slot > first else FAR
    return FAR, FAR


@lean_kernel
def earliest_release(
    floor: Floor, lanes: Lanes, job: int, release: int, machines: Ints, ruled: np.bool_
) -> int:
    """The first release from this one on that fits among the bookings and, if `ruled`, past all
    that is fixed. Writes down the job's machines.

    Of two free twins it takes the one that has been idle for less, and so keeps long gaps whole.
    """
    first, end, family = (
        floor.jobs[job, FIRST_VISIT],
        floor.jobs[job, END_VISIT],
        floor.jobs[job, KIND],
    )
    visit, fitted = first, 0
    while fitted < end - first:
        wanted, duration = release + floor.visits[visit, OFFSET], floor.visits[visit, DURATION]
        soonest = least_idle = FAR
        for machine in range(floor.visits[visit, FIRST_MACHINE], floor.visits[visit, END_MACHINE]):
            start, idle = _earliest_start(floor, lanes, machine, family, wanted, duration, ruled)
            if start < soonest or (start == soonest and idle < least_idle):
                soonest, least_idle, machines[visit] = start, idle, machine
        fitted = fitted + 1 if soonest == wanted else 1
        release += soonest - wanted
        visit = visit + 1 if visit + 1 < end else first
    return release


@lean_kernel
def book(floor: Floor, lanes: Lanes, job: int, release: int, machines: Ints) -> None:
    for visit in range(floor.jobs[job, FIRST_VISIT], floor.jobs[job, END_VISIT]):
        machine, start = machines[visit], release + floor.visits[visit, OFFSET]
        slot = lanes.state[machine, _NEXT]
        lanes.state[machine, _NEXT] = slot + 1
        while slot > lanes.state[machine, _FIRST] and lanes.bookings[slot - 1, START] > start:
            for column in range(3):
                lanes.bookings[slot, column] = lanes.bookings[slot - 1, column]
            slot -= 1
        lanes.bookings[slot, START] = start
        lanes.bookings[slot, END] = start + floor.visits[visit, DURATION]
        lanes.bookings[slot, FAMILY] = floor.jobs[job, KIND]


@lean_kernel
def place(floor: Floor, lanes: Lanes, job: int, since: int, machines: Ints) -> tuple[int, int]:
    """Book the job at its earliest release from `since` on.

    Returns the release and the job's gap: how long it waits for the other bookings alone.
    """
    release = earliest_release(floor, lanes, job, since, machines, np.bool_(False))
    gap, settled = release - since, release >= floor.jobs[job, READY]
    for visit in range(floor.jobs[job, FIRST_VISIT], floor.jobs[job, END_VISIT]):
        start = release + floor.visits[visit, OFFSET]
        settled &= _known_open(lanes, machines[visit], start, floor.visits[visit, DURATION])
    if not settled:
        release = max(release, floor.jobs[job, READY])
        release = earliest_release(floor, lanes, job, release, machines, np.bool_(True))
    book(floor, lanes, job, release, machines)
    return release, gap
