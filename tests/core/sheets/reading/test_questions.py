"""What must be asked or warned about, and the choices that answer it."""

from dataclasses import replace
from datetime import datetime

import pytest
import xlwt

from core.errors import InputError
from core.sheets.book import book_from_text
from core.sheets.choices import Choices, Orientation
from core.sheets.grid import Area
from core.sheets.reading import interpret, read_draft
from core.shops.catalog import build_plan
from tests import files
from tests.files import (
    CLEAN,
    HEADER,
    JOBS,
    TABLE,
    assert_clean,
    read_rows,
    times,
    warned,
    with_cell,
    with_column,
    write_xlsx,
)

ASSUMPTIONS = {
    "Qty": (with_column("Qty", [10, 20, 5, 5]), "E1: “Qty”"),
    "Priority": (with_column("Priority", [1, 2, 2, 1]), "“Priority”"),
    "數量": (with_column("數量", [1, 2, 2, 1]), "“數量”"),
    "Temp": (with_column("Temp", [8, 9, 9, 7]), "“Temp” was kept as a note"),
    "not a unit of time": (with_column("Gap (mm)", [8, 9, 9, 7]), "“Gap (mm)” was kept"),
    "misspelt rule": (with_column("Redy", [1, 2, 2, 1]), "Did you mean Ready"),
    "another shop's column": (with_column("Grade", [1, 2, 2, 1]), "graded machines"),
    "ranges": (with_column("Oven", ["5-7", "4-6", "2-3", "8-9"]), "holds words"),
    "dates": (with_column("Ship by", ["2026-12-24"] * 4), "dates"),
    "wrong total column": (with_column("Total", [22, 21, 99, 11]), "not used: E4"),
    "wrong total row": ([*TABLE, ["Total", 28, 25, 1]], "not used: D6"),
    "total by another name": (with_column("Yhteensä", [22, 21, 25, 11]), "adds up"),
    "total without a label": ([*TABLE, [None, 28, 25, 26]], "adds up"),
    "average": ([*TABLE, ["Average", 7, 8.3, 8.7]], "“Average”"),
    "footer": ([*TABLE, [], ["Shift length", 480]], "“Shift length”"),
    "second table": ([*TABLE, [], ["Tool", "Cost", "Life"], ["T1", 4, 9]], "A7:C8"),
    "table at the side": ([[*row, None, *row] for row in TABLE], "F1: Another table"),
    "numbers at the side": ([[*row, None, n or None] for n, row in enumerate(TABLE)], "no heading"),
    "header again": ([*TABLE[:3], HEADER, *TABLE[3:]], "repeated"),
    "unit in the title": ([["All times in hours"], *TABLE], "as hours"),
}


@pytest.mark.parametrize(("rows", "warning"), ASSUMPTIONS.values(), ids=ASSUMPTIONS)
def test_the_table_is_read_and_the_assumption_named(rows, warning):
    imported = read_rows(rows)
    assert times(imported) == CLEAN
    assert warned(imported, warning)


def test_an_odd_numeric_column_is_questioned():
    assert warned(read_rows(with_column("Racks", [1, 2, 2, 1])), "“Racks” was read as a machine")


NAMED = [["Job", "Cut", "Weld", "Paint"], *JOBS]
SMALL = [1, 2, 2, 1]


@pytest.mark.parametrize(
    "rows",
    [
        with_column("Zeta", SMALL, with_column("Eta", SMALL, with_column("Theta", SMALL))),
        with_column("Zeta", [180, 220, 180, 160], NAMED),
        with_column("Zeta", SMALL, with_column("Customer", "abcd", NAMED)),
        with_column("Zeta", SMALL, [["Job", "Alpha (h)", "Beta (h)", "Gamma (h)"], *JOBS]),
    ],
    ids=["beside a series", "out of scale", "after a note", "without the others' unit"],
)
def test_a_column_unlike_the_machines_is_questioned(rows):
    imported = read_rows(rows)
    assert warned(imported, "“Zeta” was read as a machine")
    assert not warned(imported, "Beta")
    assert not warned(imported, "Weld")


