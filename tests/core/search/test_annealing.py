"""What every improving search of the shops with parallel machines promises."""

import random

import pytest

from core.model.checker import check, evaluate
from core.model.schedule import Schedule
from core.search.search import Settings
from core.shops.orders.generate import random_orders
from core.solve import solve
from tests.shops import orders, searched, two_stage


def wide_line():
    draw = random.Random(0)
    work = [(draw.randint(100, 999), draw.randint(100, 999)) for _ in range(40)]
    return two_stage(work, (1, 1.5, 2), (1, 1, 2.5))


def hard_orders(objective):
    return random_orders(60, 6, [14, 9], 0, times=(1, 10**7), due_range=0.5, objective=objective)


PLANS = {
    "two-stage": wide_line(),
    **{name: hard_orders(name) for name in ("makespan", "max-lateness", "total-completion")},
}


@pytest.fixture(params=PLANS)
def plan(request):
    return PLANS[request.param]


def test_a_seeded_run_repeats_exactly(plan):
    def trace(seed):
        seen = []
        result = searched(plan, 15, seed=seed, on_progress=seen.append)
        return result.schedule, [each.current.value for each in seen]

    assert trace(1) == trace(1) != trace(2)


def test_every_step_shows_a_feasible_schedule_of_the_stated_value(plan):
    seen = []
    solve(plan, "auto", Settings(iterations=20, threads=2), on_progress=seen.append)
    assert seen[-1].iteration >= 20
    for each in seen:
        assert not check(plan, each.current.schedule)
        assert evaluate(plan, each.current.schedule) == each.current.value


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_stop_ends_the_search(plan, method):
    seen = []
    result = solve(
        plan,
        method,
        Settings(time_limit=600, threads=2),
        stop=lambda: bool(seen) and seen[-1].iteration >= 5,
        on_progress=seen.append,
    )
    assert 5 <= result.iterations <= 7


def test_it_continues_from_a_schedule_even_a_broken_one(plan):
    first = searched(plan, 20)
    assert searched(plan, 0).value > first.value >= searched(plan, 1, start=first.schedule).value
    good = first.schedule
    broken = Schedule(good.job, good.machine * 0, good.start, good.end)
    assert searched(plan, 0, start=broken).value <= searched(plan, 0).value


@pytest.mark.parametrize("objective", ["makespan", "max-lateness", "total-completion"])
def test_times_near_the_limit_stay_exact(objective):
    scale, jobs, due = 10**12, [[9, 7, 7], [8, 4], [11, 14]], [3, 4, 2]
    small = orders(jobs, [3], objective, due)
    large = [[time * scale for time in order] for order in jobs]
    result = searched(orders(large, [3], objective, [each * scale for each in due]), 30)
    assert result.value == searched(small, 30).value * scale
