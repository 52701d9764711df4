"""Ink, type and times as they look on paper. A unit of length is a 96th of an inch."""

from datetime import timedelta

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from core.colours import LATE
from core.model.clock import Clock
from core.text import tr
from schedgui.gantt.frame import Ink
from schedgui.gantt.ticks import day_text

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


def when(clock: Clock, ticks: int, *, since: int | None = None) -> str:
    """A time with its weekday and date, unless they are those of `since`."""
    moment = clock.moment(ticks)
    if moment is None:
        return clock.moment_text(ticks)
    day, time = clock.moment_text(ticks).split()
    if since is not None and clock.moment_text(since).startswith(day):
        return time
    return tr("{day} {time}", day=day_text(moment + timedelta(milliseconds=500)), time=time)


def period_text(clock: Clock, begin: int, end: int) -> str:
    moment = clock.moment(begin)
    if moment is None:
        return tr("{start} to {end}", start=when(clock, begin), end=clock.duration_text(end))
    return tr(
        "{start} to {end} ({year})",
        start=when(clock, begin),
        end=when(clock, end, since=begin),
        year=moment.year,
    )
