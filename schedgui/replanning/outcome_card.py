"""One of the results of replanning, with the figures by which a planner chooses."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QFormLayout, QGroupBox, QVBoxLayout

from core.model.result import Result
from core.model.translation import phrase, tr
from core.replan.replanning import Keep
from core.report import figures
from schedgui.answers.dialog import push_button
from schedgui.answers.sentences import moment
from schedgui.controls import Sentence
from schedgui.widgets import label, tooltip

TITLES = {
    Keep.TIMES: phrase("Move as little as possible"),
    Keep.ORDER: phrase("Keep the order"),
    Keep.NOTHING: phrase("Seek only the goal"),
}
_MOST_NAMES = 40


class Outcome(NamedTuple):
    """`unmet` says which wishes could not be granted."""

    result: Result
    moved: Sequence[str]
    unmet: Sequence[str]


class OutcomeCard(QGroupBox):
    def __init__(self, keep: Keep, choose: Callable[[Keep, Outcome], None]) -> None:
        super().__init__(tr(TITLES[keep]))
        self.outcome: Outcome | None = None
        self.moved, self.late, self.finish = (label(scale=1.15, bold=True) for _ in range(3))
        self.remark = Sentence()
        self._keep, self._choose = keep, choose
        self.button = push_button(tr("Use this"), self._use)
        self.button.setAccessibleDescription(self.title())
        self._form = QFormLayout()
        self._form.addRow(tr("Jobs moved:"), self.moved)
        self._form.addRow(tr("Late orders:"), self.late)
        self._form.addRow(tr("Finish:"), self.finish)
        for each in (self.moved, self.late, self.finish):
            each.setWordWrap(False)
        layout = QVBoxLayout(self)
        layout.addLayout(self._form)
        layout.addWidget(self.remark)
        layout.addStretch()
        layout.addWidget(self.button)
        self.clear()

    def clear(self) -> None:
        self.outcome = None
        for each in (self.moved, self.late, self.finish):
            each.setText("–")
            each.setToolTip("")
        self.remark.say(None)
        self.button.setEnabled(False)

    def show_outcome(self, outcome: Outcome) -> None:
        self.outcome, plan = outcome, outcome.result.plan
        found = figures.key_figures(plan, outcome.result.schedule)
        late = [plan.deliveries[at].name for at in found.late]
        for figure, names in ((self.moved, outcome.moved), (self.late, late)):
            figure.setText(f"{len(names):,}")
            shown = [*names[:_MOST_NAMES], *["…"] * (len(names) > _MOST_NAMES)]
            figure.setToolTip(tooltip(", ".join(shown)) if names else "")
        self.finish.setText(moment(plan, found.finish))
        self._form.setRowVisible(self.late, bool(found.with_due_date))
        worst = figures.elapsed_text(plan.clock, found.worst_delay)
        said = [tr("The worst is {amount} late.", amount=worst)] if late else []
        self.remark.say(" ".join([*said, *outcome.unmet]))
        self.button.setEnabled(True)

    def _use(self) -> None:
        if self.outcome is not None:
            self._choose(self._keep, self.outcome)
