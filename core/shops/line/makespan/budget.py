"""A budget to which the line's searches hand each job's release, with the makespan."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.search.budget import Budget, budgets
from core.search.search import Candidate, Search, Settings
from core.shops.line.instance import LineInstance, numbered_line
from core.shops.line.makespan.pairs import Tour


@dataclass(frozen=True, kw_only=True)
class LineBudget(Budget):
    """`candidate` makes a whole schedule, also where the search sees a mirror image or a block."""

    candidate: Callable[[Ints, int], Candidate]

    def candidate_of(self, tour: Tour) -> Candidate:
        return self.candidate(tour.by_job(), int(tour.makespan))


# Gives each thread's budget.
BudgetOf = Callable[[int], LineBudget]


def line_budgets(plan: Plan, search: Search) -> BudgetOf:
    def candidate(releases: Ints, makespan: int) -> Candidate:
        return Candidate(makespan, partial(plan.view(LineInstance).released_at, releases))

    return [LineBudget(**vars(each), candidate=candidate) for each in budgets(search)].__getitem__


def tiny_line(least_time: int = 0) -> tuple[Ints, BudgetOf]:
    """For compiling."""
    times = np.array(((6, 8, 0, 5), (5, 0, 9, 9), (4, 7, 3, 0), (3, 0, 0, 2)), np.int64)
    times += least_time
    return times, line_budgets(numbered_line(times), Search(Settings(iterations=10**6, threads=1)))
