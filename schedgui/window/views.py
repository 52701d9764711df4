"""The four views of a plan, and the tabs that lead to them."""

from enum import Enum
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QWidget

from core.model.translation import phrase, tr
from schedgui.controls import accent, paint_face
from schedgui.widgets import action

_PADDING = QSize(24, 14)
_UNDERLINE = 3


class View(Enum):
    PLAN = phrase("Plan"), phrase("The jobs, machines, working hours and other rules")
    SCHEDULE = phrase("Schedule"), phrase("The chart, as large as it can be")
    RESULTS = phrase("Results"), phrase("The schedule as tables, and every run")
    SOLVER = phrase("Solver"), phrase("The methods and their settings")


class ViewTabs(QWidget):
    """Ctrl+1 to Ctrl+4 also lead out of a table, where Tab does not."""

    chosen = Signal(object)  # View

    def __init__(self) -> None:
        super().__init__()
        self.actions_of: dict[View, QAction] = {}
        self.buttons: dict[View, QToolButton] = {}
        group, row = QActionGroup(self), QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for number, view in enumerate(View, 1):
            (title, meaning), keys = map(tr, view.value), f"Ctrl+{number}"
            show = group.addAction(action(self, title, partial(self.chosen.emit, view), keys))
            show.setCheckable(True)
            show.setToolTip(f"{meaning} ({keys})")
            self.actions_of[view], self.buttons[view] = show, _Tab(show)
            row.addWidget(self.buttons[view])

    def mark(self, view: View) -> None:
        self.actions_of[view].setChecked(True)


class _Tab(QToolButton):
    def __init__(self, show: QAction) -> None:
        super().__init__()
        self.setDefaultAction(show)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Minimum)

    def sizeHint(self) -> QSize:
        return QFontMetrics(self._font(bold=True)).size(0, self.text()) + _PADDING

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self.underMouse() or self.hasFocus():
                paint_face(painter, self)
            if self.isChecked():
                line = self.rect().adjusted(4, self.height() - _UNDERLINE, -4, 0)
                painter.fillRect(line, accent(self.palette()))
            ink = self.palette().link() if self.isChecked() else self.palette().windowText()
            painter.setPen(ink.color())
            painter.setFont(self._font(bold=self.isChecked()))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.text())

    def _font(self, *, bold: bool) -> QFont:
        font = self.font()
        font.setPointSizeF(1.1 * font.pointSizeF())
        font.setBold(bold)
        return font
