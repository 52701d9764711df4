"""Which method searches, and with which settings."""

from PySide6.QtCore import QSettings, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLabel, QVBoxLayout, QWidget

from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.changes import rescaled
from core.search.search import Settings
from core.shops.declaration import Method
from schedgui.document import Document
from schedgui.solver_panel.method_list import MethodList
from schedgui.solver_panel.methods import Offer, offers, short_title
from schedgui.solver_panel.settings import TIME_LIMIT, AdvancedSettings, SettingField

_TIME_LIMITS = "solver/time_limit/"


class SolverForm(QWidget):
    """A method that does not fit the plan gives way to the first that does.

    `gave_way` then says so. Until `settle`, the method comes back if it fits again, as after undo.
    """

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._offers: list[Offer] = []
        self._wanted = self._chosen = ""
        self.gave_way = ""
        self.method = MethodList()
        self.time_limit = SettingField(TIME_LIMIT)
        self.carry_on = QCheckBox(tr("&Continue from the shown schedule"))
        self.advanced = AdvancedSettings()
        self._lay_out()

        self.method.chosen.connect(self.choose_method)
        self.time_limit.valueChanged.connect(self._remember_limit)
        document.draft_changed.connect(self._show_plan)
        document.runs_changed.connect(self._offer_to_continue)
        self._show_plan()

    @property
    def offer(self) -> Offer:
        return next(each for each in self._offers if each.method.name == self._chosen)

    def choose_method(self, name: str) -> None:
        self._wanted = name
        self._choose()

    def settle(self) -> None:
        """Take the method in force for the planner's choice."""
        self.choose_method(self._chosen)

    def settings_for(self, method: Method) -> Settings:
        return Settings(time_limit=_time_limit(method), **self.advanced.values(method.settings))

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
        heading = QLabel(tr("&Method:"))
        heading.setBuddy(self.method)
        settings = self.advanced.layout()
        assert isinstance(settings, QFormLayout)
        settings.insertRow(0, tr(TIME_LIMIT.label), self.time_limit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (heading, self.method, self.advanced, self.carry_on):
            layout.addWidget(widget)

    def _show_plan(self) -> None:
        self._offers = offers(self._document.shop, self._document.plan)
        self.method.show_offers(self._offers)
        if self._document.plan is None and self.gave_way and self._find(self._chosen):
            # A faulty cell says nothing of whether the wanted method fits again.
            self._show_method()
        else:
            self._choose()

    def _find(self, name: str) -> Offer | None:
        return next((each for each in self._offers if each.method.name == name), None)

    def _choose(self) -> None:
        wanted = self._find(self._wanted)
        fitting = (each for each in (wanted, *self._offers) if each and each.unfit is None)
        chosen = next(fitting, wanted or self._offers[0])
        self._chosen, self.gave_way = chosen.method.name, ""
        if wanted is None:
            self._wanted = self._chosen
        elif wanted is not chosen:
            self.gave_way = tr(
                "The method is now {chosen}, because {method} cannot solve this plan. {reason}",
                chosen=short_title(chosen.method),
                method=short_title(wanted.method),
                reason=wanted.unfit,
            )
        self._show_method()

    def _show_method(self) -> None:
        method = self.offer.method
        self.method.mark(method.name)
        # `solve` gives a method its default limit if it gets none, so "No limit" would be untrue.
        self.time_limit.blockSignals(True)
        self.time_limit.allow_unset(method.time_limit is None)
        self.time_limit.choose(_time_limit(method))
        self.time_limit.blockSignals(False)
        self.advanced.show_only(method.settings)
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

    def _remember_limit(self) -> None:
        QSettings().setValue(_TIME_LIMITS + self._chosen, self.time_limit.chosen() or "")


def _time_limit(method: Method) -> float | None:
    """Each method keeps the one that the planner gave it, also for the next start."""
    try:
        limit = float(str(QSettings().value(_TIME_LIMITS + method.name)))
    except ValueError:
        return method.time_limit
    return limit if TIME_LIMIT.least <= limit <= TIME_LIMIT.most else method.time_limit
