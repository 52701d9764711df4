"""Output that survives a legacy code page, a closed pipe, and having no console at all."""

import codecs
import errno
import io
import os
import re
import sys
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from core.errors import SchedguiError
from core.model.translation import tr

_FALLBACK = "schedgui.plain"
_PLAIN_MARKS = str.maketrans(
    {"“": '"', "”": '"', "’": "'", "…": "...", "–": "-", "—": "-", "×": "x"}
)
# A job's name must not be able to move the cursor or recolour the terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def prepare_streams() -> None:
    codecs.register_error(_FALLBACK, _plain_spelling)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # under pythonw.exe
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
            stream = getattr(sys, name)
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_FALLBACK)


def say(text: str) -> None:
    """Print a command's answer. A reader that has gone away is no failure, but a full disk is."""
    try:
        _write(sys.stdout, f"{_harmless(text)}\n")
    except OSError as error:
        # On Windows, a closed pipe is an "invalid argument".
        if not isinstance(error, BrokenPipeError) and error.errno != errno.EINVAL:
            message = tr("The output could not be written: {cause}", cause=error.strerror)
            raise SchedguiError(message) from error


def tell(text: str) -> None:
    """Print an error or a notice."""
    with suppress(OSError):
        _write(sys.stderr, f"{_harmless(text)}\n")


def warn(text: str) -> None:
    tell(tr("Warning: {text}", text=text))


def show_warning(message: Warning | str, *_: object, **__: object) -> None:
    """Stands in for `warnings.showwarning`, which would print a line of source code too."""
    warn(str(message))


def rewrite_line(text: str, width: int) -> None:
    """Replace the terminal's current line, and leave the cursor at its beginning."""
    with suppress(OSError):
        _write(sys.stderr, f"\r{text[:width]:<{width}}\r")


def flush() -> None:
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            _write(stream, "")


def _write(stream: TextIO, text: str) -> None:
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        # Python flushes once more as it exits, and would complain there.
        with suppress(OSError), Path(os.devnull).open("w") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        raise


def _harmless(text: str) -> str:
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)


def _plain_spelling(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text = error.object[error.start : error.end].translate(_PLAIN_MARKS)
    return text.encode("ascii", "backslashreplace").decode(), error.end
