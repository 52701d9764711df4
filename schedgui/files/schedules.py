"""Schedules from files. Anything may have happened to them, so each is checked first."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.errors import InputError
from core.model.checker import check
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.sheets.book import read_book
from core.sheets.grid import Book
from core.sheets.reading import Imported
from core.sheets.schedules import import_schedule
from core.sheets.schedules.layout import SAVED_SHEET
from core.solve import assess
from core.tables.draft import Draft
from core.tables.spec import JOBS
from schedgui.dialogs import messages, paths
from schedgui.dialogs.waiting import wait_for
from schedgui.document import Document, Run
from schedgui.editor.edits import has_content

SAVED, IMPORTED = "saved", "imported"

# A run, if there is one, and what the planner should know about it.
Found = tuple[Run | None, tuple[str, ...]]


def judged_run(title: str, method: str, draft: Draft, plan: Plan, schedule: Schedule) -> Run:
    violations = tuple(check(plan, schedule))
    result = None if violations else assess(plan, schedule, method)
    return Run(title, draft, plan, schedule, result, violations)


def find_schedule(window: QWidget, document: Document, imported: Imported) -> Found:
    """The schedule that came with the plan that has just been opened."""
    draft, plan, book = document.draft, document.plan, imported.book
    find: Callable[[], Found]
    if imported.is_schedule and plan is not None:
        find = partial(_imported, book, draft, document.name)
    elif imported.is_saved and book.sheet(SAVED_SHEET) is not None:
        find = partial(_saved, book, draft)
    else:
        return None, ()
    try:
        return wait_for(window, tr("Checking the schedule…"), find)
    except InputError as error:
        messages.warn(window, tr("The file's schedule cannot be shown."), str(error))
        return None, ()


def choose_and_import(
    window: QWidget, document: Document, open_alone: Callable[[Path], None]
) -> None:
    """Judge a schedule by the open plan. Without one, `open_alone` derives the plan from it."""
    document.end_typing()
    has_jobs = has_content(document.draft.table(JOBS))
    if has_jobs and document.plan is None:
        headline = tr("Correct the plan first, so that the schedule can be checked against it.")
        messages.warn(window, headline, str(InputError(document.faults)))
        return
    path = paths.ask_source(window, tr("Import a schedule"))
    if path is not None and not (has_jobs and _add_to_plan(window, document, path)):
        open_alone(path)


def _add_to_plan(window: QWidget, document: Document, path: Path) -> bool:
    """False if the planner would rather open the file by itself."""
    draft, name = document.draft, path.name
    try:
        run, remarks = wait_for(
            window,
            tr("Reading “{name}”…", name=name),
            lambda: _imported(read_book(path), draft, name),
        )
    except InputError as error:
        headline = tr("“{name}” cannot be read as a schedule of this plan.", name=name)
        return not messages.ask(window, headline, str(error), {tr("&Open it by itself"): True})
    question = tr("Is this what the schedule means?")
    if not remarks or messages.ask(window, question, "\n".join(remarks), {tr("&Import"): True}):
        document.add_run(run)
    return True


def _imported(book: Book, draft: Draft, name: str) -> tuple[Run, tuple[str, ...]]:
    found = import_schedule(book, draft)
    title = tr("Imported: {name}", name=name)
    return judged_run(title, IMPORTED, draft, found.plan, found.schedule), found.warnings


def _saved(book: Book, draft: Draft) -> Found:
    with suppress(InputError):
        found = import_schedule(book, draft)
        if not found.warnings:
            return judged_run(tr("Saved schedule"), SAVED, draft, found.plan, found.schedule), ()
    return None, (tr("The saved schedule no longer fits the plan, and is not shown."),)
