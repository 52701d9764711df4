"""The exact methods for graded machines."""

from functools import cache

import numpy as np

from core.graded import levels
from core.graded.plan import GradedPlan
from core.graded.positions import add_jobs, completed, empty_board
from core.graded.structure import has_grades, has_two_classes
from core.search import Search

# About ten milliseconds.
_EFFORT_PER_STEP = 400_000


def assignment(plan: GradedPlan, search: Search) -> None:
    """Each step shows the best places of the longer jobs, with the others filled in greedily."""
    longest_first = np.argsort(-plan.durations, kind="stable")
    board = empty_board(plan.durations[longest_first], plan.members[plan.group_of[longest_first]])
    machines = np.empty_like(longest_first)
    added = 0
    while True:
        added = add_jobs(board, added, _EFFORT_PER_STEP)
        machines[longest_first] = completed(board, added)
        current = levels.shortest_first(plan, machines)
        if added == len(machines):
            search.raise_bound(current.value)
        search.step(current)
        if search.finished:
            return


def auto(plan: GradedPlan, search: Search) -> None:
    """The assignment, after the paper's method has given an answer to stop early with."""
    if has_grades(plan) or has_two_classes(plan):
        search.offer(levels.repaired(plan, lambda: search.stopped))
    if not search.proven:
        assignment(plan, search)


exact = auto


@cache
def warm_up() -> None:
    levels.warm_up()
    board = empty_board(np.ones(1, np.int64), np.ones((1, 1), np.bool_))
    completed(board, add_jobs(board, 0, 1))
