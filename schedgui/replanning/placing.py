"""Where a job that is being moved would land, and the schedule that follows. No Qt in here."""

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from core.errors import InputError
from core.model.checker import check
from core.model.clock import Clock
from core.model.plan import Plan
from core.model.schedule import Operation, Schedule
from core.report.round_times import HOUR, round_steps, ticks_per_second
from core.solve import assess
from core.tables.draft import Draft
from schedgui.document import Run
from schedgui.solver_panel.methods import MANUAL

if TYPE_CHECKING:
    from core.replan.mover import Conflict, Mover

_MOST_ROUNDS = 5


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

    def __init__(self, run: Run, job: int) -> None:
        self.run, self.job = run, job
        self.origin = int(run.schedule.start[run.schedule.job == job].min())
        self._among_all = _mover(run.plan, run.schedule, job)
        self._among_pins = _mover(run.plan, run.schedule, job, among_pins=True)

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

    def schedule(self, placement: Placement) -> Schedule:
        """The job in its place, and each job that was in its way at its nearest free release."""
        plan = self.run.plan
        schedule = _without(self.run.schedule, [self.job]) + Schedule.of(placement.operations)
        for _ in range(_MOST_ROUNDS):
            displaced = self._displaced(schedule)
            releases = schedule.releases()
            rest = _without(schedule, displaced)
            for job in sorted(displaced, key=lambda job: releases[job]):
                mover = _mover(plan, rest, job)
                release = mover.nearest(int(releases[job]))
                if release is None:
                    return schedule
                rest = mover.moved(release)
            if not displaced:
                break
            schedule = rest
        return schedule

    def _is_free(self, release: int) -> bool:
        return self._among_all.conflict(release) is None

    def _at(self, release: int, barrier: "Conflict | None" = None) -> Placement:
        conflict = self._among_all.conflict(release)
        moved = (self._among_pins if conflict else self._among_all).moved(release)
        operations = moved[moved.job == self.job]
        return Placement(self.job, release, tuple(operations), conflict, barrier)

    def _displaced(self, schedule: Schedule) -> list[int]:
        """Faults that an imported schedule had before are left for the planner to see."""
        plan = self.run.plan
        clashes = [
            violation.jobs
            for violation in check(plan, schedule)
            if len(violation.jobs) > 1 and (self.job in violation.jobs or not self.run.violations)
        ]
        loose = (
            [job for job in jobs if job != self.job and plan.pinned_start(job) is None]
            for jobs in clashes
        )
        return list({jobs[0] for jobs in loose if jobs})


def grain(clock: Clock, ticks_per_pixel: float) -> int:
    """A round number of ticks, about a pixel wide, so that dragged times are round too."""
    if clock.start is not None:
        ticks_per_pixel = min(ticks_per_pixel, math.floor(HOUR * ticks_per_second(clock)) or 1)
    return int(next(step for step in round_steps(clock, ticks_per_pixel) if step.denominator == 1))


def checked_run(
    title: str, draft: Draft, plan: Plan, schedule: Schedule, before: Run | None
) -> Run:
    with suppress(InputError):
        return Run(title, draft, plan, schedule, assess(plan, schedule, MANUAL), before=before)
    return Run(title, draft, plan, schedule, violations=tuple(check(plan, schedule)), before=before)


def _without(schedule: Schedule, jobs: list[int]) -> Schedule:
    return schedule[~np.isin(schedule.job, jobs)]


def _mover(plan: Plan, schedule: Schedule, job: int, among_pins: bool = False) -> "Mover":
    # It brings numba, which the window does not wait for at its start.
    from core.replan.mover import Mover

    return Mover(plan, schedule, job, among_pins)
