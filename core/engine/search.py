"""`auto` and `exact` for any plan."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from core.engine import timetable
from core.engine.bounds import makespan_bound
from core.engine.improvers import improvers_for, is_reversible
from core.engine.mirror import Mirror
from core.engine.portfolio import Improvers, rounds
from core.engine.proof import prove_best
from core.engine.timetable import Problem
from core.model.plan import Plan
from core.model.routes import Ints
from core.search import cpsat
from core.search.annealing import Proof, Rounds, improve, prove
from core.search.budget import Budget, budgets
from core.search.search import Search


@dataclass(frozen=True)
class Tuning:
    # Numbers of runs: given to the exact model first, and worth its turns in `auto`.
    few: int = 13
    most_tried: int = 60
    # Beyond so many jobs or steps, the exact model is of no use at all.
    most_modelled: int = 60
    most_modelled_steps: int = 3000
    # `auto` gives the proof of a small plan so many of CP-SAT's deterministic seconds, and at
    # most this share of the time limit.
    proof_work: float = 3.0
    proof_share: float = 0.5
    # The pairs of segments that the first timing of an order may compare, and how that grows.
    first_pairs: int = 400**2
    growth: int = 4


TUNING = Tuning()


def auto(plan: Plan, search: Search) -> None:
    problem = first_solutions(plan, search)
    if _runs(problem) <= TUNING.few:
        _prove(problem, search, _proof(problem, search, TUNING.proof_share), TUNING.proof_work)
    else:
        # Due dates confine the model, so CP-SAT finds schedules there that annealing misses.
        is_tried = problem.goal.dated and _runs(problem) <= TUNING.most_tried
        improve(search, rounds_for(problem), _proof(problem, search) if is_tried else None)


def exact(plan: Plan, search: Search) -> None:
    problem = first_solutions(plan, search)
    _prove(problem, search, _proof(problem, search))


def _prove(
    problem: Problem, search: Search, proof: Proof | None, work: float | None = None
) -> None:
    if len(problem.jobs):
        prove(search, rounds_for(problem), proof, work)
    elif proof is not None and not search.finished:
        # Only the exact model can give anchors other machines.
        proof(search.threads, work)


def rounds_for(problem: Problem, improvers: Improvers = ()) -> Rounds:
    """`improvers` replace those that suit the plan. Every other thread works backwards."""
    own = improvers or [each.load() for each in improvers_for(problem.plan)]

    def of_thread(budget: Budget) -> Iterator[None]:
        goes_back = budget.thread % 2 and is_reversible(problem.plan)
        return rounds(Mirror(problem.plan) if goes_back else problem, own, budget)

    return of_thread


def _runs(problem: Problem) -> int:
    return int((~problem.plan.routes.is_tied & ~problem.is_anchor).sum())


def first_solutions(plan: Plan, search: Search) -> Problem:
    """Offer the timings of a few promising orders."""
    problem = Problem(plan, search)
    size, budget = len(problem.jobs), budgets(search)[0]
    if problem.goal.dated:
        search.tiebreak_bound = makespan_bound(plan)
    look_back, timed = 1 + TUNING.first_pairs // max(1, size), []
    for index, order in enumerate(_first_orders(problem, search)):
        found = problem.fill_gaps(order, look_back, lambda: bool(search.best) and search.finished)
        if found is not None:
            search.offer(found)
            timed.append((found.value, index, order))
        if search.best and search.finished:
            break

    def stopped() -> bool:
        budget.worked()
        return longest.over

    # With very many jobs to choose from, filling more gaps gains faster than annealing does.
    first, longest = budget.share(0.1), budget.share(0.6)
    while timed and look_back < size and not first.over:
        look_back *= TUNING.growth
        if found := problem.fill_gaps(min(timed)[2], look_back, stopped):
            search.offer(found)
    return problem


def _proof(problem: Problem, search: Search, share: float = 1) -> Proof | None:
    """It gives up after this share of the time limit."""

    def is_over() -> bool:
        return search.finished or search.seconds > share * (search.settings.time_limit or math.inf)

    is_small = len(problem.jobs) <= TUNING.most_modelled
    is_small &= len(problem.arrays.steps) <= TUNING.most_modelled_steps
    return partial(prove_best, problem.plan, search, until=is_over) if is_small else None


def priority_orders(problem: Problem, search: Search) -> Iterator[Ints]:
    goal, rows, arrays = problem.goal, problem.segments.rows, problem.arrays
    delivery = goal.delivery[problem.jobs]
    work = np.bincount(delivery, rows["length"])[delivery]
    if search.start is not None:
        yield problem.order_in(search.start)
    if goal.dated:
        yield problem.order_by(goal.due[delivery] - work)
    if goal.summed:
        yield problem.order_by(work / goal.weights[delivery])
    if arrays.longest_changeover:
        yield problem.order_by(
            arrays.options["kind"][arrays.steps["first_option"][rows["first_step"]]]
        )
    yield problem.order_by(rows["ready"])


def _first_orders(problem: Problem, search: Search) -> Iterator[Ints]:
    yield from priority_orders(problem, search)
    yield problem.soonest_first(problem.order_by(problem.segments.rows["ready"]))


@cache
def warm_up() -> None:
    wait_for_cpsat = cpsat.prepare()
    timetable.warm_up()
    wait_for_cpsat()
