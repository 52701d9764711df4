"""How the search is going, or what came of it, in sentences."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.report.figures import remarks, summary, value_text
from core.search.search import Progress
from schedgui.controls import Banner, Sentence, shortened
from schedgui.document import Document, Run
from schedgui.solver_panel.feed import Pace
from schedgui.solver_panel.methods import MANUAL
from schedgui.solver_panel.runner import Runner
from schedgui.solver_panel.worker import Request, Worker

_BAR_STEPS = 1000
_NOTICE_POLL_MS = 250


class Status(QWidget):
    def __init__(self, document: Document, runner: Runner) -> None:
        super().__init__()
        self._document, self._runner = document, runner
        self._progress: Progress | None = None
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(tr("Progress of the search"))
        self.bar.setMaximumHeight(8)
        self.sentence = Sentence()
        self.sentence.setContentsMargins(0, 6, 0, 6)
        font = self.sentence.font()
        font.setPointSizeF(1.1 * font.pointSizeF())
        self.sentence.setFont(font)
        self.error = Banner(alarming=True)
        self.notice = Banner()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.bar, self.error, self.sentence, self.notice):
            layout.addWidget(widget)

        self._notice_timer = QTimer(self, interval=_NOTICE_POLL_MS)
        self._notice_timer.timeout.connect(self.show_compiling)
        runner.began.connect(self._begin)
        runner.progressed.connect(self._note)
        runner.failed.connect(self._show_failure)
        for signal in (runner.ticked, runner.running_changed, document.runs_changed):
            signal.connect(self._refresh)
        document.draft_changed.connect(self._forget_failure)
        self._refresh()

    def show_compiling(self) -> None:
        if self._runner.compiler.remaining:
            self._notice_timer.start()
            self.notice.say(
                tr(
                    "Preparing the solvers for this computer. This is needed only once, "
                    "and you can work meanwhile."
                )
            )
        else:
            self._notice_timer.stop()
            self.notice.say(None)

    def _begin(self) -> None:
        self._progress = None
        self.show_compiling()
        self._forget_failure()

    def _note(self, plan: Plan, progress: Progress) -> None:
        self._progress = progress

    def _show_failure(self, request: Request, message: str) -> None:
        self.error.say(shortened(message.splitlines()))

    def _forget_failure(self) -> None:
        self.error.say(None)
        self._refresh()

    def _refresh(self) -> None:
        worker = self._runner.worker
        self.bar.setVisible(worker is not None)
        self.sentence.say(self._at_rest() if worker is None else self._under_way(worker))
        fraction = self._progress.fraction if self._progress else None
        self.bar.setMaximum(0 if fraction is None else _BAR_STEPS)
        self.bar.setValue(round((fraction or 0) * _BAR_STEPS))

    def _under_way(self, worker: Worker) -> str:
        plan, progress = worker.request.plan, self._progress
        if worker.feed.stopping.is_set():
            return tr("Stopping…")
        if not worker.searching:
            return tr("The search starts as soon as its solver is ready…")
        if progress is None:
            return tr("Looking for a first schedule…")
        best = tr(
            "{measure}: {value} so far.",
            measure=tr(OBJECTIVES[plan.objective].measure),
            value=value_text(plan, progress.best.value),
        )
        if self._runner.pace is Pace.PAUSED:
            return best + "\n" + tr("Paused at iteration {count:,}.", count=progress.iteration)
        effort = tr(
            "Iteration {count:,}, {seconds:.1f} s.",
            count=progress.iteration,
            seconds=progress.seconds,
        )
        return best + "\n" + effort

    def _at_rest(self) -> str:
        document, run = self._document, self._document.run
        if document.plan is None:
            return tr("The plan cannot be solved yet. {fault}", fault=document.faults[0])
        if run is None:
            return tr("Press Solve to make a schedule.")
        if not document.is_current(run):
            return tr("The plan has changed since this schedule was made. Solve it again.")
        if run.result is None:
            return tr(
                "This schedule breaks the plan's rules (violations: {count:,}). "
                "Solve to get one that keeps them.",
                count=len(run.violations),
            )
        parts = (summary(run.result), *remarks(run.plan, run.schedule))
        return "\n\n".join(filter(None, (*parts, self._advice(run, run.result))))

    def _advice(self, run: Run, result: Result) -> str | None:
        if result.method == MANUAL and run.before is not None and not result.optimal:
            return tr("“Optimise the rest” looks for better places for the unpinned jobs.")
        rivals = [
            (each.result.value, number)
            for number, each in enumerate(self._document.runs, 1)
            if each.result is not None and each.plan == run.plan
        ]
        value, number = min(rivals, default=(result.value, 0))
        if value >= result.value:
            return None
        return tr(
            "Run {number} did better: {value}. You can choose it under Runs.",
            number=number,
            value=value_text(run.plan, value),
        )
