"""Runs one piece of reading at a time, off the window's thread."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QThread, Signal

from core.sheets.grid import Progress

Work = Callable[[Progress], object]


class _CancelledError(BaseException):
    """Not an Exception, so that no reader takes it for damage."""


class _Thread(QThread):
    progressed = Signal(int)

    def __init__(self, work: Work, parent: QObject) -> None:
        super().__init__(parent)
        self._work, self._percent = work, -1
        self.outcome: object = None

    def run(self) -> None:
        try:
            self.outcome = self._work(self._report)
        except (Exception, _CancelledError) as error:
            self.outcome = error

    def _report(self, share: float) -> None:
        if self.isInterruptionRequested():
            raise _CancelledError
        if (percent := int(100 * share)) != self._percent:
            self._percent = percent
            self.progressed.emit(percent)


class Background(QObject):
    """`ended` carries the work's value or its exception. Newer work cancels older."""

    progressed = Signal(int)
    ended = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._current: _Thread | None = None

    @property
    def is_busy(self) -> bool:
        return self._current is not None

    def start(self, work: Work) -> None:
        self.cancel()
        self._current = _Thread(work, self)
        self._current.progressed.connect(self.progressed)
        self._current.finished.connect(self._collect)
        self._current.start()

    def cancel(self) -> None:
        if self._current is not None:
            self._current.requestInterruption()
            self._current = None

    def shutdown(self) -> None:
        self.cancel()
        for thread in self.findChildren(_Thread):
            thread.wait()

    def _collect(self) -> None:
        thread = self.sender()
        assert isinstance(thread, _Thread)
        thread.wait()
        thread.deleteLater()
        if thread is self._current:
            self._current = None
            self.ended.emit(thread.outcome)
