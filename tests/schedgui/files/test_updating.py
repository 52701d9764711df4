from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from core.replan.runs import Run
from core.sheets.saving import save_workbook
from core.solve import time_sequence
from schedgui.files.snapshot import Snapshot
from schedgui.files.update_dialog import UpdateDialog
from schedgui.importing.preview import Preview
from tests.drafts import MONDAY, shop_draft
from tests.schedgui.desk import cells
from tests.schedgui.driving import button
from tests.week import START, WEEK_53, week_draft

ORDERS = "Job,Product,Qty\nS1,Lid,10\nS2,Box,5\n"
ROUTES = "Product,Step,Machine,Time per piece\nLid,10,Saw,2\nLid,20,Drill,1\nBox,10,Drill,3\n"


def opened(planner, tmp_path, draft):
    save_workbook(tmp_path / "plan.xlsx", draft)
    return planner.start_window(tmp_path / "plan.xlsx")


def show_in_order(document):
    result = time_sequence(document.plan, document.plan.jobs)
    document.add_run(Run("Timed", document.draft, document.plan, result.schedule, result))


def written(path, text):
    path.write_text(text)
    return path


def past_any_preview(planner, answer):
    def either(dialog):
        if isinstance(dialog, Preview):
            planner.will(answer)
            dialog.open_button.click()
        else:
            answer(dialog)

    planner.will(either)


def accept(dialog):
    assert isinstance(dialog, UpdateDialog)
    dialog.update_button.click()


@pytest.fixture
def shifted(planner, tmp_path):
    """A line with a rule."""
    jobs, shifts = "Job,M1,M2 | A,30,60 | B,20,40 | C,10,10", "From,To | 00:00,20:00"
    draft = shop_draft("no-wait line", start=MONDAY, jobs=jobs, shifts=shifts)
    return opened(planner, tmp_path, draft)


@pytest.fixture
def next_list(tmp_path):
    return written(tmp_path / "next.csv", "Job,M1,M2\nA,30,60\nD,5,5\n")


def test_next_weeks_list_is_one_undo_step_that_keeps_the_rules(planner, tmp_path):
    window, seen = opened(planner, tmp_path, week_draft()), []
    document = window.document
    show_in_order(document)
    document.issue()
    before, result = document.draft, document.result

    def look(dialog):
        seen.extend([dialog.summary.text(), dialog.start.text(), dialog.moves_start.isChecked()])
        accept(dialog)

    planner.will_choose_file(WEEK_53)
    past_any_preview(planner, look)
    window.files.update_orders.trigger()
    planner.wait(lambda: document.draft != before)
    assert seen == ["New: 38. Changed: 0. Gone: 40.", "2026-12-28 06:00", True]
    assert (document.plan.jobs[0], document.plan.longest_changeover) == ("SO-4141", 30)
    jobs = before.table("Jobs")
    assert replace(before, start=START + timedelta(weeks=1)) == document.draft.with_table(jobs)
    assert (document.result, document.modified) == (None, True)
    window.menus.undo.trigger()
    assert (document.draft, document.result) == (before, result)


def test_the_preview_follows_a_typed_start(planner, shifted, next_list):
    show_in_order(shifted.document)
    seen = []

    def look(dialog):
        def note():
            seen.append(
                ({row[0]: row[1] for row in cells(dialog.table)}, dialog.repeat.isVisible())
            )

        note()
        dialog.moves_start.click()
        dialog.start.setFocus()
        dialog.start.setSelectedSection(dialog.start.Section.YearSection)
        QTest.keyClicks(dialog.start, "2027-03-01 01:40")
        dialog.start.interpretText()
        note()
        dialog.repeat.click()
        note()
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    planner.will(look)
    shifted.files.updater.update_from(next_list)
    planner.wait(lambda: shifted.document.plan.jobs == ("D", "B"))
    assert seen == [
        ({"A": "Unchanged", "D": "New", "B": "Gone", "C": "Gone"}, False),
        ({"A": "Planned again", "D": "New", "B": "Running", "C": "Gone"}, True),
        ({"A": "Already over", "D": "New", "B": "Running", "C": "Gone"}, True),
    ]
    assert shifted.document.draft.start == MONDAY + timedelta(minutes=100)


def test_cancel_changes_nothing(planner, shifted, next_list):
    planner.will_press("Cancel")
    shifted.files.updater.update_from(next_list)
    planner.wait(lambda: planner.read)
    assert (shifted.document.plan.jobs, shifted.document.modified) == (("A", "B", "C"), False)


