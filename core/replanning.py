"""What a shop offers the window for dragging, pinning and replanning.

Times are ticks of the plan that is passed in. An edit returns a draft whose plan may have a finer
clock, so carry a schedule over with `rescaled`. Nothing here uses a kernel.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Protocol

import numpy as np

from core.model.plan import Plan
from core.model.schedule import Schedule
from core.tables.draft import Draft


class Mover(Protocol):
    """Where one job of a schedule can go while the others stand still. Make one for each drag."""

    def nearest(self, wanted: int) -> int | None:
        """The feasible release that is closest to the wanted one; None if there is none at all."""

    def earlier(self, release: int) -> int | None:
        """The closest feasible release that is not after this one."""

    def later(self, release: int) -> int | None:
        """The closest feasible release that is not before this one."""

    def conflict(self, release: int) -> "Conflict | None":
        """What stands in the way of this release, if anything."""

    def moved(self, release: int) -> Schedule:
        """The schedule with the job released then, on free twin machines where there are any."""


@dataclass(frozen=True)
class Conflict:
    message: str
    jobs: tuple[int, ...] = ()
    machine: int | None = None


@dataclass(frozen=True)
class Breakdown:
    """Without a machine, the whole line stops."""

    machine: int | None
    start: int
    end: int


@dataclass(frozen=True)
class RushJob:
    """`cells` has the text for each column of the draft's job table, as the planner typed it."""

    cells: tuple[str, ...]


@dataclass(frozen=True)
class Replanned:
    """`start` is for `solve` to continue from, on the draft's own plan.

    `interrupted` has a sentence for each released job that meets a breakdown.
    """

    draft: Draft
    start: Schedule
    released: tuple[str, ...]
    interrupted: tuple[str, ...]


@dataclass(frozen=True)
class Replanning:
    """A shop's hooks. Those that edit raise an InputError if they cannot.

    - `mover(plan, schedule, job, among_pins=False)`: with `among_pins`, only pinned jobs are in the
      way, and the others must be solved again afterwards.
    - `pin(draft, plan, schedule, jobs)` fixes the jobs' releases as the schedule has them.
    - `unpin(draft, plan, jobs)` frees them.
    - `replan(draft, plan, schedule, now, rush_jobs=(), breakdowns=())` keeps the jobs released
      before `now` as they are, and lets no other start before it.
    """

    mover: Callable[..., Mover]
    pin: Callable[[Draft, Any, Schedule, Sequence[int]], Draft]
    unpin: Callable[[Draft, Any, Sequence[int]], Draft]
    replan: Callable[..., Replanned]


@dataclass(frozen=True)
class MovedRelease:
    """Times are in the plans' unit. A new job has no `before`."""

    job: str
    before: Fraction | None
    after: Fraction

    @property
    def shift(self) -> Fraction | None:
        return None if self.before is None else self.after - self.before


def moved_releases(
    old_plan: Plan, old: Schedule, new_plan: Plan, new: Schedule
) -> list[MovedRelease]:
    """The jobs that are new or released at another time, in the new order of release."""
    before, after = _releases(old_plan, old), _releases(new_plan, new)
    moved = [MovedRelease(job, before.get(job), time) for job, time in after.items()]
    return sorted((each for each in moved if each.shift != 0), key=lambda each: each.after)


def rescaled(schedule: Schedule, old_plan: Plan, new_plan: Plan) -> Schedule:
    """The same operations on the other plan's clock, rounded down if that is too coarse."""
    ratio = Fraction(new_plan.clock.ticks_per_unit, old_plan.clock.ticks_per_unit)
    start, end = np.array([schedule.start, schedule.end]) * ratio.numerator // ratio.denominator
    return Schedule(schedule.job, schedule.machine, start, end)


def _releases(plan: Plan, schedule: Schedule) -> dict[str, Fraction]:
    return dict(zip(plan.jobs, map(plan.clock.units, schedule.releases()), strict=True))
