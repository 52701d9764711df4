"""What is booked on each machine and crew, and the gaps in between."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import (
    CREW,
    END,
    END_NEED,
    FAR,
    FIRST_NEED,
    KIND,
    LEAVES,
    MACHINE,
    MATRIX,
    NUMBER,
    OPTION,
    START,
    TO_CHANGE,
    PlanArrays,
)
from core.engine.working_time import after_work, before_work, first_above
from core.model.routes import Ints
from core.search.kernel import lean_inline_kernel, lean_kernel

# The columns of `rows`. A machine's row is a booking. A crew's is its LOAD from a time on.
SINCE, UNTIL, FAMILY = range(3)
LOAD = UNTIL
# The columns of `lanes`: where its rows lie, and for a machine, a span known to be free of rules.
FIRST_ROW, END_ROW, FREE_SINCE, FREE_UNTIL = range(4)


class Timelines(NamedTuple):
    """There is a lane for each machine and then each crew, with its rows in time order.

    Bookings that never move are in a second set of lanes, which begins at `fixed`.
    """

    rows: Ints
    lanes: Ints
    fixed: int

    def copy(self) -> "Timelines":
        rows, first = np.empty_like(self.rows), self.lanes[self.fixed, FIRST_ROW]
        rows[first:] = self.rows[first:]
        timelines = Timelines(rows, self.lanes.copy(), self.fixed)
        timelines.lanes[: self.fixed, END_ROW] = self.lanes[: self.fixed, FIRST_ROW]
        return timelines


def timelines_of(plan: PlanArrays, fixed: Ints) -> Timelines:
    """With nothing booked but these rows of a placement, which may overlap each other."""
    options, crews = plan.options, int(plan.needs[:, CREW].max(initial=-1)) + 1
    fixed = fixed[np.lexsort((-fixed[:, LEAVES], fixed[:, START]))]
    used = options[fixed[:, OPTION]]
    room, lanes = [*np.bincount(options[:, MACHINE], minlength=len(plan.machines))], []
    for machine in range(len(plan.machines)):
        own = used[:, MACHINE] == machine
        rows = np.column_stack((fixed[own, START], fixed[own, LEAVES], used[own, KIND]))
        lanes.append(rows[np.diff(np.maximum.accumulate(rows[:, UNTIL]), prepend=-1) > 0])
    for crew in range(crews):
        total = np.append(0, (plan.needs[:, NUMBER] * (plan.needs[:, CREW] == crew)).cumsum())
        number = total[options[:, END_NEED]] - total[options[:, FIRST_NEED]]
        room.append(2 * np.count_nonzero(number))
        own = fixed[number[fixed[:, OPTION]] > 0]
        times, at = np.unique(own[:, [START, END]].ravel(), return_inverse=True)
        load = np.bincount(at, np.outer(number[own[:, OPTION]], [1, -1]).ravel()).cumsum()
        lanes.append(np.column_stack((times, load, load)).astype(np.int64))
    limits = np.cumsum([0, *room, *map(len, lanes)])
    rows, state = np.empty((limits[-1], 3), np.int64), np.zeros((2 * len(room), 4), np.int64)
    rows[limits[len(room)] :] = np.concatenate(lanes)
    state[:, FIRST_ROW] = state[:, END_ROW] = limits[:-1]
    state[len(room) :, END_ROW] = limits[len(room) + 1 :]
    return Timelines(rows, state, len(room))


@lean_inline_kernel
def clear(lines: Timelines) -> None:
    for lane in range(lines.fixed):
        lines.lanes[lane, END_ROW] = lines.lanes[lane, FIRST_ROW]


@lean_inline_kernel
def row_after(lines: Timelines, lane: int, time: int) -> int:
    return first_above(
        lines.rows, SINCE, lines.lanes[lane, FIRST_ROW], lines.lanes[lane, END_ROW], time
    )


@lean_inline_kernel
def first_gap(
    plan: PlanArrays, lines: Timelines, lane: int, machine: int, kind: int,
    start: int, end: int, time: int, ruled: np.bool_,
) -> tuple[int, int, int]:  # fmt: skip
    """The first start from this one on that may fit into a lane, and the latest time to leave then.

    The work lasts until `end` if it keeps its start, and else at least `time`. The third result is
    how long the machine has been idle.
    """
    rows, matrix = lines.rows, plan.machines[machine, MATRIX]
    calendar = plan.machines[machine, TO_CHANGE] if ruled else 0
    first, stop = lines.lanes[lane, FIRST_ROW], lines.lanes[lane, END_ROW]
    row = first_above(rows, SINCE, first, stop, start)
    while True:
        earliest, idle = start, FAR
        if row > first:
            left, pause = (
                rows[row - 1, UNTIL],
                plan.changeovers[matrix, rows[row - 1, FAMILY], kind],
            )
            earliest = max(
                start, after_work(plan, calendar, left, pause) if calendar else left + pause
            )
            idle = earliest - left
        if row == stop:
            return earliest, FAR, idle
        pause = plan.changeovers[matrix, kind, rows[row, FAMILY]]
        latest, finish = rows[row, SINCE] - pause, end if earliest == start else earliest + time
        if calendar and finish <= latest:
            latest = before_work(plan, calendar, rows[row, SINCE], pause)
        if finish <= latest:
            return earliest, latest, idle
        row += 1


@lean_kernel
def crew_free_from(lines: Timelines, lane: int, room: int, start: int, end: int) -> int:
    """`start` if the crew's load stays within `room` up to the end, or else a later time to try."""
    time = start
    while time < end:
        load, change = 0, FAR
        for each in (lane, lane + lines.fixed):
            row = row_after(lines, each, time)
            if row > lines.lanes[each, FIRST_ROW]:
                load += lines.rows[row - 1, LOAD]
            if row < lines.lanes[each, END_ROW]:
                change = min(change, lines.rows[row, SINCE])
        if load > room:
            return change
        time = change
    return start


