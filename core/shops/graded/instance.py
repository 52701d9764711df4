"""The routes of graded machines, and their plain plans as the paper sees them."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import numpy as np

from core.model.plan import Plan
from core.model.routes import UNLIMITED, Ints, Routes
from core.model.schedule import Schedule
from core.shops.parallel_machines import back_to_back

NAME = "graded machines"


def graded_routes(times: Sequence[int], allowed: Sequence[frozenset[int]]) -> Routes:
    """Each job takes its time on any one of its allowed machines."""
    groups = {group: at for at, group in enumerate(dict.fromkeys(allowed))}
    own = [groups[group] for group in allowed]
    return Routes.on_groups(range(len(times)), own, times, list(groups), max_wait=UNLIMITED)


class GradedInstance:
    """A group is a set of allowed machines. `members` marks each one's, for the smallest first."""

    def __init__(self, plan: Plan) -> None:
        self.plan, routes = plan, plan.routes
        self.durations = routes.least(routes.time)
        allowed = np.zeros((len(plan.jobs), len(plan.machines)), np.bool_)
        allowed[routes.step_of_option, routes.machine] = True
        keys = [row.tobytes() for row in allowed]
        groups = sorted(dict.fromkeys(keys), key=lambda key: key.count(1))
        positions = {group: position for position, group in enumerate(groups)}
        self.group_of = np.array([positions[key] for key in keys], np.int64)
        self.members = np.array([np.frombuffer(group, np.bool_) for group in groups])

    @property
    def has_grades(self) -> bool:
        """Whether each group lies within the next larger one."""
        return all((small <= large).all() for small, large in pairwise(self.members))

    @property
    def has_two_classes(self) -> bool:
        """Whether machines fall into two classes, and each job takes one class or both."""
        if len(self.members) not in (2, 3):
            return False
        one, other, *both = self.members
        return not (one & other).any() and all((each == one | other).all() for each in both)

    def run_on(self, machines: Ints, order: Ints) -> Schedule:
        """The schedule in which each job has its machine, and machines keep to the jobs' order."""
        ends = back_to_back(machines[order], self.durations[order])
        return Schedule(order, machines[order], ends - self.durations[order], ends)


def timetable(plan: Plan, order: Iterable[int], stopped: Callable[[], bool]) -> Schedule:
    """Each job in turn goes to the first of its machines to be free."""
    instance, jobs = plan.view(GradedInstance), np.fromiter(order, np.int64)
    choices = [row.nonzero()[0] for row in instance.members]
    free = np.zeros(len(plan.machines), np.int64)
    machines = np.empty_like(jobs)
    for job, group in zip(jobs.tolist(), instance.group_of[jobs].tolist(), strict=True):
        own = choices[group]
        machines[job] = machine = own[free[own].argmin()]
        free[machine] += instance.durations[job]
    return instance.run_on(machines, jobs)
