from dataclasses import replace

import numpy as np
import pytest

from core.engine.bounds import lower_bound, makespan_bound
from core.errors import NoScheduleError
from core.model.checker import check
from core.model.objective import OBJECTIVES
from core.search.search import Settings
from core.shops.line.generate import random_line
from core.solve import solve, time_sequence
from tests.bench.floor_plans import mixed_plan
from tests.floors import floor_line, random_floor
from tests.judge import brute_force, rank

PATIENT = Settings(threads=1, time_limit=600)


def solvable(seed, *size):
    return replace(random_floor(seed, *size), pins=(), calendars=())


@pytest.mark.parametrize("seed", range(120))
def test_exact_equals_brute_force_and_bounds_are_valid(seed):
    plan = random_floor(seed)
    best = brute_force(plan)
    if best is None:
        with pytest.raises(NoScheduleError, match="No schedule exists"):
            solve(plan, "exact", PATIENT)
        return
    result = solve(plan, "exact", PATIENT)
    assert result.optimal
    assert rank(plan, result.schedule) == best
    assert lower_bound(plan) <= best[0]
    assert makespan_bound(plan) <= result.schedule.makespan


@pytest.mark.parametrize("seed", range(60))
def test_every_schedule_that_auto_shows_passes_the_checker(seed):
    plan = random_floor(seed, 25, 4, 9)
    shown = []
    try:
        result = solve(plan, "auto", Settings(iterations=8, threads=2), on_progress=shown.append)
    except NoScheduleError:
        with pytest.raises(NoScheduleError):
            time_sequence(plan, plan.jobs)
        return
    assert shown or result.optimal
    for candidate in (progress.current for progress in shown):
        assert check(plan, candidate.schedule) == []
        assert (candidate.value, candidate.tiebreak) == rank(plan, candidate.schedule)


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_auto_beats_the_order_of_the_sheet(objective):
    plan = mixed_plan(25, 4, objective, "shifts twins changeovers ready", 0)
    listed = time_sequence(plan, plan.jobs).value
    result = solve(plan, "auto", Settings(iterations=8, threads=1))
    assert result.value < result.baseline == listed


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_a_long_order_is_improved_window_by_window(objective):
    plan = mixed_plan(450, 4, objective, "twins changeovers downtime pins", 0)
    first = solve(plan, settings=Settings(iterations=1, threads=1))
    assert solve(plan, settings=Settings(iterations=250, threads=1)).value < first.value


def test_annealing_alone_reaches_a_proven_optimum():
    # With one machine, shortest first is optimal; the ready time hides that from the first orders.
    times = np.random.default_rng(0).permutation(20) + 1
    ready = [0 if time < 5 else 10 for time in times]
    due = [int(time * (time + 1) // 2) if time % 2 else None for time in times]
    plan = floor_line(
        times[:, None].tolist(), objective="tardiness", ready=tuple(ready), due=tuple(due)
    )
    result = solve(plan, settings=Settings(iterations=300, threads=1))
    assert (result.value, result.schedule.makespan) == (0, 210)


def test_a_run_repeats_with_its_seed():
    plan = solvable(5, 30, 4, 20)

    def history(seed):
        values = []
        settings = Settings(iterations=25, seed=seed, threads=1)
        result = solve(
            plan, settings=settings, on_progress=lambda at: values.append(at.current.value)
        )
        return values, result.schedule

    assert history(1) == history(1)
    assert history(1) != history(2)


def test_a_search_continues_from_a_schedule_that_breaks_a_new_rule():
    plan = replace(random_line(40, 5, 50, 1), objective="total-completion")
    start = solve(plan, settings=Settings(iterations=60, threads=1)).schedule
    later = replace(plan, ready=(1,) * 40)
    continued = solve(later, settings=Settings(iterations=1, threads=1), start=start)
    assert continued.value <= rank(plan, start)[0] + 40


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_stop_keeps_the_best_so_far(method):
    seen = []
    result = solve(
        solvable(2, 40, 4, 20), method, PATIENT, stop=lambda: len(seen) > 5, on_progress=seen.append
    )
    assert len(seen) < 10
    assert result.value == seen[-1].best.value


def test_a_plan_of_nothing_but_pins_is_solved_at_once():
    plan = floor_line([[1, 2], [2, 1]], pins=(0, 5))
    assert solve(plan, settings=PATIENT).optimal
