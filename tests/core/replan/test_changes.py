from dataclasses import replace
from datetime import timedelta

import openpyxl

from core.model.schedule import Schedule
from core.report.changes import changes
from core.sheets.change_list import write_change_list
from core.shops.catalog import build_plan
from core.solve import assess
from tests.drafts import MONDAY, shop_draft

DRAFT = shop_draft(
    "no-wait line",
    start=MONDAY,
    waiting="any",
    jobs="Job,M1,M2 | A,30,60 | =B,30,30",
    machines="Machine,Copies | M2,2",
)
PLAN = build_plan(DRAFT)
A = [(0, 0, 0, 30), (0, 1, 30, 90)]
OLD = Schedule.of([*A, (1, 0, 30, 60), (1, 1, 90, 120)])


def said(plan, operations):
    listing = changes(PLAN, OLD, plan, Schedule.of(operations))
    columns = [each.values for each in listing.columns if each.title in ("Job", "Change", "Steps")]
    return list(zip(*columns, strict=True))


def test_the_same_moments_on_another_clock_are_no_change():
    jobs = shop_draft("no-wait line", jobs="Job,M1,M2 | =B,0.5,0.5 | A,0.5,1").table("Jobs")
    plan = build_plan(
        replace(DRAFT.with_table(jobs), unit="hours", start=MONDAY - timedelta(hours=1))
    )
    assert plan.clock.ticks_per_unit == 2
    assert said(plan, [(1, 0, 2, 3), (1, 1, 3, 5), (0, 0, 3, 4), (0, 1, 5, 6)]) == []


def test_another_machine_is_a_change_though_the_release_stays():
    assert said(PLAN, [*A, (1, 0, 30, 60), (1, 2, 90, 120)]) == [
        ("=B", "Same release, other machine", "on M2#2 instead of M2#1, at 2027-03-01 01:30")
    ]


def test_a_step_is_named_only_if_it_does_more_than_move_with_the_release():
    assert said(PLAN, [*A, (1, 0, 40, 70), (1, 1, 100, 130)]) == [("=B", "Starts 10 min later")]
    assert said(PLAN, [*A, (1, 0, 30, 60), (1, 1, 100, 130)]) == [
        ("=B", "Same release, other times", "on M2#1 at 2027-03-01 01:40")
    ]


def test_the_exported_list_has_dates_and_keeps_a_name_as_text(tmp_path):
    new = Schedule.of([*A, (1, 0, 40, 70), (1, 1, 100, 130)])
    path = tmp_path / "changes.xlsx"
    write_change_list(assess(PLAN, new, "imported"), changes(PLAN, OLD, PLAN, new), path)
    row = openpyxl.load_workbook(path).active[2]
    assert (row[0].value, row[0].data_type) == ("=B", "s")
    assert [each.value - MONDAY for each in row[2:]] == [
        timedelta(minutes=it) for it in (30, 40, 130)
    ]
