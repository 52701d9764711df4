"""m-IMO: the exact makespan, by trying machine loads from the lower bound up."""

from collections.abc import Iterator

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.search.search import Candidate, Search
from core.shops.orders.bounds import makespan_bound
from core.shops.orders.filling import FITS, PAUSED, fill, new_filling
from core.shops.orders.loading import Loading
from core.shops.orders.tuning import LOADS


def m_imo(plan: Plan, search: Search) -> None:
    loading = Loading(plan)
    sequence, machines = loading.by_due_date(), loading.longest_first_machines()
    search.offer(loading.candidate(sequence, machines))
    for tasks in loading.site_tasks():
        for current in _shorten(loading, search, tasks, sequence, machines):
            search.step(current)
            if search.finished:
                return


def _shorten(
    loading: Loading, search: Search, tasks: Ints, sequence: Ints, machines: Ints
) -> Iterator[Candidate]:
    """Change the machines of one site's tasks, until that site meets the search's bound."""
    times, own = loading.tasks.time[tasks], np.array(loading.machines_for(tasks[0]))
    tail = int(loading.tails[tasks[0]])
    search.raise_bound(makespan_bound(times, len(own)) + tail)
    # The stride doubles, or finely divided times would need a search for every tick.
    stride = 0
    while (high := int(loading.ends(sequence, machines)[tasks].max())) + tail > search.lower_bound:
        low = search.lower_bound - tail
        limit = min(low + stride, (low + high) // 2)
        filling = new_filling(times, len(own), limit)
        unchanged = loading.candidate(sequence, machines)
        while (outcome := fill(filling, limit, LOADS.work_per_slice)) == PAUSED:
            yield unchanged
        if outcome == FITS:
            machines[tasks] = own[filling.machine]
        else:
            search.raise_bound(limit + 1 + tail)
            stride = 2 * stride + 1
        yield loading.candidate(sequence, machines)


def warm_up() -> None:
    fill(new_filling(np.ones(1, np.int64), 1, 1), 1, 1)
