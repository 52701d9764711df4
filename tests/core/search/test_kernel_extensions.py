"""Tuples by reference, plain indexing and shared kernels."""

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest

from core.search.kernel import bare_kernel, lean_kernel, shared_kernel
from core.search.kernel_references import by_reference


@by_reference
class Tank(NamedTuple):
    levels: np.ndarray
    speed: float


@by_reference
class Bay(NamedTuple):
    number: int
    tank: Tank


@shared_kernel
def top_up(tank: Tank, row: int) -> int:
    tank.levels[row, 1] += int(100 * tank.speed)
    return tank.levels[row, 1]


@shared_kernel
def mislabelled(number: int) -> int:
    return number / 2


def test_a_kernel_works_on_the_members_of_each_tuple_that_it_is_given():
    @bare_kernel
    def serve(bay):
        return top_up(bay.tank, bay.number) + top_up(bay.tank, 0)

    one, other = np.zeros((2, 3, 2), np.int64)
    assert serve(Bay(2, Tank(one, 1.18))) == 236
    assert serve(Bay(0, Tank(other, 0.5))) == 150
    assert [one[:, 1].tolist(), other[:, 1].tolist()] == [[118, 0, 118], [100, 0, 0]]
    with pytest.raises(IndexError):
        serve(Bay(3, Tank(one, 1.0)))


def test_a_call_keeps_no_hold_on_the_arrays():
    tank = Tank(np.zeros((1, 2), np.int64), 1.0)
    top_up(tank, 0)
    holders = sys.getrefcount(tank.levels)
    assert [top_up(tank, 0) for _ in range(3)] == [200, 300, 400]
    holders_after = sys.getrefcount(tank.levels)
    assert holders_after == holders


def test_only_a_bare_kernel_does_not_count_from_the_end():
    @lean_kernel
    def lean(times, place):
        return times[place]

    @bare_kernel
    def bare(times, place):
        return times[place]

    times = np.array([5, 6, 7])
    assert [lean(times, -1), bare(times, 2), bare(times[::-2], 1)] == [7, 7, 5]
    with pytest.raises(IndexError):
        bare(times, -1)


def test_a_shared_kernel_must_return_what_it_says():
    @lean_kernel
    def caller():
        return mislabelled(3)

    with pytest.raises(TypeError, match="mislabelled"):
        caller()
    assert not caller.signatures


def test_a_stored_caller_brings_its_shared_kernel_along_even_if_that_was_lost(tmp_path):
    (tmp_path / "pair.py").write_text(
        "from core.search.kernel import lean_kernel, shared_kernel\n"
        "@shared_kernel\ndef double(number: int) -> int:\n    return 2 * number\n"
        "@lean_kernel\ndef caller():\n    return double(21)\n"
    )

    def run():
        script = "from pair import *; "
        script += "print(caller(), len(caller.stats.cache_hits), len(double.stats.cache_hits))"
        places = {"PYTHONPATH": str(Path(__file__).parents[3]), "NUMBA_CACHE_DIR": str(tmp_path)}
        command = [sys.executable, "-B", "-c", script]
        return subprocess.check_output(command, cwd=tmp_path, env=os.environ | places).split()

    assert [run(), run()] == [[b"42", b"0", b"0"], [b"42", b"1", b"1"]]
    (entry,) = tmp_path.rglob("double-*.kernel")
    entry.unlink()
    assert run() == [b"42", b"1", b"0"]
