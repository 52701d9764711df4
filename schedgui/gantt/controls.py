"""The chart's actions, and the strip of controls above it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QToolBar, QWidget

from core.model.translation import tr
from schedgui.controls import tool_button
from schedgui.gantt.view import ZOOM_STEP, GanttView
from schedgui.widgets import Keys, action


class ChartControls(QWidget):
    changed = Signal()

    def __init__(self, view: GanttView) -> None:
        super().__init__()
        self.zoom_in = action(
            self, tr("Zoom &in"), lambda: view.zoom_by(ZOOM_STEP), None, "zoom-in"
        )
        self.zoom_in.setShortcuts([QKeySequence(Keys.ZoomIn), QKeySequence("Ctrl+=")])
        self.zoom_out = action(
            self, tr("Zoom &out"), lambda: view.zoom_by(1 / ZOOM_STEP), Keys.ZoomOut, "zoom-out"
        )
        self.fit = action(self, tr("&Fit the whole schedule"), view.fit, "Ctrl+0", "fit")
        self.by_job = self._switch(tr("A row for each &job"), False)
        self.labels = self._switch(tr("&Names on bars"), True)
        self.best = self._switch(tr("Watch the &best schedule so far"), False)
        self.convergence = self._switch(tr("&Convergence plot"), True)
        self.zooms = [self.zoom_in, self.zoom_out, self.fit]
        self.all_actions = [*self.zooms, self.by_job, self.labels, self.best, self.convergence]
        self.rows = _choice(self.by_job, tr("Rows"), tr("By machine"), tr("By job"))
        self.watched = _choice(
            self.best,
            tr("Schedule to watch during a search"),
            tr("Watch current"),
            tr("Watch best"),
        )

        self._strip = QHBoxLayout(self)
        self._strip.setContentsMargins(4, 2, 4, 2)
        self._strip.setSpacing(4)
        self._strip.addWidget(self.rows)
        self._strip.addWidget(self.watched)
        for each in self.zooms:
            self._strip.addWidget(tool_button(each))
        self._strip.addStretch()

    def add_commands(self, *commands: QAction) -> None:
        """Buttons at the right end. They move into a menu where the window is too narrow."""
        bar = QToolBar()
        bar.setContentsMargins(0, 0, 0, 0)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        bar.addActions(commands)
        self._strip.addWidget(bar)

    def _switch(self, text: str, checked: bool) -> QAction:
        switch = QAction(text, self, checkable=True, checked=checked)
        switch.toggled.connect(self.changed)
        return switch


def _choice(switch: QAction, name: str, off: str, on: str) -> QComboBox:
    """A list of two that stays in step with a menu's switch."""
    combo = QComboBox()
    combo.addItems([off, on])
    combo.setAccessibleName(name)
    combo.setToolTip(name)
    combo.currentIndexChanged.connect(switch.setChecked)
    switch.toggled.connect(combo.setCurrentIndex)
    return combo
