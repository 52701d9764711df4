import random
from dataclasses import replace
from datetime import datetime

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit

from core.shops.catalog import SHOPS
from schedgui.editor.starters import starter_draft
from tests.lines import time_rows
from tests.schedgui.driving import button, press, type_cell, type_text
from tests.schedgui.editor.gestures import click_rule, rule_item


@pytest.fixture
def view(editor):
    return editor.tabs.front_view()


def add(editor, text):
    menu = editor.tabs.add_menu
    menu.aboutToShow.emit()
    next(each for each in menu.actions() if each.text().replace("&", "") == text).trigger()


def test_a_job_is_typed_as_in_a_spreadsheet(editor, view, document, planner):
    view.go_to(7, 0)
    type_text("J8\t12\t\t3")
    press("Return")
    planner.wait(lambda: view.current_cell() == (8, 0))
    assert time_rows(document.plan)[7] == (12, 0, 3, 0, 0)


def test_every_change_of_structure_is_one_undo_step(editor, view, document, draft):
    view.go_to(1, 2)
    keys = ["Alt+Down", "Alt+Down", "Alt+Shift+Left", "Ctrl+M", "Ins", "Ctrl+Del"]
    for each in keys:
        press(each)
    assert document.plan.jobs[:4] == ("J1", "J3", "J4", "J2")
    assert document.plan.machines == ("M2", "M1", "M3", "M4", "M5", "M6")
    for _ in keys:
        document.undo_stack.undo()
    assert document.draft == draft


def test_a_machine_can_be_removed_but_the_jobs_names_cannot(editor, view, document):
    view.go_to(0, 0)
    assert not editor.tabs.commands.remove_columns.isEnabled()
    view.go_to(0, 5)
    press("Ctrl+Shift+Del")
    assert document.plan.machines == ("M1", "M2", "M3", "M4")


