"""Draws a job at the place where it would land, with what is in its way."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from core.model.plan import Plan
from core.text import tr
from schedgui.gantt import marks
from schedgui.gantt.frame import Frame, Ink, rectangles
from schedgui.gantt.scene import Scene
from schedgui.replanning.placing import Placement


def caption(plan: Plan, placement: Placement) -> str:
    reason = placement.conflict.message if placement.conflict else ""
    if placement.release is None:
        return reason or tr("There is no other time at which this job can run.")
    values = {"job": plan.jobs[placement.job], "time": plan.clock.moment_text(placement.release)}
    if placement.displaces:
        return tr("{job} at {time}: {reason} Other jobs will make room.", reason=reason, **values)
    if reason:
        return tr("{reason} The nearest time for {job} is {time}.", reason=reason, **values)
    return tr("{job} at {time}: the line is free.", **values)


def paint_ghost(
    placement: Placement, hint: str, painter: QPainter, scene: Scene, frame: Frame, ink: Ink
) -> None:
    if placement.operations:
        _, _, start, end = np.array(placement.operations).T
        rows = list(map(scene.row_of, placement.operations))
        rects = rectangles(frame.boxes(rows, start, end))
        colour = QColor(scene.facts.colours[scene.facts.colour_of[placement.job]])
        colour.setAlpha(210)
        marks.fill(painter, rects, colour)
        marks.outline(painter, rects, ink.text)
    marks.violation(painter, _clashes(placement, scene, frame), ink)
    text = "\n".join(filter(None, (caption(scene.plan, placement), hint)))
    _paint_caption(painter, text, frame, ink, alarming=placement.conflict is not None)


def _clashes(placement: Placement, scene: Scene, frame: Frame) -> list[QRectF]:
    """Every overlap with another job or, if there is none, the bars that the conflict names."""
    schedule, conflict, rects = scene.schedule, placement.conflict, []
    if conflict is None:
        return []
    others = schedule.job != placement.job
    for _, machine, start, end in placement.operations:
        hit = (
            others & (schedule.machine == machine) & (schedule.start < end) & (schedule.end > start)
        )
        shared = (schedule.start[hit].clip(min=start), schedule.end[hit].clip(max=end))
        rects += rectangles(frame.boxes(scene.row[hit], *shared))
    named = np.isin(schedule.job, conflict.jobs) & (schedule.machine == conflict.machine)
    return rects or rectangles(
        frame.boxes(scene.row[named], schedule.start[named], schedule.end[named])
    )


def _paint_caption(painter: QPainter, text: str, frame: Frame, ink: Ink, *, alarming: bool) -> None:
    # Jobs run from top left to bottom right, so the bottom left corner is the emptiest.
    flags = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
    box = painter.boundingRect(frame.rect.adjusted(0, 0, -24, 0), flags, text)
    box.moveBottomLeft(frame.rect.bottomLeft() + QPointF(10, -8))
    card = [box.adjusted(-6, -3, 6, 3)]
    marks.fill(painter, card, ink.tint(0.1, ink.alarm) if alarming else ink.paper)
    marks.outline(painter, card, ink.alarm if alarming else ink.tint(0.5))
    painter.setPen(ink.text)
    painter.drawText(box, flags, text)
