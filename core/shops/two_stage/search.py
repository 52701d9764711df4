"""The two-stage line's `auto` and `exact`."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.search import cpsat
from core.search.annealing import Cooling, Proof, anneal, improve, lengthening, prove
from core.search.budget import Budget
from core.search.search import Candidate, Search
from core.shops.two_stage import heuristics
from core.shops.two_stage.instance import TwoStageInstance
from core.shops.two_stage.moves import make_moves
from core.shops.two_stage.opening import opening_bound
from core.shops.two_stage.routing import Durations, candidate, dispatch, routing_of

# Proofs are within reach up to so many jobs, and their models quick to build up to so many choices.
_MOST_JOBS_FOR_AUTO_PROOF = 30
_MOST_CHOICES = 1500
_ROUNDS_BEFORE_OPENING_BOUND = 2
_ROWS_PER_STEP = 600_000
_SHORTEST_STRETCH = 100
# As shares of a typical operation's time.
_HOT, _COLD = 0.1, 0.001


def auto(plan: Plan, search: Search) -> None:
    instance = plan.view(TwoStageInstance)
    _offer_starts(instance, search)
    proof = (
        proof_for(instance, search)
        if len(instance.plan.jobs) <= _MOST_JOBS_FOR_AUTO_PROOF
        else None
    )
    improve(search, partial(_rounds, instance), proof)


def exact(plan: Plan, search: Search) -> None:
    instance = plan.view(TwoStageInstance)
    _offer_starts(instance, search)
    prove(search, partial(_rounds, instance), proof_for(instance, search))


def proof_for(instance: TwoStageInstance, search: Search) -> Proof | None:
    if len(instance.plan.jobs) * len(instance.plan.machines) > _MOST_CHOICES:
        return None
    model = cpsat.Model(
        "core.shops.two_stage.exact_model:two_stage_model",
        (instance,),
        partial(candidate, instance),
    )
    return partial(cpsat.prove_best, model, search)


def _offer_starts(instance: TwoStageInstance, search: Search) -> None:
    if search.start is not None:
        order = np.argsort(search.start.releases(), kind="stable")
        search.offer(candidate(instance, dispatch(Durations(*instance.durations), order)))
    if instance.has_single_stage:
        for heuristic in heuristics.HEURISTICS:
            search.offer(heuristics.by_heuristic(heuristic, instance))
    else:
        for mirrored in (False, True):
            search.offer(heuristics.by_heuristic(heuristics.routing_a, instance, mirrored))


def _rounds(instance: TwoStageInstance, budget: Budget) -> Iterator[None]:
    """Rounds of annealing, each from the best schedule and within one stretch of its jobs."""
    durations, count = Durations(*instance.durations), len(instance.plan.jobs)
    length = min(count, max(_SHORTEST_STRETCH, 4 * len(instance.plan.machines)))
    moves = _ROWS_PER_STEP // (length + len(instance.plan.machines) + 20)
    typical = float(np.mean([times.min(axis=1).mean() for times in durations]))

    def sweep(routing: Ints, best: Ints, low: int, temperature: float) -> Candidate:
        stretch, target, seed = (low, low + length), budget.best.value - 1, budget.seed()
        met = make_moves(durations, routing, best, stretch, target, temperature, moves, seed)
        return candidate(instance, best if met else routing)

    for done, slices in enumerate(lengthening(budget, 6, 400 if length == count else 40)):
        if (budget.thread, done) == (0, _ROUNDS_BEFORE_OPENING_BOUND):
            budget.search.raise_bound(opening_bound(instance, budget.best.value))
        routing, random = routing_of(instance, budget.best.schedule), budget.random
        # Machines stand idle mostly at the start and the end, so those stretches get most care.
        low = int(random.choice([0, count - length, int(random.integers(count - length + 1))]))
        cooling = Cooling.of(_HOT * 10 ** random.uniform(-1.5, 0.5) * typical, _COLD * typical)
        anneal(budget.slices(slices), cooling, partial(sweep, routing, routing.copy(), low))
        yield


@cache
def warm_up() -> None:
    wait_for_cpsat = cpsat.prepare()
    heuristics.warm_up()
    one, routing = np.ones((1, 1), np.int64), np.zeros((1, 3), np.int64)
    make_moves(Durations(one, one), routing, routing, (0, 1), 0, 1.0, 0, 0)
    wait_for_cpsat()
