"""`schedgui [FILE]`: open the window."""

import os
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from core.model.translation import tr
from schedgui.cli import console


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=_file, metavar="FILE", help=tr("a plan to open in the window")
    )
    parser.add_argument("--version", action=_Version, nargs=0, help=tr("print the version"))


def run(arguments: Namespace) -> int:
    from schedgui import app

    return app.run(arguments.file)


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