def test_the_preview_says_what_the_update_would_leave_faulty(planner, tmp_path, next_list):
    draft = shop_draft("no-wait line", objective="tardiness", jobs="Job,M1,M2,Due | B,1,2,9")
    window = opened(planner, tmp_path, draft)
    planner.will_press("Cancel")
    window.files.updater.update_from(next_list)
    planner.wait(lambda: planner.read)
    assert "must be corrected" in planner.read[0]
    assert "The list says nothing of: Due" in planner.read[0]


@pytest.mark.parametrize(
    ("answer", "has_shifts"), [("Update orders", True), ("Open as a new plan", False)]
)
def test_opening_a_list_over_rules_offers_the_update(
    planner, shifted, next_list, answer, has_shifts
):
    planner.will_press(answer)
    if has_shifts:
        planner.will(accept)
    shifted.files.opener.open(next_list)
    planner.wait(lambda: shifted.document.plan.jobs == ("A", "D"))
    assert "Shifts" in planner.read[0]
    assert bool(shifted.document.plan.week) is has_shifts


def test_another_plan_opens_without_that_question(planner, shifted, tmp_path):
    planner.open(shifted, written(tmp_path / "other.csv", "Job,Saw,Drill\nA,1,2\nB,2,1\n"))
    assert not planner.read


def test_reloading_a_list_that_was_exported_anew_offers_the_update(planner, window, source):
    document = window.document
    document.edit(replace(document.draft, waiting="any"), "Waiting")
    source.write_text("Job,M1,M2,M3\nA,3,2,4\nZ,1,1,1\n")
    planner.wait(window.notices.reload.isVisible)
    planner.will_press("Update orders").will(accept)
    button(window.notices.reload, "Reload").click()
    planner.wait(lambda: document.plan.jobs == ("A", "Z"))
    assert (document.draft.waiting, window.notices.reload.isVisible()) == ("any", False)


@pytest.fixture
def plant(planner, tmp_path):
    window = planner.start_window()
    files = written(tmp_path / "orders.csv", ORDERS), written(tmp_path / "routes.csv", ROUTES)
    window.files.opener.open(*files)
    planner.wait(lambda: window.document.plan)
    return window


def test_a_plants_order_list_needs_no_routes_of_its_own(planner, plant, tmp_path):
    planner.will_press("Update orders").will(accept)
    plant.files.opener.open(written(tmp_path / "next.csv", "Job,Product,Qty\nS3,Box,4\n"))
    planner.wait(lambda: plant.document.plan.jobs == ("S3",))
    assert list(plant.document.plan.steps(0)[0].values()) == [12]


def test_an_order_without_a_route_is_left_out_in_the_files_preview(planner, plant, tmp_path):
    def leave_out(preview):
        assert preview.tabs.count() == 1
        preview.remedy.click()
        planner.wait(lambda: not preview.imported.faults)
        preview.open_button.click()

    planner.will(leave_out).will(accept)
    path = written(tmp_path / "next.csv", "Job,Product,Qty\nS3,Box,4\nS4,Cog,1\n")
    plant.files.updater.update_from(path)
    planner.wait(lambda: plant.document.plan.jobs == ("S3",))
    assert plant.document.undo_stack.undoText() == "Update orders"


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [("orders.csv", "Box,5", "Box,10"), ("routes.csv", "Drill,3", "Drill,6.0")],
)
def test_both_files_of_a_plan_are_watched(planner, plant, tmp_path, name, old, new):
    path, notice = tmp_path / name, plant.notices.reload
    path.write_text(path.read_text().replace(old, new))
    planner.wait(notice.isVisible)
    assert name in notice.text.text()
    notice.offer.click()
    planner.wait(lambda: list(plant.document.plan.steps(1)[0].values()) == [30])
    assert not notice.isVisible()


def test_the_second_file_is_remembered_for_recovery_and_forgotten_on_saving(
    planner, plant, tmp_path
):
    source = plant.files.source
    snapshot = Snapshot(plant.document.draft, "orders", added=source.added)
    assert list(Snapshot.decode(snapshot.encode()).added) == [tmp_path / "routes.csv"]
    planner.will_choose_file(tmp_path / "plan.xlsx")
    plant.files.save.trigger()
    assert not source.added
