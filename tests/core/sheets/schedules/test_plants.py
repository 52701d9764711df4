"""Schedules with every rule, out to a file and back."""

from dataclasses import replace
from datetime import datetime

import openpyxl
import pytest

from core.model.checker import check
from core.model.clock import Clock
from core.model.plan import Note
from core.model.routes import UNLIMITED, Option
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.schedules import add_schedule_sheet, read_schedule
from core.sheets.writing import write_workbook
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.exports import values
from tests.plants import plant, random_plant
from tests.schedgui.plans import bakery
from tests.shops import searched


@pytest.mark.parametrize("seed", range(24))
def test_exports_and_the_saved_sheet_lose_nothing(tmp_path, seed):
    plan = random_plant(seed, jobs=5, steps=4, solvable=True)
    plan = replace(plan, clock=Clock(start=datetime(2027, 3, 1, 23, 50) if seed % 2 else None))
    result = searched(plan, 2)
    for name in ("out.xlsx", "out.xlsx", "out.csv"):
        export(result, tmp_path / name)
    with write_workbook(tmp_path / "saved.xlsx") as workbook:
        add_schedule_sheet(workbook, result.plan, result.schedule)
    for name in ("out.xlsx", "out.csv", "saved.xlsx"):
        schedule = read_schedule(read_book(tmp_path / name), plan)
        assert schedule == result.schedule
        assert check(plan, schedule) == []


def typed(tmp_path, plan, *lines):
    (tmp_path / "typed.csv").write_text("\n".join(lines))
    return read_schedule(read_book(tmp_path / "typed.csv"), plan)


@pytest.mark.parametrize(
    ("stay", "wait", "leaves", "rules"),
    [(UNLIMITED, 0, 9, []), (7, 2, 7, []), (6, 2, 7, ["stay"]), (0, 2, 3, ["wait"]), (9, 8, 3, [])],
)
def test_a_job_stays_for_as_long_as_it_may_not_wait(tmp_path, stay, wait, leaves, rules):
    plan = plant([[[Option(0, 3, max_stay=stay)], [Option(1, 2, max_wait=wait)]]])
    schedule = typed(tmp_path, plan, "Job,Machine,Start,Finish", "A,M0,0,3", "A,M1,9,11")
    assert schedule.leaves.tolist() == [leaves, 11]
    assert [each.rule for each in check(plan, schedule)] == rules


def test_a_given_stay_is_judged_as_it_is(tmp_path):
    plan = plant([[[Option(0, 3, max_stay=UNLIMITED)], [Option(1, 2)]]])
    schedule = typed(tmp_path, plan, "Job,Machine,Start,Finish,Leaves", "A,M0,0,3,5", "A,M1,9,11,")
    assert [each.rule for each in check(plan, schedule)] == ["wait"]


@pytest.mark.parametrize(("first", "second"), [("2", "1"), ("20", "10"), ("0020", "0010")])
def test_the_step_column_says_which_visit_is_which(tmp_path, first, second):
    steps = [[Option(0, 3)], [Option(0, 3, max_wait=UNLIMITED)]]
    plan = plant([steps], step_notes=(Note("Step", ("0010", "0020")),))
    rows = f"A,{first},M0,0,3", f"A,{second},M0,3,6"
    schedule = typed(tmp_path, plan, "Job,Step,Machine,Start,Finish", *rows)
    assert [each.rule for each in check(plan, schedule)] == ["order"]


def test_the_floors_lists_say_what_to_make_and_who_is_needed(tmp_path):
    plan, path = build_plan(bakery()), tmp_path / "out.xlsx"
    export(time_sequence(plan, plan.jobs), path)

    def rows(sheet, *headings):
        first, *rest = values(path, sheet)
        return [tuple(row[first.index(each)] for each in headings) for row in rest]

    assert rows("Machine lists", "Job", "Product", "Qty", "Step", "Family", "Needs")[:2] == [
        ("A", "Rye", 40, 10, "Dark", "2 Baker"),
        ("B", "Rye", 20, 10, "Dark", "2 Baker"),
    ]
    assert rows("Machine lists", "Time (minutes)", "Paused (minutes)")[2] == (60, 30)
    assert rows("Crew lists", "Crew", "Job", "Needed") == [("Baker", "A", 2), ("Baker", "B", 2)]
    assert rows("Release order", "Due")[0] == (datetime(2027, 3, 1),)
    chart = [cell for row in openpyxl.load_workbook(path)["Gantt"].values for cell in row]
    assert {"Baker (2)", "2", "→", "Paused"} <= set(chart)
