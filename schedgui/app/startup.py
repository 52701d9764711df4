"""Makes the QApplication, or says what this system lacks for it."""

import ctypes
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from core.errors import SchedguiError
from core.model.translation import tr
from schedgui import failed_start
from schedgui.app import windows

if TYPE_CHECKING:
    from PySide6.QtCore import QMessageLogContext, QtMsgType
    from PySide6.QtWidgets import QApplication

_PLATFORM = "QT_QPA_PLATFORM"
_DEBIAN_PACKAGES = (
    "libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon-x11-0 libxcb-cursor0 "
    "libxcb-icccm4 libxcb-keysyms1 libxcb-shape0"
)
_BAD_SET_UP = 2
# Painting a table calls Python hundreds of times, and while a file is read or written on another
# thread, each call waits this long for its turn. Windows waits in whole milliseconds, and with
# none, threads would spin and take turns at every step.
_SWITCH_SECONDS = 0.001 if sys.platform == "win32" else 0.0002


def has_display() -> bool:
    names = (_PLATFORM, "DISPLAY", "WAYLAND_DISPLAY")
    return sys.platform != "linux" or any(map(os.environ.get, names))


def make_application(*, offscreen_if_needed: bool = False) -> "QApplication":
    if not has_display() and not offscreen_if_needed:
        raise SchedguiError(_no_display())
    try:
        from PySide6.QtCore import qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise SchedguiError(_missing_library(error)) from error
    from schedgui import userdata

    application = QApplication.instance()
    if not isinstance(application, QApplication):
        windows.prepare()
        previous = qInstallMessageHandler(_exit_if_fatal)
        platform = [] if has_display() else ["-platform", "offscreen"]
        application = QApplication([userdata.NAME, *platform])
        qInstallMessageHandler(previous)
        # Windows 10's own style has no dark form, and this one is the same everywhere.
        application.setStyle("Fusion")
    sys.setswitchinterval(_SWITCH_SECONDS)
    userdata.set_up()
    return application


def _exit_if_fatal(kind: "QtMsgType", context: "QMessageLogContext", message: str) -> None:
    """Qt aborts the process when it cannot reach a screen, so no exception can be raised."""
    if kind is kind.QtFatalMsg or _is_last_word(kind, context):
        cause = _why_no_screen(message)
        print(cause, file=sys.stderr, flush=True)
        failed_start.announce(cause)
        os._exit(_BAD_SET_UP)


def _is_last_word(kind: "QtMsgType", context: "QMessageLogContext") -> bool:
    """On Windows, Qt follows the lack of its only plugin with a box that names no cause."""
    has_no_other = sys.platform == "win32" and ";" not in os.environ.get(_PLATFORM, "")
    return has_no_other and kind is not kind.QtDebugMsg and str(context.category) == "qt.qpa.plugin"


def _why_no_screen(message_of_qt: str) -> str:
    from PySide6.QtCore import QLibraryInfo

    if sys.platform != "linux" or os.environ.get(_PLATFORM, "xcb") != "xcb":
        return tr("The window cannot open. {cause}", cause=message_of_qt)
    plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
    try:
        ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
    except OSError as error:
        return _missing_library(error)
    return _no_display()


def _no_display() -> str:
    return tr(
        "The window cannot open, because no display can be reached. "
        "“schedgui solve FILE” works without one."
    )


def _missing_library(error: Exception) -> str:
    if windows.is_too_old():
        return tr("The window needs Windows 10, version 1809, or later. Update Windows first.")
    cause = tr("The window cannot open, because a library is missing: {error}", error=error)
    if sys.platform != "linux":
        return cause
    cure = tr("On Debian or Ubuntu, run: sudo apt-get install {names}", names=_DEBIAN_PACKAGES)
    return f"{cause}\n{cure}"