@pytest.mark.parametrize(
    "machines",
    [("Weigh", "Mix", "Pack"), ("Oven 1", "Oven 2", "Cooling"), ("M1", "M2", "包裝"), NAMED[0][1:]],
)
def test_plain_names_of_machines_raise_no_question(machines):
    imported = read_rows([["Job", *machines], *JOBS])
    assert (tuple(times(imported)["J2"]), imported.warnings) == (tuple(machines), ())


def test_a_row_of_notes_below_the_jobs_does_not_name_them():
    rows = [
        [job, note, *rest] for (job, *rest), note in zip(TABLE, ["Customer", *"abcd"], strict=True)
    ]
    assert_clean(read_rows(files.turned(with_cell(0, 0, "Machine", rows))))


@pytest.mark.parametrize(("dash", "encoding"), [("－", "big5"), ("—", "gbk"), ("－", "cp932")])
def test_dashes_alone_tell_the_encoding(tmp_path, dash, encoding):
    rows = [[cell or dash for cell in row] for row in TABLE]
    assert times(read_draft(files.write_csv(tmp_path / "a.csv", rows, encoding=encoding))) == CLEAN


def test_a_first_job_that_is_named_like_a_heading_stays():
    assert "工件" in times(read_rows(with_cell(1, 0, "工件")))


def test_due_dates_wait_for_a_start():
    imported = read_rows(with_column("Due", ["2027-01-02", *[None] * 3]))
    draft = imported.checked_draft()
    assert build_plan(draft).notes[0].texts[0] == "2027-01-02"
    with pytest.raises(InputError, match="needs the plan to have a Start"):
        build_plan(replace(draft, objective="tardiness"))
    plan = build_plan(replace(draft, objective="tardiness", start=datetime(2027, 1, 1)))
    assert (plan.deliveries[0].due, plan.notes) == (2 * 1440, ())


def test_an_odd_last_row_is_questioned():
    assert warned(read_rows([*TABLE, ["Available hours", 8, 8, 8]]), "“Available hours” stands out")


def test_a_job_that_merely_sounds_like_a_total_stays():
    assert "Total Care Shampoo" in times(read_rows(with_cell(4, 0, "Total Care Shampoo")))


def test_roles_can_be_chosen_by_heading_or_letter():
    rows = with_column("Qty", [10, 20, 5, 5])
    assert_clean(read_rows(rows, roles={"qty": "note"}))
    assert_clean(read_rows(rows, roles={"E": "ignore"}))
    assert times(read_rows(rows, roles={"Qty": "times"}))["J1"]["Qty"] == 10
    weighted = build_plan(read_rows(rows, roles={"Qty": "weight"}).draft)
    assert [each.weight for each in weighted.deliveries] == [10, 20, 5, 5]
    assert "no column" in str(read_rows(rows, roles={"Size": "note"}).faults[0])
    assert "no role" in str(read_rows(rows, roles={"Qty": "count"}).faults[0])


