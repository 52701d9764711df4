import numpy as np
import pytest
from hypothesis import given

from core import NoScheduleError, Settings, check, solve
from core.shops.line.generate import random_line
from core.shops.line.tabu.moves import Neighbour
from core.shops.line.tabu.search import _TabuList
from tests.lines import TABLE_5_1, best_priority_order, line, time_tables

METHODS = ["its", "exts1", "exts2", "ts2"]


def watched(plan, method, **settings):
    seen = []
    return solve(plan, method, Settings(**settings), on_progress=seen.append), seen


@pytest.mark.parametrize("method", METHODS)
@given(rows=time_tables(most_jobs=4))
def test_tiny_plans_end_with_a_priority_orders_makespan(method, rows):
    result = solve(line(rows), method, Settings(epoch=10))
    assert best_priority_order(rows) <= result.value <= result.history[0].value


@pytest.mark.parametrize("method", METHODS)
def test_table_5_1_reaches_85(method):
    assert solve(line(TABLE_5_1), method, Settings(epoch=1000)).value == 85


@pytest.mark.parametrize("method", METHODS)
def test_every_iteration_is_reported_and_a_seed_repeats_them_all(method):
    plan = random_line(15, 5, 50, 1)
    result, seen = watched(plan, method, epoch=20, seed=4)
    values = [progress.current.value for progress in seen]
    assert [progress.iteration for progress in seen] == list(range(result.iterations + 1))
    assert result.iterations == result.history[-1].iteration + 20
    assert any(progress.current.value > progress.best.value for progress in seen)
    for progress in seen:
        assert not check(plan, progress.current.schedule)
        assert progress.current.schedule.makespan == progress.current.value
    assert [each.current.value for each in watched(plan, method, epoch=20, seed=4)[1]] == values
    assert [each.current.value for each in watched(plan, method, epoch=20, seed=5)[1]] != values


@pytest.mark.parametrize("method", METHODS)
def test_every_iteration_names_its_move_and_the_jobs_that_it_took(method):
    plan = line(TABLE_5_1)
    start, *iterations = watched(plan, method, iterations=15)[1]
    assert (start.move, start.moved_jobs, len(iterations)) == ("", (), 15)
    for each in iterations:
        assert plan.jobs[each.moved_jobs[0]] in each.move
        assert plan.jobs[each.moved_jobs[-1]] in each.move


def test_a_tabu_order_is_redrawn_until_it_has_left_the_list():
    first, second, third = (Neighbour(order, "", order) for order in np.eye(3, dtype=np.int64))
    tabu = _TabuList(2)
    tabu.add(first.order)
    tabu.add(second.order)
    assert tabu.draw_allowed(iter([first, second, third]).__next__) is third
    assert tabu.draw_allowed(lambda: first) is None
    tabu.add(third.order)
    assert tabu.draw_allowed(lambda: first) is first


@pytest.mark.parametrize("method", METHODS)
def test_a_large_plan_can_be_stopped_before_its_first_schedule(method):
    with pytest.raises(NoScheduleError):
        solve(random_line(1500, 3, 9, 0), method, stop=lambda: True)
