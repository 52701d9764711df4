"""How each kind of mark looks. The chart and its legend both draw them from here."""

from collections.abc import Callable, Iterable

import numpy as np
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF

from core.report.colours import CREW
from schedgui.gantt.frame import Ink, rectangles

Mark = Callable[[QPainter, list[QRectF], Ink], None]

NOW = "#1976D2"
HAZARD = "#F5B800"
STAY_TINT = 0.3

_HATCH_SPACING = 5


def fill(painter: QPainter, rects: list[QRectF], brush: QBrush | QColor) -> None:
    if rects:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(brush)
        painter.drawRects(rects)


def fill_boxes(painter: QPainter, boxes: np.ndarray, colour: QColor) -> None:
    """For thousands of rectangles: pyqtgraph hands Qt the array, with no Python object for each."""
    if len(boxes):
        array = PrimitiveArray(QRectF, 4)
        array.resize(len(boxes))
        array.ndarray()[:] = boxes
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRects(*array.drawargs())


def outline(painter: QPainter, rects: list[QRectF], colour: QColor, width: float = 1) -> None:
    if rects:
        pen = QPen(colour, width)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        painter.setPen(pen)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRects(rects)


def printed_edges(painter: QPainter, boxes: np.ndarray, ink: Ink) -> None:
    if ink.printed:
        outline(painter, rectangles(boxes), ink.text, 0.6)


