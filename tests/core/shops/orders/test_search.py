import random

import numpy as np
import pytest

from core.search.search import Search, Settings
from core.shops.orders.bounds import lower_bound, makespan_bound
from core.shops.orders.filling import FITS, IMPOSSIBLE, PAUSED, fill, new_filling
from core.shops.orders.generate import random_orders
from core.shops.orders.loading import Loading
from core.shops.orders.proof import prove_completion, prove_lateness
from core.solve import solve
from tests.core.shops.orders.cases import OBJECTIVES, brute_force, tasks_of, tiny
from tests.shops import orders, searched, values

RULES = {
    "makespan": ("h1", "h2", "h3"),
    "max-lateness": ("sites-h1", "sites-h2", "sites-h3"),
    "total-completion": ("weighted-h1", "weighted-h2", "weighted-h3"),
}
PATIENT = Settings(time_limit=600)


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("seed", range(30))
def test_bounds_searches_and_models_agree_with_brute_force(seed, objective):
    plan = tiny(seed, objective)
    optimum = brute_force(plan)
    assert lower_bound(plan) <= optimum
    result = searched(plan, 14)
    assert result.lower_bound <= optimum == result.value

    loading, search = Loading(plan), Search(Settings())
    search.raise_bound(-1000)
    search.offer(loading.listed(np.arange(len(tasks_of(plan)))))
    if objective == "total-completion":
        prove_completion(loading, search, 1, None)
    else:
        prove_lateness(loading, search, 2, 1, None)
        assert search.lower_bound <= optimum
        prove_lateness(loading, search, len(tasks_of(plan)), 1, None)
    assert search.best.value == search.lower_bound == optimum


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_exact_proves_what_the_bound_cannot(objective):
    plan = orders([[9, 7, 7], [8, 4], [11, 14]], [3], objective, [3, 4, 2], [1, 2, 3])
    result = solve(plan, "exact", PATIENT)
    assert lower_bound(plan) < result.lower_bound == result.value == brute_force(plan)


@pytest.mark.parametrize("seed", range(5))
def test_times_with_many_digits_do_not_hold_up_the_proof_for_completion(seed):
    draw = random.Random(seed)
    jobs = [[draw.randint(1, 10**6) for _ in range(3)] for _ in range(3)]
    loading, search = Loading(orders(jobs, [3], "total-completion")), Search(Settings())
    search.raise_bound(0)
    search.offer(loading.listed(np.arange(9)))
    prove_completion(loading, search, 1, 0.05)
    assert search.proven


def test_exact_settles_a_tiny_plan_without_searching_first():
    plan = orders([[9, 7, 7], [8, 4], [11, 14]], [3], "total-completion", weights=[1, 2, 3])
    result = solve(plan, "exact", PATIENT)
    assert lower_bound(plan) < result.lower_bound == result.value == brute_force(plan)
    assert result.iterations == 0


@pytest.mark.parametrize("seed", range(40))
def test_m_imo_equals_brute_force(seed):
    plan = tiny(seed, "makespan", most_tasks=8)
    result = solve(plan, "m-imo", PATIENT)
    assert result.value == result.lower_bound == brute_force(plan)


def least_makespan(times, machines):
    loads = {(0,) * machines}
    for time in times:
        grown = (
            (*each[:k], each[k] + time, *each[k + 1 :]) for each in loads for k in range(machines)
        )
        loads = {tuple(sorted(each)) for each in grown}
    return min(each[-1] for each in loads)


@pytest.mark.parametrize("seed", range(60))
def test_filling_finds_the_least_load_and_no_less_however_often_it_pauses(seed):
    draw = random.Random(seed)
    low, high = draw.choice([(1, 4), (1, 30), (10, 20), (20, 24)])
    times = np.sort([draw.randint(low, high) for _ in range(draw.randint(1, 10))])[::-1].copy()
    machines = draw.randint(1, 5)
    optimum = least_makespan(times.tolist(), machines)
    assert makespan_bound(times, machines) <= optimum
    for limit, expected in ((optimum - 1, IMPOSSIBLE), (optimum, FITS)):
        filling = new_filling(times, machines, limit)
        while (outcome := fill(filling, limit, 1)) == PAUSED:
            pass
        assert outcome == expected
    assert np.bincount(filling.machine, times).max() == optimum


@pytest.mark.parametrize(
    ("jobs", "machines"),
    [([[4, 2], [1], [9]], [1]), ([[(4, 0)], [(3, 0)], [(5, 1)], [(2, 1)]], [1, 1])],
)
def test_the_weighted_bound_is_exact_for_single_machines(jobs, machines):
    plan = orders(jobs, machines, "total-completion", weights=range(1, len(jobs) + 1))
    assert lower_bound(plan) == brute_force(plan)


def test_the_bound_counts_the_tasks_of_the_busiest_machines():
    assert makespan_bound(np.array([10, 10, 10, 11, 11, 12, 12]), 3) == 30


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("jobs", [30, 200])
def test_auto_beats_every_rule(objective, jobs):
    plan = random_orders(jobs, 8, [4, 7], seed=1, objective=objective)
    best_rule = min(values(plan, *RULES[objective]))
    assert searched(plan, 0).value <= best_rule
    assert searched(plan, 30).value < best_rule
