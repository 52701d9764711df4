import csv
import io
from dataclasses import replace
from datetime import datetime
from itertools import pairwise

import openpyxl
import pytest

from core.errors import InputError
from core.model.schedule import Schedule
from core.report.colours import LATE
from core.sheets.export import export
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.exports import TABLE_5_2, in_listed_order, line_draft, shop_draft, thesis_result, values

MONDAY = datetime(2026, 3, 2, 6)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "out.xlsx"


def as_in_the_thesis():
    draft = line_draft(jobs=list("1234567"), machines=[f"Machine{n}" for n in range(1, 6)])
    return time_sequence(build_plan(draft), list("2536714"))


def small_line(*headings_and_rows, **settings):
    draft = shop_draft("no-wait line", machines=["M1"], Jobs=headings_and_rows, **settings)
    return in_listed_order(draft)


def test_table_5_1_exports_table_5_2_cell_for_cell(path):
    export(as_in_the_thesis(), path)
    rows = values(path, "Release times")
    texts = [["" if value is None else str(value) for value in row] for row in rows]
    assert texts == list(csv.reader(io.StringIO(TABLE_5_2)))
    assert rows[2][:4] == ["1", 54, 61, "-"]


def test_the_csv_is_table_5_2(tmp_path):
    export(as_in_the_thesis(), tmp_path / "out.CSV")
    assert (tmp_path / "out.CSV").read_text() == TABLE_5_2


def test_five_sheets_with_frozen_and_repeated_headings(path):
    export(thesis_result(), path)
    sheets = openpyxl.load_workbook(path)
    assert [(each.title, each.freeze_panes, each.print_title_rows) for each in sheets] == [
        ("Release times", "B3", "$1:$2"),
        ("Release order", "C2", "$1:$1"),
        ("Machine lists", "C2", "$1:$1"),
        ("Summary", "A2", "$14:$14"),
        ("Gantt", "B2", "$1:$1"),
    ]


def test_release_order(path):
    export(thesis_result(), path)
    headings, *rows = values(path, "Release order")
    assert headings == ["No.", "Job", "Release", "First machine", "Finish"]
    assert rows[:2] == [[1, "J2", 0, "M1", 21], [2, "J5", 2, "M1", 45]]
    assert [row[2] for row in rows] == [0, 2, 15, 34, 41, 54, 70]


def test_each_machine_has_its_list_on_its_own_page(path):
    export(thesis_result(), path)
    rows = values(path, "Machine lists")
    assert [row[1:5] for row in rows if row[0] == "M2"] == [
        ["J5", 10, 23, 13],
        ["J3", 30, 40, 10],
        ["J6", 40, 51, 11],
        ["J4", 74, 76, 2],
    ]
    breaks = openpyxl.load_workbook(path)["Machine lists"].row_breaks.brk
    assert [rows[each.id][0] for each in breaks] == ["M2", "M3", "M4", "M5"]


def test_machine_lists_too_long_for_a_sheet_go_on_in_another(path, monkeypatch):
    monkeypatch.setattr("core.sheets.export.lists.MAX_ROWS", 18)
    for _ in range(2):
        export(thesis_result(), path)
    lists = [values(path, name)[1:] for name in ("Machine lists", "Machine lists (2)")]
    assert list(map(len, lists)) == [17, 10]


def test_summary(path):
    export(thesis_result(), path)
    rows = {row[0]: row[1:] for row in values(path, "Summary")}
    keys = ("Method", "Total time (minutes)", "Bottleneck", "Proven best")
    assert [rows[key][0] for key in keys] == ["Jobs taken in a given order", 85, "M1", "no"]
    assert rows["M1"] == [7, 55, pytest.approx(55 / 85)]


@pytest.mark.parametrize("method", ["its", "auto", "manual", "saved"])
def test_the_summary_has_no_codes(path, method):
    export(replace(thesis_result(), method=method), path)
    cells = {cell for row in values(path, "Summary") for cell in row}
    assert cells.isdisjoint({method, "makespan", "Value", "Objective", "Lower bound"})
    assert "Finish everything soonest (makespan)" in cells


def test_notes_travel_with_their_jobs(path):
    export(small_line(("Job", "M1", "Customer"), ("A", 1, "=Acme"), ("B", 2, "007")), path)
    for sheet in ("Release times", "Release order", "Machine lists"):
        assert [row[-1] for row in values(path, sheet)[-3:]] == ["Customer", "=Acme", "007"]


def test_a_start_gives_real_dates(path):
    export(small_line(("Job", "M1", "Due"), ("A", 90, 60), start=MONDAY), path)
    end, due = MONDAY.replace(hour=7, minute=30), MONDAY.replace(hour=7)
    assert values(path, "Release times")[2] == ["A", MONDAY, end]
    assert values(path, "Release order")[1] == [1, "A", MONDAY, "M1", end, due, 30, "Late"]
    assert values(path, "Machine lists")[1] == ["M1", "A", MONDAY, end, 90]


@pytest.mark.parametrize(("time", "shown"), [(2, "hh:mm"), (0.5, "hh:mm:ss")])
def test_seconds_are_shown_only_where_there_are_any(path, time, shown):
    export(small_line(("Job", "M1"), ("A", time), start=MONDAY), path)
    assert openpyxl.load_workbook(path).active["B3"].number_format == f"yyyy-mm-dd {shown}"


