"""What must stop the reading, with its sheet, cell and cause."""

import random
from datetime import date
from zipfile import ZipFile

import pytest

from core.errors import InputError
from core.sheets.book import book_from_text
from core.sheets.choices import Choices
from core.sheets.reading import interpret, read_draft, read_plan
from tests import files
from tests.files import HEADER, JOBS, TABLE, faults, read_rows, with_cell, write_csv, write_xlsx


@pytest.mark.filterwarnings("ignore:.*stands out")
def test_all_faults_are_reported_at_once(tmp_path):
    rows = [
        ["Week 51"],
        ["Job", "M1", "M2", "M2"],
        ["J1", "#N/A", 1, 2],
        ["J2", 1, "=B4*2", "#REF!"],
        ["J3", -4, "soon", date(2026, 1, 2)],
        ["J4", "-", None, 0],
        ["J1", 5, None, 1],
        [None, 1, True, 3],
        ["#REF!", 1, 2, 3],
    ]
    path = write_xlsx(
        tmp_path / "a.xlsx", Times=rows, edit=lambda sheet: sheet.merge_cells("B7:C7")
    )
    expected = {
        "D2": "already a machine",
        "B3": "error #N/A",
        "C4": "no stored result",
        "D4": "error #REF!",
        "B5": "negative",
        "C5": "not a number",
        "D5": "is a date",
        "A6": "no time on any machine",
        "A7": "already in an earlier row",
        "B7": "B7:C7 are merged",
        "A8": "must be filled in",
        "C8": "not a number",
        "A9": "error #REF!",
    }
    found = faults(read_draft(path))
    assert list(found) == [f"Times!{address}" for address in expected]
    assert all(part in cause for part, cause in zip(expected.values(), found.values(), strict=True))
    with pytest.raises(InputError) as refusal:
        read_plan(path)
    assert len(refusal.value.faults) == len(expected)


@pytest.mark.parametrize(
    ("rows", "places"),
    [
        ([*TABLE, ["J5"]], ["A6"]),
        ([*TABLE, [], ["J5"]], ["A7"]),
        ([*TABLE, ["Rush"]], ["A6"]),
        ([HEADER, ["J0"], *JOBS], ["A2"]),
        ([HEADER, ["Gear", "tbd", "soon", "ask"], *JOBS], ["B2", "C2", "D2"]),
        ([*TABLE[:3], [], ["J9", "tbd", "soon", "ask"], *TABLE[3:]], ["B5", "C5", "D5"]),
        ([*TABLE, ["Gear", "tbd", "soon", "ask"]], ["B6", "C6", "D6"]),
        (files.with_column("M4", ["tbd"] * 4), ["E2", "E3", "E4", "E5"]),
        (files.with_column("Oven", ["#REF!"] * 4), ["E2", "E3", "E4", "E5"]),
        (files.with_column("Oven", [1, "tbd", 3, "?"]), ["E3", "E5"]),
        (files.with_column("Oven", ["tbd", None, None, "?"]), ["E2", "E5"]),
        (with_cell(0, 2, None), ["C1"]),
        (files.turned(with_cell(2, 3, "?")), ["C4"]),
        ([["Job", "Machine", "Time"], ["A", "Saw", 1], ["A", "Oven", "?"]], ["C3"]),
        ([["Job", "Machine", "Time"], ["A", "Saw", 1], ["A", "Oven"], ["A", "Saw", 2]], ["C3"]),
    ],
)
def test_nothing_faulty_passes_for_a_note_or_a_skip(rows, places):
    assert list(faults(read_rows(rows))) == places


def test_a_zero_that_only_holds_a_results_place(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", with_cell(1, 1, "=3+4"))
    files.rewrite_part(path, '<c r="B2".*?</c>', '<c r="B2"><f>3+4</f><v>0</v></c>')
    assert "no stored result" in faults(read_draft(path))["Sheet1!B2"]


def test_faults_in_an_old_workbook(tmp_path):
    def edit(sheet):
        sheet.row(1).set_cell_error(1, "#N/A!")
        sheet.merge(3, 3, 2, 3)

    imported = read_draft(files.write_xls(tmp_path / "a.xls", TABLE, edit))
    assert list(faults(imported)) == ["Sheet1!B2", "Sheet1!C4"]
    assert not imported.can_open


def test_a_line_whose_jobs_visit_machines_in_different_orders(tmp_path):
    rows = [
        ["Job", "Machine", "Time"],
        ["A", "X1", 1],
        ["A", "Y1", 2],
        ["B", "Y1", 3],
        ["B", "X1", 4],
    ]
    path = write_xlsx(tmp_path / "a.xlsx", Plan=[["Shop", "no-wait line"]], Jobs=rows)
    (cause,) = faults(read_draft(path)).values()
    assert "not a line" in cause
    assert "B goes from Y1 to X1" in cause


def test_another_kind_of_table_says_what_was_found_and_what_is_needed():
    rows = [["route", "note", "span"], *(["A1", "by hand", n] for n in (3, 9, 4, 4))]
    (cause,) = faults(read_rows(rows)).values()
    assert "route, note, span" in cause
    assert "Needed" in cause


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf,,\r\n \r\n", "empty"),
        (b"PK\x03\x04 cut off", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut off", "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "a picture"),
        ("Job,M1\n齒輪軸承外殼,1\n".encode() + b"\xe9,2\n", "Row 3 holds a damaged"),
        (b"\x01\x02\0\x03" * 9, "not an Excel workbook"),
        (b'Job,M1\nJ1,1\n"J2,2\nJ3,3\n', "Row 3 has a quotation mark"),
    ],
)
def test_a_file_that_cannot_be_read(tmp_path, content, cause):
    (tmp_path / "a.xlsx").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_draft(tmp_path / "a.xlsx")


