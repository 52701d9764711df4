"""Names on bars and beside due dates: paper has no tooltips, and may have no colour."""

from itertools import groupby

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from core.text import tr
from schedgui.gantt import marks
from schedgui.gantt.facts import Ints
from schedgui.gantt.frame import Frame, rectangles
from schedgui.gantt.scene import Scene
from schedgui.printing.lettering import CENTRE, INK, Face

_SIZES = (12, 10, 9)
_PADDING = 3
_SAMPLED_BARS = 1000
_NAMED_SHARE = 0.9
_WIDEST_NAME = 150


def readable_scale(scene: Scene, bars: Ints, bar_height: float) -> float:
    """The most ticks to a unit of length at which nearly all of these bars can show their names."""
    bars, face = bars[:: len(bars) // _SAMPLED_BARS + 1], Face(_SIZES[-1])
    widths = np.array([face.width(scene.bar_name(bar)) for bar in bars.tolist()]) + _PADDING
    needed = np.where(widths <= bar_height, _SIZES[-1] + 1, widths.clip(max=_WIDEST_NAME))
    durations = scene.schedule.end[bars] - scene.schedule.start[bars]
    return float(np.quantile(durations / needed, 1 - _NAMED_SHARE))


def name_bars(painter: QPainter, scene: Scene, frame: Frame, bars: Ints) -> None:
    faces = [Face(size) for size in _SIZES]
    boxes = frame.boxes(scene.row[bars], scene.schedule.start[bars], scene.schedule.end[bars])
    roomy = boxes[:, 2:].min(axis=1) >= _SIZES[-1]
    for bar, rect in zip(bars[roomy].tolist(), rectangles(boxes[roomy]), strict=True):
        _name_bar(painter, rect.intersected(frame.rect), _names(scene, bar), faces)


def name_due_dates(painter: QPainter, scene: Scene, frame: Frame) -> None:
    """Triangles above the frame, each with as much of its names as the next one leaves room for."""
    facts, face, top = scene.facts, Face(_SIZES[-1]), frame.rect.top()
    shown = np.flatnonzero(facts.has_due & (facts.due >= frame.begin) & (facts.due <= frame.end))
    right = frame.rect.right()
    for due, group in groupby(sorted(shown, key=lambda each: -facts.due[each]), facts.due.item):
        deliveries, x = list(group), frame.x(due)
        colour = INK.alarm if scene.late_deliveries[deliveries].any() else INK.paper
        marks.due_dates(painter, [(QPointF(x, top - 1), colour)], INK)
        names = ", ".join(scene.plan.deliveries[each].name for each in deliveries)
        if right - x - 7 >= min(face.width(names), 40):
            face.write(painter, QRectF(x + 7, top - 11, right - x - 7, 10), names)
        right = x - 7


def _names(scene: Scene, bar: int) -> list[str]:
    """The fullest comes first."""
    name, plan = scene.bar_name(bar), scene.plan
    order = plan.deliveries[scene.facts.delivery_of[scene.schedule.job[bar]]].name
    if scene.by_job or name == order or name.startswith(f"{order}/"):
        return [name]
    return [tr("{job} ({order})", job=name, order=order), name]


def _name_bar(painter: QPainter, rect: QRectF, names: list[str], faces: list[Face]) -> None:
    """Across the bar if there is room, or else up it."""
    for name in names:
        for face in faces:
            length, size = face.width(name) + _PADDING, face.font.pixelSize()
            if length <= max(rect.width(), rect.height()) and size <= _thickness(rect):
                _write(painter, rect, face, name, upwards=length > rect.width())
                return
    short = faces[-1].fitted(names[-1], max(rect.width(), rect.height()) - _PADDING)
    if len(short) > 4 and _thickness(rect) >= _SIZES[-1]:
        _write(painter, rect, faces[-1], short, upwards=rect.height() > rect.width())


def _thickness(rect: QRectF) -> float:
    return min(rect.width(), rect.height())


def _write(painter: QPainter, rect: QRectF, face: Face, text: str, *, upwards: bool) -> None:
    painter.save()
    painter.translate(rect.center())
    room = rect.translated(-rect.center())
    if upwards:
        painter.rotate(-90)
        room = QRectF(room.top(), room.left(), room.height(), room.width())
    face.write(painter, room, text, CENTRE)
    painter.restore()
