from datetime import datetime

import pytest

from core.errors import InputError
from core.model.checker import check
from core.sheets.book import book_from_text, read_book
from core.sheets.export import export
from core.sheets.schedules import derive_draft, import_schedule
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.exports import TABLE_5_2, in_listed_order, shop_draft
from tests.lines import TABLE_5_1, time_rows
from tests.shops import two_stage


def test_table_5_2_gives_table_5_1():
    book = book_from_text(TABLE_5_2)
    found = import_schedule(book, derive_draft(book))
    assert list(time_rows(found.plan)) == TABLE_5_1
    assert (found.plan.jobs[0], found.plan.machines[0]) == ("1", "Machine1")
    assert (check(found.plan, found.schedule), found.schedule.makespan) == ([], 85)


def test_waits_and_overlaps_still_show():
    book = book_from_text(TABLE_5_2.replace("2,0,2,", "2,1,3,").replace("57,57,64", "57,58,65"))
    found = import_schedule(book, derive_draft(book))
    assert [each.rule for each in check(found.plan, found.schedule)] == ["order", "wait", "overlap"]


@pytest.mark.parametrize("start", [None, datetime(2026, 3, 2, 6)])
@pytest.mark.parametrize(("name", "unit"), [("out.xlsx", "hours"), ("out.csv", "minutes")])
def test_an_export_gives_back_its_line(tmp_path, name, unit, start):
    rows = [("=A1", 0.1, "1/3", "@Acme"), ("007", 0.2, 2.5, ""), ("B", "", 4, "x")]
    draft = shop_draft(
        "no-wait line",
        start,
        unit,
        machines=["Saw", "Oven"],
        Jobs=[("Job", "Saw", "Oven", "Customer"), *rows],
        Machines=[("Machine", "Copies"), ("Oven", 2)],
    )
    export(in_listed_order(draft), tmp_path / name)
    assert build_plan(derive_draft(read_book(tmp_path / name))) == build_plan(draft)


def test_a_list_of_operations_gives_the_lines_order():
    text = "Job,Machine,Start,End\nA,Oven,2,5\nB,Oven,5,6\nB,Pack,6,8\nA,Saw,0,2\n"
    plan = build_plan(derive_draft(book_from_text(text)))
    assert (plan.machines, time_rows(plan)) == (("Saw", "Oven", "Pack"), ((2, 3, 0), (0, 1, 2)))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Job,Machine,Start,End\nA,X,0,1\nA,Y,1,2\nB,Y,2,3\nB,X,3,4\n", "not a line"),
        (",M1,\nJob,Start,Finish\nA,5,3\n", "C3: The Finish is before the Start"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        derive_draft(book_from_text(text))


def test_another_shops_export_does_not_pass_for_a_line(tmp_path):
    export(time_sequence(two_stage([(1, 2)]), ["J1"]), tmp_path / "out.xlsx")
    with pytest.raises(InputError, match="two-stage line"):
        derive_draft(read_book(tmp_path / "out.xlsx"))
