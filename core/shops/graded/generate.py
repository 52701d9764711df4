"""Random graded jobs by the paper's recipe."""

from collections.abc import Sequence

import numpy as np

from core.model.objective import TOTAL_COMPLETION
from core.model.plan import Plan
from core.shops.graded.instance import NAME, graded_routes

_LONGEST_TIME = 500


def random_graded(jobs: Sequence[int], machines: Sequence[int], seed: int) -> Plan:
    """So many jobs and machines of each grade, from the highest down."""
    groups = [frozenset(range(count)) for count in np.cumsum(machines)]
    allowed = [group for group, count in zip(groups, jobs, strict=True) for _ in range(count)]
    return with_random_times(allowed, sum(machines), seed)


def with_random_times(allowed: Sequence[frozenset[int]], machines: int, seed: int) -> Plan:
    times = np.random.default_rng(seed).integers(1, _LONGEST_TIME, len(allowed), endpoint=True)
    return Plan(
        shop=NAME,
        jobs=tuple(f"J{job + 1}" for job in range(len(allowed))),
        machines=tuple(f"M{machine + 1}" for machine in range(machines)),
        routes=graded_routes(times.tolist(), allowed),
        objective=TOTAL_COMPLETION,
    )