def closed(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    fill(painter, rects, ink.tint(0.15))


def stay(painter: QPainter, rects: list[QRectF], ink: Ink, colour: QColor | None = None) -> None:
    """A pale, lower tail to the bar."""
    tails = [each.adjusted(0, each.height() // 5, -1, -(each.height() // 5) - 1) for each in rects]
    fill(painter, tails, ink.tint(STAY_TINT, colour))
    outline(painter, tails, ink.tint(0.7), 0.6 if ink.printed else 1)


def pause(painter: QPainter, rects: list[QRectF], ink: Ink, colour: QColor | None = None) -> None:
    """A thin bridge between the pieces of a bar."""
    bridges = [QRectF(each.left(), each.center().y() // 1 - 2, each.width(), 4) for each in rects]
    fill(painter, bridges, colour or ink.tint(0.6))
    outline(painter, bridges if ink.printed else [], ink.text, 0.6)


def links(painter: QPainter, lines: list[QLineF], ink: Ink, *, waiting: bool) -> None:
    """A job's way from one bar to the next. It is dashed where the job waits."""
    if lines:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, True)
        style = Qt.PenStyle.DashLine if waiting else Qt.PenStyle.SolidLine
        painter.setPen(QPen(ink.tint(0.85), 0.8 if ink.printed else 1.4, style))
        painter.drawLines(lines)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)


def wait(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    lines = [QLineF(at.left(), at.center().y(), at.right(), at.center().y()) for at in rects]
    links(painter, lines, ink, waiting=True)


def downtime(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    """A veil between two hazard tapes. Bars that run through it still show."""
    veil = ink.tint(0.3)
    veil.setAlpha(130)
    fill(painter, rects, veil)
    tapes = []
    for rect in rects:
        height = max(2, min(8, rect.height() // 3))
        for top in (rect.top(), rect.bottom() - height):
            tapes.append(QRectF(rect.left(), top, rect.width(), height))
    fill(painter, tapes, QColor(HAZARD))
    painter.setPen(QPen(QColor("black"), 1.2, c=Qt.PenCapStyle.FlatCap))
    painter.drawLines([line for tape in tapes for line in _hatching(tape)])
    outline(painter, rects, ink.tint(0.8), 0.8)


def fold(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    """A torn seam down the middle of each rectangle."""
    seams = [QRectF(rect.center().x() - 2, rect.top(), 4, rect.height()) for rect in rects]
    fill(painter, seams, ink.tint(0.15))
    painter.setPen(QPen(ink.tint(0.55), 0.8))
    teeth: dict[tuple[float, float], QPolygonF] = {}
    for seam in seams:
        top, height = seam.top(), seam.height()
        if (top, height) not in teeth:
            corners = [QPointF(at % 8, top + at) for at in range(0, int(height), 4)]
            teeth[top, height] = QPolygonF(corners)
        painter.drawPolyline(teeth[top, height].translated(seam.left(), 0))


def crew_colour(ink: Ink, *, full: bool) -> QColor:
    return ink.tint(1 if full else 0.45, QColor(CREW))


def full_crew(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    fill(painter, rects, crew_colour(ink, full=True))


def changeover(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    if ink.printed:
        # A brush's pattern has the size of the device's dots, which on a printer is a grey blur.
        painter.setPen(QPen(ink.tint(0.7), 0.6))
        for rect in rects:
            painter.drawLines(_hatching(rect))
        outline(painter, rects, ink.tint(0.7), 0.6)
    else:
        fill(painter, rects, QBrush(ink.tint(0.7), Qt.BrushStyle.BDiagPattern))
        outline(painter, [rect.adjusted(0, 0, -1, -1) for rect in rects], ink.tint(0.45))


def _hatching(rect: QRectF) -> list[QLineF]:
    width, height = rect.width(), rect.height()
    return [
        QLineF(
            max(0, reach - height), min(reach, height), min(reach, width), max(0, reach - width)
        ).translated(rect.topLeft())
        for reach in range(0, round(width + height), _HATCH_SPACING)
    ]


def late(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    late_boxes(painter, np.array([rect.getRect() for rect in rects]).reshape(-1, 4), ink)


def late_boxes(painter: QPainter, boxes: np.ndarray, ink: Ink, *, faded: bool = False) -> None:
    """A cap and a foot, and sides where there is room. White sets them off from any colour."""
    left, top, width, height = boxes.T
    band = _late_band(height)
    tall, wide = height >= 10, (height >= 10) & (width >= 18)
    two = np.full(len(boxes), 2)
    parts = (
        np.column_stack((left, top + height - band, width, band)),
        np.column_stack((left, top, width, band))[tall],
        np.column_stack((left, top, two, height))[wide],
        np.column_stack((left + width - 2, top, two, height))[wide],
    )
    gap = 2 if height.max(initial=0) >= 30 else 1
    inward = gap * np.array(((0, -1, 0, 0), (0, 1, 0, 0), (1, 0, 0, 0), (-1, 0, 0, 0)))
    gaps = [part + shift for part, shift in zip((parts[0][tall], *parts[1:]), inward, strict=True)]
    fill_boxes(painter, np.vstack(gaps), ink.paper if faded else QColor("white"))
    fill_boxes(painter, np.vstack(parts), ink.tint(0.45, ink.alarm) if faded else ink.alarm)


def inside_late_marks(boxes: np.ndarray, late: np.ndarray) -> np.ndarray:
    """What the marks leave of these bars for their names. A flat bar has none to spare."""
    cut = _late_band(boxes[:, 3]) * late * (boxes[:, 3] >= 20)
    side = 2 * late * (boxes[:, 2] >= 18)
    return boxes + np.column_stack((side, cut + (cut > 0), -2 * side, -2 * (cut + (cut > 0))))


def _late_band(height: np.ndarray) -> np.ndarray:
    return np.floor(height / 10).clip(2, 9)


def bars(
    painter: QPainter, boxes: np.ndarray, ink: Ink, colour: QColor, edge: QColor | None
) -> None:
    if edge is not None and not ink.printed:
        fill_boxes(painter, boxes, edge)
        boxes = boxes[(boxes[:, 2:] > 2).all(axis=1)] + (1, 1, -2, -2)
    fill_boxes(painter, boxes, colour)


def violation(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    fill(painter, rects, QBrush(ink.alarm, Qt.BrushStyle.DiagCrossPattern))
    outline(painter, rects, ink.alarm, 2)


def pins(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    """A needle at the left edge of each bar."""
    fill(painter, [QRectF(rect.left(), rect.top(), 2, rect.height()) for rect in rects], ink.text)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, True)
    painter.setPen(QPen(ink.paper, 1))
    for rect in rects:
        radius = max(2.5, min(4.5, rect.height() / 3))
        painter.drawEllipse(QPointF(rect.left() + 1, rect.top() + 1), radius, radius)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)


def now(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    """A line down the middle of each rectangle."""
    lines = [QRectF(rect.center().x() - 1, rect.top(), 2, rect.height()) for rect in rects]
    fill(painter, lines, QColor(NOW))


def replanned(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    """Like `now`, but dashed."""
    pen = QPen(QColor(NOW), 2, Qt.PenStyle.DashLine, Qt.PenCapStyle.FlatCap)
    pen.setDashPattern([2, 1.5])
    painter.setPen(pen)
    for rect in rects:
        painter.drawLine(QLineF(rect.center().x(), rect.top(), rect.center().x(), rect.bottom()))


def frozen(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    fill(painter, rects, ink.tint(0.2, QColor(NOW)))
    painter.setPen(QPen(QColor(NOW), 1))
    for rect in rects:
        painter.drawLine(QLineF(rect.topRight(), rect.bottomRight()))


def due_dates(
    painter: QPainter, tips: Iterable[tuple[QPointF, QColor]], ink: Ink, size: float = 8
) -> None:
    """Wedges that end at their times, so that the end of a day is marked within that day."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, True)
    painter.setPen(QPen(ink.tint(0.8), 0.8))
    for tip, colour in tips:
        painter.setBrush(colour)
        corners = (QPointF(-1.2 * size, -size), QPointF(0, -size))
        painter.drawPolygon([tip, *(tip + corner for corner in corners)])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
