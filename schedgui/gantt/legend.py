"""Explains the marks in the chart."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from core.text import phrase, tr
from schedgui.gantt import marks
from schedgui.gantt.frame import Ink
from schedgui.gantt.scene import Scene

_SAMPLE = QSize(18, 11)
_CHANGEOVERS_TRIED = 2000


class Key(NamedTuple):
    name: str
    draw: marks.Mark
    applies: Callable[[Scene], object]


def _due(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    tips = [(QPointF(rect.center().x(), rect.bottom() - 1), ink.tint(0.4)) for rect in rects]
    marks.due_dates(painter, tips, ink)


def _pin(painter: QPainter, rects: list[QRectF], ink: Ink) -> None:
    marks.pins(painter, [rect.adjusted(9, 1, 0, 1) for rect in rects], ink)


def _has_closed_periods(scene: Scene) -> bool:
    machines = [None] if scene.by_job else range(len(scene.plan.machines))
    return any((scene.facts.closed(each, scene.end)[:, 0] < scene.end).any() for each in machines)


def _has_changeovers(scene: Scene) -> bool:
    return bool(scene.changeovers(np.arange(min(len(scene.schedule), _CHANGEOVERS_TRIED))).any())


_KEYS = (
    Key(phrase("Breaks a rule"), marks.violation, lambda scene: scene.violations),
    Key(phrase("Late"), marks.late, lambda scene: scene.late_jobs.any()),
    Key(phrase("Due"), _due, lambda scene: scene.facts.has_due.any()),
    Key(phrase("Pinned"), _pin, lambda scene: scene.facts.pinned.any()),
    Key(phrase("Now"), marks.now, lambda scene: scene.plan.now),
    Key(phrase("Changeover"), marks.changeover, _has_changeovers),
    Key(phrase("Not working"), marks.closed, _has_closed_periods),
)


def keys_for(scene: Scene) -> list[Key]:
    return [key for key in _KEYS if key.applies(scene)]


def paint_legend(painter: QPainter, keys: list[Key], rect: QRectF, ink: Ink) -> None:
    """One line of samples with their names."""
    left = rect.left()
    for key in keys:
        top = round(rect.center().y() - _SAMPLE.height() / 2)
        key.draw(painter, [QRectF(QPointF(left, top), _SAMPLE)], ink)
        left += _SAMPLE.width() + 5
        painter.setPen(ink.text)
        room = QRectF(QPointF(left, rect.top()), rect.bottomRight())
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, tr(key.name))
        left += painter.fontMetrics().horizontalAdvance(tr(key.name)) + 12


class Legend(QWidget):
    """It lists only the marks that the scene has."""

    def __init__(self) -> None:
        super().__init__()
        self.keys: list[Key] = []
        self.setFixedHeight(self.fontMetrics().height() + 4)
        self.hide()

    def explain(self, scene: Scene | None) -> None:
        self.keys = [] if scene is None else keys_for(scene)
        self.setVisible(bool(self.keys))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            rect = QRectF(self.rect()).adjusted(6, 0, 0, 0)
            paint_legend(painter, self.keys, rect, Ink.of(self.palette()))
