import csv
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.sheets.book import read_book
from core.sheets.writing import MAX_ROWS, PLAIN, Cell, unprotect, write_csv, write_workbook

FORMULAS = ["=A1", "@x", "+1+1", "-2+3", " =A1", "\t=A1", "＝A1"]
AWKWARD = [*FORMULAS, "{=A1}", "<b>x</b>", "<r>&amp;</r>", "007", "1E5", "#N/A", "http://x", "工件"]


def workbook_of(path, rows, headings=("Heading",)):
    with write_workbook(path) as workbook:
        workbook.add_table("Table", headings, rows)
    return openpyxl.load_workbook(path).active


def csv_of(path, rows):
    write_csv(path, rows)
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_text_stays_text_in_a_workbook(tmp_path):
    cells = workbook_of(tmp_path / "a.xlsx", [AWKWARD])[2]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in AWKWARD]


def test_control_characters_come_back_as_they_were(tmp_path):
    texts = ["a\x00\x01\x1bb", "a\r\nb", "_x0041_", "a\uffffb"]
    workbook_of(tmp_path / "a.xlsx", [texts])
    assert read_book(tmp_path / "a.xlsx").sheets[0].rows[1] == texts


def test_what_excel_cannot_hold_does_not_abort(tmp_path):
    cells = workbook_of(tmp_path / "a.xlsx", [["a\ud800", "x" * 40_000, float("nan")]])[2]
    assert [cell.value for cell in cells] == ["a?", "x" * 32_767, "nan"]
    assert csv_of(tmp_path / "a.csv", [["a\ud800\x01"]]) == [["a?\x01"]]


def test_numbers_and_dates_are_real_ones(tmp_path):
    row = [3, 1 / 3, 1e-7, datetime(2026, 3, 2, 6, 0, 20), None, Cell("wide", PLAIN, 2), -1]
    sheet = workbook_of(tmp_path / "a.xlsx", [row])
    assert [cell.value for cell in sheet[2]] == [*row[:5], "wide", None, -1]
    assert str(sheet.merged_cells) == "F2:G2"
    assert csv_of(tmp_path / "a.csv", [row]) == [
        ["3", "0.3333333333333333", "0.0000001", "2026-03-02 06:00:20", "", "wide", "", "-1"]
    ]


def test_rows_beyond_excels_limit_are_never_dropped_in_silence(tmp_path):
    def overfill():
        with write_workbook(tmp_path / "a.xlsx") as workbook:
            sheet = workbook.add_sheet("Table")
            sheet.rows = MAX_ROWS
            sheet.append(["one too many"])

    with pytest.raises(ValueError, match="does not fit"):
        overfill()


def test_a_csv_holds_no_formula(tmp_path):
    rows = csv_of(tmp_path / "a.csv", [FORMULAS, ["-", "J-1", "'tis"]])
    assert rows == [[f"'{text}" for text in FORMULAS], ["-", "J-1", "'tis"]]


@given(st.text("'=-@ a1\t", min_size=1, max_size=5))
def test_the_protection_can_be_undone(tmp_path_factory, text):
    [[field]] = csv_of(tmp_path_factory.getbasetemp() / "protected.csv", [[text]])
    assert unprotect(field) == text


@pytest.mark.parametrize(("text", "content"), [("J1", b"J1"), ("é", b"\xef\xbb\xbf\xc3\xa9")])
def test_a_csv_tells_excel_its_encoding_where_that_matters(tmp_path, text, content):
    write_csv(tmp_path / "a.csv", [[text]])
    assert (tmp_path / "a.csv").read_bytes() == content + b"\r\n"


def test_columns_fit_their_content(tmp_path):
    sheet = workbook_of(tmp_path / "a.xlsx", [["x" * 20, "工" * 15, "x" * 500]])
    widths = [sheet.column_dimensions[letter].width for letter in "ABC"]
    assert 20 < widths[0] < 24
    assert 30 < widths[1] < 34
    assert widths[2] < 70


@pytest.mark.parametrize(
    ("columns", "orientation", "pages_across"),
    [(5, "portrait", 1), (15, "landscape", 1), (60, "landscape", 7)],
)
def test_printing_follows_the_width(tmp_path, columns, orientation, pages_across):
    sheet = workbook_of(tmp_path / "a.xlsx", [["x" * 11] * columns])
    assert sheet.page_setup.orientation == orientation
    assert len(sheet.col_breaks) + 1 == pages_across
    assert sheet.print_title_rows == "$1:$1"
    if pages_across == 1:
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
    else:
        assert (sheet.page_setup.scale, sheet.print_title_cols) == (80, "$A:$A")


def test_a_third_is_shown_short_and_a_decimal_in_full(tmp_path):
    cells = workbook_of(tmp_path / "a.xlsx", [[41 / 3, 12.3456]])[2]
    assert [cell.number_format for cell in cells] == ["0.000", "General"]
