"""What the planner must hear from the solver, whichever view is open."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QVBoxLayout, QWidget

from core.model.translation import tr
from schedgui.controls import Banner, shortened
from schedgui.document import Document
from schedgui.solver_panel.form import SolverForm
from schedgui.solver_panel.runner import Runner
from schedgui.solver_panel.status import cannot_solve
from schedgui.solver_panel.worker import Request

_NOTICE_POLL_MS = 250


class Alerts(QWidget):
    def __init__(self, document: Document, runner: Runner, form: SolverForm) -> None:
        super().__init__()
        self._document, self._runner, self._form = document, runner, form
        self._tells_faults = False
        self.fault = Banner(alarming=True)
        self.error = Banner(alarming=True)
        self.method = Banner()
        self.notice = Banner()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        for banner in (self.fault, self.error, self.method, self.notice):
            layout.addWidget(banner)

        self._notice_timer = QTimer(self, interval=_NOTICE_POLL_MS)
        self._notice_timer.timeout.connect(self.show_compiling)
        runner.began.connect(self.show_compiling)
        runner.began.connect(self._forget_failure)
        runner.failed.connect(self._show_failure)
        document.draft_changed.connect(self._forget_failure)
        document.draft_changed.connect(self._show_fault)
        form.changed.connect(self._show_method)

    def tell_faults(self, is_wanted: bool) -> None:
        """Away from the plan's own list of faults, a grey Solve needs its reason."""
        self._tells_faults = is_wanted
        self._show_fault()

    def show_compiling(self) -> None:
        if self._runner.compiler.remaining:
            self._notice_timer.start()
            self.notice.say(
                tr(
                    "Preparing the solvers for this computer. This is needed only once, "
                    "and you can work meanwhile."
                )
            )
        else:
            self._notice_timer.stop()
            self.notice.say(None)

    def _show_fault(self) -> None:
        faults = self._document.faults
        self.fault.say(cannot_solve(faults[0]) if faults and self._tells_faults else None)

    def _show_method(self) -> None:
        self.method.say(self._form.gave_way)

    def _show_failure(self, request: Request, message: str) -> None:
        self.error.say(shortened(message.splitlines()))

    def _forget_failure(self) -> None:
        self.error.say(None)
