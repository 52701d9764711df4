"""The two-stage line's `auto` and `exact`."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.search import cpsat
from core.search.annealing import Cooling, Proof, anneal, improve, lengthening, prove
from core.search.budget import Budget
from core.search.search import Candidate, Search
from core.shops.two_stage import heuristics
from core.shops.two_stage.instance import Durations, TwoStageInstance
from core.shops.two_stage.moves import make_moves
from core.shops.two_stage.opening import opening_bound
from core.shops.two_stage.routing import candidate, dispatch, routing_of
from core.shops.two_stage.tuning import TUNING


def auto(plan: Plan, search: Search) -> None:
    instance = plan.view(TwoStageInstance)
    _offer_starts(instance, search)
    is_small = len(plan.jobs) <= TUNING.most_jobs_for_auto_proof
    improve(search, partial(_rounds, instance), proof_for(instance, search) if is_small else None)


def exact(plan: Plan, search: Search) -> None:
    instance = plan.view(TwoStageInstance)
    _offer_starts(instance, search)
    prove(search, partial(_rounds, instance), proof_for(instance, search))


def proof_for(instance: TwoStageInstance, search: Search) -> Proof | None:
    if len(instance.plan.jobs) * len(instance.plan.machines) > TUNING.most_choices:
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
        search.offer(candidate(instance, dispatch(instance.durations, order)))
    if instance.has_single_stage:
        for heuristic in heuristics.HEURISTICS:
            search.offer(heuristics.by_heuristic(heuristic, instance))
    else:
        for mirrored in (False, True):
            search.offer(heuristics.by_heuristic(heuristics.routing_a, instance, mirrored))


def _rounds(instance: TwoStageInstance, budget: Budget) -> Iterator[None]:
    """Rounds of annealing, each from the best schedule and within one stretch of its jobs."""
    durations, count = instance.durations, len(instance.plan.jobs)
    length = min(count, max(TUNING.shortest_stretch, 4 * len(instance.plan.machines)))
    moves = TUNING.rows_per_slice // (length + len(instance.plan.machines) + 20)
    typical = float(np.mean([times.min(axis=1).mean() for times in durations]))

    def sweep(routing: Ints, best: Ints, low: int, temperature: float) -> Candidate:
        stretch, target, seed = (low, low + length), budget.best.value - 1, budget.seed()
        met = make_moves(durations, routing, best, stretch, target, temperature, moves, seed)
        return candidate(instance, best if met else routing)

    for done, slices in enumerate(lengthening(budget, 6, 400 if length == count else 40)):
        if (budget.thread, done) == (0, TUNING.rounds_before_opening_bound):
            budget.search.raise_bound(opening_bound(instance, budget.best.value))
        routing, random = routing_of(instance, budget.best.schedule), budget.random
        # Machines stand idle mostly at the start and the end, so those stretches get most care.
        low = int(random.choice([0, count - length, int(random.integers(count - length + 1))]))
        cooling = Cooling.of(
            TUNING.hot * 10 ** random.uniform(-1.5, 0.5) * typical, TUNING.cold * typical
        )
        anneal(budget.slices(slices), cooling, partial(sweep, routing, routing.copy(), low))
        yield


def warm_up() -> None:
    wait_for_cpsat = cpsat.prepare()
    heuristics.warm_up()
    one, routing = np.ones((1, 1), np.int64), np.zeros((1, 3), np.int64)
    make_moves(Durations(one, one), routing, routing, (0, 1), 0, 1.0, 0, 0)
    wait_for_cpsat()
