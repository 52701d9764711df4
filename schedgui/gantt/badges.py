"""Signs at the head of a bar, which differ in shape as well as in colour."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from schedgui.gantt import marks
from schedgui.gantt.facts import Flags
from schedgui.gantt.frame import Ink

_LARGEST = 13
SMALLEST = 6

_GREEN, _GREY = "#1E7D3C", "#4A4A4A"
# Signs are drawn in a square from -5 to 5.
_TICK = (QPointF(-2.5, 0), QPointF(-0.7, 2), QPointF(2.6, -2))
_ARROW = (QPointF(-1.7, -2.7), QPointF(2.9, 0), QPointF(-1.7, 2.7))
_TRIANGLE = (QPointF(0, -6), QPointF(6.5, 5), QPointF(-6.5, 5))


def rooms_beside(boxes: np.ndarray, signed: Flags) -> np.ndarray:
    """What the signs leave of these bars for their names."""
    rooms, is_flat = boxes.copy(), boxes[:, 2] > boxes[:, 3]
    taken = boxes[:, 2:].min(axis=1).clip(max=_LARGEST + 2) * signed
    for axis, cut in enumerate((taken * is_flat, taken * ~is_flat)):
        rooms[:, axis] += cut
        rooms[:, axis + 2] -= cut
    return rooms


def _square(bar: QRectF) -> QRectF:
    """At the top of a tall bar, and at the left of a flat one."""
    size = max(SMALLEST, min(_LARGEST, bar.width() - 1, bar.height() - 1))
    left, top = (min(3, (length - size) / 2) for length in (bar.width(), bar.height()))
    return QRectF(bar.left() + left, bar.top() + top, size, size)


def started(painter: QPainter, rects: list[QRectF], _ink: Ink) -> None:
    def sign() -> None:
        _disc(painter, marks.NOW)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("white"))
        painter.drawPolygon(_ARROW)

    _stamp(painter, rects, sign)


def finished(painter: QPainter, rects: list[QRectF], _ink: Ink) -> None:
    def sign() -> None:
        _disc(painter, _GREEN)
        painter.drawPolyline(_TICK)

    _stamp(painter, rects, sign)


def scrapped(painter: QPainter, rects: list[QRectF], _ink: Ink) -> None:
    def sign() -> None:
        _disc(painter, _GREY)
        painter.drawLines([QLineF(-2, -2, 2, 2), QLineF(-2, 2, 2, -2)])

    _stamp(painter, rects, sign)


def interrupted(painter: QPainter, rects: list[QRectF], _ink: Ink) -> None:
    """A warning sign, as large on a thin bar as on any other, and a frame in its colour."""

    def sign() -> None:
        painter.setPen(QPen(QColor("black"), 0.8))
        painter.setBrush(QColor(marks.HAZARD))
        painter.drawPolygon(_TRIANGLE)
        painter.setPen(QPen(QColor("black"), 1.3, c=Qt.PenCapStyle.FlatCap))
        painter.drawLines([QLineF(0, -2.2, 0, 1.7), QLineF(0, 2.6, 0, 3.9)])

    marks.outline(painter, rects, QColor("black"), 3.5)
    marks.outline(painter, rects, QColor(marks.HAZARD), 2)
    heads = [QRectF(_square(bar).center() - QPointF(7, 7), QSizeF(14, 14)) for bar in rects]
    _stamp(painter, heads, sign)


def _disc(painter: QPainter, colour: str) -> None:
    painter.setPen(QPen(QColor("white"), 0.7))
    painter.setBrush(QColor(colour))
    painter.drawEllipse(QPointF(), 5, 5)
    painter.setPen(QPen(QColor("white"), 1.4))


def _stamp(painter: QPainter, bars: list[QRectF], sign: Callable[[], None]) -> None:
    for place in map(_square, bars):
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, True)
        painter.translate(place.center())
        painter.scale(place.width() / 10, place.height() / 10)
        sign()
        painter.restore()
