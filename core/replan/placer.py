"""Where a job that is being moved would land, and the schedule that follows."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from core.model.checker import Violation, check
from core.model.plan import Plan
from core.model.schedule import Operation, Schedule

if TYPE_CHECKING:
    from core.replan.mover import Conflict, Mover

_MOST_ROUNDS = 10


@dataclass(frozen=True)
class Placement:
    """`release` is where the job would land, or None if it cannot move at all.

    `barrier` is why it cannot land where it was wanted. `conflict` is with unpinned jobs where it
    lands, which then have to make room.
    """

    job: int
    release: int | None
    operations: tuple[Operation, ...]
    conflict: "Conflict | None" = None
    barrier: "Conflict | None" = None

    @property
    def is_clear(self) -> bool:
        return self.conflict is None and self.barrier is None


class Placer:
    """Moves one job. A good schedule has few gaps, so the job may also push unpinned ones aside."""

    def __init__(self, plan: Plan, schedule: Schedule, job: int) -> None:
        self.plan, self.schedule, self.job = plan, schedule, job
        self.origin = int(schedule.start[schedule.job == job].min())
        self._among_all = _mover(plan, schedule, job)
        self._among_pins = _mover(plan, schedule, job, among_pins=True)

    def place(self, wanted: int, pull: float = 0) -> Placement:
        """A free release attracts the job from up to `pull` ticks away."""
        free = self._among_all.nearest(max(0, wanted))
        if free is not None and abs(free - max(0, wanted)) <= pull:
            return self._at(free)
        release = self._among_pins.nearest(max(0, wanted))
        barrier = self._among_pins.conflict(max(0, wanted))
        if release is None:
            return Placement(self.job, None, (), barrier=barrier)
        return self._at(release, barrier)

    def step(self, release: int, ticks: int) -> Placement:
        """One key press on from `release`, stopping at a gap that a whole step would jump over."""
        wanted, onward = max(0, release + ticks), release + (1 if ticks > 0 else -1)
        movers = (self._among_all, self._among_pins)
        seek_free, seek_allowed = (each.later if ticks > 0 else each.earlier for each in movers)
        free = seek_free(onward) if onward >= 0 else None
        if free is not None and abs(free - release) < abs(ticks) and not self._is_free(wanted):
            return self.place(free)
        allowed = seek_allowed(wanted)
        return self.place(wanted if allowed is None else allowed)

    def dropped(self, placement: Placement) -> Schedule | None:
        """The job in its place, and each job that was in its way at its nearest free release.

        None if one of those fits nowhere. An imported schedule keeps its other faults.
        """
        plan, was_sound = _unpinned(self.plan, self.job), not check(self.plan, self.schedule)
        schedule = _without(self.schedule, [self.job]) + Schedule.of(placement.operations)
        for _ in range(_MOST_ROUNDS):
            found = check(plan, schedule)
            displaced = self._displaced([at for at in found if was_sound or self.job in at.jobs])
            if not displaced:
                return None if found and was_sound else schedule
            releases = schedule.releases()
            schedule = _without(schedule, list(displaced))
            for job in plan.in_feasible_order(sorted(displaced, key=releases.item)):
                if job in displaced:
                    mover = _mover(plan, schedule, job)
                    if (release := mover.nearest(int(releases[job]))) is None:
                        return None
                    schedule = mover.moved(release)
        return None if was_sound and check(plan, schedule) else schedule

    def _is_free(self, release: int) -> bool:
        return self._among_all.conflict(release) is None

    def _at(self, release: int, barrier: "Conflict | None" = None) -> Placement:
        conflict = self._among_all.conflict(release)
        moved = (self._among_pins if conflict else self._among_all).moved(release)
        operations = moved[moved.job == self.job]
        return Placement(self.job, release, tuple(operations), conflict, barrier)

    def _displaced(self, violations: list[Violation]) -> set[int]:
        """A loose job of each clash, and the loose ones that come after any of those."""
        plan = self.plan

        def is_loose(job: int) -> bool:
            return job != self.job and plan.pinned_start(job) is None

        clashes = ([*filter(is_loose, each.jobs)] for each in violations if len(each.jobs) > 1)
        displaced = {jobs[0] for jobs in clashes if jobs}
        for job in plan.in_feasible_order(()) if plan.after else ():
            if is_loose(job) and not displaced.isdisjoint(plan.after[job]):
                displaced.add(job)
        return displaced


def _unpinned(plan: Plan, job: int) -> Plan:
    """A job that is moved lets go of its old pin."""
    if plan.pinned_start(job) is None:
        return plan
    pins = tuple(None if at == job else pin for at, pin in enumerate(plan.pins))
    machines = tuple(() if at == job else own for at, own in enumerate(plan.pinned_machines))
    return replace(plan, pins=pins, pinned_machines=machines)


def _without(schedule: Schedule, jobs: list[int]) -> Schedule:
    return schedule[~np.isin(schedule.job, jobs)]


def _mover(plan: Plan, schedule: Schedule, job: int, among_pins: bool = False) -> "Mover":
    # It brings numba, which the window does not wait for at its start.
    from core.replan.mover import Mover

    return Mover(plan, schedule, job, among_pins)
