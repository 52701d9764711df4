"""Reports a failure where there is no console to print it on, as under pythonw.exe.

Qt or any module of ours may be what failed, so this needs only the standard library. For the same
reason its sentences cannot be looked up, and stand here in every language.
"""

import ctypes
import os
import sys
import tempfile
import time
import traceback
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

LOG_NAME = "schedgui.log"

_NAME = "schedgui"
_HEADLINE = "schedgui could not start.\nschedgui 無法啟動。\nschedgui 无法启动。"
_ADVICE = (
    "Installing schedgui again may help. Your plans and settings will stay.\n"
    "重新安裝 schedgui 或許能解決問題，您的計畫與設定都會保留。\n"
    "重新安装 schedgui 也许能解决问题，您的计划和设置都会保留。"
)
_WHERE = (
    "If you report this, please send the log:\n"
    "回報問題時，請附上記錄檔：\n"
    "反馈问题时，请附上日志：\n{path}"
)
_ERROR_BOX_IN_FRONT = 0x10 | 0x10000  # MB_ICONERROR | MB_SETFOREGROUND


def has_console() -> bool:
    """pythonw.exe may inherit a stream, but nobody is reading it."""
    return sys.__stderr__ is not None and Path(sys.executable).stem.lower() != "pythonw"


def announce(cause: str, error: BaseException | None = None, *, broken: bool = True) -> None:
    """Without a console, log the cause and show it in the system's own message box.

    `broken` says that the installation is at fault, and not the way it was started.
    """
    if has_console():
        return
    paragraphs = [_HEADLINE, cause, *([_ADVICE] if broken else [])]
    if path := log(cause, error):
        paragraphs.append(_WHERE.format(path=path))
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, "\n\n".join(paragraphs), _NAME, _ERROR_BOX_IN_FRONT)


def log(cause: str, error: BaseException | None = None) -> Path | None:
    """Without a console, add to the window's log. Gives the file that took the entry, if any."""
    if has_console():
        return None
    trace = "".join(traceback.format_exception(error)) if error else ""
    entry = f"{time.strftime('%Y-%m-%d %H:%M:%S')} {__name__}: {cause}\n{trace}"
    for folder in _log_folders():
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            with (folder / LOG_NAME).open("a", encoding="utf-8", errors="backslashreplace") as file:
                file.write(entry)
            return folder / LOG_NAME
    return None


def _log_folders() -> Iterator[Path]:
    """Where Qt keeps the settings, and then a last resort."""
    usual = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME")
    with suppress(RuntimeError):  # an account without a home folder
        yield Path(usual or Path.home() / ".config", _NAME)
    with suppress(OSError):
        yield Path(tempfile.gettempdir())
