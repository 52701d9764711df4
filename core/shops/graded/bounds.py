"""A quick lower bound for graded machines."""

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.shops.graded.instance import GradedInstance
from core.shops.graded.tuning import TUNING


def lower_bound(plan: Plan) -> int:
    """A job counts its time once for each position that it is from its machine's end.

    So the total is a sum over k of the k longest jobs' positions, times what the k-th is longer
    than the next. For each k, the positions are least if those jobs are spread as evenly as one
    group of machines allows, given the jobs that are confined to it.
    """
    instance = plan.view(GradedInstance)
    order = np.argsort(-instance.durations)
    times, groups = instance.durations[order], instance.group_of[order]
    usable, jobs = int(instance.members.any(axis=0).sum()), np.arange(1, len(order) + 1)
    positions = _even_positions(jobs, usable)
    for group in np.argsort(-np.bincount(groups))[: TUNING.most_groups_in_bound]:
        own = instance.members[group]
        if (size := int(own.sum())) < usable:
            confined = (instance.members[:, ~own].sum(axis=1) == 0)[groups].cumsum()
            apart = _even_positions(confined, size) + _even_positions(
                jobs - confined, usable - size
            )
            crowded = confined * usable > jobs * size
            positions = np.maximum(positions, apart * crowded)
    return int(positions @ (times - np.append(times[1:], 0)))


def _even_positions(jobs: Ints, machines: int) -> Ints:
    """The sum of the positions of so many jobs, spread evenly."""
    each, extra = np.divmod(jobs, machines)
    return machines * each * (each + 1) // 2 + extra * (each + 1)
