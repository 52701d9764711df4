"""Save, Save As, and the question before unsaved work is lost."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from core.replan.runs import Issue, Run
from core.sheets.saving import save_with_schedules, would_lose_content
from core.tables.draft import Draft
from schedgui.dialogs import messages, paths
from schedgui.document import Document
from schedgui.files import recent
from schedgui.files.destination import RefusedError, write_with_retry
from schedgui.files.source import SourceWatcher, stamp_of


class Saver(QObject):
    """Its methods return whether the work is safe, or was knowingly given up."""

    reported = Signal(str)

    def __init__(self, window: QWidget, document: Document, source: SourceWatcher) -> None:
        super().__init__(window)
        self._window, self._document, self._source = window, document, source

    def save(self) -> bool:
        path = self._document.path
        if path is None or path.suffix.lower() != paths.WORKBOOK:
            return self.save_as()
        if not self._source.has_changed():
            return self._save_to(path)
        headline = tr("“{name}” has been changed by another program.", name=path.name)
        explanation = tr("Saving over it would lose those changes.")
        answers: dict[str, Callable[[], bool]] = {
            tr("Save &as…"): self.save_as,
            tr("Save &over it"): partial(self._save_to, path),
        }
        answer = messages.ask(self._window, headline, explanation, answers)
        return answer is not None and answer()

    def save_as(self) -> bool:
        return self._save_to(self._choose_path())

    def may_leave_document(self) -> bool:
        if not self._document.has_work_to_lose():
            return True
        if not self._document.undo_stack.isClean():
            explanation = tr("Your changes will be lost if you don't save them.")
        elif self._document.is_searching:
            explanation = tr("A search is running. Save stops it and keeps its best schedule.")
        elif not self._document.has_unsaved_result:
            explanation = tr("Saving keeps what the floor got, for the next change list.")
        else:
            explanation = tr("The new schedule will be lost if you don't save it.")
        answer = messages.ask(
            self._window,
            tr("Save “{name}” first?", name=self._document.name),
            explanation,
            {tr("&Save"): self.save, tr("Do&n't save"): lambda: True},
        )
        if answer is None:
            return False
        self._document.end_search()
        return answer()

    def _choose_path(self) -> Path | None:
        document = self._document
        folder = paths.last_folder() if document.path is None else document.path.parent
        suggestion = folder / f"{document.stem}{paths.WORKBOOK}"
        number = 1
        while stamp_of(suggestion) is not None:
            number += 1
            suggestion = folder / f"{document.stem} ({number}){paths.WORKBOOK}"
        return paths.ask_destination(self._window, tr("Save the plan as"), suggestion)

    def _save_to(self, path: Path | None) -> bool:
        document = self._document
        document.end_typing()
        run, run_count = document.run_to_save, len(document.runs)
        write = partial(_write, document.draft, run, document.issues)
        path = write_with_retry(self._window, path, write, self._choose_path)
        if path is None:
            return False
        self._source.watch(path, stamp_of(path))
        document.mark_saved(path, run_count)
        recent.remember(path)
        if run is not None and not document.is_current(run):
            text = tr("Saved the plan and its out-of-date schedule as {path}", path=path)
            self.reported.emit(text)
        elif run is not None:
            self.reported.emit(tr("Saved the plan and its schedule as {path}", path=path))
        else:
            self.reported.emit(tr("Saved the plan, without a schedule, as {path}", path=path))
        return True


def _write(draft: Draft, run: Run | None, issues: tuple[Issue, ...], path: Path) -> None:
    if would_lose_content(path):
        raise RefusedError(
            path,
            tr(
                "Saving over it could lose its layout, formulas or other sheets. "
                "Save the plan under another name."
            ),
        )
    save_with_schedules(path, draft, run, issues)