def test_a_double_click_renames_a_machine(view, document, planner):
    header = view.horizontalHeader()
    planner.will_type("Oven")
    place = QPoint(header.sectionViewportPosition(2) + 15, 5)
    QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=place)
    QTest.mouseDClick(header.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert document.plan.machines[1] == "Oven"


@pytest.mark.parametrize("name", ["", "m1", "Due", "Total"])
def test_a_name_that_would_mislead_is_refused_with_a_reason(view, planner, name):
    def try_it(dialog):
        dialog.findChild(QLineEdit).setText(name)
        assert not button(dialog, "OK").isEnabled()
        assert sum(bool(each.text()) for each in dialog.findChildren(QLabel)) == 2
        dialog.reject()

    view.go_to(0, 2)
    planner.will(try_it)
    press("Shift+F2")
    assert view.cells.heading(2) == "M2"


def test_cut_and_paste_move_a_block_and_grow_the_table(view, document):
    view.select([0, 1], [0, 1])
    press("Ctrl+X")
    assert QApplication.clipboard().text() == "J1\t7\nJ2\t2\n"
    view.go_to(7, 0)
    press("Ctrl+V")
    assert [row[:2] for row in view.cells.table.rows[7:]] == [("J1", "7"), ("J2", "2")]
    assert view.cells.table.rows[0][:3] == ("", "", "-")


def test_one_copied_cell_fills_a_column_without_making_a_job(view, document):
    QApplication.clipboard().setText("4\r\n")
    view.selectColumn(2)
    press("Ctrl+V")
    assert [times[1] for times in time_rows(document.plan)] == [4] * 7


def test_the_whole_table_survives_copy_and_paste(view, document, draft):
    press("Ctrl+A")
    press("Ctrl+X")
    assert document.plan is None
    press("Ctrl+V")
    assert document.draft == draft


def test_a_fault_leads_to_its_cell(editor, view):
    assert not editor.faults.isVisible()
    type_cell(view, 4, 3, "oops")
    view.go_to(0, 0)
    lines = editor.faults.lines
    QApplication.processEvents()
    place = lines.visualItemRect(lines.item(0)).center()
    QTest.mouseClick(lines.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert view.current_cell() == (4, 3)
    assert "oops" in editor.hint.text()


def test_optional_columns_and_tables_are_reached_from_the_list(editor, view, document):
    click_rule(editor, "Due")
    assert document.undo_stack.count() == 0
    editor.add_column.click()
    type_cell(view, 0, 6, "40")
    assert document.plan.deliveries[0].due == 40
    add(editor, "Column: Weight")
    assert view.cells.heading(7) == "Weight"
    click_rule(editor, "Machines")
    type_text("M1\t2\t")
    assert (rule_item(editor, "Machines").text(), len(document.plan.machines)) == (
        "Machines: 1 listed",
        6,
    )
    editor.tabs.remove_table_action.trigger()
    assert len(document.plan.machines) == 5
    assert rule_item(editor, "Machines").text() == "Machines: one of each"
    document.undo_stack.undo()
    assert rule_item(editor, "Machines").text() == "Machines: 1 listed"


def test_control_tab_goes_round_the_tables(editor, view):
    for _ in editor.rules.tables[1:]:
        press("Ctrl+Tab")
        assert not view.isVisible()
    press("Ctrl+Tab")
    assert view.hasFocus()


@pytest.mark.parametrize("typed", ["M", "M1", "Oven"])
def test_enter_commits_a_cell_while_names_are_offered(editor, planner, typed):
    view = editor.tabs.show_table("Shifts")
    view.go_to(0, 0)
    type_text(typed[0])
    cell = view.indexWidget(view.currentIndex())
    QTest.keyClicks(cell, typed[1:])
    QTest.keyClick(QApplication.activePopupWidget() or cell, Qt.Key.Key_Return)
    planner.wait(lambda: view.current_cell() == (1, 0))
    assert view.cells.table.rows[0][0] == typed


def test_the_selected_job_is_shared(view, document):
    assert document.selected_job is None
    view.go_to(3, 2)
    assert (document.selected_job, view.selected_columns()) == ("J4", [2])
    type_cell(view, 3, 0, "Gear")
    assert document.selected_job == "Gear"
    document.select_job("J6")
    assert view.selected_rows() == [5]
    press("Esc")
    assert document.selected_job is None


def test_the_unit_and_start_are_undoable_edits(editor, document):
    bar = editor.clock_bar
    QTest.keyClick(bar.unit, Qt.Key.Key_Down)
    bar.has_start.click()
    bar.start.lineEdit().setText("2027-03-28 02:30")
    document.end_typing()
    assert (document.draft.unit, document.draft.start) == ("hours", datetime(2027, 3, 28, 2, 30))
    document.undo_stack.setIndex(0)
    assert (bar.unit.currentText(), bar.has_start.isChecked()) == ("minutes", False)


def test_the_start_can_be_typed_as_it_is_written(editor, document):
    bar = editor.clock_bar
    bar.has_start.click()
    bar.start.setFocus(Qt.FocusReason.TabFocusReason)
    QTest.keyClicks(bar.start, "2027-03-02 12:00")
    document.end_typing()
    assert document.draft.start == datetime(2027, 3, 2, 12)


def test_a_plan_does_not_inherit_the_last_ones_start(editor, document, draft):
    document.replace(replace(draft, start=datetime(2001, 3, 1, 6)))
    document.replace(draft)
    assert not document.modified
    editor.clock_bar.has_start.click()
    assert document.draft.start.year > 2001


def test_find_goes_to_the_cell(editor, view):
    QTest.keyClicks(editor.search, "j6\r")
    assert view.current_cell() == (5, 0)


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_every_table_of_every_shop_is_one_click_away(editor, document, shop):
    document.replace(draft := starter_draft(shop))
    forms = {"Shifts": editor.hours, "Holidays": editor.hours, "Changeovers": editor.changeovers}
    for name in (spec.name for spec in shop.tables):
        click_rule(editor, "Working hours" if name == "Shifts" else name)
        assert forms.get(name, editor.tabs.views[name]).isVisible()
    assert document.draft == draft


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_any_run_of_commands_can_be_undone_and_redone(editor, document, shop):
    document.replace(first := starter_draft(shop))
    chance, tabs, stack = random.Random(shop.name), editor.tabs, document.undo_stack
    commands = tabs.commands
    asking_nothing = [
        *(commands.copy, commands.cut, commands.clear, commands.add_row, commands.add_notes),
        *(*commands.for_rows, *commands.for_columns, tabs.remove_table_action),
    ]
    asking_nothing.remove(commands.rename)
    for _ in range(80):
        view = tabs.show_table(chance.choice([*tabs.views, "Jobs", "Jobs"]))
        sizes = (view.cells.rowCount(), view.cells.columnCount())
        view.select(*(sorted(set(chance.choices(range(size), k=2))) for size in sizes))
        if chance.random() < 0.3:
            QApplication.clipboard().setText(chance.choice(["7", "a\t1\nb\t2\n", "\n", "1\t2\t3"]))
            commands.paste.trigger()
        elif chance.random() < 0.15:
            stack.undo()
        elif (command := chance.choice(asking_nothing)).isVisible():
            command.trigger()
        tables = document.draft.tables
        assert all(len(row) == len(table.headers) for table in tables for row in table.rows)
    last, steps = document.draft, stack.index()
    stack.setIndex(0)
    assert (steps > 10, document.draft) == (True, first)
    stack.setIndex(steps)
    assert document.draft == last


def test_a_block_pasted_while_typing_goes_into_the_table(view):
    QApplication.clipboard().setText("11\t12\r\n13\t14\r\n")
    view.go_to(0, 1)
    press("F2")
    press("Ctrl+V")
    assert [row[1:3] for row in view.cells.table.rows[:2]] == [("11", "12"), ("13", "14")]


def test_one_cell_pasted_while_typing_joins_the_text(view):
    QApplication.clipboard().setText("5\r\n")
    view.go_to(0, 1)
    type_text("4")
    press("Ctrl+V")
    press("Tab")
    assert view.cells.text(0, 1) == "45"
