"""All four objectives in one form: the greatest lateness, or a weighted sum of delays."""

from typing import NamedTuple

import numpy as np

from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.routes import UNLIMITED, Ints
from core.model.schedule import Schedule
from core.search.search import Candidate

# The due date of a delivery that has none.
NEVER = UNLIMITED
# Weighs the objective so heavily that only the makespan can still change.
STRICT = 1e6


class Goal(NamedTuple):
    """`due` and `weights` are by delivery, and `delivery` has one for each job.

    Makespan and total completion are the cases in which everything is due at 0.
    """

    due: Ints
    weights: Ints
    delivery: Ints
    summed: bool
    dated: bool

    def value(self, jobs: Ints, ends: Ints) -> int:
        """Given when each of some jobs' operations is delivered. Those of no others count."""
        done = np.full(len(self.due), -NEVER)
        np.maximum.at(done, self.delivery[jobs], ends)
        lateness = done - self.due
        return int(self.weights @ lateness.clip(min=0) if self.summed else lateness.max())


def goal_of(plan: Plan) -> Goal:
    objective, deliveries = OBJECTIVES[plan.objective], plan.deliveries
    due, weights = np.zeros(len(deliveries), np.int64), np.ones(len(deliveries), np.int64)
    if objective.needs_due_dates:
        due[:] = [NEVER if each.due is None else each.due for each in deliveries]
    if objective.weighted:
        weights[:] = [each.weight for each in deliveries]
    delivery = np.empty(len(plan.jobs), np.int64)
    sizes = [len(each.jobs) for each in deliveries]
    delivery[[job for each in deliveries for job in each.jobs]] = np.arange(len(due)).repeat(sizes)
    return Goal(due, weights, delivery, objective.weighted, objective.needs_due_dates)


def candidate_of(plan: Plan, schedule: Schedule) -> Candidate:
    goal = plan.view(goal_of)
    transports = np.array(plan.transports)[schedule.machine] if plan.transports else 0
    value = goal.value(schedule.job, schedule.end + transports)
    return Candidate(value, lambda: schedule, schedule.makespan if goal.dated else 0)
