"""The search for plans in which only each site's greatest machine load counts."""

from collections.abc import Iterator

import numpy as np

from core.model.routes import Ints
from core.search.budget import Budget
from core.shops.orders import imo
from core.shops.orders.balancing import Balance, balance
from core.shops.orders.bounds import makespan_bound
from core.shops.orders.filling import FITS, IMPOSSIBLE, Filling, fill, new_filling
from core.shops.orders.loading import Loading
from core.shops.orders.tuning import LOADS


class _Site:
    """One site's best loading so far, an annealing from there, and a proof in progress."""

    def __init__(self, loading: Loading, tasks: Ints, machines: Ints) -> None:
        self.tasks, self.own = tasks, np.array(loading.machines_for(tasks[0]))
        self.tail = int(loading.tails[tasks[0]])
        times, local = loading.tasks.time[tasks], np.searchsorted(self.own, machines[tasks])
        self.state = Balance(times, local, local.copy(), np.zeros_like(self.own))
        self.peak = self._stand_at(local)
        self.bound = makespan_bound(times, len(self.own))
        self._proof: tuple[int, Filling] | None = None

    def adopt(self, machines: Ints) -> None:
        local = np.searchsorted(self.own, machines[self.tasks])
        if self._loads(local).max() < self.peak:
            self.peak = self._stand_at(local)

    def rebalance(self, budget: Budget, enough: int) -> None:
        """One slice, aimed anywhere from the bound (quick progress) to just below the best."""
        low, random = max(self.bound, enough), budget.random
        aim = int(random.choice([low, self.peak - 1, (low + self.peak - 1) // 2]))
        temperature = float(self.peak - aim) ** 2 * 10 ** random.uniform(-2, 0.5)
        seed = budget.seed()
        self.peak = balance(self.state, self.peak, aim, temperature, LOADS.work_per_slice, seed)

    def prove(self) -> None:
        """One slice of the exhaustive search for a loading below the best."""
        limit = self.peak - 1
        if self._proof is None or self._proof[0] != limit:
            self._proof = limit, new_filling(self.state.times, len(self.own), limit)
        filling = self._proof[1]
        outcome = fill(filling, limit, LOADS.work_per_slice)
        if outcome == FITS:
            self.peak = self._stand_at(filling.machine)
        elif outcome == IMPOSSIBLE:
            self.bound = self.peak

    def _loads(self, local: Ints) -> Ints:
        loads = np.zeros_like(self.own)
        np.add.at(loads, local, self.state.times)
        return loads

    def _stand_at(self, local: Ints) -> int:
        self.state.machine[:] = self.state.best_machine[:] = local
        self.state.loads[:] = self._loads(local)
        return int(self.state.loads.max())


def rounds(loading: Loading, proof_slices: int, budget: Budget) -> Iterator[None]:
    """Always works on the site that ends last. The first thread also works on the proof."""
    _, machines = loading.solution_of(budget.best.schedule)
    sites = [_Site(loading, tasks, machines) for tasks in loading.site_tasks()]
    sequence, search = loading.by_due_date(), budget.search
    while True:
        for done in range(LOADS.slices_per_round):
            site = max(sites, key=lambda each: each.peak + each.tail)
            if site.bound < site.peak:
                if budget.thread == 0 and done >= LOADS.slices_per_round - proof_slices:
                    site.prove()
                else:
                    site.rebalance(budget, search.lower_bound - site.tail)
            search.raise_bound(site.bound + site.tail)
            machines[site.tasks] = site.own[site.state.best_machine]
            budget.show(loading.candidate(sequence, machines))
            budget.worked()
            yield
        if budget.best.value < max(each.peak + each.tail for each in sites):
            _, shared = loading.solution_of(budget.best.schedule)
            for site in sites:
                site.adopt(shared)
                machines[site.tasks] = site.own[site.state.best_machine]


def warm_up() -> None:
    imo.warm_up()
    one = np.ones(1, np.int64)
    balance(Balance(one, one, one, one), 0, 0, 1.0, 0, 0)
