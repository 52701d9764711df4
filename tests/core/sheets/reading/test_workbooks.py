"""Workbooks with a Plan sheet and several tables, typed in a spreadsheet."""

from datetime import datetime, time

import pytest

from core.errors import InputError
from core.sheets.reading import read_draft
from core.sheets.templates import write_template
from core.shops.catalog import SHOPS, build_plan
from core.tables.draft import Role
from tests.files import CLEAN, TABLE, faults, times, warned, with_column, write_xlsx

START = datetime(2026, 12, 21, 6)
GRADED = {
    "Plan": [["Shop", "graded machines"]],
    "Jobs": [["Job", "Time", "Allowed machines"], ["A", 3, "X1, X2"], ["B", 4, "X2"]],
    "Machines": [["Machine"], ["X1"], ["X2"]],
}


@pytest.fixture
def read(tmp_path):
    return lambda **sheets: read_draft(write_xlsx(tmp_path / "a.xlsx", **sheets))


def test_a_line_with_every_table(read):
    sheets = {
        " PLAN ": [
            ["format", 1],
            ["Objective", "Tardiness"],
            ["Time unit", "Minutes"],
            ["Start", START],
        ],
        "jobs": with_column(" DUE ", [datetime(2026, 12, 21, 8), 30, None, None]),
        "Machines": [["Machines"], [], ["machine", "Copies"], ["M3", 2]],
        "Changeover": [["Machine", "From family", "To family", "Time (h)"]],
        "Down time": [["Machine", "From", "To"], [None, START, datetime(2026, 12, 21, 7)]],
        "Shifts": [["Machine", "Days", "From", "To"], ["M1", "Mon-Fri", time(6), time(22)]],
    }
    imported = read(**sheets)
    draft, plan = imported.draft, build_plan(imported.checked_draft())
    assert imported.warnings == ()
    assert (draft.objective, draft.start) == ("tardiness", START)
    assert draft.table("Shifts").rows == (("M1", "Mon-Fri", "06:00", "22:00"),)
    assert draft.table("Downtime").rows == (("", "2026-12-21 06:00", "2026-12-21 07:00"),)
    assert plan.machines == ("M1", "M2", "M3#1", "M3#2")
    assert [each.due for each in plan.deliveries] == [120, 30, None, None]


def test_the_other_shops(read):
    two_stage = read(
        Plan=[["Shop", "Two-stage line"]],
        Jobs=[["Job", "Stage 1", "stage 2", "Customer"], [1, 6, "0,5 h", "ACME"]],
        Machines=[["Machine", "Stage", "Speed"], ["X1", 1, 2], ["Y1", 2, 1]],
    )
    assert times(two_stage) == {"1": {"X1": 3, "Y1": 30}}
    assert build_plan(two_stage.draft).notes[0].texts == ("ACME",)
    assert times(read(**GRADED)) == {"A": {"X1": 3, "X2": 3}, "B": {"X2": 4}}
    orders = read(
        Plan=[["Shop", "customer orders"]],
        Jobs=[["Order", "Job", "Time"], ["O1", "A", 3], ["O1", "B", 4]],
        Machines=[["Machine"], ["X1"]],
        Orders=[["Order", "Due"], ["O1", 9]],
    )
    (order,) = build_plan(orders.checked_draft()).deliveries
    assert (order.name, order.jobs, order.due) == ("O1", (0, 1), 9)
    assert two_stage.warnings == orders.warnings == ()


@pytest.mark.parametrize(
    ("shop", "jobs", "machines"),
    [
        (
            "two-stage line",
            [["Job", "Stage 1", "Stage 2"], ["A", 1, 2]],
            [["Machine", "Stage"], ["X", 1], ["Y", 2]],
        ),
        ("graded machines", GRADED["Jobs"], GRADED["Machines"]),
        ("customer orders", [["Order", "Job", "Time"], ["O1", "A", 3]], GRADED["Machines"]),
        ("no-wait line", [["Job", "Stage 1", "Stage 2"], ["A", 1, 2]], [["Machine"], ["Stage 1"]]),
        ("no-wait line", [["Job", "Machine", "Time"], ["A", "X1", 3]], [["Machine"], ["X1"]]),
    ],
)
def test_without_a_plan_the_columns_tell_the_shop(read, shop, jobs, machines):
    imported = read(Jobs=jobs, Machines=machines)
    assert imported.checked_draft().shop == shop
    assert warned(imported, shop) == (shop != "no-wait line")


def test_a_fault_in_another_table_is_placed_in_its_sheet(read):
    imported = read(Jobs=TABLE, Machines=[[], [None, "Machine", "Copies"], [None, "M1", "two"]])
    assert list(faults(imported)) == ["Machines!C3"]


@pytest.mark.parametrize(
    ("sheets", "parts"),
    [
        ({"Shiftz": [["Who"], ["M1"]]}, ("Shiftz", "Shifts")),
        ({"Breaks": [["Machine", "From", "To"], ["M1", 1, 2]]}, ("Breaks", "Downtime")),
        ({"Orders": [["Order", "Due"], ["O1", 5]]}, ("Orders", "customer orders")),
        ({"Machines": [["Machine", "Speed"], ["M1", 2]]}, ("Machines!B1", "two-stage line")),
        ({"Machines": [["Machine", "Copis"], ["M1", 2]]}, ("Machines!B1", "Copies")),
        ({"Plan": [["Format", 1], ["Objectiv", "tardiness"]]}, ("Plan!A2", "no effect")),
        ({"Plan": [["Time unit: hours"]]}, ("Plan", "none of these keys")),
    ],
)
def test_what_would_be_a_rule_is_never_dropped_in_silence(read, sheets, parts):
    imported = read(Jobs=TABLE, **sheets)
    assert times(imported) == CLEAN
    assert warned(imported, *parts)


def test_a_column_of_another_shop(read):
    imported = read(**GRADED | {"Jobs": with_column("Load size", [1, 2], GRADED["Jobs"])})
    assert warned(imported, "“Load size” has no effect here", "job shop")


def test_a_rule_sheet_with_other_headings_stops_the_reading(read):
    imported = read(Jobs=TABLE, Downtime=[["What", "When"], ["M1", 5]])
    assert "From, To" in faults(imported)["Downtime"]
    assert not imported.can_open


@pytest.mark.parametrize("key", ["Shop", "Objective", "Time unit", "Start"])
def test_a_setting_that_is_not_understood_stops_the_reading(read, key):
    imported = read(Plan=[[key, "whatever"]], Jobs=TABLE)
    assert list(faults(imported)) == ["Plan!B1"]
    assert not imported.can_open


def test_a_newer_format_is_refused_by_name(read):
    with pytest.raises(InputError, match="Format 3, from a newer version"):
        read(Plan=[["Format", 3], ["Shop", "a future shop"]], Jobs=TABLE)


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_a_blank_template_opens_with_its_columns(tmp_path, shop):
    write_template(shop, tmp_path / "a.xlsx")
    imported = read_draft(tmp_path / "a.xlsx")
    assert (imported.draft.shop, imported.can_open, imported.warnings) == (shop.name, True, ())
    for spec, table in zip(shop.tables, imported.draft.tables, strict=True):
        assert len(table.positions(Role.DECLARED)) == len(spec.columns)
        assert bool(table.positions(Role.MACHINE)) == spec.machine_columns
