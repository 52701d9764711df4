"""Schedules from files. Anything may have happened to them, so each is checked first."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.errors import InputError
from core.model.translation import tr
from core.replan.runs import IMPORTED, judged_run
from core.sheets.book import read_book
from core.sheets.grid import Book
from core.sheets.reading import Imported
from core.sheets.reopening import Reopened, saved_schedules
from core.sheets.schedules import import_schedule
from core.tables.draft import Draft
from core.tables.spec import JOBS
from schedgui.dialogs import messages, paths
from schedgui.dialogs.waiting import wait_for
from schedgui.document import Document, Run
from schedgui.editor.edits import has_content


def find_schedules(window: QWidget, document: Document, imported: Imported) -> Reopened:
    """Those that came with the plan that has just been opened."""
    draft, book, name = document.draft, imported.book, document.name

    def find() -> Reopened:
        if imported.is_saved:
            return saved_schedules(book, draft)
        run, remarks = _imported(book, draft, name)
        return Reopened(run, (), remarks)

    if not (imported.is_saved or (imported.is_schedule and document.plan is not None)):
        return Reopened()
    try:
        return wait_for(window, tr("Checking the schedule…"), find)
    except InputError as error:
        messages.warn(window, tr("The file's schedule cannot be shown."), str(error))
        return Reopened()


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
