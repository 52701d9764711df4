"""Reading the schedule that a command is given, and keeping its inputs from being overwritten."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from math import ceil
from pathlib import Path

from core.errors import InputError
from core.model.clock import Clock
from core.model.translation import tr
from core.replan.cells import without_rows
from core.sheets.book import read_book
from core.sheets.schedules import ImportedSchedule, import_schedule
from core.sheets.writing import WriteError
from core.shops.catalog import build_plan
from core.tables.cells import CellError, parse_cell
from core.tables.draft import Draft
from core.tables.rules.columns import PROGRESS_TABLE
from core.tables.spec import Kind
from schedgui.cli import console


def load_schedule(path: Path, draft: Draft, *, skip_unknown_jobs: bool = False) -> ImportedSchedule:
    """Prints what was assumed. Faults name the file, since the command reads two."""
    build_plan(draft)
    with naming(path):
        book = read_book(path)
        imported = import_schedule(book, draft, skip_unknown_jobs=skip_unknown_jobs)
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


def load_floor_schedule(
    path: Path, draft: Draft, *, skip_unknown_jobs: bool = False
) -> ImportedSchedule:
    """One that may still have steps which Progress has since taken out of the plan."""
    planned = without_rows(draft, PROGRESS_TABLE)
    return load_schedule(path, planned, skip_unknown_jobs=skip_unknown_jobs)


def read_time(option: str, text: str, clock: Clock, kind: Kind = Kind.MOMENT) -> int:
    """An option's value, which is written as in a cell, in ticks."""
    try:
        time = parse_cell(text, kind, clock.unit, clock.start)
    except CellError as error:
        raise InputError(f"{option}: {error}") from None
    if time is None:
        raise InputError(tr("{option} needs a time.", option=option))
    return ceil(time * clock.ticks_per_unit)


def require_other_file(out: Path, inputs: Iterable[Path | None]) -> None:
    for path in filter(None, inputs):
        with suppress(OSError):
            if out.samefile(path):
                raise WriteError(out, tr("It is an input of this command. Choose another name."))
