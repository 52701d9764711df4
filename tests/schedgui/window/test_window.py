from collections import Counter

import pytest
from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction

from core.model.checker import check
from core.sheets.book import read_book
from core.sheets.saving import save_workbook
from core.sheets.schedules import read_schedule
from core.shops.catalog import DEFAULT_SHOP, SHOPS
from core.shops.line.generate import random_draft
from schedgui.icons import shop_picture
from schedgui.solver_panel.feed import Pace
from tests.lines import families, time_rows
from tests.schedgui.driving import press, type_text


@pytest.fixture
def long_line(tmp_path):
    path = tmp_path / "line.xlsx"
    save_workbook(path, random_draft(60, 8, 99, seed=1))
    return path


def start_long_search(planner, window):
    """Paused, so that it is still under way on the fastest computer."""
    solver, seen = window.workspace.solver, []
    solver.progressed.connect(lambda plan, progress: seen.append(progress))
    solver.form.choose_method("its")
    solver.runner.set_pace(Pace.PAUSED)
    press("F5")
    assert solver.is_running
    planner.wait(lambda: seen)
    press("F7")
    planner.wait(lambda: len(seen) > 1)


def with_example(planner):
    window = planner.start_window()
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    return window


def test_open_edit_undo_solve_watch_stop_and_export(planner, long_line, tmp_path):
    window = planner.start_window()
    document, workspace = window.document, window.workspace
    planner.will_choose_file(long_line)
    press("Ctrl+O")
    planner.wait(lambda: document.path == long_line)
    planner.activate(window)
    opened = document.plan

    workspace.editor.tabs.front_view().go_to(0, 1)
    type_text("soon\t")
    assert not workspace.solver.solve_action.isEnabled()
    press("Ctrl+Z")
    assert (document.plan, window.isWindowModified()) == (opened, False)

    start_long_search(planner, window)
    assert check(opened, workspace.chart.chart.shown.schedule) == []
    press("Shift+F5")
    planner.wait(lambda: document.result)
    assert document.result.iterations <= 2

    planner.will_choose_file(tmp_path / "out.xlsx")
    press("Ctrl+E")
    assert read_schedule(read_book(tmp_path / "out.xlsx"), opened) == document.result.schedule


def test_solve_takes_in_the_cell_that_is_being_typed(planner):
    window = with_example(planner)
    window.workspace.editor.tabs.front_view().go_to(0, 1)
    type_text("70")
    assert time_rows(planner.solve(window).plan)[0][0] == 70


def test_closing_during_a_search_offers_to_save_its_schedule(planner, long_line):
    window = planner.start_window(long_line)
    start_long_search(planner, window)
    planner.will_press("Save")
    assert window.close()
    assert not window.workspace.solver.is_running
    assert planner.start_window(long_line).document.result is not None


def test_another_plan_does_not_replace_a_running_search_unasked(planner, long_line):
    window = planner.start_window(long_line)
    start_long_search(planner, window)
    planner.will_press("Cancel")
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    assert len(window.document.plan.jobs) == 60
    assert window.workspace.solver.is_running


def test_a_search_that_is_given_up_leaves_nothing_in_the_next_plan(planner, long_line):
    window = planner.start_window(long_line)
    start_long_search(planner, window)
    planner.will_press("Don't save")
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    assert (window.document.runs, window.document.has_work_to_lose()) == ((), False)


def test_a_family_is_renamed_in_jobs_and_changeovers_in_one_step(planner):
    window = planner.start_window()
    window.files.opener.open_example(DEFAULT_SHOP.examples[-1])
    document, tabs = window.document, window.workspace.editor.tabs
    before, view = document.plan, tabs.front_view()
    assert not tabs.commands.rename_category.isVisible()
    view.go_to(0, document.draft.table("Jobs").position("Family"))
    planner.will_type("Gilt")
    tabs.commands.rename_category.trigger()
    assert families(document.plan).count("gilt") == families(before).count(families(before)[0]) > 1
    assert any("Gilt" in row for row in document.draft.table("Changeovers").rows)
    assert len(document.plan.changeovers) == len(before.changeovers)
    document.undo_stack.undo()
    assert document.plan == before


def test_no_job_stays_selected_in_another_plan(planner):
    window = with_example(planner)
    window.workspace.editor.tabs.front_view().go_to(2, 1)
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    assert window.document.selected_job is None


def test_closing_during_an_import_drops_it(planner, long_line, qtbot):
    window = planner.start_window()
    window.files.opener.open(long_line)
    assert window.close()
    qtbot.wait(50)
    assert window.document.path is None


def test_damaged_settings_are_ignored(planner):
    for key in ("window/geometry", "files/recent"):
        QSettings().setValue(key, 7)
    window = with_example(planner)
    assert window.workspace.editor.isVisible()


def test_no_two_actions_share_a_shortcut(planner):
    window = with_example(planner)
    actions = set(window.findChildren(QAction))
    keys = Counter(key.toString() for each in actions for key in each.shortcuts())
    assert [key for key, count in keys.items() if count > 1] == []


def test_the_keyboard_leads_out_of_the_table_and_back(planner):
    window = with_example(planner)
    press("Ctrl+4")
    assert window.workspace.solver.isAncestorOf(window.focusWidget())
    press("Ctrl+1")
    assert window.focusWidget() is window.workspace.editor.tabs.front_view()


def test_about_names_the_version(planner):
    window = planner.start_window()
    planner.will_press("OK")
    window.menus.about.trigger()
    assert "schedgui 0." in planner.read[-1]


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_every_shop_has_a_picture(qapp, shop):
    assert not shop_picture(shop).pixmap(64).isNull()
