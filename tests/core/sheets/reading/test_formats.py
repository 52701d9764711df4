"""Each kind of file reads like the clean table."""

from datetime import datetime, time, timedelta
from fractions import Fraction

import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from core.sheets.book import book_from_text, read_book
from core.sheets.choices import Choices
from core.sheets.clipboard import block_from_text, text_from_block
from core.sheets.reading import interpret, read_draft, read_plan
from tests import files
from tests.files import CLEAN, TABLE, assert_clean, times, with_cell, write_csv, write_xlsx


@pytest.mark.parametrize("name", ["a.xlsx", "a.xlsm", "really-a-workbook.csv"])
def test_workbook(tmp_path, name):
    assert_clean(read_draft(write_xlsx(tmp_path / name, TABLE)))


def test_old_workbook_with_a_time_cell(tmp_path):
    def edit(sheet):
        sheet.write(1, 1, 7 / 1440, xlwt.easyxf(num_format_str="h:mm"))

    assert_clean(read_draft(files.write_xls(tmp_path / "a.xls", TABLE, edit)))


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_text_file(tmp_path, separator, encoding):
    assert_clean(read_draft(write_csv(tmp_path / "a.csv", TABLE, separator, encoding)))


@pytest.mark.parametrize("ending", ["\n", "\r", "\r\n"])
def test_separator_line_is_not_a_row(ending):
    text = "sep=;\r\n" + files.as_text(with_cell(2, 1, "?"), ";")
    imported = interpret(book_from_text(text.replace("\r\n", ending)))
    assert list(files.faults(imported)) == ["B3"]


@pytest.mark.parametrize(
    ("encoding", "header", "jobs"),
    [
        ("big5", ["工件", "機台1", "機台2"], ["齒輪", "軸承"]),
        ("big5", ["", "車床", "銑床"], ["齒輪", "外殼"]),
        ("gbk", ["Job", "M1", "M2"], ["钢闯貉链", "钢板"]),
        ("gbk", ["工件", "机台1", "机台2"], ["齿轮", "轴承"]),
        ("gbk", ["", "车床", "铣床"], ["齿轮", "外壳"]),
        ("shift_jis", ["ジョブ", "切断", "研磨"], ["歯車", "シャフト"]),
        ("shift_jis", ["Job", "切断", "塗装"], ["部品1", "部品2"]),
        ("cp1252", ["Job", "Fräse", "Säge"], ["Gehäuse", "Größe"]),
        ("cp1252", ["Job", "Máquina 1", "Máquina 2"], ["Piñón", "Café – 2"]),
    ],
)
def test_legacy_encoding(tmp_path, encoding, header, jobs):
    rows = [header, [jobs[0], 3, 4], [jobs[1], 5, 9]]
    plan = read_draft(write_csv(tmp_path / "a.csv", rows, encoding=encoding))
    assert {job: list(route) for job, route in times(plan).items()} == dict.fromkeys(
        jobs, header[1:]
    )


def test_an_encoding_in_doubt_is_mentioned_and_can_be_chosen(tmp_path):
    path = write_csv(tmp_path / "a.csv", with_cell(1, 0, "Втулка"), encoding="cp1251")
    assert files.warned(read_draft(path), "encoded")
    chosen = read_draft(path, Choices(encoding="cp1251"))
    assert "Втулка" in times(chosen)
    assert not files.warned(chosen, "encoded")


def test_pasted_cells():
    assert_clean(interpret(book_from_text(files.as_text(TABLE, "\t"))))


def test_decimal_commas_between_semicolons_without_a_header():
    imported = interpret(book_from_text("1,5;2,5\n3,5;4,25\n"))
    assert times(imported)["J2"] == {"M1": 3.5, "M2": 4.25}


