"""Jobs with identical times are interchangeable, so a search may take them in one fixed order."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from core.model.routes import Ints


class IdenticalJobs(NamedTuple):
    """For each job: its rank among its like, how many they are, and the next one (or -1)."""

    rank: Ints
    size: Ints
    following: Ints


def identical_jobs_of(times: Ints) -> IdenticalJobs:
    groups = defaultdict(list)
    for job, row in enumerate(times):
        groups[row.tobytes()].append(job)
    identical = IdenticalJobs(*np.zeros((3, len(times)), np.int64))
    for group in groups.values():
        identical.rank[group] = range(len(group))
        identical.size[group] = len(group)
        identical.following[group] = [*group[1:], -1]
    return identical
