from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from core.model.checker import check
from core.model.schedule import Schedule
from schedgui.document import Run
from tests.schedgui.desk import cells, click_row
from tests.schedgui.plans import MONDAY, with_column, with_first_time


def titles(tabs):
    return [tabs.tabText(index) for index in range(tabs.count()) if tabs.isTabVisible(index)]


def test_releases_and_utilisation(desk):
    desk.show_order()
    assert titles(desk.results) == ["Releases", "Utilisation", "Runs (1)"]
    first = ["1", "J2", "0", "M1", "21", "0 – 2", "", "2 – 15", "", "15 – 21"]
    assert cells(desk.results.releases)[0] == first
    share = 55 / desk.document.result.value
    assert cells(desk.results.machines)[0] == ["M1", "7", "55 min", f"{share:.1%}"]


def test_a_start_gives_dates(desk, draft):
    desk.document.replace(replace(draft, start=MONDAY.replace(hour=23, minute=50)))
    desk.show_order()
    row = cells(desk.results.releases)[0]
    assert (row[2], row[5]) == ("Mon 1 Mar 23:50", "23:50 – 23:52")
    assert row[7] == "23:52 – Tue 2 Mar 00:05"


def test_due_dates_bring_the_deliveries(desk, draft):
    desk.document.replace(with_column(draft, "Due", ["", 18, "", "", 500, "", ""]))
    desk.show_order()
    assert "Deliveries (1 late)" in titles(desk.results)
    assert cells(desk.results.deliveries)[0] == ["J2", "21", "18", "3 min late"]
    assert cells(desk.results.releases)[0][5:7] == ["18", "3 min late"]


def test_sorting_is_by_value_and_keeps_the_selection(desk):
    desk.show_order()
    table = desk.results.releases
    desk.document.select_job("J5")
    table.sortByColumn(2, Qt.SortOrder.DescendingOrder)
    releases = [int(row[2]) for row in cells(table)]
    assert releases == sorted(releases, reverse=True)
    desk.wait(lambda: table.currentIndex().isValid())
    assert cells(table)[table.currentIndex().row()][1] == "J5"


def test_rows_are_copied_for_a_spreadsheet(desk):
    desk.show_order()
    desk.results.machines.selectAll()
    QTest.keyClick(desk.results.machines, "c", Qt.KeyboardModifier.ControlModifier)
    lines = QGuiApplication.clipboard().text().splitlines()
    assert (lines[0], len(lines)) == ("Machine\tOperations\tBusy\tUtilisation", 6)


def test_violations_come_forward_and_lead_to_their_job(desk, draft):
    plan = desk.document.plan
    wrong = Schedule.of([(1, 0, 0, 3)])
    violations = tuple(check(plan, wrong))
    desk.document.add_run(Run("Imported", draft, plan, wrong, None, violations))
    assert desk.results.currentWidget() is desk.results.violations
    assert [row[2] for row in cells(desk.results.violations)] == list(map(str, violations))
    click_row(desk.results.violations, 3)
    assert desk.document.selected_job == "J2"
    assert not desk.results.runs.export_button.isEnabled()
    assert "cannot be run" in desk.area.banner.text()


def test_an_earlier_run_is_exported_only_with_its_own_plan(desk, draft, qtbot):
    first, page = desk.show_order(), desk.results.runs
    desk.document.edit(with_first_time(draft, "9"), "edit")
    desk.show_order()
    desk.results.setCurrentWidget(page)
    click_row(page.table, 1)
    assert desk.document.run is first
    assert cells(page.table)[1][3] == "For an earlier plan"
    assert not page.export_button.isEnabled()
    page.back_button.click()
    assert desk.document.result is first.result
    with qtbot.waitSignal(desk.results.export_requested):
        page.export_button.click()
    desk.document.undo_stack.undo()
    assert desk.document.draft == with_first_time(draft, "9")
