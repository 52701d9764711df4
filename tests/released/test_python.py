"""The Python API of the first release. Programs rely on it: add to these lists, never cut them."""

import inspect
import os
import pickle
import subprocess
import sys
from collections.abc import Mapping
from fractions import Fraction
from operator import attrgetter

import pytest

import core
from core import errors
from core.sheets import reading
from resources import EXAMPLES

NAMES = """InputError NoScheduleError Plan Progress Result SchedguiError Schedule Settings Violation
    check export read_plan solve"""
# Plan was abstract, so no program could call it.
SIGNATURES = {
    "InputError": "faults",
    "Progress": "iteration, seconds, fraction, current, best, lower_bound",
    "Result": "plan, schedule, method, value, lower_bound, baseline=None, seconds=0.0, "
    "iterations=0, history=()",
    "Schedule": "job, machine, start, end",
    "Settings": "*, time_limit=None, iterations=None, epoch=None, tabu_size=None, seed=0, "
    "threads=None",
    "Violation": "rule, message, jobs=(), machine=None",
    "check": "plan, schedule",
    "export": "result, path",
    "read_plan": "path, *, sheet=None, objective=None",
    "solve": "plan, method='auto', settings=None, *, start=None, stop=None, on_progress=None",
    "Plan.changeover": "self, machine, before, after",
    "Plan.closed_periods": "self, machine, until",
    "Plan.pinned_start": "self, job",
    "Plan.ready_time": "self, job",
    "Plan.steps": "self, job",
    "Plan.transport": "self, machine",
    "Plan.value_in_units": "self, value",
    "Schedule.of": "operations",
    "Schedule.releases": "self",
}
MEMBERS = {
    "plan": "clock deliveries delivery_noun flow horizon jobs machines notes now objective "
    "shop weight_scale",
    "clock": "unit ticks_per_unit start symbol ticks units number moment duration_text moment_text",
    "delivery": "name jobs due weight",
    "note": "heading texts",
    "result": "plan schedule method value lower_bound baseline seconds iterations history optimal",
    "improvement": "seconds iteration value",
    "schedule": "job machine start end makespan",
    "operation": "job machine start end",
    "settings": "time_limit iterations epoch tabu_size seed threads",
    "progress": "iteration seconds fraction current best lower_bound",
    "candidate": "value tiebreak schedule",
    "violation": "rule message jobs machine",
    "fault": "cause place table row column",
}
# Each shop's flow, and what a delivery is called.
SHOPS = {
    "no-wait line": ("NO_WAIT", "Job"),
    "two-stage line": ("MAY_WAIT", "Job"),
    "graded machines": ("MAY_WAIT", "Job"),
    "customer orders": ("ANY_ORDER", "Order"),
}
JOBS = "Job,M1,M2,Colour\nA,2,1.5,red\nB,,3,blue\n"
FLOOR = [(0, 0, 0, 4), (0, 1, 4, 7), (1, 1, 7, 13)]


@pytest.fixture
def plan(tmp_path):
    (tmp_path / "jobs.csv").write_text(JOBS)
    return core.read_plan(tmp_path / "jobs.csv")


def test_every_name_is_still_offered():
    assert set(NAMES.split()) <= {name for name in core.__all__ if hasattr(core, name)}


def require_same_calls(now, released):
    """Every call that the `released` arguments took means the same to `now`."""
    old, new = (inspect.signature(each).parameters for each in (eval(f"lambda {released}: 0"), now))
    for place, (name, was) in enumerate(old.items()):
        assert new[name].default == was.default or was.default is was.empty
        assert new[name].kind in (was.kind, was.POSITIONAL_OR_KEYWORD)
        assert was.kind is was.KEYWORD_ONLY or list(new)[place] == name
    assert [name for name, at in new.items() if name not in old and at.default is at.empty] == []


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_names_places_and_defaults(name):
    require_same_calls(attrgetter(name)(core), SIGNATURES[name])


def test_what_a_program_is_handed_keeps_its_members(plan):
    shown, settings = [], core.Settings(iterations=3, threads=1)
    result = core.solve(plan, "its", settings, on_progress=shown.append)
    handed = {
        "plan": plan,
        "clock": plan.clock,
        "delivery": plan.deliveries[0],
        "note": plan.notes[0],
        "result": result,
        "improvement": result.history[0],
        "schedule": result.schedule,
        "operation": next(iter(result.schedule)),
        "settings": settings,
        "progress": shown[0],
        "candidate": shown[0].best,
        "violation": core.check(plan, core.Schedule.of(FLOOR[:2]))[0],
        "fault": core.InputError("wrong").faults[0],
    }
    wanted = [(kind, name) for kind, names in MEMBERS.items() for name in names.split()]
    assert [(kind, name) for kind, name in wanted if not hasattr(handed[kind], name)] == []


