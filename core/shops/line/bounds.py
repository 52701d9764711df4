"""Quick lower bounds for the no-wait line."""

import numpy as np

from core.engine import bounds
from core.model.objective import MAKESPAN
from core.model.plan import Plan
from core.model.routes import Ints
from core.shops.line.instance import LineInstance


def lower_bound(plan: Plan) -> int:
    if plan.objective != MAKESPAN:
        return bounds.lower_bound(plan)
    return makespan_bound(plan.view(LineInstance).matrix)


def makespan_bound(times: Ints) -> int:
    """The longest job, or a machine's load plus the least that comes before and after it."""
    ends = times.cumsum(axis=1)
    heads, tails = ends - times, ends[:, -1:] - ends
    bound = int(ends.max())
    for machine in range(times.shape[1]):
        users = np.flatnonzero(times[:, machine])
        if len(users) > 1:
            margin = _least_sum_of_two(heads[users, machine], tails[users, machine])
            bound = max(bound, int(times[:, machine].sum()) + margin)
    return bound


def _least_sum_of_two(heads: Ints, tails: Ints) -> int:
    """The least head plus the least tail of another job."""
    firsts, lasts = np.argpartition(heads, 1)[:2], np.argpartition(tails, 1)[:2]
    return int(min(heads[a] + tails[b] for a in firsts for b in lasts if a != b))
