"""What to solve for, and how."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QToolButton, QWidget

from core.model.objective import OBJECTIVES
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.changes import rescaled
from core.search.search import Settings
from core.shops.declaration import Method
from schedgui.controls import Sentence
from schedgui.document import Document
from schedgui.solver_panel.methods import Offer, offers
from schedgui.solver_panel.settings import TIME_LIMIT, AdvancedSettings, SettingField
from schedgui.widgets import tooltip


class SolverForm(QWidget):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._offers: list[Offer] = []
        # Each method keeps the time limit that the user gave it.
        self._limits: dict[str, float | None] = {}
        self.objective, self.method = _narrow_combo(), _narrow_combo()
        self.unfit = Sentence()
        self.time_limit = SettingField(TIME_LIMIT)
        self.carry_on = QCheckBox(tr("&Continue from the shown schedule"))
        self.advanced = AdvancedSettings()
        self.advanced_button = QToolButton()
        self._lay_out()

        self.objective.activated.connect(self._edit_objective)
        self.method.currentIndexChanged.connect(self._show_method)
        self.time_limit.valueChanged.connect(self._remember_limit)
        self.advanced_button.toggled.connect(self._show_advanced)
        document.draft_changed.connect(self._show_plan)
        document.runs_changed.connect(self._offer_to_continue)
        self._show_advanced(False)
        self._show_plan()

    @property
    def offer(self) -> Offer:
        return self._offers[self.method.currentIndex()]

    def choose_method(self, name: str) -> None:
        self.method.setCurrentIndex(self.method.findData(name))

    def settings_for(self, method: Method) -> Settings:
        limit = self._limits.get(method.name, method.time_limit)
        return Settings(time_limit=limit, **self.advanced.values(method.settings))

    def schedule_to_continue(self, method: Method) -> Schedule | None:
        """The shown one, even a wrong or out-of-date one, if its jobs and machines are the same."""
        run, plan = self._document.run, self._document.plan
        if run is None or plan is None or not method.continues:
            return None
        same = (run.plan.jobs, run.plan.machines) == (plan.jobs, plan.machines)
        if not same or len(run.schedule.releases()) != len(plan.jobs):
            return None
        return rescaled(run.schedule, run.plan, plan)

    def _lay_out(self) -> None:
        self.advanced_button.setText(tr("&Advanced"))
        self.advanced_button.setCheckable(True)
        self.advanced_button.setAutoRaise(True)
        self.advanced_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        choices = QFormLayout()
        choices.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        choices.addRow(tr("&Goal:"), self.objective)
        choices.addRow(tr("&Method:"), self.method)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(choices)
        form.addRow(self.unfit)
        form.addRow(tr(TIME_LIMIT.label), self.time_limit)
        for widget in (self.carry_on, self.advanced_button, self.advanced):
            form.addRow(widget)

    def _show_plan(self) -> None:
        shop = self._document.shop
        self.objective.clear()
        for name in shop.objectives:
            self.objective.addItem(tr(OBJECTIVES[name].goal), name)
        self.objective.setCurrentIndex(self.objective.findData(self._document.draft.objective))
        self.objective.setToolTip(self.objective.currentText())

        chosen = self.method.currentData()
        self._offers = offers(shop, self._document.plan)
        self.method.blockSignals(True)
        self.method.clear()
        greyed = self.palette().brush(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text)
        for index, (method, unfit) in enumerate(self._offers):
            self.method.addItem(tr(method.title), method.name)
            if unfit is not None:
                # It stays selectable, so that its reason can be read without a mouse.
                self.method.setItemData(index, greyed, Qt.ItemDataRole.ForegroundRole)
                self.method.setItemData(index, tooltip(unfit), Qt.ItemDataRole.ToolTipRole)
        self.method.setCurrentIndex(max(0, self.method.findData(chosen)))
        self.method.blockSignals(False)
        for combo in (self.objective, self.method):
            combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 24)
        self._show_method()

    def _show_method(self) -> None:
        method, unfit = self.offer
        self.method.setToolTip(self.method.currentText())
        self.unfit.say(unfit and tr("This method cannot solve this plan. {reason}", reason=unfit))
        # `solve` gives a method its default limit if it gets none, so "No limit" would be untrue.
        self.time_limit.blockSignals(True)
        self.time_limit.allow_unset(method.time_limit is None)
        self.time_limit.choose(self._limits.get(method.name, method.time_limit))
        self.time_limit.blockSignals(False)
        self.advanced.show_only(method.settings)
        self.advanced_button.setEnabled(bool(method.settings))
        self._offer_to_continue()
        self.changed.emit()

    def _offer_to_continue(self) -> None:
        method, run = self.offer.method, self._document.run
        self.carry_on.setEnabled(self.schedule_to_continue(method) is not None)
        if not method.continues:
            hint = tr("This method always starts afresh.")
        elif not self.carry_on.isEnabled():
            hint = tr("No schedule of these jobs and machines is shown.")
        else:
            hint = tr("Start the search from the shown schedule, even one that breaks rules.")
        self.carry_on.setToolTip(hint)
        if run is None:
            self.carry_on.setChecked(False)

    def _edit_objective(self) -> None:
        draft = replace(self._document.draft, objective=self.objective.currentData())
        self._document.edit(draft, tr("Change the goal"))

    def _remember_limit(self) -> None:
        self._limits[self.offer.method.name] = self.time_limit.chosen()

    def _show_advanced(self, shown: bool) -> None:
        self.advanced.setVisible(shown)
        arrow = Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow
        self.advanced_button.setArrowType(arrow)


def _narrow_combo() -> QComboBox:
    combo = QComboBox()
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(14)
    combo.setMaxVisibleItems(20)
    return combo
