"""Writes to a file of the planner's choice, trying again until it works or they give up."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.errors import SchedguiError
from core.model.translation import tr
from core.sheets.writing import WriteError
from schedgui.dialogs import messages
from schedgui.dialogs.waiting import wait_for


class RefusedError(WriteError):
    """Writing there would destroy something, so trying again is pointless."""


def write_with_retry(
    parent: QWidget,
    path: Path | None,
    write: Callable[[Path], None],
    choose_another: Callable[[], Path | None],
) -> Path | None:
    """The file that was written, if any. `write` runs on another thread."""
    while path is not None:
        try:
            wait_for(parent, tr("Writing “{name}”…", name=path.name), partial(write, path))
        except WriteError as error:
            path = _next_try(parent, path, error, choose_another)
        except SchedguiError as error:
            messages.warn(parent, tr("“{name}” was not written.", name=path.name), str(error))
            return None
        else:
            return path
    return None


def is_same_file(one: Path, other: Path | None) -> bool:
    try:
        return other is not None and one.samefile(other)
    except OSError:
        return False


def _next_try(
    parent: QWidget, path: Path, error: WriteError, choose_another: Callable[[], Path | None]
) -> Path | None:
    if isinstance(error, RefusedError):
        headline, retry = tr("“{name}” is left as it is.", name=path.name), {}
    else:
        headline = tr("“{name}” was not written.", name=path.name)
        retry = {tr("&Retry"): lambda: path}
    answers: dict[str, Callable[[], Path | None]] = {**retry, tr("Save &as…"): choose_another}
    answer = messages.ask(parent, headline, error.cause, answers)
    return None if answer is None else answer()
