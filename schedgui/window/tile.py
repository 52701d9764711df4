"""A button that shows a fact, with a few words under it."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from schedgui.controls import paint_face
from schedgui.gantt.frame import Ink
from schedgui.widgets import tooltip

_MARGINS = QSize(9, 3)
_LEAST_WIDTH = 60
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class Tile(QAbstractButton):
    """Its texts are painted, so they are never taken for markup. A flat one has no outline.

    A `fact` that lacks room is set smaller, and only then cut short. A flat one's stays whole,
    and its caption is left to the tooltip rather than cut.
    """

    def __init__(self, scale: float, *, flat: bool = False) -> None:
        super().__init__()
        self._scale, self._flat = scale, flat
        self.fact = self.caption = ""
        self.is_alarming = False
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Minimum)

    def say(self, fact: str, caption: str, detail: str, *, alarming: bool = False) -> None:
        self.fact, self.caption, self.is_alarming = fact, caption, alarming
        self.setAccessibleName(f"{caption}: {fact}")
        self.setAccessibleDescription(detail)
        self.setToolTip(tooltip(f"{caption}: {fact}\n{detail}"))
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        return self._size(self._scale)

    def minimumSizeHint(self) -> QSize:
        fact = QFontMetrics(self._font(1)).horizontalAdvance(self.fact) + 2 * _MARGINS.width()
        return QSize(fact if self._flat else _LEAST_WIDTH, self.sizeHint().height())

    @property
    def least_whole_width(self) -> int:
        """In less, a text is cut short."""
        return self._size(1).width()

    def paintEvent(self, event: QPaintEvent) -> None:
        ink = Ink.of(self.palette())
        room = self.rect().adjusted(_MARGINS.width(), 0, -_MARGINS.width(), 0)
        caption, small = self.caption, self.fontMetrics().height()
        if self._flat and self.fontMetrics().horizontalAdvance(caption) > room.width():
            caption, small = "", 0
        large = QFontMetrics(self._font(self._scale)).height()
        top = (self.height() - large - small) // 2
        strong = ink.alarm if self.is_alarming else ink.text
        lines = (
            (self.fact, self._fitting_font(room.width()), strong, top, large),
            (caption, self.font(), ink.tint(0.72), top + large, small),
        )
        with QPainter(self) as painter:
            if not self._flat or self.underMouse() or self.hasFocus():
                paint_face(painter, self, ink.paper)
            for text, font, colour, y, height in lines:
                painter.setFont(font)
                painter.setPen(colour if self.isEnabled() else ink.tint(0.45))
                shown = text
                if painter.fontMetrics().horizontalAdvance(text) > room.width():
                    elide = Qt.TextElideMode.ElideRight
                    shown = painter.fontMetrics().elidedText(text, elide, room.width())
                painter.drawText(QRect(room.left(), y, self.width(), height), _LEFT, shown)

    def _size(self, scale: float) -> QSize:
        large, small = QFontMetrics(self._font(scale)), self.fontMetrics()
        width = max(large.horizontalAdvance(self.fact), small.horizontalAdvance(self.caption))
        margins = QSize(2 * _MARGINS.width(), 0 if self._flat else 2 * _MARGINS.height())
        return QSize(width, large.height() + small.height()) + margins

    def _fitting_font(self, width: int) -> QFont:
        scale = self._scale
        while scale > 1 and QFontMetrics(self._font(scale)).horizontalAdvance(self.fact) > width:
            scale = max(1, scale - 0.05)
        return self._font(scale)

    def _font(self, scale: float) -> QFont:
        font = self.font()
        font.setPointSizeF(scale * font.pointSizeF())
        font.setBold(True)
        return font
