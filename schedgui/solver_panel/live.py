"""The strip that stands above the chart while a search runs, and always in the Solver view."""

from PySide6.QtWidgets import QGridLayout, QProgressBar, QSizePolicy, QWidget

from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.translation import tr
from core.report.figures import long_value_text
from core.search.search import Progress
from schedgui.solver_panel.feed import Pace
from schedgui.solver_panel.pace import PaceActions
from schedgui.solver_panel.runner import Runner
from schedgui.solver_panel.worker import Worker
from schedgui.widgets import label

_BAR_STEPS = 1000


class LiveStrip(QWidget):
    def __init__(self, runner: Runner, pace: PaceActions) -> None:
        super().__init__()
        self._runner = runner
        self._progress: Progress | None = None
        self.best, self.effort = label(scale=1.15, bold=True), label()
        for each in (self.best, self.effort):
            # Texts that change with every frame must not lay out the window again.
            each.setWordWrap(False)
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(tr("Progress of the search"))
        self.bar.setFixedHeight(6)
        layout = QGridLayout(self)
        layout.setContentsMargins(10, 3, 8, 4)
        layout.setVerticalSpacing(0)
        layout.addWidget(self.best, 0, 0)
        layout.addWidget(self.effort, 1, 0)
        layout.addWidget(pace.buttons(), 0, 1, 2, 1)
        layout.addWidget(self.bar, 2, 0, 1, 2)
        layout.setColumnStretch(0, 1)

        runner.began.connect(self._begin)
        runner.progressed.connect(self._note)
        runner.ticked.connect(self._refresh)
        runner.running_changed.connect(self._refresh)
        self._refresh()

    def _begin(self) -> None:
        self._progress = None
        self._refresh()

    def _note(self, plan: Plan, progress: Progress) -> None:
        self._progress = progress

    def _refresh(self) -> None:
        if (worker := self._runner.worker) is None or not self._runner.is_running:
            self.best.setText(tr("Watch the search"))
            self.effort.setText(tr("Choose a speed and press Solve, or go on one Step at a time."))
            self.bar.setMaximum(_BAR_STEPS)
            self.bar.setValue(0)
            return
        best, effort = self._texts(worker)
        self.best.setText(best)
        self.effort.setText(effort)
        fraction = self._progress.fraction if self._progress else None
        is_held = self._runner.pace is Pace.PAUSED
        self.bar.setMaximum(0 if fraction is None and not is_held else _BAR_STEPS)
        self.bar.setValue(round((fraction or 0) * _BAR_STEPS))

    def _texts(self, worker: Worker) -> tuple[str, str]:
        request, progress = worker.request, self._progress
        if worker.feed.stopping.is_set():
            return tr("Stopping…"), request.title
        if not worker.searching:
            return tr("Getting the search ready…"), request.title
        if progress is None:
            return tr("Looking for a first schedule…"), request.title
        best = tr(
            "{measure}: {value} so far.",
            measure=tr(OBJECTIVES[request.plan.objective].measure),
            value=long_value_text(request.plan, progress.best.value),
        )
        if self._runner.pace is Pace.PAUSED:
            return best, tr(
                "Paused at iteration {count:,}. Its schedule: {value}.",
                count=progress.iteration,
                value=long_value_text(request.plan, progress.current.value),
            )
        return best, tr(
            "Iteration {count:,}, {seconds:.1f} s.",
            count=progress.iteration,
            seconds=progress.seconds,
        )
