"""`schedgui [FILE]`: open the window."""

import os
import sys
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from core.errors import SchedguiError
from core.text import tr
from schedgui.cli import console


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=_file, metavar="FILE", help=tr("a plan to open in the window")
    )
    parser.add_argument("--version", action=_Version, nargs=0, help=tr("print the version"))


def run(arguments: Namespace) -> int:
    return window_entry("schedgui.app")(arguments.file)


def has_display() -> bool:
    settings = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform != "linux" or any(map(os.environ.get, settings))


def window_entry(module: str) -> Callable[[Path | None], int]:
    """The `run` of a module that needs Qt, or a message that says what Qt lacks."""
    # Without a display, Qt would abort the process.
    if not has_display():
        raise SchedguiError(
            tr("There is no display for the window. “schedgui solve FILE” works without one.")
        )
    try:
        import_module("PySide6.QtWidgets")
    except ImportError as error:
        message = tr("The window cannot start, as Qt did not load: {cause}", cause=error)
        raise SchedguiError(message) from error
    return import_module(module).run


def _file(word: str) -> Path:
    """A mistyped command must not open the window."""
    if not Path(word).suffix and not os.path.exists(word):  # noqa: PTH110 (never raises)
        raise ArgumentTypeError(tr("“{word}” is neither a command nor a file.", word=word))
    return Path(word)


class _Version(Action):
    """Looks the version up only when asked, since that takes a while."""

    def __call__(self, parser: ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        console.say(f"schedgui {version('schedgui')}")
        parser.exit()
