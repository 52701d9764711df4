import openpyxl
import pytest
from openpyxl.chart import BarChart
from openpyxl.comments import Comment

from core.sheets.export import export
from core.sheets.writing import WriteError
from tests.exports import edit, thesis_result, values


@pytest.fixture
def path(tmp_path):
    export(thesis_result(), tmp_path / "out.xlsx")
    return tmp_path / "out.xlsx"


def assert_refused(path):
    before = path.read_bytes()
    with pytest.raises(WriteError, match="other work"):
        export(thesis_result(), path)
    assert path.read_bytes() == before


def test_an_earlier_export_is_replaced_even_after_excel_saved_it(path):
    edit(path, "Release times", B3=55)
    export(thesis_result(), path)
    assert values(path, "Release times")[2][1] == 54


@pytest.mark.parametrize(
    "add",
    [
        lambda book: book.create_sheet("Mine"),
        lambda book: book.active.cell(20, 2, "=SUM(B3:B9)"),
        lambda book: book.active.add_chart(BarChart()),
        lambda book: setattr(book.active["A3"], "comment", Comment("Ask first", "")),
    ],
    ids=["sheet", "formula", "chart", "comment"],
)
def test_an_export_that_was_added_to_is_kept(path, add):
    book = openpyxl.load_workbook(path)
    add(book)
    book.save(path)
    assert_refused(path)


def test_any_other_workbook_is_kept(path):
    openpyxl.Workbook().save(path)
    assert_refused(path)


def test_a_file_that_cannot_be_read_is_kept(path):
    path.write_bytes(path.read_bytes()[:500])
    assert_refused(path)


def test_an_empty_file_holds_no_work(path):
    path.write_bytes(b"")
    export(thesis_result(), path)
    assert len(values(path, "Release times")) == 9


@pytest.mark.parametrize("name", ["out.xls", "out.xlsm", "out"])
def test_other_endings_are_refused(tmp_path, name):
    with pytest.raises(WriteError, match=r"\.xlsx / \.csv"):
        export(thesis_result(), tmp_path / name)
