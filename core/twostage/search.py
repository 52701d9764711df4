"""The two-stage line's `auto` and `exact`."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from core import cpsat
from core.search import Candidate, Search
from core.twostage import rules
from core.twostage.annealing import anneal
from core.twostage.opening import opening_bound
from core.twostage.plan import TwoStagePlan
from core.twostage.routing import Durations, candidate, dispatch, routing_of
from core.walks import Proof, Random, best_of, cooling, improve, kernel_seed, lengthening, prove

# Proofs are within reach up to so many jobs, and their models quick to build up to so many choices.
_MOST_JOBS_FOR_AUTO_PROOF = 30
_MOST_CHOICES = 1500
_ROUNDS_BEFORE_OPENING_BOUND = 2
_ROWS_PER_STEP = 600_000
_SHORTEST_STRETCH = 100
# As shares of a typical operation's time.
_HOT, _COLD = 0.1, 0.001


def auto(plan: TwoStagePlan, search: Search) -> None:
    _offer_starts(plan, search)
    proof = proof_for(plan, search) if len(plan.jobs) <= _MOST_JOBS_FOR_AUTO_PROOF else None
    improve(search, partial(_walk, plan, search), proof)


def exact(plan: TwoStagePlan, search: Search) -> None:
    _offer_starts(plan, search)
    prove(search, partial(_walk, plan, search), proof_for(plan, search))


def proof_for(plan: TwoStagePlan, search: Search) -> Proof | None:
    if len(plan.jobs) * len(plan.machines) > _MOST_CHOICES:
        return None
    model = cpsat.Model("core.twostage.proof:two_stage_model", (plan,), partial(candidate, plan))
    return partial(cpsat.prove_best, model, search)


def _offer_starts(plan: TwoStagePlan, search: Search) -> None:
    if search.start is not None:
        order = np.argsort(search.start.releases(), kind="stable")
        search.offer(candidate(plan, dispatch(Durations(*plan.durations), order)))
    if plan.has_single_stage:
        for rule in rules.RULES:
            search.offer(rules.by_rule(rule, plan))
    else:
        for mirrored in (False, True):
            search.offer(rules.by_rule(rules.rule_a, plan, mirrored))


def _walk(plan: TwoStagePlan, search: Search, random: Random, thread: int) -> Iterator[Candidate]:
    """Rounds of annealing, each from the best schedule and within one stretch of its jobs."""
    durations, count = Durations(*plan.durations), len(plan.jobs)
    length = min(count, max(_SHORTEST_STRETCH, 4 * len(plan.machines)))
    moves = _ROWS_PER_STEP // (length + len(plan.machines) + 20)
    typical = float(np.mean([times.min(axis=1).mean() for times in durations]))
    for done, steps in enumerate(lengthening(6, 400 if length == count else 40)):
        if (thread, done) == (0, _ROUNDS_BEFORE_OPENING_BOUND):
            search.raise_bound(opening_bound(plan, best_of(search).value))
        routing = routing_of(plan, best_of(search).schedule)
        best = routing.copy()
        # Machines stand idle mostly at the start and the end, so those stretches get most care.
        low = int(random.choice([0, count - length, int(random.integers(count - length + 1))]))
        hot = _HOT * 10 ** random.uniform(-1.5, 0.5)
        for temperature in cooling(hot * typical, _COLD * typical, steps):
            target, seed = best_of(search).value - 1, kernel_seed(random)
            stretch = low, low + length
            met = anneal(durations, routing, best, stretch, target, temperature, moves, seed)
            yield candidate(plan, best if met else routing)


@cache
def warm_up() -> None:
    wait_for_cpsat = cpsat.prepare()
    rules.warm_up()
    one, routing = np.ones((1, 1), np.int64), np.zeros((1, 3), np.int64)
    anneal(Durations(one, one), routing, routing, (0, 1), 0, 1.0, 0, 0)
    wait_for_cpsat()
