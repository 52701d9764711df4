"""Chooses the searches and proofs that suit a line, and shares the threads out among them."""

from dataclasses import replace

import numpy as np

from core.engine.proof import prove_best
from core.model.plan import Plan
from core.model.routes import Ints
from core.search.search import Candidate, Search
from core.shops.line.instance import LineInstance
from core.shops.line.makespan.assignment import assign
from core.shops.line.makespan.budget import BudgetOf, LineBudget, line_budgets, tiny_line
from core.shops.line.makespan.decomposition import improve_in_blocks, largest_block
from core.shops.line.makespan.enumeration import can_enumerate, enumerate_schedules
from core.shops.line.makespan.evolution import Evolution
from core.shops.line.makespan.pairs import arc_costs, pairs_of
from core.shops.line.makespan.portfolio import Portfolio, settling_time
from core.shops.line.makespan.tour_proof import prove_tour
from core.shops.line.makespan.tuning import PROOFS


def auto(plan: Plan, search: Search) -> None:
    _solve(plan, search, most_enumerated=PROOFS.most_enumerated_by_auto, most_modelled=14)


def exact(plan: Plan, search: Search) -> None:
    """As `auto`, but it tries for a proof on larger lines, at the cost of time to improve."""
    _solve(plan, search, most_enumerated=PROOFS.most_enumerated, most_modelled=60)


def _solve(plan: Plan, search: Search, *, most_enumerated: int, most_modelled: int) -> None:
    times = _used_machines(plan.view(LineInstance).matrix)
    count = len(times)
    budget_of = line_budgets(plan, search)
    order = np.arange(count) if search.start is None else np.argsort(search.start.releases())
    if count > largest_block(times.shape[1]):
        improve_in_blocks(times, search, budget_of, _improve_block)
    elif times.all() and count > PROOFS.small_tour:
        prover = search.threads - 1
        search.in_threads(lambda own: _improve_tour(times, budget_of(own), own == prover))
    elif can_enumerate(times, most_enumerated):
        _improve_line(times, order, search, budget_of, PROOFS.cycles_before * settling_time(count))
        enumerate_schedules(times, search, budget_of)
    elif count <= most_modelled:
        seconds = min(PROOFS.cycles_before * settling_time(count), budget_of(0).left / 2)
        _improve_line(times, order, search, budget_of, seconds)
        prove_best(plan, search, search.threads, None)
        if not search.finished:
            _improve_line(times, order, search, budget_of, np.inf)
    else:
        _improve_line(times, order, search, budget_of, np.inf)


def _used_machines(times: Ints) -> Ints:
    return np.ascontiguousarray(times[:, times.any(axis=0)])


def _improve_line(
    times: Ints, order: Ints, search: Search, budget_of: BudgetOf, seconds: float
) -> None:
    """Every other thread solves the line backwards in time, which favours other schedules."""

    def work(thread: int) -> None:
        budget, own_times, own_order = budget_of(thread).part(seconds), times, order
        if thread % 2:
            own_times, own_order = np.ascontiguousarray(times[:, ::-1]), order[::-1]
            budget = _mirrored(budget, times.sum(axis=1))
        pairs = pairs_of(own_times)
        portfolio = Portfolio(own_times, pairs, own_order, budget)
        if thread < 2 and (assignment := assign(arc_costs(pairs), budget.part(budget.left / 10))):
            search.raise_bound(assignment.bound)
        portfolio.run(resume=search.start is not None)

    search.in_threads(work)


def _mirrored(budget: LineBudget, totals: Ints) -> LineBudget:
    def candidate(releases: Ints, makespan: int) -> Candidate:
        return budget.candidate(makespan - totals - releases, makespan)

    return replace(budget, candidate=candidate)


def _improve_tour(times: Ints, budget: LineBudget, proves: bool) -> None:
    pairs = pairs_of(times)
    assignment = assign(arc_costs(pairs), budget)
    if assignment is None:
        return
    budget.search.raise_bound(assignment.bound)
    evolution = Evolution(pairs, assignment, budget)
    if proves:
        # The shorter the best tour, the fewer arcs the proof has to consider.
        evolution.run(budget.part(min(budget.left / 2, (len(times) / 220) ** 2)))
        if not budget.over:
            prove_tour(pairs, assignment, budget, threads=1)
    evolution.run(budget)


def _improve_block(times: Ints, order: Ints, budget: LineBudget) -> None:
    times = _used_machines(times)
    pairs = pairs_of(times)
    if not times.all():
        Portfolio(times, pairs, order, budget).run()
    elif assignment := assign(arc_costs(pairs), budget):
        Evolution(pairs, assignment, budget).run(budget)


def warm_up() -> None:
    """Every line needs a bound. The searches are parts, as each line needs only some."""
    times, budget_of = tiny_line()
    assign(arc_costs(pairs_of(times)), budget_of(0))
