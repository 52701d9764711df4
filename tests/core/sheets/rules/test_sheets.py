"""Rule sheets as planners name, head and lay them out."""

from datetime import date, datetime
from pathlib import Path

import pytest

import resources
from core.sheets.choices import Choices
from core.sheets.reading import read_draft
from core.shops.catalog import build_plan
from core.shops.review import remedied
from tests.core.sheets.rules.values import INPUTS, changeovers, value
from tests.files import faults, warned
from tests.lines import due_dates

BOTH = {(name, *pair): t for name in ("Mix", "Fill") for pair, t in (("AB", 20), ("BA", 5))}
ON_MIX = {key: time for key, time in BOTH.items() if key[0] == "Mix"}
GRID = [["dark", 0, 20], ["light", 5, 0]]


@pytest.mark.parametrize(
    ("name", "right"),
    [
        ("changeover_wildcard", 100),
        ("changeover_no_family", 100),
        ("changeover_matrix", 100),
        ("sheet_setup_times", 100),
        ("sheet_working_hours", 200),
        ("sheet_holidays", 3120),
        ("downtime_last_day", 4560),
        ("due_day", 0),
    ],
)
def test_read_as_meant_and_without_a_question(name, right):
    imported = read_draft(INPUTS / f"{name}.xlsx")
    assert (value(imported.checked_draft()), imported.warnings) == (right, ())


def test_two_digit_years():
    choices = Choices(start=datetime(2026, 12, 21, 6))
    imported = read_draft(INPUTS / "two_digit_year.csv", choices, objective="tardiness")
    assert (value(imported.checked_draft()), imported.warnings) == (0, ())
    assert due_dates(build_plan(imported.draft)) == (42 * 60, 66 * 60)


@pytest.mark.parametrize(
    ("name", "parts", "before", "after"),
    [
        ("changeover_typo", ("Changeovers!C2", "“ligth”", "mean “light”?"), 80, 100),
        ("own_shift", ("Shifts!A3", "Oven"), 150, 360),
    ],
)
def test_a_question_has_its_cell_and_its_remedy(name, parts, before, after):
    imported = read_draft(INPUTS / f"{name}.xlsx")
    (warning,) = imported.warnings
    assert warned(imported, *parts)
    assert value(imported.draft) == before
    assert value(remedied(imported.draft, warning.question)) == after


def test_the_example_workbooks_raise_no_question():
    examples = list(Path(resources.__file__).with_name("examples").glob("*.xlsx"))
    assert examples
    assert [warning for path in examples for warning in read_draft(path).warnings] == []


@pytest.mark.parametrize(
    ("rows", "right"),
    [
        ([["From \\ To", "dark", "light"], *GRID], BOTH),
        ([["從/到", "dark", "light"], *GRID], BOTH),
        ([["From", "dark", "light"], *GRID], BOTH),
        ([["To/From", "dark", "light"], ["dark", "-", 5], ["light", 20, "x"]], BOTH),
        (
            [["Setup times"], [], [None, "From-To", "Dark", "LIGHT"], *([None, *r] for r in GRID)],
            BOTH,
        ),
        (
            [
                [None, None, "To"],
                [None, None, "dark", "light"],
                ["From", *GRID[0]],
                [None, *GRID[1]],
            ],
            BOTH,
        ),
        ([["From/To (s)", "dark", "light"], ["dark", None, 1200], ["light", 300]], BOTH),
        ([["From/To", "light", "*"], ["dark", 20], ["*", None, 5]], BOTH),
        ([["Machine", "From/To", "dark", "light"], ["Mix", *GRID[0]], [None, *GRID[1]]], ON_MIX),
        ([["Machine: Mix"], ["From/To", "dark", "light"], *GRID], ON_MIX),
        (
            [
                *(["Mix"], ["From/To", "dark", "light"], *GRID, []),
                *(["Fill"], ["From/To", "dark", "light"], ["dark", 0, 7], ["light", 0, 0]),
            ],
            ON_MIX | {("Fill", "A", "B"): 7},
        ),
        (
            [
                ["Resource", "Previous", "Next", "Minutes"],
                ["Mix", "dark", "light", 20],
                ["Mix", "light", "dark", 5],
            ],
            ON_MIX,
        ),
        (
            [
                ["Times in seconds"],
                ["From", "To", "Time"],
                ["dark", "*", 1200],
                ["light", "*", 300],
            ],
            BOTH,
        ),
    ],
)
def test_layouts_of_changeovers(read, rows, right):
    imported = read(Changeovers=rows)
    assert (changeovers(imported), imported.warnings) == (right, ())


