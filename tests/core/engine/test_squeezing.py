"""The lags at which jobs collide, and the search that parts jobs by them."""

import random
from itertools import permutations, product

import numpy as np
import pytest

from core import Settings, solve
from core.engine.improvers import improvers_for, is_sparse
from core.engine.lags import lags_of
from core.model.objective import MAKESPAN, MAX_LATENESS
from core.shops.line.generate import random_line
from tests.bench.plants import sparse_line
from tests.core.engine.test_improvers import BY_NAME, classic, improved
from tests.judge import brute_force
from tests.lines import changed, line


def bookings(plan, job, release):
    """Each machine and tick that the job takes."""
    routes, taken = plan.routes, set()
    for step in range(routes.first_step[job], routes.first_step[job + 1]):
        taken |= {(routes.machine[step], release + tick) for tick in range(routes.time[step])}
        release += routes.time[step]
    return taken


def dated(plan, seed, objective, latest):
    """Some jobs have no due date."""
    draw = random.Random(seed)
    due = [draw.choice([None, *draw.sample(range(latest), 3)]) for _ in plan.jobs]
    ready = tuple(draw.randint(0, latest // 3) for _ in plan.jobs)
    return changed(plan, [latest // 2, *due[1:]], ready=ready, objective=objective)


@pytest.mark.parametrize("seed", range(6))
def test_a_lag_lies_in_one_span_if_the_jobs_collide_and_else_in_none(seed):
    plan = classic(seed, 4, 4, "never", longest=6)
    lags = lags_of(plan)
    for (job, other), lag in product(permutations(range(4), 2), range(-25, 26)):
        spans = lags.spans[lags.first[job] : lags.first[job + 1]].tolist()
        count = sum(each == other and low < lag < high for each, low, high in spans)
        assert count == bool(bookings(plan, job, lag) & bookings(plan, other, 0))


def test_it_holds_a_job_back_where_no_order_would():
    plan = line([(6, 8, 0, 5), (5, 0, 9, 9), (4, 7, 3, 0), (3, 0, 0, 2)])
    assert improved("Squeezing", plan, 4)[1] == 30


def test_jobs_that_share_no_machine_start_together():
    assert improved("Squeezing", line([(5, 0, 0), (0, 7, 0), (0, 0, 3)]), 2) == (7, 7)


@pytest.mark.parametrize("objective", [MAKESPAN, MAX_LATENESS])
@pytest.mark.parametrize("seed", range(6))
def test_with_ready_times_and_due_dates_it_finds_the_best_of_a_tiny_plan(seed, objective):
    plan = dated(classic(seed, 3, 3, "never", longest=4), seed, objective, 12)
    assert improved("Squeezing", plan, 4)[1] == brute_force(plan)[0]


@pytest.mark.parametrize("objective", [MAKESPAN, MAX_LATENESS])
@pytest.mark.parametrize("longest", [97, 3 * 1180, 59 * 10**9])
def test_it_improves_a_plan_whatever_the_size_of_its_ticks(longest, objective):
    plan = dated(classic(2, 16, 4, "never", longest=longest), 2, objective, 6 * longest)
    assert BY_NAME["Squeezing"] in improvers_for(plan)
    first, best = improved("Squeezing", plan, 6)
    assert best < first


def test_a_line_is_sparse_with_many_skips_and_the_more_jobs_the_more_it_needs():
    sizes = (40, 20, 0.6), (400, 20, 0.6), (400, 20, 0.8), (1001, 20, 0.9)
    assert [is_sparse(sparse_line(*size, 0)) for size in sizes] == [True, False, True, False]
    assert not is_sparse(random_line(21, 5, 100, 0))


def test_a_plan_with_too_many_pairs_on_its_machines_is_not_squeezed():
    times = np.eye(25, dtype=int)[np.arange(900) % 25]
    assert is_sparse(line(times))
    times[:, :2] = 3
    assert BY_NAME["Squeezing"] not in improvers_for(line(times))


def test_on_a_sparse_line_auto_beats_the_search_for_an_order():
    plan, settings = sparse_line(70, 20, 0.72, 0), Settings(iterations=250, threads=1)
    assert solve(plan, "auto", settings).value < solve(plan, "exact", settings).value
