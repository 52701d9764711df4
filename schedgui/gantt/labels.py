"""Fits names into bars."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

_PADDING = 3
_LEAST_ELIDED = 5


class Labeller:
    """A name goes across its bar or up it, in the first size that fits, or else is shortened."""

    def __init__(self, painter: QPainter, *sizes: int) -> None:
        self._painter = painter
        self._faces = []
        for size in sizes:
            font = QFont(painter.font())
            font.setPixelSize(size)
            self._faces.append((size, font, QFontMetricsF(font)))

    def write(self, rect: QRectF, name: str, colour: QColor, *, shorten: bool = True) -> bool:
        """Whether there was room."""
        name = " ".join(name.split())
        thickness, length = sorted((rect.width(), rect.height()))
        for size, font, metrics in self._faces:
            needed = metrics.horizontalAdvance(name) + _PADDING
            if size <= thickness and needed <= length:
                self._draw(rect, name, font, colour, upwards=needed > rect.width())
                return True
        if not shorten or size > thickness or length < 2 * size:
            return False
        short = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, length - _PADDING)
        if len(short) >= _LEAST_ELIDED:
            self._draw(rect, short, font, colour, upwards=rect.height() > rect.width())
        return len(short) >= _LEAST_ELIDED

    def _draw(self, rect: QRectF, text: str, font: QFont, colour: QColor, *, upwards: bool) -> None:
        painter, flags = self._painter, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
        painter.setFont(font)
        painter.setPen(colour)
        if not upwards:
            painter.drawText(rect, flags, text)
            return
        painter.save()
        painter.translate(rect.bottomLeft())
        painter.rotate(-90)
        painter.drawText(QRectF(0, 0, rect.height(), rect.width()), flags, text)
        painter.restore()
