"""The open plan and its runs. Every view reads from here, and every change goes through here."""

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.errors import Fault
from core.model.checker import Violation
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.translation import tr
from core.shops.catalog import DEFAULT_SHOP, empty_draft, shop_named
from core.shops.declaration import Shop
from core.shops.review import review
from core.tables.draft import Draft
from core.tables.questions import Question


@dataclass(frozen=True, eq=False)
class Run:
    """A schedule, with the draft and plan that it was made for.

    It has a `result` if it passed the checker, and otherwise `violations`: an imported schedule can
    be looked at even when it is wrong. `before` is the run that a drag or a replan started from.
    """

    title: str
    draft: Draft
    plan: Plan
    schedule: Schedule
    result: Result | None = None
    violations: tuple[Violation, ...] = ()
    before: "Run | None" = None


class Document(QObject):
    """`plan` is None while the draft has `faults`; its `questions` stop nothing.

    `run` is the one of `runs` that is shown.
    """

    replaced = Signal()
    draft_changed = Signal()
    runs_changed = Signal()
    selection_changed = Signal()
    saved_state_changed = Signal()
    typing_must_end = Signal()
    search_must_end = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.undo_stack.cleanChanged.connect(self.saved_state_changed)
        self.path: Path | None = None
        self.title = ""
        self.file_has_schedule = False
        self.is_searching = False
        self.runs: tuple[Run, ...] = ()
        self.run: Run | None = None
        self.selected_job: str | None = None
        self.plan: Plan | None = None
        self.faults: tuple[Fault, ...] = ()
        self.questions: tuple[Question, ...] = ()
        self._saved_runs = 0
        self.draft = empty_draft(DEFAULT_SHOP)
        self._set_draft(self.draft)

    @property
    def shop(self) -> Shop:
        return shop_named(self.draft.shop)

    @property
    def name(self) -> str:
        """The file's name or, without a file, the title."""
        return self.path.name if self.path is not None else self.title or tr("Untitled")

    @property
    def stem(self) -> str:
        """What the names of files that are made from this document begin with."""
        return self.path.stem if self.path is not None else tr("Plan")

    def is_current(self, run: Run) -> bool:
        """False once the plan has been edited, and true again if the edit is undone."""
        if run.plan is self.plan or run.plan == self.plan:
            return True
        # An imported schedule may need finer ticks than the plan's own times do.
        return (
            self.plan is not None and run.plan.clock != self.plan.clock and run.draft == self.draft
        )

    @property
    def result(self) -> Result | None:
        """The shown result, if it is fit to be exported."""
        return self.run.result if self.run is not None and self.is_current(self.run) else None

    @property
    def result_to_save(self) -> Result | None:
        """The shown result or, if that is unfit, the newest one that fits the plan."""
        return self.result or self._newest_result(self.runs)

    @property
    def modified(self) -> bool:
        """Whether there are edits, or a new result, that no file holds."""
        new_result = self._newest_result(self.runs[self._saved_runs :])
        return new_result is not None or not self.undo_stack.isClean()

    def mark_saved(self, path: Path | None, run_count: int, *, has_schedule: bool = False) -> None:
        """A search may end while a file is written, so the caller says how many runs it saw."""
        self.path, self._saved_runs = path, run_count
        self.file_has_schedule = has_schedule
        self.undo_stack.setClean()
        self.saved_state_changed.emit()

    def mark_unsaved(self) -> None:
        self.undo_stack.resetClean()

    def end_typing(self) -> None:
        """Take in a cell that is still being typed. Call it before acting on the plan."""
        self.typing_must_end.emit()

    def end_search(self) -> None:
        """Returns once the search's best schedule is among the runs."""
        self.search_must_end.emit()

    def has_work_to_lose(self) -> bool:
        """A half-typed cell counts, and so does a search, which is left running."""
        self.end_typing()
        return self.is_searching or self.modified

    def replace(self, draft: Draft, path: Path | None = None, title: str = "") -> None:
        """Begin another document."""
        self.path, self.title, self.file_has_schedule = path, title, False
        self.runs, self.run, self._saved_runs = (), None, 0
        self.undo_stack.clear()
        self._set_draft(draft)
        self.select_job(None)
        self.replaced.emit()
        self.runs_changed.emit()

    def edit(self, draft: Draft, description: str, run: Run | None = None) -> None:
        """One undo step. With a `run`, the same step shows that run."""
        if run is not None:
            if run not in self.runs:
                self.runs = (*self.runs, run)
            self.undo_stack.push(_EditWithRun(self, draft, description, run))
        elif draft != self.draft:
            self.undo_stack.push(_Edit(self, draft, description))

    def add_run(self, run: Run) -> None:
        self.runs = (*self.runs, run)
        self.show_run(run)

    def show_run(self, run: Run) -> None:
        self.run = run
        self.runs_changed.emit()

    def select_job(self, name: str | None) -> None:
        if name != self.selected_job:
            self.selected_job = name
            self.selection_changed.emit()

    def _newest_result(self, runs: tuple[Run, ...]) -> Result | None:
        fit = (run.result for run in reversed(runs) if run.result and self.is_current(run))
        return next(fit, None)

    def _set_draft(self, draft: Draft) -> None:
        self.draft = draft
        self.plan, self.faults, self.questions = review(draft)
        self.draft_changed.emit()


class _Edit(QUndoCommand):
    """Drafts share their unchanged rows, so keeping both whole drafts is cheap."""

    def __init__(self, document: Document, draft: Draft, description: str) -> None:
        super().__init__(description)
        self._document, self._before, self._after = document, document.draft, draft

    def redo(self) -> None:
        self._document._set_draft(self._after)

    def undo(self) -> None:
        self._document._set_draft(self._before)


class _EditWithRun(_Edit):
    def __init__(self, document: Document, draft: Draft, description: str, run: Run) -> None:
        super().__init__(document, draft, description)
        self._other_run: Run | None = run

    def redo(self) -> None:
        self._swap_run_and_set(self._after)

    def undo(self) -> None:
        self._swap_run_and_set(self._before)

    def _swap_run_and_set(self, draft: Draft) -> None:
        document = self._document
        document.run, self._other_run = self._other_run, document.run
        document._set_draft(draft)
        document.runs_changed.emit()
