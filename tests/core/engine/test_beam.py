"""The beam's quick releases against the exact ones, and its use of memory."""

import random
from dataclasses import replace

import numpy as np
import pytest

from core import Settings, check
from core.engine import beam_search
from core.engine.batch import batches_of, place_batch
from core.engine.search import first_solutions
from core.engine.segments import book_segment, earliest_release
from core.model.calendar import Calendar
from core.model.objective import TARDINESS
from core.model.routes import Option
from core.search.budget import budgets
from core.search.search import Search
from core.search.vectors import WIDTH
from tests.bench.floor_plans import mixed_plan
from tests.floors import floor_line
from tests.plants import plant

RULED = np.bool_(True)


def begun(plan):
    search = Search(Settings(iterations=10**6, threads=1))
    return first_solutions(plan, search), search


def quick_and_exact_waits(plan):
    """Of the next jobs, after each release of a random order."""
    problem, _ = begun(plan)
    batches, floor = batches_of(problem, 10**6), problem.empty_floor()
    placed, nothing = problem.anchors.copy(), np.zeros(len(plan.machines), np.int64)
    order, time, pairs = np.random.default_rng(0).permutation(len(problem.jobs)), 0, []
    for position, segment in enumerate(order[:-WIDTH]):
        batches.picks[:] = order[position : position + WIDTH]
        place_batch(floor, batches, time, nothing, nothing + 1.0, nothing)
        pairs += [
            (quick, earliest_release(floor, each, placed, time, RULED) - time)
            for each, quick in zip(batches.picks, batches.waits[0], strict=True)
            if batches.suits[each] and quick >= 0
        ]
        time = earliest_release(floor, segment, placed, time, RULED)
        book_segment(floor, segment, placed, time)
    assert len(pairs) > 3 * len(order)
    return np.array(pairs).T


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("rules", ["", "twins ready", "shifts", "shifts twins downtime pins"])
def test_a_batch_finds_the_exact_releases(rules, seed):
    quick, exact = quick_and_exact_waits(mixed_plan(50, 6, TARDINESS, rules, seed))
    assert quick.tolist() == exact.tolist()


@pytest.mark.parametrize("seed", range(3))
def test_with_changeovers_it_finds_nearly_all(seed):
    plan = mixed_plan(50, 6, TARDINESS, "changeovers twins", seed)
    assert np.equal(*quick_and_exact_waits(plan)).mean() > 0.95


def test_times_of_many_digits_are_rounded_and_no_worse():
    draw = random.Random(0)
    rows = [[draw.randint(10**7, 10**9) for _ in range(4)] for _ in range(40)]
    problem, search = begun(plan := floor_line(rows, [1, 2, 1, 1]))
    first = search.best
    beam_search.BeamSearch(problem).improve(first, budgets(search)[0].slices(8))
    assert search.best.value < first.value
    assert check(plan, search.best.schedule) == []


def test_a_job_that_may_wait_or_returns_to_a_machine_is_placed_alone():
    rigid, other = Option(0, 5, max_wait=0), Option(1, 3, max_wait=0)
    jobs = [[rigid], [other]], [[rigid], [Option(1, 3, max_wait=4)]], [[rigid], [other], [rigid]]
    assert batches_of(begun(plant(jobs, 2))[0], 100).suits.tolist() == [True, False, False]


def test_alone_a_job_waits_only_for_its_shift():
    shifts = Calendar.of(week=100, shifts=[(10, 40)])
    problem, _ = begun(replace(floor_line([[5, 5], [20, 8]]), calendars=(shifts,) * 2))
    releases = problem.releases_alone(np.array([0, 12, 30, 31]))
    assert releases.T.tolist() == [[10, 12, 30, 110], [10, 12, 110, 110]]


def test_forgetting_dead_ends_changes_no_result(monkeypatch):
    plan, forgotten = mixed_plan(60, 5, TARDINESS, "shifts twins", 1), []
    problem, search = begun(plan)
    guide = (pilot := beam_search.Pilot(problem, search.best, np.random.default_rng(0))).guide(
        beam_search.Taste(), np.zeros(60)
    )

    def starts(most_bytes):
        monkeypatch.setattr(beam_search, "TUNING", beam_search.Tuning(most_bytes=most_bytes))
        own = beam_search.BeamSearch(problem)
        beam = own._empty_beam(guide, pilot.batches, 12)
        while not beam_search.advance(problem.empty_floor(), guide, beam, 12, 10**9):
            beam_search.forget_dead_ends(beam, 60)
            forgotten.append(most_bytes)
        return own._candidate(beam).schedule.start.tolist()

    assert starts(100_000) == starts(10**8)
    assert set(forgotten) == {100_000}
