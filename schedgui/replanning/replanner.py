"""The commands that change a schedule by hand. Each is one step of undo, schedule included."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from core.errors import InputError, SchedguiError
from core.model.checker import check
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan import pins
from core.replan.changes import rescaled
from core.replan.placer import Placement, Placer
from core.replan.runs import thawed_jobs
from core.shops.catalog import build_plan
from core.solve import assess
from core.tables.draft import Draft
from schedgui.controls import shortened
from schedgui.document import Document, Run
from schedgui.gantt.times import when
from schedgui.gantt.view import GanttView
from schedgui.replanning.dragging import Drag
from schedgui.replanning.progress_commands import ProgressCommands
from schedgui.replanning.release_dialog import ReleaseDialog
from schedgui.replanning.warning_bar import WarningBar
from schedgui.solver_panel.methods import MANUAL
from schedgui.widgets import action

if TYPE_CHECKING:
    from schedgui.solver_panel import SolverPanel

_MOST_HITS = 3


class Replanner(QObject):
    """`warning` belongs above the chart. It names the jobs that a breakdown has hit."""

    def __init__(self, document: Document, panel: "SolverPanel", chart: GanttView) -> None:
        super().__init__(chart)
        self._document, self._panel, self._chart = document, panel, chart
        self._warned: tuple[Draft | None, str] = (None, "")
        self._frozen: Run | None = None
        self._thawed: tuple[Run | None, str] = (None, "")
        self.progress = progress = ProgressCommands(document, panel, chart)
        self.warning = WarningBar(progress.settle)
        self.drag = Drag(chart, self._placer, self)
        self.pin = action(self, tr("P&in job"), self._pin, "Ctrl+K", "pin")
        self.unpin = action(self, tr("&Unpin job"), self._unpin, "Ctrl+Shift+K")
        self.unpin_all = action(self, tr("Unpin &all jobs"), self._unpin_all)
        self.earlier = action(self, tr("Mo&ve job earlier"), lambda: self._nudge(-1), "Ctrl+,")
        self.later = action(self, tr("Move &job later"), lambda: self._nudge(1), "Ctrl+.")
        self.release_at = action(self, tr("Release jo&b at…"), self._ask_release, "Ctrl+G")
        self.optimise = action(self, tr("&Optimise the rest"), self._optimise, "Ctrl+F5")
        self.optimise.setToolTip(tr("Search again. Pinned jobs stay where they are."))
        self.replan = progress.replan
        self._for_a_job = [self.pin, self.unpin, self.earlier, self.later, self.release_at]
        self.all_actions = [
            *(self.replan, progress.breakdown, self._separator()),
            *(*progress.marks, progress.read_file, self._separator()),
            *(*self._for_a_job, self.unpin_all, self.optimise),
        ]

        self.drag.dropped.connect(self._drop)
        for signal in (document.draft_changed, document.runs_changed, panel.running_changed):
            signal.connect(self._follow_document)
        panel.runner.began.connect(self._note_frozen_period)
        panel.runner.succeeded.connect(self._warn_of_thawing)
        document.selection_changed.connect(self._follow_selection)
        self._follow_document()

    @property
    def _run(self) -> Run:
        assert self._document.run is not None
        return self._document.run

    @property
    def _job(self) -> int:
        return self._run.plan.jobs.index(self._document.selected_job)

    def _separator(self) -> QAction:
        line = QAction(self)
        line.setSeparator(True)
        return line

    def _pins(self) -> dict[int, int]:
        starts = map(self._run.plan.pinned_start, range(len(self._run.plan.jobs)))
        return {job: start for job, start in enumerate(starts) if start is not None}

    def _waiting_pins(self) -> list[int]:
        return [job for job in self._pins() if not self._run.plan.is_released(job)]

    def _follow_document(self) -> None:
        document, run = self._document, self._document.run
        idle = not self._panel.is_running
        movable = idle and run is not None and document.is_current(run) and _is_whole(run)
        self._chart.movable = movable
        self.unpin_all.setEnabled(movable and bool(self._waiting_pins()))
        self.optimise.setEnabled(movable and bool(self._pins()))
        refusal = self._warned[1] if self._warned[0] is document.draft else ""
        hits: list[str] = []
        if idle and (result := document.result):
            hits = [each.warning(result.plan, when) for each in self.progress.interrupted()]
        if len(hits) > _MOST_HITS:
            more = tr("… and {count:,} more.", count=len(hits) - _MOST_HITS + 1)
            hits[_MOST_HITS - 1 :] = [more]
        solved, thawed = self._thawed
        lines = [*hits, thawed] if idle and run and run.origin is solved else hits
        self.warning.say(refusal or "\n".join(lines), can_be_settled=bool(hits) and not refusal)
        self._follow_selection()

    def _note_frozen_period(self) -> None:
        run = self._document.run
        self._frozen = run if run and run.frozen_end > run.plan.now else None

    def _warn_of_thawing(self, _: object, solved: Run) -> None:
        old = self._frozen
        if old is None or not (count := len(thawed_jobs(old, solved))):
            return
        self._thawed = (
            solved,
            tr(
                "Solve does not keep the period that was frozen until {time}, and has changed "
                "jobs in it: {count:,}. To keep it, choose “{run}” under Results > Runs, "
                "and use Replan.",
                time=when(old.plan.clock, old.frozen_end),
                count=count,
                run=old.title,
            ),
        )
        self._follow_document()

    def _follow_selection(self) -> None:
        self.drag.cancel()
        chosen = self._chart.movable and self._document.selected_job in self._run.plan.jobs
        chosen = chosen and not self._has_begun()
        for each in self._for_a_job:
            each.setEnabled(chosen)
        self.unpin.setEnabled(chosen and self._run.plan.pinned_start(self._job) is not None)

    def _has_begun(self) -> bool:
        """By Progress or Begun. A job that only has a pin in the past can still be unpinned."""
        plan = self._run.plan
        return any(fact.step in plan.routes.steps_of(self._job) for fact in plan.progress)

    def _still_allows(self, command: QAction) -> bool:
        """Taking in a half-typed cell may put the schedule out of date."""
        self._document.end_typing()
        return command.isEnabled()

    def _placer(self, job: int) -> Placer:
        return Placer(self._run.plan, self._run.schedule, job)

    def _nudge(self, direction: int) -> None:
        if self._still_allows(self.later):
            self.drag.nudge(self._job, direction)

    def _pin(self) -> None:
        if self.drag.placement is not None:
            self.drag.drop()
        elif self._still_allows(self.pin) and not self.unpin.isEnabled():
            self._pin_as_in(self._run.schedule, self._job, self._run.before)

    def _drop(self, placer: Placer, placement: Placement) -> None:
        pinned, run = placer.plan.pinned_start(placer.job), self._document.run
        stays = placement.release is None or placement.release == pinned == placer.origin
        if stays or not self._chart.movable or run is None or run.schedule is not placer.schedule:
            return
        if (schedule := placer.dropped(placement)) is not None:
            self._pin_as_in(schedule, placer.job, run)
            return
        refusal = tr(
            "{job} was not moved, as the jobs in its way fit nowhere else. Unpin some jobs first.",
            job=run.plan.jobs[placer.job],
        )
        self._warn(self._document.draft, [refusal])

    def _pin_as_in(self, schedule: Schedule, job: int, before: Run | None) -> None:
        plan, draft = self._run.plan, self._document.draft
        title = tr("Pin {job}", job=plan.jobs[job])
        self._edit(title, lambda: pins.pin(draft, plan, schedule, [job]), schedule, before)

    def _unpin(self) -> None:
        if self._still_allows(self.unpin):
            self._free(tr("Unpin {job}", job=self._document.selected_job), [self._job])

    def _unpin_all(self) -> None:
        if self._still_allows(self.unpin_all):
            self._free(tr("Unpin all jobs"), self._waiting_pins())

    def _free(self, title: str, jobs: Sequence[int]) -> None:
        run, draft = self._run, self._document.draft
        self._edit(title, lambda: pins.unpin(draft, run.plan, jobs), run.schedule, run.before)

    def _edit(
        self, title: str, change: Callable[[], Draft], schedule: Schedule, before: Run | None
    ) -> None:
        try:
            draft = change()
            plan = build_plan(draft)
        except SchedguiError as error:
            self._warn(self._document.draft, str(error).splitlines())
            return
        run = _checked_run(title, draft, plan, rescaled(schedule, self._run.plan, plan), before)
        self._document.edit(draft, title, run)

    def _warn(self, draft: Draft, lines: Sequence[str]) -> None:
        self._warned = (draft, shortened(lines))
        self._follow_document()

    def _ask_release(self) -> None:
        if self._still_allows(self.release_at):
            dialog = ReleaseDialog(self._placer(self._job), self._chart)
            dialog.accepted.connect(lambda: self._drop(dialog.placer, dialog.placement))
            dialog.open()

    def _optimise(self) -> None:
        if self._still_allows(self.optimise):
            self._panel.solve_from(tr("Optimise the rest"), self._run.schedule, self._run)


def _checked_run(
    title: str, draft: Draft, plan: Plan, schedule: Schedule, before: Run | None
) -> Run:
    with suppress(InputError):
        return Run(title, draft, plan, schedule, assess(plan, schedule, MANUAL), before=before)
    return Run(title, draft, plan, schedule, violations=tuple(check(plan, schedule)), before=before)


def _is_whole(run: Run) -> bool:
    return run.result is not None or len(run.schedule.releases()) == len(run.plan.jobs)
