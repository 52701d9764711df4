"""A column is a machine, a time or a unit only on evidence. Otherwise the reader asks."""

from datetime import time, timedelta
from fractions import Fraction

import pytest
from openpyxl.styles import Font

from core.sheets.book import book_from_text
from core.sheets.choices import Choices
from core.sheets.description import describe
from core.sheets.reading import interpret, read_draft
from core.shops.catalog import SHOPS, build_plan
from resources import EXAMPLES
from tests.files import (
    CLEAN,
    JOBS,
    TABLE,
    assert_clean,
    faults,
    read_rows,
    times,
    turned,
    warned,
    with_column,
    write_xlsx,
)

NAMED = [["Job", "Cut", "Weld", "Paint"], *JOBS]


def read(text, **choices):
    """Rows are parted by “ ; ”."""
    return interpret(book_from_text(text.replace(" ; ", "\n")), Choices(**choices))


@pytest.mark.parametrize(
    "heading",
    [
        *("Määrä", "Stückzahl", "Cantidad", "수량", "Hinta", "Preço", "Weight (kg)", "Weight kg"),
        *("Öncelik", "Drawing", "Racks", "Plates", "Setup", "Setup (min)", "Lead time (days)"),
        *("Oven (°C)", "Cut length", "Mixer speed", "Cut (kpl/t)", "Rating", "Mould", "Gap (m)"),
        *("Machines", "Idle time", "Holes to drill", "Bend/h"),
    ],
)
@pytest.mark.parametrize("table", [TABLE, NAMED], ids=["numbered", "named"])
def test_other_numbers_are_never_silently_a_machine_or_a_rule(table, heading):
    imported = read_rows(with_column(heading, [10, 20, 5, 5], table))
    assert warned(imported, heading.split(" (")[0])
    assert len(imported.warnings) == 1 + (heading == "Bend/h")
    assert {each.weight for each in build_plan(imported.draft).deliveries} <= {1}


def test_unknown_headings_share_one_question_that_a_role_answers():
    rows = [["Työ", "Sahaus", "Hitsaus", "Määrä"], *JOBS]
    (question,) = read_rows(rows).warnings
    assert all(name in question for name in ("B1", "Sahaus", "Hitsaus", "Määrä"))
    roles = {"Sahaus": "times", "Hitsaus": "times", "Määrä": "note"}
    assert read_rows(rows, roles=roles).warnings == ()


def test_numbered_measures_are_no_series_of_machines():
    assert warned(read("Job,Cut,Price 1,Price 2 ; A,1,5,6 ; B,2,7,8"), "Price 1")
    assert warned(read("Job,Cut,Hinta 1,Hinta 2 ; A,1,5,6 ; B,2,7,8"), "Hinta 1")
    assert warned(read("Machine,J1,J2 ; Cut,1,2 ; Weld,3,4 ; Määrä,5,6"), "A4", "Määrä")


@pytest.mark.parametrize(
    "header",
    [
        [["Job", "Degrease", "Powder coating", "Oven 2"]],
        [["Auftrag", "Sägen", "Fraesen", "Schweißen"]],
        [["工件", "下料", "焊接", "噴漆"]],
        [["Job", "Alpha (min)", "Beta min", "Gamma_minutes"]],
        [["Job \\ Machine", "Alpha", "Beta", "Gamma"]],
        [["Job", "Alpha", "Beta", "Gamma"], [None, "min", "min", "min"]],
        [["Job", "A", "B", "C"]],
        [["Job", "Cut", "Beta", "Paint"], [None, "-", "min", "-"]],
        [["Job", "Kone 1", "Kone 2", "Kone 3"]],
    ],
)
def test_evidence_spares_the_question(header):
    imported = read_rows([*header, *JOBS])
    assert (list(times(imported)["J2"].values()), imported.warnings) == ([2, 13, 6], ())


def test_a_total_or_the_sheet_machines_is_evidence(tmp_path):
    rows = [["Job", "Alpha", "Beta", "Gamma"], *JOBS]
    assert read_rows(with_column("Total", [22, 21, 25, 11], rows)).warnings == ()
    path = write_xlsx(
        tmp_path / "a.xlsx", Jobs=rows, Machines=[["Machine", "Copies"], ["Alpha", 1], ["Beta", 1]]
    )
    (question,) = read_draft(path).warnings
    assert "Gamma" in question


@pytest.mark.parametrize(
    ("heading", "meant"),
    [("Deu", "Due"), ("Dedline", "Due"), ("Liefertermin", "Due"), ("Famliy", "Family")],
)
def test_the_nearest_column_is_named(heading, meant):
    imported = read_rows(with_column(heading, [10, 20, 5, 5]))
    assert times(imported) == CLEAN
    assert warned(imported, f"E1: “{heading}”", f"Did you mean {meant}?")


