"""A stored number reads as its format means it, in old and new workbooks alike."""

from datetime import date, datetime, time, timedelta
from pathlib import Path

import pytest
import xlwt
from openpyxl.styles import Font

from core.sheets.book import read_book
from core.sheets.grid import WithSeconds
from core.sheets.reading import read_draft
from tests import files
from tests.files import write_xls, write_xlsx

DAY = 46378  # 2026-12-22


def in_xlsx(folder, value, number_format, iso_dates=False):
    def edit(sheet):
        sheet.parent.iso_dates = iso_dates
        if isinstance(number_format, int):
            sheet["A1"].number_format = "0.00"
            sheet["A1"]._style.numFmtId = number_format
        else:
            sheet["A1"].number_format = number_format

    return read_book(write_xlsx(folder / "a.xlsx", [[value]], edit)).sheets[0].text(0, 0)


def in_xls(folder, value, number_format):
    def edit(sheet):
        if isinstance(number_format, int):
            sheet.parent._Workbook__styles._num_formats[str(number_format)] = number_format
        sheet.write(0, 0, value, xlwt.easyxf(num_format_str=str(number_format)))

    return read_book(write_xls(folder / "a.xls", [], edit)).sheets[0].text(0, 0)


@pytest.mark.parametrize("read", [in_xlsx, in_xls])
@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (DAY, "d-mmm", "2026-12-22"),
        (DAY + 1e-10, "dd/mm/yyyy", "2026-12-22"),
        (DAY + 0.25, "dd/mm/yyyy", "2026-12-22 06:00"),
        (DAY, "dd/mm/yyyy hh:mm", "2026-12-22 00:00"),
        (DAY, "m/d h:mm AM/PM", "2026-12-22 00:00"),
        (DAY, '[$-404]e"年"m"月"d"日";@', "2026-12-22"),
        (DAY, "[$-x-sysdate]dddd\\,\\ mmmm\\ dd", "2026-12-22"),
        (DAY, "[$-804]aaaa", "2026-12-22"),
        (DAY, 14, "2026-12-22"),
        (DAY, 22, "2026-12-22 00:00"),
        *((0.25, key, "06:00") for key in (32, 33, 34, 35, 52, 53, 55, 56, 75)),
        *((DAY, key, "2026-12-22") for key in (31, 34, 35, 52, 53, 55, 56, 57, 71)),
        (0.75, '上午/下午hh"時"mm"分"', "18:00"),
        (2.5, 'd"d" h:mm', "60:00"),
        (1, '"M"0', "M1"),
        (2, "\\H0", "H2"),
        (3, '"機台"General', "機台3"),
        (7, '"Job "000', "Job 007"),
        (26007, '"WO-"00-000', "WO-26-007"),
        (2, '0"號機"', "2號機"),
        (15, '"約"0"分"', "15 分"),
        (1.25, "0.0\\ \\h", "1.25 h"),
        (2, 'General" h"', "2 h"),
        (2, '[=0]"-";0" h"', "2 h"),
        (1250, '"NT$"#,##0', "1250"),
        (1250, "#\\ ##0", "1250"),
        (1.5, "0.00E+00", "1.5"),
        (1.5, "# ?/?", "1.5"),
        (5, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', "5"),
    ],
)
def test_the_text_of_a_number(tmp_path, read, value, number_format, text):
    assert read(tmp_path, value, number_format) == text


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (datetime(2026, 12, 22), "yyyy-mm-dd", "2026-12-22"),
        (date(2026, 12, 22), "General", "2026-12-22"),
        (date(2026, 12, 22), "yyyy-mm-dd h:mm", "2026-12-22 00:00"),
        (time(6), "h:mm", "06:00"),
        (datetime(1900, 1, 1, 1), "[h]:mm", "25:00"),
        (timedelta(hours=49), "[h]:mm", "49:00"),
    ],
)
def test_dates_stored_as_iso_text(tmp_path, value, number_format, text):
    assert in_xlsx(tmp_path, value, number_format, iso_dates=True) == text


@pytest.mark.parametrize("read", [in_xlsx, in_xls])
def test_a_time_tells_whether_its_format_shows_seconds(tmp_path, read):
    formats = ["mm:ss", "[mm]:ss", 45, 56, "h:mm", 55]
    kinds = [type(read(tmp_path, 4 / 1440, each)) for each in formats]
    assert kinds == [WithSeconds] * 4 + [str] * 2


def test_shifts_in_a_chinese_time_format():
    imported = read_draft(Path(__file__).with_name("chinese_time_format.xlsx"))
    assert imported.faults == ()
    assert "06:00" in imported.book.sheet("Shifts").rows[1]


def test_numbers_shown_as_names_are_names(tmp_path):
    def edit(sheet):
        for cell in sheet[1][1:]:
            cell.number_format = '"M"0'
        for cell in sheet["A"][1:]:
            cell.number_format = '"J"0'

    rows = [["Job", 1, 2, 3], *([at, *row[1:]] for at, row in enumerate(files.JOBS, 1))]
    files.assert_clean(read_draft(write_xlsx(tmp_path / "a.xlsx", rows, edit)))


def test_struck_cells_are_noted(tmp_path):
    def strike(sheet):
        sheet["A2"].font = sheet["C2"].font = Font(strike=True)
        sheet["A3"].font = Font(strike=False, bold=True)

    def strike_old(sheet):
        sheet.write(1, 0, "J1", xlwt.easyxf("font: struck_out on"))

    new = write_xlsx(tmp_path / "a.xlsx", files.TABLE, strike)
    old = write_xls(tmp_path / "a.xls", files.TABLE, strike_old)
    assert [read_book(path).sheets[0].struck_cells for path in (new, old)] == [{(1, 0)}] * 2
