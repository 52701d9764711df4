"""Long work on another thread, while the window goes on drawing but takes no input."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QVBoxLayout, QWidget

from schedgui.dialogs import messages
from schedgui.userdata import NAME
from schedgui.widgets import label

_Outcome = TypeVar("_Outcome")

# Work that ends sooner shows no dialog, which would only flash.
_PATIENCE_SECONDS = 0.08
_POLL_MILLISECONDS = 20


def wait_for(parent: QWidget, text: str, work: Callable[[], _Outcome]) -> _Outcome:
    """What `work` returns or raises. It must not touch any widget."""
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work)
        if not wait([future], _PATIENCE_SECONDS).done:
            messages.run(WaitingDialog(parent, text, future.done))
        return future.result()


class WaitingDialog(QDialog):
    def __init__(self, parent: QWidget, text: str, is_done: Callable[[], bool]) -> None:
        super().__init__(parent)
        self._is_done = is_done
        self.setWindowTitle(NAME)
        self.setWindowFlag(Qt.WindowType.WindowCloseButtonHint, False)
        self.setMinimumWidth(360)
        layout = QVBoxLayout(self)
        layout.addWidget(label(text))
        layout.addWidget(QProgressBar(maximum=0, textVisible=False))
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._end_if_done)
        self._timer.start(_POLL_MILLISECONDS)

    def reject(self) -> None:
        """Escape must not dismiss it, since the work goes on."""

    def _end_if_done(self) -> None:
        if self._is_done():
            self._timer.stop()
            self.accept()
