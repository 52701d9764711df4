"""Names on bars and beside due dates: paper has no tooltips, and may have no colour."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from core.model.translation import tr
from schedgui.gantt import marks
from schedgui.gantt.facts import Ints
from schedgui.gantt.frame import Frame, rectangles
from schedgui.gantt.labels import Labeller, rooms_for_names
from schedgui.gantt.scene import Scene
from schedgui.printing.lettering import INK, RIGHT, Face

_SIZES = (12, 10, 9)
_PADDING = 4
_SAMPLED_BARS = 1000
_NAMED_SHARE = 0.8
_WIDEST_NAME = 150
_WEDGE = 12


def readable_scale(scene: Scene, bars: Ints, bar_height: float) -> float:
    """The most ticks to a unit of length at which most of these bars can hold their names."""
    bars, face = bars[:: len(bars) // _SAMPLED_BARS + 1], Face(_SIZES[-1])
    widths = np.array([face.width(scene.bar_name(bar)) for bar in bars.tolist()]) + _PADDING
    needed = np.where(widths <= bar_height, _SIZES[-1] + 1, widths.clip(max=_WIDEST_NAME))
    durations = scene.schedule.end[bars] - scene.schedule.start[bars]
    return float(np.quantile(durations / needed, 1 - _NAMED_SHARE))


def name_bars(painter: QPainter, scene: Scene, frame: Frame, bars: Ints) -> None:
    if frame.bar_height < _SIZES[-1]:
        return
    small, (bars, start, end) = Face(_SIZES[-1]), scene.pieces(bars)
    painter.setFont(small.font)
    labeller = Labeller(painter, *_SIZES)
    order = np.lexsort((start, scene.row[bars]))
    bars, rows = bars[order], scene.row[bars[order]]
    boxes = frame.boxes(rows, start[order], end[order])
    nexts = np.where(np.diff(rows, append=-1), frame.rect.right(), np.roll(boxes[:, 0], -1))
    gaps = nexts - boxes[:, 0] - boxes[:, 2]
    gaps *= end[order] == scene.schedule.leaves[bars]  # Pauses and stays take that room.
    roomy = np.maximum(boxes[:, 2], gaps) >= _SIZES[-1]
    bars, boxes = bars[roomy], boxes[roomy]
    rooms = rectangles(rooms_for_names(scene, bars, boxes))
    for bar, box, room, gap in zip(bars, rectangles(boxes), rooms, gaps[roomy], strict=True):
        name, rect = next(scene.bar_names(bar)), room.intersected(frame.rect)
        places = [(rect, _with_order(scene, bar)), (rect, name)]
        places.append(
            (_beside(box.intersected(frame.rect), gap, small.width(name) + _PADDING), name)
        )
        if not any(text and labeller.write(at, [text], INK.text) for at, text in places):
            labeller.write(rect, scene.bar_names(bar), INK.text)


def _beside(bar: QRectF, gap: float, length: float) -> QRectF:
    """Room for a name in the gap after a bar, clear of the next so that its owner is plain."""
    width = _SIZES[-1] + 1 if length <= bar.height() else length
    fits = not bar.isEmpty() and width + _SIZES[-1] <= gap
    return QRectF(bar.right() + 1, bar.top(), width * fits, bar.height())


def name_due_dates(painter: QPainter, scene: Scene, frame: Frame) -> None:
    """Wedges above the frame, each after as many of its names as there is room for, late first."""
    facts, face, top, left = scene.facts, Face(_SIZES[-1]), frame.rect.top(), 0.0
    shown = np.flatnonzero(facts.has_due & frame.holds_ends(facts.due))
    columns, is_late = frame.columns(facts.due[shown]), scene.late_deliveries[shown]
    for x in np.unique(columns).tolist():
        here = columns == x
        colour = INK.alarm if is_late[here].any() else INK.paper
        marks.due_dates(painter, [(QPointF(x, top - 1), colour)], INK)
        deliveries = shown[here][np.argsort(~is_late[here], kind="stable")].tolist()
        names = ", ".join(scene.plan.deliveries[each].name for each in deliveries)
        if (room := x - _WEDGE - left) >= min(face.width(names), 40):
            face.write(painter, QRectF(left, top - 11, room, 10), names, RIGHT)
        left = x + _PADDING


def _with_order(scene: Scene, bar: int) -> str | None:
    """The bar's name with that of its order, where this says more."""
    name = scene.bar_name(bar)
    order = scene.plan.deliveries[scene.facts.delivery_of[scene.schedule.job[bar]]].name
    if scene.by_job or name == order or name.startswith(f"{order}/"):
        return None
    return tr("{job} ({order})", job=name, order=order)
