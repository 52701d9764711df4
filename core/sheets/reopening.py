"""The schedules of a saved workbook, in which anything may have been edited since."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from core.errors import InputError
from core.model.translation import tr
from core.replan.runs import SAVED, Issue, Run, judged_run
from core.sheets.grid import Book
from core.sheets.kept.runs import Kept, KeptRun
from core.sheets.kept.sheet import read_kept
from core.sheets.schedules import import_schedule
from core.sheets.schedules.layout import SAVED_SHEET
from core.tables.draft import Draft


class Reopened(NamedTuple):
    """The `run` may be for an earlier plan. `remarks` say what could not be brought back."""

    run: Run | None = None
    issues: tuple[Issue, ...] = ()
    remarks: tuple[str, ...] = ()


def saved_schedules(book: Book, draft: Draft) -> Reopened:
    """`draft` is what the book's tables now say."""
    remarks: list[str] = []
    try:
        kept = read_kept(book)
        issues = kept.restored_issues()
    except (ValueError, InputError):
        kept, issues = Kept(), ()
        remarks.append(tr("The file's record of earlier schedules is damaged, and was not read."))
    run = None
    if book.sheet(SAVED_SHEET) is not None:
        run = _shown(book, draft, kept.shown)
        if run is None:
            remarks.append(tr("The saved schedule no longer fits the plan, and is not shown."))
    return Reopened(run, issues, tuple(remarks))


def _shown(book: Book, draft: Draft, kept: KeptRun | None) -> Run | None:
    """The sheet Schedule decides. Only while it is as it was saved does the kept run stand in."""
    title = tr("Saved schedule")
    with suppress(InputError):
        if kept is not None and import_schedule(book, kept.draft).schedule == kept.schedule:
            return (kept if kept.draft == draft else replace(kept, figures=None)).restored(title)
    for own in dict.fromkeys((draft, kept.draft if kept else draft)):
        with suppress(InputError):
            found = import_schedule(book, own)
            if not found.warnings:
                return judged_run(title, SAVED, own, found.plan, found.schedule)
    return None
