"""The engine on random mixes of every rule, against the checker and brute force."""

import numpy as np
import pytest

from core import NoScheduleError, Settings, check
from core.engine import search as engine
from core.engine.arrays import FAR, PLACED, arrays_of
from core.engine.bounds import lower_bound, makespan_bound
from core.engine.placing import StartRange, place_steps, tries_for
from core.engine.timelines import timelines_of
from core.engine.timetable import timetable
from core.search.kernel import _interpreted
from core.search.search import Search
from tests.judge import brute_force, rank
from tests.plants import random_plant


def run(method, plan, settings, on_progress=None):
    search = Search(settings, on_progress=on_progress)
    search.raise_bound(lower_bound(plan))
    method(plan, search)
    return search


@pytest.mark.parametrize("seed", range(200))
def test_exact_equals_brute_force_and_bounds_are_valid(seed):
    plan, patient = random_plant(seed), Settings(threads=1, time_limit=600)
    best = brute_force(plan)
    if best is None:
        with pytest.raises(NoScheduleError, match="No schedule exists"):
            run(engine.exact, plan, patient)
        return
    search = run(engine.exact, plan, patient)
    assert check(plan, search.best.schedule) == []
    assert search.lower_bound == best[0]
    assert rank(plan, search.best.schedule) == best
    assert makespan_bound(plan) <= search.best.schedule.makespan


@pytest.mark.parametrize("seed", range(60))
def test_every_schedule_that_auto_shows_passes_the_checker(seed):
    plan, shown = random_plant(seed, 20, 5, 4, 9, solvable=True), []
    search = run(engine.auto, plan, Settings(iterations=14, threads=1), shown.append)
    for candidate in {search.best, *(progress.current for progress in shown)}:
        assert check(plan, candidate.schedule) == []
        assert (candidate.value, candidate.tiebreak) == rank(plan, candidate.schedule)


@pytest.mark.parametrize("seed", range(20))
def test_any_priority_order_can_be_timed(seed):
    plan = random_plant(seed, 40, 6, 5, 9, solvable=True)
    assert check(plan, timetable(plan, np.random.default_rng(seed).permutation(40))) == []


@pytest.mark.parametrize("seed", range(20))
def test_placing_gives_the_same_without_the_compiler(seed):
    plan = random_plant(seed, 3, 4, 5, 9, solvable=True)
    arrays, steps, found = plan.view(arrays_of), plan.routes.steps_of(0), []
    for place in (place_steps, _interpreted(place_steps)):
        placed, starts = np.zeros(steps.stop, PLACED), StartRange(0, 5, FAR, np.bool_(True))
        lines = timelines_of(arrays, placed[:0])
        assert place(arrays, lines, tries_for(arrays), placed, 0, steps.stop, starts)
        found.append(placed.tolist())
    assert found[0] == found[1]