def test_steps_map_machines_to_ticks(plan):
    assert all(isinstance(step, Mapping) for step in plan.steps(0))
    assert [list(map(dict, plan.steps(job))) for job in (0, 1)] == [[{0: 4}, {1: 3}], [{1: 6}]]
    assert plan.value_in_units(7) == Fraction("3.5")


def test_a_plan_without_rules_says_so(plan):
    rules = plan.ready_time(1), plan.pinned_start(1), plan.changeover(1, 0, 1), plan.transport(1)
    assert rules == (0, None, 0, 0)
    assert list(plan.closed_periods(0, 99)) == []


def test_an_operation_is_a_tuple_of_four():
    schedule = core.Schedule.of(reversed(FLOOR))
    assert [(job, machine, start, end) for job, machine, start, end in schedule] == FLOOR
    assert schedule == core.Schedule(*zip(*FLOOR, strict=True)) == core.Schedule.of(schedule)
    assert (len(schedule), schedule.makespan, schedule.releases().tolist()) == (3, 13, [0, 7])


def test_a_program_that_moves_operations_can_check_them(plan):
    schedule = core.Schedule.of(FLOOR)
    later = [each._replace(start=each.start + 5, end=each.end + 5) for each in schedule]
    assert core.check(plan, core.Schedule.of(later)) == []
    assert pickle.loads(pickle.dumps(later)) == later


@pytest.mark.parametrize(
    ("last", "found"),
    [
        ([(1, 1, 5, 11)], ("overlap", {0, 1}, 1)),
        ([(1, 1, 7, 12)], ("duration", {1}, 1)),
        ([], ("missing", {1}, 1)),
    ],
)
def test_a_violation_names_its_rule_jobs_and_machine(plan, last, found):
    violations = core.check(plan, core.Schedule.of(FLOOR[:2] + last))
    assert [(each.rule, set(each.jobs), each.machine) for each in violations] == [found]


def test_every_shop_keeps_its_name_and_flow():
    plans = [core.read_plan(path) for path in sorted(EXAMPLES.glob("*.xlsx"))]
    found = {(plan.shop, (plan.flow.name, plan.delivery_noun)) for plan in plans}
    assert set(SHOPS.items()) <= found


def test_reading_solving_and_exporting(plan, tmp_path):
    result = core.solve(plan, "auto", core.Settings(time_limit=5))
    assert (plan.value_in_units(result.value), result.optimal) == (Fraction("4.5"), True)
    for name in ("out.xlsx", "out.csv"):
        core.export(result, str(tmp_path / name))
        assert (tmp_path / name).stat().st_size


def test_the_errors_keep_their_kinship():
    assert errors.InputError is core.InputError
    assert {core.SchedguiError, ValueError} <= set(core.InputError.__mro__)
    assert issubclass(core.NoScheduleError, core.SchedguiError)


@pytest.mark.parametrize("read_plan", [core.read_plan, reading.read_plan])
def test_reading_raises_faults_and_warns_of_assumptions(read_plan, tmp_path):
    require_same_calls(read_plan, SIGNATURES["read_plan"])
    path = tmp_path / "jobs.csv"
    path.write_text("Job,M1,M2\nA,1,-2\nB,3,4\nC,-5,6\n")
    with pytest.raises(errors.InputError) as caught:
        read_plan(str(path))
    assert [fault.place[-2:] for fault in caught.value.faults] == ["C2", "B4"]
    path.write_text("Job,M1,M2,Qty\nA,1,2,500\nB,3,4,600\n")
    with pytest.warns(UserWarning, match="Qty"):
        assert read_plan(path, objective="total-completion").objective == "total-completion"


def test_the_warmup_module_compiles_what_the_shops_need(tmp_path):
    """One quick method stands for all, which would take minutes."""
    script = """
import dataclasses, runpy
from core import warmup
shop = warmup.SHOPS["graded machines"]
levels = next(each for each in shop.methods if each.name == "levels")
warmup.SHOPS.clear()
warmup.SHOPS[shop.name] = dataclasses.replace(shop, methods=(levels,))
assert warmup.pending([levels.run])
runpy.run_module("core.warmup", run_name="__main__")
assert not warmup.pending([levels.run])
"""
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    run = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True)
    assert run.returncode == 0, run.stderr
