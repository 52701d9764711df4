"""The annealer's kernels. Its one move swaps two adjacent blocks of a tour."""

from typing import NamedTuple

import numpy as np

from core.model.routes import Floats, Ints
from core.search.budget import SLICE
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.shops.line.makespan.pairs import Pairs, Tour, next_release, unsigned
from core.shops.line.makespan.tuning import MOVES

# An estimate looks at this many jobs on either side of a cut.
SIGHT = 8


class Tours(NamedTuple):
    """`places` gives each job's position in `current`; the depot's is the last."""

    current: Tour
    best: Tour
    trial: Tour
    sketch: Tour
    places: Ints


@lean_inline_kernel
def _random_bits(counter: int) -> int:
    """SplitMix64's output function: 63 random bits for each value of a counter."""
    bits = np.uint64(counter) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ bits >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ bits >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
    return int(np.int64((bits ^ bits >> np.uint64(31)) >> np.uint64(1)))


@lean_inline_kernel
def _scaled(bits: int, limit: int) -> int:
    """A number below the limit, from the lowest 14 bits."""
    return (bits & 0x3FFF) * limit >> 14


@lean_kernel
def anneal_slice(
    pairs: Pairs, near: Ints, tours: Tours, tolerances: Floats, doubt: int, counter: int, limit: int
) -> tuple[int, int, int]:
    """Returns the moves tried, those made although they were worse, and the work done.

    Three cuts are drawn so that two of the new arcs join `near` jobs. Most moves fail on the least
    gaps alone, most others on an estimate, and only the rest are timed in full. Both
    tests can be wrong, and `doubt` is what they forgive.
    """
    jobs, releases = tours.current
    least, last = pairs.least, len(jobs) - 1
    tried = uphill = work = 0
    while work < min(limit, SLICE):
        tried += 1
        work += 20
        bits = _random_bits(counter + tried)
        x = 1 + _scaled(bits, last)
        y = tours.places[near[jobs[x - 1], _scaled(bits >> 14, near.shape[1])]]
        z = tours.places[near[jobs[y - 1], _scaled(bits >> 28, near.shape[1])]]
        if bits >> 42 & 255 < MOVES.single_job:
            z = y + 1 if y < last else 1
        if (x < y) + (y < z) + (z < x) != 2:
            continue
        spare = int(tolerances[bits >> 50 & len(tolerances) - 1])
        allowed = releases[last] + spare
        spare += doubt
        spare += releases[x] - releases[x - 1] - least[jobs[x - 1], jobs[y]]
        spare += releases[y] - releases[y - 1] - least[jobs[y - 1], jobs[z]]
        spare += releases[z] - releases[z - 1] - least[jobs[z - 1], jobs[x]]
        if spare < 0:
            continue
        while x > y or y > z:
            x, y, z = y, z, x
        work += 200
        if not looks_affordable(pairs, tours.current, tours.sketch, x, y, z, spare):
            continue
        work += 1000 + 5 * last
        makespan = time_move(pairs, tours.current, tours.trial, x, y, z)
        if makespan <= allowed:
            uphill += makespan > releases[last]
            _accept(tours, x, z)
    return tried, uphill, work


@lean_inline_kernel
def looks_affordable(
    pairs: Pairs, tour: Tour, sketch: Tour, x: int, y: int, z: int, spare: int
) -> bool:
    """Whether re-timing a few jobs behind each cut adds at most `spare` to the least gaps."""
    jobs, releases = tour
    count = _copy_shifted(tour, max(0, x - SIGHT), x, sketch, 0, 0)
    for begin, end in ((y, z), (x, y), (z, len(jobs))):
        gap = pairs.least[sketch.jobs[count - 1], jobs[begin]]
        shift = sketch.releases[count - 1] + gap - releases[begin]
        index, settled = begin, -1
        while index < min(end, begin + SIGHT) and settled < MOVES.settled:
            time = next_release(pairs, sketch.jobs, sketch.releases, count, jobs[index])
            sketch.jobs[count], sketch.releases[count] = jobs[index], time
            delay = time - releases[index] - shift
            spare -= delay
            if spare < 0:
                return False
            shift += delay
            settled = 0 if delay else settled + 1
            count += 1
            index += 1
        count = _copy_shifted(tour, max(index, end - SIGHT), end, sketch, count, shift)
    return True


@lean_kernel
def time_move(pairs: Pairs, tour: Tour, trial: Tour, x: int, y: int, z: int) -> int:
    """Write the tour with blocks [x, y) and [y, z) swapped to `trial`, exactly timed."""
    jobs, releases = tour
    count = _copy_shifted(tour, 0, x, trial, 0, 0)
    for begin, end in ((y, z), (x, y), (z, len(jobs))):
        # The old pattern holds for a job once all that can reach it has moved by the same shift.
        shift, since = 0, begin
        for index in range(begin, end):
            job = jobs[index]
            anchor = max(releases[since - 1], trial.releases[count - 1 - index + since] - shift)
            time = releases[index] + shift
            if index == since or releases[index - 1] - anchor < pairs.reach[job]:
                time = next_release(pairs, trial.jobs, trial.releases, count, job)
            if time - releases[index] != shift:
                shift, since = time - releases[index], index
            trial.jobs[count], trial.releases[count] = job, time
            count += 1
    return trial.releases[count - 1]


@lean_inline_kernel
def _copy_shifted(source: Tour, begin: int, end: int, target: Tour, count: int, shift: int) -> int:
    for index in range(begin, end):
        target.jobs[unsigned(count)] = source.jobs[unsigned(index)]
        target.releases[unsigned(count)] = source.releases[unsigned(index)] + shift
        count += 1
    return count


@lean_inline_kernel
def _accept(tours: Tours, x: int, z: int) -> None:
    size = len(tours.trial.jobs)
    _copy_shifted(tours.trial, x, size, tours.current, x, 0)
    for position in range(x, z):
        tours.places[tours.trial.jobs[position]] = position
    if tours.trial.releases[size - 1] < tours.best.releases[size - 1]:
        _copy_shifted(tours.trial, 0, size, tours.best, 0, 0)
