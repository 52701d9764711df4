"""Full speed, slow, pause and single step."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from core.model.translation import tr
from schedgui.controls import Button
from schedgui.solver_panel.feed import Pace
from schedgui.solver_panel.runner import Runner
from schedgui.widgets import action


class PaceActions(QObject):
    """A pace can be chosen before Solve, to watch a search from its first iteration."""

    def __init__(self, runner: Runner, solve: Callable[[], None]) -> None:
        super().__init__(runner)
        self._runner, self._solve = runner, solve
        self.full = action(self, tr("&Full speed"), self._apply)
        self.slow = action(self, tr("S&low"), self._apply)
        self.pause = action(self, tr("&Pause"), self._apply, "F6")
        self.step = action(self, tr("St&ep"), self._step, "F7")
        self.full.setToolTip(tr("Search at full speed, and draw the newest iteration."))
        self.slow.setToolTip(tr("Draw every iteration, slowly."))
        self.pause.setToolTip(tr("Hold the search. Its clock stops too."))
        self.step.setToolTip(tr("Go on by one iteration, or begin a search and hold it (F7)."))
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
        runner.running_changed.connect(self._follow_search)

    def buttons(self) -> QWidget:
        row = QWidget()
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(QLabel(tr("Watch:")))
        for each in self.all_actions:
            layout.addWidget(Button(each))
        layout.addStretch()
        return row

    def _apply(self) -> None:
        checked = self._group.checkedAction() or self.full
        checked.setChecked(True)
        self._runner.set_pace(self._paces[checked])

    def _step(self) -> None:
        if not self.pause.isChecked():
            self.pause.trigger()
        if self._runner.is_running:
            self._runner.step()
        else:
            self._solve()

    def _follow_search(self, running: bool) -> None:
        if not running and self.pause.isChecked():
            self.full.trigger()
