"""What the window's process must ask of Windows."""

import ctypes
import sys

# The Start menu entry in installer/setup.nsi bears the same.
APP_ID = "schedgui.schedgui"
# Windows 10, version 1809: the oldest on which Qt runs. The setup checks it too.
OLDEST_BUILD = 17763


def is_too_old() -> bool:
    """False on any other system."""
    if sys.platform != "win32":
        return False
    return sys.getwindowsversion().build < OLDEST_BUILD


def prepare() -> None:
    """Call before the first window is made. It does nothing on any other system."""
    if sys.platform == "win32":
        # Otherwise the taskbar takes the window for Python's, and shows and pins that.
        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID(APP_ID)
        # Otherwise a thread that waits a millisecond for its turn is woken after sixteen.
        ctypes.windll.winmm.timeBeginPeriod(1)
