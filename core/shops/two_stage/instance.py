"""The two-stage line's routes, and its plain plans as the paper sees them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from core.errors import TooManyTicksError
from core.model.clock import Exact
from core.model.limits import MAX_TICKS
from core.model.plan import Plan, Stage
from core.model.routes import UNLIMITED, Ints, Routes

NAME = "two-stage line"
FIRST, SECOND = STAGES = (0, 1)
# A routing has a row for each job, in order. Columns FIRST and SECOND hold its machines, counted
# within their stage, and this column holds the job.
JOB = 2


def stages_of(numbers: Sequence[int]) -> tuple[Stage, ...]:
    """From each machine's stage."""
    return tuple(Stage("", tuple(np.flatnonzero(np.equal(numbers, at)).tolist())) for at in STAGES)


def two_stage_routes(
    work: Sequence[tuple[int, int]], stages: Sequence[Stage], speeds: Sequence[Exact]
) -> Routes:
    """`work` has each job's ticks at speed 1 in either stage; 0 skips the stage.

    A step takes work / speed, rounded up where the clock is not fine enough for that.
    """
    amounts = np.array(work, object)
    if amounts.max() > MAX_TICKS * min(speeds):
        raise TooManyTicksError
    job, stage = np.nonzero(amounts)
    members = [each.machines for each in stages]
    routes = Routes.on_groups(job, stage, job, members, max_wait=UNLIMITED)
    done, ticks = np.array([each.as_integer_ratio() for each in speeds], object)[routes.machine].T
    times = -(-amounts[job, stage][routes.step_of_option] * ticks // done)
    return replace(routes, time=times.astype(np.int64))


class Durations(NamedTuple):
    """For either stage, a row for each job and a column for each machine."""

    first: Ints
    second: Ints


class TwoStageInstance:
    """`work` has a row for each job: the most that is sure to be done in its times, at speed 1."""

    def __init__(self, plan: Plan) -> None:
        self.plan, routes = plan, plan.routes
        times = np.zeros((len(plan.jobs), len(plan.machines)), np.int64)
        times[routes.job_of_step[routes.step_of_option], routes.machine] = routes.time
        self.durations = Durations(*(times[:, at.machines].copy() for at in plan.stages))
        self.work = [*zip(*map(self._work_in, STAGES), strict=True)]
        self.stages: Ints = np.isin(range(len(plan.machines)), self.machines_of(SECOND)) * SECOND

    @property
    def has_single_stage(self) -> bool:
        """Whether one stage has just one machine, as in the paper's shop and its mirror image."""
        return any(len(self.machines_of(stage)) == 1 for stage in STAGES)

    def machines_of(self, stage: int) -> tuple[int, ...]:
        return self.plan.stages[stage].machines

    def speeds_of(self, stage: int) -> list[Exact]:
        return [self.plan.speeds[machine] for machine in self.machines_of(stage)]

    def _work_in(self, stage: int) -> list[int]:
        speeds = self.speeds_of(stage)
        columns = [
            self.durations[stage][:, speeds.index(each)].astype(object)
            * each.numerator
            // each.denominator
            for each in set(speeds)
        ]
        return np.min(columns, axis=0).tolist()
