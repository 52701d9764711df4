"""What could change a file's meaning is read or named, and clean files raise no question."""

from datetime import datetime

import pytest
from openpyxl import Workbook

from core.sheets.reading import read_draft
from core.tables.cells import parse_cell
from core.tables.dates import parse_date
from core.tables.draft import Role
from core.tables.spec import Kind

ROWS = "|A;10;20|B;30;40"
LINE = {"Plan": "Start;2026-12-21 06:00", "Jobs": "Job;Cut;Weld;Family|A;10;20;dark|B;30;40;light"}
STOP = "2026-12-21 06:00;2026-12-21 08:00"


@pytest.fixture
def read(tmp_path):
    def read(sheets, number_format=None):
        """Rows are parted by |, and cells by a semicolon."""
        book = Workbook()
        book.remove(book.active)
        for name, text in ({"S": sheets} if isinstance(sheets, str) else sheets).items():
            sheet = book.create_sheet(name)
            for row in text.split("|"):
                sheet.append([int(at) if at.isdigit() else at or None for at in row.split(";")])
        for row in book.worksheets[0]["B2:C3"] if number_format else ():
            for cell in row:
                cell.number_format = number_format
        book.save(tmp_path / "plan.xlsx")
        return read_draft(tmp_path / "plan.xlsx")

    return read


def first_minutes(imported):
    jobs = imported.draft.table("Jobs")
    time = parse_cell(
        jobs.rows[0][jobs.positions(Role.MACHINE)[0]], Kind.DURATION, imported.draft.unit, None
    )
    return time * {"minutes": 1, "hours": 60}[imported.draft.unit]


def said(imported):
    return " ".join(imported.warnings)


@pytest.mark.parametrize(
    ("word", "minutes"), [("Std.", 600), ("horas", 600), ("시간", 600), ("days", 14400)]
)
def test_a_number_format_gives_the_unit(read, word, minutes):
    imported = read("Job;M1;M2" + ROWS, f'0" {word}"')
    assert (first_minutes(imported), said(imported)) == (minutes, "")


@pytest.mark.parametrize(("word", "asked"), [("pcs/h", "quantity"), ("tuntia", "“tuntia”")])
def test_other_words_in_a_number_format_are_questioned(read, word, asked):
    assert asked in said(read("Job;M1;M2" + ROWS, f'0" {word}"'))


@pytest.mark.parametrize(
    ("sheets", "minutes"),
    [
        ({"Times (hours)": "Job;Cut;Weld" + ROWS}, 600),
        ({"Second": "Job;Cut;Weld" + ROWS}, 10),
        ("Minutes per piece||Job;Qty;Cut;Weld|A;7;1;2|B;10;3;4", 7),
        ("工单;设备;单件工时(分);数量|A;切割;2;7|A;焊接;3;7|B;切割;4;5", 14),
        ("Job;M1;M2|A;1h30;20|B;30;40", 90),
    ],
)
def test_times(read, sheets, minutes):
    assert first_minutes(read(sheets)) == minutes


@pytest.mark.parametrize(
    ("table", "asked"),
    [
        ("Job;M1 uur;M2 uur" + ROWS, "“uur”"),
        ("Job;Cut (ms);Weld (ms)" + ROWS, "No unit was understood"),
        ("Job;Press 1 SPM;Press 2 SPM" + ROWS, "quantity"),
        ("Czas w godzinach||Job;M1;M2" + ROWS, "godzinach"),
        ("Minutes per piece||Job;Cut;Weld" + ROWS, "quantity"),
        ("Job;Cut plan (min);Cut done (min)" + ROWS, "Cut done"),
        ("Job;Cut (min);Cut asetus (min)" + ROWS, "Cut asetus"),
        ("Job;Sägen (min);Gesamtzeit (min)" + ROWS, "Gesamtzeit"),
        ("Job;Cut (min);Átállás (min)|A;1;5|B;2;5|C;3;5", "Átállás"),
        ("Job;Cut;Weld;Way|A;1;2;Cut > Weld|B;3;4;Weld > Cut", "Weld > Cut"),
        ("Job;Machine;Time;Alternative|A;M1;5;No|A;M2;6;Yes|B;M1;5;No", "Alternative"),
        ("Job;M1;Due|A;1;261221|B;3;261222", "2026-12-21"),
    ],
)
def test_job_tables_that_are_questioned(read, table, asked):
    assert asked in said(read(table))


