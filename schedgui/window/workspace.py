"""The plan, the chart, the results and the solver. Whichever is in use has most of the room."""

from functools import partial

from PySide6.QtCore import QEventLoop, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from core.tables.rules.columns import PROGRESS_TABLE
from schedgui.answers import Answers
from schedgui.document import Document, Run
from schedgui.editor.panel import Editor
from schedgui.results import ResultTabs
from schedgui.solver_panel import SolverPanel
from schedgui.window.chart_area import ChartArea
from schedgui.window.details import Details
from schedgui.window.figure_strip import FigureStrip
from schedgui.window.header import Header
from schedgui.window.views import View

# In a smaller workspace, the chart leaves the plan or the results all the room.
_CHART_BESIDE_PLAN_WIDTH = 1800
_CHART_ABOVE_RESULTS_HEIGHT = 560
_LEAST_ROOM = QSize(600, 240)


class Workspace(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._runs: tuple[Run, ...] = ()
        self._shown: Run | None = None
        self.view = View.PLAN
        self.editor = Editor(document)
        self.solver = SolverPanel(document)
        self.chart = ChartArea(document, self.solver)
        self.results = ResultTabs(document)
        self.answers = Answers(document, self.solver, self)
        self.header = Header(document, self.solver)
        self.tabs = self.header.tabs
        self.figures = FigureStrip(document)
        self._details = Details(document, self.figures, self.chart, self.results)
        self._parts = dict(
            zip(View, (self.editor, self.chart, self.results, self.solver), strict=True)
        )
        self._lay_out()

        self.tabs.chosen.connect(self._enter)
        self.header.shop.clicked.connect(self._show_waiting)
        self.chart.recoloured.connect(self.results.recolour)
        self._details.view_wanted.connect(self.show_view)
        self.editor.attention_wanted.connect(partial(self.show_view, View.PLAN))
        self.answers.highlighted.connect(self.chart.highlight)
        self.answers.machine_highlighted.connect(self.chart.highlight_machine)
        self.chart.add_job_actions(self.answers.why_late)
        self.answers.why_late.triggered.connect(self._show_chart)
        self.solver.running_changed.connect(self._follow_search)
        document.replaced.connect(partial(self.show_view, View.PLAN))
        document.runs_changed.connect(self._follow_runs)
        document.search_must_end.connect(self._end_search)
        self.show_view(View.PLAN)

    def show_view(self, view: View) -> None:
        focused = self.focusWidget()
        self.view = view
        if view is not View.RESULTS:
            self._details.unmark()
        self.tabs.mark(view)
        self.solver.alerts.tell_faults(view is not View.PLAN)
        self._arrange()
        if focused is not None and not focused.isVisibleTo(self):
            _focus(self._parts[view])

    def take_notices(self, notices: QWidget) -> None:
        """Under the tabs and Solve, which must not move as a notice comes and goes."""
        self._rows.insertWidget(self._rows.indexOf(self.solver.alerts), notices)

    def show_progress(self) -> None:
        self.show_view(View.PLAN)
        self.editor.show_rule(PROGRESS_TABLE.name)
        self.editor.focus_table()

    def shutdown(self) -> None:
        self.answers.shutdown()
        self.chart.replanner.progress.shutdown()
        self.solver.shutdown()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _lay_out(self) -> None:
        self._board = QWidget()
        board = QVBoxLayout(self._board)
        board.addWidget(self.chart, 1)
        # Under the chart, it does not push a bar away from the mouse that has just chosen it.
        board.addWidget(self.answers.explanation)
        self._column = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._column.addWidget(self._board)
        self._column.addWidget(self.results)
        self._column.setSizes([10_000, 10_000])
        row = QSplitter(childrenCollapsible=False)
        for part, stretch in ((self.editor, 1), (self._column, 1), (self.solver, 0)):
            row.addWidget(part)
            row.setStretchFactor(row.indexOf(part), stretch)
        row.setSizes([_CHART_BESIDE_PLAN_WIDTH * 3 // 5, _CHART_BESIDE_PLAN_WIDTH * 2 // 5, 1])
        # Two parts side by side must not keep the window from shrinking to where one is hidden.
        row.setMinimumSize(_LEAST_ROOM)
        layout = self._rows = QVBoxLayout(self)
        # Step is pressed again and again, so nothing that comes and goes stands above it.
        for widget in (self.header, self.solver.live, self.solver.alerts, self.figures):
            layout.addWidget(widget)
        layout.addWidget(row, 1)
        for each in (board, layout):
            each.setContentsMargins(0, 0, 0, 0)
            each.setSpacing(0)

    def _arrange(self) -> None:
        view, is_running = self.view, self.solver.is_running
        has_chart = self._has_room_for_chart()
        has_figures = (has_chart or view is not View.PLAN) and self.figures.result is not None
        shown = {
            self.editor: view is View.PLAN,
            self._board: has_chart,
            self.results: view is View.RESULTS,
            self._column: has_chart or view is View.RESULTS,
            self.solver: view is View.SOLVER,
            self.figures: has_figures and not is_running,
            self.solver.live: is_running or view is View.SOLVER,
        }
        for widget in sorted(shown, key=shown.__getitem__):
            widget.setVisible(shown[widget])

    def _has_room_for_chart(self) -> bool:
        match self.view:
            case View.PLAN:
                return self.width() >= _CHART_BESIDE_PLAN_WIDTH and self._document.run is not None
            case View.RESULTS:
                return self.height() >= _CHART_ABOVE_RESULTS_HEIGHT
            case View.SOLVER:
                parts = (self.chart, self.solver)
                return self.width() > sum(each.minimumSizeHint().width() for each in parts)
        return True

    def _enter(self, view: View) -> None:
        self.show_view(view)
        _focus(self._parts[view])

    def _show_waiting(self) -> None:
        self._enter(View.PLAN)
        if self._document.shop.has_waiting:
            self.editor.rule_bar.waiting.setFocus()

    def _show_chart(self) -> None:
        """Whoever is trying methods or reading tables beside the chart stays there."""
        stays = self.view is not View.PLAN and self._has_room_for_chart()
        self.show_view(self.view if stays else View.SCHEDULE)

    def _follow_search(self, is_running: bool) -> None:
        self._document.is_searching = is_running
        if is_running and self.view is not View.SOLVER:
            self.show_view(View.SCHEDULE)
        elif is_running:
            self._show_chart()
        else:
            self._arrange()
        # Qt passes a greyed control's focus on to anything, such as New.
        if not self.isAncestorOf(self.window().focusWidget() or self.window()):
            _focus(self.chart.chart if self._board.isVisible() else self._parts[self.view])

    def _follow_runs(self) -> None:
        """A schedule that arrives from a file is brought into sight, but none that typing kept."""
        document, run, before = self._document, self._document.run, self._shown
        is_new = run is not None and run not in self._runs and not self.solver.is_running
        self._runs, self._shown = document.runs, run
        if run is None or not is_new or (before and before.schedule == run.schedule):
            self._arrange()
        elif run.violations and run.before is None:
            self.show_view(View.RESULTS)
        else:
            self._show_chart()

    def _end_search(self) -> None:
        """Stop a running search, and wait until its schedule has reached the document."""
        if self.solver.is_running:
            loop = QEventLoop()
            self.solver.running_changed.connect(loop.quit)
            self.solver.stop_action.trigger()
            while self.solver.is_running:
                loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)


def _focus(part: QWidget) -> None:
    """Focus what had the focus there last, or else the first thing that can take it."""
    for each in filter(None, [part.focusWidget(), part, *part.findChildren(QWidget)]):
        if each.isVisible() and each.isEnabled() and each.focusPolicy() & Qt.FocusPolicy.TabFocus:
            each.setFocus()
            return
