"""The no-wait line's plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.errors import InputError
from core.model.plan import Delivery, Flow, Plan, Step
from core.model.schedule import Schedule
from core.text import tr


@dataclass(frozen=True, kw_only=True)
class LinePlan(Plan):
    """`times` has a row for each job and a column for each machine; 0 skips the machine.

    `due` and `weights` have an entry for each job, or none at all.
    """

    shop: ClassVar[str] = "no-wait line"
    flow: ClassVar[Flow] = Flow.NO_WAIT

    times: tuple[tuple[int, ...], ...]
    due: tuple[int | None, ...] = ()
    weights: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        count = len(self.jobs)
        if len(self.times) != count or {len(self.due), len(self.weights)} - {0, count}:
            raise InputError(tr("The plan needs one row of values for each job."))
        for name, row in zip(self.jobs, self.times, strict=True):
            if len(row) != len(self.machines):
                raise InputError(tr("{job} needs one time for each machine.", job=name))
            if not any(row):
                raise InputError(tr("{job} has no time on any machine.", job=name))
            if min(row) < 0:
                raise InputError(tr("{job} has a negative time.", job=name))
        super().__post_init__()

    @property
    def has_rules(self) -> bool:
        """Whether anything but the jobs' times restricts when they can be released."""
        return False

    @cached_property
    def horizon(self) -> int:
        return sum(map(sum, self.times))

    @cached_property
    def deliveries(self) -> tuple[Delivery, ...]:
        due = self.due or (None,) * len(self.jobs)
        weights = self.weights or (1,) * len(self.jobs)
        return tuple(
            Delivery(name, (job,), due[job], weights[job]) for job, name in enumerate(self.jobs)
        )

    @cached_property
    def matrix(self) -> NDArray[np.int64]:
        """`times` as an array, which nobody may change."""
        return np.array(self.times, dtype=np.int64)

    def steps(self, job: int) -> Sequence[Step]:
        return [{machine: time} for machine, time in enumerate(self.times[job]) if time]

    def released_at(self, releases: ArrayLike) -> Schedule:
        """The schedule that follows from each job's release time."""
        job, machine = np.nonzero(self.matrix)
        end = np.asarray(releases)[job] + self.matrix.cumsum(axis=1)[job, machine]
        return Schedule(job, machine, end - self.matrix[job, machine], end)
