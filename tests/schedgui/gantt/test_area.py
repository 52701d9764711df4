import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPalette, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from core.report.colours import PALETTE
from core.shops.line.generate import random_draft
from core.tables.draft import Table
from core.tables.spec import JOBS
from tests import shops
from tests.schedgui.desk import LEFT, cells, click_row
from tests.schedgui.plans import with_first_time

BELOW_THE_LABEL = QPoint(0, 12)


def turn_wheel(chart, point, notches):
    nothing = (
        Qt.MouseButton.NoButton,
        Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase,
    )
    event = QWheelEvent(point, point, QPoint(), QPoint(0, 120 * notches), *nothing, False)
    QApplication.sendEvent(chart.viewport(), event)


def test_bars_have_their_job_colour_until_the_plan_changes(desk, draft):
    desk.show_order()
    colour = PALETTE[2]
    assert desk.colour_at(desk.point_on("J3") + BELOW_THE_LABEL) == colour
    desk.document.edit(with_first_time(draft, "9"), "edit")
    desk.qtbot.wait(1)
    assert "Out of date" in desk.area.banner.text()
    assert desk.colour_at(desk.point_on("J3") + BELOW_THE_LABEL) not in (colour, "#FFFFFF")
    desk.document.undo_stack.undo()
    assert desk.area.banner.isHidden()


def test_the_selection_is_shared_both_ways(desk):
    desk.show_order()
    QTest.mouseClick(desk.chart.viewport(), LEFT, pos=desk.point_on("J3"))
    table = desk.results.releases
    assert desk.document.selected_job == "J3"
    assert cells(table)[table.currentIndex().row()][1] == "J3"
    click_row(table, 1)
    assert desk.chart.selected == desk.document.plan.jobs.index("J5")
    QTest.keyClick(desk.chart, Qt.Key.Key_Up)
    assert desk.document.selected_job == "J2"
    QTest.keyClick(desk.chart, Qt.Key.Key_Escape)
    assert desk.document.selected_job is None


def test_zoom_keeps_the_time_under_the_pointer_and_fit_undoes_it(desk):
    desk.show_order()
    view, point = desk.chart.view, QPointF(desk.point(30, 2))
    whole = view.frame
    turn_wheel(desk.chart, point, 3)
    assert view.span < (whole.end - whole.begin) / 2
    assert view.frame.time_at(point.x()) == pytest.approx(whole.time_at(point.x()))
    desk.area.scrolled.time_bar.setValue(desk.area.scrolled.time_bar.maximum())
    assert view.frame.end == pytest.approx(whole.end, abs=0.1)
    desk.document.select_job("J2")
    assert view.begin <= 0
    desk.area.controls.fit.trigger()
    assert view.frame == whole


def test_dragging_the_background_pans(desk):
    desk.show_order()
    desk.chart.zoom_by(3, QPointF(desk.point(0, 0)))
    start = desk.point(12, 3)
    QTest.mousePress(desk.chart.viewport(), LEFT, pos=start)
    QTest.mouseMove(desk.chart.viewport(), start - QPoint(100, 0))
    desk.let_go()
    assert desk.point(12, 3) == start - QPoint(100, 0)


def test_rows_by_job_are_in_release_order(desk):
    desk.show_order()
    desk.area.controls.rows.setCurrentIndex(1)
    scene = desk.chart.shown
    names = [scene.row_name(row) for row in range(scene.row_count)]
    assert names == [row[1] for row in cells(desk.results.releases)]
    assert desk.area.controls.by_job.isChecked()


def test_a_tooltip_gives_the_times_and_keeps_names_as_text(desk, draft):
    jobs = draft.table(JOBS)
    rows = (("<b>A</b>", *jobs.rows[0][1:]),)
    desk.document.replace(draft.with_table(Table(JOBS, jobs.headers, rows)))
    desk.show_order(["<b>A</b>"])
    point = desk.point_on("<b>A</b>")
    QApplication.sendEvent(desk.chart.viewport(), QHelpEvent(QHelpEvent.Type.ToolTip, point, point))
    assert "&lt;b&gt;A&lt;/b&gt; on M1\n0 to 7 (7 min)" in QToolTip.text()


def test_a_paused_chart_switches_between_current_and_best(desk):
    seen = []
    desk.panel.progressed.connect(lambda plan, progress: seen.append(progress))
    desk.panel.pace.pause.trigger()
    desk.start_endless_search()
    while seen[-1].current.value == seen[-1].best.value:
        with desk.qtbot.waitSignal(desk.panel.progressed):
            desk.panel.pace.step.trigger()
    assert desk.chart.shown.end == seen[-1].current.value
    desk.area.controls.best.trigger()
    assert desk.chart.shown.end == seen[-1].best.value


def test_the_convergence_plot_ends_at_the_result(desk):
    desk.document.replace(random_draft(30, 8, 99, seed=1))
    result = desk.solve().result
    assert desk.area.convergence.isHidden()
    desk.area.controls.convergence.trigger()
    curves = desk.area.convergence.curves
    assert curves["Best"].yData[-1] == result.value == curves["Current"].yData.min()
    assert set(curves["Lower bound"].yData) == {result.lower_bound}


def test_the_chart_follows_the_palette(desk):
    desk.show_order()
    dark = QPalette(QColor("#303030"))
    dark.setColor(QPalette.ColorRole.Base, QColor("#101010"))
    desk.area.setPalette(dark)
    assert desk.colour_at(QPoint(2, 2)) == "#101010"


def test_many_rows_scroll_once_they_are_readable(desk):
    desk.document.replace(random_draft(400, 25, 99, seed=1))
    desk.show_order(desk.document.plan.jobs)
    desk.area.controls.by_job.trigger()
    desk.chart.zoom_by(100)
    assert desk.chart.view.frame.row_height == pytest.approx(20)
    bar = desk.area.scrolled.row_bar
    bar.setValue(bar.maximum())
    assert desk.chart.view.top + desk.chart.view.rows == pytest.approx(400, abs=0.01)


def test_huge_times_are_drawn_where_they_belong(desk, draft):
    desk.document.replace(with_first_time(draft, "9" * 12))
    desk.show_order()
    colour = PALETTE[0]
    assert desk.colour_at(desk.point_on("J1") + BELOW_THE_LABEL) == colour
    desk.chart.zoom_by(1e15)
    assert desk.colour_at(desk.point(desk.chart.view.begin + 1, 0) + BELOW_THE_LABEL) == colour


def test_an_order_has_one_colour_and_can_be_dragged(desk):
    jobs = [("Order", "Job", "Time"), ("A", "a1", 5), ("A", "a2", 6), ("B", "b1", 4)]
    machines = [("Machine",), ("M1",), ("M2",)]
    desk.document.replace(shops.draft("customer orders", Jobs=jobs, Machines=machines))
    desk.show_order(desk.document.plan.jobs)
    a1, a2, b1 = (desk.colour_at(desk.point_on(j) + BELOW_THE_LABEL) for j in ("a1", "a2", "b1"))
    assert a1 == a2 != b1
    assert [key.name for key in desk.area.legend.keys] == ["A", "B"]
    assert desk.chart.movable
    assert [row[0] for row in cells(desk.results.deliveries)] == ["A", "B"]