def test_hidden_rows_and_columns(tmp_path):
    def edit(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["C"].hidden = True

    path = write_xlsx(tmp_path / "a.xlsx", TABLE, edit)
    imported = read_draft(path)
    assert times(imported) == CLEAN
    assert warned(imported, "filtered rows", ": 3")
    assert warned(imported, "Hidden columns", ": C")
    assert_clean(read_draft(path, Choices(skip_hidden=False)))
    visible = {"J1": CLEAN["J1"], "J3": {"M1": 15}, "J4": {"M1": 4, "M3": 5}}
    assert_clean(read_draft(path, Choices(skip_hidden=True)), visible)


def test_an_old_workbook_with_a_hidden_row_and_an_empty_formula(tmp_path):
    def edit(sheet):
        sheet.row(2).hidden = True
        sheet.write(1, 2, xlwt.Formula("B2*2"))

    imported = read_draft(files.write_xls(tmp_path / "a.xls", TABLE, edit))
    assert warned(imported, "filtered rows")
    assert warned(imported, "Formulas without a result", "Sheet1!C2")


def test_several_sheets_that_could_be_the_table(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", Week1=with_cell(1, 1, 99), Week2=TABLE)
    assert warned(read_draft(path), "“Week1” was read", "Week2")
    assert_clean(read_draft(path, Choices(sheet=" week2")))


def test_an_unclear_separator():
    def first_time(imported):
        return times(imported)["J1"]["M1"], bool(imported.warnings)

    rows = with_cell(1, 1, "1,250")
    assert first_time(read_rows(rows)) == (1250, True)
    assert first_time(read_rows(rows, ";")) == (1.25, True)
    assert first_time(read_rows(rows, decimal_mark=",")) == (1.25, False)
    assert first_time(read_rows(with_cell(2, 1, "2,5", rows))) == (1.25, False)
    assert first_time(read_rows(with_cell(2, 1, "2,5", with_cell(1, 1, "1.250")), ";")) == (
        1250,
        True,
    )
    assert first_time(read_rows(with_cell(1, 1, "1.250"))) == (1.25, False)


def test_a_first_column_that_counts_without_a_header():
    rows = [[1, 8, 9], [2, 7, 4], [3, 5, 6]]
    imported = read_rows(rows)
    assert times(imported)["2"] == {"M1": 7, "M2": 4}
    assert warned(imported, "job numbers")
    assert times(read_rows(rows, roles={"A": "times"}))["J2"] == {"M1": 2, "M2": 7, "M3": 4}


def test_a_bare_matrix_begins_with_a_job():
    imported = read_rows([[10, 5], [6, 9]])
    assert times(imported) == {"J1": {"M1": 10, "M2": 5}, "J2": {"M1": 6, "M2": 9}}
    assert warned(imported, "no header")
    assert times(read_rows([[10, 5], [6, 9]], has_header=True)) == {"J1": {"10": 6, "5": 9}}


def test_jobs_without_names_are_numbered():
    imported = read_rows([row[1:] for row in TABLE])
    assert times(imported) == CLEAN
    assert warned(imported, "No column names the jobs")


def test_a_row_that_was_cut_off():
    assert warned(interpret(book_from_text(files.as_text(TABLE)[:-4])), "end early", "5")


def test_range_orientation_and_unit_can_be_chosen():
    assert_clean(read_rows([*TABLE, ["J5", 1, 1, 1]], area=Area.parse("A1:D5")))
    rows = [[None, "Gear", "Shaft"], ["Cut", 1, 2], ["Weld", 3, 5]]
    imported = read_rows(rows, orientation=Orientation.COLUMNS, unit="hours")
    assert_clean(imported, {"Gear": {"Cut": 1, "Weld": 3}, "Shaft": {"Cut": 2, "Weld": 5}})
    assert imported.draft.unit == "hours"


def test_a_long_table_in_another_language():
    rows = [["Tuote", "Kone", "Kesto"], ["A", "Saha", 1], ["A", "Uuni", 2], ["B", "Uuni", 3]]
    imported = read_rows(rows)
    assert times(imported) == {"A": {"Saha": 1, "Uuni": 2}, "B": {"Uuni": 3}}
    assert warned(imported, "job, machine and time")


def test_due_dates_need_a_start_and_an_order_of_day_and_month():
    def first_due(imported):
        return build_plan(imported.draft).deliveries[0].due

    rows, start = with_column("Due", ["01/02/2027", *[None] * 3]), datetime(2027, 1, 1)
    assert warned(read_rows(rows), "give the plan a Start")
    guessed = read_rows(rows, start=start)
    assert first_due(guessed) == 32 * 1440
    assert warned(guessed, "day and month")
    assert first_due(read_rows(rows, start=start, day_first=False)) == 2 * 1440
    shown = read_rows(with_cell(2, 4, "01/25/2027", rows), start=start)
    assert (first_due(shown), shown.warnings) == (2 * 1440, ())


def test_dates_that_lost_their_format():
    rows = with_column("Due", [46389.25, 46390, None, None])
    assert warned(read_rows(rows, start=datetime(2027, 1, 1)), "format them as dates")


def test_machines_that_count_down():
    assert warned(read_rows([row[::-1] for row in TABLE]), "count down")


def test_a_table_of_release_times_gives_the_job_times():
    rows = [[None, "M1", None, "M2"], ["Job", *["Start", "Finish"] * 2], [JOBS[0][0], 0, 7, 7, 9]]
    imported = read_rows(rows)
    assert imported.is_schedule
    assert times(imported) == {"J1": {"M1": 7, "M2": 2}}
