"""Where a part of a scene goes on a paint device, and in which colours."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPalette

from core.model.calendar import Span
from core.report.colours import LATE, contrast, mixed
from schedgui.gantt.timeline import UNFOLDED, Timeline

_BAR_SHARE = 0.8
# A bar with less contrast to its paper gets an edge. Dark paper swallows more.
_LEAST_CONTRAST = {False: 1.45, True: 2.4}
_PRINTED_BAR_TINT = 0.42
# Every frame asks for the same few.
_mixed, _contrast = lru_cache(1024)(mixed), lru_cache(1024)(contrast)


@dataclass(frozen=True)
class Frame:
    """`rect` shows the ticks from `begin` to `end`, and `rows` rows from `top` on.

    What the `timeline` folds away takes no room, and `ticks_per_pixel` counts only the rest.

    Sizes of marks and text assume that a unit of the painter is about one screen pixel, so scale
    the painter for a printer. Bars end at most `overhang` outside `rect`; where the device cannot
    clip, as in an SVG, that must be 0.
    """

    rect: QRectF
    begin: float
    end: float
    top: float
    rows: float
    tallest_bar: int = 140
    overhang: int = 8
    timeline: Timeline = UNFOLDED

    @cached_property
    def places(self) -> tuple[float, float]:
        """Of the left and right edges."""
        return float(self.timeline.place(self.begin)), float(self.timeline.place(self.end))

    @cached_property
    def ticks_per_pixel(self) -> float:
        left, right = self.places
        return (right - left or 1.0) / max(1.0, self.rect.width())

    @property
    def folds(self) -> list[Span]:
        return self.timeline.folds_at(*self.places)

    @property
    def row_height(self) -> float:
        return max(1.0, self.rect.height()) / self.rows

    @property
    def bar_height(self) -> int:
        return max(1, round(min(_BAR_SHARE * self.row_height, self.tallest_bar)))

    def x(self, time: Any) -> Any:
        return (
            self.rect.left() + (self.timeline.place(time) - self.places[0]) / self.ticks_per_pixel
        )

    def y(self, row: Any) -> Any:
        return self.rect.top() + (row - self.top) * self.row_height

    def time_at(self, x: float) -> float:
        return self.timeline.time(self.places[0] + (x - self.rect.left()) * self.ticks_per_pixel)

    def row_at(self, y: float) -> float:
        return self.top + (y - self.rect.top()) / self.row_height

    def holds_ends(self, times: Any) -> Any:
        """Whether what ends at each of these times ends in view, or in a fold at its right edge."""
        return (times > self.begin - (self.begin <= 0)) & (
            self.timeline.place(times) <= self.places[1]
        )

    def columns(self, time: ArrayLike) -> Any:
        """Whole pixels, kept near the frame: painters overflow on far coordinates."""
        left, right = self.rect.left() - self.overhang, self.rect.right() + self.overhang
        return np.rint(self.x(np.asarray(time))).clip(left, right)

    def boxes(self, row: ArrayLike, start: ArrayLike, end: ArrayLike) -> Any:
        """Rows of (x, y, width, height) for bars, none of them thinner than a pixel."""
        left = self.columns(start)
        boxes = np.empty((len(left), 4))
        boxes[:, 0] = left
        boxes[:, 1] = np.rint(self.y(np.asarray(row) + 0.5) - self.bar_height / 2)
        boxes[:, 2] = np.maximum(1, self.columns(end) - left)
        boxes[:, 3] = self.bar_height
        return boxes


def rectangles(boxes: Any) -> list[QRectF]:
    return list(map(QRectF, *boxes.T.tolist()))


@dataclass(frozen=True)
class Ink:
    """The colours of everything but the bars themselves.

    `printed` bars are pale and outlined, so that names and marks show in black and white too.
    """

    paper: QColor
    text: QColor
    alarm: QColor
    printed: bool = False

    @classmethod
    def of(cls, palette: QPalette) -> "Ink":
        active = QPalette.ColorGroup.Active
        paper = palette.color(active, QPalette.ColorRole.Base)
        alarm = QColor("#FF5252" if paper.lightness() < 128 else LATE)
        return cls(paper, palette.color(active, QPalette.ColorRole.Text), alarm)

    def bar(self, colour: str) -> QColor:
        return self.tint(_PRINTED_BAR_TINT, QColor(colour)) if self.printed else QColor(colour)

    def edge(self, bar: QColor) -> QColor | None:
        """For a bar that would be lost on the paper, such as a white or a black one."""
        least = _LEAST_CONTRAST[self.paper.lightness() < 128]
        return self.tint(0.55) if _contrast(bar.name(), self.paper.name()) < least else None

    def tint(self, strength: float, colour: QColor | None = None) -> QColor:
        """An opaque mix of the paper with a colour, by default the text's."""
        return QColor(_mixed(self.paper.name(), (colour or self.text).name(), strength))
