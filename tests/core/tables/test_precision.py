import random
from dataclasses import replace
from datetime import datetime
from fractions import Fraction

import pytest

from core.model.checker import check
from core.replan import pins
from core.shops.catalog import build_plan
from core.solve import time_sequence
from core.tables.draft import Header, Role, Table
from tests.lines import time_rows
from tests.shops import draft, orders, two_stage

RATES = (47, 59, 83, 71, 73, 43, 61, 67, 79, 89, 97, 101)
HUNDREDTH = Fraction(1, 6000)


def line_draft(rows, **fields):
    headers = (Header("Job"), *(Header(f"M{at}", Role.MACHINE) for at in range(len(rows[0]))))
    cells = tuple((f"J{job}", *map(repr, row)) for job, row in enumerate(rows))
    return replace(draft("no-wait line"), **fields).with_table(Table("Jobs", headers, cells))


def computed(jobs, rates, seed=0):
    draw = random.Random(seed)
    return [[draw.randint(20, 500) * 60 / draw.choice(rates) for _ in "ab"] for _ in range(jobs)]


def test_a_few_rates_stay_exact_and_need_no_remark():
    plan = build_plan(line_draft([[100 * 60 / 47, 100 * 60 / 59]]))
    assert [plan.clock.units(time) for time in time_rows(plan)[0]] == [
        Fraction(6000, 47),
        Fraction(6000, 59),
    ]
    assert plan.remarks == ()


def test_many_rates_are_rounded_up_with_one_remark():
    rows = computed(20, RATES)
    plan = build_plan(line_draft(rows))
    for row, times in zip(rows, time_rows(plan), strict=True):
        for given, ticks in zip(row, times, strict=True):
            assert -1e-12 < plan.clock.units(ticks) - Fraction(given) < HUNDREDTH
    (remark,) = plan.remarks
    assert "rounded up to the next 0.01 s" in remark


def test_full_float_digits():
    rows = [[12.345678901234567, 20.98765432109876], [15.111213141516171, 40.13579246801357]]
    plan = build_plan(line_draft(rows))
    value = plan.value_in_units(time_sequence(plan, plan.jobs).value)
    assert 0 <= value - Fraction(sum(rows[0]) + rows[1][1]) < 3 * HUNDREDTH


def test_very_short_times_get_a_finer_step():
    plan = build_plan(line_draft([[0.31415926535897931, 271.82818284590452]], unit="seconds"))
    assert plan.clock.units(time_rows(plan)[0][0]) == Fraction("0.3142")
    assert "0.0001 s" in plan.remarks[0]


def test_the_tiniest_time_is_no_skip():
    assert all(time_rows(build_plan(line_draft([[1e-15, 5]])))[0])


def test_computed_work_on_odd_speeds_is_accepted():
    plan = two_stage(computed(12, RATES), first=(1.18, 1.22, 0.89))
    assert len(plan.remarks) == 1
    assert check(plan, time_sequence(plan, plan.jobs).schedule) == []


def test_computed_weights_are_rounded_and_whole_times_are_not():
    weights = [1 / 7919, 2**0.5, 3**0.5]
    plan = orders([[1000], [2000], [3000]], [1], "total-completion", weights=weights)
    assert [Fraction(each.weight, plan.weight_scale) for each in plan.deliveries] == [
        Fraction("0.0001"),
        Fraction("1.4142"),
        Fraction("1.7321"),
    ]
    assert plan.clock.ticks_per_unit == 1
    assert plan.remarks == ("The weights are rounded to five digits.",)


@pytest.mark.parametrize("start", [None, datetime(2027, 3, 1, 6)])
@pytest.mark.parametrize("rates", [1, 2, 3, 4, 5, 12])
@pytest.mark.parametrize("seed", range(4))
def test_any_release_can_be_pinned(seed, rates, start):
    typed = line_draft(computed(12, RATES[:rates], seed), start=start)
    plan = build_plan(typed)
    schedule = time_sequence(plan, plan.jobs).schedule
    pinned = build_plan(pins.pin(typed, plan, schedule, range(12)))
    assert pinned.clock == plan.clock
    assert list(pinned.pins) == schedule.releases().tolist()


def test_computed_pins_that_touch_do_not_overlap_once_rounded():
    times = [row[0] for row in computed(30, RATES)]
    typed = line_draft([[time, sum(times[:job])] for job, time in enumerate(times)])
    jobs = typed.table("Jobs")
    headers = (*jobs.headers[:2], Header("Pinned start"))
    plan = build_plan(typed.with_table(replace(jobs, headers=headers)))
    end = plan.value_in_units(time_sequence(plan, plan.jobs).value)
    assert plan.clock.step
    assert 0 <= end - Fraction(sum(times)) < 30 * HUNDREDTH
