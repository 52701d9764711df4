"""What happens to an error that nothing else has handled: a log, a dialog, and no lost work."""

import logging
import math
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from time import monotonic
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from core.errors import SchedguiError
from core.model.translation import tr
from schedgui import userdata
from schedgui.dialogs import messages
from schedgui.failed_start import LOG_NAME

_LOG_BYTES = 1_000_000
# An error in painting comes back as soon as its dialog has closed, and would trap the planner.
_QUIET_SECONDS = 1.0


def log_path() -> Path:
    return userdata.folder() / LOG_NAME


class ErrorReporter(QObject):
    """In force inside a `with` block, for errors on any thread."""

    _caught = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._window: QWidget | None = None
        self._keep_work: Callable[[], None] = lambda: None
        self._quiet_until = 0.0
        self._log = RotatingFileHandler(log_path(), "a", _LOG_BYTES, 1, "utf-8", delay=True)
        self._log.setFormatter(logging.Formatter("%(asctime)s %(name)s: %(message)s"))
        # Queued, because a dialog can open neither on another thread nor during painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def protect(self, window: QWidget, keep_work: Callable[[], None]) -> None:
        self._window, self._keep_work = window, keep_work

    def __enter__(self) -> "ErrorReporter":
        with suppress(OSError):
            userdata.folder().mkdir(parents=True, exist_ok=True)
        logging.getLogger().addHandler(self._log)
        self._hooks = sys.excepthook, threading.excepthook
        sys.excepthook, threading.excepthook = self._catch, self._catch_in_thread
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if error is not None:
            self._write(error)
        sys.excepthook, threading.excepthook = self._hooks
        logging.getLogger().removeHandler(self._log)
        self._log.close()

    def _catch(self, kind: object, error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt) and self._window is not None:
            self._window.close()
            return
        self._write(error)
        self._caught.emit(error)

    def _catch_in_thread(self, failure: threading.ExceptHookArgs) -> None:
        if failure.exc_value is not None:
            self._catch(failure.exc_type, failure.exc_value, failure.exc_traceback)

    def _write(self, error: BaseException) -> None:
        with suppress(OSError):
            logging.getLogger(__name__).error("Unexpected error", exc_info=error)

    def _show(self, error: BaseException) -> None:
        details = "".join(traceback.format_exception(error))
        if monotonic() < self._quiet_until:
            return
        self._quiet_until = math.inf
        try:
            with suppress(Exception):
                self._keep_work()
            messages.warn(self._window, tr("Something went wrong."), _explanation(error), details)
        finally:
            self._quiet_until = monotonic() + _QUIET_SECONDS


def _explanation(error: BaseException) -> str:
    advice = tr(
        "Your plan is still open, and you can save it. If you report the error, please send "
        "this log: {path}",
        path=log_path(),
    )
    return f"{error}\n\n{advice}" if isinstance(error, SchedguiError) else advice
