"""CP-SAT's proof for a line without skips, which is a travelling salesman's tour."""

import numpy as np

from core.model.routes import Flags
from core.search.cpsat import Model, prove_best
from core.search.search import Candidate
from core.shops.line.makespan.assignment import Assignment
from core.shops.line.makespan.budget import LineBudget
from core.shops.line.makespan.evolution import tour_of
from core.shops.line.makespan.pairs import Pairs, arc_costs
from core.shops.line.makespan.tuning import PROOFS

_FOR_TOURS = {"linearization_level": 2, "cp_model_probing_level": 0, "symmetry_level": 0}


def prove_tour(pairs: Pairs, assignment: Assignment, budget: LineBudget, threads: int) -> None:
    """A circuit over only those arcs whose reduced cost leaves room for a shorter tour."""
    reduced = assignment.reduced(arc_costs(pairs))
    room = budget.best.value - 1 - assignment.bound
    tails, heads = np.nonzero(reduced <= room)
    if not 0 < len(tails) <= PROOFS.most_arcs:
        return

    def candidate(used: Flags) -> Candidate:
        return budget.candidate_of(tour_of(pairs, heads[used]))

    arcs = (tails, heads, reduced[tails, heads], assignment.bound)
    model = Model("core.shops.line.makespan.tour_model:tour_model", arcs, candidate, _FOR_TOURS)
    prove_best(model, budget.search, threads, until=lambda: budget.over)
