"""The routes of customer orders, and their plain plans as the paper sees them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.engine.goal import goal_of
from core.model.plan import Plan, Stage
from core.model.routes import UNLIMITED, Ints, Routes
from core.model.translation import phrase

NAME = "customer orders"
DELIVERY_NOUN = phrase("Order")


class Task(NamedTuple):
    """A step in the paper's terms: what one job needs at one site."""

    job: int
    site: int
    time: int


class Tasks(NamedTuple):
    """The plan's tasks as columns."""

    job: Ints
    site: Ints
    time: Ints
    order: Ints


def sites_of(names: Sequence[str]) -> tuple[Stage, ...]:
    """From each machine's site."""
    return tuple(
        Stage(site, tuple(machine for machine, name in enumerate(names) if name == site))
        for site in dict.fromkeys(names)
    )


def order_routes(tasks: Sequence[Task], sites: Sequence[Stage]) -> Routes:
    """A job's tasks are at different sites, and do not wait for one another."""
    job, site, time = np.array(sorted(tasks, key=lambda task: task.job), np.int64).T
    members = [each.machines for each in sites]
    return Routes.on_groups(job, site, time, members, max_wait=UNLIMITED, in_order=False)


class OrdersInstance:
    """`sites` has an entry for each machine, and `transports` one for each site."""

    def __init__(self, plan: Plan) -> None:
        self.plan, routes = plan, plan.routes
        self.site_machines = tuple(site.machines for site in plan.stages)
        self.transports = tuple(plan.transport(machines[0]) for machines in self.site_machines)
        self.sites = np.zeros(len(plan.machines), np.int64)
        for site, machines in enumerate(self.site_machines):
            self.sites[list(machines)] = site
        job, sites = routes.job_of_step, self.sites[routes.least(routes.machine)]
        self.columns = Tasks(
            job, sites, routes.least(routes.time), plan.view(goal_of).delivery[job]
        )
        self.tasks = [*map(Task, *(column.tolist() for column in self.columns[:3]))]
