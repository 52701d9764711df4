"""The open plan and its runs. Every view reads from here, and every change goes through here."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.errors import Fault
from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.replan.runs import Issue, Run, following, reworded, says_the_same
from core.report.changes import changes
from core.report.columns import Listing
from core.shops.catalog import DEFAULT_SHOP, empty_draft, shop_named
from core.shops.declaration import Shop
from core.shops.review import review
from core.tables.draft import Draft
from core.tables.questions import Question

__all__ = ["Document", "Run"]


class Document(QObject):
    """`plan` is None while the draft has `faults`; its `questions` stop nothing.

    `run` is the one of `runs` that is shown. It follows each edit after which its schedule still
    keeps the rules: another Run then takes its place, which has the same `origin`.
    `issues` are the last two schedules that the floor was given, the newest last.
    """

    replaced = Signal()
    draft_changed = Signal()
    runs_changed = Signal()
    issued_changed = Signal()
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
        self.is_searching = False
        self.runs: tuple[Run, ...] = ()
        self.run: Run | None = None
        self.selected_job: str | None = None
        self.plan: Plan | None = None
        self.faults: tuple[Fault, ...] = ()
        self.questions: tuple[Question, ...] = ()
        self.issues: tuple[Issue, ...] = ()
        self._saved_runs = 0
        self._saved_issues: tuple[Issue, ...] = ()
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
        """False once an edit has outdated its schedule, and true again if the edit is undone."""
        return run.is_for(self.draft, self.plan)

    @property
    def result(self) -> Result | None:
        """The shown result, if it is fit to be exported."""
        return self.run.result if self.run is not None and self.is_current(self.run) else None

    @property
    def run_to_save(self) -> Run | None:
        """The shown run or, if that is unfit and another fits the plan, the newest of those."""
        fit = (run for run in (self.run, *reversed(self.runs)) if run and self._is_fit(run))
        return next(fit, self.run)

    @property
    def modified(self) -> bool:
        """Whether there are edits, a new result or a new issue that no file holds."""
        has_new_issue = self.issues != self._saved_issues
        return has_new_issue or self.has_unsaved_result or not self.undo_stack.isClean()

    @property
    def has_unsaved_result(self) -> bool:
        return any(map(self._is_fit, self.runs[self._saved_runs :]))

    @property
    def issued(self) -> Run | None:
        """What the floor last got."""
        return self.issues[-1].run if self.issues else None

    def issue(self, run: Run | None = None) -> None:
        """Note that the floor now has this run, by default the shown one, if that is fit."""
        if run is None and self.result is not None:
            run = self.run
        if run is None or (self.issued is not None and says_the_same(self.issued, run)):
            return
        self.set_issues((*self.issues[-1:], Issue(run, datetime.now().replace(microsecond=0))))

    def set_issues(self, issues: tuple[Issue, ...]) -> None:
        self.issues = issues
        self.issued_changed.emit()
        self.saved_state_changed.emit()

    def issue_before(self, run: Run) -> Issue | None:
        """What the floor had before this run, whether or not it has been given this one yet."""
        earlier = (each for each in reversed(self.issues) if not says_the_same(each.run, run))
        return next(earlier, None)

    def change_list(self) -> Listing | None:
        """For the floor: how the shown run differs from what it had before, if it had any."""
        run = self.run
        if run is None or (issue := self.issue_before(run)) is None:
            return None
        return changes(issue.run.plan, issue.run.schedule, run.plan, run.schedule)

    def mark_saved(self, path: Path | None, run_count: int) -> None:
        """A search may end while a file is written, so the caller says how many runs it saw."""
        self.path, self._saved_runs, self._saved_issues = path, run_count, self.issues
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
        self.path, self.title = path, title
        self.issues = self._saved_issues = ()
        self.runs, self.run, self._saved_runs = (), None, 0
        self.undo_stack.clear()
        self._set_draft(draft)
        self.select_job(None)
        self.replaced.emit()
        self.issued_changed.emit()
        self.runs_changed.emit()

    def edit(self, draft: Draft, description: str, run: Run | None = None) -> None:
        """One undo step. With a `run`, the same step shows that run."""
        if run is not None:
            if self._place_of(run) is None:
                self.runs = (*self.runs, run)
            self.undo_stack.push(_EditWithRun(self, draft, description, run))
        elif draft != self.draft:
            self.undo_stack.push(_Edit(self, draft, description))

    def add_run(self, run: Run) -> None:
        self.runs = (*self.runs, run)
        self.show_run(run)

    def show_run(self, run: Run) -> None:
        self.run = run
        self._follow_plan()
        self.runs_changed.emit()

    def select_job(self, name: str | None) -> None:
        if name != self.selected_job:
            self.selected_job = name
            self.selection_changed.emit()

    def _is_fit(self, run: Run) -> bool:
        return run.result is not None and self.is_current(run)

    def _place_of(self, run: Run) -> int | None:
        if run in self.runs:
            return self.runs.index(run)
        return next((at for at, each in enumerate(self.runs) if each.origin is run.origin), None)

    def _follow_plan(self) -> bool:
        """Whether a run was replaced. Checking takes time, so only the shown one is judged anew."""
        draft, plan, shown = self.draft, self.plan, self.run
        if plan is None:
            return False
        place, before = shown and self._place_of(shown), (self.runs, shown)
        self.run = shown and (following(shown, draft, plan) or shown)
        self.runs = tuple(
            self.run if self.run and at == place else reworded(run, draft, plan) or run
            for at, run in enumerate(self.runs)
        )
        return (self.runs, self.run) != before

    def _set_draft(self, draft: Draft) -> None:
        self.draft = draft
        self.plan, self.faults, self.questions = review(draft)
        has_followed = self._follow_plan()
        self.draft_changed.emit()
        if has_followed:
            self.runs_changed.emit()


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
