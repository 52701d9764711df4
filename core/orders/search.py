"""`auto` and `exact` for customer orders."""

from functools import cache, partial

import numpy as np

from core.model.objective import TOTAL_COMPLETION
from core.orders import completion, deadlines, makespan
from core.orders.bounds import weighted_bound
from core.orders.loading import Loading, timetable
from core.orders.plan import OrdersPlan
from core.orders.proof import completion_model, lateness_model
from core.orders.rules import RULES
from core.proofs import prove_best
from core.search import Search
from core.walks import Proof, Walk, improve, prove

# The most tasks with which `auto` tries a proof, and with which `exact` builds a model at all.
_LATENESS_REACH, _COMPLETION_REACH, _MODEL_REACH = 50, 24, 100
# Of every eight steps of the first thread.
_AUTO_FILLING_STEPS, _EXACT_FILLING_STEPS = 3, 6


def auto(plan: OrdersPlan, search: Search) -> None:
    reach = _COMPLETION_REACH if plan.objective == TOTAL_COMPLETION else _LATENESS_REACH
    walk, proof = _prepare(plan, search, _AUTO_FILLING_STEPS)
    improve(search, walk, proof if len(plan.tasks) <= reach else None)


def exact(plan: OrdersPlan, search: Search) -> None:
    walk, proof = _prepare(plan, search, _EXACT_FILLING_STEPS)
    prove(search, walk, proof if len(plan.tasks) <= _MODEL_REACH else None)


def _prepare(plan: OrdersPlan, search: Search, filling_steps: int) -> tuple[Walk, Proof | None]:
    """Offer the first solutions, and choose the search and the proof that suit the objective."""
    loading = Loading(plan)
    for rule in RULES[plan.objective]:
        search.offer(rule.apply(loading))
    if search.start is not None:
        guided = timetable(plan, np.argsort(search.start.releases(), kind="stable"))
        search.offer(loading.candidate(*loading.solution_of(guided)))
    if plan.objective == TOTAL_COMPLETION:
        search.offer(loading.listed(completion.in_turn(loading, weighted_bound(loading)[1])))
        walk, model = completion.walk, completion_model
    elif any(np.ptp(loading.tails[tasks]) for tasks in loading.site_tasks()):
        walk, model = deadlines.lateness_walk, lateness_model
    else:
        longest_first = np.argsort(-loading.tasks.time, kind="stable")
        by_order = np.argsort(loading.tasks.order, kind="stable")
        search.offer(loading.candidate(by_order, loading.first_free(longest_first)))
        return partial(makespan.walk, loading, search, filling_steps), None
    return partial(walk, loading, search), partial(prove_best, search, partial(model, loading))


@cache
def warm_up() -> None:
    for module in (completion, deadlines, makespan):
        module.warm_up()
