"""Whatever becomes of the native solver, the result is the best checked schedule so far."""

import os
import signal
import subprocess
import sys
import threading

import pytest

from core import Settings, check, solve
from core.model.checker import evaluate
from core.search import cpsat
from tests.bench.floor_plans import mixed_plan


@pytest.fixture
def plan():
    """Too hard to be proven while a test lasts."""
    return mixed_plan(13, 8, "total-completion", "changeovers twins ready", 1)


def solve_and_strike(plan, monkeypatch, strike, steps_afterwards):
    """Strikes the solver's process once it has reported a solution."""
    struck, seen, run = threading.Event(), [], cpsat._Solver.solve

    def watched(solver, request, take, until):
        def take_and_strike(solution):
            take(solution)
            if not struck.is_set():
                strike(solver.process)
                seen.clear()
                struck.set()

        return run(solver, request, take_and_strike, until)

    monkeypatch.setattr(cpsat._Solver, "solve", watched)
    values = []
    result = solve(
        plan,
        "exact",
        Settings(time_limit=600, threads=2),
        stop=lambda: struck.is_set() and len(seen) >= steps_afterwards,
        on_progress=lambda progress: (seen.append(progress), values.append(progress.best.value)),
    )
    assert struck.is_set()
    assert check(plan, result.schedule) == []
    assert result.value == evaluate(plan, result.schedule) == min(values)
    assert not result.optimal


def test_the_search_goes_on_after_the_solver_is_killed(plan, monkeypatch):
    solve_and_strike(plan, monkeypatch, subprocess.Popen.kill, 5)
    small = mixed_plan(5, 3, "total-completion", "ready", 1)
    assert solve(small, "exact", Settings(time_limit=600)).optimal


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGSTOP")
def test_stop_holds_while_the_solver_hangs(plan, monkeypatch):
    frozen = []

    def freeze(process):
        frozen.append(process)
        os.kill(process.pid, signal.SIGSTOP)

    solve_and_strike(plan, monkeypatch, freeze, 0)
    assert frozen[0].wait() == -signal.SIGKILL


def test_a_solver_that_cannot_start_costs_only_the_proof(plan, monkeypatch):
    monkeypatch.setattr(cpsat, "_idle", [])
    monkeypatch.setattr(sys, "executable", "no such program")
    result = solve(plan, "exact", Settings(iterations=10))
    assert result.value < result.baseline
    assert not result.optimal


def test_a_solver_ends_with_its_parent():
    command = [sys.executable, "-m", "core.search.cpsat_worker"]
    assert subprocess.run(command, input=b"", capture_output=True, timeout=120).returncode == 0
