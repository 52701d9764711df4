"""Fields for a point in time, and for a length of time."""

import math
from dataclasses import replace
from datetime import datetime, timedelta
from fractions import Fraction

from PySide6.QtCore import QDate, QDateTime, QTime, QTimeZone, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QDateTimeEdit, QDoubleSpinBox

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.limits import MAX_TICKS
from core.replan.runs import Run

_MOST_DECIMALS = 6
_LONGEST = 9_999_999
_SEPARATORS = ("-", " ", ":", "/", ".")


class NumberField(QDoubleSpinBox):
    """The time since the plan's beginning."""

    changed = Signal()

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock
        self.setDecimals(_decimals(clock))
        self.setRange(0, MAX_TICKS / clock.ticks_per_unit)
        self.setSuffix(f" {clock.symbol}")
        self.valueChanged.connect(self.changed)

    def ticks(self) -> Fraction:
        return Fraction(f"{self.value():.{self.decimals()}f}") * self._clock.ticks_per_unit

    def set_ticks(self, ticks: int) -> None:
        self.setValue(self._clock.number(ticks))

    def focus_minutes(self) -> None:
        self.setFocus()
        self.selectAll()


class LengthField(QDoubleSpinBox):
    """A length of time: in minutes or hours if the plan has dates, and else in its own unit."""

    changed = Signal()

    def __init__(self, clock: Clock, *, in_hours: bool = False) -> None:
        super().__init__()
        unit = clock.unit if clock.start is None else "hours" if in_hours else "minutes"
        self._ticks_each = Fraction(
            SECONDS_PER_UNIT[unit] * clock.ticks_per_unit, SECONDS_PER_UNIT[clock.unit]
        )
        self.setDecimals(_decimals(clock) if clock.start is None else int(in_hours))
        self.setRange(0, min(_LONGEST, MAX_TICKS / float(self._ticks_each)))
        self.setSuffix(f" {replace(clock, unit=unit).symbol}")
        self.valueChanged.connect(self.changed)

    def ticks(self) -> Fraction:
        return Fraction(f"{self.value():.{self.decimals()}f}") * self._ticks_each

    def set_ticks(self, ticks: int) -> None:
        self.setValue(float(ticks / self._ticks_each))


def _decimals(clock: Clock) -> int:
    return min(_MOST_DECIMALS, len(str(clock.ticks_per_unit - 1).lstrip("0")))


class DateTimeEdit(QDateTimeEdit):
    """A date can be typed as it is written. Qt takes each dash for a jump over the next part."""

    def __init__(self) -> None:
        super().__init__(calendarPopup=True, displayFormat="yyyy-MM-dd HH:mm")
        self._moved_on = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        moved_on, section = self._moved_on, self.currentSectionIndex()
        if not (moved_on and event.text() in _SEPARATORS):
            super().keyPressEvent(event)
        if event.text():
            self._moved_on = event.text().isdigit() and self.currentSectionIndex() != section


class DateField(DateTimeEdit):
    """A wall-clock time. The field is set to UTC only so that it knows no summer time."""

    changed = Signal()

    def __init__(self, clock: Clock, start: datetime) -> None:
        super().__init__()
        self._clock, self._start = clock, start
        self._wants_minutes = False
        self.setTimeZone(QTimeZone.utc())
        seconds = clock.unit == "seconds" or start.second
        self.setDisplayFormat("yyyy-MM-dd HH:mm:ss" if seconds else "yyyy-MM-dd HH:mm")
        self.setMinimumDateTime(self._shown(start))
        self.dateTimeChanged.connect(self.changed)

    def ticks(self) -> Fraction:
        seconds = self.minimumDateTime().secsTo(self.dateTime())
        return Fraction(seconds * self._clock.ticks_per_unit, SECONDS_PER_UNIT[self._clock.unit])

    def set_ticks(self, ticks: int) -> None:
        moment = (self._clock.moment(ticks) or self._start) + timedelta(milliseconds=500)
        self.setDateTime(self._shown(moment))

    def focus_minutes(self) -> None:
        """So that Up and Down make the small correction that is most often wanted."""
        self.setFocus()
        self.setSelectedSection(QDateTimeEdit.Section.MinuteSection)
        self._wants_minutes = not self.hasFocus()

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt selects the year when a dialog becomes active, which is after it has been set up."""
        super().focusInEvent(event)
        if self._wants_minutes:
            self._wants_minutes = False
            self.setSelectedSection(QDateTimeEdit.Section.MinuteSection)

    def _shown(self, moment: datetime) -> QDateTime:
        second = moment.second if "ss" in self.displayFormat() else 0
        day = QDate(moment.year, moment.month, moment.day)
        return QDateTime(day, QTime(moment.hour, moment.minute, second), QTimeZone.utc())


def moment_field(clock: Clock, ticks: int) -> NumberField | DateField:
    field = NumberField(clock) if clock.start is None else DateField(clock, clock.start)
    field.set_ticks(ticks)
    return field


def likely_now(run: Run) -> int:
    """The computer's time if the schedule is under way by it, or else the plan's own."""
    clock = run.plan.clock
    if clock.start is None:
        return run.plan.now
    seconds = (datetime.now() - clock.start).total_seconds()
    ticks = math.ceil(seconds * clock.ticks_per_unit / SECONDS_PER_UNIT[clock.unit])
    return ticks if run.plan.now <= ticks <= run.schedule.makespan else run.plan.now
