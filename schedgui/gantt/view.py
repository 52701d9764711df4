"""The chart's answers to the mouse and the keyboard."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QMenu, QToolTip

from core.model.schedule import Operation
from core.model.translation import tr
from schedgui.gantt.canvas import Canvas
from schedgui.gantt.descriptions import (
    describe_background,
    describe_bar,
    describe_downtime,
    describe_due_dates,
    describe_fold,
)
from schedgui.gantt.periods import Period, period_around
from schedgui.gantt.scene import Scene
from schedgui.widgets import tooltip

ZOOM_STEP = 1.4
_WHEEL_NOTCH = 120
_NEAR = 3  # pixels
_DUE_STRIP = 10
_HAIR = 0.01  # of a tick, to be clearly on one side of a boundary


@dataclass
class _Press:
    """`job` is the one under the pointer, and `time` the time there, when the button went down."""

    position: QPointF
    time: float
    job: int | None
    moves_job: bool
    dragging: bool = False


class GanttView(Canvas):
    """Dragging the background pans. Dragging a bar moves its job, if jobs are `movable`."""

    job_chosen = Signal(object)  # a job's name, or None
    job_dragged = Signal(int, float)  # job, ticks from where it was picked up
    job_dropped = Signal()
    drag_cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.movable = False
        self._pointed: tuple[Scene, int] | None = None
        self._press: _Press | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleDescription(
            tr("Up and Down select a job, Left and Right scroll, and Escape clears the selection.")
        )

    @property
    def pointed_at(self) -> Operation | None:
        """The operation that was last clicked, while its job is the selected one."""
        if self._pointed is None or self._pointed[0] is not self.shown:
            return None
        operation = self.shown.operation(self._pointed[1])
        return operation if operation.job == self.selected else None

    def zoom_by(self, factor: float, around: QPointF | None = None) -> None:
        """Around a point, or else the selected job, or else the middle."""
        frame = self.view.frame
        if around is None:
            around = self._selected_point() or frame.rect.center()
        self.view.zoom(factor, frame.time_at(around.x()), frame.row_at(around.y()))
        self.redraw()

    def zoom_to(self, period: Period) -> None:
        """The one that holds the selected job, or else now, or else what is in view."""
        if (scene := self.shown) is None:
            return
        view, frame = self.view, self.view.frame
        point = self._selected_point()
        if point is not None:
            time = frame.time_at(point.x() + 0.01)
        else:
            nows = (now for now in (self.now, scene.plan.now or None) if now is not None)
            seen = (now for now in nows if frame.begin <= now <= min(frame.end, scene.end))
            # From a longer view comes its beginning, and from a shorter one its middle.
            longer = view.fitted or (view.period or 0) > period
            other = frame.begin if longer else frame.time_at(frame.rect.center().x())
            time = next(seen, max(scene.begin, min(other, scene.end - 1)))
        self._show_period(period, view.timeline.place(time))

    def turn_page(self, direction: int) -> None:
        """To the next or the previous shift, day or week, or else by the width of the view."""
        view = self.view
        if view.period is None or self.shown is None:
            self._scroll(0.9 * direction, 0)
            return
        place = view.left + view.width + _HAIR if direction > 0 else view.left - _HAIR
        first, last = (view.timeline.place(time) for time in (self.shown.begin, self.shown.end))
        self._show_period(view.period, max(first, min(place, last - _HAIR)))

    def fit(self) -> None:
        self.view.fit()
        self.redraw()

    def reveal(self, job: int) -> None:
        if self.shown is not None and self._press is None and len(bars := self.shown.bars_of(job)):
            first = self.shown.operation(bars[0])
            self.view.reveal(
                first.start, self.shown.schedule.end[bars].max(), self.shown.row_of(first)
            )
            self.redraw()

    def cancel_drag(self) -> None:
        self._press = None
        self.viewport().unsetCursor()
        self.drag_cancelled.emit()

    def text_at(self, position: QPointF) -> str:
        scene, frame = self.shown, self.view.frame
        if scene is None or not frame.rect.contains(position):
            return ""
        time, row = frame.time_at(position.x()), math.floor(frame.row_at(position.y()))
        near = (frame.time_at(position.x() - _NEAR), frame.time_at(position.x() + _NEAR))
        if (bar := self._bar_at(position)) is not None:
            downtime = describe_downtime(scene, row, time, time)
            return "\n".join(filter(None, (describe_bar(scene, bar), downtime)))
        if position.y() < frame.rect.top() + _DUE_STRIP or scene.by_job:
            around = (frame.time_at(position.x() + side * 2 * _NEAR) for side in (-1, 1))
            if due := describe_due_dates(scene, *around):
                return due
        if text := describe_downtime(scene, row, *near) or describe_fold(scene, frame.folds, *near):
            return text
        return describe_background(scene, row, time) if 0 <= row < scene.row_count else ""

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            text = self.text_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(text) if text else "", self)
            return True
        return super().viewportEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            job = self._point_at(QPointF(event.pos()))
            if job is not None:
                self._choose(job)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.actions())
        menu.popup(event.globalPos())

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = QPointF(event.angleDelta()) / _WHEEL_NOTCH
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._scroll(-(notches.x() + notches.y()) / 10, 0)
        elif abs(notches.x()) > abs(notches.y()):
            self._scroll(-notches.x() / 10, 0)
        else:
            self.zoom_by(ZOOM_STEP ** notches.y(), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.cancel_drag()
        if self.shown is None or event.button() == Qt.MouseButton.RightButton:
            return
        position, job = event.position(), self._point_at(event.position())
        moves_job = self.movable and job is not None and event.button() == Qt.MouseButton.LeftButton
        self._press = _Press(position, self.view.frame.time_at(position.x()), job, moves_job)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        press, position = self._press, event.position()
        if press is None:
            return
        moved = position - press.position
        if not press.dragging and moved.manhattanLength() < QApplication.startDragDistance():
            return
        if not press.dragging:
            press.dragging = True
            shapes = Qt.CursorShape
            self.viewport().setCursor(
                shapes.SizeHorCursor if press.moves_job else shapes.ClosedHandCursor
            )
            if press.moves_job:
                self._choose(press.job)
        rect = self.view.rect
        if press.moves_job:
            inside = max(rect.left(), min(position.x(), rect.right()))
            self._scroll((position.x() - inside) / rect.width() / 4, 0)
            self.job_dragged.emit(press.job, self.view.frame.time_at(inside) - press.time)
        else:
            press.position = position
            self._scroll(-moved.x() / rect.width(), -moved.y() / rect.height())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press = self._press
        if press is not None and not press.dragging:
            self._choose(press.job)
        self._press = None
        self.viewport().unsetCursor()
        if press is not None and press.dragging and press.moves_job:
            self.job_dropped.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        match event.key():
            case Qt.Key.Key_Escape if self._press is not None or self.overlay is not None:
                self.cancel_drag()
            case Qt.Key.Key_Return | Qt.Key.Key_Enter if self._press is None:
                self.job_dropped.emit()
            case Qt.Key.Key_Escape:
                self._choose(None)
            case Qt.Key.Key_Up:
                self._choose_neighbour(-1)
            case Qt.Key.Key_Down:
                self._choose_neighbour(1)
            case Qt.Key.Key_Left:
                self._scroll(-0.1, 0)
            case Qt.Key.Key_Right:
                self._scroll(0.1, 0)
            case Qt.Key.Key_PageUp:
                self._scroll(0, -0.9)
            case Qt.Key.Key_PageDown:
                self._scroll(0, 0.9)
            case Qt.Key.Key_Home:
                self._scroll((self.view.first - self.view.left) / self.view.width, 0)
            case Qt.Key.Key_End:
                self._scroll((self.view.last - self.view.left) / self.view.width - 1, 0)
            case _:
                event.ignore()

    def _show_period(self, period: Period, place: float) -> None:
        scene, view = self.shown, self.view
        assert scene is not None
        begin, end = period_around(scene.facts, period, view.timeline.time(place + _HAIR / 2))
        # Nothing runs before the plan's start, so that goes with the closed time.
        view.show(period, max(begin, scene.begin) if view.timeline.folds else begin, end)
        busy = scene.row[(scene.schedule.end > begin) & (scene.schedule.start < end)]
        if scene.by_job and len(busy):
            own = -1 if self.selected is None else int(scene.row_of_job[self.selected])
            lowest = own + 1 - view.rows if own in busy else 0
            view.move_to(view.left, max(float(busy.min()), lowest))
        self.redraw()

    def _scroll(self, widths: float, heights: float) -> None:
        self.view.pan(widths * self.view.width, heights * self.view.rows)
        self.redraw()

    def _bar_at(self, position: QPointF) -> int | None:
        frame = self.view.frame
        if self.shown is None or not frame.rect.contains(position):
            return None
        row = math.floor(frame.row_at(position.y()))
        if abs(position.y() - frame.y(row + 0.5)) > frame.bar_height / 2 + 1:
            return None
        return self.shown.bar_at(row, frame.time_at(position.x()), _NEAR * frame.ticks_per_pixel)

    def _point_at(self, position: QPointF) -> int | None:
        """Remember the bar there, and return its job."""
        scene, bar = self.shown, self._bar_at(position)
        if scene is None or bar is None:
            return None
        self._pointed = scene, bar
        return scene.operation(bar).job

    def _selected_point(self) -> QPointF | None:
        scene, frame = self.shown, self.view.frame
        if scene is None or self.selected is None or not len(bars := scene.bars_of(self.selected)):
            return None
        first = scene.operation(bars[0])
        point = QPointF(frame.x(first.start), frame.y(scene.row_of(first) + 0.5))
        return point if frame.rect.contains(point) else None

    def _choose(self, job: int | None) -> None:
        self.job_chosen.emit(None if job is None or not self.shown else self.shown.plan.jobs[job])

    def _choose_neighbour(self, step: int) -> None:
        """The job released before or after the selected one."""
        if self.shown is not None:
            order = self.shown.job_order
            place = 0 if self.selected is None else self.shown.row_of_job[self.selected] + step
            self._choose(int(order[max(0, min(place, len(order) - 1))]))
