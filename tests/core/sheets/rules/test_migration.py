"""Workbooks of Format 1. Never write them again: their figures are those of the first release."""

import json
from pathlib import Path

import pytest

from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook, would_lose_content
from core.shops.catalog import build_plan
from schedgui.files.snapshot import Snapshot
from tests.core.sheets.rules.values import changeovers, value
from tests.drafts import MONDAY, draft_of
from tests.files import warned
from tests.lines import due_dates

FROZEN = Path(__file__).with_name("format_1")


@pytest.mark.parametrize(
    ("name", "in_order", "dues"),
    [
        ("downtime_last_day", 3120, 0),
        ("due_day", 410, 720),
        ("furniture_orders", 435, 3750),
        ("plating_week", 12070, 281160),
        ("typed_in_editor", 860, 360),
    ],
)
def test_the_meaning_outlasts_opening_and_saving(tmp_path, name, in_order, dues):
    imported = read_draft(FROZEN / f"{name}.xlsx")
    save_workbook(tmp_path / "a.xlsx", imported.draft)
    again = read_draft(tmp_path / "a.xlsx")
    assert again.book.sheet("Plan").rows[0] == ["Format", "2"]
    for draft in (imported.checked_draft(), again.checked_draft()):
        assert value(draft) == in_order
        assert sum(each.due or 0 for each in build_plan(draft).deliveries) == dues
    assert not would_lose_content(FROZEN / f"{name}.xlsx")
    assert (imported.warnings == ()) == (name != "typed_in_editor")


def test_a_star_is_a_plain_name_and_no_row_names_a_job():
    imported = read_draft(FROZEN / "typed_in_editor.xlsx")
    assert changeovers(imported) == {
        **{("Mix", "A", job): 20 for job in "BE"},
        **{("Mix", job, "A"): 3 for job in "BE"},
    }
    assert warned(imported, "“(C)”", "mean “C”")


@pytest.mark.parametrize(
    "sheets",
    [
        {"Holidays": [["Date"], ["2026-12-21"]]},
        {"Working hours": [["From", "To"], ["08:00", "17:00"]]},
    ],
)
def test_sheets_that_format_1_left_out_are_named_but_not_read(read, sheets):
    imported = read(Plan=[["Format", 1], ["Start", "2026-12-21 06:00"]], **sheets)
    assert value(imported.checked_draft()) == 80
    assert warned(imported, *sheets, "Format 1")


def test_a_snapshot_of_the_first_release():
    draft = draft_of("Job,M1,Due | A,1,2027-03-02 | B,1,", start=MONDAY, changeovers=",*,*,5")
    data = Snapshot(draft, "Plan").encode()
    assert Snapshot.decode(data).draft == draft
    assert (due_dates(build_plan(draft))[0], value(draft)) == (48, 7)
    fields = json.loads(data) | {"format": 1}
    del fields["tables"]["Holidays"]
    old = Snapshot.decode(json.dumps(fields).encode()).draft
    assert (due_dates(build_plan(old))[0], value(old)) == (24, 2)
