"""CP-SAT's proofs, for lines that are too large to enumerate. Each looks for a shorter schedule."""

from collections.abc import Callable
from itertools import combinations
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from core.cpsat import Outcome, ValueOf, run_model
from core.kernel import Ints
from core.nowait.makespan.assignment import Assignment
from core.nowait.makespan.effort import Effort
from core.nowait.makespan.evolution import tour_of
from core.nowait.makespan.pairs import Pairs, arc_costs, pairs_of
from core.search import Candidate

_MOST_ARCS = 60_000


def prove_tour(pairs: Pairs, assignment: Assignment, effort: Effort, threads: int) -> None:
    """A circuit over only those arcs whose reduced cost leaves room for a shorter tour."""
    shortest = effort.shortest
    reduced = assignment.reduced(arc_costs(pairs))
    room = shortest - 1 - assignment.bound
    tails, heads = np.nonzero(reduced <= room)
    if not 0 < len(tails) <= _MOST_ARCS:
        return
    model = cp_model.CpModel()
    used = [model.new_bool_var("") for _ in tails]
    model.add_circuit(list(zip(tails.tolist(), heads.tolist(), used, strict=True)))
    excess = cp_model.LinearExpr.weighted_sum(used, reduced[tails, heads].tolist())
    model.add(excess <= room)
    model.minimize(excess)

    def read(value: ValueOf) -> Candidate:
        tour = tour_of(pairs, heads[[bool(value(arc)) for arc in used]])
        return effort.candidate(tour.by_job(), tour.makespan)

    outcome = _run(
        model,
        effort,
        read,
        threads=threads,
        linearization_level=2,
        cp_model_probing_level=0,
        symmetry_level=0,
    )
    _conclude(outcome, effort, shortest, offset=assignment.bound)


def prove_releases(times: Ints, effort: Effort, threads: int) -> None:
    """One variable a job, and for each pair the differences at which they do not collide."""
    pairs, shortest = pairs_of(times), effort.shortest
    totals = times.sum(axis=1).tolist()
    model = cp_model.CpModel()
    makespan = model.new_int_var(effort.pace.search.lower_bound, shortest - 1, "")
    releases = [model.new_int_var(0, shortest - total, "") for total in totals]
    for release, total in zip(releases, totals, strict=True):
        model.add(release + total <= makespan)
    for one, other in combinations(range(len(times)), 2):
        free = _free_lags(pairs, one, other, shortest)
        free += [[-high, -low] for low, high in _free_lags(pairs, other, one, shortest)]
        model.add_linear_expression_in_domain(
            releases[other] - releases[one], cp_model.Domain.from_intervals(free)
        )
    for durations, ends in zip(times.T.tolist(), times.cumsum(axis=1).T.tolist(), strict=True):
        model.add_no_overlap(
            model.new_fixed_size_interval_var(release + end - duration, duration, "")
            for release, duration, end in zip(releases, durations, ends, strict=True)
            if duration
        )
    model.minimize(makespan)

    def read(value: ValueOf) -> Candidate:
        found = np.array([value(release) for release in releases], np.int64)
        return effort.candidate(found, int((found + totals).max()))

    _conclude(_run(model, effort, read, threads=threads), effort, shortest, offset=0)


def _free_lags(pairs: Pairs, earlier: int, job: int, longest: int) -> list[list[int]]:
    spans = pairs.spans[pairs.first[earlier, job] : pairs.first[earlier, job + 1]]
    edges = [0, *spans.ravel().tolist(), longest]
    return [[low, high] for low, high in zip(edges[::2], edges[1::2], strict=True) if low <= high]


def _run(
    model: cp_model.CpModel, effort: Effort, read: Callable[[ValueOf], Candidate], **options: Any
) -> Outcome:
    return run_model(model, effort.pace.search, read, until=lambda: effort.over, **options)


def _conclude(outcome: Outcome, effort: Effort, shortest: int, offset: int) -> None:
    if outcome.infeasible:
        effort.pace.search.raise_bound(shortest)
    elif outcome.bound is not None:
        effort.pace.search.raise_bound(outcome.bound + offset)
