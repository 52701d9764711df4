"""Paints any period of a scene with a plain QPainter, on a screen, a page or an image."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from core.report.colours import text_colour
from core.report.stretches import Stretches, whole
from schedgui.gantt import badges, marks
from schedgui.gantt.facts import Flags, Ints
from schedgui.gantt.frame import Frame, Ink, rectangles
from schedgui.gantt.labels import Labeller, rooms_for_names
from schedgui.gantt.loads import paint_load
from schedgui.gantt.progress import Standing
from schedgui.gantt.scene import Scene
from schedgui.gantt.ticks import TimeScale, time_scale

# With more bars in view than this, those too thin to cover a pixel are left out.
_MOST_BARS = 4000
_MOST_LABELS = 1500
_MOST_BADGES = 300
_LEAST_LABEL_SIZE = 8
_LABEL_SIZES = (12, 10, 9)
_FADED = 0.35
_LEAST_DOWNTIME = 3  # pixels
_LEAST_FOLD_SPACING = 12
_DUE_SPACING = 10


@dataclass(frozen=True)
class Emphasis:
    """Beside a `selected` job's delivery and any `jobs`, all others fade. With `faded`, all do."""

    selected: int | None = None
    jobs: tuple[int, ...] = ()
    row: int | None = None
    faded: bool = False


_PLAIN = Emphasis()


def paint_scene(
    painter: QPainter,
    scene: Scene,
    frame: Frame,
    ink: Ink,
    emphasis: Emphasis = _PLAIN,
    *,
    scale: TimeScale | None = None,
    labels: bool = True,
    due_dates: bool = True,
) -> list[int]:
    """Paint all that lies inside the frame, and return the bars that got a label."""
    painter.save()
    painter.setClipRect(frame.rect, Qt.ClipOperation.IntersectClip)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painting = _Painting(painter, scene, frame, ink, emphasis)
    painting.background(scale or time_scale(scene.plan.clock, frame))
    painting.changeovers()
    painting.loads()
    painting.waits()
    painting.bars()
    painting.stays_and_pauses()
    painting.warnings()
    painting.downtime()
    painting.progress()
    labelled = painting.labels() if labels else []
    painting.selection()
    painting.replanning()
    if due_dates:
        painting.due_dates()
    painter.restore()
    return labelled


