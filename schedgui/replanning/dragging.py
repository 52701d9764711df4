"""A job on its way to another release, by mouse or by keyboard."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from core.model.translation import tr
from core.replan.placer import Placement, Placer
from core.report.round_times import grain
from schedgui.gantt.view import GanttView
from schedgui.replanning.ghost import paint_ghost

_PULL_PIXELS = 10
_KEY_STEP_PIXELS = 8


class Drag(QObject):
    """Nothing is edited until the job is `dropped`. `begin(job)` makes the job's placer."""

    dropped = Signal(object, object)  # Placer, Placement

    def __init__(self, chart: GanttView, begin: Callable[[int], Placer], parent: QObject) -> None:
        super().__init__(parent)
        self._chart, self._begin = chart, begin
        self._placer: Placer | None = None
        self.placement: Placement | None = None
        chart.job_dragged.connect(self._follow_mouse)
        chart.job_dropped.connect(self.drop)
        chart.drag_cancelled.connect(self.cancel)

    def nudge(self, job: int, direction: int) -> None:
        placer, chart = self._placer_for(job), self._chart
        held = None if self.placement is None else self.placement.release
        step = grain(placer.plan.clock, _KEY_STEP_PIXELS * chart.view.frame.ticks_per_pixel)
        placement = placer.step(placer.origin if held is None else held, direction * step)
        if placement.operations and chart.shown is not None:
            first = placement.operations[0]
            chart.view.reveal(first.start, first.start, chart.shown.row_of(first))
        chart.setFocus()
        self._show(placement, tr("Enter pins it there, and Escape leaves it where it was."))

    def drop(self) -> None:
        placer, placement = self._placer, self.placement
        self.cancel()
        if placer is not None and placement is not None:
            self.dropped.emit(placer, placement)

    def cancel(self) -> None:
        self._placer = self.placement = None
        if self._chart.overlay is not None:
            self._chart.overlay = None
            self._chart.redraw()

    def _placer_for(self, job: int) -> Placer:
        if self._placer is None or self._placer.job != job:
            self._placer, self.placement = self._begin(job), None
        return self._placer

    def _follow_mouse(self, job: int, ticks: float) -> None:
        placer, pixel = self._placer_for(job), self._chart.view.frame.ticks_per_pixel
        step = grain(placer.plan.clock, pixel)
        wanted = round((placer.origin + ticks) / step) * step
        self._show(placer.place(wanted, _PULL_PIXELS * pixel))

    def _show(self, placement: Placement, hint: str = "") -> None:
        self.placement = placement
        self._chart.overlay = partial(paint_ghost, placement, hint)
        self._chart.redraw()
