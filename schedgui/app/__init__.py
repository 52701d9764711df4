"""Starts the window. Qt is imported late, so that a system that lacks it gets a plain message."""

from pathlib import Path

from schedgui.app.startup import make_application


def run(path: str | Path | None = None) -> int:
    application = make_application()

    from PySide6.QtCore import QTimer

    from schedgui.app.errors import ErrorReporter
    from schedgui.window.main import MainWindow

    with ErrorReporter() as reporter:
        window = MainWindow()
        reporter.protect(window, window.files.recorder.flush)
        window.show()
        QTimer.singleShot(0, lambda: window.files.start(None if path is None else Path(path)))
        return application.exec()
