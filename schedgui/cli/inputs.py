"""Reading the schedule that a command is given, and keeping its inputs from being overwritten."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from core.errors import InputError
from core.model.translation import tr
from core.sheets.book import read_book
from core.sheets.schedules import ImportedSchedule, import_schedule
from core.sheets.writing import WriteError
from core.shops.catalog import build_plan
from core.tables.draft import Draft
from schedgui.cli import console


def load_schedule(path: Path, draft: Draft) -> ImportedSchedule:
    """Prints what was assumed. Faults name the file, since the command reads two."""
    build_plan(draft)
    with naming(path):
        book = read_book(path)
        imported = import_schedule(book, draft)
    for warning in (*book.warnings, *imported.warnings):
        console.warn(warning)
    return imported


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Puts the file's name in front of each fault's place."""
    try:
        yield
    except InputError as error:
        raise InputError(
            replace(fault, place=", ".join(filter(None, (path.name, fault.place))))
            for fault in error.faults
        ) from None


def require_other_file(out: Path, inputs: Iterable[Path | None]) -> None:
    for path in filter(None, inputs):
        with suppress(OSError):
            if out.samefile(path):
                raise WriteError(out, tr("It is an input of this command. Choose another name."))
