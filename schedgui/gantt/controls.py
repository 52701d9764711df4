"""The chart's actions, and the row of controls above it."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QToolBar, QToolButton, QWidget

from core.model.translation import tr
from core.report.colours import BY_FAMILY, BY_JOB, BY_LATENESS, BY_PRODUCT
from core.report.round_times import ticks_per_second
from schedgui.controls import tool_button
from schedgui.gantt.choices import choose_basis, choose_folding, folds_time
from schedgui.gantt.periods import Period
from schedgui.gantt.scene import Scene
from schedgui.gantt.view import ZOOM_STEP, GanttView
from schedgui.widgets import Keys, action, caption, without_mnemonic

_WIDEST_CHOICE = 190
_OUR_BASES = (BY_JOB, BY_FAMILY, BY_PRODUCT, BY_LATENESS)


class ChartControls(QWidget):
    """Controls that would do nothing for the schedule in view take no room."""

    changed = Signal()
    recoloured = Signal()

    def __init__(self, view: GanttView) -> None:
        super().__init__()
        self._view = view
        self._make_zooms()
        self.by_job = self._switch(tr("A row for each &job"), False)
        self.fold = self._switch(tr("Fold closed &time"), folds_time())
        self.fold.setToolTip(tr("Leave out the nights, weekends and holidays when nothing runs."))
        self.fold.triggered.connect(choose_folding)
        self.labels = self._switch(tr("&Names on bars"), True)
        self.best = self._switch(tr("Watch the &best schedule so far"), False)
        self.convergence = self._switch(tr("&Keep the convergence plot after a search"), False)
        self.colour_menu = QMenu(tr("&Colour by"), self)
        self._colour_actions = QActionGroup(self)
        self._bases: Mapping[str, str] = {}
        self.all_actions = [
            *self.zooms,
            self.earlier,
            self.later,
            self.colour_menu.menuAction(),
            *(self.fold, self.by_job, self.labels, self.best, self.convergence),
        ]
        self.context_actions = [*self.periods.values(), self.fit, self.colour_menu.menuAction()]
        self.rows = _choice(self.by_job, tr("Rows"), tr("By machine"), tr("By job"))
        self.watched = _choice(
            self.best,
            tr("Schedule to watch during a search"),
            tr("Watch current"),
            tr("Watch best"),
        )
        self.colours = QComboBox()
        self.colours.setAccessibleName(tr("Colour by"))
        self.colours.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.colours.setMaximumWidth(_WIDEST_CHOICE)
        self.colours.activated.connect(lambda at: self._colour_by(self.colours.itemData(at)))
        self._lay_out()
        view.redrawn.connect(self._follow_view)
        self._follow_view()

    def add_commands(self, *commands: QAction) -> None:
        """Buttons at the right end. They move into a menu where the window is too narrow."""
        bar = QToolBar()
        bar.setContentsMargins(0, 0, 0, 0)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        for command in commands:
            bar.addAction(command)
            if isinstance(button := bar.widgetForAction(command), QToolButton):
                button.setAutoRaise(False)
        self._row.addWidget(bar)

    def offer_colours(self, bases: Mapping[str, str], chosen: str) -> None:
        """`bases` has the title of each."""
        if bases != self._bases:
            self._bases = bases
            self.colours.clear()
            self.colour_menu.clear()
            for basis, title in bases.items():
                # The planner's own column may well be called Colour.
                column = title if basis in _OUR_BASES else tr("“{name}”", name=title)
                self.colours.addItem(tr("Colour by {column}", column=column), basis)
                choose = partial(self._colour_by, basis)
                option = action(self.colour_menu, without_mnemonic(title), choose)
                option.setCheckable(True)
                self.colour_menu.addAction(self._colour_actions.addAction(option))
        self.colours.setCurrentIndex(at := self.colours.findData(chosen))
        for option in self.colour_menu.actions()[at : at + 1]:
            option.setChecked(True)
        self.colours.setVisible(len(bases) > 1)
        self.colour_menu.menuAction().setEnabled(len(bases) > 1)

    def _make_zooms(self) -> None:
        view = self._view
        self.zoom_in = action(
            self, tr("Zoom &in"), lambda: view.zoom_by(ZOOM_STEP), None, "zoom-in"
        )
        self.zoom_in.setShortcuts([QKeySequence(Keys.ZoomIn), QKeySequence("Ctrl+=")])
        self.zoom_out = action(
            self, tr("Zoom &out"), lambda: view.zoom_by(1 / ZOOM_STEP), Keys.ZoomOut, "zoom-out"
        )
        self.fit = action(self, tr("&Fit the whole schedule"), view.fit, "Ctrl+0")
        self.fit.setIconText(tr("All"))
        self.fit.setToolTip(tr("Show the whole schedule."))
        self.periods = {}
        for period, text, short, keys in (
            (Period.SHIFT, tr("Show one &shift"), tr("Shift"), "Alt+1"),
            (Period.DAY, tr("Show one &day"), tr("Day"), "Alt+2"),
            (Period.WEEK, tr("Show one &week"), tr("Week"), "Alt+3"),
        ):
            zoom = self.periods[period] = action(self, text, partial(view.zoom_to, period), keys)
            zoom.setToolTip(zoom.iconText())
            zoom.setIconText(short)
        for each in (*self.periods.values(), self.fit):
            each.setCheckable(True)
        self.earlier = action(self, tr("Show &earlier"), partial(view.turn_page, -1), None, "left")
        self.later = action(self, tr("Show &later"), partial(view.turn_page, 1), None, "right")
        self.zooms = [*self.periods.values(), self.fit, self.zoom_in, self.zoom_out]

    def _lay_out(self) -> None:
        row = self._row = QHBoxLayout(self)
        row.setContentsMargins(4, 2, 4, 2)
        row.setSpacing(1)
        shown = (*self.periods.values(), self.fit, self.earlier, self.later)
        shown += (self.zoom_in, self.zoom_out, self.fold)
        self.buttons = {each: tool_button(each) for each in shown}
        for button in self.buttons.values():
            button.setIconSize(QSize(16, 16))
            row.addWidget(button)
        for combo in (self.rows, self.colours, self.watched):
            row.addSpacing(4)
            row.addWidget(combo)
        row.addStretch()

    def _follow_view(self) -> None:
        scene, view = self._view.shown, self._view.view
        for each in self.zooms:
            each.setEnabled(scene is not None)
        for each in (self.earlier, self.later):
            each.setEnabled(scene is not None and not view.fitted)
        self.fit.setChecked(view.fitted)
        dated = scene is not None and _has_days(scene)
        for period, each in self.periods.items():
            each.setChecked(view.period is period)
            each.setEnabled(dated)
            self.buttons[each].setVisible(dated)
        self.fold.setEnabled(scene is not None and view.foldable.folds_before(scene.end))
        self.buttons[self.fold].setVisible(self.fold.isEnabled())
        self.watched.setVisible(scene is not None and scene.live)

    def _colour_by(self, basis: str) -> None:
        choose_basis(basis)
        self.recoloured.emit()

    def _switch(self, text: str, checked: bool) -> QAction:
        switch = QAction(text, self, checkable=True, checked=checked)
        switch.setIconText(caption(text))
        switch.toggled.connect(self.changed)
        return switch


def _has_days(scene: Scene) -> bool:
    """Shifts and days mean something with dates, or else in a schedule of more than a shift."""
    clock = scene.plan.clock
    return clock.start is not None or scene.end > Period.SHIFT * ticks_per_second(clock)


def _choice(switch: QAction, name: str, off: str, on: str) -> QComboBox:
    """A list of two that stays in step with a menu's switch."""
    combo = QComboBox()
    combo.addItems([off, on])
    combo.setAccessibleName(name)
    combo.setToolTip(name)
    combo.currentIndexChanged.connect(switch.setChecked)
    switch.toggled.connect(combo.setCurrentIndex)
    return combo
