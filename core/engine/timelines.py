"""What is booked on each machine and crew, and the gaps in between."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, PlanArrays, Records, record_type, records
from core.engine.working_time import after_work, before_work, first_after
from core.model.routes import Ints
from core.search.kernel import bare_inline_kernel, bare_kernel
from core.search.kernel_references import by_reference

# A machine's row is a booking of some `kind`. A crew's row has its `load` from then on.
ROW = record_type("since until kind load")
# A machine's lane also notes a span that is known to be free of rules.
LANE = record_type("first_row end_row free_since free_until")


@by_reference
class Timelines(NamedTuple):
    """There is a lane for each machine and then each crew, with its rows in time order.

    Bookings that never move are in a second set of lanes, which begins at `fixed`. In the others,
    gaps are looked for only among the last `look_back` rows.
    """

    rows: Records
    lanes: Records
    fixed: int
    look_back: int = FAR

    def emptied(self) -> "Timelines":
        """A copy that has only the fixed bookings."""
        rows, lanes = np.empty_like(self.rows), self.lanes.copy()
        first = lanes[self.fixed]["first_row"]
        rows[first:], lanes["end_row"][: self.fixed] = (
            self.rows[first:],
            lanes["first_row"][: self.fixed],
        )
        return Timelines(rows, lanes, self.fixed)


def timelines_of(plan: PlanArrays, fixed: Records) -> Timelines:
    """With nothing booked but these rows of a placement, which may overlap each other."""
    options, fixed = plan.options, fixed[np.lexsort((-fixed["leaves"], fixed["start"]))]
    machines, kinds = options["machine"][fixed["option"]], options["kind"][fixed["option"]]
    rows = records(ROW, len(fixed), since=fixed["start"], until=fixed["leaves"], kind=kinds)
    room, lanes = [*np.bincount(options["machine"], minlength=len(plan.machines))], []
    for machine in range(len(plan.machines)):
        own = rows[machines == machine]
        lanes.append(own[np.diff(np.maximum.accumulate(own["until"]), prepend=-1) > 0])
    for crew in range(plan.needs["crew"].max(initial=-1) + 1):
        total = np.append(0, (plan.needs["number"] * (plan.needs["crew"] == crew)).cumsum())
        numbers = total[options["end_need"]] - total[options["first_need"]]
        room.append(2 * np.count_nonzero(numbers))
        own = fixed[numbers[fixed["option"]] > 0]
        times, at = np.unique(np.append(own["start"], own["end"]), return_inverse=True)
        changes = np.bincount(at, np.outer([1, -1], numbers[own["option"]]).ravel())
        lanes.append(records(ROW, len(times), since=times, load=changes.cumsum()))
    limits = np.cumsum([0, *room, *map(len, lanes)])
    rows = np.empty(limits[-1], ROW)
    rows[limits[len(room)] :] = np.concatenate(lanes)
    ends = np.append(limits[: len(room)], limits[len(room) + 1 :])
    return Timelines(rows, records(LANE, len(ends), first_row=limits[:-1], end_row=ends), len(room))


def machine_links(machines: Ints, starts: Ints, count: int) -> tuple[Ints, Ints, Ints]:
    """Each step's neighbours on its machine, and each machine's first step, or -1."""
    order = np.lexsort((starts, machines))
    before, after, firsts = np.full_like(order, -1), np.full_like(order, -1), np.full(count, -1)
    same = np.diff(machines[order]) == 0
    before[order[1:][same]], after[order[:-1][same]] = order[:-1][same], order[1:][same]
    firsts[machines[before < 0]] = np.flatnonzero(before < 0)
    return before, after, firsts


@bare_inline_kernel
def clear(lines: Timelines) -> None:
    for lane in range(lines.fixed):
        lines.lanes[lane].end_row = lines.lanes[lane].first_row


@bare_inline_kernel
def row_after(lines: Timelines, lane: int, time: int) -> int:
    return first_after(lines.rows, lines.lanes[lane].first_row, lines.lanes[lane].end_row, time)


@bare_inline_kernel
def first_gap(
    plan: PlanArrays, lines: Timelines, lane: int, machine: int, kind: int,
    start: int, end: int, time: int, ruled: np.bool_,
) -> tuple[int, int, int]:  # fmt: skip
    """The first start from this one on that may fit into a lane, and the latest time to leave then.

    The work lasts until `end` if it keeps its start, and else at least `time`. The third result is
    how long the machine has been idle.
    """
    rows, matrix = lines.rows, plan.machines[machine].matrix
    calendar = plan.machines[machine].to_change if ruled else 0
    first, stop = lines.lanes[lane].first_row, lines.lanes[lane].end_row
    row = first_after(rows, first, stop, start)
    if lane < lines.fixed:
        row = max(row, stop - lines.look_back)
    while True:
        earliest, idle = start, FAR
        if row > first:
            left, pause = (
                rows[row - 1].until,
                plan.changeovers[matrix, rows[row - 1].kind, kind],
            )
            earliest = max(
                start, after_work(plan, calendar, left, pause) if calendar else left + pause
            )
            idle = earliest - left
        if row == stop:
            return earliest, FAR, idle
        pause = plan.changeovers[matrix, kind, rows[row].kind]
        latest, finish = rows[row].since - pause, end if earliest == start else earliest + time
        if calendar and finish <= latest:
            latest = before_work(plan, calendar, rows[row].since, pause)
        if finish <= latest:
            return earliest, latest, idle
        row += 1


@bare_kernel
def crew_free_from(lines: Timelines, lane: int, room: int, start: int, end: int) -> int:
    """`start` if the crew's load stays within `room` up to the end, or else a later time to try."""
    time, oldest = start, lines.lanes[lane].end_row - lines.look_back
    if oldest > lines.lanes[lane].first_row and lines.rows[oldest].since > start:
        return lines.rows[oldest].since
    while time < end:
        load, change = 0, FAR
        for each in (lane, lane + lines.fixed):
            row = row_after(lines, each, time)
            if row > lines.lanes[each].first_row:
                load += lines.rows[row - 1].load
            if row < lines.lanes[each].end_row:
                change = min(change, lines.rows[row].since)
        if load > room:
            return change
        time = change
    return start


