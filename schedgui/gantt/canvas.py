"""The pyqtgraph plot that shows a scene."""

from collections.abc import Callable
from datetime import datetime

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QFontMetrics, QPainter

from core.model.translation import tr
from core.report.round_times import ticks_per_second
from schedgui.gantt import marks
from schedgui.gantt.frame import Frame, Ink
from schedgui.gantt.header import header_height, paint_header
from schedgui.gantt.painting import Emphasis, paint_scene
from schedgui.gantt.plot import PlainPlot
from schedgui.gantt.scene import Scene
from schedgui.gantt.ticks import row_ticks, time_scale
from schedgui.gantt.viewport import Viewport

Overlay = Callable[[QPainter, Scene, Frame, Ink], None]

_WIDEST_NAME = 160
_MINUTE_MS = 60_000


class Canvas(PlainPlot):
    """Change its attributes or its `view`, and then call `redraw`.

    `labelled_bars` are those that had room for a name when it was last painted.
    """

    redrawn = Signal()
    painted = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Gantt chart"))
        self.shown: Scene | None = None
        self.view = Viewport()
        self.selected: int | None = None
        self.highlighted: frozenset[str] = frozenset()
        self.highlighted_row: str | None = None
        self.faded = False
        self.labelled = True
        self.labelled_bars: list[int] = []
        self.placeholder = ""
        self.wall_clock: Callable[[], datetime] = datetime.now
        self._header = 0
        self.overlay: Overlay | None = None
        self._axes_for: tuple[object, ...] = ()
        self._box = self.plotItem.getViewBox()
        self._box.invertY(True)
        self._box.disableAutoRange()
        self._layer = _Layer(self._paint, self._box)
        self.plotItem.getAxis("left").setStyle(tickLength=0, hideOverlappingLabels=False)
        self.plotItem.layout.setContentsMargins(2, 0, 4, 2)
        self._box.sigResized.connect(self._follow_size)
        self._minutes = QTimer(self, interval=_MINUTE_MS)
        self._minutes.timeout.connect(self.redraw)
        self._minutes.start()
        self.set_scene(None)

    @property
    def now(self) -> float | None:
        """The time by the computer's clock, in ticks, if the plan has dates."""
        clock = None if self.shown is None else self.shown.plan.clock
        if clock is None or clock.start is None:
            return None
        return (self.wall_clock() - clock.start).total_seconds() * float(ticks_per_second(clock))

    def set_scene(self, scene: Scene | None, *, steady: bool = False) -> None:
        before, self.shown = self.shown, scene
        if scene is None:
            self.plotItem.showAxes(False)
        else:
            self.view.cover(scene, steady=steady)
            if before is None or (before.facts, before.by_job) != (scene.facts, scene.by_job):
                self._size_axes(scene)
        self.redraw()

    def redraw(self) -> None:
        if self.shown is not None:
            self._label_axes(self.shown, self.view.frame)
        self._layer.update()
        self.redrawn.emit()

    def _follow_size(self) -> None:
        self._layer.setGeometry(self._box.rect())
        self.view.rect = self._box.mapRectToScene(self._box.rect().adjusted(0, self._header, 0, 0))
        self.view.pan(0, 0)
        self.redraw()

    def _size_axes(self, scene: Scene) -> None:
        metrics = self.fontMetrics()
        widest = max(map(metrics.horizontalAdvance, sorted(scene.names, key=len)[-200:]))
        self.plotItem.showAxis("left")
        self.plotItem.getAxis("left").setWidth(min(widest, _WIDEST_NAME) + 14)
        self._header = header_height(scene.plan.clock, self.font())
        self._follow_size()

    def _label_axes(self, scene: Scene, frame: Frame) -> None:
        # Most frames change no row, and laying out the names is slow.
        state = (frame.rect, frame.top, frame.rows, scene if scene.by_job else scene.facts)
        if state == self._axes_for:
            return
        self._axes_for = state
        top = frame.top - self._header / frame.row_height
        self._box.setRange(yRange=(top, frame.top + frame.rows), padding=0)
        font = self.font()
        font.setPixelSize(max(9, min(self.fontInfo().pixelSize(), int(frame.row_height))))
        metrics = QFontMetrics(font)
        names = [
            (row, metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, _WIDEST_NAME))
            for row, name in row_ticks(scene, frame, font.pixelSize() - 0.5)
        ]
        self.plotItem.getAxis("left").setTickFont(font)
        self.plotItem.getAxis("left").setTicks([names])

    def _paint(self, painter: QPainter) -> None:
        frame = self.view.frame
        # The frame is in the widget's own pixels, as mouse events are.
        header = QRectF(
            frame.rect.left(), frame.rect.top() - self._header, frame.rect.width(), self._header
        )
        painter.translate(-header.topLeft())
        painter.setFont(self.font())
        if self.shown is None:
            painter.setPen(self.ink.tint(0.6))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(frame.rect, flags, self.placeholder)
            return
        scene, now = self.shown, self.now
        scale = time_scale(scene.plan.clock, frame)
        painter.setClipRect(header)
        paint_header(painter, scale, frame, self.ink, header, now)
        painter.setClipRect(frame.rect)
        self.labelled_bars = paint_scene(
            painter,
            scene,
            frame,
            self.ink,
            self._emphasis(scene),
            scale=scale,
            labels=self.labelled,
        )
        if now is not None and frame.begin <= now <= frame.end:
            line = QRectF(float(frame.columns(now)), frame.rect.top(), 0, frame.rect.height())
            marks.now(painter, [line], self.ink)
        if self.overlay is not None:
            self.overlay(painter, scene, frame, self.ink)
        self.painted.emit()

    def _emphasis(self, scene: Scene) -> Emphasis:
        facts, plan = scene.facts, scene.plan
        jobs = tuple(facts.position[name] for name in self.highlighted if name in facts.position)
        rows = () if scene.by_job else (*plan.machines, *(crew.name for crew in plan.crews))
        row = rows.index(self.highlighted_row) if self.highlighted_row in rows else None
        return Emphasis(self.selected, jobs, row, self.faded)


class _Layer(pg.GraphicsWidget):
    """Covers the view box and paints in pixels, so that lines and text are never stretched."""

    def __init__(self, paint: Callable[[QPainter], None], box: pg.ViewBox) -> None:
        super().__init__(box)
        self._paint = paint

    def boundingRect(self) -> QRectF:
        return self.rect()

    def paint(self, painter: QPainter, *_: object) -> None:
        self._paint(painter)
