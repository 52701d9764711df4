"""A quick lower bound for graded machines."""

import numpy as np
from numpy.typing import NDArray

from core.graded.plan import GradedPlan

_MOST_GROUPS = 16


def lower_bound(plan: GradedPlan) -> int:
    """A job counts its time once for each position that it is from its machine's end.

    So the total is a sum over k of the k longest jobs' positions, times what the k-th is longer
    than the next. For each k, the positions are least if those jobs are spread as evenly as one
    group of machines allows, given the jobs that are confined to it.
    """
    order = np.argsort(-plan.durations)
    times, groups = plan.durations[order], plan.group_of[order]
    usable, jobs = int(plan.members.any(axis=0).sum()), np.arange(1, len(order) + 1)
    positions = _even_positions(jobs, usable)
    for group in np.argsort(-np.bincount(groups))[:_MOST_GROUPS]:
        own = plan.members[group]
        if (size := int(own.sum())) < usable:
            confined = (plan.members[:, ~own].sum(axis=1) == 0)[groups].cumsum()
            apart = _even_positions(confined, size) + _even_positions(
                jobs - confined, usable - size
            )
            crowded = confined * usable > jobs * size
            positions = np.maximum(positions, apart * crowded)
    return int(positions @ (times - np.append(times[1:], 0)))


def _even_positions(jobs: NDArray[np.int64], machines: int) -> NDArray[np.int64]:
    """The sum of the positions of so many jobs, spread evenly."""
    each, extra = np.divmod(jobs, machines)
    return machines * each * (each + 1) // 2 + extra * (each + 1)