def test_a_priority_in_words_is_said_to_have_no_effect():
    assert warned(read_rows(with_column("Priority", ["HIGH", "LOW", "LOW", "P3"])), "no effect")


@pytest.mark.parametrize("turn", [list, turned])
def test_machines_sorted_as_text(turn):
    rows = turn([["Job", "M1", "M10", "M2", "M3"], ["J1", 5, 9, 7, 3], ["J2", 4, 2, 8, 6]])
    assert warned(read_rows(rows), "sorted as text", "M1, M10, M2")
    route = {"M1": 5, "M2": 7, "M3": 3, "M10": 9}
    by_number = read_rows(rows, sort_machines=True)
    assert (list(times(by_number)["J1"].items()), by_number.warnings) == (list(route.items()), ())
    assert read_rows(rows, sort_machines=False).warnings == ()


def test_machines_in_alphabetical_order():
    assert warned(read("Job,Assemble,Cut,Drill,Paint,Weld ; A,1,2,3,4,5"), "alphabetical")


def test_a_machine_twice_in_other_spellings():
    assert "already a machine" in faults(read("Job,Cut,Weld,cut ; A,1,2,3"))["D1"]


@pytest.mark.parametrize(
    ("heading", "cell", "minutes"),
    [
        *(("Cure (days)", 2, 2880), ("Cure [d]", 0.5, 720), ("Cure (Tage)", 1, 1440)),
        *(("Cure hrs", 2, 120), ("cure_h", 2, 120), ("Cure (Std.)", 2, 120)),
        *(("Cure in horas", 2, 120), ("Hours in oven", 2, 120), ("烘烤（小時）", 2, 120)),
        *(("烘烤秒", 90, 1.5), ("Cure (초)", 90, 1.5), ("Cure, sec", 90, 1.5)),
        *(("Cure (mm:ss)", "02:30", 2.5), ("Cure min:sec", "75:30", 75.5)),
        *(("Cure (mm:ss)", "0:02:30", 2.5), ("Cure (h:mm)", "02:30", 150)),
        *(("Cure [h]:mm", "25:00", 1500), ("Cure (min)", "2 days", 2880)),
        ("Cure (min/batch)", 4, 4),
    ],
)
def test_each_column_has_its_own_unit(heading, cell, minutes):
    imported = read_rows([["Job", "Mix (min)", heading], ["A", 30, cell]])
    assert (list(times(imported)["A"].values()), imported.warnings) == ([30, minutes], ())


def test_a_fraction_keeps_its_columns_unit():
    assert times(read("Job,Mix (min),Cure (h) ; A,5,1/2")) == {"A": {"Mix": 5, "Cure": 30}}


def test_days_beside_minutes():
    imported = read("Job,Cure (days),Pack (min) ; A,2,30 ; B,1,45")
    assert_clean(imported, {"A": {"Cure": 2880, "Pack": 30}, "B": {"Cure": 1440, "Pack": 45}})


def test_minutes_and_seconds():
    imported = read("Job,Cut (mm:ss),Weld (mm:ss) ; A,02:30,01:15 ; B,04:00,00:45")
    assert_clean(imported, {"A": {"Cut": 2.5, "Weld": 1.25}, "B": {"Cut": 4, "Weld": 0.75}})


@pytest.mark.parametrize(
    ("cells", "number_format", "asks"),
    [
        ([time(0, 2, 30), time(0, 4)], "mm:ss", False),
        ([time(2, 30), time(4, 0)], "h:mm", False),
        ([timedelta(hours=2.5), timedelta(hours=4)], "[h]:mm:ss", True),
    ],
)
def test_formatted_cells_under_minutes_and_seconds(tmp_path, cells, number_format, asks):
    def edit(sheet):
        sheet["B2"].number_format = sheet["B3"].number_format = number_format

    rows = [["Job", "Cut (mm:ss)"], *zip("AB", cells, strict=True)]
    imported = read_draft(write_xlsx(tmp_path / "a.xlsx", rows, edit))
    assert times(imported) == {"A": {"Cut": 2.5}, "B": {"Cut": 4}}
    assert bool(imported.warnings) == asks


def test_a_clock_under_minutes_is_in_doubt():
    table = "Job,Cut (min) ; A,2:30"
    assert warned(read(table), "B2", "2 h 30 min")
    assert_clean(read(table, minutes_first=True), {"A": {"Cut": 2.5}})
    assert_clean(read(table, minutes_first=False), {"A": {"Cut": 150}})


