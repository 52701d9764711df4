"""All four objectives in one form: the greatest lateness, or a weighted sum of delays."""

from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.objective import OBJECTIVES
from core.nowait.plan import LinePlan
from core.search import Candidate

# The due date of a job without one: later than any schedule, yet safe to add and subtract.
NEVER = 2**56


class Goal(NamedTuple):
    """Makespan and total completion are the cases in which every job is due at 0."""

    due: NDArray[np.int64]
    weights: NDArray[np.int64]
    summed: bool
    dated: bool


def goal_of(plan: LinePlan) -> Goal:
    objective, count = OBJECTIVES[plan.objective], len(plan.jobs)
    due, weights = [0] * count, (1,) * count
    if objective.needs_due_dates:
        due = [NEVER if each is None else each for each in plan.due]
    if objective.weighted:
        weights = plan.weights or weights
    return Goal(
        np.array(due, np.int64),
        np.array(weights, np.int64),
        objective.weighted,
        objective.needs_due_dates,
    )


def value_of(goal: Goal, ends: NDArray[np.int64]) -> int:
    lateness = ends - goal.due
    return int(goal.weights @ np.maximum(lateness, 0) if goal.summed else lateness.max())


def candidate_of(
    plan: LinePlan,
    goal: Goal,
    releases: NDArray[np.int64],
    machines: NDArray[np.int64] | None = None,
) -> Candidate:
    """The candidate keeps the arrays, so they must not be changed afterwards."""
    ends = releases + plan.totals
    tiebreak = int(ends.max()) if goal.dated else 0
    return Candidate(value_of(goal, ends), partial(plan.released_at, releases, machines), tiebreak)
