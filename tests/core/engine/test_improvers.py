"""Each way of improving a schedule, alone, against the checker and brute force."""

import random
from dataclasses import replace

import pytest

from core import Settings, check, solve
from core.engine import search as engine
from core.engine.bounds import lower_bound
from core.engine.improvers import IMPROVERS, improvers_for, is_reversible
from core.engine.mirror import Mirror
from core.model.objective import MAKESPAN, MAX_LATENESS
from core.model.routes import UNLIMITED, Option
from core.search.budget import budgets
from core.search.search import Search
from tests.bench.plants import sparse_line
from tests.judge import brute_force, rank
from tests.lines import changed
from tests.plants import plant, random_plant

WAITS = {"never": (0, 0), "on_machine": (0, UNLIMITED), "any": (UNLIMITED, 0)}
BY_NAME = {each.target.partition(":")[2]: each for each in IMPROVERS}


def classic(seed, jobs, machines, waiting, line=False, choices=1, longest=3 * 1180):
    """`waiting` is a kind, or else each step has limits of its own and jobs are due and ready."""
    draw = random.Random(seed)

    def step(machine):
        least = draw.choice([0, 2]) * (waiting == "mixed")
        most, stay = WAITS.get(waiting) or (
            draw.choice([least, least + longest // 2, UNLIMITED]),
            draw.choice([0, 0, longest + 3, UNLIMITED]),
        )
        own = [(machine + more) % machines for more in range(draw.randint(1, choices))]
        return [Option(each, draw.randint(1, longest), least, most, stay) for each in own]

    def route():
        some = draw.sample(range(machines), draw.randint(machines - 1, machines))
        return range(machines) if line else some

    plan = plant([[*map(step, route())] for _ in range(jobs)], machines)
    if waiting != "mixed":
        return plan
    due, ready = ([draw.randint(0, jobs * longest // 4) for _ in plan.jobs] for _ in range(2))
    return changed(plan, due, ready=tuple(ready), objective=draw.choice([MAKESPAN, MAX_LATENESS]))


def improved(name, plan, slices, backwards=False):
    """The first value, and all that the improver shows."""
    search = Search(Settings(iterations=10**6, threads=1))
    problem = engine.first_solutions(plan, search)
    first, shown, budget = search.best, [], budgets(search)[0]
    search.offer = shown.append
    improver = BY_NAME[name].load()(Mirror(plan) if backwards else problem)
    improver.improve(first, budget.slices(slices))
    for candidate in shown:
        assert check(plan, candidate.schedule) == []
        assert (candidate.value, candidate.tiebreak) == rank(plan, candidate.schedule)
    return first.value, min(each.value for each in shown)


SUITED = [
    ("TabuSearch", {"waiting": "any"}),
    ("TabuSearch", {"waiting": "any", "choices": 2}),
    ("IteratedGreedy", {"waiting": "any", "line": True}),
    ("IteratedGreedy", {"waiting": "on_machine", "line": True}),
    ("JobInsertion", {"waiting": "never"}),
    ("JobInsertion", {"waiting": "on_machine"}),
    ("JobInsertion", {"waiting": "mixed"}),
    ("Squeezing", {"waiting": "never"}),
    ("BeamSearch", {"waiting": "never", "choices": 2}),
    ("ReleaseOrder", {"waiting": "never", "choices": 2}),
    ("RunOrder", {"waiting": "mixed", "choices": 2}),
]


@pytest.mark.parametrize(("name", "kind"), SUITED, ids=str)
def test_it_is_chosen_for_its_plans_and_improves_them(name, kind):
    plans = [classic(seed, 14, 5, **kind) for seed in range(4)]
    assert all(BY_NAME[name] in improvers_for(plan) for plan in plans)
    firsts, bests = zip(*(improved(name, plan, 6) for plan in plans), strict=True)
    assert sum(bests) < sum(firsts)


@pytest.mark.parametrize(("name", "kind"), SUITED, ids=str)
def test_it_finds_the_best_schedule_of_most_tiny_plans_and_never_a_better_one(name, kind):
    plans = [classic(seed, 3, 3, **kind, longest=4) for seed in range(8)]
    misses = [improved(name, plan, 4)[1] - brute_force(plan)[0] for plan in plans]
    assert min(misses) == 0
    assert misses.count(0) >= 6


@pytest.mark.parametrize(("name", "kind"), SUITED, ids=str)
def test_it_leaves_a_single_job_as_it_is(name, kind):
    first, best = improved(name, classic(0, 1, 3, **kind), 3)
    assert best == first


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("name", ["ReleaseOrder", "BeamSearch", "RunOrder"])
def test_a_general_one_keeps_every_rule(name, seed):
    plan = random_plant(100 + seed, 14, 5, 4, 9, solvable=True)
    assert improved(name, plan, 4)[1] >= lower_bound(plan)


@pytest.mark.parametrize("name", ["BeamSearch", "JobInsertion", "Squeezing"])
def test_backwards_in_time_it_improves_the_plan_itself(name):
    plan = classic(1, 14, 5, "never", choices=1 + (name == "BeamSearch"))
    first, best = improved(name, plan, 6, backwards=True)
    assert best < first


def test_only_a_plan_without_waits_or_dates_is_reversible():
    plan = classic(0, 4, 3, "never")
    others = (
        classic(0, 4, 3, "on_machine"),
        replace(plan, ready=(0, 0, 0, 5)),
        replace(plan, objective="total-completion"),
    )
    assert [is_reversible(each) for each in (plan, *others)] == [True, False, False, False]


def test_on_a_line_of_many_skips_auto_beats_the_thesis():
    plan = sparse_line(40, 20, 0.85, 0)
    result = solve(plan, settings=Settings(iterations=60, threads=1))
    assert result.value < solve(plan, "its").value
