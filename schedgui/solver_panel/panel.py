"""The solver panel: the form, Solve and Stop, the pace, and the result in words."""

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from core.model.objective import OBJECTIVES
from core.model.schedule import Schedule
from core.model.translation import tr
from core.shops.declaration import Method
from core.warmup import needed_by
from schedgui.controls import ActionButton
from schedgui.document import Document, Run
from schedgui.solver_panel.compare import CompareDialog
from schedgui.solver_panel.form import SolverForm
from schedgui.solver_panel.methods import offers
from schedgui.solver_panel.pace import PaceBar
from schedgui.solver_panel.runner import Runner
from schedgui.solver_panel.status import Status
from schedgui.solver_panel.worker import Request
from schedgui.widgets import action

# Lets the window finish appearing before the compiling child competes with it.
_WARM_UP_DELAY_MS = 100
_AROUND_A_GOAL = 52  # pixels of margins and the list's arrow


class SolverPanel(QScrollArea):
    progressed = Signal(object, object)  # Plan, Progress
    running_changed = Signal(bool)

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.runner = Runner(document, self)
        self.form = SolverForm(document)
        self.pace = PaceBar(self.runner)
        self.status = Status(document, self.runner)
        self.solve_action = action(self, tr("&Solve"), self._solve, "F5", "solve")
        self.stop_action = action(self, tr("S&top"), self.runner.stop, "Shift+F5", "stop")
        self.stop_action.setToolTip(tr("End the search and keep the best schedule so far."))
        self.compare_action = action(self, tr("&Compare methods…"), self._compare, None, "compare")
        self.pace_actions = self.pace.all_actions
        self.solve_button = ActionButton(self.solve_action)
        self.stop_button = ActionButton(self.stop_action)
        self._lay_out()

        self._warm_up_timer = QTimer(self, singleShot=True, interval=_WARM_UP_DELAY_MS)
        self._warm_up_timer.timeout.connect(self._warm_up)
        self.runner.progressed.connect(self.progressed)
        self.runner.running_changed.connect(self._enable)
        self.runner.running_changed.connect(self.running_changed)
        self.form.changed.connect(self._enable)
        document.replaced.connect(self._warm_up_timer.start)
        self._warm_up_timer.start()
        self._enable()

    @property
    def is_running(self) -> bool:
        return self.runner.is_running

    def solve_from(self, title: str, start: Schedule, before: Run) -> None:
        """Solve with the chosen method, or the first that fits, and list what moves."""
        choices = (self.form.offer, *offers(self._document.shop, self._document.plan))
        method = next((method for method, unfit in choices if unfit is None), choices[0].method)
        self.form.choose_method(method.name)
        self._start(title, method, start, before)

    def shutdown(self) -> None:
        """End the search and the compiling, and wait for both."""
        self._warm_up_timer.stop()
        self.runner.shutdown()

    def sizeHint(self) -> QSize:
        goals = (tr(objective.goal) for objective in OBJECTIVES.values())
        width = max(map(self.fontMetrics().horizontalAdvance, goals)) + _AROUND_A_GOAL
        return QSize(max(self.minimumWidth(), width), super().sizeHint().height())

    def _lay_out(self) -> None:
        font = self.solve_button.font()
        font.setBold(True)
        self.solve_button.setFont(font)
        buttons = QHBoxLayout()
        for button, stretch in ((self.solve_button, 2), (self.stop_button, 1)):
            button.setMinimumHeight(round(1.3 * button.sizeHint().height()))
            buttons.addWidget(button, stretch)
        content = QWidget()
        layout = QVBoxLayout(content)
        layout.addWidget(self.form)
        layout.addLayout(buttons)
        layout.addWidget(self.pace)
        layout.addWidget(self.status)
        layout.addStretch()
        layout.addWidget(ActionButton(self.compare_action))
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroll_bar = self.verticalScrollBar().sizeHint().width()
        self.setMinimumWidth(content.minimumSizeHint().width() + scroll_bar)

    def _warm_up(self) -> None:
        if not self.is_running:
            self.runner.compiler.start(needed_by(self._document.shop, self.form.offer.method))
            self.status.show_compiling()

    def _enable(self) -> None:
        ready = self._document.plan is not None and not self.is_running
        self.solve_action.setEnabled(ready and self.form.offer.unfit is None)
        self.compare_action.setEnabled(ready)
        self.stop_action.setEnabled(self.is_running)
        self.form.setEnabled(not self.is_running)

    def _solve(self) -> None:
        self._document.end_typing()
        # Typing leaves a job selected, and all the others would be drawn pale.
        self._document.select_job(None)
        method = self.form.offer.method
        start = self.form.schedule_to_continue(method) if self.form.carry_on.isChecked() else None
        self._start(tr(method.title), method, start)

    def _start(
        self, title: str, method: Method, start: Schedule | None, before: Run | None = None
    ) -> None:
        draft, plan = self._document.draft, self._document.plan
        if plan is not None:
            settings = self.form.settings_for(method)
            self.runner.start([Request(title, draft, plan, method, settings, start, before)])

    def _compare(self) -> None:
        self._document.end_typing()
        if self._document.plan is not None:
            CompareDialog(self._document, self.runner, self.form, self).open()