@lean_kernel
def book(
    plan: PlanArrays, lines: Timelines, placed: Ints, first: int, end: int, shift: int
) -> None:
    """Book these steps of a placement, later by `shift`."""
    for step in range(first, end):
        option, start = placed[step, OPTION], placed[step, START] + shift
        row = _open_row(lines, plan.options[option, MACHINE], start)
        lines.rows[row, UNTIL] = placed[step, LEAVES] + shift
        lines.rows[row, FAMILY] = plan.options[option, KIND]
        for need in range(plan.options[option, FIRST_NEED], plan.options[option, END_NEED]):
            lane = len(plan.machines) + plan.needs[need, CREW]
            since = _load_row(lines, lane, start)
            for row in range(since, _load_row(lines, lane, placed[step, END] + shift)):
                lines.rows[row, LOAD] += plan.needs[need, NUMBER]


@lean_inline_kernel
def _open_row(lines: Timelines, lane: int, time: int) -> int:
    row = lines.lanes[lane, END_ROW]
    lines.lanes[lane, END_ROW] = row + 1
    while row > lines.lanes[lane, FIRST_ROW] and lines.rows[row - 1, SINCE] > time:
        for column in range(3):
            lines.rows[row, column] = lines.rows[row - 1, column]
        row -= 1
    lines.rows[row, SINCE] = time
    return row


@lean_kernel
def _load_row(lines: Timelines, lane: int, time: int) -> int:
    """The crew's row that begins at this time, which is added if need be."""
    row, load = row_after(lines, lane, time) - 1, 0
    if row >= lines.lanes[lane, FIRST_ROW]:
        if lines.rows[row, SINCE] == time:
            return row
        load = lines.rows[row, LOAD]
    row = _open_row(lines, lane, time)
    lines.rows[row, LOAD] = load
    return row
