"""Lower bounds for customer orders."""

from math import ceil

import numpy as np
from numpy.typing import NDArray

from core.model.objective import TOTAL_COMPLETION
from core.orders.loading import Ints, Loading
from core.orders.plan import OrdersPlan
from core.orders.rules import site_work

Floats = NDArray[np.float64]

# The array cells that a bound may visit, which keeps it quick at any size.
_EFFORT = 400_000
_MOST_ROUNDS = 200
_ROUNDING_ERROR = 1e-11


def lower_bound(plan: OrdersPlan) -> int:
    loading = Loading(plan)
    if plan.objective == TOTAL_COMPLETION:
        return weighted_bound(loading)[0]
    return max(_site_bound(loading, tasks) for tasks in loading.site_tasks())


def makespan_bound(times: Ints, machines: int) -> int:
    """No identical machines can do these tasks sooner.

    Of the k = q × machines + r longest tasks, the r machines with the most hold r × (q + 1) or
    more, which take at least as long as the shortest so many. With k = 1 that is the longest task.
    """
    totals = np.append(0, np.sort(times)[::-1].cumsum())
    count = np.arange(1, len(totals))
    rounds, busiest = (count - 1) // machines + 1, (count - 1) % machines + 1
    least = totals[count] - totals[count - busiest * rounds]
    bound = max(int((-(-least // busiest)).max()), -(-int(totals[-1]) // machines))
    grain = int(np.gcd.reduce(times))
    return -(-bound // grain) * grain


def _site_bound(loading: Loading, tasks: Ints) -> int:
    """The tasks with at least a given tail take their makespan, and then that tail."""
    times, tails = loading.tasks.time[tasks], loading.tails[tasks]
    machines = len(loading.machines_for(tasks[0]))
    simple = np.maximum(times, -(-times.cumsum() // machines)) + tails
    lasts = np.flatnonzero(np.append(np.diff(tails), 1))
    promising = lasts[np.argsort(-simple[lasts])][: 1 + _EFFORT // len(loading.tails)]
    careful = (makespan_bound(times[: last + 1], machines) + int(tails[last]) for last in promising)
    return max(int(simple.max()), *careful)


def weighted_bound(loading: Loading) -> tuple[int, Floats]:
    """A bound on the weighted completion, and the orders' completions in its relaxation.

    Each view below sees one site as a single fast machine, where Smith's ratio rule is best. An
    order's weight may be split among the views in any way, and the views' optima then add up to a
    bound. The split is improved by shifting weight to the views in which the order ends latest.
    """
    lengths, offsets = _views(loading)
    weights = loading.weights.astype(np.float64)
    whole = _smith(lengths, np.broadcast_to(weights, lengths.shape)) + offsets
    best, estimate = float((whole @ weights).max()), whole.max(axis=0)
    shares = np.full(lengths.shape, 1 / len(lengths))
    rounds = min(_MOST_ROUNDS, 2 * _EFFORT // lengths.size)
    for done in range(rounds):
        ends = _smith(lengths, shares * weights) + offsets
        blended = (shares * ends).sum(axis=0)
        best = max(best, float(blended @ weights))
        estimate += 0.1 * (blended - estimate)
        shares *= np.exp((ends / ends.max(axis=0) - 1) * 2 * (1 - done / rounds))
        shares = np.maximum(shares, 1e-9)
        shares /= shares.sum(axis=0)
    return ceil(best * (1 - _ROUNDING_ERROR)), estimate


def _smith(lengths: Floats, weights: Floats) -> Floats:
    """For each row, the ends of the orders on one machine that minimise their weighted sum."""
    ranked = np.argsort(lengths / weights, axis=1)
    rows = np.arange(len(lengths))[:, None]
    ends = np.empty_like(lengths)
    ends[rows, ranked] = lengths[rows, ranked].cumsum(axis=1)
    return ends


def _views(loading: Loading) -> tuple[Floats, Floats]:
    """For each view and order, its length on the fast machine and what is added to its end there.

    The first view holds no work: an order takes as long as it would alone. Each site has two more.
    In one the order's work is spread evenly over the machines. In the other it ends no earlier than
    its mean busy time plus half a task (Eastman, Even and Isaacs), which is better for few tasks.
    """
    plan, tasks = loading.plan, loading.tasks
    work = site_work(loading).T
    machines = np.array([[len(own)] for own in plan.site_machines])
    transports = np.array(plan.transports)[:, None]
    longest, squares = np.zeros_like(work), np.zeros(work.shape)
    np.maximum.at(longest, (tasks.site, tasks.order), tasks.time)
    np.add.at(squares, (tasks.site, tasks.order), tasks.time.astype(np.float64) ** 2)
    alone = np.where(work, np.maximum(longest, -(-work // machines)) + transports, 0).max(axis=0)
    spread = work / machines
    half_task = (squares / np.maximum(work, 1) - spread) / 2
    offsets = [np.where(work, transports + extra, alone) for extra in (0.0, half_task)]
    return np.vstack([np.zeros(len(alone)), spread, spread]), np.vstack([alone, *offsets])
