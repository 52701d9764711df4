"""The window as a planning board: its views, and the figures above the chart."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.report.figures import lateness
from core.shops.catalog import SHOPS
from schedgui.window.views import View
from tests.schedgui.desk import LEFT, PATIENCE_MS, Desk, cells
from tests.schedgui.driving import button
from tests.schedgui.plans import MONDAY, with_column, with_first_time
from tests.schedgui.tour import show_listed_order
from tests.week import WEEK_52, week_draft


@pytest.fixture
def window(planner):
    window = planner.start_window()
    window.resize(1366, 768)
    return window


def share(widget, window):
    QTest.qWait(5)
    seen = widget.visibleRegion().boundingRect()
    return seen.width() * seen.height() / (window.width() * window.height())


def solve(qtbot, window):
    desk = Desk(qtbot, window.document, window.workspace)
    desk.solve("auto", iterations=2)
    return desk


def facts(strip):
    return {tile.caption: tile.fact for tile in strip.tiles if tile.isVisible()}


def test_the_solved_chart_has_half_of_a_small_screen(window, qtbot):
    window.document.replace(week_draft())
    assert share(window.workspace.editor, window) > 0.75
    desk = solve(qtbot, window)
    assert share(desk.chart.viewport(), window) >= 0.5
    assert window.size().toTuple() == (1366, 768)
    assert not desk.area.convergence.isVisible()


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_every_shops_chart_has_half_of_the_window_and_its_figures(window, shop):
    window.files.opener.open_example(shop.examples[-1])
    show_listed_order(window.document)
    workspace = window.workspace
    assert share(workspace.chart.chart.viewport(), window) >= 0.5
    for tile in filter(lambda tile: tile.isVisible(), workspace.figures.tiles):
        assert tile.width() >= tile.least_whole_width, tile.fact
    assert workspace.figures.bottleneck.isVisible()


def test_opening_names_the_shop_until_solve_needs_the_room(window, planner, qtbot, tmp_path):
    planner.will_press("Open")
    planner.open(window, WEEK_52)
    notice, shop = window.notices.remark, window.workspace.header.shop
    assert notice.isVisible()
    assert notice.text.text().startswith("Opened as “No-wait line”: 40 jobs")
    solve(qtbot, window)
    assert not notice.isVisible()
    assert (shop.fact, shop.caption) == ("No-wait line", "jobs never wait")
    QTest.mouseClick(shop, LEFT)
    assert window.focusWidget() is window.workspace.editor.rule_bar.waiting


def test_each_tab_brings_its_part_into_sight(desk):
    desk.show_order()
    workspace = desk.workspace
    parts = (workspace.editor, desk.area, desk.results, desk.panel)
    expected = {
        View.PLAN: [True, False, False, False],
        View.SCHEDULE: [False, True, False, False],
        View.RESULTS: [False, True, True, False],
        View.SOLVER: [False, True, False, True],
    }
    for view, shown in expected.items():
        QTest.mouseClick(workspace.tabs.buttons[view], LEFT)
        assert [part.isVisible() for part in parts] == shown
        assert desk.panel.solve_button.isVisible()


def test_a_wide_screen_keeps_the_chart_beside_the_plan(desk):
    desk.show_order()
    desk.workspace.show_view(View.PLAN)
    desk.workspace.resize(1920, 1000)
    assert share(desk.workspace.editor, desk.workspace) > 0.35
    assert share(desk.area, desk.workspace) > 0.25


def test_typing_never_takes_the_tables_away(desk, draft):
    desk.document.replace(with_column(draft, "Due", [500] * 7))
    desk.show_order()
    desk.workspace.show_view(View.PLAN)
    for edited in (with_column(draft, "Due", [400] * 7), with_first_time(draft, "9")):
        desk.document.edit(edited, "edit")
        assert desk.workspace.view is View.PLAN
    desk.document.undo_stack.undo()
    assert desk.workspace.view is View.PLAN


def test_step_begins_a_search_and_names_each_move(desk):
    seen = []
    desk.panel.progressed.connect(lambda plan, progress: seen.append(progress))
    desk.workspace.show_view(View.PLAN)
    desk.form.choose_method("its")
    for count in (1, 2):
        desk.panel.pace.step.trigger()
        desk.wait(lambda count=count: len(seen) == count)
    names = {desk.document.plan.jobs[job] for job in seen[-1].moved_jobs}
    assert names
    assert desk.chart.highlighted == names
    assert desk.area.tabu_move.text() == seen[-1].move
    assert all(each.isVisible() for each in (desk.panel.live, desk.area.convergence))
    desk.panel.stop_button.click()
    desk.wait_for_rest()
    assert (desk.panel.live.isVisible(), desk.workspace.figures.isVisible()) == (False, True)


def test_the_figures_of_the_thesis_order(desk, draft):
    desk.document.replace(
        with_column(replace(draft, start=MONDAY), "Due", [500, 18, 500, *" " * 4])
    )
    run = desk.show_order()
    minutes = run.schedule.makespan
    shown = facts(desk.workspace.figures)
    assert shown["Finish"] == f"Mon 1 Mar {6 + minutes // 60:02}:{minutes % 60:02}"
    assert (shown["Late orders"], shown["On time"]) == ("1 of 3", "67%")
    assert shown[f"Bottleneck, {55 / minutes:.0%} busy"] == "M1"
    assert "Changeovers" not in shown


def test_the_gain_and_the_proof_stay_in_view(desk):
    listed = desk.show_order(desk.document.plan.jobs).result.value
    best = desk.solve("exact", iterations=None).result.value
    for view in (View.SCHEDULE, View.RESULTS, View.SOLVER):
        desk.workspace.show_view(view)
        gain = facts(desk.workspace.figures)["Proven best for this goal"]
        assert gain == f"{listed - best} min sooner than the sheet's order"


def test_each_figure_leads_to_its_detail(desk):
    desk.document.replace(week_draft())
    show_listed_order(desk.document)
    run, strip, results = desk.document.run, desk.workspace.figures, desk.results
    delays = dict(zip(run.plan.jobs, lateness(run.plan, run.schedule), strict=True))

    QTest.mouseClick(strip.late, LEFT)
    assert results.deliveries.isVisible()
    assert cells(results.deliveries)[0][0] == max(delays, key=delays.get)
    assert desk.chart.highlighted == {job for job in delays if delays[job] > 0}

    QTest.mouseClick(strip.changeover, LEFT)
    assert results.changeovers.isVisible()
    assert len(cells(results.changeovers)) == strip.figures.changeovers > 0
    assert not desk.chart.highlighted

    QTest.mouseClick(strip.bottleneck, LEFT)
    assert cells(results.machines)[results.machines.currentIndex().row()][0] == "Oven"
    assert desk.chart.highlighted_row == "Oven"

    QTest.mouseClick(strip.finish, LEFT)
    last = max(run.schedule, key=lambda operation: operation.end)
    assert desk.document.selected_job == run.plan.jobs[last.job]
    assert desk.workspace.view is View.SCHEDULE

    QTest.mouseClick(strip.gain, LEFT)
    assert desk.panel.status.isVisible()


def test_a_figures_marks_go_with_its_detail(desk, draft):
    desk.document.replace(with_column(draft, "Due", [18] * 7))
    desk.show_order()
    QTest.mouseClick(desk.workspace.figures.late, LEFT)
    assert desk.chart.highlighted
    QTest.mouseClick(desk.workspace.tabs.buttons[View.SCHEDULE], LEFT)
    assert not desk.chart.highlighted
    QTest.mouseClick(desk.workspace.figures.bottleneck, LEFT)
    desk.show_order(desk.document.plan.jobs)
    assert desk.chart.highlighted_row is None


def test_changes_for_the_floor_are_counted_and_listed(desk):
    first, strip = desk.show_order(), desk.workspace.figures
    desk.document.issue()
    assert not strip.changed.isVisible()
    *rest, one, other = (first.plan.jobs[job] for job in first.schedule.releases().argsort())
    desk.show_order([*rest, other, one])
    assert strip.changed.fact == "2"
    QTest.mouseClick(strip.changed, LEFT)
    assert desk.results.changes.isVisible()
    assert {row[0] for row in cells(desk.results.changes.table)} == {one, other}


def test_why_late_is_a_button_that_brings_the_chart_with_the_reason(window, qtbot, draft):
    window.document.replace(with_column(draft, "Due", [*[500] * 6, 60]))
    show_listed_order(window.document)
    workspace, chart = window.workspace, window.workspace.chart.chart
    workspace.show_view(View.PLAN)
    QTest.mouseClick(window.menus.commands.buttons[workspace.answers.why_late], LEFT)
    assert workspace.answers.explanation.isVisible()
    qtbot.waitUntil(lambda: bool(chart.highlighted), timeout=PATIENCE_MS)
    assert chart.highlighted_row in window.document.plan.machines
    assert chart.highlighted > {"J7"}
    assert workspace.answers.why_late in chart.actions()


def test_a_goal_that_the_plan_cannot_have_is_explained_beside_the_chart(desk):
    desk.show_order()
    QTest.keyClick(desk.panel.goal, "B")
    fault = desk.panel.alerts.fault
    assert (desk.panel.solve_button.isEnabled(), fault.isVisible()) == (False, True)
    assert f"“{desk.panel.goal.currentText()}” needs due dates" in fault.text()
    desk.workspace.show_view(View.PLAN)
    assert (fault.isVisible(), desk.workspace.editor.faults.isVisible()) == (False, True)


@pytest.mark.parametrize("width", [1366, 910])
def test_the_weeks_commands_are_buttons_with_their_words(window, width):
    window.document.replace(week_draft())
    window.resize(width, 460)
    QTest.qWait(5)
    assert window.width() == width
    buttons = {each.text(): each for each in window.menus.commands.buttons.values()}
    assert list(buttons)[:3] == ["Update orders", "Progress", "Replan"]
    for text in list(buttons)[:6]:
        assert buttons[text].visibleRegion().boundingRect().size() == buttons[text].sizeHint()
        assert buttons[text].toolButtonStyle() is not Qt.ToolButtonStyle.ToolButtonIconOnly


def test_a_search_never_passes_the_focus_to_a_file_command(window, qtbot, draft):
    window.document.replace(draft)
    desk = Desk(qtbot, window.document, window.workspace)
    QTest.mouseClick(window.workspace.tabs.buttons[View.SOLVER], LEFT)
    desk.start_endless_search()
    assert window.workspace.isAncestorOf(window.focusWidget())


def test_the_progress_button_offers_the_marks_and_the_table(window, qtbot, draft):
    window.document.replace(draft)
    show_listed_order(window.document)
    window.document.select_job("J2")
    offered = []

    def choose():
        menu = QApplication.activePopupWidget()
        choices = {each.iconText(): each for each in menu.actions() if each.isEnabled()}
        offered.extend(choices)
        menu.setActiveAction(choices["Show the Progress table"])
        QTest.keyClick(menu, Qt.Key.Key_Return)

    QTimer.singleShot(0, choose)
    QTest.mouseClick(button(window.menus.commands, "Progress"), LEFT)
    qtbot.waitUntil(lambda: bool(offered))
    assert {"Mark as started", "Record a breakdown"} <= set(offered)
    view = window.workspace.editor.tabs.front_view()
    assert (view.cells.spec.name, view.isVisible()) == ("Progress", True)


def test_the_figures_are_grey_while_out_of_date(desk, draft):
    desk.show_order()
    desk.document.edit(with_first_time(draft, "9"), "edit")
    assert not any(tile.isEnabled() for tile in desk.workspace.figures.tiles)
    desk.document.undo_stack.undo()
    assert desk.workspace.figures.finish.isEnabled()
