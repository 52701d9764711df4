"""A planner brings an order list and a routing to the real window."""

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.sheets.book import read_book
from core.sheets.schedules import read_schedule
from schedgui.importing.preview import Preview
from tests.core.sheets.plant.plants import (
    FOREIGN_ORDERS,
    FOREIGN_ROUTING,
    ORDERS,
    ROUTING,
    STEPS,
    rows_of,
)
from tests.files import write_csv, write_xlsx
from tests.schedgui import driving


class AtPreview:
    def __init__(self, planner):
        self.planner, self.window = planner, planner.start_window()
        self.opener = self.window.files.opener

    @property
    def preview(self):
        return self.opener.importer.preview

    def wait(self, sheets=1):
        self.planner.wait(lambda: self.preview and self.preview.tabs.count() == sheets)

    def settle(self):
        self.planner.wait(lambda: self.preview.summary.text() != "Reading…")

    def pick(self, box, text):
        assert box.findText(text) >= 0
        box.setCurrentIndex(box.findText(text))
        box.activated.emit(box.currentIndex())
        self.settle()

    def go_to_tab(self, index):
        tabs = self.preview.tabs
        QTest.mouseClick(tabs, Qt.MouseButton.LeftButton, pos=tabs.tabRect(index).center())

    def click(self, button):
        assert (button.isVisible(), button.isEnabled()) == (True, True)
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)

    def jobs(self, *expected):
        document = self.window.document
        self.planner.wait(lambda: document.plan and document.plan.jobs == expected)


@pytest.fixture
def at(planner, monkeypatch):
    # The preview is driven step by step, and is no question with one answer.
    monkeypatch.setattr(driving, "WaitingDialog", driving.WaitingDialog | Preview)
    return AtPreview(planner)


def test_from_two_files_with_foreign_headings_to_an_export(at, planner, tmp_path):
    orders = write_csv(tmp_path / "týden 51.csv", rows_of(f"{FOREIGN_ORDERS} ; S4,Birk,Q-7,1"), ";")
    routing = write_xlsx(tmp_path / "postupy.xlsx", List1=rows_of(FOREIGN_ROUTING))
    at.opener.open(orders)
    at.wait()
    planner.will_choose_file(routing)
    at.click(at.preview.add_button)
    at.wait(sheets=2)
    preview = at.preview
    assert [preview.tabs.tabText(each) for each in range(2)] == [
        "týden 51 (Jobs)",
        "List1 (Routes)",
    ]
    assert (preview.tabs.currentIndex(), preview.open_button.isEnabled()) == (1, False)
    at.pick(preview.roles.boxes["Příprava"], "Setup")
    at.pick(preview.roles.boxes["Kusový"], "Time per piece")
    assert preview.summary.text().startswith("4 jobs, 2 machines")
    at.go_to_tab(0)
    assert preview.roles.boxes["Počet"].currentText().startswith("Quantity")
    at.click(preview.remedy)
    at.settle()
    at.click(preview.open_button)
    at.jobs("S1", "S2", "S3")

    solver = at.window.workspace.solver
    solver.solve_action.trigger()
    planner.wait(lambda: not solver.is_running)
    planner.will_choose_file(tmp_path / "out.csv")
    at.window.files.export.trigger()
    plan = at.window.document.plan
    exported = read_schedule(read_book(tmp_path / "out.csv"), plan)
    took = {
        (plan.jobs[job], plan.machines[machine]): plan.clock.units(end - start)
        for job, machine, start, end in exported
    }
    assert took == {(job, *step): sum(step.values()) for job, own in STEPS.items() for step in own}

    # Next week's list has another name and other orders, and needs no question.
    window = planner.start_window()
    week = write_csv(tmp_path / "týden 52.csv", rows_of(FOREIGN_ORDERS.replace("S", "T")), ";")
    window.files.opener.open(routing, week)
    planner.wait(lambda: window.document.plan)
    assert window.document.plan.jobs == ("T1", "T2", "T3")
    assert window.document.plan.steps(0)[0] == {0: 15 * window.document.plan.clock.ticks_per_unit}


def test_both_files_are_dropped_and_reloaded(at, tmp_path):
    orders = write_csv(tmp_path / "orders.csv", rows_of(ORDERS))
    data = QMimeData()
    data.setUrls(
        list(map(QUrl.fromLocalFile, (orders, write_csv(tmp_path / "b.csv", rows_of(ROUTING)))))
    )
    for kind in (QDragEnterEvent, QDropEvent):
        keys = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(at.window, kind(QPoint(9, 9), Qt.DropAction.CopyAction, data, *keys))
    at.jobs("S1", "S2", "S3")
    write_csv(orders, rows_of(ORDERS)[:2])
    at.window.files.reload.trigger()
    at.jobs("S1")


def test_both_files_are_chosen_in_open(at, planner, tmp_path):
    write_csv(tmp_path / "a.csv", rows_of(ORDERS))
    write_csv(tmp_path / "b.csv", rows_of(ROUTING))
    planner.will_choose_file(f'"{tmp_path / "a.csv"}" "{tmp_path / "b.csv"}"')
    at.window.files.open.trigger()
    at.jobs("S1", "S2", "S3")


def test_a_sheet_of_rules_is_pointed_at(at, tmp_path):
    counts = rows_of("Hala,Stanice,Směny,Kolik ; A,Saw,3,2")
    path = write_xlsx(tmp_path / "a.xlsx", A=rows_of(ORDERS), B=rows_of(ROUTING), C=counts)
    at.opener.open(path)
    at.wait(sheets=3)
    at.go_to_tab(2)
    assert at.preview.tabs.tabText(2) == "C (not read)"
    at.pick(at.preview.form.boxes["holds"], "Machines")
    at.pick(at.preview.roles.boxes["Stanice"], "Machine")
    at.pick(at.preview.roles.boxes["Směny"], "Copies")
    at.pick(at.preview.roles.boxes["Kolik"], "Copies")
    at.click(at.preview.open_button)
    at.jobs("S1", "S2", "S3")
    assert at.window.document.plan.machines == ("Saw#1", "Saw#2", "Mill")
