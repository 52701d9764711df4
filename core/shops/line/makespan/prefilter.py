"""Rules out most of a partial schedule's possible next jobs at once, with SIMD."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.routes import Flags, Ints
from core.search.kernel import lean_inline_kernel
from core.shops.line.makespan.guide import SIMD_LANES
from core.shops.line.makespan.pairs import Pairs, unsigned
from core.shops.line.makespan.tuning import BEAM

Rough = NDArray[np.float32]


class Prefilter(NamedTuple):
    """Rough copies of the pair tables, and room to work in.

    `words` is `marks`, eight at a time.
    """

    least: Rough
    last_free: Rough
    clear: Rough
    handicaps: Rough
    lags: Rough
    marks: Flags
    words: Ints
    passed: Ints


def prefilter_of(pairs: Pairs) -> Prefilter:
    count = len(pairs.reach) - 1
    padded = count + -count % SIMD_LANES
    least, last_free, clear = np.zeros((3, count + 1, padded), np.float32)
    least[:, :count], clear[:, :count] = pairs.least[:, :count], pairs.clear[:, :count]
    last_free[:, :count] = pairs.last_free[:, :count]
    handicaps, lags = np.zeros((2, padded), np.float32)
    marks, passed = np.zeros(padded, np.bool_), np.zeros(padded + 1, np.int64)
    return Prefilter(least, last_free, clear, handicaps, lags, marks, marks.view(np.int64), passed)


@lean_inline_kernel
def passing_jobs(
    prefilter: Prefilter, jobs: Ints, releases: Ints, is_open: Flags, room: float
) -> int:
    """List in `passed` the open jobs whose lag plus handicap may be below `room`; count them."""
    lags, last = prefilter.lags, len(jobs) - 1
    least = prefilter.least[jobs[last]]
    for job in range(len(lags)):
        lags[job] = least[job]
    for index in range(last - 1, max(-1, last - BEAM.filter_depth), -1):
        ago, earlier = np.float32(releases[last] - releases[index]), jobs[index]
        least, clear = prefilter.least[earlier], prefilter.clear[earlier]
        last_free = prefilter.last_free[earlier]
        for job in range(len(lags)):
            lag = max(lags[job], least[job] - ago)
            pushed = max(lag, clear[job] - ago)
            lags[job] = pushed if lag + ago > last_free[job] else lag
    rough_room = np.float32(room)
    for job in range(len(lags)):
        prefilter.marks[job] = is_open[job] & (lags[job] + prefilter.handicaps[job] < rough_room)
    passed = 0
    for word in range(len(prefilter.words)):
        if prefilter.words[word]:
            for job in range(8 * word, 8 * word + 8):
                prefilter.passed[unsigned(passed)] = job
                passed += prefilter.marks[unsigned(job)]
    return passed
