"""`auto` and `exact` for customer orders."""

from functools import partial
from typing import NamedTuple

import numpy as np

from core.model.objective import TOTAL_COMPLETION
from core.model.plan import Plan
from core.search import cpsat
from core.search.annealing import Proof, Rounds, improve, prove
from core.search.search import Search
from core.shops.orders import completion, deadlines, makespan
from core.shops.orders.bounds import weighted_bound
from core.shops.orders.heuristics import HEURISTICS
from core.shops.orders.loading import Loading, timetable
from core.shops.orders.proof import prove_completion, prove_lateness
from core.shops.orders.tuning import COMPLETION


class _ProofLimits(NamedTuple):
    """How much goes into a proof: the most tasks in a model, or a round's slices for filling."""

    lateness_tasks: int
    completion_tasks: int
    filling_slices: int


def auto(plan: Plan, search: Search) -> None:
    limits = _ProofLimits(lateness_tasks=45, completion_tasks=24, filling_slices=3)
    improve(search, *_prepare(plan, search, limits))


def exact(plan: Plan, search: Search) -> None:
    limits = _ProofLimits(lateness_tasks=80, completion_tasks=60, filling_slices=6)
    prove(search, *_prepare(plan, search, limits))


def _prepare(plan: Plan, search: Search, limits: _ProofLimits) -> tuple[Rounds, Proof | None]:
    """Offer the first solutions, and choose the search and the proof that suit the objective."""
    loading = Loading(plan)
    instance = loading.instance
    for heuristic in HEURISTICS[plan.objective]:
        search.offer(heuristic.apply(loading))
    if search.start is not None:
        guided = timetable(plan, np.argsort(search.start.releases(), kind="stable"), lambda: False)
        search.offer(loading.candidate(*loading.solution_of(guided)))
    if plan.objective == TOTAL_COMPLETION:
        search.offer(loading.listed(completion.in_turn(loading, weighted_bound(loading)[1])))
        choices = len(instance.tasks) * len(plan.deliveries) * max(map(len, instance.site_machines))
        small = (
            len(instance.tasks) <= limits.completion_tasks and choices <= COMPLETION.most_choices
        )
        proof = partial(prove_completion, loading, search) if small else None
        return partial(completion.rounds, loading), proof
    if any(np.ptp(loading.tails[tasks]) for tasks in loading.site_tasks()):
        proof = partial(prove_lateness, loading, search, limits.lateness_tasks)
        return partial(deadlines.lateness_rounds, loading), proof
    search.offer(loading.candidate(loading.by_due_date(), loading.longest_first_machines()))
    return partial(makespan.rounds, loading, limits.filling_slices), None


def warm_up() -> None:
    wait_for_cpsat = cpsat.prepare()
    for module in (completion, deadlines, makespan):
        module.warm_up()
    wait_for_cpsat()
