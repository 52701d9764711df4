"""The `schedgui` command.

Each command is a module here with `add_options(parser)` and `run(arguments) -> int`. Only the
chosen one is imported, so that solving never waits for Qt, and the window never for a solver.
"""

import sys
import warnings
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from core.errors import NoScheduleError, SchedguiError, SolverError
from core.model.translation import phrase, tr
from schedgui import failed_start
from schedgui.cli import console
from schedgui.cli.status import Status

COMMANDS = {
    "solve": phrase("Find a schedule for a plan, without opening the window."),
    "check": phrase("Judge an exported or hand-edited schedule."),
    "replan": phrase("Plan again from now, after a breakdown, a delay or a new job."),
    "update": phrase("Take the jobs from a new order list, and keep the rules."),
    "what-if": phrase("Rank the changes to the shop that would help most."),
    "generate": phrase("Write a random no-wait line."),
    "template": phrase("Write a blank workbook to fill in."),
    "experiment": phrase("Repeat a paper's comparison, and write a workbook."),
    "selftest": phrase("Drive the real window through an example."),
}
_WINDOW = "window"


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    name = words.pop(0) if words and words[0] in COMMANDS else _WINDOW
    console.prepare_streams()
    try:
        with warnings.catch_warnings():
            warnings.showwarning = console.show_warning
            return int(_run(name, words))
    except SystemExit as request:
        # How argparse ends, after its help or a complaint.
        if not isinstance(request.code, int):
            raise
        return request.code
    except KeyboardInterrupt:
        console.tell(tr("Interrupted."))
        return Status.INTERRUPTED
    except Exception as error:
        _report_without_console(name, error)
        return _report(error)
    finally:
        console.flush()


def _run(name: str, words: list[str]) -> int:
    if name in COMMANDS:
        parser = ArgumentParser(
            f"schedgui {name}", description=tr(COMMANDS[name]), allow_abbrev=False
        )
    else:
        parser = _main_parser()
    command = import_module(f"{__name__}.{name.replace('-', '_')}")
    command.add_options(parser)
    return command.run(parser.parse_args(words))


class _WindowParser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        failed_start.announce(message, broken=False)
        super().error(message)


def _main_parser() -> ArgumentParser:
    commands = [f"  {name:<12}{tr(summary)}" for name, summary in COMMANDS.items()]
    return _WindowParser(
        "schedgui",
        usage="schedgui [FILE]\n       schedgui COMMAND ...",
        description=tr("From a spreadsheet of job times to a release schedule."),
        epilog="\n".join([tr("commands (each has its own --help):"), *commands]),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )


def _report_without_console(command: str, error: Exception) -> None:
    """Only the window gets a message box: a script would wait for it for ever."""
    cause = str(error) if isinstance(error, SchedguiError) else repr(error)
    if command == _WINDOW:
        failed_start.announce(cause, error)
    else:
        failed_start.log(cause, error)


def _report(error: Exception) -> Status:
    if isinstance(error, SchedguiError):
        console.tell(str(error))
        if isinstance(error, NoScheduleError):
            return Status.INFEASIBLE
        return Status.FAILED if isinstance(error, SolverError) else Status.BAD_INPUT
    if sys.flags.dev_mode:
        raise error
    console.tell(
        tr(
            "schedgui failed unexpectedly: {error}\n"
            "Please report this. Set PYTHONDEVMODE=1 to see where it happened.",
            error=repr(error),
        )
    )
    return Status.FAILED
