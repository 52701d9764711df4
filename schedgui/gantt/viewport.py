"""Which part of a scene is in view, and how zooming and scrolling change that."""

from PySide6.QtCore import QRectF

from schedgui.gantt.frame import Frame
from schedgui.gantt.scene import Scene

_MARGIN = 0.015
_LEAST_TICKS = 4
_READABLE_ROW = {False: 10, True: 20}  # pixels, by whether the rows are jobs
# A live chart keeps its scale, so that the schedule is seen to shrink, until it is this short.
_REFIT_BELOW = 0.7
# A fitted view takes in due dates up to this share of the schedule behind its end.
_NEAR_DUE = 0.25
# Room behind the schedule, into which a job can be dragged.
_OVERSCROLL = 0.5


class Viewport:
    """There is one zoom. It stretches time, and also the rows until their names can be read."""

    def __init__(self) -> None:
        self.fitted = True
        self.begin, self.span, self.top = 0.0, 1.0, 0.0
        self.first, self.last = 0.0, 1.0
        self.row_count = 1
        self.rect = QRectF(0, 0, 1, 1)
        self._furthest = 1.0
        self._least_row = _READABLE_ROW[False]
        self._headroom = 0

    @property
    def rows(self) -> float:
        readable = max(1.0, self.rect.height() / self._least_row)
        zoom = 1 if self.fitted else (self.last - self.first) / self.span
        return min(self.row_count, max(readable, self.row_count / zoom))

    @property
    def frame(self) -> Frame:
        # Due dates are marked along the top edge, and get a strip of their own.
        rows = self.rows
        extra = rows * self._headroom / max(1.0, self.rect.height() - self._headroom)
        return Frame(self.rect, self.begin, self.begin + self.span, self.top - extra, rows + extra)

    def cover(self, scene: Scene, *, steady: bool = False) -> None:
        """Take in another scene, and keep the view unless it is fitted."""
        length = scene.end - scene.begin
        due = scene.facts.due
        end = int(due[due <= scene.end + _NEAR_DUE * length].max(initial=scene.end))
        self.first, self.last = scene.begin - _MARGIN * length, end + _MARGIN * length
        latest_due = float(due.max()) + _MARGIN * length
        self._furthest = max(self.last + _OVERSCROLL * length, min(latest_due, 10 * self.last))
        self.row_count, self._least_row = scene.row_count, _READABLE_ROW[scene.by_job]
        self._headroom = 10 if scene.facts.has_due.any() else 0
        filled = (scene.end - self.begin) / self.span
        if self.fitted and not (steady and _REFIT_BELOW <= filled <= 1):
            self.fit()
        self.move_to(self.begin, self.top)

    def fit(self) -> None:
        self.fitted = True
        self.begin, self.span, self.top = self.first, self.last - self.first, 0.0

    def zoom(self, factor: float, time: float, row: float) -> None:
        """Magnify, keeping that time and row in their place."""
        span, whole = self.span / factor, self.last - self.first
        if factor < 1 and span >= whole:
            self.fit()
            return
        span, rows = max(span, min(_LEAST_TICKS, whole / 4)), self.rows
        begin = time - (time - self.begin) * span / self.span
        self.fitted, self.span = False, span
        self.move_to(begin, row - (row - self.top) * self.rows / rows)

    def move_to(self, begin: float, top: float) -> None:
        begin = max(self.first, min(begin, self._furthest - self.span))
        self.begin, self.top = begin, max(0.0, min(top, self.row_count - self.rows))

    def pan(self, ticks: float, rows: float) -> None:
        before = self.begin
        self.move_to(self.begin + ticks, self.top + rows)
        self.fitted = self.fitted and self.begin == before

    def reveal(self, start: float, end: float, row: int) -> None:
        """Scroll, if need be, until some of this period and the row are in view."""
        hidden = end < self.begin or start > self.begin + self.span
        lead = max(0.1 * self.span, (self.span - (end - start)) / 2)
        row_hidden = not self.top <= row <= self.top + self.rows - 1
        self.pan(
            start - lead - self.begin if hidden else 0,
            row + 0.5 - self.rows / 2 - self.top if row_hidden else 0,
        )
