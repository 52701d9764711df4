"""The solver's commands, and the panel with its methods, settings and results."""

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QScrollArea, QVBoxLayout, QWidget

from core.answers.naming import what_changed
from core.model.schedule import Schedule
from core.model.translation import tr
from core.search.search import Settings
from core.shops.declaration import Method
from schedgui.controls import Button
from schedgui.document import Document, Run
from schedgui.results.runs import RunsTable
from schedgui.solver_panel.alerts import Alerts
from schedgui.solver_panel.compare import CompareDialog
from schedgui.solver_panel.form import SolverForm
from schedgui.solver_panel.goal import GoalChoice
from schedgui.solver_panel.live import LiveStrip
from schedgui.solver_panel.methods import short_title
from schedgui.solver_panel.naming import other_settings, run_name
from schedgui.solver_panel.pace import PaceActions
from schedgui.solver_panel.runner import Runner
from schedgui.solver_panel.status import Status, cannot_solve
from schedgui.solver_panel.worker import Request
from schedgui.widgets import action, tooltip

# Lets the window finish appearing before the compiling child competes with it.
_WARM_UP_DELAY_MS = 100
_LEAST_WIDTH = 340
_AROUND_FORM = 34


class SolverPanel(QScrollArea):
    """`goal`, the two buttons, `live` and `alerts` are for the window to place, always in sight."""

    progressed = Signal(object, object)  # Plan, Progress
    running_changed = Signal(bool)

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._last_settings: dict[str, Settings] = {}
        self.runner = Runner(document, self)
        self.form = SolverForm(document)
        self.solve_action = action(self, tr("&Solve"), self._solve, "F5", "solve")
        self.stop_action = action(self, tr("S&top"), self.runner.stop, "Shift+F5", "stop")
        self.stop_action.setToolTip(tr("End the search and keep the best schedule so far."))
        self.compare_action = action(self, tr("&Compare methods…"), self._compare, None, "compare")
        self.pace = PaceActions(self.runner, self._solve)
        self.pace_actions = self.pace.all_actions
        self.goal = GoalChoice(document)
        self.solve_button = Button(self.solve_action, leads=True)
        self.stop_button = Button(self.stop_action)
        self.live = LiveStrip(self.runner, self.pace)
        self.alerts = Alerts(document, self.runner, self.form)
        self.status = Status(document, self.runner)
        self.runs = RunsTable(document, in_brief=True)
        self._lay_out()

        self._warm_up_timer = QTimer(self, singleShot=True, interval=_WARM_UP_DELAY_MS)
        self._warm_up_timer.timeout.connect(self._warm_up)
        self.runner.progressed.connect(self.progressed)
        self.runner.running_changed.connect(self._enable)
        self.runner.running_changed.connect(self.running_changed)
        self.form.changed.connect(self._enable)
        document.replaced.connect(self._warm_up_timer.start)
        document.replaced.connect(self._last_settings.clear)
        self._warm_up_timer.start()
        self._enable()

    @property
    def is_running(self) -> bool:
        return self.runner.is_running

    def solve_from(self, title: str, start: Schedule, before: Run) -> None:
        """Solve with the chosen method, and list what moves."""
        self._start(title, self.form.offer.method, start, before)

    def shutdown(self) -> None:
        """End the search and the compiling, and wait for both."""
        self._warm_up_timer.stop()
        self.runner.shutdown()

    def minimumSizeHint(self) -> QSize:
        width = self.form.minimumSizeHint().width() + _AROUND_FORM
        return QSize(max(_LEAST_WIDTH, width), super().minimumSizeHint().height())

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """With room for two columns, the settings stand beside the results."""
        is_wide, ways = self.width() >= 2 * self.minimumSizeHint().width(), QBoxLayout.Direction
        self._halves.setDirection(ways.LeftToRight if is_wide else ways.TopToBottom)
        self._halves.setSpacing(24 if is_wide else 6)
        self._halves.setStretch(0, is_wide)
        super().resizeEvent(event)

    def _lay_out(self) -> None:
        content = QWidget()
        self._halves = QBoxLayout(QBoxLayout.Direction.TopToBottom, content)
        self._halves.setContentsMargins(8, 4, 8, 6)
        self._halves.addWidget(self.form, 0, Qt.AlignmentFlag.AlignTop)
        rest = QVBoxLayout()
        rest.setSpacing(6)
        self._halves.addLayout(rest, 1)
        for widget in (Button(self.compare_action), self.status):
            rest.addWidget(widget)
        rest.addWidget(self.runs, 1)
        self.status.show()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def _warm_up(self) -> None:
        if not self.is_running:
            shop, plan = self._document.shop, self._document.plan
            self.runner.compiler.start(shop.kernels_for(self.form.offer.method, plan))
            self.alerts.show_compiling()

    def _enable(self) -> None:
        ready = self._document.plan is not None and not self.is_running
        self.solve_action.setEnabled(ready and self.form.offer.unfit is None)
        faults, usual = self._document.faults, tr("Make a schedule for this goal (F5).")
        self.solve_action.setToolTip(tooltip(cannot_solve(faults[0]) if faults else usual))
        self.compare_action.setEnabled(ready)
        self.stop_action.setEnabled(self.is_running)
        self.pace.step.setEnabled(self.is_running or self.solve_action.isEnabled())
        for each in (self.form, self.goal):
            each.setEnabled(not self.is_running)

    def _solve(self) -> None:
        self._document.end_typing()
        # Typing leaves a job selected, and all the others would be drawn pale.
        self._document.select_job(None)
        method = self.form.offer.method
        start = self.form.schedule_to_continue(method) if self.form.carry_on.isChecked() else None
        self._start(self._name(method, continues=start is not None), method, start)

    def _name(self, method: Method, *, continues: bool) -> str:
        settings = self.form.settings_for(method)
        before = self._last_settings.get(method.name, settings)
        self._last_settings[method.name] = settings
        continued = tr("continued") if continues else ""
        runs, draft = self._document.runs, self._document.draft
        edited = what_changed(runs[-1].origin.draft, draft) if runs else ""
        return run_name(short_title(method), edited, *other_settings(before, settings), continued)

    def _start(
        self, title: str, method: Method, start: Schedule | None, before: Run | None = None
    ) -> None:
        draft, plan = self._document.draft, self._document.plan
        if plan is not None:
            self.form.settle()
            settings = self.form.settings_for(method)
            self.runner.start([Request(title, draft, plan, method, settings, start, before)])

    def _compare(self) -> None:
        self._document.end_typing()
        if self._document.plan is not None:
            CompareDialog(self._document, self.runner, self.form, self).open()
