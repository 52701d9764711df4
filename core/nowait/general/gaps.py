"""A quick guess at the time between two jobs' releases, when one directly follows the other."""

import numpy as np

from core.kernel import Ints, inline_kernel, kernel
from core.nowait.general.floor import (
    DURATION,
    END_MACHINE,
    END_VISIT,
    FIRST_MACHINE,
    FIRST_VISIT,
    KIND,
    OFFSET,
    Floor,
)


@kernel
def pair_gaps(floor: Floor, jobs: Ints) -> Ints:
    """A row and a column for each of the jobs. Twins count as one machine that is faster."""
    gaps = np.empty((len(jobs), len(jobs)), np.int64)
    for row in range(len(jobs)):
        for column in range(len(jobs)):
            gaps[row, column] = _gap(floor, jobs[row], jobs[column])
    return gaps


@inline_kernel
def _gap(floor: Floor, before: int, after: int) -> int:
    jobs, visits = floor.jobs, floor.visits
    gap, tried = 0, -1
    while gap != tried:
        tried = gap
        left, right = jobs[before, FIRST_VISIT], jobs[after, FIRST_VISIT]
        while left < jobs[before, END_VISIT] and right < jobs[after, END_VISIT]:
            machine, other = visits[left, FIRST_MACHINE], visits[right, FIRST_MACHINE]
            if machine == other:
                copies = visits[left, END_MACHINE] - machine
                lead = visits[left, OFFSET] - visits[right, OFFSET]
                back = floor.changeovers[machine, jobs[after, KIND], jobs[before, KIND]]
                if gap + (visits[right, DURATION] + back) // copies > lead:
                    forth = floor.changeovers[machine, jobs[before, KIND], jobs[after, KIND]]
                    gap = max(gap, lead + (visits[left, DURATION] + forth) // copies)
            left += machine <= other
            right += other <= machine
    return gap
