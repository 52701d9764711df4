"""CP-SAT's proofs, for lines that are too large to enumerate. Each looks for a shorter schedule."""

import numpy as np

from core.cpsat import Model, prove_best
from core.kernel import Flags, Ints
from core.nowait.makespan.assignment import Assignment
from core.nowait.makespan.effort import Effort
from core.nowait.makespan.evolution import tour_of
from core.nowait.makespan.pairs import Pairs, arc_costs, pairs_of
from core.search import Candidate

_MOST_ARCS = 60_000
_FOR_TOURS = {"linearization_level": 2, "cp_model_probing_level": 0, "symmetry_level": 0}


def prove_tour(pairs: Pairs, assignment: Assignment, effort: Effort, threads: int) -> None:
    """A circuit over only those arcs whose reduced cost leaves room for a shorter tour."""
    reduced = assignment.reduced(arc_costs(pairs))
    room = effort.shortest - 1 - assignment.bound
    tails, heads = np.nonzero(reduced <= room)
    if not 0 < len(tails) <= _MOST_ARCS:
        return

    def candidate(used: Flags) -> Candidate:
        tour = tour_of(pairs, heads[used])
        return effort.candidate(tour.by_job(), tour.makespan)

    arcs = (tails, heads, reduced[tails, heads], assignment.bound)
    model = Model("core.nowait.makespan.models:tour_model", arcs, candidate, _FOR_TOURS)
    prove_best(model, effort.pace.search, threads, until=lambda: effort.over)


def prove_releases(times: Ints, effort: Effort, threads: int) -> None:
    pairs, totals = pairs_of(times), times.sum(axis=1)

    def candidate(releases: Ints) -> Candidate:
        return effort.candidate(releases, int((releases + totals).max()))

    arguments = (times, pairs.spans, pairs.first)
    model = Model("core.nowait.makespan.models:release_model", arguments, candidate)
    prove_best(model, effort.pace.search, threads, until=lambda: effort.over)
