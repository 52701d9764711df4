"""Cells as Excel really copies them."""

import random

import pytest

from core.sheets.book import book_from_text
from core.sheets.clipboard import block_from_text, copied_sheet, text_from_block
from core.sheets.reading import interpret, read_draft
from tests.files import CLEAN, times, warned, with_column
from tests.markup import clipboard_xml, xml_cell, xml_workbook

FULL = [["Job", "Cut"], ["A", 1.26], ["B", 2.54], ["C", 3.75]]
SHOWN = [["Job", "Cut"], ["A", "1.3"], ["B", "2.5"], ["C", "3.8"]]


def joined(rows, separator="\t"):
    return "".join(separator.join(str(each or "") for each in row) + "\r\n" for row in rows)


@pytest.mark.parametrize(
    "notes",
    [
        ["Rush", '"', '"', "Late"],
        ['"', "a", "b", '"'],
        ['"Rush" order', "a", '"Rush"', '""'],
        ['"open', "a", '12"', "b"],
    ],
)
@pytest.mark.parametrize("is_last", [True, False])
def test_quotation_marks_are_text(notes, is_last):
    rows = with_column("Note", notes)
    if not is_last:
        rows = [[row[0], row[-1], *row[1:-1]] for row in rows]
    imported = interpret(book_from_text(joined(rows)))
    assert times(imported) == CLEAN
    assert [row[-1 if is_last else 1] for row in imported.book.sheets[0].rows[1:]] == notes


@pytest.mark.parametrize("separator", "\t,;")
def test_ditto_marks_in_a_file_that_quotes_nothing(tmp_path, separator):
    rows = with_column("Note", ["Rush", '"', '"', "Late"])
    (tmp_path / "a.txt").write_bytes(joined(rows, separator).encode())
    assert times(read_draft(tmp_path / "a.txt")) == CLEAN


def test_the_text_of_a_file_that_quotes_everything():
    book = book_from_text('"Job"\t"Cut"\n"A"\t"5"\n')
    assert book.sheets[0].rows == [["Job", "Cut"], ["A", "5"]]


def test_only_tabs_and_line_breaks_are_quoted():
    block = [['"Rush" order', '"', "a,b"], ['two\n"lines"', "a\tb", ""]]
    assert text_from_block(block) == '"Rush" order\t"\ta,b\n"two\n""lines"""\t"a\tb"\t\n'


@pytest.mark.parametrize("row_end", ["\n", "\r\n"])
def test_any_block_comes_back_as_it_was_copied(row_end):
    chance = random.Random(1)
    cells = ["", "5", "a", '"', '""', '"a" b', '"a"', '12"', "a\nb", 'a\n"b"', "a\n", "1,5"]
    for _ in range(500):
        width = chance.randint(1, 4)
        block = [["J", *chance.choices(cells, k=width)] for _ in range(chance.randint(1, 5))]
        text = "".join(text_from_block([row])[:-1] + row_end for row in block)
        assert block_from_text(text) == block


@pytest.mark.parametrize(
    ("kept", "hidden"),
    [([0, 1, 2, 3], []), ([0, 1, 3], [2]), ([0, 1, 3], []), ([0, 1, 2], [3]), ([0, 1, 2, 3], [2])],
    ids=["all", "filtered", "rows picked with Ctrl", "last filtered", "hidden but copied"],
)
def test_the_displayed_rows_get_their_full_values(kept, hidden):
    sheet, warnings = copied_sheet(joined(SHOWN[at] for at in kept), clipboard_xml(FULL, hidden))
    assert (sheet.rows, warnings) == ([list(map(str, FULL[at])) for at in kept], [])
    assert sheet.hidden_rows == set(hidden) & set(kept)


def test_a_hidden_column_stays_out():
    rows = "".join(f"<Row>{xml_cell(9)}{xml_cell(time)}</Row>" for time in (1.26, 2.54))
    xml = xml_workbook('<Column ss:Hidden="1"/>' + rows).encode()
    assert copied_sheet("1.3\n2.5\n", xml)[0].rows == [["1.26"], ["2.54"]]


@pytest.mark.parametrize(
    ("shown", "value"),
    [("1,250", 1250.4), ("1.250,4", 1250.44), ("1,3", 1.25), ("$7 ", 7.2), ("###", 5), ("-", 0)],
)
def test_ways_to_display_a_number(shown, value):
    assert copied_sheet(f"{shown}\r\n", clipboard_xml([[value]]))[0].rows == [[str(value)]]


def test_a_date_gets_its_year():
    styles = '<Style ss:ID="Default"><NumberFormat ss:Format="d\\-mmm"/></Style>'
    xml = xml_workbook(f"<Row>{xml_cell('2026-12-22T00:00:00.000', 'DateTime')}</Row>", styles)
    assert copied_sheet("22-Dec\r\n", xml.encode())[0].rows == [["2026-12-22"]]


@pytest.mark.parametrize(
    "xml",
    [b"<Workbook", clipboard_xml([[9.5]]), clipboard_xml([[1.26], [1.31]])],
    ids=["damaged", "other cells", "either row"],
)
def test_values_that_do_not_match_are_not_used(xml):
    sheet, warnings = copied_sheet("1.3\r\n", xml)
    assert sheet.rows == [["1.3"]]
    assert warned(interpret(book_from_text("1.3\r\n", xml)), *warnings, "rounded")
