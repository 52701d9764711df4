"""The depth-first search over prefixes, which can be paused and taken up again."""

from typing import NamedTuple

import numpy as np

from core.model.routes import Ints
from core.search.kernel import lean_inline_kernel, lean_kernel
from core.shops.line.two_machines.dominance import exchange_wins, reinsertion_wins
from core.shops.line.two_machines.relaxation import BEST, RUNNER_UP, SUCCESSOR
from core.shops.line.two_machines.tuning import TUNING

# The columns of `Tree.levels`, of `Tree.children` and of `Tree.seen`.
_COST, _UNPAID, _HASH, _WAITING = range(4)
_JOB, _BOUND = range(2)
_SEEN_COST, _SEEN_LAST, _SEEN_SET = range(3)


class Jobs(NamedTuple):
    """`alike` is an earlier job with the same times, or -1. `keys` are random, for hashing."""

    a: Ints
    b: Ints
    gaps: Ints
    by_a: Ints
    by_b: Ints
    alike: Ints
    keys: Ints


class Tree(NamedTuple):
    """`path[0]` is the empty line. Each level's untried children are sorted, best last.

    `used` has a bit for each job on the path. `seen` remembers the least cost at which a set of
    jobs with a certain last one has been reached.
    """

    prices: Ints
    costs_to_go: Ints
    path: Ints
    used: Ints
    levels: Ints
    children: Ints
    seen: Ints
    best: Ints


def jobs_of(a: Ints, b: Ints) -> Jobs:
    latest: dict[tuple[int, int], int] = {}
    alike = np.empty(len(a), np.int64)
    for job, times in enumerate(zip(a.tolist(), b.tolist(), strict=True)):
        alike[job], latest[times] = latest.get(times, -1), job
    keys = np.random.default_rng(0).integers(2**62, size=(len(a), 2))
    return Jobs(a, b, np.maximum.outer(np.append(b, 0), a), a.argsort(), b.argsort(), alike, keys)


def tree_of(prices: Ints, costs_to_go: Ints) -> Tree:
    count = len(prices)
    words = count // 64 + 1
    levels = np.zeros((count + 1, 4), np.int64)
    levels[0, _UNPAID], levels[0, _WAITING] = prices.sum(), -1
    return Tree(
        prices,
        costs_to_go,
        np.full(count + 1, count, np.int64),
        np.zeros(words, np.int64),
        levels,
        np.zeros((count + 1, count, 2), np.int64),
        np.zeros((2 ** min(4 + count // 3, TUNING.most_seen_bits), _SEEN_SET + words), np.int64),
        np.arange(count, dtype=np.int64),
    )


@lean_inline_kernel
def _is_used(used: Ints, job: int) -> bool:
    return used[job >> 6] >> (job & 63) & 1 == 1


@lean_inline_kernel
def _toggle(used: Ints, job: int) -> None:
    used[job >> 6] ^= 1 << (job & 63)


@lean_kernel
def sorted_gaps_bound(jobs: Jobs, used: Ints, last: int, left: int) -> int:
    """The paper's bound on the weighted gaps of the jobs that are left, repaired.

    The last job's b is sorted in among the others. Putting it first, as its place suggests, could
    pair it with a short a although a long one is available, and overstate the cost.
    """
    cost = next_a = next_b = 0
    for weight in range(left, 0, -1):
        while _is_used(used, jobs.by_a[next_a]):
            next_a += 1
        while _is_used(used, jobs.by_b[next_b]) and jobs.by_b[next_b] != last:
            next_b += 1
        cost += weight * max(jobs.a[jobs.by_a[next_a]], jobs.b[jobs.by_b[next_b]])
        next_a, next_b = next_a + 1, next_b + 1
    return cost


@lean_inline_kernel
def _seen_cheaper(jobs: Jobs, tree: Tree, depth: int) -> bool:
    """Whether this prefix's jobs and last job were reached at no more cost. If not, note them."""
    last, cost = tree.path[depth], tree.levels[depth, _COST]
    row = (tree.levels[depth, _HASH] ^ jobs.keys[last, 1]) & (len(tree.seen) - 1)
    same = tree.seen[row, _SEEN_LAST] == last
    for word in range(len(tree.used)):
        same &= tree.seen[row, _SEEN_SET + word] == tree.used[word]
        tree.seen[row, _SEEN_SET + word] = tree.used[word]
    if same and tree.seen[row, _SEEN_COST] <= cost:
        return True
    tree.seen[row, _SEEN_COST], tree.seen[row, _SEEN_LAST] = cost, last
    return False


@lean_inline_kernel
def _branch(jobs: Jobs, tree: Tree, depth: int, limit: int) -> int:
    """List the jobs worth trying next, and return how many there are."""
    last, left, found = tree.path[depth], len(jobs.a) - depth, 0
    so_far = tree.levels[depth, _COST] + tree.levels[depth, _UNPAID]
    for job in range(len(jobs.a)):
        if _is_used(tree.used, job):
            continue
        successor = tree.costs_to_go[depth + 1, job, SUCCESSOR]
        column = RUNNER_UP if successor >= 0 and _is_used(tree.used, successor) else BEST
        bound = so_far + left * jobs.gaps[last, job] - tree.prices[job]
        bound += tree.costs_to_go[depth + 1, job, column]
        if bound > limit or (jobs.alike[job] >= 0 and not _is_used(tree.used, jobs.alike[job])):
            continue
        if depth and exchange_wins(jobs.gaps, jobs.b, tree.path[depth - 1], last, job, left - 1):
            continue
        slot, found = found, found + 1
        while slot and tree.children[depth, slot - 1, _BOUND] < bound:
            for field in range(2):
                tree.children[depth, slot, field] = tree.children[depth, slot - 1, field]
            slot -= 1
        tree.children[depth, slot, _JOB], tree.children[depth, slot, _BOUND] = job, bound
    return found


@lean_kernel
def explore(jobs: Jobs, tree: Tree, depth: int, limit: int, nodes: int) -> tuple[int, int]:
    """Visit this many nodes, looking for orders that cost at most `limit`.

    Returns the depth to go on from, -1 at the end, and the limit, which is lower if `tree.best`
    has taken an order.
    """
    count, levels = len(jobs.a), tree.levels
    if levels[0, _WAITING] < 0:
        levels[0, _WAITING] = _branch(jobs, tree, depth, limit)
    while nodes > 0 and depth >= 0:
        slot = levels[depth, _WAITING] - 1
        if slot < 0 or tree.children[depth, slot, _BOUND] > limit:
            if depth:
                _toggle(tree.used, tree.path[depth])
            depth -= 1
            continue
        job, levels[depth, _WAITING] = tree.children[depth, slot, _JOB], slot
        cost = levels[depth, _COST] + (count - depth) * jobs.gaps[tree.path[depth], job]
        depth, nodes = depth + 1, nodes - 1
        tree.path[depth] = job
        _toggle(tree.used, job)
        levels[depth, _COST], levels[depth, _WAITING] = cost, 0
        levels[depth, _UNPAID] = levels[depth - 1, _UNPAID] - tree.prices[job]
        levels[depth, _HASH] = levels[depth - 1, _HASH] ^ jobs.keys[job, 0]
        if depth == count:
            limit = cost - 1
            for place in range(count):
                tree.best[place] = tree.path[place + 1]
        elif not (
            reinsertion_wins(jobs.gaps, tree.path, depth)
            or _seen_cheaper(jobs, tree, depth)
            or cost + sorted_gaps_bound(jobs, tree.used, job, count - depth) > limit
        ):
            levels[depth, _WAITING] = _branch(jobs, tree, depth, limit)
    return depth, limit
