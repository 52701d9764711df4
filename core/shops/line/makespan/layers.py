"""The beam search's kernels: from one layer of partial schedules to the next."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.model.routes import Flags, Floats, Ints
from core.search.budget import SLICE
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.shops.line.makespan.guide import SIMD_LANES, Guide
from core.shops.line.makespan.pairs import Pairs, Tour, next_release, unsigned
from core.shops.line.makespan.tuning import BEAM

# A new job is timed against at most this many before it; the finished order is timed exactly.
CONTEXT = 32
Rough = NDArray[np.float32]


class Prefilter(NamedTuple):
    """Rules out most of a partial schedule's possible next jobs at once, with SIMD.

    It has rough copies of the pair tables, and room to work. `words` is `marks`, eight at a time.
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


class Tree(NamedTuple):
    """Every partial schedule so far: its last job, that job's release, and the node before it."""

    jobs: NDArray[np.int32]
    parents: NDArray[np.int32]
    releases: Ints


class Layer(NamedTuple):
    """The partial schedules of one length. `keys` hash their sets of jobs; `open` may come next."""

    fronts: Floats
    shapes: Rough
    paid: Floats
    keys: Ints
    open: Flags


class Shortlist(NamedTuple):
    """A heap of the best extensions, worst on top. A choice is (parent, job, release)."""

    scores: Floats
    choices: Ints


class Cursor(NamedTuple):
    """The layer at `depth` is `size` nodes from `first` on; `done` of them have been scored."""

    depth: int
    first: int
    size: int
    done: int
    width: int


class Workspace(NamedTuple):
    """What a beam search works with, apart from its two layers.

    `overhang` is how far the last layer's fronts lay, on average, beyond their last job's own.
    """

    pairs: Pairs
    guide: Guide
    prefilter: Prefilter
    tree: Tree
    shortlist: Shortlist
    context: Tour
    shape: Rough
    job_keys: Ints
    next_identical: Ints
    rivals: Ints
    overhang: Floats
    reach: int


@lean_kernel
def grow(
    space: Workspace, layers: tuple[Layer, Layer], cursor: Cursor, next_width: int
) -> tuple[Cursor, int, int]:
    """Work for one slice. Returns the new cursor, how many parents were scored, and the work."""
    depth, first, size, done, width = cursor
    scored = work = 0
    while work < SLICE and depth < len(space.guide.prices):
        layer = layers[depth % 2]
        if done == 0:
            width, good_enough = next_width, np.inf
            if min(size, width) >= 8 * BEAM.sample:
                sample = 3 * width // (2 * BEAM.sample)
                space.shortlist.scores[:sample] = np.inf
                work += _score(space, layer, first, (0, size, BEAM.sample), sample)
                good_enough = space.shortlist.scores[0] + BEAM.lenience * space.guide.softness
            for index in range(width):
                space.shortlist.scores[index], space.shortlist.choices[index, 0] = good_enough, -1
        end = min(size, done + BEAM.batch)
        work += _score(space, layer, first, (done, end, 1), width)
        scored, done = scored + end - done, end
        if done == size:
            grown = _extend(space, layer, layers[1 - depth % 2], first, first + size, width)
            work += 150 * grown
            done = 0
            # Rounding can filter out everything. A narrow second try has no threshold.
            if grown == 0:
                next_width = 1
            else:
                depth, first, size = depth + 1, first + size, grown
    return Cursor(depth, first, size, done, width), scored, work


@lean_kernel
def _score(space: Workspace, layer: Layer, first: int, parents: tuple[int, ...], width: int) -> int:
    """Put these parents' best extensions on the shortlist. Returns the work."""
    guide, scores, work = space.guide, space.shortlist.scores, 0
    for parent in range(parents[0], parents[1], parents[2]):
        jobs, releases = _recall(space, first + parent, space.reach)
        paid = layer.paid[parent]
        room = scores[0] + paid - releases[-1] - BEAM.caution * space.overhang[0]
        passed = passing_jobs(space.prefilter, jobs, releases, layer.open[parent], room)
        for job in space.prefilter.passed[:passed]:
            time = next_release(space.pairs, jobs, releases, len(jobs), job)
            price = paid + guide.prices[job]
            if max(time + guide.fronts[job], layer.fronts[parent]) - price < scores[0]:
                score = _merged_front(guide, layer, parent, job, time, space.shape) - price
                if score < scores[0]:
                    _replace_worst(space.shortlist, width, score, (parent, job, time))
        work += 60 + len(guide.prices) + 100 * passed
    return work


