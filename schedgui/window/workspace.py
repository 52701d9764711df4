"""The chart, with the tables, the solver and the results docked around it."""

from functools import partial

from PySide6.QtCore import QByteArray, QEventLoop, QSettings, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabWidget, QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.editor.panel import Editor
from schedgui.language import LANGUAGES, spoken
from schedgui.results import ResultTabs
from schedgui.solver_panel import SolverPanel
from schedgui.window.chart_area import ChartArea

_LAYOUT = "window/docks"
# In less, as on a 1366 × 768 screen at 150%, the panels share one place and leave the chart room.
_SIDE_BY_SIDE_WIDTH = 1150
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
        self.setTabPosition(_Area.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self._stack_docks()
        self.editor.attention_wanted.connect(self._show_editor)
        self.solver.runner.began.connect(lambda: self.docks[_Area.RightDockWidgetArea].raise_())
        self.solver.running_changed.connect(partial(setattr, document, "is_searching"))
        document.search_must_end.connect(self._end_search)

    def reset_layout(self) -> None:
        if self.width() < _SIDE_BY_SIDE_WIDTH:
            self._stack_docks()
            return
        self._place_docks()
        left, right, bottom = self.docks.values()
        widths = [round(0.29 * self.width()), self.solver.sizeHint().width()]
        self.resizeDocks([left, right], widths, Qt.Orientation.Horizontal)
        self.resizeDocks([bottom], [round(0.28 * self.height())], Qt.Orientation.Vertical)

    def shutdown(self) -> None:
        if self._is_arranged:
            QSettings().setValue(_LAYOUT, self.saveState(_layout_version()))
        self.solver.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        """Arranged only now, or a floating dock would hover over the welcome page."""
        super().showEvent(event)
        if not self._is_arranged:
            self._is_arranged = True
            layout = QSettings().value(_LAYOUT)
            is_restored = isinstance(layout, QByteArray) and self.restoreState(
                layout, _layout_version()
            )
            room = max(self.width(), self.screen().availableSize().width())
            if not is_restored or self.minimumSizeHint().width() > room:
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

    def _stack_docks(self) -> None:
        self._place_docks()
        first, *others = self.docks.values()
        for dock in others:
            self.tabifyDockWidget(first, dock)
        first.raise_()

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


def _layout_version() -> int:
    """Widths that suit one language would cut off the texts of another."""
    return list(LANGUAGES).index(spoken())