@pytest.mark.parametrize(
    ("title", "cell", "unit", "value"),
    [("Times in days", 2, "hours", 48), ("All times in mm:ss", "2:30", "minutes", 2.5)],
)
def test_a_title_gives_the_unit(title, cell, unit, value):
    imported = read_rows([[title], ["Job", "Cut", "Weld"], ["A", cell, cell]])
    assert (imported.draft.unit, times(imported)["A"]["Cut"]) == (unit, value)


def test_a_column_without_the_others_unit_is_named():
    assert warned(read("Job,Oven (h),Pack ; A,2,30"), "no unit", "minutes: Pack")
    assert warned(read("Job,Oven (days),Due ; A,2,3"), "no unit", "hours: Due")
    assert warned(read("Job,Machine,Time (shifts) ; A,Cut,2 ; A,Weld,1"), "“shifts”")


def test_units_of_due_and_of_rule_tables(tmp_path):
    jobs = [["Job", "Cut", "Family", "Ready (h)", "Due (days)"], ["A", 5, "x", 1, 2]]
    changes = [["From family", "To family", "Hours"], ["x", "x", 0.5]]
    imported = read_draft(write_xlsx(tmp_path / "a.xlsx", Jobs=jobs, Changeovers=changes))
    assert imported.checked_draft().table("Jobs").rows[0][3:] == ("1 h", "48 h")
    changeovers = imported.draft.table("Changeovers")
    assert changeovers.rows[0][changeovers.position("Time")] == "0.5 h"


def test_times_per_piece_ask_for_the_quantity():
    imported = read("Job,Cut (s/pc),Bend (s/pc) ; A,60,120 ; B,30,240")
    assert (imported.draft.unit, times(imported)["B"]) == ("seconds", {"Cut": 30, "Bend": 240})
    assert warned(imported, "B1", "quantity")


def test_rates_ask_for_the_quantity():
    imported = read("Part,Cut (pcs/h),Bend (pcs/h) ; A,60,120 ; B,30,240")
    assert times(imported) == {"A": {"Cut": 1, "Bend": 0.5}, "B": {"Cut": 2, "Bend": 0.25}}
    assert warned(imported, "B1", "quantity")


def test_a_quantity_gives_the_whole_jobs_times():
    table = "Job,Menge,Cut (Stk/h),Bend (min/100 pcs),Oven (min) ; A,200,70,5,30 ; B,50,-,8,30"
    imported = read(table)
    assert times(imported) == {
        "A": {"Cut": Fraction(1200, 7), "Bend": 10, "Oven": 30},
        "B": {"Bend": 4, "Oven": 30},
    }
    assert warned(imported, "quantities in “Menge”")
    assert list(faults(read(table.replace("B,50", "B,")))) == ["B3"]


def test_the_planner_can_point_at_the_quantity():
    imported = read("Job,Kpl,Cut,Weld ; A,10,2,3", roles={"Kpl": "qty"})
    assert_clean(imported, {"A": {"Cut": 20, "Weld": 30}})


def test_a_rate_in_bulk_needs_its_amount():
    table = "Job,Qty,Mix (kg/h) ; A,500,250"
    assert "amount" in faults(read(table))["C1"]
    assert_clean(read(table, roles={"Qty": "Qty"}), {"A": {"Mix": 120}})


def test_struck_rows_are_asked_about(tmp_path):
    def edit(sheet):
        sheet["A3"].font = sheet["B3"].font = sheet["C5"].font = Font(strike=True)

    imported = read_draft(write_xlsx(tmp_path / "a.xlsx", TABLE, edit))
    assert times(imported) == CLEAN
    assert warned(imported, "struck through", "A3, C5")


def test_one_line_says_what_was_read():
    assert describe(read_rows(TABLE).draft) == "4 jobs, 3 machines, minutes, jobs never wait."
    line = describe(read("Job,Oven (h),Shelf ; A,2,top").draft)
    assert line == "1 job, 1 machine, hours, jobs never wait. Kept as notes: Shelf."


@pytest.mark.parametrize("file", [each.file for shop in SHOPS.values() for each in shop.examples])
def test_the_examples_leave_no_doubt(file):
    imported = read_draft(EXAMPLES / file)
    plan = build_plan(imported.checked_draft())
    assert imported.warnings == ()
    orders = (
        {job.partition("/")[0] for job in plan.jobs}
        if imported.draft.shop == "job shop"
        else plan.jobs
    )
    assert describe(imported.draft).startswith(f"{len(orders)} jobs, ")
    assert " 0 machines" not in describe(imported.draft)
