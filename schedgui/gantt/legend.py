"""Explains the marks in the chart."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QFontMetrics, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from schedgui.gantt import badges, marks
from schedgui.gantt.frame import Ink
from schedgui.gantt.progress import Standing
from schedgui.gantt.scene import Scene
from schedgui.gantt.timeline import UNFOLDED, Timeline

_ELLIPSIS_ROOM = 8
_SAMPLE = QSize(18, 11)
_MOST_COLOURS = 50
_LEADING_COLOURS = 8
_MOST_LINES = 2
_INDENT = 6
_CENTRED = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine


class Key(NamedTuple):
    name: str
    draw: marks.Mark


def _swatch(colour: str) -> marks.Mark:
    def draw(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
        boxes, bar = np.array([rect.getRect() for rect in rects]), ink.bar(colour)
        marks.bars(painter, boxes, ink, bar, ink.edge(bar))
        marks.printed_edges(painter, boxes, ink)

    return draw


def _due(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    colour = ink.tint(0 if ink.printed else 0.4)
    tips = [(QPointF(rect.center().x() + 5, rect.bottom() - 1), colour) for rect in rects]
    marks.due_dates(painter, tips, ink)


def _closed(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    """In a dark palette its grey is that of the window."""
    marks.closed(painter, rects, ink)
    marks.outline(painter, [] if ink.printed else rects, ink.tint(0.35))


def _pin(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    marks.pins(painter, [rect.adjusted(9, 1, 0, 1) for rect in rects], ink)


def _has_closed_periods(scene: Scene, timeline: Timeline) -> bool:
    """Other than those that are folded away."""
    machines = [None] if scene.by_job else range(scene.row_count)
    closed = (scene.facts.closed(each, scene.end).clip(max=scene.end) for each in machines)
    return any((np.diff(timeline.place(periods)) >= 0.5).any() for periods in closed)


def keys_for(scene: Scene, *, selectable: bool = True, timeline: Timeline = UNFOLDED) -> list[Key]:
    """What its colours mean, and the marks that the scene has.

    Between machines, waits are shown only for a selected job, which paper does not have.
    """
    plan, facts = scene.plan, scene.facts
    candidates = (
        (tr("Breaks a rule"), marks.violation, scene.violations),
        (tr("Hit by a breakdown"), badges.interrupted, scene.interruptions),
        (tr("Late"), marks.late, scene.late_jobs.any()),
        (tr("Due"), _due, facts.has_due.any()),
        (tr("Pinned"), _pin, facts.pinned.any()),
        (
            tr("Started"),
            badges.started,
            (scene.standing[~scene.interrupted] == Standing.STARTED).any(),
        ),
        (tr("Finished"), badges.finished, (scene.standing == Standing.FINISHED).any()),
        (tr("Scrapped"), badges.scrapped, (scene.standing == Standing.SCRAPPED).any()),
        (tr("Replanned from here"), marks.replanned, plan.now),
        (tr("Frozen period"), marks.frozen, scene.frozen_until > plan.now),
        (tr("Changeover"), marks.changeover, scene.changeovers[0].any()),
        (tr("Waits"), marks.wait, len(scene.waits.owner) and (scene.by_job or selectable)),
        (tr("Stays on the machine"), marks.stay, len(scene.stays.owner)),
        (tr("Paused"), marks.pause, len(scene.pauses.owner)),
        (tr("Whole crew in use"), marks.full_crew, scene.crew_uses),
        (tr("Downtime"), marks.downtime, len(scene.downtime.owner)),
        (tr("Not working"), _closed, _has_closed_periods(scene, timeline)),
        (tr("Folded time"), marks.fold, timeline.folds_before(scene.end)),
    )
    keys = [Key(name, draw) for name, draw, applies in candidates if applies]
    values = scene.colouring.key[:_MOST_COLOURS]
    colours = [Key(name, _swatch(colour)) for name, colour in values]
    # Many colours must not push the marks off the end.
    return [*colours, *keys] if len(colours) <= _LEADING_COLOURS else [*keys, *colours]


def _key_width(key: Key, metrics: QFontMetrics) -> int:
    return _SAMPLE.width() + metrics.horizontalAdvance(key.name) + 17


def in_lines(keys: list[Key], metrics: QFontMetrics, width: float, most: int) -> list[list[Key]]:
    """What does not fit stays on the last line, which then ends in an ellipsis."""
    lines: list[list[Key]] = []
    room = 0.0
    for key in keys:
        needed = _key_width(key, metrics) + 1
        if needed > room and len(lines) < most:
            lines.append([])
            room = width - _ELLIPSIS_ROOM
        lines[-1].append(key)
        room -= needed
    return lines


def paint_legend(painter: QPainter, keys: list[Key], rect: QRectF, ink: Ink) -> None:
    """One line of samples with their names, as many as fit."""
    left = rect.left()
    for key in keys:
        width = _key_width(key, painter.fontMetrics())
        if left + width + _ELLIPSIS_ROOM > rect.right():
            painter.setPen(ink.text)
            painter.drawText(rect.adjusted(left - rect.left(), 0, 0, 0), _CENTRED, "…")
            return
        top = round(rect.center().y() - _SAMPLE.height() / 2)
        key.draw(painter, [QRectF(QPointF(left, top), _SAMPLE)], ink)
        painter.setPen(ink.text)
        room = QRectF(QPointF(left + _SAMPLE.width() + 5, rect.top()), rect.bottomRight())
        painter.drawText(room, _CENTRED, key.name)
        left += width


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.keys: list[Key] = []
        self._lines: list[list[Key]] = []
        self.hide()

    def explain(self, scene: Scene | None, timeline: Timeline) -> None:
        self.keys = [] if scene is None else keys_for(scene, timeline=timeline)
        self.setVisible(bool(self.keys))
        self._wrap()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._wrap()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            height = self.height() / max(1, len(self._lines))
            for number, keys in enumerate(self._lines):
                rect = QRectF(_INDENT, number * height, self.width() - _INDENT, height)
                paint_legend(painter, keys, rect, Ink.of(self.palette()))

    def _wrap(self) -> None:
        self._lines = in_lines(self.keys, self.fontMetrics(), self.width() - _INDENT, _MOST_LINES)
        self.setFixedHeight(max(1, len(self._lines)) * (self.fontMetrics().height() + 4))
        self.update()
