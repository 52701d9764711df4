import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given

from core import Settings, check, solve
from core.shops.line.generate import random_line
from core.shops.line.makespan.tuning import BLOCKS
from tests import lines
from tests.lines import line, matrix, shortest_makespan, time_tables


def auto(plan, iterations=40, threads=1, seed=0, **options):
    settings = Settings(iterations=iterations, threads=threads, seed=seed)
    return solve(plan, "auto", settings, **options)


@pytest.mark.parametrize("method", ["auto", "exact"])
@pytest.mark.parametrize(
    ("rows", "optimum"),
    [
        (lines.TABLE_1_1, 25),
        (lines.TABLE_1_2, 17),
        (lines.TABLE_3_1, 13),
        (lines.TABLE_4_1, 21),
        (lines.TABLE_5_1, 85),
        (lines.TRAP, 30),
    ],
)
def test_the_known_optima_are_proven(method, rows, optimum):
    result = solve(line(rows), method, Settings(iterations=10**6))
    assert (result.value, result.optimal) == (optimum, True)


@given(time_tables())
def test_auto_equals_brute_force(rows):
    result = auto(line(rows), iterations=10**6, threads=2)
    assert result.value == result.lower_bound == shortest_makespan(rows)


@given(time_tables())
def test_the_bound_is_valid_when_the_search_is_cut_short(rows):
    result = auto(line(rows), iterations=1)
    assert result.lower_bound <= shortest_makespan(rows) <= result.value


@pytest.mark.parametrize("scale", [1000, 10**10])
def test_a_proof_does_not_depend_on_the_scale(scale):
    result = auto(line(np.array(lines.TABLE_5_1) * scale), iterations=10**6)
    assert (result.value, result.optimal) == (85 * scale, True)


def awkward_lines():
    random = np.random.default_rng(7)
    usual = matrix(random_line(45, 6, 100, 7))
    return {
        "usual": usual,
        "first machine skipped": usual[:, ::-1],
        "three kinds of job": usual[random.integers(3, size=45)],
        "identical": usual[[0] * 45],
        "one machine": usual[:, :1],
        "one operation each": np.eye(6, dtype=np.int64)[random.integers(6, size=45)] * usual[:, :1],
        "unused machine": np.insert(usual, 2, 0, axis=1),
        "one giant": np.vstack((usual, [0, 0, 10**7, 1, 0, 0])),
        "fine ticks": usual * 10**9 + (usual > 0) * random.integers(10**9, size=usual.shape),
        "unit times": (usual > 0).astype(np.int64),
        "many machines": matrix(random_line(30, 200, 9, 7)),
        "no skips": usual + 1,
        "no skips, fine ticks": (usual + 1) * 10**9 + random.integers(10**9, size=usual.shape),
        "no skips, three kinds": (usual + 1)[random.integers(3, size=45)],
    }


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", awkward_lines())
def test_any_line_gets_valid_frames_and_is_no_worse_than_its(name):
    plan, seen = line(awkward_lines()[name]), []
    result = auto(plan, iterations=60, threads=2, on_progress=seen.append)
    assert result.value <= solve(plan, "its").value
    for progress in seen[:: len(seen) // 20 + 1]:
        assert not check(plan, progress.current.schedule)
        assert progress.current.schedule.makespan == progress.current.value


@pytest.mark.parametrize("name", ["usual", "no skips"])
def test_a_seed_repeats_the_whole_run(name):
    def history(seed):
        seen = []
        result = auto(line(awkward_lines()[name]), seed=seed, on_progress=seen.append)
        return [(each.iteration, each.current.value) for each in seen], result.schedule

    assert history(1) == history(1)


def test_the_beam_search_beats_its_by_far_on_a_large_line():
    plan = random_line(120, 15, 100, 3)
    assert auto(plan).value < 0.85 * solve(plan, "its").value


def test_a_line_without_skips_is_proven():
    result = auto(line(np.random.default_rng(0).integers(1, 100, (40, 10))), iterations=10**5)
    assert result.optimal


def test_it_stops_at_the_bound():
    result = auto(line([(5, 0, 1), (5, 1, 0)] * 20), iterations=10**9)
    assert (result.value, result.optimal) == (201, True)


@pytest.mark.parametrize("jobs", [12, 60, BLOCKS.most_jobs + 1])
def test_stop_keeps_a_schedule_and_going_on_never_loses_it(jobs):
    plan, seen = random_line(jobs, 10, 100, 2), []
    stopped = auto(plan, 10**9, 2, on_progress=seen.append, stop=lambda: len(seen) > 30)
    assert stopped.value == seen[-1].best.value < stopped.baseline
    assert auto(plan, iterations=3, start=stopped.schedule).value <= stopped.value


@pytest.mark.parametrize(("skips", "threads"), [(True, 2), (False, 2), (True, 7)])
def test_a_large_line_is_solved_in_blocks(skips, threads):
    times = matrix(random_line(BLOCKS.most_jobs + 200, 8, 100, 5)) + (not skips)
    result = auto(line(times), iterations=150, threads=threads)
    assert result.value < 0.85 * result.baseline


@pytest.mark.filterwarnings("error")
def test_a_block_may_leave_a_machine_unused():
    times = np.insert(matrix(random_line(BLOCKS.most_jobs + 1, 8, 100, 5)), 3, 0, axis=1)
    times[0, 3] = 50
    result = auto(line(times), iterations=60, threads=2)
    assert result.value < result.baseline


def test_warming_up_reaches_every_kernel_that_python_calls():
    script = """
from core.shops.line.makespan import assignment
from core.shops.line.makespan import branching
from core.shops.line.makespan import crossover
from core.shops.line.makespan import enumeration
from core.shops.line.makespan import layers
from core.shops.line.makespan import moves
from core.shops.line.makespan import pairs
from core.shops.line.makespan import evolution, portfolio, search
for module in (portfolio, enumeration, evolution, search):
    module.warm_up()
for kernel in (
    assignment._assign_rows, branching.descend, crossover.breed, crossover.join_loops,
    crossover.random_tour, enumeration._first_answers, layers.grow, layers.trace_shortest,
    moves.anneal_slice, pairs._tabulate, pairs.time_tour,
):
    assert len(kernel.signatures) == 1, kernel
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
