"""The self-test's steps. They use the window's own actions, and judge the file that comes out."""

import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from time import monotonic

from PySide6.QtCore import QEventLoop, QMessageLogContext, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QDialog, QMessageBox

from core.errors import SchedguiError
from core.model.checker import check, evaluate
from core.model.result import Result
from core.model.translation import tr
from core.report.figures import summary
from core.sheets.book import read_book
from core.sheets.schedules import read_schedule
from core.shops.catalog import DEFAULT_SHOP
from resources import EXAMPLES
from schedgui.window.main import MainWindow

_SIZE = (1366, 768)
_SEARCH_SECONDS = 2.0
# The first search on a computer waits for its kernels to be compiled.
_PATIENCE_SECONDS = 900
_POLL_MILLISECONDS = 20


class RehearsalError(SchedguiError):
    def __init__(self, cause: str) -> None:
        super().__init__(tr("The self-test failed. {cause}", cause=cause))


def rehearse(folder: Path, screenshot: Path | None) -> str:
    """The report of a success, or a RehearsalError."""
    with _Stage() as stage:
        result = stage.open_and_solve()
        if screenshot is not None and not stage.window.grab().save(str(screenshot), "PNG"):
            raise RehearsalError(tr("The screenshot could not be written."))
        exported = folder / "schedule.xlsx"
        stage.export(exported)
    _verify(exported, result)
    return tr(
        "The self-test passed: the example was opened, solved, exported and checked. {summary}",
        summary=summary(result),
    )


class _Stage:
    """A window with nobody at it. An error or a question ends the test, and nothing hangs."""

    def __enter__(self) -> "_Stage":
        self._problems: list[str] = []
        self._usual_hook = sys.excepthook
        self._usual_handler = qInstallMessageHandler(_print_unless_harmless)
        self.window = MainWindow()
        self.window.showNormal()
        self.window.resize(*_SIZE)
        self.window.workspace.solver.runner.failed.connect(
            lambda request, message: self._problems.append(message)
        )
        sys.excepthook = lambda kind, error, trace: self._problems.append(
            "".join(traceback.format_exception(error))
        )
        self._doorman = QTimer(self.window)
        self._doorman.timeout.connect(self._refuse_questions)
        self._doorman.start(_POLL_MILLISECONDS)
        return self

    def __exit__(self, *failure: object) -> None:
        sys.excepthook = self._usual_hook
        self._doorman.stop()
        self.window.shutdown()
        self.window.hide()
        self.window.deleteLater()
        qInstallMessageHandler(self._usual_handler)

    def open_and_solve(self) -> Result:
        document, solver = self.window.document, self.window.workspace.solver
        self.window.files.opener.open(EXAMPLES / DEFAULT_SHOP.examples[0].file)
        self.wait_until(solver.solve_action.isEnabled)
        solver.form.time_limit.setValue(_SEARCH_SECONDS)
        solver.solve_action.trigger()
        self.wait_until(lambda: not solver.is_running)
        if document.result is None:
            raise RehearsalError(tr("Solve gave no schedule."))
        return document.result

    def export(self, path: Path) -> None:
        # From the event loop, as a click would be, so that an error reaches the hook.
        QTimer.singleShot(0, lambda: self.window.files.exporter.export_schedule(path))
        self.wait_until(path.exists)

    def wait_until(self, condition: Callable[[], bool]) -> None:
        deadline, loop = monotonic() + _PATIENCE_SECONDS, QEventLoop()
        while True:
            is_met = condition()
            QTimer.singleShot(_POLL_MILLISECONDS, loop.quit)
            loop.exec()
            if self._problems:
                raise RehearsalError(self._problems[0])
            if is_met:
                return
            if monotonic() > deadline:
                raise RehearsalError(tr("The window stopped responding."))

    def _refuse_questions(self) -> None:
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QMessageBox):
            self._problems.append(dialog.text())
            dialog.done(QDialog.DialogCode.Rejected)


def _print_unless_harmless(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
    """Without a screen, Qt remarks on each window feature that it has to leave out."""
    if not message.startswith("This plugin does not support"):
        print(message, file=sys.stderr)


def _verify(exported: Path, result: Result) -> None:
    schedule = read_schedule(read_book(exported), result.plan)
    if violations := check(result.plan, schedule):
        raise RehearsalError(violations[0].message)
    if schedule != result.schedule or evaluate(result.plan, schedule) != result.value:
        raise RehearsalError(tr("The exported schedule is not the one that was shown."))
