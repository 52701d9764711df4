"""A proof, a bound and "No schedule exists" are true, whatever the numbers."""

from dataclasses import replace
from pathlib import Path

import pytest

import core
from core.engine.bounds import lower_bound
from core.errors import InputError, NoScheduleError
from core.model.calendar import Calendar
from core.model.checker import accepted_facts
from core.report.figures import remarks
from core.shops.catalog import build_plan
from core.solve import solve
from tests.awkward import awkward_plan, false_claims, quick_settings
from tests.drafts import MONDAY, draft_of
from tests.floors import floor_line, random_floor
from tests.judge import brute_force, rank, value_below

INPUTS = Path(__file__).parents[1] / "inputs"
PATIENT = core.Settings(time_limit=600, threads=2)


@pytest.mark.parametrize(
    ("file", "method", "value"),
    [
        ("false_proof_speeds", "exact", 185.56),
        ("false_proof_auto", "auto", 328.26),
        ("false_proof_orders", "exact", 48.37),
        ("abort", "auto", 371.25),
        ("released_on_copies", "auto", 2),
        ("released_without_changeover", "auto", 21),
        ("quantity_over_rate", "auto", 2692.42),
    ],
)
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_proven_value_is_the_true_one(file, method, value):
    plan = core.read_plan(INPUTS / f"{file}.xlsx")
    result = core.solve(plan, method, PATIENT)
    assert result.optimal
    assert round(float(plan.value_in_units(result.value)), 2) == value
    assert bool(remarks(plan, result.schedule)) == file.startswith(("released", "quantity"))


@pytest.mark.parametrize("seed", range(63))
def test_no_claim_is_refuted_by_brute_force(seed):
    assert false_claims(awkward_plan(seed), quick_settings(seed)) == ([], True)


@pytest.mark.parametrize("seed", range(80))
def test_released_jobs_never_leave_a_plan_without_a_schedule(seed):
    plan = random_floor(seed, 4, 2, 3)
    pins = (seed % 3, seed // 3 % 4, seed // 12 % 4, None)
    always_open = tuple(replace(each, week=0, breaks=()) for each in plan.calendars)
    plan = replace(plan, pins=pins, now=4, calendars=always_open)
    result = core.solve(plan, "exact", PATIENT)
    assert result.optimal
    assert rank(plan, result.schedule) == brute_force(plan)
    assert result.schedule.releases().tolist()[:3] == list(pins[:3])


def test_a_released_job_is_on_the_twin_that_works():
    calendars = (Calendar.of(downtime=[(1, 3)]), Calendar())
    plan = floor_line([[2], [2]], [2], pins=(0, None), now=1, calendars=calendars)
    result = core.solve(plan, settings=PATIENT)
    assert (0, 1, 0, 2) in result.schedule
    assert accepted_facts(plan, result.schedule) == []


def test_a_pin_that_is_not_yet_released_must_still_fit():
    plan = floor_line([[5], [2]], pins=(0, 3), now=1)
    with pytest.raises(NoScheduleError, match="J2 and J1 overlap on M1 for 2 min, from 3"):
        core.solve(plan)


def test_a_job_of_decades_is_solved_and_one_of_centuries_refused():
    plan = core.read_plan(INPUTS / "huge_time.xlsx")
    assert core.solve(plan, settings=core.Settings(iterations=20)).value < 10**9 + 284
    endless = draft_of("Job,M1,M2 | A,1,2e6", start=MONDAY, shifts="M1,Mon-Fri,06:00,22:00")
    with pytest.raises(InputError, match="A would take over a century"):
        build_plan(endless)


def test_the_bound_looks_only_at_downtime_that_is_near(monkeypatch):
    calendar = Calendar.of(downtime=[(100 * row, 100 * row + 10) for row in range(100_000)])
    plan = floor_line([[20, 30]] * 50, calendars=(calendar, calendar))
    listed, closed = [], Calendar.closed

    def counted(*arguments):
        listed.extend(spans := closed(*arguments))
        return spans

    monkeypatch.setattr(Calendar, "closed", counted)
    assert lower_bound(plan) >= 10 + 20 + 50 * 30
    assert len(listed) < 1000


@pytest.mark.parametrize("seed", range(7))
def test_brute_force_refutes_a_bound_that_is_one_tick_too_high(seed):
    plan = awkward_plan(seed)
    best = solve(plan, "exact", quick_settings(seed)).value
    assert [value_below(plan, best), value_below(plan, best + 1)] == [None, best]
