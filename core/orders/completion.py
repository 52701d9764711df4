"""The search for the least weighted completion: which orders first, and then which machines."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from core.kernel import Floats, Ints
from core.orders.deadlines import Squeezer, completion_round
from core.orders.loading import Loading
from core.orders.rules import site_work
from core.orders.sequencing import Workload, resequence
from core.search import Candidate, Search
from core.walks import Random, best_of, cooling, kernel_seed, lengthening

_EFFORT_PER_STEP = 2_000_000
# Above this, the sequence of single tasks is too slow to search, and whole orders stand in.
_MOST_TASKS_TO_SEQUENCE = 150
_STALLED = 1e-4


def in_turn(loading: Loading, priorities: Floats | Ints) -> Ints:
    """The sequence with the orders by priority, and each one's tasks longest first."""
    tasks = loading.tasks
    return np.lexsort((-tasks.time, tasks.order, priorities[tasks.order]))


def walk(loading: Loading, search: Search, random: Random, thread: int) -> Iterator[Candidate]:
    squeezer = Squeezer(loading, random)
    small = len(loading.tails) <= _MOST_TASKS_TO_SEQUENCE
    sequence = _sequence_tasks if small else _sequence_orders
    for steps in lengthening(4, 150):
        start = best_of(search)
        yield from completion_round(loading, squeezer, start, steps, random)
        # A large plan takes long to polish, so it tries a new sequence only once that has stalled.
        if not small and best_of(search).value < start.value * (1 - _STALLED):
            continue
        for current in sequence(loading, best_of(search), steps, random):
            yield current
        yield from completion_round(loading, squeezer, current, steps, random)


def _sequence_tasks(
    loading: Loading, start: Candidate, steps: int, random: Random
) -> Iterator[Candidate]:
    tasks, sizes = loading.tasks, [len(own) for own in loading.plan.site_machines]
    work = _workload(loading, tasks.time, tasks.order, tasks.site, sizes)
    sequence, _ = loading.solution_of(start.schedule)
    return map(loading.listed, _anneal(work, sequence, 0.15, 2 * steps, random))


def _sequence_orders(
    loading: Loading, start: Candidate, steps: int, random: Random
) -> Iterator[Candidate]:
    """Anneal a coarse plan, in which a site is one fast machine and an order one task on it."""
    totals = site_work(loading)
    order, site = (np.ascontiguousarray(each) for each in totals.nonzero())
    sizes = np.array([len(own) for own in loading.plan.site_machines])
    work = _workload(loading, totals[order, site] / sizes[site], order, site, [1] * len(sizes))
    done = loading.completions(loading.ends(*loading.solution_of(start.schedule)))
    places = np.empty_like(done)
    for best in _anneal(work, np.argsort(done[order], kind="stable"), 1.0, steps // 2, random):
        places[order[best]] = np.arange(len(best))
        yield loading.listed(in_turn(loading, places))


def _anneal(
    work: Workload, sequence: Ints, order_share: float, steps: int, random: Random
) -> Iterator[Ints]:
    """The best sequence so far, after each step."""
    best = sequence.copy()
    machines = int(np.diff(work.first_machine).max())
    moves = 1 + _EFFORT_PER_STEP // (len(sequence) * (8 + machines) + 100)
    typical = float(work.times.mean() * work.weights.mean())
    for temperature in cooling(typical * 10 ** random.uniform(-1.5, 0), typical / 200, steps):
        resequence(work, sequence, best, order_share, temperature, moves, kernel_seed(random))
        yield best


def _workload(
    loading: Loading, times: Floats | Ints, order: Ints, site: Ints, site_sizes: list[int]
) -> Workload:
    return Workload(
        times.astype(np.float64),
        np.array(loading.plan.transports, np.float64)[site],
        order,
        site,
        loading.weights.astype(np.float64),
        first_member=np.append(0, np.bincount(order).cumsum()),
        members=np.lexsort((-times, order)),
        first_machine=np.append(0, np.cumsum(site_sizes)),
    )


@cache
def warm_up() -> None:
    one, zero, span = np.ones(1), np.zeros(1, np.int64), np.arange(2)
    resequence(Workload(one, one, zero, zero, one, span, zero, span), zero, zero, 0.0, 1.0, 0, 0)
