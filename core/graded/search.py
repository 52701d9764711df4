"""The methods for graded machines."""

from functools import cache, partial

import numpy as np

from core.graded import levels as repairs
from core.graded.plan import GradedPlan
from core.graded.positions import add_jobs, completed, empty_board
from core.graded.structure import has_grades, has_two_classes
from core.kernel import Ints
from core.parallel import back_to_back
from core.search import Candidate, Search

_EFFORT_PER_STEP = 400_000


class _Assignment:
    """The longer jobs in their best places, and the others where the fewest jobs are."""

    def __init__(self, plan: GradedPlan) -> None:
        self._plan, self._added = plan, 0
        self._jobs = np.argsort(-plan.durations, kind="stable")
        allowed = plan.members[plan.group_of[self._jobs]]
        self._board = empty_board(plan.durations[self._jobs], allowed)

    def current(self) -> Candidate:
        machines = np.empty_like(self._jobs)
        machines[self._jobs] = completed(self._board, self._added)
        return _shortest_first(self._plan, machines)

    def run(self, search: Search) -> None:
        while not search.proven:
            self._added = add_jobs(self._board, self._added, _EFFORT_PER_STEP)
            current = self.current()
            if self._added == len(self._jobs):
                search.raise_bound(current.value)
            search.step(current)
            if search.stopped:
                return


def assignment(plan: GradedPlan, search: Search) -> None:
    _Assignment(plan).run(search)


def levels(plan: GradedPlan, search: Search) -> None:
    """Half-repaired columns are no schedule, so a run that is stopped gives a greedy one."""
    machines = repairs.repaired(plan, lambda: search.stopped)
    search.offer(
        _Assignment(plan).current() if machines is None else _shortest_first(plan, machines)
    )


def auto(plan: GradedPlan, search: Search) -> None:
    """The assignment, after two quicker methods have given an answer to stop early with."""
    exact_assignment = _Assignment(plan)
    search.offer(exact_assignment.current())
    if not search.proven and (has_grades(plan) or has_two_classes(plan)):
        levels(plan, search)
    exact_assignment.run(search)


exact = auto


def _shortest_first(plan: GradedPlan, machines: Ints) -> Candidate:
    """The best schedule with the jobs on these machines."""
    order = np.argsort(plan.durations, kind="stable")
    value = int(back_to_back(machines[order], plan.durations[order]).sum())
    return Candidate(value, partial(plan.run_on, machines, order))


@cache
def warm_up() -> None:
    repairs.warm_up()
    board = empty_board(np.ones(1, np.int64), np.ones((1, 1), np.bool_))
    completed(board, add_jobs(board, 0, 1))
