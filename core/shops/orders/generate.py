"""Random customer orders by the paper's recipe, as far as its pages give it."""

from collections.abc import Sequence

import numpy as np

from core.model.objective import MAKESPAN
from core.model.plan import Delivery, Plan
from core.shops.orders.instance import DELIVERY_NOUN, NAME, Task, order_routes, sites_of

_HEAVIEST_WEIGHT = 10


def random_orders(
    jobs: int,
    orders: int,
    machines: Sequence[int],
    seed: int,
    *,
    times: tuple[int, int] = (1, 100),
    due_range: float = 0.25,
    objective: str = MAKESPAN,
) -> Plan:
    """`machines` has a count for each site, and every job needs every site.

    An order is due between the least time that it needs alone, and that plus `due_range` of the
    least time for all orders. Weights and transport times are our own addition.
    """
    random = np.random.default_rng(seed)
    order_of = np.sort(np.append(np.arange(orders), random.integers(orders, size=jobs - orders)))
    work = random.integers(*times, (jobs, len(machines)), endpoint=True)
    slack = int(due_range * (work.sum(axis=0) / machines).max())
    deliveries = []
    for order in range(orders):
        own = np.flatnonzero(order_of == order)
        alone = max(work[own].max(), np.ceil(work[own].sum(axis=0) / machines).max())
        due = int(alone + random.integers(slack + 1))
        weight = int(random.integers(_HEAVIEST_WEIGHT)) + 1
        deliveries.append(Delivery(f"O{order + 1}", tuple(own.tolist()), due, weight))
    sites = tuple(site for site, count in enumerate(machines) for _ in range(count))
    stages = sites_of([f"S{site + 1}" for site in sites])
    tasks = [Task(job, site, int(time)) for (job, site), time in np.ndenumerate(work)]
    transports = (0, *random.integers(times[1], size=len(machines) - 1).tolist())
    return Plan(
        shop=NAME,
        jobs=tuple(f"J{job + 1}" for job in range(jobs)),
        machines=tuple(f"M{machine + 1}" for machine in range(len(sites))),
        routes=order_routes(tasks, stages),
        deliveries=tuple(deliveries),
        delivery_noun=DELIVERY_NOUN,
        stages=stages,
        transports=tuple(transports[site] for site in sites),
        objective=objective,
    )