@bare_inline_kernel
def book(
    plan: PlanArrays, lines: Timelines, placed: Records, first: int, end: int, shift: int
) -> None:
    """Book these steps of a placement, later by `shift`."""
    for step in range(first, end):
        option, start = placed[step].option, placed[step].start + shift
        row = _open_row(lines, plan.options[option].machine, start)
        lines.rows[row].until = placed[step].leaves + shift
        lines.rows[row].kind = plan.options[option].kind
        for need in range(plan.options[option].first_need, plan.options[option].end_need):
            lane, finish = len(plan.machines) + plan.needs[need].crew, placed[step].end + shift
            _add_load(lines, lane, start, finish, plan.needs[need].number)


@bare_kernel
def _add_load(lines: Timelines, lane: int, start: int, end: int, number: int) -> None:
    since = _load_row(lines, lane, start)
    for row in range(since, _load_row(lines, lane, end)):
        lines.rows[row].load += number


@bare_inline_kernel
def _open_row(lines: Timelines, lane: int, time: int) -> int:
    row = lines.lanes[lane].end_row
    lines.lanes[lane].end_row = row + 1
    while row > lines.lanes[lane].first_row and lines.rows[row - 1].since > time:
        lines.rows[row] = lines.rows[row - 1]
        row -= 1
    lines.rows[row].since = time
    return row


@bare_inline_kernel
def _load_row(lines: Timelines, lane: int, time: int) -> int:
    """The crew's row that begins at this time, which is added if need be."""
    row, load = row_after(lines, lane, time) - 1, 0
    if row >= lines.lanes[lane].first_row:
        if lines.rows[row].since == time:
            return row
        load = lines.rows[row].load
    row = _open_row(lines, lane, time)
    lines.rows[row].load = load
    return row
