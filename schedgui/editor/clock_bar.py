"""The plan's time unit and Start."""

from dataclasses import replace
from datetime import date, datetime, time
from typing import cast

from PySide6.QtCore import QDate, QDateTime, QSignalBlocker, Qt, QTime, QTimeZone
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLabel, QWidget

from core.model.clock import SECONDS_PER_UNIT
from core.model.translation import tr
from schedgui.document import Document
from schedgui.moments import DateTimeEdit
from schedgui.widgets import tooltip

_FIRST_START = time(6)


class ClockBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.unit = QComboBox()
        self.unit.setToolTip(
            tooltip(tr("What the numbers in the tables mean. They are not converted."))
        )
        for unit in SECONDS_PER_UNIT:
            self.unit.addItem(tr(unit), unit)
        caption = QLabel(tr("&Times in"))
        caption.setBuddy(self.unit)
        self.has_start = QCheckBox(tr("Sta&rt"))
        self.has_start.setToolTip(
            tooltip(tr("With a Start, the chart and the exports show dates and times of day."))
        )
        self.start = DateTimeEdit()
        self.start.setAccessibleName(tr("Start"))
        self.start.setKeyboardTracking(False)
        # A plan's clock knows no daylight saving, so no hour of the year may be missing here.
        self.start.setTimeZone(QTimeZone.utc())

        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.has_start)
        layout.addWidget(self.start)
        layout.addSpacing(12)
        layout.addWidget(caption)
        layout.addWidget(self.unit)

        self._follow_new_plan()
        self.unit.currentIndexChanged.connect(self._set_unit)
        self.has_start.toggled.connect(self._set_start)
        self.start.dateTimeChanged.connect(self._set_start)
        document.draft_changed.connect(self._follow_draft)
        document.replaced.connect(self._follow_new_plan)
        document.typing_must_end.connect(self.start.interpretText)

    def offer_start(self) -> None:
        """Whatever is typed next replaces the Start."""
        self.start.setFocus(Qt.FocusReason.TabFocusReason)

    def _follow_new_plan(self) -> None:
        """A plan without a Start is offered today, not the last plan's date."""
        with QSignalBlocker(self.start):
            self._show_start(datetime.combine(date.today(), _FIRST_START))
        self._follow_draft()

    def _follow_draft(self) -> None:
        draft = self._document.draft
        with QSignalBlocker(self.unit), QSignalBlocker(self.has_start), QSignalBlocker(self.start):
            self.unit.setCurrentIndex(self.unit.findData(draft.unit))
            self.has_start.setChecked(draft.start is not None)
            self.start.setEnabled(draft.start is not None)
            if draft.start is not None:
                self._show_start(draft.start)

    def _show_start(self, start: datetime) -> None:
        day, hour = QDate(start.year, start.month, start.day), QTime(start.hour, start.minute)
        self.start.setDateTime(QDateTime(day, hour, QTimeZone.utc()))

    def _set_unit(self) -> None:
        draft = replace(self._document.draft, unit=self.unit.currentData())
        self._document.edit(draft, tr("Change the time unit"))

    def _set_start(self) -> None:
        day, hour = self.start.date().toPython(), self.start.time().toPython()
        shown = datetime.combine(cast(date, day), cast(time, hour))
        draft = replace(self._document.draft, start=shown if self.has_start.isChecked() else None)
        self._document.edit(draft, tr("Change the Start"))
