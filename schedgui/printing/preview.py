"""Shows one page at a time, so that a thousand cost no more than one."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPageLayout, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSpinBox, QVBoxLayout, QWidget

from core.model.translation import tr
from schedgui.controls import tool_button
from schedgui.printing.booklet import Booklet
from schedgui.printing.lettering import INK, UNITS_PER_INCH
from schedgui.widgets import action

_BORDER = 10
_WHEEL_NOTCH = 120


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.number = QSpinBox(minimum=1)
        self.sheet = _Sheet(self.number)
        self.back = action(self, tr("Previous page"), self.number.stepDown, "PgUp", "left")
        self.forward = action(self, tr("Next page"), self.number.stepUp, "PgDown", "right")
        self.count, caption = QLabel(), QLabel(tr("Pag&e:"))
        caption.setBuddy(self.number)
        strip = QHBoxLayout()
        strip.addStretch()
        for widget in (caption, self.number, self.count):
            strip.addWidget(widget)
        for each in (self.back, self.forward):
            strip.addWidget(tool_button(each))
        strip.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.sheet, 1)
        layout.addLayout(strip)
        self.number.valueChanged.connect(self._turn)

    def present(self, booklet: Booklet | None, paper: QPageLayout) -> None:
        self.sheet.booklet, self.sheet.paper = booklet, paper
        count = 0 if booklet is None else len(booklet.pages)
        self.number.setMaximum(max(1, count))
        self.number.setEnabled(bool(count))
        self.count.setText(tr("of {count:,}", count=count))
        self._turn()

    def _turn(self) -> None:
        self.back.setEnabled(self.number.value() > 1)
        self.forward.setEnabled(self.number.value() < self.number.maximum())
        self.sheet.update()


class _Sheet(QWidget):
    def __init__(self, number: QSpinBox) -> None:
        super().__init__()
        self.booklet: Booklet | None = None
        self.paper = QPageLayout()
        self._number, self._rolled = number, 0
        self.setAccessibleName(tr("Preview of the page"))
        self.setMinimumSize(320, 240)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().dark())
            if self.booklet is not None:
                self._paint_page(painter, self.booklet)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._rolled += event.angleDelta().y()
        notches = int(self._rolled / _WHEEL_NOTCH)
        self._rolled -= notches * _WHEEL_NOTCH
        self._number.setValue(self._number.value() - notches)

    def _paint_page(self, painter: QPainter, booklet: Booklet) -> None:
        inch = QPageLayout.Unit.Inch
        paper = self.paper.fullRect(inch).size() * UNITS_PER_INCH
        room = QRectF(self.rect()).adjusted(_BORDER, _BORDER, -_BORDER, -_BORDER)
        shown = QRectF(QPointF(), paper.scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio))
        shown.moveCenter(room.center())
        painter.fillRect(shown, INK.paper)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(shown.topLeft())
        painter.scale(shown.width() / paper.width(), shown.width() / paper.width())
        painter.translate(self.paper.paintRect(inch).topLeft() * UNITS_PER_INCH)
        booklet.paint(painter, self._number.value() - 1)
