"""A plan and its rules as the flat arrays that the kernels read."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.kernel import Ints
from core.model.schedule import Operation
from core.nowait.plan import LinePlan
from core.nowait.timing import FAR

# The columns of `Floor.jobs`, of `Floor.visits`, and of a lane's bookings.
FIRST_VISIT, END_VISIT, TOTAL, READY, KIND = range(5)
OFFSET, DURATION, FIRST_MACHINE, END_MACHINE = range(4)
START, END, FAMILY = range(3)
# Each machine has three lanes of bookings that never move.
ANCHORS, DOWNTIME, BREAKS = range(3)


class Floor(NamedTuple):
    """A machine's fixed lane `k` is `fixed[limits[machine, k] : limits[machine, k + 1]]`.

    Family 0 has no changeovers, and stands for closed time as well.
    """

    jobs: Ints
    visits: Ints
    changeovers: Ints
    fixed: Ints
    limits: Ints
    week: int
    longest_changeover: int


class Placement(NamedTuple):
    """A release for each job and a machine for each visit."""

    releases: Ints
    machines: Ints

    def copy(self) -> "Placement":
        return Placement(self.releases.copy(), self.machines.copy())


def floor_of(plan: LinePlan, anchors: Sequence[Operation]) -> Floor:
    """`anchors` are the operations of the jobs that the search does not move."""
    job, stage = np.nonzero(plan.matrix)
    durations = plan.matrix[job, stage]
    offsets = plan.matrix.cumsum(axis=1)[job, stage] - durations
    twins = np.array([(each.start, each.stop) for each in plan.stages], np.int64)
    counts = np.count_nonzero(plan.matrix, axis=1)
    ends = counts.cumsum()
    families, changeovers = _changeovers(plan)
    jobs = np.column_stack((ends - counts, ends, plan.totals, plan.earliest_releases, families))
    return Floor(
        np.ascontiguousarray(jobs, np.int64),
        np.ascontiguousarray(np.column_stack((offsets, durations, twins[stage])), np.int64),
        changeovers,
        *_fixed_lanes(plan, anchors, families),
        plan.week,
        plan.longest_changeover,
    )


def anchored(floor: Floor, anchors: Sequence[Operation]) -> tuple[Placement, Ints]:
    """A placement of the anchors alone, and the jobs that are still to be placed."""
    placement = Placement(
        np.full(len(floor.jobs), -1, np.int64), np.zeros(len(floor.visits), np.int64)
    )
    visit = 0
    for job, machine, start, _ in sorted(anchors, key=lambda each: (each.job, each.start)):
        if placement.releases[job] < 0:
            placement.releases[job], visit = start, floor.jobs[job, FIRST_VISIT]
        placement.machines[visit] = machine
        visit += 1
    return placement, np.flatnonzero(placement.releases < 0)


def _changeovers(plan: LinePlan) -> tuple[Ints, Ints]:
    number = {family: index + 1 for index, family in enumerate(plan.changing_families)}
    table = np.zeros((len(plan.machines), len(number) + 1, len(number) + 1), np.int64)
    for (machine, before, after), time in plan.changeover_times.items():
        table[machine, number[before], number[after]] = time
    families = [number.get(family, 0) for family in plan.families or ("",) * len(plan.jobs)]
    return np.array(families, np.int64), table


def _fixed_lanes(plan: LinePlan, anchors: Sequence[Operation], families: Ints) -> tuple[Ints, Ints]:
    booked: list[list[tuple[int, ...]]] = [[] for _ in plan.machines]
    for job, machine, start, end in sorted(anchors):
        booked[machine].append((start, end, int(families[job])))
    fixed: list[tuple[int, ...]] = []
    limits = np.zeros((len(plan.machines), 4), np.int64)
    for machine, own in enumerate(booked):
        calendar = plan.calendar(machine)
        # Whatever fits between the breaks at all does so within three weeks.
        weeks = 3 * calendar.week
        breaks = [*calendar.weekly.closed(0, weeks), (weeks, FAR)] if weeks else []
        limits[machine, 0] = len(fixed)
        for lane, spans in enumerate((_outermost(own), calendar.downtime, breaks)):
            fixed += [(*span, 0)[:3] for span in spans]
            limits[machine, lane + 1] = len(fixed)
    return np.array(fixed, np.int64).reshape(-1, 3), limits


def _outermost(bookings: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
    """In time order, without any that lies within another, as those of released jobs can."""
    kept: list[tuple[int, ...]] = []
    for booking in sorted(bookings, key=lambda each: (each[START], -each[END])):
        if not kept or booking[END] > kept[-1][END]:
            kept.append(booking)
    return kept
