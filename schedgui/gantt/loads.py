"""A crew's row: how many of it are in use, against how many there are."""

import math

import numpy as np
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QPainter, QPen

from core.report.stretches import Stretches
from schedgui.gantt import marks
from schedgui.gantt.frame import Frame, Ink
from schedgui.gantt.scene import Scene

_LEAST_LEVEL = 4  # pixels


def paint_load(painter: QPainter, scene: Scene, frame: Frame, ink: Ink, row: int) -> None:
    """The load rises from the row's foot to a dotted line, which is the crew's size."""
    use, crew = scene.crew_uses[row], scene.plan.crews[row - len(scene.plan.machines)]
    calendar = scene.facts.calendars[row]
    working = calendar.working(max(0, math.floor(frame.begin)), math.ceil(frame.end))
    steps = Stretches(np.arange(len(use.load))[:-1], use.times[:-1], use.times[1:]).within(working)
    load = use.load[steps.owner]
    boxes = frame.boxes(np.full(len(load), row), steps.start, steps.end)
    # Of all that begins in one pixel, the highest and the last are enough.
    firsts = np.flatnonzero(np.diff(boxes[:, 0], prepend=-np.inf))
    if len(firsts) < len(load):
        lasts = np.append(firsts[1:], len(load)) - 1
        peaks = boxes[firsts]
        peaks[:, 2] = 1
        boxes = np.vstack((boxes[lasts], peaks))
        load = np.append(load[lasts], np.maximum.reduceat(load, firsts))
    height = np.ceil(frame.bar_height * load.clip(max=crew.size) / crew.size)
    boxes[:, 1] += frame.bar_height - height
    boxes[:, 3] = height
    some, full = (load > 0) & (load < crew.size), load == crew.size
    marks.fill_boxes(painter, boxes[some], marks.crew_colour(ink, full=False))
    marks.fill_boxes(painter, boxes[full], marks.crew_colour(ink, full=True))
    marks.fill_boxes(painter, boxes[load > crew.size], ink.alarm)

    top, level = round(frame.y(row + 0.5) - frame.bar_height / 2), frame.bar_height / crew.size
    left, right = frame.rect.left(), frame.rect.right()
    for number in range(crew.size if level >= _LEAST_LEVEL else 1):
        y = top + math.floor(number * level)
        painter.setPen(QPen(ink.tint(0.3 if number else 0.7), 0.8, Qt.PenStyle.DotLine))
        painter.drawLine(QLineF(left, y, right, y))
