"""A piece of the Gantt chart with its axes and legend, on a page or in a picture."""

import math
from itertools import dropwhile

import numpy as np
from PySide6.QtCore import QLineF, QRectF, QSizeF
from PySide6.QtGui import QFontMetrics, QPainter, QPen

from schedgui.gantt import marks
from schedgui.gantt.choices import folds_time
from schedgui.gantt.folding import folded
from schedgui.gantt.frame import Frame
from schedgui.gantt.header import header_height, paint_header
from schedgui.gantt.legend import in_lines, keys_for, paint_legend
from schedgui.gantt.painting import paint_scene
from schedgui.gantt.scene import Scene
from schedgui.gantt.ticks import row_ticks, time_scale
from schedgui.gantt.timeline import UNFOLDED
from schedgui.printing.lettering import INK, RIGHT, Face
from schedgui.printing.names import name_bars, name_due_dates, readable_scale
from schedgui.printing.tiling import Period, Tile, bars_in, spans, tiles

LEAST_ROW = 20
MOST_ROW = 110

_LINE = 14
_LEGEND_LINE = 17
_LEGEND_GAP = 8
_MOST_LEGEND_LINES = 3
_WIDEST_ROW_NAME = 190
_DUE_STRIP = 12
_RIGHT_MARGIN = 2
# A few very short bars must not spread a small schedule over many pages.
_LEAST_BARS_A_PAGE = 10


class Chart:
    """Lays a scene out for an area of the given size."""

    def __init__(self, scene: Scene, size: QSizeF) -> None:
        self.scene, self.size = scene, size
        self._face = Face(11)
        self._timeline = folded(scene) if folds_time() else UNFOLDED
        keys = keys_for(scene, selectable=False, timeline=self._timeline)
        metrics = QFontMetrics(self._face.font)
        self._legend = in_lines(keys, metrics, size.width(), _MOST_LEGEND_LINES)
        widest = max(map(self._face.width, sorted(scene.names, key=len)[-200:]))
        left = min(widest, _WIDEST_ROW_NAME) + 8
        self._header = header_height(scene.plan.clock, self._face.font)
        self._headroom = _DUE_STRIP if scene.facts.has_due.any() and not scene.by_job else 0
        height = size.height() - self._header - _LEGEND_GAP - _LEGEND_LINE * len(self._legend)
        self.plot = QRectF(left, self._header, size.width() - left - _RIGHT_MARGIN, height)
        self.room_for_rows = self.plot.height() - self._headroom
        self._most_rows = max(1, math.floor(self.room_for_rows / LEAST_ROW))

    def shown_length(self, period: Period) -> float:
        """Its ticks, but for those that are folded away."""
        return float(self._timeline.place(period.end) - self._timeline.place(period.begin))

    def readable_scale(self, period: Period) -> float:
        """In ticks to a unit of length."""
        bars = bars_in(self.scene, period)
        if not len(bars):
            return max(1.0, self.shown_length(period)) / self.plot.width()
        rows = range(min(self.scene.row_count, self._most_rows))
        return readable_scale(self.scene, bars, self.frame(Tile(period, rows)).bar_height)

    def readable_span(self, period: Period) -> int:
        """The time on a page: legible on the fewest pages, and then as large as those allow."""
        longest = self.readable_scale(period) * self.plot.width()
        work = self.scene.schedule.end - self.scene.schedule.start
        longest = max(longest, float(np.median(work)) * _LEAST_BARS_A_PAGE)
        choices = [period.length, *spans(self.scene.plan.clock, period)]
        legible = dropwhile(lambda span: self._most_shown(period, span) > longest, choices)
        best, *shorter = list(legible) or choices[-1:]
        pages = len(self.tiles(period, best))
        for span in shorter:
            if len(self.tiles(period, span)) > pages:
                break
            best = span
        return best

    def tiles(self, period: Period, span: int) -> list[Tile]:
        return tiles(self.scene, period, min(span, period.length), self._most_rows)

    def frame(self, tile: Tile) -> Frame:
        row_height = min(MOST_ROW, self.room_for_rows / len(tile.rows))
        rect = QRectF(self.plot)
        rect.setTop(self._header + self._headroom)
        rect.setHeight(row_height * len(tile.rows))
        # A period that is folded away altogether is shown as it is.
        timeline = self._timeline if self.shown_length(tile.period) >= 1 else UNFOLDED
        rows = tile.rows
        return Frame(rect, *tile.period, rows.start, len(rows), MOST_ROW, 0, timeline)

    def paint(self, tile: Tile, painter: QPainter) -> None:
        scene, frame = self.scene, self.frame(tile)
        paint_scene(painter, scene, frame, INK, labels=False, due_dates=scene.by_job)
        bars = bars_in(scene, tile.period)
        rows = scene.row[bars]
        name_bars(painter, scene, frame, bars[(rows >= tile.rows.start) & (rows < tile.rows.stop)])
        if self._headroom:
            name_due_dates(painter, scene, frame)
        self._paint_rows(painter, frame)
        painter.setFont(self._face.font)
        header = QRectF(self.plot.left(), 0, self.plot.width(), self._header)
        paint_header(painter, time_scale(scene.plan.clock, frame), frame, INK, header)
        top = frame.rect.bottom() + _LEGEND_GAP
        for number, keys in enumerate(self._legend):
            line = QRectF(0, top + number * _LEGEND_LINE, self.size.width(), _LEGEND_LINE)
            paint_legend(painter, keys, line, INK)

    def _most_shown(self, period: Period, span: int) -> float:
        """On any one page of this span."""
        if not self._timeline.folds:
            return span
        return max((self.shown_length(tile.period) for tile in self.tiles(period, span)), default=0)

    def _paint_rows(self, painter: QPainter, frame: Frame) -> None:
        rect = frame.rect
        for middle, name in row_ticks(self.scene, frame, _LINE - 2):
            room = QRectF(0, frame.y(middle) - _LINE / 2, rect.left() - 6, _LINE)
            self._face.write(painter, room, name, RIGHT)
            if frame.row_height >= _LINE:
                painter.setPen(QPen(INK.tint(0.35), 0.5))
                bottom = frame.y(middle + 0.5)
                painter.drawLine(QLineF(rect.left(), bottom, rect.right(), bottom))
        marks.outline(painter, [rect], INK.tint(0.6), 0.8)
