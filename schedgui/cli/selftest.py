"""`schedgui selftest`: drive the real window through an example."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.model.translation import tr
from core.sheets.writing import require_writable
from schedgui import selftest


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--screenshot", type=Path, metavar="PNG", help=tr("save a picture of the window")
    )


def run(arguments: Namespace) -> int:
    if arguments.screenshot is not None:
        require_writable(arguments.screenshot)
    return selftest.run(arguments.screenshot)
