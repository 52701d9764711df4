from itertools import permutations, product

import numpy as np
import pytest

from core.errors import InputError
from core.search.search import Settings
from core.shops.line.two_machines.dominance import exchange_wins, reinsertion_wins
from core.shops.line.two_machines.experiment import random_two_machine_line, trial
from core.shops.line.two_machines.formulas import bottleneck_order, sorted_bound
from core.shops.line.two_machines.relaxation import Relaxation
from core.shops.line.two_machines.tree import explore, jobs_of, sorted_gaps_bound, tree_of
from core.solve import solve
from tests.floors import floor_line
from tests.lines import changed, line, time_rows

PATIENT = Settings(threads=1, time_limit=600)


def total(rows, busy=0):
    """The sum of completions, with the second machine busy at first."""
    left = value = 0
    for a, b in rows:
        left = max(left + a, busy)
        busy = left + b
        value += busy
    return value


def optimum(rows, busy=0):
    """By dynamic programming over the jobs still to do and the last b."""
    states = {(frozenset(range(len(rows))), busy): 0}
    for _ in rows:
        following = {}
        for (jobs, last), cost in states.items():
            for job in jobs:
                a, b = rows[job]
                key, value = (jobs - {job}, b), cost + len(jobs) * max(a, last) + b
                following[key] = min(value, following.get(key, value))
        states = following
    return min(states.values())


def random_rows(seed, most_jobs):
    """Short times give many ties."""
    random = np.random.default_rng(seed)
    return random.integers(1, (3, 6, 101)[seed % 3], (random.integers(1, most_jobs + 1), 2))


def jobs_from(rows):
    return jobs_of(*np.array(rows, np.int64).T.copy())


def test_the_dynamic_programme_equals_brute_force():
    for rows in (random_rows(seed, 6).tolist() for seed in range(20)):
        assert optimum(rows) == min(map(total, permutations(rows)))


@pytest.mark.parametrize("seed", range(30))
def test_the_method_proves_the_optimum(seed):
    rows = random_rows(seed, 9).tolist()
    plan = floor_line(rows, objective="total-completion", weights=(3,) * len(rows))
    result = solve(plan, "branch-and-bound", PATIENT)
    assert (result.value, result.optimal) == (3 * optimum(rows), True)


def test_the_tree_alone_keeps_an_optimum_under_all_rules_together():
    for seed in range(200):
        rows = random_rows(seed, 8).tolist()
        jobs = jobs_from(rows)
        relaxation = Relaxation(jobs.gaps, jobs.a, jobs.b)
        for _ in range(seed % 20):
            relaxation.improve(total(rows))
        tree = tree_of(relaxation.prices, relaxation.costs_to_go(relaxation.prices))
        depth, limit = 0, total(rows)
        while depth >= 0:
            depth, limit = explore(jobs, tree, depth, limit, 7)
        best = optimum(rows)
        assert total(rows[job] for job in tree.best) == best
        assert max(relaxation.bound + jobs.b.sum(), sorted_bound(jobs.a, jobs.b)) <= best


def test_the_bound_behind_a_prefix_is_repaired():
    rest = [(6, 3), (3, 2)]
    as_printed = total([(3, 2), (6, 3)], busy=6)
    repaired = sorted_gaps_bound(jobs_from([(1, 6), *rest]), np.array([1]), 0, 2) + 3 + 2
    assert (as_printed, optimum(rest, busy=6)) == (23, 20)
    assert repaired <= 20


def test_the_bound_behind_a_prefix_is_valid():
    for rows in (random_rows(seed, 6).tolist() for seed in range(200)):
        bound = sorted_gaps_bound(jobs_from(rows), np.array([1]), 0, len(rows) - 1)
        assert bound + sum(b for _, b in rows[1:]) <= optimum(rows[1:], busy=rows[0][1])


def test_the_papers_rules_3_to_6_are_cases_of_the_exchange_rule():
    applied = set()
    for before, j1, j2, k1, k2 in product(range(1, 6), repeat=5):
        idle = before > j1
        rules = {
            3: not idle and k1 > max(j1, j2) and min(j1, j2) > k2,
            4: not idle and k2 > j2 > k1 > j1,
            5: idle and k2 > j2 > k1 > j1,
            6: idle and k2 > max(j1, j2) and min(j1, j2) > k1,
        }
        if any(rules.values()):
            jobs = jobs_from([(1, before), (j1, j2), (k1, k2)])
            assert all(exchange_wins(jobs.gaps, jobs.b, 0, 2, 1, behind) for behind in (0, 1, 50))
            applied |= {rule for rule, holds in rules.items() if holds}
    assert applied == {3, 4, 5, 6}


def test_reinsertion_is_priced_like_a_full_timing():
    for rows in (random_rows(seed, 7).tolist() for seed in range(300)):
        path = np.array([len(rows), *range(len(rows))])
        for last in range(3, len(rows) + 1):
            head, mover, tail = rows[: last - 2], rows[last - 2], rows[last - 1 :]
            moved = [[*head[:at], mover, *head[at:]] for at in range(len(head))]
            moved += [[*head[:at], *head[at + 1 :], mover, head[at]] for at in range(len(head))]
            wins = any(total(each + tail) < total(rows) for each in moved)
            assert reinsertion_wins(jobs_from(rows).gaps, path, last) == wins


@pytest.mark.parametrize("slow", [0, 1])
def test_a_bottleneck_is_solved_by_sorting(slow):
    for rows in (random_rows(seed, 7) for seed in range(60)):
        rows[:, slow] += rows[:, 1 - slow].max() - 1
        assert total(rows[bottleneck_order(*rows.T)].tolist()) == optimum(rows.tolist())


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_thirty_jobs_are_proven(method):
    settings = Settings(iterations=2000, threads=1)
    assert solve(random_two_machine_line(30, 0), method, settings).optimal


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"objective": "makespan"}, "only the total completion"),
        ({"routes": line([(1, 0), (1, 2)]).routes}, "both used by every job"),
        ({"weights": (1, 2)}, "same weight"),
        ({"ready": (0, 1)}, "cannot keep to ready times"),
    ],
)
def test_other_plans_are_refused(changes, reason):
    with pytest.raises(InputError, match=reason):
        solve(changed(random_two_machine_line(2, 0), **changes), "branch-and-bound")


def test_a_trial_of_the_experiment():
    measures = trial(0, jobs=6)
    assert measures["total completion"] == optimum(time_rows(random_two_machine_line(6, 0)))
    assert 0 <= measures["sorted bound below best (%)"] < 50
