"""The chart with its controls, following the document and the running search."""

from collections.abc import Iterable
from time import perf_counter

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from core.model.checker import Violation
from core.model.plan import Plan
from core.model.translation import tr
from core.report.colours import bases
from core.search.search import Progress
from schedgui.controls import Banner, Sentence
from schedgui.document import Document
from schedgui.gantt.choices import chosen_basis
from schedgui.gantt.controls import ChartControls
from schedgui.gantt.convergence import ConvergencePlot, best_points
from schedgui.gantt.facts import PlanFacts
from schedgui.gantt.legend import Legend
from schedgui.gantt.scene import Scene
from schedgui.gantt.scrolling import ScrolledCanvas
from schedgui.gantt.view import GanttView
from schedgui.replanning.replanner import Replanner
from schedgui.solver_panel import SolverPanel
from schedgui.solver_panel.feed import Pace

_CURVE_SECONDS = 0.2


class ChartArea(QWidget):
    recoloured = Signal()

    def __init__(
        self, document: Document, solver_panel: SolverPanel, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self._document, self._runner = document, solver_panel.runner
        self._facts: PlanFacts | None = None
        self._live: tuple[Plan, Progress] | None = None
        self._next_curve = 0.0
        self._shows_move = False
        self.chart = GanttView()
        self.controls = ChartControls(self.chart)
        self.banner = Banner()
        self.tabu_move = Sentence()
        self.legend = Legend()
        self.scrolled = ScrolledCanvas(self.chart)
        self.convergence = ConvergencePlot()
        self.view_actions = self.controls.all_actions
        self.replanner = Replanner(document, solver_panel, self.chart)
        self.replan_actions = self.replanner.all_actions
        self.controls.add_commands(self.replanner.optimise)
        self.chart.addActions(self.controls.context_actions)
        self.add_job_actions(*self.replan_actions)
        self._lay_out()
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setFocusProxy(self.chart)

        self.chart.job_chosen.connect(document.select_job)
        self.controls.changed.connect(self._refresh)
        self.controls.recoloured.connect(self._refresh)
        self.controls.recoloured.connect(self.recoloured)
        solver_panel.progressed.connect(self._show_progress)
        solver_panel.running_changed.connect(self._end_live)
        self._runner.began.connect(self._end_live)
        document.draft_changed.connect(self._refresh)
        document.runs_changed.connect(self._refresh)
        document.replaced.connect(self._begin_document)
        document.selection_changed.connect(self._show_selection)
        self._refresh()

    def add_job_actions(self, *actions: QAction) -> None:
        """A group at the top of the context menu. A right click first selects the bar's job."""
        line = QAction(self.chart)
        line.setSeparator(True)
        self.chart.insertActions(self.chart.actions()[0], [*actions, line])

    def highlight(self, job_names: Iterable[str]) -> None:
        """Fade all other jobs. Without names, none are faded."""
        self.chart.highlighted = frozenset(job_names)
        self.chart.redraw()

    def highlight_machine(self, name: str | None) -> None:
        """Tint the row of this machine or crew, or of none."""
        self.chart.highlighted_row = name
        self.chart.redraw()

    def _lay_out(self) -> None:
        self.convergence.setMinimumHeight(70)
        self.scrolled.setMinimumHeight(110)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        board = QWidget()
        column = QVBoxLayout(board)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.scrolled, 1)
        column.addWidget(self.legend)
        splitter.addWidget(board)
        self.tabu_move.setWordWrap(False)
        self.tabu_move.setContentsMargins(8, 2, 4, 2)
        splitter.addWidget(self.convergence)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([400, 95])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for widget in (self.controls, self.banner, self.replanner.warning, self.tabu_move):
            layout.addWidget(widget)
        layout.addWidget(splitter, 1)

    def _begin_document(self) -> None:
        self._live = None
        self.chart.highlighted, self.chart.highlighted_row = frozenset(), None
        self.chart.view.fit()

    def _end_live(self) -> None:
        self._live = None
        self._show_move()
        self._refresh()

    def _show_progress(self, plan: Plan, progress: Progress) -> None:
        first, self._live = self._live is None, (plan, progress)
        self._show_move()
        if first:
            self._refresh()
            return
        self.chart.set_scene(self._scene(), steady=True)
        if self._runner.pace is not Pace.FULL or perf_counter() >= self._next_curve:
            self._draw_curves()

    def _show_move(self) -> None:
        """Only at a pace at which it can be read."""
        text, names = "", []
        if self._live is not None and self._runner.pace is not Pace.FULL:
            plan, progress = self._live
            text, names = progress.move, [plan.jobs[job] for job in progress.moved_jobs]
        if text or self._shows_move:
            self.chart.highlighted = frozenset(names)
        # The line keeps its room between two moves, or the chart would jump.
        self._shows_move = bool(text) or (self._shows_move and self._live is not None)
        self.tabu_move.say(text or " " * self._shows_move)

    def _refresh(self) -> None:
        document, chart, run = self._document, self.chart, self._document.run
        scene = self._scene()
        chart.cancel_drag()
        chart.faded = self._live is None and run is not None and not document.is_current(run)
        chart.labelled = self.controls.labels.isChecked()
        chart.placeholder = self._placeholder()
        chart.selected = self._selected(scene)
        chart.view.folding = self.controls.fold.isChecked()
        chart.set_scene(scene)
        self.legend.explain(scene, chart.view.timeline)
        if scene is None:
            self.controls.offer_colours({}, "")
        else:
            self.controls.offer_colours(bases(scene.plan), scene.colouring.basis)
        self._show_banner()
        if scene is not None:
            self.convergence.reset(scene.plan)
        self._draw_curves()

    def _scene(self) -> Scene | None:
        run, frozen_until = self._document.run, 0
        violations: tuple[Violation, ...] = ()
        if self._live is not None:
            plan, progress = self._live
            watched = progress.best if self.controls.best.isChecked() else progress.current
            schedule = watched.schedule
        elif run is not None:
            plan, schedule, violations = run.plan, run.schedule, run.violations or ()
            frozen_until = run.frozen_end
        else:
            return None
        by_job, basis, live = self.controls.by_job.isChecked(), chosen_basis(), bool(self._live)
        wanted, scene = (by_job, basis, live, frozen_until), self.chart.shown
        if self._facts is None or self._facts.plan is not plan:
            self._take_plan(plan)
        elif (
            scene is not None
            and scene.schedule is schedule
            and (scene.by_job, scene.colour_by, scene.live, scene.frozen_until) == wanted
        ):
            return scene
        assert self._facts is not None
        return Scene(
            self._facts,
            schedule,
            by_job=by_job,
            violations=violations,
            colour_by=basis,
            live=live,
            frozen_until=frozen_until,
        )

    def _take_plan(self, plan: Plan) -> None:
        # With another clock, the ticks that are in view mean other times.
        if self._facts is not None and self._facts.plan.clock != plan.clock:
            self.chart.view.fit()
        self._facts = PlanFacts(plan)

    def _selected(self, scene: Scene | None) -> int | None:
        name = self._document.selected_job
        return None if scene is None or name is None else scene.facts.position.get(name)

    def _show_selection(self) -> None:
        self.chart.selected = self._selected(self.chart.shown)
        if self.chart.selected is not None:
            self.chart.reveal(self.chart.selected)
        self.chart.redraw()

    def _placeholder(self) -> str:
        if self._runner.is_running:
            return tr("The search is starting…")
        if self._document.plan is None:
            return tr("Complete the tables, and then press Solve.")
        return tr("Press Solve (F5), and the schedule appears here.")

    def _show_banner(self) -> None:
        run = self._document.run
        if self.chart.faded:
            advice = tr("Press Solve for a new one, or Replan if the floor is working to this one.")
            text = tr("Out of date: the plan has changed since this schedule was made.")
            text = f"{text} {advice}"
        elif self._live is None and run is not None and run.violations:
            text = tr("This schedule cannot be run. {violation}", violation=run.violations[0])
        else:
            text = ""
        self.banner.say(text, alarming=not self.chart.faded)

    def _draw_curves(self) -> None:
        run, worker = self._document.run, self._runner.worker
        wanted = True
        if self._live is not None and worker is not None:
            progress, trace = self._live[1], worker.feed.trace
            best = [*trace.best, (max(progress.seconds, trace.best[-1][0]), trace.best[-1][1])]
            self.convergence.show_search(list(trace.current), best, progress.lower_bound)
        elif self.controls.convergence.isChecked() and run and run.result and run.result.history:
            current = self._runner.traces[run].current if run in self._runner.traces else []
            self.convergence.show_search(current, best_points(run.result), run.result.lower_bound)
        else:
            wanted = False
        self.convergence.setVisible(wanted)
        self._next_curve = perf_counter() + _CURVE_SECONDS