class _Painting:
    def __init__(
        self,
        painter: QPainter,
        scene: Scene,
        frame: Frame,
        ink: Ink,
        emphasis: Emphasis,
    ) -> None:
        self.painter, self.scene, self.frame, self.ink = painter, scene, frame, ink
        self.emphasis, self.selected = emphasis, emphasis.selected
        self.rows = range(
            max(0, math.floor(frame.top)), min(scene.row_count, math.ceil(frame.top + frame.rows))
        )
        self.in_rows = (scene.row >= self.rows.start) & (scene.row < self.rows.stop)
        schedule = scene.schedule
        in_period = (schedule.end > frame.begin) & (schedule.start < frame.end)
        self.in_view = np.flatnonzero(self.in_rows & in_period)
        pieces = scene.pieces(self._thinned(self.in_view))
        self.shown, self.boxes = pieces.owner, self._boxes(pieces)

        self.strong = list(map(ink.bar, scene.colouring.colours))
        self.colours = [*self.strong, *(ink.tint(_FADED, colour) for colour in self.strong)]
        self.colour_of = self._colours_of(self.shown)

    @cached_property
    def fading(self) -> Flags:
        """By job."""
        emphasis, delivery_of = self.emphasis, self.scene.facts.delivery_of
        fading = np.full(len(delivery_of), bool(emphasis.jobs) or self.selected is not None)
        fading[list(emphasis.jobs)] = False
        if self.selected is not None:
            fading[delivery_of == delivery_of[self.selected]] = False
        return fading | emphasis.faded

    @cached_property
    def bar_boxes(self) -> np.ndarray:
        """A hairline of paper keeps neighbours of one colour apart."""
        boxes = self.boxes.copy()
        boxes[:, 2] -= (boxes[:, 2] > 4) & (not self.ink.printed)
        return boxes

    @cached_property
    def seen_boxes(self) -> np.ndarray:
        """The part of each bar that is inside the frame."""
        boxes, rect = self.bar_boxes.copy(), self.frame.rect
        boxes[:, 0] = boxes[:, 0].clip(min=rect.left())
        boxes[:, 2] = self.bar_boxes[:, [0, 2]].sum(axis=1).clip(max=rect.right()) - boxes[:, 0]
        return boxes

    def background(self, scale: TimeScale) -> None:
        frame, ink, rect = self.frame, self.ink, self.frame.rect
        if frame.row_height >= 6 and not ink.printed:
            bands = [self._band(row, rect.left(), rect.right()) for row in self.rows if row % 2]
            marks.fill(self.painter, bands, ink.tint(0.035))
        if self.emphasis.row in self.rows:
            band = self._band(self.emphasis.row, rect.left(), rect.right())
            marks.fill(self.painter, [band], ink.tint(0.2, QColor(marks.NOW)))
        if self.scene.frozen_until > self.scene.plan.now:
            left, right = frame.columns([self.scene.plan.now, self.scene.frozen_until]).tolist()
            marks.frozen(self.painter, [self._band(None, left, right)], ink)
        self._closed_time()
        for ticks, strength in ((scale.lower, 0.09), (scale.upper, 0.3)):
            self._upright([tick.time for tick in ticks], QPen(ink.tint(strength), 1))
        if 0 < len(folds := frame.folds) * _LEAST_FOLD_SPACING <= rect.width():
            columns = frame.columns([start for start, _ in folds]).tolist()
            band = self._band(None, 0, 0)
            marks.fold(self.painter, [band.translated(x, 0) for x in columns], ink)

    def changeovers(self) -> None:
        """They are drawn right before the operation that needs them."""
        scene = self.scene
        if scene.plan.longest_changeover and len(self.in_view) <= _MOST_BARS:
            # In a job's row, all but its first would lie behind its own bars.
            drawn = self._visible(scene.changing_over, scene.is_first if scene.by_job else None)
            marks.changeover(self.painter, rectangles(self._boxes(drawn)), self.ink)

    def loads(self) -> None:
        for row in () if self.scene.by_job else self.rows:
            if row >= len(self.scene.plan.machines):
                paint_load(self.painter, self.scene, self.frame, self.ink, row)

    def waits(self) -> None:
        """Between machines, only the selected job's are drawn."""
        if self.scene.by_job and len(self.in_view) <= _MOST_BARS and self.frame.row_height >= 4:
            boxes = self._boxes(self._visible(self.scene.waits))
            marks.wait(self.painter, rectangles(boxes), self.ink)

    def stays_and_pauses(self) -> None:
        scene = self.scene
        if len(self.in_view) > _MOST_BARS:
            return
        for draw, periods in ((marks.stay, scene.stays), (marks.pause, scene.pauses)):
            drawn = self._visible(periods)
            boxes, colour_of = self._boxes(drawn), self._colours_of(drawn.owner)
            for index in set(colour_of.tolist()):
                rects = rectangles(boxes[colour_of == index])
                draw(self.painter, rects, self.ink, self.colours[index])

    def bars(self) -> None:
        boxes = self.bar_boxes
        for index in np.unique(self.colour_of).tolist():
            faded, strong = divmod(index, len(self.strong))
            edge = self.ink.edge(self.strong[strong])
            edge = self.ink.tint(_FADED, edge) if edge and faded else edge
            own = boxes[self.colour_of == index]
            marks.bars(self.painter, own, self.ink, self.colours[index], edge)
        marks.printed_edges(self.painter, boxes, self.ink)

    def warnings(self) -> None:
        scene, job = self.scene, self.scene.schedule.job
        if scene.late_jobs.any():
            late, fading = scene.late_jobs[job[self.shown]], self.fading[job[self.shown]]
            marks.late_boxes(self.painter, self.bar_boxes[late & fading], self.ink, faded=True)
            marks.late_boxes(self.painter, self.bar_boxes[late & ~fading], self.ink)
        if scene.violations:
            self._mark(marks.violation, scene.faulty, self.ink)
        if scene.facts.pinned.any():
            pinned = self.in_view[(scene.facts.pinned[job] & scene.is_first)[self.in_view]]
            boxes = self._boxes(whole(scene.schedule, self._thinned(pinned)))
            marks.pins(self.painter, rectangles(boxes), self.ink)

    def downtime(self) -> None:
        """Over the whole row, and wide enough to be seen even where it is folded away."""
        frame, (row, start, end) = self.frame, self.scene.downtime
        seen = (row >= self.rows.start) & (row < self.rows.stop)
        seen &= (end > frame.begin) & (start < frame.end)
        lefts, rights = frame.columns(start[seen]).tolist(), frame.columns(end[seen]).tolist()
        spans = dict.fromkeys(zip(row[seen].tolist(), lefts, rights, strict=True))
        bands = [
            self._band(at, left, max(right, left + _LEAST_DOWNTIME)) for at, left, right in spans
        ]
        marks.downtime(self.painter, bands, self.ink)

    def progress(self) -> None:
        """Bars too small for a sign go without, but for those that need the planner."""
        if not self.scene.plan.facts:
            return
        boxes, standing = self.seen_boxes, self.scene.standing[self.shown]
        roomy = (boxes[:, 2:] >= badges.SMALLEST).all(axis=1)
        hit = self.scene.interrupted[self.shown]
        for draw, which in (
            (badges.finished, (standing == Standing.FINISHED) & roomy),
            (badges.started, (standing == Standing.STARTED) & roomy & ~hit),
            (badges.scrapped, standing == Standing.SCRAPPED),
            (badges.interrupted, hit),
        ):
            # Some with a sign and some without would say that they differ.
            if draw is not badges.finished or which.sum() <= _MOST_BADGES:
                draw(self.painter, rectangles(boxes[which & (boxes[:, 2] > 0)]), self.ink)

    def labels(self) -> list[int]:
        height, boxes = self.frame.bar_height, self.seen_boxes
        sizes = [size for size in _LABEL_SIZES if size <= height] or [_LEAST_LABEL_SIZE]
        roomy = np.flatnonzero((boxes[:, 2:] >= sizes[-1]).all(axis=1))
        roomy = roomy[np.argsort(-boxes[roomy, 2], kind="stable")[:_MOST_LABELS]]
        if not len(roomy):
            return []
        labeller = Labeller(self.painter, *sizes, reuse=not self.ink.printed)
        pens = [QColor(text_colour(colour.name())) for colour in self.colours]
        bars, colours = self.shown[roomy].tolist(), self.colour_of[roomy].tolist()
        rooms = rooms_for_names(self.scene, self.shown[roomy], boxes[roomy])
        return [
            bar
            for bar, box, colour in zip(bars, rectangles(rooms), colours, strict=True)
            if labeller.write(box, self.scene.bar_names(bar), pens[colour])
        ]

    def selection(self) -> None:
        if self.emphasis.jobs:
            marked = self.bar_boxes[
                np.isin(self.scene.schedule.job[self.shown], self.emphasis.jobs)
            ]
            marks.outline(self.painter, rectangles(marked), self.ink.text)
        if self.selected is None:
            return
        scene, frame, bars = self.scene, self.frame, self.scene.bars_of(self.selected)
        rects = rectangles(self._boxes(scene.pieces(bars)))
        marks.outline(self.painter, rects, self.ink.text, 2 if frame.bar_height > 12 else 1)
        if scene.plan.routes.in_order and not scene.by_job:
            self._link(bars[:-1], bars[1:])

    def replanning(self) -> None:
        if self.scene.plan.now and self.frame.begin <= self.scene.plan.now <= self.frame.end:
            x = float(self.frame.columns(self.scene.plan.now))
            marks.replanned(self.painter, [self._band(None, x, x)], self.ink)

    def due_dates(self) -> None:
        """In each job's own row or, between machines, along the top edge. Late ones go on top."""
        scene, frame, facts = self.scene, self.frame, self.scene.facts
        if not facts.has_due.any():
            return
        if self.selected is not None and facts.has_due[facts.delivery_of[self.selected]]:
            due = facts.due[facts.delivery_of[self.selected]]
            self._upright([due], QPen(self.ink.text, 1, Qt.PenStyle.DashLine))
        own_rows = scene.by_job and frame.row_height >= 4
        jobs = scene.job_order[self.rows.start : self.rows.stop] if own_rows else facts.first_job
        times = facts.due[facts.delivery_of[jobs]]
        kept = facts.has_due[facts.delivery_of[jobs]] & frame.holds_ends(times)
        order = np.flatnonzero(kept)[np.argsort(~scene.late_jobs[jobs[kept]], kind="stable")]
        jobs, x = jobs[order], frame.columns(times[order])
        if own_rows:
            y = frame.y(scene.row_of_job[jobs] + 0.5) + 3
        else:
            apart = np.sort(np.unique(x // _DUE_SPACING, return_index=True)[1])
            jobs, x, y = jobs[apart], x[apart], np.full(len(apart), frame.rect.top() + 9)
        calm = self.ink.tint(0 if self.ink.printed else 0.4)
        colours = [self.ink.alarm if late else calm for late in scene.late_jobs[jobs].tolist()]
        tips = list(zip(map(QPointF, x.tolist(), y.tolist()), colours, strict=True))
        marks.due_dates(self.painter, reversed(tips), self.ink)

    def _closed_time(self) -> None:
        """Neighbouring rows that keep the same hours are shaded as one."""
        scene, frame = self.scene, self.frame
        groups = (
            [self.rows]
            if scene.by_job
            else (list(rows) for _, rows in groupby(self.rows, scene.facts.calendars.__getitem__))
        )
        for rows in filter(None, groups):
            first = rows[0]
            periods = scene.facts.closed(None if scene.by_job else first, math.ceil(frame.end))
            if len(periods):
                edges = frame.columns(periods)
                top = self._band(first, 0, 0).top()
                height = self._band(rows[-1], 0, 0).bottom() - top
                seen = edges[edges[:, 0] < edges[:, 1]].tolist()
                bands = [QRectF(left, top, right - left, height) for left, right in seen]
                marks.closed(self.painter, bands, self.ink)

    def _thinned(self, bars: Ints) -> Ints:
        """Sampling by pixel keeps the cost bounded, and busy rows still look busier."""
        if len(bars) <= _MOST_BARS:
            return bars
        frame, schedule = self.frame, self.scene.schedule
        covers = frame.columns(schedule.start[bars]) != frame.columns(schedule.end[bars])
        if self.scene.by_job:
            covers |= self.scene.is_first[bars] & (self.scene.row[bars] % self._row_stride == 0)
        return bars[covers] if covers.any() else bars[:: len(bars) // _MOST_BARS + 1]

    @property
    def _row_stride(self) -> int:
        return math.ceil(1 / self.frame.row_height)

    def _link(self, before: Ints, after: Ints) -> None:
        """From the edge of each bar that faces the next one."""
        frame, row, schedule = self.frame, self.scene.row, self.scene.schedule
        leaves, start = schedule.leaves[before], schedule.start[after]
        edge = np.sign(row[after] - row[before]) * frame.bar_height / 2
        ends = (frame.x(leaves), frame.y(row[before] + 0.5) + edge)
        starts = (frame.x(start), frame.y(row[after] + 0.5) - edge)
        lines = np.column_stack((*ends, *starts))
        seen = (np.maximum(start, leaves) >= frame.begin) & (leaves <= frame.end)
        for waiting in (False, True):
            own = lines[seen & ((start > leaves) == waiting)].tolist()
            marks.links(self.painter, [QLineF(*each) for each in own], self.ink, waiting=waiting)

    def _colours_of(self, bars: Ints) -> Ints:
        fading = self.fading[self.scene.schedule.job[bars]]
        return self.scene.colouring.of_operation[bars] + len(self.strong) * fading

    def _visible(self, periods: Stretches, bars: Flags | None = None) -> Stretches:
        """Those in view that are wide enough to be seen, of all bars or of these."""
        frame, (owner, start, end) = self.frame, periods
        kept = self.in_rows[owner] & (end > frame.begin) & (start < frame.end)
        kept &= (end - start >= 2 * frame.ticks_per_pixel) & (True if bars is None else bars[owner])
        return Stretches(owner[kept], start[kept], end[kept])

    def _boxes(self, periods: Stretches) -> np.ndarray:
        bars = periods.owner
        boxes = self.frame.boxes(self.scene.row[bars], periods.start, periods.end)
        if self.scene.violations:
            lane, half = self.scene.lane[bars], self.frame.bar_height // 2
            boxes[:, 1] += half * (lane > 0)
            boxes[:, 3] -= half * (lane != 0)
        return boxes

    def _mark(self, draw: marks.Mark, which: Flags, ink: Ink) -> None:
        bars = self._thinned(self.in_view[which[self.in_view]])
        draw(self.painter, rectangles(self._boxes(self.scene.pieces(bars))), ink)

    def _band(self, row: int | None, left: float, right: float) -> QRectF:
        """The full height of one row, or of them all."""
        first, last = (0, self.scene.row_count) if row is None else (row, row + 1)
        top = max(round(self.frame.y(first)), self.frame.rect.top())
        bottom = min(round(self.frame.y(last)), self.frame.rect.bottom())
        return QRectF(left, top, right - left, bottom - top)

    def _upright(self, times: Sequence[float], pen: QPen) -> None:
        rect, columns = self.frame.rect, self.frame.columns(times).tolist()
        seen = (x for x in columns if rect.left() <= x <= rect.right())
        self.painter.setPen(pen)
        self.painter.drawLines([QLineF(x, rect.top(), x, rect.bottom()) for x in seen])
