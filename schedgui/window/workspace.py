"""The chart, with the tables, the solver and the results docked around it."""

from PySide6.QtCore import QByteArray, QEventLoop, QSettings, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from core.text import tr
from schedgui.document import Document
from schedgui.editor.panel import Editor
from schedgui.gantt import ChartArea
from schedgui.results import ResultTabs
from schedgui.solver_panel import SolverPanel

_LAYOUT = "window/docks"
_Area = Qt.DockWidgetArea


class Workspace(QMainWindow):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setWindowFlags(Qt.WindowType.Widget)
        self._is_arranged = False
        self.editor = Editor(document)
        self.solver = SolverPanel(document)
        self.chart = ChartArea(document, self.solver)
        self.results = ResultTabs(document)
        self.setCentralWidget(self.chart)
        self.setCorner(Qt.Corner.BottomLeftCorner, _Area.LeftDockWidgetArea)
        self.setCorner(Qt.Corner.BottomRightCorner, _Area.RightDockWidgetArea)
        self.docks = {
            _Area.LeftDockWidgetArea: self._dock("plan", tr("Plan"), self.editor),
            _Area.RightDockWidgetArea: self._dock("solver", tr("Solver"), self.solver),
            _Area.BottomDockWidgetArea: self._dock("results", tr("Results"), self.results),
        }
        self._place_docks()
        self.editor.attention_wanted.connect(self._show_editor)
        document.search_must_end.connect(self._end_search)

    def reset_layout(self) -> None:
        self._place_docks()
        left, right, bottom = self.docks.values()
        widths = [round(0.29 * self.width()), self.solver.sizeHint().width()]
        self.resizeDocks([left, right], widths, Qt.Orientation.Horizontal)
        self.resizeDocks([bottom], [round(0.28 * self.height())], Qt.Orientation.Vertical)

    def shutdown(self) -> None:
        if self._is_arranged:
            QSettings().setValue(_LAYOUT, self.saveState())
        self.solver.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        """Arranged only now, or a floating dock would hover over the welcome page."""
        super().showEvent(event)
        if not self._is_arranged:
            self._is_arranged = True
            layout = QSettings().value(_LAYOUT)
            if not (isinstance(layout, QByteArray) and self.restoreState(layout)):
                self.reset_layout()

    def _dock(self, key: str, title: str, content: QWidget) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(key)
        dock.setWidget(content)
        return dock

    def _place_docks(self) -> None:
        for area, dock in self.docks.items():
            dock.setFloating(False)
            self.addDockWidget(area, dock)
            dock.show()

    def _show_editor(self) -> None:
        dock = self.docks[_Area.LeftDockWidgetArea]
        dock.show()
        dock.raise_()

    def _end_search(self) -> None:
        """Stop a running search, and wait until its schedule has reached the document."""
        if self.solver.is_running:
            loop = QEventLoop()
            self.solver.running_changed.connect(loop.quit)
            self.solver.stop_action.trigger()
            while self.solver.is_running:
                loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
