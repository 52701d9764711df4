"""The moves that go beyond an order of single jobs: paces, and whole batches."""

import random
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from core import Settings, solve
from core.engine import release_order
from core.engine.search import first_solutions, rounds_for
from core.engine.timetable import timetable
from core.model.changeovers import Changeover
from core.model.objective import TARDINESS
from core.model.routes import Option
from core.search.annealing import improve
from core.search.budget import budgets
from core.search.search import Search
from tests.core.engine.test_improvers import improved
from tests.judge import brute_force
from tests.lines import changed
from tests.plants import plant


def unlike_line(seed, jobs, times):
    """Two stages of two machines each, between which no job waits."""
    draw = random.Random(seed)

    def step(stage):
        return [Option(2 * stage + copy, draw.choice(times), 0, 0, 0) for copy in range(2)]

    return plant([[step(0), step(1)] for _ in range(jobs)], 4)


def test_it_finds_the_optimum_where_the_quickest_machines_miss_it_in_every_order():
    misses = []
    for seed in range(40):
        plan = unlike_line(seed, 3, range(1, 7))
        optimum = brute_force(plan)[0]
        if min(timetable(plan, order).makespan for order in permutations(range(3))) > optimum:
            search = Search(Settings(iterations=150, threads=1))
            improve(search, rounds_for(first_solutions(plan, search), [release_order.ReleaseOrder]))
            misses.append(search.best.value - optimum)
    assert len(misses) >= 5
    assert set(misses) == {0}


@pytest.mark.parametrize("seed", range(4))
def test_a_new_round_takes_up_the_paces_of_its_start(seed):
    search = Search(Settings(iterations=10**6, threads=1, seed=seed))
    problem = first_solutions(unlike_line(seed, 12, range(590, 1180)), search)
    budget = budgets(search)[0]
    release_order.ReleaseOrder(problem).improve(search.best, budget.slices(8))
    best, again = search.best, release_order.ReleaseOrder(problem)
    assert again._load(best, budget)
    lengths = [
        np.sort(each.end - each.start) for each in (best.schedule, budget.meter.current.schedule)
    ]
    assert lengths[0].tolist() == lengths[1].tolist()
    assert not problem.arrays.steps["pace"].any()


def furnace(seed):
    """Seventy jobs in ten families, with changeovers that are long against the jobs."""
    draw, families = random.Random(seed), "abcdefghij"
    heat = {family: draw.randint(0, 2400) for family in families}
    jobs = [[[Option(0, draw.randint(60, 1180), family=draw.choice(families))]] for _ in range(70)]
    changeovers = tuple(
        Changeover(0, one, other, 100 + abs(heat[one] - heat[other]))
        for one, other in permutations(families, 2)
    )
    due = [draw.choice([9000, 12000, 26000, 39000]) for _ in jobs]
    return changed(plant(jobs, 1, changeovers=changeovers), due, objective=TARDINESS)


def test_moving_whole_batches_leaves_less_lateness(monkeypatch):
    def total():
        return sum(improved("ReleaseOrder", furnace(seed), 8)[1] for seed in range(10))

    with_batches = total()
    monkeypatch.setattr(release_order, "TUNING", replace(release_order.TUNING, batching=0))
    assert with_batches < total()


@pytest.mark.parametrize("method", ["auto", "exact"])
@pytest.mark.parametrize("jobs", [4, 1600])
def test_with_every_job_pinned_there_is_no_order_to_improve(jobs, method):
    pins = tuple(200 * (job // 2) for job in range(jobs))
    plan = changed(unlike_line(1, jobs, range(5, 60)), [10] * jobs, pins=pins, objective=TARDINESS)
    result = solve(plan, method, Settings(iterations=50, threads=1))
    assert tuple(result.schedule.releases()) == pins
    assert (result.value == result.lower_bound) == (jobs == 4)