@lean_inline_kernel
def _recall(space: Workspace, node: int, reach: int) -> tuple[Ints, Ints]:
    """The last jobs of a partial schedule, with their releases."""
    tree, (jobs, releases) = space.tree, space.context
    begin, horizon = CONTEXT, tree.releases[node] - reach
    while begin > 0 and node >= 0 and tree.releases[node] >= horizon:
        begin -= 1
        jobs[begin], releases[begin] = tree.jobs[node], tree.releases[node]
        node = tree.parents[node]
    return jobs[begin:], releases[begin:]


@lean_inline_kernel
def _merged_front(
    guide: Guide, layer: Layer, parent: int, job: int, time: int, shape: Rough
) -> float:
    """The front once the job is added. Its shape goes to `shape`."""
    own, before = time + guide.fronts[job], layer.fronts[parent]
    fade = np.exp(np.float32(-abs(own - before) / guide.softness))
    own_scale, old_scale = (np.float32(1), fade) if own > before else (fade, np.float32(1))
    own_shape, old_shape = guide.shapes[job], layer.shapes[parent]
    total = np.float32(0)
    for machine in range(len(shape)):
        share = max(own_shape[machine] * own_scale, old_shape[machine] * old_scale)
        shape[machine] = share
        total += share
    scale = np.float32(1) / total
    for machine in range(len(shape)):
        shape[machine] *= scale
    return max(own, before) + guide.softness * np.log(total)


@lean_inline_kernel
def _replace_worst(
    shortlist: Shortlist, size: int, score: float, choice: tuple[int, int, int]
) -> None:
    scores, choices = shortlist
    at, child = 0, 1
    while child < size:
        child += child + 1 < size and scores[child + 1] > scores[child]
        if scores[child] <= score:
            break
        scores[at] = scores[child]
        for field in range(3):
            choices[at, field] = choices[child, field]
        at, child = child, 2 * child + 1
    scores[at] = score
    choices[at, 0], choices[at, 1], choices[at, 2] = choice


@lean_kernel
def _extend(
    space: Workspace, layer: Layer, grown: Layer, first: int, first_grown: int, width: int
) -> int:
    """Make the shortlist into the next layer, and return its size."""
    tree, choices = space.tree, space.shortlist.choices
    _drop_rivals(space, layer, first, width)
    size, overhang = 0, 0.0
    for index in range(width):
        parent, job, time = choices[index, 0], choices[index, 1], choices[index, 2]
        if parent < 0:
            continue
        node = first_grown + size
        tree.jobs[node], tree.parents[node], tree.releases[node] = job, first + parent, time
        grown.fronts[size] = _merged_front(
            space.guide, layer, parent, job, time, grown.shapes[size]
        )
        overhang += grown.fronts[size] - time - space.guide.fronts[job]
        grown.paid[size] = layer.paid[parent] + space.guide.prices[job]
        grown.keys[size] = layer.keys[parent] ^ space.job_keys[job]
        was_open, is_open = layer.open[parent], grown.open[size]
        for other in range(len(is_open)):
            is_open[other] = was_open[other]
        is_open[job] = False
        if space.next_identical[job] >= 0:
            is_open[space.next_identical[job]] = True
        size += 1
    space.overhang[0] = overhang / max(size, 1)
    return size


@lean_inline_kernel
def _drop_rivals(space: Workspace, layer: Layer, first: int, width: int) -> None:
    """Of the choices with the same set of jobs and the same last two, keep the best.

    `rivals` is a lossy hash table of (key, index): forgetting a key only lets a rival through.
    """
    (scores, choices), rivals, job_keys = space.shortlist, space.rivals, space.job_keys
    rivals[: 2 * width] = 0
    for index in range(width):
        parent, job = choices[index, 0], choices[index, 1]
        if parent < 0:
            continue
        key = layer.keys[parent] + 3 * job_keys[job] + 7 * job_keys[space.tree.jobs[first + parent]]
        slot = (key >> 8 & 0xFFFFFFFF) * 2 * width >> 32
        kept = index
        if rivals[slot, 0] == key:
            other = rivals[slot, 1]
            kept, dropped = (other, index) if scores[other] <= scores[index] else (index, other)
            choices[dropped, 0] = -1
        rivals[slot, 0], rivals[slot, 1] = key, kept


@lean_kernel
def trace_shortest(space: Workspace, cursor: Cursor, order: Ints) -> None:
    """Write the order of whichever complete schedule ends first."""
    depot = len(order)
    best, shortest = cursor.first, -1
    for node in range(cursor.first, cursor.first + cursor.size):
        jobs, releases = _recall(space, node, space.pairs.reach[depot])
        makespan = next_release(space.pairs, jobs, releases, len(jobs), depot)
        if shortest < 0 or makespan < shortest:
            best, shortest = node, makespan
    for position in range(depot - 1, -1, -1):
        order[position], best = space.tree.jobs[best], space.tree.parents[best]
