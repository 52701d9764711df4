"""The two-stage line's plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from core.errors import InputError
from core.model.clock import Exact
from core.model.plan import Flow, Plan, Step
from core.text import tr

FIRST, SECOND = STAGES = (0, 1)
# A routing has a row for each job, in order. Columns FIRST and SECOND hold its machines, counted
# within their stage, and this column holds the job.
JOB = 2


@dataclass(frozen=True, kw_only=True)
class TwoStagePlan(Plan):
    """`work` holds each job's ticks at speed 1 in either stage; 0 skips the stage.

    `stages` and `speeds` have an entry for each machine. An operation takes work / speed, rounded
    up where the clock is not fine enough for that.
    """

    shop: ClassVar[str] = "two-stage line"
    flow: ClassVar[Flow] = Flow.MAY_WAIT

    work: tuple[tuple[int, int], ...]
    stages: tuple[int, ...]
    speeds: tuple[Exact, ...]

    def __post_init__(self) -> None:
        if len(self.work) != len(self.jobs):
            raise InputError(tr("The plan needs one row of values for each job."))
        if not len(self.stages) == len(self.speeds) == len(self.machines):
            raise InputError(tr("The plan needs one row of values for each machine."))
        if set(self.stages) != set(STAGES):
            raise InputError(tr("The line needs two stages, with a machine in each."))
        for name, speed in zip(self.machines, self.speeds, strict=True):
            if speed <= 0:
                raise InputError(tr("{machine} needs a speed above 0.", machine=name))
        for name, work in zip(self.jobs, self.work, strict=True):
            if min(work) < 0:
                raise InputError(tr("{job} has a negative time.", job=name))
            if not any(work):
                raise InputError(tr("{job} has no time on any machine.", job=name))
        super().__post_init__()

    @cached_property
    def horizon(self) -> int:
        return len(STAGES) * len(self.jobs) + sum(
            -(-sum(work[stage] for work in self.work) // min(self.speeds_of(stage)))
            for stage in STAGES
        )

    @property
    def has_single_stage(self) -> bool:
        """Whether one stage has just one machine, as in the paper's shop and its mirror image."""
        return any(len(self.machines_of(stage)) == 1 for stage in STAGES)

    def machines_of(self, stage: int) -> tuple[int, ...]:
        return self._machines_by_stage[stage]

    def speeds_of(self, stage: int) -> list[Exact]:
        return [self.speeds[machine] for machine in self.machines_of(stage)]

    @cached_property
    def _machines_by_stage(self) -> list[tuple[int, ...]]:
        return [
            tuple(machine for machine, own in enumerate(self.stages) if own == stage)
            for stage in STAGES
        ]

    @cached_property
    def durations(self) -> tuple[NDArray[np.int64], ...]:
        """For either stage, a row for each job and a column for each of the stage's machines."""
        return tuple(
            _divided([work[stage] for work in self.work], self.speeds_of(stage)) for stage in STAGES
        )

    def steps(self, job: int) -> Sequence[Step]:
        return [
            dict(zip(self.machines_of(stage), self.durations[stage][job].tolist(), strict=True))
            for stage in STAGES
            if self.work[job][stage]
        ]


def _divided(work: Sequence[int], speeds: Sequence[Exact]) -> NDArray[np.int64]:
    largest = (max(work) + 1) * max(max(each.numerator, each.denominator) for each in speeds)
    amounts = np.array(work, dtype=np.int64 if largest < 2**63 else object)
    columns = {each: -(-amounts * each.denominator // each.numerator) for each in set(speeds)}
    return np.column_stack([columns[speed] for speed in speeds]).astype(np.int64)
