"""The plan for customer orders."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.errors import InputError
from core.model.plan import Delivery, Flow, Plan, Step
from core.text import phrase, tr


class Task(NamedTuple):
    """What one job needs at one site."""

    job: int
    site: int
    time: int


class Tasks(NamedTuple):
    """The plan's tasks as columns."""

    job: NDArray[np.int64]
    site: NDArray[np.int64]
    time: NDArray[np.int64]
    order: NDArray[np.int64]


@dataclass(frozen=True, kw_only=True)
class OrdersPlan(Plan):
    """`sites` has an entry for each machine, and `transports` one for each site.

    A job's tasks are at different sites and do not wait for one another.
    """

    shop: ClassVar[str] = "customer orders"
    flow: ClassVar[Flow] = Flow.ANY_ORDER
    delivery_noun: ClassVar[str] = phrase("Order")

    tasks: tuple[Task, ...]
    orders: tuple[Delivery, ...]
    sites: tuple[int, ...]
    transports: tuple[int, ...] = (0,)

    def __post_init__(self) -> None:
        jobs, sites = list(range(len(self.jobs))), set(range(len(self.transports)))
        if len(self.sites) != len(self.machines) or set(self.sites) != sites:
            raise InputError(tr("Every machine needs a site, and every site a machine."))
        if min(self.transports, default=0) < 0:
            raise InputError(tr("A time cannot be negative."))
        ordered = sorted(job for order in self.orders for job in order.jobs)
        if ordered != jobs or not all(order.jobs and order.weight > 0 for order in self.orders):
            raise InputError(tr("Every job needs one order, and every order a job and a weight."))
        places = {(task.job, task.site) for task in self.tasks if task.site in sites}
        if len(places) != len(self.tasks) or sorted({job for job, _ in places}) != jobs:
            raise InputError(tr("Every job needs a time, and at most one for each site."))
        for task in self.tasks:
            if task.time <= 0:
                raise InputError(tr("{job} needs a time above 0.", job=self.jobs[task.job]))
        super().__post_init__()

    @cached_property
    def horizon(self) -> int:
        return sum(task.time for task in self.tasks) + max(self.transports)

    @cached_property
    def deliveries(self) -> tuple[Delivery, ...]:
        return self.orders

    @cached_property
    def site_machines(self) -> tuple[tuple[int, ...], ...]:
        return tuple(
            tuple(machine for machine, own in enumerate(self.sites) if own == site)
            for site in range(len(self.transports))
        )

    @cached_property
    def columns(self) -> Tasks:
        job, site, time = np.array(self.tasks, np.int64).T.copy()
        order_of = np.empty(len(self.jobs), np.int64)
        for position, order in enumerate(self.orders):
            order_of[list(order.jobs)] = position
        return Tasks(job, site, time, order_of[job])

    @cached_property
    def _tasks_by_job(self) -> list[list[Task]]:
        by_job: list[list[Task]] = [[] for _ in self.jobs]
        for task in self.tasks:
            by_job[task.job].append(task)
        return by_job

    def steps(self, job: int) -> Sequence[Step]:
        return [
            dict.fromkeys(self.site_machines[task.site], task.time)
            for task in self._tasks_by_job[job]
        ]

    def transport(self, machine: int) -> int:
        return self.transports[self.sites[machine]]
