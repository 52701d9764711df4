"""Lower bounds for customer orders."""

from math import ceil
from typing import NamedTuple

import numpy as np

from core.model.objective import TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.routes import Floats, Ints
from core.shops.orders.loading import Loading
from core.shops.orders.tuning import BOUNDS
from core.shops.parallel_machines import back_to_back

_LEAST_SHARE = 1e-12
_ROUNDING_ERROR = 1e-11


def lower_bound(plan: Plan) -> int:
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
    grains = np.gcd.accumulate(times)
    simple = np.maximum(times, -(-times.cumsum() // (machines * grains)) * grains) + tails
    lasts = np.flatnonzero(np.append(np.diff(tails), 1))
    promising = lasts[np.argsort(-simple[lasts])][: 1 + BOUNDS.work // len(loading.tails)]
    careful = (makespan_bound(times[: last + 1], machines) + int(tails[last]) for last in promising)
    return max(int(simple.max()), *careful)


class _Views(NamedTuple):
    """Relaxations in which a site is one fast machine. There is an entry for each order in each.

    The order brings `work`, of which `machines` are done in a tick, and `offset` adds to its end.
    """

    view: Ints
    order: Ints
    work: Ints
    machines: Ints
    offset: Floats

    def ends(self, weights: Floats) -> Floats:
        """Each entry's end under Smith's ratio rule, which minimises their weighted sum."""
        ranked = np.argsort(self.work / weights)
        done = np.empty_like(self.work)
        done[ranked] = back_to_back(self.view[ranked], self.work[ranked])
        return done / self.machines + self.offset


def weighted_bound(loading: Loading) -> tuple[int, Floats]:
    """A bound on the weighted completion, and the orders' completions in its relaxation.

    An order's weight may be split among the views in any way, and the views' optima then add up to
    a bound. The split is improved by shifting weight to the views in which the order ends latest.
    """
    views, plain_splits = _views(loading)
    weights, count = loading.weights[views.order], len(loading.weights)

    def judge(split: Floats) -> tuple[Floats, Floats, Floats]:
        shares = np.maximum(split, _LEAST_SHARE)
        shares /= np.bincount(views.order, shares)[views.order]
        ends = views.ends(shares * weights)
        return shares, ends, np.bincount(views.order, shares * ends).astype(np.float64)

    best = max(float(judge(split)[2] @ loading.weights) for split in plain_splits)
    shares, ends, estimate = judge(np.ones(len(weights)))
    rounds = min(BOUNDS.most_rounds, BOUNDS.work // len(weights))
    for done in range(rounds):
        latest = np.zeros(count)
        np.maximum.at(latest, views.order, ends)
        pull = (ends / latest[views.order] - 1) * 2 * (1 - done / rounds)
        shares, ends, blended = judge(shares * np.exp(pull))
        best = max(best, float(blended @ loading.weights))
        estimate += 0.1 * (blended - estimate)
    return ceil(best * (1 - _ROUNDING_ERROR)), estimate


def _views(loading: Loading) -> tuple[_Views, list[Floats]]:
    """The views, and for each kind of them a split that puts an order's whole weight in one.

    The first view holds no work: an order takes as long as it would alone. Each site has two more.
    In one the order's work is spread evenly over the machines. In the other it ends no earlier than
    its mean busy time plus half a task (Eastman, Even and Isaacs), which is better for few tasks.
    """
    instance, tasks, count = loading.instance, loading.tasks, len(loading.weights)
    sites = len(instance.transports)
    pairs, pair_of = np.unique(tasks.order * sites + tasks.site, return_inverse=True)
    order, site = np.divmod(pairs, sites)
    machines, transport = np.bincount(instance.sites)[site], np.array(instance.transports)[site]
    work, longest, alone = np.zeros_like(pairs), np.zeros_like(pairs), np.zeros(count)
    np.add.at(work, pair_of, tasks.time)
    np.maximum.at(longest, pair_of, tasks.time)
    np.maximum.at(alone, order, np.maximum(longest, -(-work // machines)) + transport)
    squares = np.bincount(pair_of, tasks.time.astype(np.float64) ** 2)
    half_task = (squares / work - work / machines) / 2

    none = np.zeros(count, np.int64)
    views = _Views(
        view=np.concatenate([none, 1 + site, 1 + sites + site]),
        order=np.concatenate([np.arange(count), order, order]),
        work=np.concatenate([none, work, work]),
        machines=np.concatenate([none + 1, machines, machines]),
        offset=np.concatenate([alone, transport, transport + half_task]),
    )
    busiest = np.empty(count, np.int64)
    by_load = np.argsort((np.bincount(site, work)[site] / machines + transport), kind="stable")
    busiest[order[by_load]] = by_load
    chosen = (np.arange(count), count + busiest, count + len(pairs) + busiest)
    return views, [np.bincount(each, minlength=len(views.view)).astype(float) for each in chosen]
