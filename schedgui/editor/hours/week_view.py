"""Seven days, each with a tick, a bar to drag on, and its hours as text."""

from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QSizePolicy, QWidget

from core.model.calendar import Span, intersection
from core.model.translation import tr
from core.tables.rules.week import DAY_SECONDS
from schedgui.editor.hours.week import DAY_NAMES, HOUR, NONSTOP, Week, hours_text, parse_hours
from schedgui.widgets import tooltip

_SNAP = 15 * 60
_MOST_ROW_HEIGHT = 44


class DayBar(QWidget):
    """A drag that begins in working time closes time, and any other opens it."""

    dragged = Signal(object, bool)

    def __init__(self, day: int) -> None:
        super().__init__()
        self._midnight, self._week = day * DAY_SECONDS, NONSTOP
        self._drag: Span | None = None
        self._opens = False
        self.setMinimumWidth(120)
        self.setMaximumHeight(_MOST_ROW_HEIGHT)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setCursor(Qt.CursorShape.SizeHorCursor)
        self.setToolTip(
            tooltip(tr("Drag over free time to add hours, or over working time to remove them."))
        )

    def present(self, week: Week) -> None:
        self._week = week
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() is Qt.MouseButton.LeftButton:
            exact = self._time(event, 1)
            self._opens = not any(at <= exact < end for at, end in self._week.working)
            self._drag = (self._time(event), self._time(event))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag is not None:
            self._drag = (self._drag[0], self._time(event))
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag = self._drag, None
        self.update()
        if drag is not None and drag[0] != drag[1]:
            self.dragged.emit((min(drag), max(drag)), self._opens)

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, week, day = self.palette(), self._week, self._midnight
        span = self._drag and (min(self._drag), max(self._drag))
        if span and span[0] < span[1]:
            week = week.with_work(span) if self._opens else week.without([span])
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), palette.base())
            painter.setPen(palette.mid().color())
            for hour in range(0, 24, 3):
                x = round(self._x(day + hour * HOUR))
                painter.drawLine(x, 0, x, self.height())
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            for shift in week.shifts:
                for at, end in intersection(Week((shift,)).working, [(day, day + DAY_SECONDS)]):
                    width = max(1.0, self._x(end) - self._x(at) - 1)
                    bar = QRectF(self._x(at), 3, width, self.height() - 6)
                    painter.fillRect(bar, palette.accent())
            if span and span[0] < span[1]:
                text = hours_text([span])
                box = painter.boundingRect(self.rect(), Qt.AlignmentFlag.AlignCenter, text)
                painter.fillRect(box.adjusted(-4, 0, 4, 0), palette.base())
                painter.setPen(palette.text().color())
                painter.drawText(box, text)

    def _x(self, time: int) -> float:
        return (time - self._midnight) / DAY_SECONDS * self.width()

    def _time(self, event: QMouseEvent, step: int = _SNAP) -> int:
        share = min(max(event.position().x() / self.width(), 0), 1)
        return self._midnight + round(share * DAY_SECONDS / step) * step


class _HourScale(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(self.palette().placeholderText().color())
            for hour in range(0, 25, 3 if self.width() > 220 else 6):
                width = self.fontMetrics().horizontalAdvance(str(hour))
                left = min(max(hour / 24 * self.width() - width / 2, 0), self.width() - width)
                painter.drawText(round(left), self.fontMetrics().ascent(), str(hour))


class WeekView(QWidget):
    """`change_wanted` gives a function from the week to the new week."""

    change_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.ticks = [QCheckBox(tr(name)) for name in DAY_NAMES]
        self.bars = [DayBar(day) for day in range(len(DAY_NAMES))]
        self.fields = [QLineEdit(placeholderText=tr("No work")) for _ in DAY_NAMES]
        layout, scale = QGridLayout(self), _HourScale()
        scale.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(1)
        layout.addWidget(scale, 0, 1)
        layout.setColumnStretch(1, 1)
        layout.setColumnStretch(2, 1)
        rows = zip(self.ticks, self.bars, self.fields, strict=True)
        for day, (tick, bar, field) in enumerate(rows):
            field.setAccessibleName(tr("Hours on {day}", day=tick.text()))
            field.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 20))
            for column, widget in enumerate((tick, bar, field)):
                layout.addWidget(widget, day + 1, column)
            tick.clicked.connect(partial(self._take_tick, day))
            bar.dragged.connect(self._take_drag)
            field.editingFinished.connect(self.end_typing)
        self.setMaximumHeight(scale.sizeHint().height() + len(self.bars) * (_MOST_ROW_HEIGHT + 1))

    def present(self, week: Week) -> None:
        rows = zip(self.ticks, self.bars, self.fields, strict=True)
        for day, (tick, bar, field) in enumerate(rows):
            tick.setChecked(day in week.days)
            bar.present(week)
            field.setText(hours_text(week.on(day)))
            field.setToolTip(tooltip(field.text() or tr("Type hours such as 6-12, 12:30-22.")))
            field.setCursorPosition(0)

    def end_typing(self) -> None:
        for day, field in enumerate(self.fields):
            if field.isModified():
                field.setModified(False)
                self.change_wanted.emit(partial(_with_typed_day, day=day, text=field.text()))

    def _take_tick(self, day: int, _: bool = False) -> None:
        added = {day} if self.ticks[day].isChecked() else set()
        self.change_wanted.emit(lambda week: week.with_days({*week.days} - {day} | added))

    def _take_drag(self, span: Span, opens: bool) -> None:
        self.change_wanted.emit(
            lambda week: week.with_work(span) if opens else week.without([span])
        )


def _with_typed_day(week: Week, day: int, text: str) -> Week:
    return week.with_day(day, parse_hours(text))
