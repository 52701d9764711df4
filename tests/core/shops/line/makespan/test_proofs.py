"""Each prover alone, started from a poor schedule, against brute force and against the others."""

from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings

from core import check
from core.engine.proof import prove_best
from core.shops.line.generate import random_line
from core.shops.line.makespan.assignment import assign
from core.shops.line.makespan.enumeration import enumerate_schedules
from core.shops.line.makespan.evolution import Evolution
from core.shops.line.makespan.pairs import Tour, arc_costs, pairs_of
from core.shops.line.makespan.tour_proof import prove_tour
from tests.core.shops.line.makespan.budgets import search_and_budgets
from tests.lines import TRAP, line, matrix, shortest_makespan, time_tables


def by_enumeration(times, search, budget_of):
    enumerate_schedules(times, search, budget_of)


def by_exact_model(times, search, budget_of):
    prove_best(line(times), search, 1, None)


def by_tour_model(times, search, budget_of):
    pairs = pairs_of(times)
    assignment = assign(arc_costs(pairs), budget_of(0))
    search.raise_bound(assignment.bound)
    prove_tour(pairs, assignment, budget_of(0), threads=1)


def proven(prover, plan):
    search, budget_of = search_and_budgets(plan)
    totals = matrix(plan).sum(axis=1)
    search.offer(budget_of(0).candidate(totals.cumsum() - totals, int(totals.sum())))
    search.raise_bound(0)
    prover(matrix(plan), search, budget_of)
    assert not check(plan, search.best.schedule)
    assert search.best.schedule.makespan == search.best.value == search.lower_bound
    return search.lower_bound


@pytest.mark.parametrize("prover", [by_enumeration, by_exact_model])
def test_a_proof_holds_jobs_back_where_that_pays(prover):
    assert proven(prover, line(TRAP)) == 30


@pytest.mark.parametrize("prover", [by_enumeration, by_exact_model])
@settings(max_examples=150)
@given(rows=time_tables(most_machines=5))
def test_proofs_equal_brute_force(prover, rows):
    assert proven(prover, line(rows)) == shortest_makespan(rows)


@pytest.mark.parametrize("seed", range(30))
def test_the_two_proofs_over_release_times_agree(seed):
    times = matrix(random_line(8, 3 + seed % 10, 10 + 30 * (seed % 4), seed)).copy()
    times[: seed % 5, 0] = 0
    times[7 - seed % 3 :] = times[7]
    assert proven(by_enumeration, line(times)) == proven(by_exact_model, line(times))


@pytest.mark.parametrize("seed", range(10))
def test_tours_are_proven_and_evolved_to_the_enumerated_optimum(seed):
    plan = line(np.random.default_rng(seed).integers(1, 100, (13, 2 + seed)))
    optimum = proven(by_enumeration, plan)
    assert proven(by_tour_model, plan) == optimum

    search, budget_of = search_and_budgets(plan, iterations=10)
    pairs = pairs_of(matrix(plan))
    Evolution(pairs, assign(arc_costs(pairs), budget_of(0)), budget_of(0)).run(budget_of(0))
    assert search.best.value == optimum


@given(time_tables())
def test_the_assignment_is_the_cheapest_and_a_valid_bound(rows):
    pairs = pairs_of(np.array(rows))
    costs, nodes = arc_costs(pairs), range(len(rows) + 1)
    assignment = assign(costs, search_and_budgets(line(rows))[1](0))
    cheapest = min(costs[nodes, each].sum() for each in permutations(nodes))
    assert assignment.bound == costs[nodes, assignment.successors].sum() == cheapest
    assert assignment.reduced(costs).min() == 0
    assert cheapest <= shortest_makespan(rows) <= Tour.timed(pairs, np.arange(len(rows))).makespan
