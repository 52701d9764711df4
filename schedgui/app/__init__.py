"""Starts the window. Qt is imported late, so that a system that lacks it gets a plain message."""

from functools import partial
from pathlib import Path

from schedgui.app.startup import make_application


def run(path: str | Path | None = None) -> int:
    application = make_application()

    from PySide6.QtCore import QTimer

    from schedgui.app.errors import ErrorReporter
    from schedgui.window.main import MainWindow
    from schedgui.window.preferences import apply_preferences

    file = None if path is None else Path(path)
    with ErrorReporter() as reporter:
        while True:
            apply_preferences()
            window = MainWindow()
            reporter.protect(window, window.files.recorder.flush)
            window.show()
            QTimer.singleShot(0, partial(window.files.start, file))
            status = application.exec()
            if not window.must_reopen:
                return status
            file = window.document.path
            window.deleteLater()