def test_wrong_dimension_tag(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", TABLE)
    files.rewrite_part(path, '<dimension ref="[^"]*"', '<dimension ref="A1:B2"')
    assert_clean(read_draft(path))


def test_a_million_formatted_empty_rows(tmp_path):
    empty = "".join(f'<row r="{n}" s="0"><c r="A{n}" s="0"/></row>' for n in range(6, 2**20 + 1))
    path = write_xlsx(tmp_path / "a.xlsx", TABLE)
    imported = read_draft(files.rewrite_part(path, "</sheetData>", empty + "</sheetData>"))
    assert_clean(imported)
    assert len(imported.book.sheets[0].rows) == len(TABLE)


def test_cells_without_addresses(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", [[cell or 0 for cell in row] for row in TABLE])
    assert_clean(read_draft(files.rewrite_part(path, r' r="\w+"', "")))


def test_phonetic_readings_are_not_part_of_a_name(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", TABLE)
    rich = '<c r="A2" t="inlineStr"><is><r><t>J</t></r><r><t>1</t></r><rPh><t>ジ</t></rPh></is></c>'
    assert_clean(read_draft(files.rewrite_part(path, '<c r="A2".*?</c>', rich)))


@pytest.mark.parametrize(
    ("value", "number_format", "minutes"),
    [
        (time(1, 30), "h:mm", 90),
        (25 / 24, "h:mm", 1500),
        (datetime(1900, 1, 1, 1), "h:mm", 1500),
        (timedelta(hours=49), "[h]:mm:ss", 2940),
        (time(0, 1, 20), "mm:ss", Fraction(4, 3)),
        (1.5, '0.0" h"', 90),
        (7, '[Red]0 "*";[Blue]0', 7),
        (1.125, "General", Fraction(9, 8)),
        (0.1 + 0.2, "0.00", Fraction(3, 10)),
        (20 / 60, "0.00", Fraction(1, 3)),
    ],
)
def test_number_formats(tmp_path, value, number_format, minutes):
    def edit(sheet):
        sheet["B2"].number_format = number_format

    path = write_xlsx(tmp_path / "a.xlsx", with_cell(1, 1, value), edit)
    assert_clean(read_draft(path), CLEAN | {"J1": {"M1": minutes, "M3": 15}})


@pytest.mark.parametrize("epoch", [None, CALENDAR_MAC_1904])
def test_dates_and_times_have_one_spelling(tmp_path, epoch):
    def edit(sheet):
        sheet.parent.epoch = epoch or sheet.parent.epoch

    path = write_xlsx(tmp_path / "a.xlsx", [[time(6), datetime(2026, 12, 21, 6)]], edit)
    assert read_book(path).sheets[0].rows == [["06:00", "2026-12-21 06:00"]]


def test_stored_results_of_formulas_are_read(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", with_cell(1, 2, '=""', with_cell(1, 1, "=3+4")))
    files.rewrite_part(path, '<c r="B2".*?</c>', '<c r="B2"><f>3+4</f><v>7</v></c>')
    files.rewrite_part(path, '<c r="C2".*?</c>', '<c r="C2" t="str"><f>""</f><v></v></c>')
    files.rewrite_part(path, ' fullCalcOnLoad="1"', "", "xl/workbook.xml")
    assert_clean(read_draft(path))


def test_a_number_shown_with_leading_zeros_keeps_them(tmp_path):
    def edit(sheet):
        sheet["A2"].number_format = "000"

    assert read_plan(write_xlsx(tmp_path / "a.xlsx", with_cell(1, 0, 7), edit)).jobs[0] == "007"


def test_read_plan_gives_assumptions_as_warnings(tmp_path):
    path = write_csv(tmp_path / "a.csv", files.with_column("Qty", [5, 5, 8, 2]))
    with pytest.warns(UserWarning, match="Qty"):
        plan = read_plan(str(path), objective="total-completion")
    assert (plan.machines, plan.objective) == (("M1", "M2", "M3"), "total-completion")


def test_clipboard_blocks_keep_their_texts():
    block = [["a\tb", 'say "x"', "1,5"], ["two\nlines", "", " 007"]]
    assert block_from_text(text_from_block(block)) == block
    assert block_from_text('"open\t2\r\n3\r\n') == [['"open', "2"], ["3", ""]]
    assert block_from_text("5\n\n6\n") == [["5"], [""], ["6"]]
