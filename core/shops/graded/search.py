"""The methods for graded machines."""

from functools import partial

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.search.search import Candidate, Search
from core.shops.graded import levels as repairs
from core.shops.graded.instance import GradedInstance
from core.shops.graded.positions import add_jobs, completed, empty_board
from core.shops.graded.tuning import TUNING
from core.shops.parallel_machines import back_to_back


class _Assignment:
    """The longer jobs in their best places, and the others where the fewest jobs are."""

    def __init__(self, instance: GradedInstance) -> None:
        self._instance, self._added = instance, 0
        self._jobs = np.argsort(-instance.durations, kind="stable")
        allowed = instance.members[instance.group_of[self._jobs]]
        self._board = empty_board(instance.durations[self._jobs], allowed)

    def current(self) -> Candidate:
        machines = np.empty_like(self._jobs)
        machines[self._jobs] = completed(self._board, self._added)
        return _shortest_first(self._instance, machines)

    def run(self, search: Search) -> None:
        while not search.proven:
            self._added = add_jobs(self._board, self._added, TUNING.arcs_per_slice)
            current = self.current()
            if self._added == len(self._jobs):
                search.raise_bound(current.value)
            search.step(current)
            if search.stopped:
                return


def assignment(plan: Plan, search: Search) -> None:
    _Assignment(plan.view(GradedInstance)).run(search)


def levels(plan: Plan, search: Search) -> None:
    """Half-repaired columns are no schedule, so a run that is stopped gives a greedy one."""
    instance = plan.view(GradedInstance)
    machines = repairs.repaired(instance, lambda: search.stopped)
    search.offer(
        _Assignment(instance).current() if machines is None else _shortest_first(instance, machines)
    )


def auto(plan: Plan, search: Search) -> None:
    """The assignment, after two quicker methods have given an answer to stop early with."""
    instance = plan.view(GradedInstance)
    exact_assignment = _Assignment(instance)
    search.offer(exact_assignment.current())
    if not search.proven and (instance.has_grades or instance.has_two_classes):
        levels(plan, search)
    exact_assignment.run(search)


def _shortest_first(instance: GradedInstance, machines: Ints) -> Candidate:
    """The best schedule with the jobs on these machines."""
    order = np.argsort(instance.durations, kind="stable")
    value = int(back_to_back(machines[order], instance.durations[order]).sum())
    return Candidate(value, partial(instance.run_on, machines, order))


def warm_up() -> None:
    repairs.warm_up()
    board = empty_board(np.ones(1, np.int64), np.ones((1, 1), np.bool_))
    completed(board, add_jobs(board, 0, 1))