@pytest.mark.parametrize(
    "sheets",
    [
        "Processing times, week 51||Job;Cut;Weld" + ROWS,
        "Job;Rough mill (min);Fine mill (min)" + ROWS,
        "Job;Qty;Cut (min/pc);Weld (min/pc)|A;7;1;2|B;10;3;4",
        "Job;Cut;Weld;Way|A;1;2;Cut > Weld|B;3;4;Cut > Weld",
        LINE | {"Holidays": "Holidays 2026||Datum;Bezeichnung|2026-12-25;Weihnachten"},
        LINE | {"Shifts": "Days;From;To|Mon-Fri;00:00;00:00"},
    ],
)
def test_clean_files_raise_no_question(read, sheets):
    assert said(read(sheets)) == ""


def test_accents_do_not_make_a_second_machine(read):
    imported = read("Job;Machine;Time|A;Saw;1|A;Inspección;5|B;Saw;1|B;INSPECCION;5")
    assert len(imported.draft.table("Jobs").positions(Role.MACHINE)) == 2


@pytest.mark.parametrize(
    ("name", "table", "column", "cell"),
    [
        ("Jobs", "Job;M1;Due|A;1;20261222", "Due", "2026-12-22"),
        ("Jobs", "Job;M1;Liefertermin|A;1;22. Dez. 2026", "Due", "2026-12-22"),
        ("Changeovers", "Machine: Weld||From;To;Time|dark;light;20", "Machine", "Weld"),
        ("Changeovers", "From;To;Time;Unit|dark;light;2;h", "Time", "2 h"),
        ("Changeovers", "From/To;dark;light|dark;0;2|light;1;0||All times in hours", "Time", "2 h"),
        ("Shifts", "Weld only||Days;From;To|Mon-Fri;08:00;16:00", "Machine", "Weld"),
        ("Shifts", "From;To;Mon;Tue;Wed|08:00;16:00;;x;x", "Days", "Tue, Wed"),
        ("Downtime", f"Name;From;To|Weld;{STOP}", "Machine", "Weld"),
        ("Downtime", f"All except Weld||From;To|{STOP}", "Machine", ""),
        ("Downtime", "Date;From;To|2026-12-21;06:00;08:00", "To", "2026-12-21 08:00"),
        ("Downtime", "Start;Duration (h)|2026-12-21 06:00;2", "To", "2026-12-21 08:00"),
    ],
)
def test_rules(read, name, table, column, cell):
    found = read(LINE | {name: table}).draft.table(name).cells(column)[0]
    assert found.replace(" hours", " h") == cell


@pytest.mark.parametrize(
    ("name", "table", "asked"),
    [
        ("Jobs", "Job;M1;Due|A;1;2026-12-22 00:00:00", "00:00"),
        ("Downtime", f"All except Weld||From;To|{STOP}", "All except Weld"),
        ("Shifts", "Day;From;To|Mon;00:00;00:00|Tue;08:00;16:00", "24 hours"),
        ("Holidays", "Date;Note|2026-12-22;Half day", "Half day"),
        ("Changeovers", "From;To;Time;Note|dark;light;20;both directions", "both directions"),
    ],
)
def test_rules_that_are_questioned(read, name, table, asked):
    assert asked in said(read(LINE | {name: table}))


@pytest.mark.parametrize(
    "text", ["21-dic-26", "21. dez. 2026", "2026. 12. 21.", "2026년 12월 21일", "115/12/21"]
)
def test_dates_of_other_countries(text):
    assert parse_date(text) == datetime(2026, 12, 21)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("작업,절단,용접", "cp949"), ("호기,절단,용접,도장", "cp949"), ("工单,切割,焊接", "gbk")],
)
def test_korean_is_told_from_chinese(tmp_path, text, encoding):
    times = ",5" * text.count(",")
    (tmp_path / "plan.csv").write_text(f"{text}\nA{times}\nB{times}\n", encoding)
    headers = read_draft(tmp_path / "plan.csv").draft.table("Jobs").headers
    assert text.split(",")[1] in [header.name for header in headers]
