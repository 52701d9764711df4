"""What differs between two schedules, which may be on different clocks."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from core.model.plan import Plan
from core.model.schedule import Schedule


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
    times = np.array([schedule.start, schedule.end, schedule.leaves], object)
    start, end, leaves = times * ratio.numerator // ratio.denominator
    return Schedule(schedule.job, schedule.machine, start, end, schedule.step, leaves)


def _releases(plan: Plan, schedule: Schedule) -> dict[str, Fraction]:
    return dict(zip(plan.jobs, map(plan.clock.units, schedule.releases()), strict=True))
