"""A large sheet is judged by its first rows. The thresholds are lowered to keep the files small."""

import pytest

from core.errors import InputError
from core.sheets.book import read_book
from core.sheets.choices import Choices
from core.sheets.formats import xlsx
from core.sheets.grid import Area
from core.sheets.reading import read_draft
from tests.files import HEADER, rewrite_part, times, write_xlsx

JOBS = [[f"J{number}", 1, 2, 3] for number in range(120)]
OPERATIONS = [[f"J{job}", f"M{machine}", 1, 2] for job in range(40) for machine in range(3)]


@pytest.fixture(autouse=True)
def thresholds(monkeypatch):
    monkeypatch.setattr(xlsx, "_LARGE_PART", 0)
    monkeypatch.setattr(xlsx, "_SAMPLE", 8_000)
    monkeypatch.setattr(xlsx, "OVERLONG_ROWS", 100)


def test_too_many_jobs_are_refused_before_the_rest_is_parsed(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", [HEADER, *JOBS])
    rewrite_part(path, "</sheetData>", "<damage")
    with pytest.raises(InputError, match="limit is 20,000 jobs"):
        read_draft(path)


def test_too_many_machines(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx, "_SAMPLE", 80_000)
    rows = [["Job", *(f"M{n}" for n in range(400))], *([f"J{n}", *[1] * 400] for n in range(9))]
    assert read_book(write_xlsx(tmp_path / "a.xlsx", rows)).sheets[0].too_large


def test_a_range_or_a_filter_still_picks_jobs_from_it(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", [HEADER, *JOBS])
    assert list(times(read_draft(path, Choices(area=Area.parse("A1:D3"))))) == ["J0", "J1"]

    def hide(sheet):
        for row in range(4, len(JOBS) + 2):
            sheet.row_dimensions[row].hidden = True

    write_xlsx(path, [HEADER, *JOBS], hide)
    assert list(times(read_draft(path, Choices(skip_hidden=True)))) == ["J0", "J1"]


@pytest.mark.parametrize(
    "rows",
    [
        [["Job", "Machine", "Time", "Qty"], *OPERATIONS],
        [["Job", "Machine", "Start", "Finish"], *OPERATIONS],
        [["Machine", "Job", "Start", "Finish"], *([b, a, c, d] for a, b, c, d in OPERATIONS)],
        [HEADER, *JOBS[:50]],
    ],
    ids=["long table", "schedule", "machine lists", "within the limit"],
)
def test_other_large_sheets_are_read_whole(tmp_path, rows):
    assert len(read_book(write_xlsx(tmp_path / "a.xlsx", rows)).sheets[0].rows) == len(rows)
