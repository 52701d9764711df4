"""What came of the search, in full sentences."""

from core.errors import Fault
from core.model.result import Result
from core.model.translation import tr
from core.report.figures import long_value_text, remarks, summary
from schedgui.controls import Sentence
from schedgui.document import Document, Run
from schedgui.solver_panel.methods import MANUAL
from schedgui.solver_panel.runner import Runner


class Status(Sentence):
    def __init__(self, document: Document, runner: Runner) -> None:
        super().__init__()
        self._document, self._runner = document, runner
        for signal in (runner.running_changed, document.runs_changed, document.draft_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        self.setText(self._sentences())

    def _sentences(self) -> str:
        document, run = self._document, self._document.run
        if self._runner.is_running:
            return tr("Searching…")
        if document.plan is None:
            return cannot_solve(document.faults[0])
        if run is None:
            return tr("No schedule yet")
        if not document.is_current(run):
            return tr("The plan has changed since this schedule was made. Solve it again.")
        if run.result is None:
            return tr(
                "This schedule breaks the plan's rules (violations: {count:,}). "
                "Solve to get one that keeps them.",
                count=len(run.violations),
            )
        parts = (summary(run.result), *remarks(run.plan, run.schedule))
        return "\n\n".join(filter(None, (*parts, _advice(document, run, run.result))))


def cannot_solve(fault: Fault) -> str:
    return tr("The plan cannot be solved yet. {fault}", fault=fault)


def better_run(document: Document, result: Result) -> str | None:
    """A sentence on the best run for the same plan, if it beats this result."""
    rivals = [
        (each.result.value, number)
        for number, each in enumerate(document.runs, 1)
        if each.result is not None and each.plan == result.plan
    ]
    value, number = min(rivals, default=(result.value, 0))
    if value >= result.value:
        return None
    return tr(
        "Run {number} did better: {value}. You can choose it under Results, in Runs.",
        number=number,
        value=long_value_text(result.plan, value),
    )


def _advice(document: Document, run: Run, result: Result) -> str | None:
    if result.method == MANUAL and run.before is not None and not result.optimal:
        return tr("“Optimise the rest” looks for better places for the unpinned jobs.")
    return better_run(document, result)