def test_a_missing_file_folder_or_sheet(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        read_draft(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="folder"):
        read_draft(tmp_path)
    with pytest.raises(InputError, match="Choose from Sheet1"):
        read_draft(write_xlsx(tmp_path / "a.xlsx", TABLE), Choices(sheet="Other"))


@pytest.mark.parametrize(
    ("jobs", "machines", "cause"),
    [
        (20_001, 1, "20,001 jobs; the limit"),
        (30_000, 1, "limit is 20,000"),
        (2, 201, "limit is 200"),
    ],
)
def test_too_many_jobs_or_machines(jobs, machines, cause):
    header = ["Job", *(f"M{n}" for n in range(machines))]
    with pytest.raises(InputError, match=cause):
        read_rows([header, *([f"J{n}", *[1] * machines] for n in range(jobs))])


def test_a_long_table_may_have_more_rows_than_the_limit_of_jobs():
    rows = [[f"J{job}", f"M{machine}", 1] for job in range(230) for machine in range(100)]
    assert len(files.times(read_rows([["Job", "Machine", "Time"], *rows]))) == 230


def test_a_file_over_the_limit(tmp_path):
    with (tmp_path / "a.csv").open("wb") as file:
        file.truncate(50 * 2**20 + 1)
    with pytest.raises(InputError, match="50 MB"):
        read_draft(tmp_path / "a.csv")


def test_a_workbook_that_unpacks_beyond_the_limit(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", TABLE)
    with ZipFile(path, "a") as archive:
        archive.writestr("xl/media/photo.bmp", b"")
        archive.getinfo("xl/media/photo.bmp").file_size = 500 * 2**20
    with pytest.raises(InputError, match="500 MB"):
        read_draft(path)


def test_a_time_too_large_is_placed():
    found = faults(read_rows(with_cell(2, 1, "1e20")))
    assert list(found) == ["B3"]
    assert "too large" in found["B3"]


def test_times_too_large_in_all():
    rows = [["Job", "M1"], ["A", 9 * 10**13], ["B", 9 * 10**13]]
    (cause,) = faults(read_rows(rows)).values()
    assert "too large" in cause


@pytest.mark.parametrize(("row", "column", "place"), [(2, 0, "A3"), (0, 2, "C1")])
def test_an_error_in_place_of_a_name_in_a_text_file(row, column, place):
    assert "#REF!" in faults(read_rows(with_cell(row, column, "#REF!")))[place]


def _damaged(content, rng):
    at, size = rng.randrange(len(content)), rng.choice([1, 1, 2, 8, 200])
    filling = rng.choice([b"", rng.randbytes(size), content[:size], b"9" * size, b"-"])
    return content[:at] if rng.random() < 0.1 else content[:at] + filling + content[at + size :]


def _outcome(path):
    """The times, or None after a message. Any other exception fails the test."""
    try:
        return files.times(read_draft(path))
    except InputError as error:
        causes = [fault.cause for fault in error.faults]
    assert causes
    assert all(cause.strip() for cause in causes)
    return None


@pytest.mark.parametrize("write", [write_csv, write_xlsx, files.write_xls])
def test_random_damage_gives_only_clear_errors(tmp_path, write):
    rng, path = random.Random(1), write(tmp_path / "a", TABLE)
    whole, outcomes = path.read_bytes(), []
    for _ in range(150):
        path.write_bytes(_damaged(whole, rng))
        outcomes.append(_outcome(path))
    assert None in outcomes
    if write is write_xlsx:  # the only format with a checksum
        assert all(outcome in (None, files.CLEAN) for outcome in outcomes)


def test_random_damage_inside_a_workbook_gives_only_clear_errors(tmp_path):
    rng, path = random.Random(2), write_xlsx(tmp_path / "a.xlsx", TABLE)
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if "theme" not in name}
    outcomes = []
    for name in rng.choices([*parts, *[files.FIRST_SHEET] * 8], k=200):
        outcomes.append(
            _outcome(files.write_parts(path, parts | {name: _damaged(parts[name], rng)}))
        )
    assert None in outcomes


def test_any_grid_gives_a_plan_or_faults():
    rng = random.Random(3)
    cells = [*[""] * 6, *"12357-", "Job", "Machine", "Time", "Total", "M1", "M2", "J1", "J2", "Due"]
    cells += ["#N/A", "min", "Note: x", "2026-01-02", "1,250", "Qty", "Step"]
    for _ in range(400):
        width = rng.randint(1, 5)
        rows = [["M1"], *(rng.choices(cells, k=width) for _ in range(rng.randint(0, 6)))]
        rng.shuffle(rows)
        imported = interpret(book_from_text(files.as_text(rows, "\t")))
        assert imported.faults or files.times(imported)
