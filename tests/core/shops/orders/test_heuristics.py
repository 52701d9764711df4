from dataclasses import replace
from fractions import Fraction

import pytest

from core.errors import InputError
from core.model.checker import completions
from core.solve import solve
from tests.core.shops.orders.cases import brute_force, tasks_of, tiny
from tests.shops import orders, values

SEEDS = range(25)


def longest(plan):
    return int(plan.routes.time.max())


def packing_guarantee(plan):
    """The paper's worst ratio of H2 and H3 to the optimum, at one site."""
    total = sum(step[0] for _, step in tasks_of(plan))
    return 1 + Fraction((len(plan.machines) - 1) * longest(plan), total)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_makespan_guarantees(seed):
    machines = 2 + seed % 2
    plan = replace(tiny(seed, "makespan", [machines]), transports=())
    optimum = brute_force(plan)
    h1, h2, h3 = values(plan, "h1", "h2", "h3")
    assert h1 <= (2 - Fraction(1, machines)) * optimum
    assert max(h2, h3) <= packing_guarantee(plan) * optimum


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("machines", "methods"),
    [([3], ("h4", "h5", "h6")), ([2, 3], ("sites-h1", "sites-h2", "sites-h3"))],
)
def test_the_lateness_guarantee(seed, machines, methods):
    plan = tiny(seed, "max-lateness", machines, most_tasks=6)
    assert max(values(plan, *methods)) <= brute_force(plan) + Fraction(2, 3) * longest(plan)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_factor_three_holds_for_sites_of_equal_size(seed):
    plan = tiny(seed, "total-completion", [2, 2])
    assert max(values(plan, "weighted-h1", "weighted-h2", "weighted-h3")) <= 3 * brute_force(plan)


def test_the_factor_three_fails_for_unequal_sites():
    """The urgent order looks large, but nearly all its work is at a site that does it at once."""
    jobs = [[(1, 0), *[(1, 1)] * 50], [(7, 0)]]
    plan = orders(jobs, [1, 50], "total-completion", weights=[7, 1])
    assert values(plan, "weighted-h1", "weighted-h2", "weighted-h3", "exact") == [63, 63, 63, 15]


def test_the_tight_case_of_h1():
    assert values(orders([[1, 1, 1], [1, 1, 1], [3]], [3]), "h1", "m-imo") == [5, 3]


def test_the_tight_case_of_h2_and_h3():
    plan = orders([[1] * 9, [3]], [3])
    h2, h3, optimum = values(plan, "h2", "h3", "m-imo")
    assert (h2, h3, optimum) == (6, 6, 4)
    assert Fraction(h2, optimum) == packing_guarantee(plan)


def test_the_tight_case_of_h4():
    plan = orders([[1] * 9, [3]], [3], "max-lateness", due=[3, 3])
    assert values(plan, "h4", "exact") == [3, 1]


def test_the_tight_case_at_two_sites():
    first = [(2, 0), (2, 0), (1, 0), (1, 0), (2, 1), (1, 1), (1, 1)]
    plan = orders([first, [(3, 0), (2, 1)]], [3, 2], "max-lateness", due=[3, 3])
    assert values(plan, "sites-h1", "exact") == [2, 0]


def test_h2_joins_whole_packs_where_h3_places_single_jobs():
    plan = orders([[9, 3], [4, 4, 3]], [2])
    assert values(plan, "h1", "h2", "h3") == [12, 13, 12]


@pytest.mark.parametrize(
    ("method", "expected"),
    [("weighted-h1", [4, 9]), ("weighted-h2", [9, 5]), ("weighted-h3", [9, 5])],
)
def test_the_weighted_rules_measure_work_differently(method, expected):
    plan = orders([[(4, 0), (4, 1)], [(3, 0), (2, 0)]], [1, 1], "total-completion")
    assert completions(plan, solve(plan, method).schedule) == expected


def test_weighted_h3_takes_an_orders_shortest_job_first():
    plan = orders([[5, 2, 1]], [2], "total-completion")
    assert values(plan, "weighted-h2", "weighted-h3") == [5, 6]


@pytest.mark.parametrize(
    ("method", "objective", "reason"),
    [
        ("h1", "max-lateness", "only the makespan"),
        ("m-imo", "total-completion", "only the makespan"),
        ("sites-h2", "makespan", "only the greatest lateness"),
        ("weighted-h1", "makespan", "only the total completion"),
        ("h5", "max-lateness", "Use “sites-h2”"),
    ],
)
def test_a_method_that_does_not_fit_says_why(method, objective, reason):
    with pytest.raises(InputError, match=reason):
        solve(orders([[(1, 0), (1, 1)]], [1, 1], objective, due=[1]), method)
