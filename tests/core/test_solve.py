import subprocess
import sys
from dataclasses import replace

import pytest

import core
import resources
from core import InputError, Settings, solve
from core.errors import SolverError
from core.search.lazy import Lazy
from core.search.search import Candidate, Search
from core.shops.catalog import SHOPS
from core.shops.declaration import Method
from core.solve import time_sequence
from tests.lines import TABLE_5_1, line, released_at

PLAN = line(TABLE_5_1)
BEST = [54, 0, 15, 70, 2, 34, 41]


def overlapping(plan, search):
    search.offer(Candidate(43, lambda: released_at(plan, [0] * 7)))


def boasting(plan, search):
    search.offer(Candidate(84, lambda: released_at(plan, BEST)))


def overproving(plan, search):
    search.offer(Candidate(85, lambda: released_at(plan, BEST)))
    search.raise_bound(86)


@pytest.mark.parametrize(
    ("method", "cause"),
    [("overlapping", "waits|overlap"), ("boasting", "reported"), ("overproving", "lower bound")],
)
def test_a_wrong_answer_never_becomes_a_result(monkeypatch, method, cause):
    wrong = Method(method, method, Lazy(f"{__name__}:{method}"))
    monkeypatch.setitem(SHOPS, PLAN.shop, replace(SHOPS[PLAN.shop], methods=(wrong,)))
    with pytest.raises(SolverError, match=cause):
        solve(PLAN, method)


def test_the_best_schedule_is_not_called_optimal_without_a_proof():
    result = time_sequence(PLAN, ["J2", "J5", "J3", "J6", "J7", "J1", "J4"])
    assert (result.value, result.optimal) == (85, False)


def test_every_fault_of_a_sequence_is_named():
    with pytest.raises(InputError) as caught:
        time_sequence(PLAN, ["J1", "J1", "J9", "J2", "J3", "J4", "J5"])
    assert str(caught.value).splitlines() == [
        "The sequence names “J1” twice.",
        "The sequence names “J9”, which is not a job.",
        "The sequence leaves out J6, J7.",
    ]


def test_a_method_that_does_not_fit_says_why():
    with pytest.raises(InputError, match="only the makespan"):
        solve(replace(PLAN, objective="total-completion"), "its")
    with pytest.raises(InputError, match="Choose from auto, exact, its"):
        solve(PLAN, "magic")


def test_a_start_that_breaks_rules_only_guides_the_search():
    crowded = released_at(PLAN, [release // 2 for release in BEST])
    assert solve(PLAN, "its", Settings(iterations=0), start=crowded).value == 85


@pytest.mark.parametrize("setting", [{"threads": 0}, {"seed": -1}, {"time_limit": float("nan")}])
def test_bad_settings_are_refused(setting):
    with pytest.raises(InputError, match="must be a number from"):
        Settings(**setting)


def test_the_clock_stands_still_while_a_watcher_blocks(monkeypatch):
    now = [0.0]
    monkeypatch.setattr("core.search.search.perf_counter", lambda: now[0])
    search = Search(Settings(time_limit=5), on_progress=lambda _: now.insert(0, now[0] + 100))
    now[0] = 4.0
    search.step(Candidate(1, lambda: None))
    assert (search.seconds, search.stopped) == (4, False)
    now[0] += 1
    assert search.stopped


def test_a_failing_thread_stops_the_others():
    search = Search(Settings(threads=2))

    def work(thread):
        while not search.stopped:
            1 / (1 - thread)

    with pytest.raises(ZeroDivisionError):
        search.in_threads(work)


def test_the_public_functions_go_from_file_to_file(tmp_path):
    plan = core.read_plan(resources.EXAMPLES / "thesis_table_5_1.csv")
    result = core.solve(plan, settings=core.Settings(iterations=10**6))
    assert (result.value, result.optimal, core.check(plan, result.schedule)) == (85, True, [])
    core.export(result, tmp_path / "out.csv")
    assert ",85" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_core_never_imports_qt_or_the_window():
    script = """
import importlib, pkgutil, sys
import core
assert not {"numba", "ortools", "openpyxl"} & set(sys.modules)
for module in pkgutil.walk_packages(core.__path__, "core."):
    importlib.import_module(module.name)
assert not {"PySide6", "pyqtgraph", "schedgui"} & set(sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
