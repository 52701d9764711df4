"""Finds the releases of a batch of rigid segments at once, in the processor's vectors.

Each booking forbids each segment one interval of releases, and a release is pushed past these until
none holds it. The results only rank segments: they are rounded to 32-bit floats, and changeovers
count at any time.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.engine.arrays import FAR, Records, record_type, records
from core.engine.segments import Floor
from core.engine.timelines import ROW
from core.engine.timetable import Problem
from core.model.routes import Flags, Floats, Ints
from core.search.kernel import bare_inline_kernel
from core.search.kernel_references import by_reference
from core.search.vectors import (
    WIDTH,
    any_less,
    filled,
    gather,
    if_less,
    larger,
    load,
    smaller,
    store,
)

# A stage is a set of machines that some step chooses from. None starts before `soonest`.
_STAGE = record_type("first_choice end_choice soonest")
# A stage's machine. `obstacle` moves with the time, and `end_interval` is scratch.
_CHOICE = record_type("machine first_obstacle obstacle end_interval")
# The start and the end of a segment at a stage that it skips.
_SKIPS = 1e30
_MOST_INTERVALS = 512
# With more choices than so many segments have options, placing one by one is as fast.
_MOST_SEGMENTS_WORTH = 10

_Rows = NDArray[np.float32]


@by_reference
class Batches(NamedTuple):
    """`starts`, `ends` and `kinds` are by stage and then by segment, for those that it `suits`.

    A machine's `obstacles` are its fixed bookings and closed times. Those of kind -1 may let a step
    through, and those beyond a `reach` of free time are not looked at.

    A batch is the segments in `picks`. For each, `waits` gets the time until its release, or -1 if
    that is not known, and `fronts` how long the machines are then taken up.
    """

    suits: Flags
    stages: Records
    choices: Records
    starts: _Rows
    ends: _Rows
    kinds: Ints
    obstacles: Records
    reach: int
    picks: Ints
    waits: _Rows
    fronts: _Rows
    picked_kinds: Ints
    picked_ends: _Rows
    intervals: _Rows
    pushed: _Rows


def batches_of(problem: Problem, until: int) -> Batches:
    """They know the obstacles `until` this time."""
    rows, steps, options = problem.segments.rows, problem.arrays.steps, problem.arrays.options
    sizes, steps = rows["end_step"] - rows["first_step"], steps[~problem.is_anchor]
    segment, usual = np.arange(len(rows)).repeat(sizes), options[steps["first_option"]]
    stage, machines = _stages(options, steps)
    kinds = options["kind"]
    changes = np.append(0, (np.diff(kinds, prepend=0) != 0).cumsum())
    is_odd = changes[steps["end_option"]] > changes[steps["first_option"] + 1]
    is_odd |= steps["latest"] < FAR
    _, visit, visits = np.unique(
        segment * len(machines) + stage, return_inverse=True, return_counts=True
    )
    suits = np.bincount(segment, is_odd | (visits[visit] > 1)) == 0
    suits &= (rows["is_rigid"] > 0) & (rows["arrival"] == 0)
    suits &= rows["first_before"] == rows["end_before"]
    used = np.unique(stage[suits[segment]])
    if sum(len(machines[each]) for each in used) > _MOST_SEGMENTS_WORTH * len(options) / len(rows):
        suits[:], used = False, used[:0]

    ends = (usual["time"] + usual["min_wait"]).cumsum()
    ends -= (ends - usual["time"])[sizes.cumsum() - sizes][segment]
    times = np.full((2, len(used), len(rows)), _SKIPS, np.float32)
    by_stage, own = np.zeros(times.shape[1:], np.int64), suits[segment]
    cells = np.searchsorted(used, stage[own]), segment[own]
    times[0][cells], times[1][cells] = (ends - usual["time"])[own], ends[own]
    by_stage[cells] = usual["kind"][own]
    chosen = [machine for each in used for machine in machines[each]]
    limits = np.cumsum([0, *(len(machines[each]) for each in used)])
    obstacles = [_obstacles(problem, machine, until) for machine in chosen]
    firsts = np.cumsum([0, *map(len, obstacles)])[:-1]
    stages = records(_STAGE, len(used), first_choice=limits[:-1], end_choice=limits[1:])
    stages["soonest"] = times[0].min(axis=1)

    def scratch(count: int) -> _Rows:
        return np.zeros((count, WIDTH), np.float32)

    return Batches(
        suits,
        stages,
        records(_CHOICE, len(chosen), machine=chosen, first_obstacle=firsts, obstacle=firsts),
        times[0], times[1], by_stage, np.concatenate([records(ROW, 0), *obstacles]).view(ROW),
        int(1.5 * rows["length"].max()), np.zeros(WIDTH, np.int64), scratch(1), scratch(1),
        np.zeros(WIDTH, np.int64), scratch(len(used)), scratch(2 * _MOST_INTERVALS),
        scratch(len(chosen)),
    )  # fmt: skip


def _stages(options: Records, steps: Records) -> tuple[Ints, list[tuple[int, ...]]]:
    """Each step's stage, and each stage's machines."""
    numbers, machines = dict[tuple[int, ...], int](), options["machine"].tolist()
    limits = zip(steps["first_option"].tolist(), steps["end_option"].tolist(), strict=True)
    stages = [numbers.setdefault(tuple(machines[first:end]), len(numbers)) for first, end in limits]
    return np.array(stages), list(numbers)


def _obstacles(problem: Problem, machine: int, until: int) -> Records:
    """In the order of their starts, and so of their ends, up to one that never ends."""
    options, anchors = problem.arrays.options, problem.anchors[problem.is_anchor]
    anchors = anchors[options["machine"][anchors["option"]] == machine]
    working = problem.plan.working_time(machine)
    closed_kind = -1 if working.pauses or working.to_start else 0
    found = [(*span, closed_kind, 0) for span in problem.plan.closed_periods(machine, until)]
    found += [(at["start"], at["leaves"], options["kind"][at["option"]], 0) for at in anchors]
    rows = np.array([*sorted(found), (until, FAR, -1, 0)], ROW)
    rows["until"] = np.maximum.accumulate(rows["until"])
    return rows


@bare_inline_kernel
def _forbid(floor: Floor, batches: Batches, time: int) -> int:
    """List the intervals of each choice. Returns the time up to which they tell all."""
    plan, lines, picks, count, horizon = floor.plan, floor.lines, batches.picks, 0, FAR
    for number, stage in enumerate(batches.stages):
        starts, ends = gather(batches.starts[number], picks), gather(batches.ends[number], picks)
        store(batches.picked_ends, number, ends)
        for choice in batches.choices[stage.first_choice : stage.end_choice]:
            matrix, lane = plan.machines[choice.machine].matrix, lines.lanes[choice.machine]
            margin = plan.longest_changeover * (matrix > 0)
            past = time + stage.soonest - margin
            for place in range(WIDTH * (matrix > 0)):
                batches.picked_kinds[place] = batches.kinds[number, picks[place]]
            first, obstacles, at = lane.end_row, batches.obstacles, choice.obstacle
            while first > lane.first_row and lines.rows[first - 1].until > past:
                first -= 1
            while at > choice.first_obstacle and obstacles[at - 1].until > past:
                at -= 1
            while obstacles[at].until <= past:
                at += 1
            choice.obstacle, end, far = at, at, time + batches.reach
            while obstacles[end].kind >= 0 and obstacles[end].since < far:
                far += obstacles[end].until - max(obstacles[end].since, time)
                end += 1
            horizon = min(horizon, obstacles[end].since - margin)
            if count + lane.end_row - first + end - at > _MOST_INTERVALS:
                return -1
            for index in range(first, lane.end_row + end - at):
                is_booked = index < lane.end_row
                row = lines.rows[index] if is_booked else obstacles[at + index - lane.end_row]
                low, high = filled(row.since - time), filled(row.until - time)
                if matrix and row.kind:
                    low = low - gather(plan.changeovers[matrix, :, row.kind], batches.picked_kinds)
                    high = high + gather(plan.changeovers[matrix, row.kind], batches.picked_kinds)
                    # A changeover is owed only to a direct neighbour.
                    if is_booked and index > first:
                        low = larger(low, lines.rows[index - 1].until - time)
                    if index + 1 < lane.end_row:
                        high = smaller(high, lines.rows[index + 1].since - time)
                store(batches.intervals, 2 * count, low - ends)
                store(batches.intervals, 2 * count + 1, high - starts)
                count += 1
            choice.end_interval = count
    return horizon


@bare_inline_kernel
def _push(batches: Batches) -> None:
    """Raise the `waits` until every stage has a machine that is free."""
    waits, intervals, is_moving = load(batches.waits, 0), batches.intervals, True
    while is_moving:
        before, at = waits, 0
        for stage in batches.stages:
            soonest = filled(_SKIPS)
            for choice in range(stage.first_choice, stage.end_choice):
                own = waits
                while at < batches.choices[choice].end_interval:
                    past = larger(own, load(intervals, 2 * at + 1))
                    own, at = if_less(load(intervals, 2 * at), own, past, own), at + 1
                store(batches.pushed, choice, own)
                soonest = smaller(soonest, own)
            waits = soonest
        is_moving = any_less(before, waits)
    store(batches.waits, 0, waits)


@bare_inline_kernel
def place_batch(
    floor: Floor, batches: Batches, time: int, taken_until: Ints, shares: Floats, leads: Ints
) -> None:
    """No release is before `time`. The last three are by machine, as in the beam's `_front`."""
    rows, horizon = floor.segments.rows, _forbid(floor, batches, time)
    for place, segment in enumerate(batches.picks):
        batches.waits[0, place] = max(rows[segment].ready - time, 0)
    if horizon > time:
        _push(batches)
    waits, fronts = load(batches.waits, 0), filled(0)
    for machine in range(len(shares)):
        taken = larger(filled(taken_until[machine] - time) - waits, leads[machine])
        fronts = fronts + taken * shares[machine]
    for number, stage in enumerate(batches.stages):
        ends, least = load(batches.picked_ends, number), filled(_SKIPS)
        for choice in range(stage.first_choice, stage.end_choice):
            machine = batches.choices[choice].machine
            taken = larger(filled(taken_until[machine] - time) - waits, leads[machine])
            more = larger(ends - taken, 0) * shares[machine]
            least = if_less(waits, load(batches.pushed, choice), least, smaller(least, more))
        fronts = if_less(ends, _SKIPS, fronts + least, fronts)
    store(batches.fronts, 0, fronts)
    for place, segment in enumerate(batches.picks):
        end = time + batches.waits[0, place] + rows[segment].length
        if end > horizon:
            batches.waits[0, place] = -1
