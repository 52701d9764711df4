"""The field that keeps an answer from moving what the floor has already begun."""

from math import ceil

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from core.model.plan import Plan
from core.model.translation import tr
from core.replan.runs import Run
from schedgui.moments import likely_now, moment_field


def held_until(run: Run) -> int:
    """The present, or the end of a frozen period that reaches beyond it."""
    return max(likely_now(run), run.frozen_end)


class BegunField(QWidget):
    changed = Signal()

    def __init__(self, run: Run) -> None:
        super().__init__()
        self._clock, self._frozen = run.plan.clock, run.frozen_end
        self.field = moment_field(self._clock, held_until(run))
        self.field.changed.connect(self.changed)
        caption = QLabel(tr("&Leave alone what starts before:"))
        caption.setBuddy(self.field)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(caption)
        row.addWidget(self.field)
        row.addStretch()

    def ticks_in(self, plan: Plan) -> int:
        """A plan with another order may count time more finely."""
        return ceil(self.field.ticks() * plan.clock.ticks_per_unit / self._clock.ticks_per_unit)

    def frozen_in(self, plan: Plan) -> int:
        """As much of the frozen period as an answer leaves alone."""
        frozen = self._frozen * plan.clock.ticks_per_unit // self._clock.ticks_per_unit
        return min(frozen, self.ticks_in(plan))
