import errno
import os
import stat
import threading

import openpyxl
import pytest
from PySide6.QtCore import QTimer

from core.sheets.reading import read_plan
from schedgui.dialogs.waiting import wait_for
from tests.lines import time_rows
from tests.schedgui.driving import CSV, type_cell, type_text


def test_a_csv_is_saved_as_a_workbook_and_left_alone(window, source, saved):
    assert source.read_text() == CSV
    assert read_plan(saved) == window.document.plan
    assert window.windowTitle().startswith("plan.xlsx")


def test_a_cell_that_is_still_being_typed_is_saved(window, view, saved):
    view.go_to(0, 1)
    type_text("42")
    window.files.save.trigger()
    assert time_rows(read_plan(saved))[0][0] == 42
    assert not window.isWindowModified()


def test_the_saved_schedule_is_shown_again(planner, window, saved):
    result = planner.solve(window)
    assert window.isWindowModified()
    window.files.save.trigger()
    other = planner.start_window(saved)
    assert other.document.result.schedule == result.schedule
    assert not other.isWindowModified()


def test_a_schedule_that_is_out_of_date_is_saved_and_reopens_as_such(planner, window, view, saved):
    result = planner.solve(window)
    view.cells.setData(view.cells.index(0, 1), "9")
    window.files.save.trigger()
    assert "Out of date" in openpyxl.load_workbook(saved)["Schedule"]["A1"].value
    other = planner.start_window(saved).document
    assert (other.run.plan, other.run.schedule) == (result.plan, result.schedule)
    assert other.result is None


def test_a_workbook_with_other_content_is_never_saved_over(planner, tmp_path):
    theirs, book = tmp_path / "theirs.xlsx", openpyxl.Workbook()
    for row in (["Job", "M1", "M2"], ["A", 1, 2], ["B", 3, 4]):
        book.active.append(row)
    book.create_sheet("Costs")["A1"] = "=1+1"
    book.save(theirs)
    content = theirs.read_bytes()
    window = planner.will_press("Open").start_window(theirs)
    planner.will_press("Save as…").will_choose_file(theirs)
    planner.will_press("Save as…").will_choose_file(tmp_path / "ours 1.2")
    window.files.save.trigger()
    assert theirs.read_bytes() == content
    assert read_plan(tmp_path / "ours 1.2.xlsx").jobs == ("A", "B")


def test_a_read_only_file_can_be_tried_again(planner, window, view, saved):
    type_cell(view, 0, 1, "9")
    saved.chmod(stat.S_IREAD)

    planner.will_press("Retry").will(
        lambda dialog: saved.chmod(0o644) or dialog.defaultButton().click()
    )
    window.files.save.trigger()
    assert "read-only" in planner.read[-1]
    assert time_rows(read_plan(saved))[0][0] == 9


def test_a_full_disk_keeps_the_window_open_and_the_old_file_whole(
    planner, window, view, saved, monkeypatch
):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "full")

    type_cell(view, 0, 1, "9")
    monkeypatch.setattr(os, "fsync", full)
    planner.will_press("Save").will_press("Cancel")
    assert not window.close()
    assert "disk is full" in planner.read[-1]
    assert time_rows(read_plan(saved))[0][0] == 3


def test_changes_by_another_program_are_not_saved_over_unasked(planner, window, view, saved):
    book = openpyxl.load_workbook(saved)
    book["Jobs"]["B2"] = 77
    book.save(saved)
    planner.will_press("Cancel")
    window.files.save.trigger()
    assert time_rows(read_plan(saved))[0][0] == 77


@pytest.mark.parametrize(
    ("answer", "closed", "time"), [("Save", True, 9), ("Don't save", True, 3), ("Cancel", False, 3)]
)
def test_closing_asks_about_unsaved_work(planner, window, view, saved, answer, closed, time):
    type_cell(view, 0, 1, "9")
    planner.will_press(answer)
    assert window.close() == closed
    assert time_rows(read_plan(saved))[0][0] == time


def test_the_event_loop_runs_during_long_work(window):
    loop_ran = threading.Event()
    QTimer.singleShot(0, loop_ran.set)
    assert wait_for(window, "working", lambda: loop_ran.wait(60))
