"""Draws a job at the place where it would land, with what is in its way."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.placer import Placement
from schedgui.gantt import marks
from schedgui.gantt.frame import Frame, Ink, rectangles
from schedgui.gantt.scene import Scene
from schedgui.gantt.times import when

_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap


def caption(plan: Plan, placement: Placement) -> str:
    lines = [placement.barrier.message] if placement.barrier else []
    if placement.release is None:
        return lines[0] if lines else tr("There is no other time at which this job can run.")
    job, time = plan.jobs[placement.job], when(plan.clock, placement.release)
    if placement.barrier:
        lines.append(tr("The nearest time for {job} is {time}.", job=job, time=time))
    else:
        lines.append(tr("Release {job} at {time}.", job=job, time=time))
    if placement.conflict:
        lines.append(
            tr("{conflict} Other jobs will make room.", conflict=placement.conflict.message)
        )
    return "\n".join(lines)


def paint_ghost(
    placement: Placement, hint: str, painter: QPainter, scene: Scene, frame: Frame, ink: Ink
) -> None:
    moved, rows = Schedule.of(placement.operations), [*map(scene.row_of, placement.operations)]
    colour = ink.bar(scene.job_colour(placement.job))
    rects = rectangles(frame.boxes(rows, moved.start, moved.leaves))
    marks.fill(painter, rects, ink.tint(marks.STAY_TINT, colour))
    marks.fill(painter, rectangles(frame.boxes(rows, moved.start, moved.end)), colour)
    marks.outline(painter, rects, ink.text)
    marks.violation(painter, _clashes(placement, scene, frame), ink)

    text = "\n".join(filter(None, (caption(scene.plan, placement), hint)))
    box = painter.boundingRect(frame.rect.adjusted(0, 0, -24, 0), _WRAPPED, text)
    card = _place_card(box.adjusted(-6, -3, 6, 3), frame.rect.adjusted(4, 2, -4, -2), rects)
    calm = placement.is_clear
    marks.fill(painter, [card], ink.paper if calm else ink.tint(0.1, ink.alarm))
    marks.outline(painter, [card], ink.tint(0.5) if calm else ink.alarm)
    painter.setPen(ink.text)
    painter.drawText(card.adjusted(6, 3, 0, 0), _WRAPPED, text)


def _clashes(placement: Placement, scene: Scene, frame: Frame) -> list[QRectF]:
    """Every overlap with another job or, if there is none, the bars that the conflict names."""
    schedule, conflict, rects = scene.schedule, placement.conflict, []
    if conflict is None:
        return []
    others = schedule.job != placement.job
    for each in placement.operations:
        hit = others & (schedule.machine == each.machine)
        hit &= (schedule.start < each.leaves) & (schedule.leaves > each.start)
        shared = (
            schedule.start[hit].clip(min=each.start),
            schedule.leaves[hit].clip(max=each.leaves),
        )
        rects += rectangles(frame.boxes(scene.row[hit], *shared))
    named = np.isin(schedule.job, conflict.jobs) & (schedule.machine == conflict.machine)
    return rects or rectangles(
        frame.boxes(scene.row[named], schedule.start[named], schedule.end[named])
    )


def _place_card(card: QRectF, room: QRectF, job: list[QRectF]) -> QRectF:
    """The corner of the room in which the card hides least of the job."""
    corners = [
        QRectF(QPointF(left, top), card.size())
        for top in (room.bottom() - card.height(), room.top())
        for left in (room.left(), room.right() - card.width())
    ]
    return min(corners, key=lambda corner: sum(map(corner.intersects, job)))
