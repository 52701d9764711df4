"""The real workspace, with the gestures that tests of the solver, chart and results share."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from core.solve import time_sequence
from schedgui.document import Run
from schedgui.window.views import View
from schedgui.window.workspace import Workspace

PATIENCE_MS = 300_000  # a first search may have to compile its kernels
THESIS_ORDER = ("J2", "J5", "J3", "J6", "J7", "J1", "J4")
LEFT = Qt.MouseButton.LeftButton


class Desk:
    def __init__(self, qtbot, document, workspace):
        self.qtbot, self.document, self.workspace = qtbot, document, workspace
        self.panel, self.area, self.results = workspace.solver, workspace.chart, workspace.results
        self.form, self.chart = self.panel.form, self.area.chart

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def wait_for_rest(self):
        self.wait(lambda: not self.panel.is_running)

    def set_up(self, method="its", **settings):
        self.form.choose_method(method)
        for name, value in settings.items():
            self.form.advanced.fields[name].choose(value)

    def solve(self, method="its", iterations=20):
        self.set_up(method, iterations=iterations)
        self.panel.solve_button.click()
        self.wait_for_rest()
        return self.document.run

    def start_endless_search(self):
        self.set_up("its", epoch=10**9, iterations=None)
        self.solve_until_first_frame()

    def solve_until_first_frame(self):
        with self.qtbot.waitSignal(self.panel.progressed, timeout=PATIENCE_MS):
            self.panel.solve_button.click()

    def show_order(self, names=THESIS_ORDER):
        document = self.document
        result = time_sequence(document.plan, names)
        document.add_run(Run("Timed", document.draft, document.plan, result.schedule, result))
        self.qtbot.wait(1)
        return document.run

    def release_of(self, name):
        run = self.document.run
        return int(run.schedule.releases()[run.plan.jobs.index(name)])

    def point(self, time, row):
        frame = self.chart.view.frame
        return QPoint(round(frame.x(time)), round(frame.y(row + 0.5)))

    def point_on(self, name):
        """The middle of the job's first bar."""
        scene = self.chart.shown
        operation = scene.operation(scene.bars_of(scene.plan.jobs.index(name))[0])
        return self.point((operation.start + operation.end) / 2, scene.row_of(operation))

    def pick_up(self, name, release):
        """Drag the job to that release, and keep holding it."""
        start = self.point_on(name)
        pixels = (release - self.release_of(name)) / self.chart.view.frame.ticks_per_pixel
        QTest.mousePress(self.chart.viewport(), LEFT, pos=start)
        for point in (start + QPoint(0, 15), start + QPoint(round(pixels), 0)):
            QTest.mouseMove(self.chart.viewport(), point)

    def let_go(self):
        QTest.mouseRelease(self.chart.viewport(), LEFT)

    def colour_at(self, point):
        return self.chart.viewport().grab().toImage().pixelColor(point).name().upper()


def cells(table):
    model = table.model()
    return [
        [model.index(row, column).data() for column in range(model.columnCount())]
        for row in range(model.rowCount())
    ]


def click_row(table, row):
    table.scrollTo(table.model().index(row, 0))
    centre = table.visualRect(table.model().index(row, 0)).center()
    QTest.mouseClick(table.viewport(), LEFT, pos=centre)


@pytest.fixture
def desk(qtbot, document):
    workspace = Workspace(document)
    qtbot.addWidget(workspace, before_close_func=Workspace.shutdown)
    workspace.resize(1366, 700)
    workspace.show_view(View.SCHEDULE)
    with qtbot.waitActive(workspace):
        workspace.show()
    return Desk(qtbot, document, workspace)
