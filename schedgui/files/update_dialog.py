"""Shows what a new order list would do to the plan, before anything is done."""

from datetime import date, datetime, time
from functools import partial
from operator import attrgetter

from PySide6.QtCore import QDate, QDateTime, QSize, QTime, QTimeZone
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from core.errors import Fault
from core.model.translation import tr
from core.replan.runs import Run
from core.replan.updating.update import Entry, Fate, Update, next_start, updated
from core.sheets.order_list import rules_at_stake
from core.shops.review import review
from core.tables.draft import Draft
from schedgui.controls import Banner, Sentence, shortened
from schedgui.dialogs.waiting import wait_for
from schedgui.moments import DateTimeEdit
from schedgui.results.table import Field, ResultTable
from schedgui.widgets import label, open_at

_SIZE = QSize(960, 600)
_FIRST_START = time(6)


class UpdateDialog(QDialog):
    """Once accepted, `outcome` is the update that was on show."""

    def __init__(
        self, parent: QWidget, name: str, draft: Draft, listed: Draft, run: Run | None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Update orders from “{name}”", name=name))
        self._update = partial(updated, draft, listed, run=run)
        self._draft, self._window = draft, parent
        self.summary, self.kept = label(scale=1.15, bold=True), Sentence()
        self.moves_start = QCheckBox(
            tr("&Move the Start to") if draft.start else tr("Give the plan a &Start")
        )
        self.start, self.consequence = DateTimeEdit(), label()
        self.repeat = QCheckBox(tr("&Plan listed jobs again if they should be over by then"))
        self.table = ResultTable(tr("Jobs"))
        self.remarks, self.faults = Banner(), Banner(alarming=True)
        self._buttons = buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.update_button = buttons.addButton(tr("&Update"), buttons.ButtonRole.AcceptRole)
        self._arrange()
        self._offer_start(*next_start(draft, listed, datetime.now()))
        if rules := rules_at_stake(draft):
            self.kept.say(tr("The plan keeps its own: {names}.", names=", ".join(rules)))
        self._work_out()

        self.moves_start.toggled.connect(self._work_out)
        self.start.dateTimeChanged.connect(self._work_out)
        self.repeat.toggled.connect(self._work_out)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.update_button.setDefault(True)
        self.update_button.setFocus()
        open_at(self, _SIZE)

    def accept(self) -> None:
        """Enter after a typed Start first shows what that Start does."""
        shown = self.outcome
        self.start.interpretText()
        if self.outcome is shown:
            super().accept()

    def _arrange(self) -> None:
        self.table.horizontalHeader().setStretchLastSection(True)
        self.start.setAccessibleName(tr("Start"))
        self.start.setKeyboardTracking(False)
        # A plan's clock knows no daylight saving, so no hour of the year may be missing here.
        self.start.setTimeZone(QTimeZone.utc())
        self.repeat.setChecked(True)
        start, whole = QHBoxLayout(), QVBoxLayout(self)
        start.addWidget(self.moves_start)
        start.addWidget(self.start)
        start.addWidget(self.consequence, 1)
        whole.addWidget(self.summary)
        whole.addWidget(self.kept)
        whole.addLayout(start)
        whole.addWidget(self.repeat)
        whole.addWidget(self.table, 1)
        for widget in (self.remarks, self.faults, self._buttons):
            whole.addWidget(widget)

    def _offer_start(self, start: datetime | None, is_advised: bool) -> None:
        start = start or datetime.combine(date.today(), _FIRST_START)
        day, hour = QDate(start.year, start.month, start.day), QTime(start.hour, start.minute)
        self.start.setDateTime(QDateTime(day, hour, QTimeZone.utc()))
        self.moves_start.setChecked(is_advised)

    def _chosen_start(self) -> datetime | None:
        day, hour = self.start.date(), self.start.time()
        start = datetime(day.year(), day.month(), day.day(), hour.hour(), hour.minute())
        return start if self.moves_start.isChecked() else None

    def _work_out(self) -> None:
        start, repeat, old = self._chosen_start(), self.repeat.isChecked(), self._draft.start

        def work() -> tuple[Update, tuple[Fault, ...]]:
            outcome = self._update(start, repeat=repeat)
            return outcome, review(outcome.draft).faults

        parent = self if self.isVisible() else self._window
        self.outcome, faults = wait_for(parent, tr("Comparing the orders…"), work)
        self.start.setEnabled(start is not None)
        is_later = bool(start and old and start > old)
        self.repeat.setVisible(is_later and (not repeat or bool(self.outcome.jobs(Fate.AGAIN))))
        if is_later:
            text = tr("Until then, what is not reported is taken to go as planned.")
        else:
            text = tr("It is now {time}.", time=old.isoformat(" ", "minutes")) if old else ""
        self.consequence.setText(text)
        self._show(self.outcome, faults)

    def _show(self, outcome: Update, faults: tuple[Fault, ...]) -> None:
        self.summary.setText(outcome.summary)
        fields: list[Field[Entry]] = [
            Field(tr("Job"), attrgetter("job")),
            Field(
                tr("Change"),
                lambda entry: tr(entry.fate),
                alarming=lambda entry: entry.fate is Fate.AGAIN,
                widest=max(map(tr, Fate), key=len),
            ),
            Field(tr("Details"), lambda entry: entry.details or None),
        ]
        self.table.fill(fields, outcome.entries)
        self.remarks.say(shortened(outcome.remarks))
        heading = tr("After the update, these cells must be corrected:")
        self.faults.say(shortened([heading, *map(str, faults)]) if faults else "")
