"""The pyqtgraph plot that shows a scene."""

from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QFontMetrics, QPainter

from core.model.translation import tr
from schedgui.gantt.frame import Frame, Ink
from schedgui.gantt.painting import paint_scene
from schedgui.gantt.plot import PlainPlot
from schedgui.gantt.scene import Scene
from schedgui.gantt.ticks import row_ticks, time_ticks
from schedgui.gantt.viewport import Viewport

Overlay = Callable[[QPainter, Scene, Frame, Ink], None]

_WIDEST_NAME = 130


class Canvas(PlainPlot):
    """Change its attributes or its `view`, and then call `redraw`."""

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
        self.placeholder = ""
        self.overlay: Overlay | None = None
        self._axes_for: tuple[object, ...] = ()
        self._box = self.plotItem.getViewBox()
        self._box.invertY(True)
        self._box.disableAutoRange()
        self._layer = _Layer(self._paint, self._box)
        self.plotItem.getAxis("left").setStyle(tickLength=0, hideOverlappingLabels=False)
        self.plotItem.getAxis("bottom").setStyle(tickLength=4, hideOverlappingLabels=40)
        self._box.sigResized.connect(self._follow_size)
        self.set_scene(None)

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
        self.view.rect = self._box.mapRectToScene(self._box.rect())
        self.view.pan(0, 0)
        self.redraw()

    def _size_axes(self, scene: Scene) -> None:
        metrics = self.fontMetrics()
        widest = max(map(metrics.horizontalAdvance, sorted(scene.names, key=len)[-200:]))
        for side in ("left", "bottom"):
            self.plotItem.showAxis(side)
        self.plotItem.getAxis("left").setWidth(min(widest, _WIDEST_NAME) + 14)
        lines = 1 if scene.plan.clock.start is None else 2
        self.plotItem.getAxis("bottom").setHeight(lines * metrics.height() + 8)

    def _label_axes(self, scene: Scene, frame: Frame) -> None:
        # Most live frames change neither axis, and laying out their text is slow.
        state = (frame, scene if scene.by_job else scene.facts)
        if state == self._axes_for:
            return
        self._axes_for = state
        self._box.setRange(
            xRange=(frame.begin, frame.end), yRange=(frame.top, frame.top + frame.rows), padding=0
        )
        font = self.font()
        font.setPixelSize(max(9, min(self.fontInfo().pixelSize(), int(frame.row_height))))
        metrics = QFontMetrics(font)
        names = [
            (row, metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, _WIDEST_NAME))
            for row, name in row_ticks(scene, frame, font.pixelSize() - 0.5)
        ]
        self.plotItem.getAxis("left").setTickFont(font)
        self.plotItem.getAxis("left").setTicks([names])
        width, right = self.fontMetrics().horizontalAdvance, frame.rect.right() + 8
        times = [
            (time, text)
            for time, text in time_ticks(scene.plan.clock, frame)
            if frame.x(time) + max(map(width, text.splitlines())) / 2 <= right
        ]
        self.plotItem.getAxis("bottom").setTicks([times])

    def _paint(self, painter: QPainter) -> None:
        frame = self.view.frame
        # The frame is in the widget's own pixels, as mouse events are.
        painter.translate(-frame.rect.topLeft())
        painter.setFont(self.font())
        if self.shown is None:
            painter.setPen(self.ink.tint(0.6))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(frame.rect, flags, self.placeholder)
            return
        painter.setClipRect(frame.rect)
        paint_scene(
            painter,
            self.shown,
            frame,
            self.ink,
            selected=self.selected,
            faded=self.faded,
            labels=self.labelled,
        )
        if self.overlay is not None:
            self.overlay(painter, self.shown, frame, self.ink)
        self.painted.emit()


class _Layer(pg.GraphicsWidget):
    """Covers the view box and paints in pixels, so that lines and text are never stretched."""

    def __init__(self, paint: Callable[[QPainter], None], box: pg.ViewBox) -> None:
        super().__init__(box)
        self._paint = paint

    def boundingRect(self) -> QRectF:
        return self.rect()

    def paint(self, painter: QPainter, *_: object) -> None:
        self._paint(painter)
