"""What someone meets who has not read the manual: controls that stay put, and words that agree."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QRadioButton

from core.replan.replanning import Keep
from schedgui import theme
from schedgui.editor.rule_list import Rule, RuleList
from schedgui.replanning.mark_dialog import MarkDialog
from schedgui.replanning.replan_dialog import ReplanDialog
from schedgui.window.views import View
from tests.schedgui.desk import LEFT, cells, click_row
from tests.schedgui.driving import button
from tests.schedgui.plans import MONDAY, with_column
from tests.schedgui.printing.pages import texts_on
from tests.schedgui.tour import show_listed_order
from tests.week import week_draft


@pytest.fixture
def window(planner, draft):
    window = planner.start_window()
    window.resize(1366, 768)
    window.document.replace(draft)
    return window


def place(widget):
    QTest.qWait(5)
    return widget.mapTo(widget.window(), QPoint())


def test_after_a_replan_the_results_open_on_the_changes(desk):
    desk.show_order()
    tabs = desk.workspace.tabs.buttons
    for view in (View.RESULTS, View.SCHEDULE):
        QTest.mouseClick(tabs[view], LEFT)
        QTest.qWait(5)
    desk.area.replanner.replan.trigger()
    dialog = desk.workspace.findChild(ReplanDialog)
    dialog.breakdown.setChecked(True)
    desk.wait(dialog.cards[Keep.ORDER].button.isEnabled)
    dialog.cards[Keep.ORDER].button.click()
    desk.wait(lambda: desk.document.run.before)
    QTest.mouseClick(tabs[View.RESULTS], LEFT)
    assert desk.results.tabBar().tabRect(desk.results.indexOf(desk.results.changes)).width() > 40
    assert desk.results.changes.isVisible()


def test_a_notice_moves_neither_the_tabs_nor_solve(window):
    solve = window.workspace.solver.solve_button
    before = place(solve)
    window.notices.remark.announce("News")
    assert place(solve) == before
    assert window.notices.remark.isVisible()


def test_step_stays_under_the_mouse(desk):
    seen = []
    desk.panel.progressed.connect(lambda plan, progress: seen.append(progress))
    desk.workspace.show_view(View.SOLVER)
    desk.form.choose_method("its")
    step = button(desk.workspace, "Step")
    before = place(step)
    for count in (1, 2):
        QTest.mouseClick(step, LEFT)
        desk.wait(lambda count=count: len(seen) == count)
        assert (place(step), step.isVisible()) == (before, True)
    desk.panel.stop_button.click()
    desk.wait_for_rest()
    assert (place(step), desk.panel.live.best.text()) == (before, "Watch the search")


def test_a_button_that_was_never_told_of_the_mouse_leaving_looks_as_usual(window):
    progress = button(window.menus.commands, "Progress")
    QCursor.setPos(window.mapToGlobal(window.rect().center()))
    progress.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
    usual = progress.grab().toImage()
    progress.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    assert progress.grab().toImage() == usual


def test_marking_a_start_begins_at_the_minutes(desk, draft):
    desk.document.replace(replace(draft, start=MONDAY))
    desk.show_order()
    desk.document.select_job("J7")
    next(each for each in desk.area.replan_actions if "started" in each.iconText()).trigger()
    dialog = desk.workspace.findChild(MarkDialog)
    dialog.activateWindow()
    desk.wait(dialog.time.hasFocus)
    before = dialog.time.ticks()
    QTest.keyClick(dialog.time, Qt.Key.Key_Up)
    assert dialog.time.ticks() == before + 1
    dialog.reject()


def test_a_line_whose_jobs_may_wait_is_not_called_no_wait(window):
    shop = window.workspace.header.shop
    QTest.keyClick(window.workspace.editor.rule_bar.waiting, "F")
    assert (shop.fact, shop.caption) == ("Flow line", "jobs may wait")
    window.document.undo_stack.undo()
    assert shop.fact == "No-wait line"


def test_late_orders_point_to_the_goal_that_heeds_due_dates(desk, draft):
    desk.document.replace(with_column(draft, "Due", [18] * 7))
    desk.show_order()
    remarks = desk.workspace.figures.remarks
    assert "choose “Be as little late as possible (tardiness)”" in remarks.text()
    QTest.keyClick(desk.panel.goal, "B")
    desk.show_order()
    assert not remarks.isVisible()
    desk.document.replace(with_column(draft, "Due", [500] * 7))
    desk.show_order()
    assert not remarks.isVisible()


def test_a_line_is_not_said_to_have_no_machines(window):
    rules = window.findChild(RuleList)
    assert rules.item_of(Rule("Machines")).text() == "Machines: one of each"


def test_dates_are_shown_with_their_weekday_and_copied_for_a_spreadsheet(desk, draft):
    desk.document.replace(replace(draft, start=MONDAY))
    desk.show_order()
    desk.workspace.show_view(View.RESULTS)
    table = desk.results.releases
    click_row(table, 0)
    QTest.keyClick(table, "c", Qt.KeyboardModifier.ControlModifier)
    assert cells(table)[0][2] == "Mon 1 Mar 06:00"
    assert QApplication.clipboard().text().split("\t")[2] == "2027-03-01 06:00"


def test_the_summary_counts_in_days_and_hours_as_the_figures_do(desk):
    desk.document.replace(week_draft())
    show_listed_order(desk.document)
    assert " d " in desk.workspace.figures.gain.fact
    assert desk.panel.status.text().startswith(desk.workspace.figures.gain.fact)


def test_a_replanned_schedule_is_printed_from_then_on_with_its_frozen_period(window, planner):
    document = window.document
    now = replace(document.draft.table("Replanning"), rows=(("30",),))
    document.replace(document.draft.with_table(now))
    show_listed_order(document)
    document.add_run(replace(document.run, frozen_until=50))
    seen = []

    def look(dialog):
        seen.extend([dialog.form.period().begin, *texts_on(dialog.booklet, 0)])
        dialog.reject()

    planner.will(look)
    window.menus.printing.print.trigger()
    assert window.findChild(RuleList).item_of(Rule("Replanning")).text() == "Replanning: 30"
    assert seen[0] == 30
    assert "Frozen period" in seen


def test_an_empty_option_can_be_seen_in_the_dark_theme(qtbot):
    option = QRadioButton()
    qtbot.addWidget(option)
    usual = option.palette().window().color()
    theme.wear(theme.DARK)
    try:
        option.show()
        outline = option.palette().window().color().darker(140)
    finally:
        theme.wear("")
    QApplication.processEvents()
    assert outline.lightness() > 128
    assert option.palette().window().color() == usual
