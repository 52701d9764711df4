"""A date alone, and a date with 00:00, from the cell to the plan and back."""

from datetime import date, datetime

import openpyxl
import pytest

from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook
from core.shops.catalog import build_plan
from tests.files import faults
from tests.lines import due_dates

HOURS_TO_TUESDAY = 18


def with_due(due):
    return [["Job", "Mix", "Due", "Ready"], ["A", 30, due, date(2026, 12, 22)]]


@pytest.mark.parametrize(
    ("due", "hours"),
    [
        (date(2026, 12, 22), 24),
        *((text, 24) for text in ("2026-12-22", "22.12.26", "12/22/26", "22/12/26", "22-Dec-26")),
        *((text, 24) for text in ("Tuesday, December 22, 2026", "26年12月22日")),
        ("2026-12-22 24:00", 24),
        (datetime(2026, 12, 22), 0),
        ("2026-12-22 00:00", 0),
        ("12/22/26 12:00 AM", 0),
        ("12/22/26 2:00 PM", 14),
    ],
)
def test_a_due_date_before_and_after_a_save(read, tmp_path, due, hours):
    imported = read(Jobs=with_due(due))
    plan = build_plan(imported.checked_draft())
    assert due_dates(plan) == ((HOURS_TO_TUESDAY + hours) * 60,)
    assert plan.ready == (HOURS_TO_TUESDAY * 60,)
    assert ["00:00" in each for each in imported.warnings] == [True] * (hours == 0)
    path = tmp_path / "saved.xlsx"
    save_workbook(path, imported.draft)
    workbook = openpyxl.load_workbook(path)
    assert workbook["Jobs"]["C2"].is_date
    workbook["Jobs"]["A2"] = "Edited in Excel"
    workbook.save(path)
    assert due_dates(build_plan(read_draft(path).checked_draft())) == due_dates(plan)


def test_an_order_is_due_at_the_end_of_its_day(read):
    imported = read(
        Plan=[["Shop", "customer orders"], ["Start", date(2026, 12, 21)]],
        Jobs=[["Order", "Job", "Time"], ["O1", "A", 3]],
        Machines=[["Machine"], ["X1"]],
        Orders=[["Order", "Due"], ["O1", date(2026, 12, 21)]],
    )
    assert build_plan(imported.checked_draft()).deliveries[0].due == 1440


def test_a_short_year_that_may_come_first_is_not_guessed(read):
    assert "year" in faults(read(Jobs=with_due("26/12/22")))["Jobs!C2"]


def test_the_last_day_of_the_calendar_stands_for_never(read):
    assert due_dates(build_plan(read(Jobs=with_due("9999-12-31")).checked_draft()))[0] > 10**9