@pytest.mark.parametrize(
    ("start", "time"), [(MONDAY, 10**9), (datetime(1850, 1, 1), 5), (MONDAY, 1.00001)]
)
def test_times_that_excels_dates_cannot_hold_stay_numbers(path, start, time):
    export(small_line(("Job", "M1"), ("A", time), start=start), path)
    assert values(path, "Release times")[1:] == [
        ["Job", "Start (minutes)", "Finish (minutes)"],
        ["A", 0, time],
    ]


def test_late_jobs_stand_out_on_every_sheet(path):
    export(small_line(("Job", "M1", "Due"), ("A", 5, 5), ("B", 5, 7), ("C", 1, "")), path)
    for sheet in openpyxl.load_workbook(path).worksheets[:4]:
        names = [cell for row in sheet for cell in row if cell.value in ("A", "B", "C")]
        assert [each.value for each in names if each.font.color.rgb == f"FF{LATE[1:]}"] == ["B"]
    assert values(path, "Summary")[-3:] == [
        ["A", 5, 5, 0, "On time"],
        ["B", 10, 7, 3, "Late"],
        ["C", 11, None, None, None],
    ]


def test_orders_have_their_completion_and_lateness(path):
    draft = shop_draft(
        "customer orders",
        Jobs=[("Order", "Job", "Time", "Site"), ("O1", "a", 4, "S"), ("O1", "b", 6, "S")],
        Machines=[("Machine", "Site"), ("M1", "S"), ("M2", "S")],
        Orders=[("Order", "Due"), ("O1", 7)],
        Sites=[("Site", "Transport"), ("S", 3)],
    )
    export(in_listed_order(draft), path)
    assert values(path, "Summary")[-6:-4] == [
        ["Order", "Complete, with transport", "Due", "Lateness (minutes)", "Status"],
        ["O1", 9, 7, 2, "Late"],
    ]
    assert [row[-1] for row in values(path, "Release times")[1:]] == ["Order", "O1", "O1"]
    assert values(path, "Release order")[1] == [1, "a", "O1", 0, "M1", 4, "Late", 7, 2]
    assert values(path, "Machine lists")[1] == ["M1", "a", "O1", 0, 4, 4]


def test_changeovers_are_in_the_machine_lists(path):
    changeovers = [("Machine", "From family", "To family", "Time"), ("M1", "red", "blue", 3)]
    jobs = ("Job", "M1", "Family"), ("A", 5, "red"), ("B", 2, "blue")
    export(small_line(*jobs, Changeovers=changeovers), path)
    assert [row[1:7] for row in values(path, "Machine lists")] == [
        ["Job", "Family", "Begin changeover by", "Changeover (minutes)", "Start", "Finish"],
        ["A", "red", None, None, 0, 5],
        ["B", "blue", 5, 3, 8, 10],
    ]


def test_200_machines_print_over_pages_that_keep_start_and_finish_together(path):
    export(in_listed_order(line_draft([[1] * 200])), path)
    sheet = openpyxl.load_workbook(path).active
    assert {sheet.cell(2, each.id + 1).value for each in sheet.col_breaks.brk} == {"Start"}
    assert (sheet.max_column, sheet.print_title_cols) == (401, "$A:$A")


@pytest.mark.parametrize("name", ["out.xlsx", "out.csv"])
def test_a_wrong_schedule_is_never_exported(tmp_path, name):
    result = small_line(("Job", "M1"), ("A", 5), ("B", 5))
    wrong = replace(result, schedule=Schedule.of([(0, 0, 0, 5), (1, 0, 4, 9)]))
    with pytest.raises(InputError, match="overlap"):
        export(wrong, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_job_at_two_sites_is_released_at_both(path):
    draft = shop_draft(
        "customer orders",
        Jobs=[("Order", "Job", "Time", "Site"), ("O1", "a", 4, "S"), ("O1", "a", 6, "T")],
        Machines=[("Machine", "Site"), ("M1", "S"), ("M2", "T")],
    )
    export(in_listed_order(draft), path)
    assert values(path, "Release order")[1:] == [
        [1, "a", "O1", 0, "M1", 4],
        [2, "a", "O1", 0, "M2", 6],
    ]


def test_dated_machines_take_more_pages_rather_than_small_print(path):
    export(in_listed_order(line_draft([[1] * 6], start=MONDAY)), path)
    sheet = openpyxl.load_workbook(path).active
    assert (sheet.page_setup.scale, len(sheet.col_breaks.brk)) == (80, 1)


@pytest.mark.parametrize("start", [None, MONDAY, MONDAY.replace(second=30)])
def test_a_page_of_machines_fits_also_in_a_wider_font(path, start):
    export(in_listed_order(line_draft([[1] * 30], start=start)), path)
    sheet = openpyxl.load_workbook(path).active
    groups = sheet.column_dimensions.values()
    digits = [each.width for each in groups for _ in range(each.min, each.max + 1)]
    for first, end in pairwise([1, *(each.id for each in sheet.col_breaks.brk), len(digits)]):
        pixels = 9 * (digits[0] + sum(digits[first:end])) * sheet.page_setup.scale / 100
        assert pixels <= 96 * (11.69 - 0.8)
