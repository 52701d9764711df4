"""Jobs with identical times are interchangeable, so a search may take them in one fixed order."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from core.kernel import Ints


class Twins(NamedTuple):
    """For each job: its rank among its twins, how many they are, and the next one (or -1)."""

    rank: Ints
    size: Ints
    following: Ints


def twins_of(times: Ints) -> Twins:
    groups = defaultdict(list)
    for job, row in enumerate(times):
        groups[row.tobytes()].append(job)
    twins = Twins(*np.zeros((3, len(times)), np.int64))
    for group in groups.values():
        twins.rank[group] = range(len(group))
        twins.size[group] = len(group)
        twins.following[group] = [*group[1:], -1]
    return twins
