"""Full speed, slow, pause and single step."""

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from core.model.translation import tr
from schedgui.controls import tool_button
from schedgui.solver_panel.feed import Pace
from schedgui.solver_panel.runner import Runner
from schedgui.widgets import action


class PaceBar(QWidget):
    """A pace can be chosen before Solve, to watch a search from its first iteration."""

    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self._runner = runner
        self.full = action(self, tr("&Full speed"), self._apply)
        self.slow = action(self, tr("S&low"), self._apply)
        self.pause = action(self, tr("&Pause"), self._apply, "F6")
        self.step = action(self, tr("St&ep"), self._step, "F7")
        self.full.setToolTip(tr("Search at full speed, and draw the newest iteration."))
        self.slow.setToolTip(tr("Draw every iteration, slowly."))
        self.pause.setToolTip(tr("Hold the search. Its clock stops too."))
        self.step.setToolTip(tr("Pause, and go on by one iteration."))
        self.full.setIconText(tr("Fast"))
        self._paces = {self.full: Pace.FULL, self.slow: Pace.SLOW, self.pause: Pace.PAUSED}
        self._group = QActionGroup(self)
        # Switching the checked pace off, as a second F6 does, goes back to full speed.
        self._group.setExclusionPolicy(QActionGroup.ExclusionPolicy.ExclusiveOptional)
        for choice in self._paces:
            choice.setCheckable(True)
            self._group.addAction(choice)
        self.full.setChecked(True)
        self.all_actions = [*self._paces, self.step]

        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(QLabel(tr("Watch:")))
        for each in self.all_actions:
            layout.addWidget(tool_button(each, stretch=True))
        runner.running_changed.connect(self._follow_search)
        self.step.setEnabled(False)

    def _apply(self) -> None:
        checked = self._group.checkedAction() or self.full
        checked.setChecked(True)
        self._runner.set_pace(self._paces[checked])

    def _step(self) -> None:
        if not self.pause.isChecked():
            self.pause.trigger()
        self._runner.step()

    def _follow_search(self, running: bool) -> None:
        self.step.setEnabled(running)
        if not running and self.pause.isChecked():
            self.full.trigger()
