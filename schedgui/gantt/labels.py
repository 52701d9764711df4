"""Fits names into bars."""

from collections.abc import Iterable
from functools import lru_cache, partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QStaticText, QTransform

from schedgui.gantt import badges, marks
from schedgui.gantt.facts import Ints
from schedgui.gantt.scene import Scene

_PADDING = 3
_REMEMBERED = 8000


def rooms_for_names(scene: Scene, bars: Ints, boxes: np.ndarray) -> np.ndarray:
    """What marks and signs leave of these bars' boxes."""
    boxes = marks.inside_late_marks(boxes, scene.late_jobs[scene.schedule.job[bars]])
    return badges.rooms_beside(boxes, scene.has_sign[bars])


class Labeller:
    """A name goes across its bar or else up it, in the first size that fits.

    With `reuse`, a text is laid out once for many frames, which suits only a screen.
    """

    def __init__(self, painter: QPainter, *sizes: int, reuse: bool = False) -> None:
        self._painter, self._reuse = painter, reuse
        self._faces = [_face(painter.font().toString(), size) for size in sizes]
        self._level = painter.worldTransform()
        self._upright = QTransform(self._level).rotate(-90)

    def write(self, rect: QRectF, names: Iterable[str], colour: QColor) -> bool:
        """The first of these names for which there is room. Whether there was one."""
        width, height = rect.width(), rect.height()
        room, smallest = max(width, height) - _PADDING, self._faces[-1]
        for name in names:
            if smallest.width(name) > room:
                continue
            for length, thickness, upright in ((width, height, False), (height, width, True)):
                for face in self._faces:
                    if face.size <= thickness and face.width(name) + _PADDING <= length:
                        self._draw(rect.center(), name, face, colour, upright=upright)
                        return True
        return False

    def _draw(
        self, centre: QPointF, name: str, face: "_Face", colour: QColor, *, upright: bool
    ) -> None:
        painter = self._painter
        x, y = (-centre.y(), centre.x()) if upright else (centre.x(), centre.y())
        left, baseline = round(x - face.width(name) / 2), round(y + face.drop)
        painter.setFont(face.font)
        painter.setPen(colour)
        if upright:
            painter.setWorldTransform(self._upright)
        if self._reuse:
            painter.drawStaticText(QPointF(left, baseline - face.ascent), face.text(name, upright))
        else:
            painter.drawText(QPointF(left, baseline), name)
        if upright:
            painter.setWorldTransform(self._level)


class _Face:
    """`drop` is how far the baseline lies below the middle of capitals and digits."""

    def __init__(self, description: str, size: int) -> None:
        self.size, self.font = size, QFont()
        self.font.fromString(description)
        self.font.setPixelSize(size)
        metrics = QFontMetricsF(self.font)
        self.ascent, self.drop = metrics.ascent(), metrics.capHeight() / 2 - 0.5
        # Wrapping Qt's own method would make PySide load all its signatures, which stalls.
        self.width = lru_cache(_REMEMBERED)(partial(metrics.horizontalAdvance))
        self.text = lru_cache(_REMEMBERED)(_laid_out)


_face = lru_cache(16)(_Face)


def _laid_out(name: str, _upright: bool) -> QStaticText:
    """Qt lays a text out anew whenever its direction changes, so each has its own."""
    text = QStaticText(name)
    text.setTextFormat(Qt.TextFormat.PlainText)
    return text
