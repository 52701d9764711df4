"""A page of a list: headings, ruled lines, and a box to tick on each."""

from collections.abc import Sequence, Set
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter, QPen

from core.model.translation import tr
from schedgui.gantt import marks
from schedgui.printing.lettering import INK, LEFT, RIGHT, Face

LINE_HEIGHT = 20

_GAP = 16
_MOST_GAP = 48
_BOX = 11
_SIZES = (13, 12, 11, 10)
_LEAST_TEXT = 110


@dataclass(frozen=True)
class Column:
    """A column of `figures` is aligned right and never cut. A `spare` one is the first to be.

    `strong` has the lines that are bold, counted from 0.
    """

    heading: str
    texts: Sequence[str]
    figures: bool = False
    spare: bool = False
    strong: Sequence[int] = ()


def paint_table(painter: QPainter, columns: list[Column], width: float, breaks: Set[int]) -> None:
    """`breaks` are the lines that get a heavy rule above them.

    A line without a text in the first column continues the one before.
    """
    size, widths = _fit(columns, width - _BOX - _GAP)
    plain, bold = Face(size), Face(size, bold=True)
    gap = min(_MOST_GAP, (width - _BOX - _GAP / 2 - sum(widths)) / len(widths))
    left = _BOX + _GAP / 2 + gap / 2
    for column, room in zip(columns, widths, strict=False):
        side = RIGHT if column.figures else LEFT
        for line, text in enumerate([column.heading, *column.texts]):
            face = bold if not line or line - 1 in column.strong else plain
            face.write(painter, QRectF(left, line * LINE_HEIGHT, room, LINE_HEIGHT), text, side)
        left += room + gap
    lines = len(columns[0].texts) + 1
    _rule(painter, columns[0].texts, width, {0, *breaks})
    if left_out := [column.heading for column in columns[len(widths) :]]:
        remark = tr("No room for: {headings}", headings=", ".join(left_out))
        Face(10).write(painter, QRectF(0, lines * LINE_HEIGHT, width, LINE_HEIGHT), remark)


def lines_in(height: float) -> int:
    """Besides the headings, and a remark below."""
    return max(1, int(height / LINE_HEIGHT) - 2)


def _rule(painter: QPainter, firsts: Sequence[str], width: float, breaks: Set[int]) -> None:
    lines = [line for line, text in enumerate(firsts, 1) if text]
    for line in {1, *lines, len(firsts) + 1}:
        painter.setPen(QPen(INK.text, 1.2) if line - 1 in breaks else QPen(INK.tint(0.4), 0.5))
        painter.drawLine(QLineF(0, line * LINE_HEIGHT, width, line * LINE_HEIGHT))
    tops = ((line + 0.5) * LINE_HEIGHT - _BOX / 2 for line in lines)
    marks.outline(painter, [QRectF(1, top, _BOX, _BOX) for top in tops], INK.text, 0.7)


def _fit(columns: list[Column], room: float) -> tuple[int, list[float]]:
    """The size of type and the columns' widths. Spare columns at the end may be left out."""
    for size in _SIZES:
        plain, bold = Face(size), Face(size, bold=True)
        widths = [
            max(bold.width(each.heading), *map((bold if each.strong else plain).width, each.texts))
            for each in columns
        ]
        if _excess(widths, room) <= 0:
            return size, widths
    _narrow(widths, [each.spare for each in columns], room)
    while _excess(widths, room) > 0 and columns[len(widths) - 1].spare:
        widths.pop()
    _narrow(widths, [not each.figures for each in columns], room)
    return size, widths


def _narrow(widths: list[float], may_shrink: list[bool], room: float) -> None:
    """Take from the widest, until they fit or none has anything to give."""
    soft = [index for index in range(len(widths)) if may_shrink[index]]
    while soft and (excess := _excess(widths, room)) > 0:
        widest = max(soft, key=widths.__getitem__)
        if widths[widest] <= _LEAST_TEXT:
            return
        widths[widest] = max(_LEAST_TEXT, widths[widest] - min(excess + 1, widths[widest] / 10))


def _excess(widths: list[float], room: float) -> float:
    return sum(widths) + _GAP * len(widths) - room
