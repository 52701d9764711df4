"""The search that fills the wait for the compiler."""

import os
import subprocess
import sys

import pytest

from core import check
from core.solve import solve_meanwhile
from tests.bench.plants import mixed_plant
from tests.plants import random_plant


def search(plan, iterations):
    seen = []
    return solve_meanwhile(plan, None, lambda: len(seen) >= iterations, seen.append), seen


@pytest.mark.parametrize("seed", range(10))
def test_what_it_shows_keeps_every_rule(seed):
    plan = random_plant(seed, 6, 4, 3, 9, solvable=True)
    result, seen = search(plan, 8)
    assert result.value == min(progress.current.value for progress in seen)
    assert [check(plan, progress.current.schedule) for progress in seen] == [[]] * len(seen)


def test_it_improves_on_its_first_schedules():
    result, seen = search(mixed_plant(60, 1), 40)
    assert result.value < seen[4].best.value


def test_with_nothing_compiled_it_compiles_nothing(tmp_path):
    script = """
from numba.core import event
from tests.core.engine.test_meanwhile import search
from tests.floors import floor_line
with event.install_recorder("numba:compile") as recorder:
    result, _ = search(floor_line([[3, 5], [4, 1], [2, 2]], pins=(None, 7, None)), 6)
print(result.schedule.releases()[1], len(recorder.buffer))
"""
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    output = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert output.split() == ["7", "0"]
