"""Ink and type as they look on paper. A unit of length is a 96th of an inch."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from core.report.colours import LATE
from schedgui.gantt.frame import Ink

UNITS_PER_INCH = 96
INK = Ink(QColor("white"), QColor("black"), QColor(LATE), printed=True)
LEFT, CENTRE, RIGHT = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignHCenter,
    Qt.AlignmentFlag.AlignRight,
)


class Face:
    """The interface's typeface in one size, measured alike for every device."""

    def __init__(self, size: int, *, bold: bool = False) -> None:
        self.font = QFont()
        self.font.setPixelSize(size)
        self.font.setBold(bold)
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._metrics = QFontMetricsF(self.font)

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(one_line(text))

    def fitted(self, text: str, width: float) -> str:
        """Names often differ only in their ends, so it is the middle that gives way."""
        return self._metrics.elidedText(one_line(text), Qt.TextElideMode.ElideMiddle, width + 1)

    def write(
        self,
        painter: QPainter,
        rect: QRectF,
        text: str,
        side: Qt.AlignmentFlag = LEFT,
        colour: QColor = INK.text,
    ) -> None:
        painter.setFont(self.font)
        painter.setPen(colour)
        flags = side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
        painter.drawText(rect, flags, self.fitted(text, rect.width()))


def one_line(text: str) -> str:
    return " ".join(text.split())
