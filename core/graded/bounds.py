"""A quick lower bound for graded machines."""

import numpy as np
from numpy.typing import NDArray

from core.graded.plan import GradedPlan

_MOST_GROUPS = 16


def lower_bound(plan: GradedPlan) -> int:
    """Jobs that are confined to a group share its machines, and the rest share all.

    Both parts are solved as if the other did not exist, which can only make them cheaper.
    """
    order = np.argsort(-plan.durations)
    times, groups = plan.durations[order], plan.group_of[order]
    usable = int(plan.members.any(axis=0).sum())
    bound = _unrestricted(times, usable)
    for group in np.argsort(-np.bincount(groups))[:_MOST_GROUPS]:
        own = plan.members[group]
        confined = (plan.members[:, ~own].sum(axis=1) == 0)[groups]
        inside = _unrestricted(times[confined], int(own.sum()))
        bound = max(bound, inside + _unrestricted(times[~confined], usable))
    return bound


def _unrestricted(longest_first: NDArray[np.int64], machines: int) -> int:
    """The optimum on identical machines: a job counts once for itself and each job behind it."""
    return int(longest_first @ (np.arange(len(longest_first)) // machines + 1))
