"""The search for the least weighted completion: which orders first, and then which machines."""

from collections.abc import Callable, Iterator

import numpy as np

from core.model.routes import Floats, Ints
from core.search.annealing import Cooling, anneal, lengthening
from core.search.budget import Budget
from core.search.search import Candidate
from core.shops.orders.deadlines import Reassigner, completion_round
from core.shops.orders.heuristics import site_work
from core.shops.orders.loading import Loading
from core.shops.orders.sequencing import Workload, resequence
from core.shops.orders.tuning import COMPLETION


def in_turn(loading: Loading, priorities: Floats | Ints) -> Ints:
    """The sequence with the orders by priority, and each one's tasks longest first."""
    tasks = loading.tasks
    return np.lexsort((-tasks.time, tasks.order, priorities[tasks.order]))


def rounds(loading: Loading, budget: Budget) -> Iterator[None]:
    reassigner = Reassigner(loading, budget)
    small = len(loading.tails) <= COMPLETION.most_tasks_to_sequence
    for slices in lengthening(budget, 4, 150):
        start = budget.best
        completion_round(loading, reassigner, start, budget.slices(slices))
        # A large plan takes long to polish, so it tries a new sequence only once that has stalled.
        if small:
            current = _sequence_tasks(loading, budget.slices(2 * slices))
            completion_round(loading, reassigner, current, budget.slices(slices))
        elif budget.best.value >= start.value * (1 - COMPLETION.stalled):
            current = _sequence_orders(loading, budget.slices(slices // 2))
            completion_round(loading, reassigner, current, budget.slices(slices))
        yield


def _sequence_tasks(loading: Loading, budget: Budget) -> Candidate:
    tasks, sizes = loading.tasks, [len(own) for own in loading.instance.site_machines]
    work = _workload(loading, tasks.time, tasks.order, tasks.site, sizes)
    sequence, _ = loading.solution_of(budget.best.schedule)
    return _anneal_sequence(work, sequence, 0.15, loading.listed, budget)


def _sequence_orders(loading: Loading, budget: Budget) -> Candidate:
    """Anneal a coarse plan, in which a site is one fast machine and an order one task on it."""
    totals = site_work(loading)
    order, site = (np.ascontiguousarray(each) for each in totals.nonzero())
    sizes = np.array([len(own) for own in loading.instance.site_machines])
    work = _workload(loading, totals[order, site] / sizes[site], order, site, [1] * len(sizes))
    done = loading.completions(loading.ends(*loading.solution_of(budget.best.schedule)))
    places = np.empty_like(done)

    def candidate(sequence: Ints) -> Candidate:
        places[order[sequence]] = np.arange(len(sequence))
        return loading.listed(in_turn(loading, places))

    return _anneal_sequence(work, np.argsort(done[order], kind="stable"), 1.0, candidate, budget)


def _anneal_sequence(
    work: Workload,
    sequence: Ints,
    order_share: float,
    candidate: Callable[[Ints], Candidate],
    budget: Budget,
) -> Candidate:
    """Returns the best on the way."""
    best = sequence.copy()
    machines = int(np.diff(work.first_machine).max())
    moves = 1 + COMPLETION.work_per_slice // (len(sequence) * (8 + machines) + 100)
    typical = float(work.times.mean() * work.weights.mean())

    def sweep(temperature: float) -> Candidate:
        resequence(work, sequence, best, order_share, temperature, moves, budget.seed())
        return candidate(best)

    anneal(budget, Cooling.of(typical * 10 ** budget.random.uniform(-1.5, 0), typical / 200), sweep)
    return candidate(best)


def _workload(
    loading: Loading, times: Floats | Ints, order: Ints, site: Ints, site_sizes: list[int]
) -> Workload:
    return Workload(
        times.astype(np.float64),
        np.array(loading.instance.transports, np.float64)[site],
        order,
        site,
        loading.weights.astype(np.float64),
        first_member=np.append(0, np.bincount(order).cumsum()),
        members=np.lexsort((-times, order)),
        first_machine=np.append(0, np.cumsum(site_sizes)),
    )


def warm_up() -> None:
    one, zero, span = np.ones(1), np.zeros(1, np.int64), np.arange(2)
    resequence(Workload(one, one, zero, zero, one, span, zero, span), zero, zero, 0.0, 1.0, 0, 0)
