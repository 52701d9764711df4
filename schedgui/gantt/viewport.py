"""Which part of a scene is in view, and how zooming and scrolling change that."""

from PySide6.QtCore import QRectF

from schedgui.gantt.folding import folded
from schedgui.gantt.frame import Frame
from schedgui.gantt.periods import Period
from schedgui.gantt.scene import Scene
from schedgui.gantt.timeline import UNFOLDED

_MARGIN = 0.01
_LEAST_TICKS = 4
_READABLE_ROW = {False: 14, True: 20}  # pixels, by whether the rows are jobs
# A live chart keeps its scale, so that the schedule is seen to shrink, until it is this short.
_REFIT_BELOW = 0.7
# A fitted view takes in due dates up to this share of the schedule behind its end.
_NEAR_DUE = 0.25
# Room behind the schedule, into which a job can be dragged.
_OVERSCROLL = 0.5


class Viewport:
    """There is one zoom. It stretches time, and also the rows until their names can be read.

    `left`, `width`, `first` and `last` are places on the `timeline`; `begin` and `span` are the
    same view in ticks. `period` is what was last zoomed to, until the zoom changes.
    """

    def __init__(self) -> None:
        self.fitted = True
        self.period: Period | None = None
        self.folding = True
        self.timeline = self.foldable = UNFOLDED
        self.left, self.width, self.top = 0.0, 1.0, 0.0
        self.first, self.last = 0.0, 1.0
        self.row_count = 1
        self.rect = QRectF(0, 0, 1, 1)
        self._furthest = 1.0
        self._least_row = _READABLE_ROW[False]
        self._headroom = 0

    @property
    def begin(self) -> float:
        return self.timeline.time(self.left)

    @property
    def span(self) -> float:
        return self.timeline.time(self.left + self.width) - self.begin

    @property
    def rows(self) -> float:
        readable = max(1.0, self.rect.height() / self._least_row)
        zoom = 1 if self.fitted else max(1.0, (self.last - self.first) / self.width)
        return min(
            self.row_count, readable if self.period else max(readable, self.row_count / zoom)
        )

    @property
    def frame(self) -> Frame:
        # Due dates are marked along the top edge, and get a strip of their own.
        rows, begin = self.rows, self.begin
        extra = rows * self._headroom / max(1.0, self.rect.height() - self._headroom)
        end = self.timeline.time(self.left + self.width)
        return Frame(self.rect, begin, end, self.top - extra, rows + extra, timeline=self.timeline)

    def cover(self, scene: Scene, *, steady: bool = False) -> None:
        """Take in another scene, and keep the view unless it is fitted."""
        self._fold(scene, steady=steady)
        place, facts = self.timeline.place, scene.facts
        begin, end = float(place(scene.begin)), float(place(scene.end))
        length, due = max(1.0, end - begin), place(facts.due)
        near = float(due[due <= end + _NEAR_DUE * length].max(initial=end))
        self.first, self.last = begin - _MARGIN * length, near + _MARGIN * length
        latest_due = float(due.max()) + _MARGIN * length
        self._furthest = max(self.last + _OVERSCROLL * length, min(latest_due, 10 * self.last))
        self.row_count, self._least_row = scene.row_count, _READABLE_ROW[scene.by_job]
        self._headroom = 10 if facts.has_due.any() else 0
        filled = (end - self.left) / self.width
        if self.fitted and not (steady and _REFIT_BELOW <= filled <= 1):
            self.fit()
        self.move_to(self.left, self.top)

    def fit(self) -> None:
        self.fitted, self.period = True, None
        self.left, self.width, self.top = self.first, self.last - self.first, 0.0

    def zoom(self, factor: float, time: float, row: float) -> None:
        """Magnify, keeping that time and row in their place."""
        width, whole = self.width / factor, self.last - self.first
        if factor < 1 and width >= whole:
            self.fit()
            return
        width, rows = max(width, min(_LEAST_TICKS, whole / 4)), self.rows
        place = float(self.timeline.place(time))
        left = place - (place - self.left) * width / self.width
        self.fitted, self.period, self.width = False, None, width
        self.move_to(left, row - (row - self.top) * self.rows / rows)

    def show(self, period: Period, begin: float, end: float) -> None:
        """Fill the view with this shift, day or week."""
        left, right = (float(self.timeline.place(time)) for time in (begin, end))
        self.fitted, self.period, self.width = False, period, max(1.0, right - left)
        self.move_to(left, self.top)

    def move_to(self, left: float, top: float) -> None:
        # The first and last days are shown whole, though the schedule takes only part of them.
        first, last = self.first, self._furthest - self.width
        if self.period:
            first, last = first - self.width, max(last, self.last)
        self.left = max(first, min(left, last))
        self.top = max(0.0, min(top, self.row_count - self.rows))

    def pan(self, places: float, rows: float) -> None:
        before = self.left
        self.move_to(self.left + places, self.top + rows)
        self.fitted = self.fitted and self.left == before

    def reveal(self, start: float, end: float, row: int) -> None:
        """Scroll, if need be, until some of this period and the row are in view."""
        start, end = (float(self.timeline.place(time)) for time in (start, end))
        hidden = end < self.left or start > self.left + self.width
        lead = max(0.1 * self.width, (self.width - (end - start)) / 2)
        row_hidden = not self.top <= row <= self.top + self.rows - 1
        self.pan(
            start - lead - self.left if hidden else 0,
            row + 0.5 - self.rows / 2 - self.top if row_hidden else 0,
        )

    def _fold(self, scene: Scene, *, steady: bool) -> None:
        """The same times stay in view."""
        self.foldable = folded(scene, self.foldable if steady else UNFOLDED)
        timeline = self.foldable if self.folding else UNFOLDED
        if timeline.folds != self.timeline.folds:
            edges = (self.begin, self.timeline.time(self.left + self.width))
            left, right = (float(timeline.place(time)) for time in edges)
            self.left, self.width = left, right - left or self.width
        self.timeline = timeline
