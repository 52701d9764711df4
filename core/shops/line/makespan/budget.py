"""A budget to which the line's searches hand each job's release, with the makespan."""

from collections.abc import Callable
from dataclasses import dataclass

from core.model.routes import Ints
from core.search.budget import Budget
from core.search.search import Candidate
from core.shops.line.makespan.pairs import Tour


@dataclass(frozen=True, kw_only=True)
class LineBudget(Budget):
    """`candidate` makes a whole schedule, also where the search sees a mirror image or a block."""

    candidate: Callable[[Ints, int], Candidate]

    def candidate_of(self, tour: Tour) -> Candidate:
        return self.candidate(tour.by_job(), int(tour.makespan))


# Gives each thread's budget.
BudgetOf = Callable[[int], LineBudget]
