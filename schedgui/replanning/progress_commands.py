"""The commands that keep a plan alive: recording what has happened, and replanning from there."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from core.errors import InputError
from core.model.plan import Plan
from core.model.progress import Status
from core.model.translation import tr
from core.replan.changes import on_clock
from core.replan.interruptions import Interruption, interruptions
from core.replan.recording import Mark, last_report
from core.replan.situation import solvable
from core.sheets.book import read_book
from core.sheets.progress_file import with_progress_from
from core.tables.draft import Draft
from schedgui.answers.background import Background
from schedgui.controls import shortened
from schedgui.dialogs import messages, paths
from schedgui.dialogs.waiting import wait_for
from schedgui.document import Document
from schedgui.gantt.view import GanttView
from schedgui.moments import likely_now
from schedgui.replanning.mark_dialog import MarkDialog
from schedgui.replanning.replan_dialog import ReplanDialog
from schedgui.widgets import action

if TYPE_CHECKING:
    from schedgui.solver_panel import SolverPanel


class ProgressCommands(QObject):
    """They take the shown schedule for what the floor has, even if it is out of date."""

    def __init__(self, document: Document, panel: "SolverPanel", chart: GanttView) -> None:
        super().__init__(chart)
        self._document, self._panel, self._chart = document, panel, chart
        self._background = Background(panel.runner.compiler, self)
        self.started = self._marking(tr("Mark as &started…"), Status.STARTED)
        self.finished = self._marking(tr("Mark as &finished…"), Status.DONE)
        self.scrapped = self._marking(tr("Mark as s&crapped…"), Status.SCRAPPED)
        self.settle = action(self, tr("Say what became of it…"), self._settle)
        self.breakdown = action(self, tr("Record a break&down…"), self._record_breakdown, "Ctrl+B")
        self.read_file = action(self, tr("Read pro&gress from a file…"), self._read_file)
        self.replan = action(self, tr("&Replan from now…"), self._replan, "Ctrl+Shift+R")
        self.marks = [self.started, self.finished, self.scrapped]
        for signal in (
            document.draft_changed,
            document.runs_changed,
            document.selection_changed,
            panel.running_changed,
        ):
            signal.connect(self._enable)
        panel.runner.failed.connect(self._let_running_jobs_go_on)
        self._enable()

    def shutdown(self) -> None:
        """End any work in the background, and wait for it."""
        self._background.shutdown()

    def interrupted(self) -> list[Interruption]:
        """The running jobs that a breakdown hits, while the shown schedule is current."""
        result = self._document.result
        return [] if result is None else interruptions(result.plan, result.schedule)

    def _let_running_jobs_go_on(self) -> None:
        """If they are why a search found nothing, they go on regardless, and it is tried again."""
        document, draft = self._document, self._document.draft

        def take(found: tuple[Draft, Plan]) -> None:
            if found[0] != draft and document.draft is draft and not self._panel.is_running:
                document.edit(found[0], tr("Let running jobs go on"))
                self._panel.solve_action.trigger()

        if document.plan is not None and document.plan.progress:
            self._background.start(lambda stop: solvable(draft), take)

    def _marking(self, text: str, status: Status) -> QAction:
        return action(self, text, lambda: self._mark_selected(status))

    def _enable(self) -> None:
        document, run = self._document, self._document.run
        is_idle = document.plan is not None and not self._panel.is_running
        has_floor = is_idle and run is not None and _counts_alike(run.draft, document.draft)
        self.read_file.setEnabled(is_idle)
        for each in (self.replan, self.breakdown, self.settle):
            each.setEnabled(has_floor)
        self.replan.setToolTip(
            tr("Say what has happened, and choose how to go on.")
            if run is not None
            else tr("This needs a schedule. Press Solve first.")
        )
        for each in self.marks:
            each.setEnabled(has_floor and self._selected() is not None)

    def _selected(self) -> int | None:
        """Its position in the shown run's plan, if both that and the open plan have it."""
        run, plan, name = self._document.run, self._document.plan, self._document.selected_job
        if run is None or plan is None or name not in run.plan.jobs:
            return None
        job = run.plan.jobs.index(name)
        return job if name in (*plan.jobs, *plan.left_out) and job in run.schedule.job else None

    def _still_allows(self, command: QAction) -> bool:
        """Taking in a half-typed cell may leave the plan with a fault."""
        self._document.end_typing()
        return command.isEnabled()

    def _mark_selected(self, status: Status) -> None:
        """The clicked step, or else the first to start and the last to finish."""
        if not self._still_allows(self.started):
            return
        job, run, clicked = self._selected(), self._document.run, self._chart.pointed_at
        assert job is not None
        assert run is not None
        steps = run.schedule.step[run.schedule.job == job]
        usual = int(steps[-1 if status is Status.DONE else 0])
        self._ask_mark(Mark(job, usual if clicked is None else clicked.step, status))

    def _settle(self) -> None:
        if self._still_allows(self.settle) and (hits := self.interrupted()):
            hit = next((each for each in hits if each.job == self._selected()), hits[0])
            self._ask_mark(Mark(hit.job, hit.step, Status.DONE))

    def _ask_mark(self, mark: Mark) -> None:
        dialog = MarkDialog(self._document, self._background, mark, self._chart.window())
        dialog.replan_wanted.connect(self._ask_replan)
        dialog.open()

    def _replan(self) -> None:
        if self._still_allows(self.replan):
            self._ask_replan(self._likely_now())

    def _record_breakdown(self) -> None:
        if self._still_allows(self.breakdown):
            box, clicked = self._ask_replan(self._likely_now()).breakdown, self._chart.pointed_at
            box.machine.setCurrentIndex(0 if clicked is None else clicked.machine)
            box.setChecked(True)
            box.machine.setFocus()

    def _likely_now(self) -> int:
        """Not before anything that Progress says has started."""
        run, plan = self._document.run, self._document.plan
        assert run is not None
        assert plan is not None
        latest = on_clock(np.array([last_report(plan)]), plan.clock, run.plan.clock)
        return max(likely_now(run), int(latest[0]))

    def _ask_replan(self, now: int, reason: str = "") -> ReplanDialog:
        document, window = self._document, self._chart.window()
        method = next(each for each in document.shop.methods if each.name == "auto")
        settings = self._panel.form.settings_for(method)
        dialog = ReplanDialog(document, self._background, settings, now, reason, window)
        dialog.open()
        return dialog

    def _read_file(self) -> None:
        document, window = self._document, self._chart.window()
        if not self._still_allows(self.read_file):
            return
        if (path := paths.ask_source(window, tr("Read progress from a file"))) is None:
            return
        draft, name = document.draft, path.name
        try:
            read = wait_for(
                window,
                tr("Reading “{name}”…", name=name),
                lambda: with_progress_from(read_book(path), draft),
            )
        except InputError as error:
            messages.warn(window, tr("“{name}” cannot be read as progress.", name=name), str(error))
            return
        question = tr("Is this what the file means?")
        warnings = "\n".join(read.warnings)
        if warnings and not messages.ask(window, question, warnings, {tr("&Import"): True}):
            return
        title = tr("Progress from {name}", name=name)
        if read.draft == draft:
            messages.warn(window, tr("“{name}” reports nothing new.", name=name), "")
            return
        document.edit(read.draft, title)
        if document.faults:
            headline = tr("Some rows of Progress need correcting.")
            messages.warn(window, headline, shortened([*map(str, document.faults)]))
        elif self.replan.isEnabled():
            self._ask_replan(self._likely_now(), title)


def _counts_alike(old: Draft, new: Draft) -> bool:
    """Whether a time of the one, written into a cell of the other, is still the same time."""
    return (old.shop, old.unit, old.start is None) == (new.shop, new.unit, new.start is None)
