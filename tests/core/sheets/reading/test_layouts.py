"""Wherever and however the table lies, it reads like the clean one, with no questions."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.sheets.reading import read_draft
from core.shops.catalog import build_plan
from tests.files import (
    CLEAN,
    HEADER,
    JOBS,
    TABLE,
    assert_clean,
    read_rows,
    times,
    turned,
    with_cell,
    with_column,
    write_xlsx,
)

SUMS = [28, 25, 26]
LONG = [[job, machine, time] for job, route in CLEAN.items() for machine, time in route.items()]

LAYOUTS = {
    "title": [["Line 3, week 51"], [], *TABLE],
    "title without a gap": [["Processing times (min)"], *TABLE],
    "details above": [["Planner:", "Lin"], ["Week", 51], ["Jobs", 4], *TABLE],
    "details in one row": [["Plant", "North", "Week", 51], [], ["", *HEADER[1:]], *JOBS],
    "notes below": [*TABLE, [], ["Checked by the foreman"], ["Updated:", "2026-12-01"]],
    "note right below": [*TABLE, ["Note: a blank cell skips the machine."]],
    "date below": [*TABLE, ["Printed", "2026-12-01"]],
    "grand total alone": [*TABLE, ["Total time", None, None, 79]],
    "notes at the side": [[*row, None, "see drawing" if row is JOBS[1] else None] for row in TABLE],
    "at C5": [[], [], [], [], *([None, None, *row] for row in TABLE)],
    "empty rows": [HEADER, [], JOBS[0], [], [], *JOBS[1:]],
    "empty columns": [[row[0], None, row[1], None, *row[2:]] for row in TABLE],
    "row of dashes": [HEADER, [None, "-", "-", "-"], *JOBS],
    "empty corner": with_cell(0, 0, None),
    "split corner": with_cell(0, 0, "Job \\ Machine"),
    "unknown corner": with_cell(0, 0, "Widget"),
    "row of units": [HEADER, [None, "min", "min", "(min)"], *JOBS],
    "units in headings": [["Job", "M1 (min)", "M2 [min]", "M3_minutes"], *JOBS],
    "two header rows": [["Job", "Processing time"], [None, *HEADER[1:]], *JOBS],
    "names above a common word": [HEADER, [None, "time", "time", "time"], *JOBS],
    "counter before the names": [[n or "No.", *row] for n, row in enumerate(TABLE)],
    "names last": [[*row[1:], row[0]] for row in TABLE],
    "customer first": [
        [name, *row] for name, row in zip(["Customer", *"abab"], TABLE, strict=True)
    ],
    "jobs in columns": turned(TABLE),
    "jobs in columns, machine corner": turned(with_cell(0, 0, "Machine")),
    "jobs in columns, with all else": [
        ["Week 51"],
        *turned(with_column("Customer", "abcde", [*TABLE, ["Total", *SUMS]])),
        [],
        ["Note: checked."],
    ],
    "long": [["Job", "Machine", "Time"], *LONG],
    "long in Chinese": [["機台", "工件", "加工時間"], *([m, j, t] for j, m, t in LONG)],
    "long with steps, unsorted": [
        ["Job", "Operation", "Machine", "Duration (min)"],
        *([j, int(m[1]) * 10, m, t] for j, m, t in sorted(LONG, key=lambda r: (r[0], -r[2]))),
    ],
    "long with a total": [["Job", "Machine", "Time"], *LONG, ["Total", None, 79]],
    "long with units": [
        ["Job", "Machine", "Time", "Unit"],
        *([j, m, t * 60, "s"] for j, m, t in LONG),
    ],
    "subtotals": [*TABLE[:3], ["Subtotal", 9, 13, 21], *TABLE[3:], ["Grand total", *SUMS]],
}
for word in ("Total", "TOTAL (min)", "Sum", "合計", "總計"):
    LAYOUTS[f"row {word}"] = [*TABLE, [word, *SUMS]]
    LAYOUTS[f"both {word}"] = with_column(word, [22, 21, 25, 11, 79], [*TABLE, [word, *SUMS]])


@pytest.mark.parametrize("rows", LAYOUTS.values(), ids=LAYOUTS)
def test_layout(rows):
    assert_clean(read_rows(rows))


@pytest.mark.parametrize("mark", [None, 0, "-", "–", "—", "－", "x", "n/a"])
def test_skips(mark):
    assert_clean(read_rows([[mark if cell is None else cell for cell in row] for row in TABLE]))


@pytest.mark.parametrize("text", ["15\xa0", "１５", "15,0", "15 min", "0.25h", "0:15"])
def test_numbers_as_text(tmp_path, text):
    assert_clean(read_draft(write_xlsx(tmp_path / "a.xlsx", with_cell(1, 3, text))))


def test_merged_header_of_two_rows(tmp_path):
    def edit(sheet):
        for area in ("A1:E1", "A2:A3", "B2:D2", "E2:E3"):
            sheet.merge_cells(area)

    body = with_column("", [22, 21, 25, 11])[1:]
    rows = [["Table 5.1"], ["Job", "Machine", None, None, "Total"], [None, *HEADER[1:]], *body]
    assert_clean(read_draft(write_xlsx(tmp_path / "a.xlsx", rows, edit)))


@pytest.mark.parametrize(
    "header", [[["Job", 1, 2, 3]], [[None, 1, 2, 3]], [["Job", "Machine"], [None, 1, 2, 3]]]
)
def test_numbered_machines(header):
    expected = {job: {m[1]: time for m, time in route.items()} for job, route in CLEAN.items()}
    assert_clean(read_rows([*header, *JOBS]), expected)


def test_table_on_a_later_sheet(tmp_path):
    about = [["Production plan"], ["Version", 3], ["Author", "Lin"]]
    path = write_xlsx(tmp_path / "a.xlsx", About=about, Blank=[HEADER], Empty=[], Data=TABLE)
    imported = read_draft(path)
    assert_clean(replace(imported, warnings=()))
    assert [warning.sheet for warning in imported.warnings] == ["About", "Blank"]


@pytest.mark.parametrize("name", ["Plan", "Machines", "Schedule"])
def test_lone_table_on_a_sheet_with_one_of_our_names(tmp_path, name):
    assert_clean(read_draft(write_xlsx(tmp_path / "a.xlsx", **{name: TABLE})))


@pytest.mark.parametrize(
    "names",
    [["007", "1E5", "1-2", "=A1"], ["4711", "12", "5", "80"], ["工件", "Machine", "job", "x"]],
)
def test_names_are_kept_as_typed(names):
    rows = [HEADER, *([name, *row[1:]] for name, row in zip(names, JOBS, strict=True))]
    assert_clean(read_rows(rows), dict(zip(names, CLEAN.values(), strict=True)))


def test_chinese_headings_and_extra_text():
    rows = [
        ["工件", "機台1", "機台2", "交期", "Customer"],
        ["甲", 3, 4, 20, "ACME"],
        ["乙", 5, 1, 9, ""],
    ]
    imported = read_rows(rows)
    assert_clean(imported, {"甲": {"機台1": 3, "機台2": 4}, "乙": {"機台1": 5, "機台2": 1}})
    plan = build_plan(imported.draft)
    assert [each.due for each in plan.deliveries] == [20, 9]
    assert [(note.heading, note.texts) for note in plan.notes] == [("Customer", ("ACME", ""))]


def test_units_in_headings():
    hours = read_rows([["Job", "Oven (h)", "Bath (h)"], ["A", 1.5, 2]])
    assert (hours.draft.unit, times(hours)) == ("hours", {"A": {"Oven": 1.5, "Bath": 2}})
    mixed = read_rows([["Job", "Oven (h)", "Bath"], ["A", 1.5, 2]])
    assert (mixed.draft.unit, times(mixed)) == ("minutes", {"A": {"Oven": 90, "Bath": 2}})


def test_numbered_jobs_in_columns():
    rows = [["Job", 1, 2], ["M1", 5, 6], ["M2", 1, 3]]
    assert_clean(read_rows(rows), {"1": {"M1": 5, "M2": 1}, "2": {"M1": 6, "M2": 3}})


def test_loading_is_a_machine():
    assert_clean(read_rows([["Job", "Load", "Wash"], ["A", 3, 1]]), {"A": {"Load": 3, "Wash": 1}})


def test_one_job_on_one_machine():
    assert_clean(read_rows([["Job", "Saw"], ["A", 5]]), {"A": {"Saw": 5}})


def test_a_machine_that_no_job_visits_is_kept():
    imported = read_rows(with_column("M4", [None] * 4))
    assert build_plan(imported.draft).machines == ("M1", "M2", "M3", "M4")


def test_jobs_named_like_machines_stay_in_rows():
    rows = [["Job", "Cut", "Weld"], ["M10", 1, 2], ["M12", 3, 5]]
    assert list(times(read_rows(rows))) == ["M10", "M12"]


def test_a_merged_job_in_a_long_table_holds_for_each_row(tmp_path):
    def edit(sheet):
        sheet.merge_cells("A2:A3")

    path = write_xlsx(tmp_path / "a.xlsx", [["Job", "Machine", "Time"], *LONG], edit)
    assert_clean(read_draft(path))


@given(
    st.integers(1, 5).flatmap(
        lambda width: st.lists(
            st.lists(st.integers(0, 4), min_size=width, max_size=width).filter(any),
            min_size=1,
            max_size=6,
        )
    ),
    st.sampled_from(["Job", None]),
    st.sampled_from([None, 0, "-"]),
    st.lists(st.sampled_from([[], ["Plan for next week"], ["Week", 51]]), max_size=3),
    st.booleans(),
)
def test_no_values_can_mislead_a_labelled_table(matrix, corner, skip, above, is_turned):
    header = [corner, *(f"M{n + 1}" for n in range(len(matrix[0])))]
    table = [header, *([f"J{n + 1}", *(t or skip for t in row)] for n, row in enumerate(matrix))]
    expected = {
        f"J{job + 1}": {f"M{machine + 1}": time for machine, time in enumerate(row) if time}
        for job, row in enumerate(matrix)
    }
    assert times(read_rows([*above, *(turned(table) if is_turned else table)])) == expected
