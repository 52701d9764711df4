import random
from dataclasses import replace
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.model.checker import check
from core.model.clock import Clock
from core.model.routes import Option
from core.model.schedule import Schedule
from core.replan.placer import Placer
from core.report.round_times import grain
from core.shops.catalog import build_plan
from core.shops.line.generate import random_draft
from core.solve import time_sequence
from tests.plants import plant, random_plant
from tests.schedgui.plans import with_column, with_rows
from tests.shops import searched


@given(st.integers(0, 999), st.integers(1, 5), st.integers(-5, 90))
def test_every_drop_keeps_the_rules_and_the_pins(seed, job, wanted):
    draft = with_column(random_draft(6, 3, 9, seed), "Pinned start", [3, "", "", "", "", ""])
    draft = with_rows(with_column(draft, "Family", "ABCABC"), "Machines", ("M2", 2))
    draft = with_rows(draft, "Changeovers", ("M1", "A", "B", 12), ("M3", "C", "A", 4))
    plan = build_plan(with_rows(draft, "Downtime", ("M1", 40, 47)))
    placer = Placer(plan, time_sequence(plan, plan.jobs).schedule, job)
    placement = placer.place(wanted, pull=2)
    schedule = placer.dropped(placement)
    assert check(plan, schedule) == []
    assert schedule.releases()[job] == placement.release


@pytest.mark.parametrize(
    ("clock", "ticks_per_pixel", "expected"),
    [
        (Clock(), 0.1, 1),
        (Clock(), 3, 5),
        (Clock("hours", 1000), 7, 10),
        (Clock("minutes", 3), 0.9, 3),
        (Clock("minutes", 1, datetime(2027, 1, 1)), 6, 10),
    ],
)
def test_dragged_times_are_round(clock, ticks_per_pixel, expected):
    assert grain(clock, ticks_per_pixel) == expected


@pytest.mark.parametrize("seed", range(40))
def test_a_job_can_be_dropped_anywhere_under_all_rules(seed):
    plan, draw = random_plant(seed, jobs=5, solvable=True), random.Random(seed)
    plan = (
        replace(plan, routes=replace(plan.routes, in_order=True), transports=())
        if plan.crews
        else plan
    )
    before = searched(plan, 1).schedule
    for job in range(len(plan.jobs)):
        placer = Placer(plan, before, job)
        placement = placer.place(draw.randrange(before.makespan), pull=1)
        schedule = placer.dropped(placement)
        if schedule is None:
            assert any(plan.after)  # A job that must end before this one cannot always give way.
            continue
        assert check(plan, schedule) == []
        assert schedule.releases()[job] == placement.release


def test_a_pinned_job_can_be_moved_again():
    plan = plant([[[Option(0, 2)]], [[Option(0, 2)]]], pins=(0, None))
    placer = Placer(plan, Schedule.of([(0, 0, 0, 2), (1, 0, 2, 4)]), 0)
    assert placer.dropped(placer.place(2)).releases().tolist() == [2, 0]


def test_jobs_that_come_after_a_moved_one_follow_it():
    plan = plant([[[Option(machine, 2)]] for machine in range(3)], after=((), (0,), (1,)))
    before = Schedule.of([(0, 0, 0, 2), (1, 1, 2, 4), (2, 2, 4, 6)])
    placer = Placer(plan, before, 0)
    assert placer.dropped(placer.place(10)).releases().tolist() == [10, 12, 14]
    placer = Placer(replace(plan, pins=(None, None, 4)), before, 0)
    assert placer.dropped(placer.place(10)) is None
