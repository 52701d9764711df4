"""Names on bars and beside due dates: paper has no tooltips, and may have no colour."""

from itertools import groupby

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from core.model.translation import tr
from schedgui.gantt import marks
from schedgui.gantt.facts import Ints
from schedgui.gantt.frame import Frame, rectangles
from schedgui.gantt.labels import Labeller
from schedgui.gantt.scene import Scene
from schedgui.printing.lettering import INK, Face

_SIZES = (12, 10, 9)
_PADDING = 4
_SAMPLED_BARS = 1000
_NAMED_SHARE = 0.8
_WIDEST_NAME = 150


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
    for bar, box, gap in zip(bars[roomy], rectangles(boxes[roomy]), gaps[roomy], strict=True):
        name, rect = next(scene.bar_names(bar)), box.intersected(frame.rect)
        places = [(rect, _with_order(scene, bar)), (rect, name)]
        places.append((_beside(rect, gap, small.width(name) + _PADDING), name))
        if not any(text and labeller.write(at, [text], INK.text) for at, text in places):
            labeller.write(rect, scene.bar_names(bar), INK.text)


def _beside(bar: QRectF, gap: float, length: float) -> QRectF:
    """Room for a name in the gap after a bar, clear of the next so that its owner is plain."""
    width = _SIZES[-1] + 1 if length <= bar.height() else length
    fits = not bar.isEmpty() and width + _SIZES[-1] <= gap
    return QRectF(bar.right() + 1, bar.top(), width * fits, bar.height())


def name_due_dates(painter: QPainter, scene: Scene, frame: Frame, right: float) -> None:
    """Triangles above the frame, each with as much of its names as the next one leaves room for."""
    facts, face, top = scene.facts, Face(_SIZES[-1]), frame.rect.top()
    shown = np.flatnonzero(facts.has_due & (facts.due >= frame.begin) & (facts.due <= frame.end))
    for due, group in groupby(sorted(shown, key=lambda each: -facts.due[each]), facts.due.item):
        deliveries, x = list(group), frame.x(due)
        colour = INK.alarm if scene.late_deliveries[deliveries].any() else INK.paper
        marks.due_dates(painter, [(QPointF(x, top - 1), colour)], INK)
        names = ", ".join(scene.plan.deliveries[each].name for each in deliveries)
        if right - x - 7 >= min(face.width(names), 40):
            face.write(painter, QRectF(x + 7, top - 11, right - x - 7, 10), names)
        right = x - 7


def _with_order(scene: Scene, bar: int) -> str | None:
    """The bar's name with that of its order, where this says more."""
    name = scene.bar_name(bar)
    order = scene.plan.deliveries[scene.facts.delivery_of[scene.schedule.job[bar]]].name
    if scene.by_job or name == order or name.startswith(f"{order}/"):
        return None
    return tr("{job} ({order})", job=name, order=order)