@pytest.mark.parametrize(
    ("rows", "parts"),
    [
        ([[None, "dark", "light"], *GRID], ("!A1", "rows were read as From")),
        ([["From/To", "dark", "light"], GRID[0], ["light"]], ("Half of the grid",)),
        ([["From/To", "dark", "light"], GRID[0], ["light", "x", 0]], ("!B3", "no changeover")),
        ([["From/To", "dark", "light", "blue"], GRID[0], [*GRID[1], 3]], ("!D2", "Empty cells")),
        ([["Mixr"], ["From/To", "dark", "light"], *GRID], ("Mixr", "every machine")),
        ([["From/To", "dark", "light"], *GRID, [], ["Sundays take longer"]], ("!A5", "not read")),
        ([["From/To", "dark", "ligth"], *GRID], ("!C1", "mean “light”")),
    ],
)
def test_what_a_grid_leaves_open_is_asked(read, rows, parts):
    assert warned(read(Changeovers=rows), *parts)


def test_a_grid_is_spelt_like_any_table(read):
    rows = [["From/To", "dark", "light", "Checked"], ["dark", 0, "1.200", "yes"], ["light", "7,5"]]
    imported = read(Changeovers=rows)
    assert set(changeovers(imported).values()) == {1200, 7.5}
    assert warned(imported, "!C2", "decimal mark")
    assert warned(imported, "!D2", "not read")


@pytest.mark.parametrize(("heading", "is_asked"), [("Time", True), ("Time (h)", False)])
def test_hours_in_the_jobs_headings_do_not_settle_the_changeovers(read, heading, is_asked):
    jobs = [["Job", "Mix (h)"], ["A", 1], ["B", 2]]
    imported = read(Jobs=jobs, Changeovers=[["From", "To", heading], ["A", "B", 20]])
    assert warned(imported, "Changeovers!C2", "read as hours") == is_asked


def test_a_fault_in_a_grid_is_placed_at_its_cell(read):
    rows = [["From/To", "dark", "light"], ["dark", 0, "long"], GRID[1]]
    assert list(faults(read(Changeovers=rows))) == ["Changeovers!C2"]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Holidays 2026": [["Holiday", "Note"], [date(2026, 12, 21), "Works outing"]]},
        {"Holidays": [[date(2026, 12, 21)]]},
        {"Holidays": [["From", "To"], ["19.12.26", "21.12.26"]]},
        {"Public holidays": [["Date"], [datetime(2026, 12, 21)]]},
        {"國定假日": [["日期", "名稱"], ["2026年12月21日", "廠休"]]},
        {"Maintenance": [["Start", "End", "Reason"], [date(2026, 12, 21), "21-Dec-26", "Oil"]]},
        {"Schichten": [["Tage", "Von", "Bis"], ["Di-So", "00:00", "24:00"]]},
    ],
)
def test_ways_to_close_on_monday(read, sheets):
    imported = read(**sheets)
    assert (value(imported.checked_draft()), imported.warnings) == (18 * 60 + 80, ())


@pytest.mark.parametrize(
    ("sheets", "parts"),
    [
        ({"Costs": [["Item", "Price"], ["Oil", "dear"]]}, ("Costs: ", "not read")),
        ({"Lunch": [["Days", "From", "To"], ["Mon", "06:00", "07:00"]]}, ("Lunch", "Shifts")),
        ({"Old shifts": [["From", "To"], ["08:00", "09:00"]]}, ("Old shifts", "not read")),
        ({"Transport": [["From", "To", "Time"], ["dark", "light", 9]]}, ("Changeovers",)),
        ({"Setup times": [["Job", "Mix"], ["A", 5], ["B", 6]]}, ("Setup times", "not read")),
        ({"Shfits": [["From", "To"], ["06:00", "14:00"]]}, ("Shfits", "read as Shifts")),
        ({"Shifts": [["From", "To", "Pause"], ["06:00", "14:00", "noon"]]}, ("!C1", "Pause")),
        ({"Shifts": [["From", "To", "Dyas"], ["06:00", "14:00", "Tue"]]}, ("!C1", "Days")),
        ({"Holidays": [["Date", "Machine"], ["2026-12-25", "Mix"]]}, ("!B1", "no effect")),
        (
            {"Holidays": [["Date"], ["2026-12-25"]], "Days off": [["Date"], ["2026-12-21"]]},
            ("Days off", "“Holidays” already"),
        ),
        ({"Plan": [["Start", "2026-12-21"], ["Objectve", "x"]]}, ("!A2", "mean “Objective”")),
        ({"Plan": [["Start", None, "2026-12-21"]]}, ("Plan!B1", "no effect")),
    ],
)
def test_whatever_is_left_out_is_named(read, sheets, parts):
    imported = read(**sheets)
    assert value(imported.checked_draft()) == 80
    assert warned(imported, *parts)
