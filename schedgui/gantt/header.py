"""The time axis above the chart: days over their hours, on a screen or a page."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from core.model.clock import Clock
from core.model.translation import tr
from schedgui.gantt import marks
from schedgui.gantt.frame import Frame, Ink
from schedgui.gantt.ticks import Tick, TimeScale

_PADDING = 3


def header_height(clock: Clock, font: QFont) -> int:
    return (1 if clock.start is None else 2) * round(QFontMetricsF(font).height() + _PADDING)


def paint_header(
    painter: QPainter,
    scale: TimeScale,
    frame: Frame,
    ink: Ink,
    rect: QRectF,
    now: float | None = None,
) -> None:
    """In the painter's font. `rect` is as wide as the frame, and nothing is drawn beside it."""
    painter.save()
    marks.fill(painter, [] if ink.printed else [rect], ink.tint(0.05))
    lower, flag = QRectF(rect), _now_flag(painter, now, frame, rect)
    if scale.upper:
        lower.setTop(rect.center().y())
    _paint_line(painter, scale.lower, frame, ink, lower, flag)
    if not flag.isEmpty():
        marks.fill(painter, [flag], QColor(marks.NOW))
        painter.setPen(QColor("white"))
        painter.drawText(flag, Qt.AlignmentFlag.AlignCenter, tr("Now"))
    font = QFont(painter.font())
    font.setBold(True)
    painter.setFont(font)
    upper = rect.adjusted(0, 0, 0, -lower.height())
    _paint_line(painter, scale.upper, frame, ink, upper, QRectF())
    painter.setPen(QPen(ink.tint(0.35), 0.8))
    painter.drawLine(QLineF(rect.left(), rect.bottom() - 1, rect.right(), rect.bottom() - 1))
    painter.restore()


def _now_flag(painter: QPainter, now: float | None, frame: Frame, rect: QRectF) -> QRectF:
    """It sits at the foot of the header, on the line that marks now."""
    if now is None or not frame.begin <= now <= frame.end:
        return QRectF()
    metrics = painter.fontMetrics()
    flag = QRectF(0, 0, metrics.horizontalAdvance(tr("Now")) + 2 * _PADDING, metrics.height())
    left = min(float(frame.columns(now)) - 1, rect.right() - flag.width())
    flag.moveBottomLeft(QPointF(left, rect.bottom()))
    return flag


def _paint_line(
    painter: QPainter, ticks: Sequence[Tick], frame: Frame, ink: Ink, rect: QRectF, taken: QRectF
) -> None:
    """A period's name is in the middle of what is seen of it, and a time's after its mark."""
    if not ticks:
        return
    metrics = QFontMetricsF(painter.font())
    baseline = round(rect.center().y() + (metrics.ascent() - metrics.descent()) / 2)
    edges = frame.columns([*(tick.time for tick in ticks), ticks[-1].end or frame.end]).tolist()
    painter.setPen(QPen(ink.tint(0.35), 0.8))
    painter.drawLines(
        [QLineF(x, rect.top(), x, rect.bottom() - 1) for x in edges[:-1] if _within(x, rect)]
    )
    painter.setPen(ink.tint(0.85))
    for tick, begin, end in zip(ticks, edges, edges[1:], strict=False):
        left, right = max(begin, rect.left()), min(end, rect.right())
        if tick.end is None and begin < rect.left() - 1:
            continue
        for text in tick.texts:
            width = metrics.horizontalAdvance(text)
            if (spare := right - left - width) >= _PADDING + 1:
                x = left + (_PADDING if tick.end is None else spare / 2)
                if not taken.intersects(QRectF(x, rect.top(), width, rect.height())):
                    painter.drawText(QPointF(round(x), baseline), text)
                break


def _within(x: float, rect: QRectF) -> bool:
    return rect.left() <= x < rect.right()
