"""The paper's heuristics. Each puts the orders in a row, and loads them one after another."""

from collections.abc import Callable
from heapq import heappop, heappush, heapreplace
from itertools import groupby
from typing import NamedTuple

import numpy as np

from core.model.objective import MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.routes import Ints
from core.search.search import Candidate, Search
from core.shops.orders.loading import Loading

_AS_LISTED, _SHORTEST_FIRST, _LONGEST_FIRST = 0, 1, -1


class Heuristic(NamedTuple):
    """`priority` gives each order a key, least first; `within` sorts an order's own tasks."""

    priority: Callable[[Loading], Ints]
    within: int
    assign: Callable[[Loading, Ints], Ints] = Loading.first_free

    def apply(self, loading: Loading) -> Candidate:
        tasks = loading.tasks
        keys = (self.within * tasks.time, tasks.site, tasks.order)
        sequence = np.lexsort((*keys, self.priority(loading)[tasks.order]))
        return loading.candidate(sequence, self.assign(loading, sequence))

    def __call__(self, plan: Plan, search: Search) -> None:
        search.offer(self.apply(Loading(plan)))


def site_work(loading: Loading) -> Ints:
    """A row for each order, with its total time at each site."""
    work = np.zeros((len(loading.due), len(loading.instance.transports)), np.int64)
    np.add.at(work, (loading.tasks.order, loading.tasks.site), loading.tasks.time)
    return work


def _as_listed(loading: Loading) -> Ints:
    return np.arange(len(loading.due))


def _most_work(loading: Loading) -> Ints:
    return -site_work(loading).sum(axis=1)


def _due(loading: Loading) -> Ints:
    return loading.due


def _largest_site_by_weight(loading: Loading) -> Ints:
    return _ranks_by_weight(site_work(loading).max(axis=1), loading.weights)


def _mean_site_by_weight(loading: Loading) -> Ints:
    return _ranks_by_weight(site_work(loading).sum(axis=1), loading.weights)


def _ranks_by_weight(work: Ints, weights: Ints) -> Ints:
    # Equal ratios divide to equal floats, so ties stay ties.
    return np.unique(work / weights, return_inverse=True)[1]


def _in_packs(loading: Loading, sequence: Ints) -> Ints:
    """Pack an order on empty machines, then join the heaviest pack to the least loaded machine."""
    instance, orders = loading.instance, loading.tasks.order.tolist()
    heaps = [[(0, machine) for machine in own] for own in instance.site_machines]
    machines = [0] * len(sequence)
    batches = groupby(sequence.tolist(), lambda task: (orders[task], instance.tasks[task].site))
    for (_, site), batch in batches:
        tasks, heap = list(batch), heaps[site]
        packs: list[tuple[int, int, list[int]]]
        packs = [(0, number, []) for number in range(min(len(tasks), len(heap)))]
        for task in tasks:
            load, number, members = packs[0]
            members.append(task)
            heapreplace(packs, (load + instance.tasks[task].time, number, members))
        least_loaded = [heappop(heap) for _ in packs]
        packs.sort(reverse=True)
        for (load, _, members), (free, machine) in zip(packs, least_loaded, strict=True):
            heappush(heap, (free + load, machine))
            for task in members:
                machines[task] = machine
    return np.array(machines, np.int64)


h1 = Heuristic(_as_listed, _AS_LISTED)
h2 = Heuristic(_most_work, _LONGEST_FIRST, _in_packs)
h3 = Heuristic(_most_work, _LONGEST_FIRST)
h4 = sites_h1 = Heuristic(_due, _AS_LISTED)
h5 = sites_h2 = Heuristic(_due, _LONGEST_FIRST, _in_packs)
h6 = sites_h3 = Heuristic(_due, _LONGEST_FIRST)
weighted_h1 = Heuristic(_largest_site_by_weight, _AS_LISTED)
weighted_h2 = Heuristic(_mean_site_by_weight, _AS_LISTED)
weighted_h3 = Heuristic(_mean_site_by_weight, _SHORTEST_FIRST)

HEURISTICS = {
    MAKESPAN: (h1, h2, h3),
    MAX_LATENESS: (h4, h5, h6),
    TOTAL_COMPLETION: (weighted_h1, weighted_h2, weighted_h3),
}
