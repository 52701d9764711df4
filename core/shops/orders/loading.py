"""A solution for customer orders: one sequence of all tasks, and each task's machine."""

from collections.abc import Callable, Iterable
from functools import partial
from heapq import heapreplace

import numpy as np

from core.model.objective import MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.search.search import Candidate
from core.shops.orders.instance import OrdersInstance
from core.shops.parallel_machines import back_to_back


class Loading:
    """Times and values solutions of one plan.

    A task's `tail` is what the objective adds to its end: its transport, less any due date.
    """

    def __init__(self, plan: Plan) -> None:
        self.instance = instance = plan.view(OrdersInstance)
        self.tasks = instance.columns
        self.weights = np.array(
            [order.weight if plan.objective == TOTAL_COMPLETION else 1 for order in plan.deliveries]
        )
        # Due so late that an order without a due date is never the latest.
        never = max(order.due or 0 for order in plan.deliveries) + plan.horizon
        self.due = np.array(
            [never if order.due is None else order.due for order in plan.deliveries]
        )
        self.tails = np.array(instance.transports, np.int64)[self.tasks.site]
        if plan.objective == MAX_LATENESS:
            self.tails -= self.due[self.tasks.order]

    def site_tasks(self) -> list[Ints]:
        """The tasks of each site that has any: greatest tail first, and then longest first."""
        ranked = np.lexsort((-self.tasks.time, -self.tails, self.tasks.site))
        return np.split(ranked, np.flatnonzero(np.diff(self.tasks.site[ranked])) + 1)

    def by_due_date(self) -> Ints:
        """Order after order, most urgent first: the sequence to use where any would do."""
        return np.lexsort((self.tasks.order, self.due[self.tasks.order]))

    def longest_first_machines(self) -> Ints:
        return self.first_free(np.argsort(-self.tasks.time, kind="stable"))

    def machines_for(self, task: int) -> tuple[int, ...]:
        return self.instance.site_machines[self.tasks.site[task]]

    def first_free(self, sequence: Ints) -> Ints:
        """Each task's machine, if they go in turn to the first of their site to be free."""
        heaps = [[(0, machine) for machine in own] for own in self.instance.site_machines]
        machines = [0] * len(sequence)
        for task in sequence.tolist():
            _, site, time = self.instance.tasks[task]
            free, machines[task] = heaps[site][0]
            heapreplace(heaps[site], (free + time, machines[task]))
        return np.array(machines, np.int64)

    def listed(self, sequence: Ints) -> Candidate:
        return self.candidate(sequence, self.first_free(sequence))

    def ends(self, sequence: Ints, machines: Ints) -> Ints:
        ends = np.empty_like(machines)
        ends[sequence] = back_to_back(machines[sequence], self.tasks.time[sequence])
        return ends

    def completions(self, ends: Ints) -> Ints:
        """Each order's completion or, if that is the objective, its lateness."""
        completions = np.full(len(self.due), -(2**62))
        np.maximum.at(completions, self.tasks.order, ends + self.tails)
        return completions

    def candidate(self, sequence: Ints, machines: Ints) -> Candidate:
        ends = self.ends(sequence, machines)
        build = partial(Schedule, self.tasks.job, machines.copy(), ends - self.tasks.time, ends)
        if self.instance.plan.objective == TOTAL_COMPLETION:
            return Candidate(int(self.weights @ self.completions(ends)), build)
        tiebreak = 0 if self.instance.plan.objective == MAKESPAN else int(ends.max())
        return Candidate(int((ends + self.tails).max()), build, tiebreak)

    def solution_of(self, schedule: Schedule) -> tuple[Ints, Ints]:
        """The sequence and the machines of a feasible schedule."""
        sites = self.instance.sites[schedule.machine]
        operation_of = np.empty(len(schedule), np.int64)
        operation_of[np.lexsort((self.tasks.site, self.tasks.job))] = np.lexsort(
            (sites, schedule.job)
        )
        sequence = np.argsort(schedule.start[operation_of], kind="stable")
        return sequence, schedule.machine[operation_of]


def timetable(plan: Plan, order: Iterable[int], stopped: Callable[[], bool]) -> Schedule:
    """Each job in turn goes to the first free machine of each of its sites."""
    loading, places = Loading(plan), np.argsort(np.fromiter(order, np.int64))
    return loading.listed(np.argsort(places[loading.tasks.job], kind="stable")).schedule
