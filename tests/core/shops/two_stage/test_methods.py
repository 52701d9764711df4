import random
from itertools import permutations, product

import pytest

from core.errors import InputError
from core.search.search import Search, Settings
from core.shops.two_stage.bounds import lower_bound, paper_bound
from core.shops.two_stage.generate import random_two_stage
from core.shops.two_stage.instance import TwoStageInstance
from core.shops.two_stage.opening import opening_bound
from core.shops.two_stage.routing import candidate, routing_of, timetable
from core.shops.two_stage.search import proof_for
from core.solve import solve
from tests.shops import searched, two_stage, values

RULES = ("alg-a", "alg-b", "alg-c", "spt", "lpt")


def brute_force(plan):
    """Every order and machine in the first stage, and every machine in the second."""
    steps = [plan.steps(job) for job in range(len(plan.jobs))]
    first, second = (
        [[sum(step.get(at, 0) for step in own) for at in stage.machines] for own in steps]
        for stage in plan.stages
    )
    jobs = range(len(first))
    arrivals = set()
    for order, machines in product(
        permutations(jobs), product(range(len(first[0])), repeat=len(jobs))
    ):
        free, arrival = [0] * len(first[0]), [0] * len(jobs)
        for job, machine in zip(order, machines, strict=True):
            free[machine] += first[job][machine]
            arrival[job] = free[machine]
        arrivals.add(tuple(arrival))

    def makespan(arrival, machines):
        free = [0] * len(second[0])
        for job in sorted(jobs, key=arrival.__getitem__):
            free[machines[job]] = (
                max(free[machines[job]], arrival[job]) + second[job][machines[job]]
            )
        return max(free)

    choices = list(product(range(len(second[0])), repeat=len(jobs)))
    return min(makespan(*each) for each in product(arrivals, choices))


def tiny(seed):
    draw = random.Random(seed)
    shape = draw.choice([(1, 1), (2, 1), (2, 1), (3, 1), (1, 2), (1, 3), (2, 2)])
    top = draw.choice([2, 6, 30])
    jobs = draw.randint(1, 5 if sum(shape) < 4 else 4)
    work = [(draw.randint(0, top * shape[0]), draw.randint(0, top * shape[1])) for _ in range(jobs)]
    speeds = [[draw.choice([1, 1, 1.5, 2, 3]) for _ in range(count)] for count in shape]
    return two_stage([job if any(job) else (1, 1) for job in work], *speeds)


@pytest.mark.parametrize("seed", range(60))
def test_bounds_proofs_and_searches_agree_with_brute_force(seed):
    plan = tiny(seed)
    optimum = brute_force(plan)
    assert paper_bound(plan) <= lower_bound(plan) <= optimum
    assert opening_bound(TwoStageInstance(plan), plan.horizon) <= optimum
    result = searched(plan, 16)
    assert result.lower_bound <= optimum == result.value

    search = Search(Settings(threads=1))
    search.raise_bound(0)
    instance, listed = TwoStageInstance(plan), timetable(plan, range(len(plan.jobs)), lambda: False)
    search.offer(candidate(instance, routing_of(instance, listed)))
    proof_for(instance, search)(1, None)
    assert search.best.value == search.lower_bound == optimum


def test_exact_proves_what_the_bound_cannot():
    plan = two_stage([(20, 3), (20, 4), (20, 5), (3, 6), (2, 7)], first=(1, 1))
    result = solve(plan, "exact", Settings(time_limit=600))
    assert lower_bound(plan) < result.lower_bound == result.value == brute_force(plan)


def test_the_opening_bound_sees_idle_time_after_the_first_job():
    """One job is through by 11, when the other machine has not finished a second."""
    plan = two_stage([(10, 1), (20, 30), (20, 30), (20, 30)], first=(1, 1))
    assert (
        lower_bound(plan)
        < opening_bound(TwoStageInstance(plan), plan.horizon)
        == brute_force(plan)
        == 110
    )


def starts(plan, method):
    """The jobs in the order of the second stage, each with its first machine."""
    operations = list(solve(plan, method).schedule)
    pairs = sorted(zip(operations[::2], operations[1::2], strict=True), key=lambda p: p[1].start)
    return [(first.job + 1, first.machine + 1) for first, _ in pairs]


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("alg-a", [(1, 2), (2, 1), (3, 2), (4, 1)]),
        ("alg-b", [(1, 2), (2, 2), (3, 2), (4, 2)]),
        ("alg-c", [(1, 2), (3, 2), (2, 1), (4, 1)]),
        ("spt", [(1, 2), (2, 1), (4, 2), (3, 2)]),
        ("lpt", [(3, 2), (1, 1), (2, 1), (4, 2)]),
    ],
)
def test_each_rule_orders_and_places_the_jobs_in_its_own_way(method, expected):
    plan = two_stage([(2, 5), (2, 3), (8, 6), (6, 1)], first=(1, 2))
    assert starts(plan, method) == expected


def test_algorithm_b_leaves_the_fastest_machine_only_to_avoid_idling():
    plan = two_stage([(2, 2), (4, 3), (4, 1), (2, 1)], first=(1, 2))
    assert starts(plan, "alg-b") == [(1, 2), (2, 2), (3, 2), (4, 2)]
    plan = two_stage([(6, 4), (20, 3), (4, 1)], first=(1, 2))
    assert solve(plan, "alg-b").schedule.machine[::2].tolist() == [1, 1, 1]
    plan = two_stage([(6, 4), (20, 3), (8, 1)], first=(1, 2))
    assert solve(plan, "alg-b").schedule.machine[::2].tolist() == [1, 1, 0]


@pytest.mark.parametrize("seed", range(5))
def test_the_mirrored_shop_takes_as_long(seed):
    draw = random.Random(seed)
    work = [(draw.randint(1, 60), draw.randint(1, 20)) for _ in range(15)]
    forward = two_stage(work, first=(1, 1.5, 2))
    mirrored = two_stage([job[::-1] for job in work], second=(1, 1.5, 2))
    assert values(forward, *RULES) == values(mirrored, *RULES)
    assert lower_bound(forward) == lower_bound(mirrored)


def test_two_single_machines_are_proven_without_search():
    result = solve(two_stage([(3, 6), (5, 2), (1, 2), (6, 6), (7, 5)]))
    assert (result.value, result.optimal, result.iterations) == (24, True, 0)


def test_the_rules_refuse_several_machines_in_both_stages():
    with pytest.raises(InputError, match="single machine"):
        solve(two_stage([(1, 1)], (1, 2), (1, 2)), "alg-c")


@pytest.mark.parametrize("jobs", [40, 400])
def test_auto_beats_every_rule(jobs):
    plan = random_two_stage(jobs, 3, 1000, seed=2)
    best_rule = min(values(plan, *RULES))
    assert searched(plan, 0).value <= best_rule
    assert searched(plan, 20).value < best_rule
