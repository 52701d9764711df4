"""A month in which one click makes a day a holiday, or a working day again."""

from datetime import date
from typing import cast

from PySide6.QtCore import QDate, QEvent, QObject, QRect, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QTableView

from core.model.translation import tr
from core.report.colours import LATE

_TOGGLING_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)


class HolidayCalendar(QCalendarWidget):
    """`toggled` gives the day. The Start's day has a frame."""

    toggled = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._holidays: list[tuple[date, date]] = []
        self._working_days: list[int] = []
        self._start: date | None = None
        self.setAccessibleName(tr("Holidays"))
        self.setFirstDayOfWeek(Qt.DayOfWeek.Monday)
        self.setVerticalHeaderFormat(self.VerticalHeaderFormat.NoVerticalHeader)
        self.setDateEditEnabled(False)
        for day in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):
            self.setWeekdayTextFormat(day, QTextCharFormat())
        self.days = cast(QTableView, self.findChild(QTableView))
        self.days.installEventFilter(self)
        self.clicked.connect(lambda day: self.toggled.emit(day.toPython()))

    def present(
        self, holidays: list[tuple[date, date]], working_days: list[int], start: date | None
    ) -> None:
        if start is not None and start != self._start:
            self.setSelectedDate(QDate(start.year, start.month, start.day))
        self._holidays, self._working_days, self._start = holidays, working_days, start
        self.updateCells()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_press = isinstance(event, QKeyEvent) and event.type() is QEvent.Type.KeyPress
        if is_press and cast(QKeyEvent, event).key() in _TOGGLING_KEYS:
            self.toggled.emit(self.selectedDate().toPython())
            return True
        return super().eventFilter(watched, event)

    def paintCell(self, painter: QPainter, rect: QRect, shown: QDate) -> None:
        """Qt's own highlight of the last click would pass for a holiday."""
        day, palette = cast(date, shown.toPython()), self.palette()
        is_holiday = any(first <= day <= last for first, last in self._holidays)
        works = day.weekday() in self._working_days
        ink = palette.text() if shown.month() == self.monthShown() else palette.placeholderText()
        painter.save()
        painter.fillRect(rect, palette.base() if works else palette.window())
        if is_holiday:
            painter.fillRect(rect.adjusted(1, 1, -1, -1), QColor(LATE))
        if day == self._start:
            painter.setPen(QPen(palette.highlight(), 2))
            painter.drawRect(rect.adjusted(1, 1, -1, -1))
        if shown == self.selectedDate() and self.days.hasFocus():
            painter.setPen(QPen(palette.text(), 1, Qt.PenStyle.DotLine))
            painter.drawRect(rect.adjusted(3, 3, -4, -4))
        painter.setPen(QColor("white") if is_holiday else ink.color())
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, str(day.day))
        painter.restore()
