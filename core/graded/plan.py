"""The plan for graded machines."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from core.errors import InputError
from core.model.objective import TOTAL_COMPLETION
from core.model.plan import Flow, Plan, Step
from core.model.schedule import Schedule
from core.parallel import back_to_back
from core.text import tr


@dataclass(frozen=True, kw_only=True)
class GradedPlan(Plan):
    """Each job takes its time on any one of its `allowed` machines."""

    shop: ClassVar[str] = "graded machines"
    flow: ClassVar[Flow] = Flow.MAY_WAIT

    objective: str = TOTAL_COMPLETION
    times: tuple[int, ...]
    allowed: tuple[frozenset[int], ...]

    def __post_init__(self) -> None:
        if not len(self.times) == len(self.allowed) == len(self.jobs):
            raise InputError(tr("The plan needs one row of values for each job."))
        machines = set(range(len(self.machines)))
        usable = {group for group in self.groups if group and group <= machines}
        for name, time, group in zip(self.jobs, self.times, self.allowed, strict=True):
            if time <= 0:
                raise InputError(tr("{job} needs a time above 0.", job=name))
            if group not in usable:
                raise InputError(tr("{job} needs a machine of this plan to run on.", job=name))
        super().__post_init__()

    @cached_property
    def horizon(self) -> int:
        return sum(self.times)

    @cached_property
    def groups(self) -> tuple[frozenset[int], ...]:
        """The different sets of allowed machines, smallest first."""
        return tuple(sorted(dict.fromkeys(self.allowed), key=len))

    @cached_property
    def group_of(self) -> NDArray[np.int64]:
        positions = {group: position for position, group in enumerate(self.groups)}
        return np.array([positions[group] for group in self.allowed], np.int64)

    @cached_property
    def members(self) -> NDArray[np.bool_]:
        """A row for each group, which marks its machines."""
        members = np.zeros((len(self.groups), len(self.machines)), np.bool_)
        for row, group in zip(members, self.groups, strict=True):
            row[list(group)] = True
        return members

    @cached_property
    def durations(self) -> NDArray[np.int64]:
        return np.array(self.times, np.int64)

    def steps(self, job: int) -> Sequence[Step]:
        return [dict.fromkeys(sorted(self.allowed[job]), self.times[job])]

    def run_on(self, machines: NDArray[np.int64], order: NDArray[np.int64]) -> Schedule:
        """The schedule in which each job has its machine, and machines keep to the jobs' order."""
        ends = back_to_back(machines[order], self.durations[order])
        return Schedule(order, machines[order], ends - self.durations[order], ends)


def timetable(plan: GradedPlan, order: Iterable[int]) -> Schedule:
    """Each job in turn goes to the first of its machines to be free."""
    jobs = np.fromiter(order, np.int64)
    choices = [row.nonzero()[0] for row in plan.members]
    free = np.zeros(len(plan.machines), np.int64)
    machines = np.empty_like(jobs)
    for job, group in zip(jobs.tolist(), plan.group_of[jobs].tolist(), strict=True):
        own = choices[group]
        machines[job] = machine = own[free[own].argmin()]
        free[machine] += plan.times[job]
    return plan.run_on(machines, jobs)
