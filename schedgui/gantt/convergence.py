"""How a search's value falls with time."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from schedgui.gantt.plot import PlainPlot

Points = Sequence[tuple[float, int]]

# Okabe and Ito's colours, without the yellow and black that vanish on one palette or the other.
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00")
_DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine)
_MOST_STEPS = 400
_OPENING = 0.03  # share of the time


def best_points(result: Result) -> list[tuple[float, int]]:
    points = [(each.seconds, each.value) for each in result.history]
    return [*points, (result.seconds, result.value)]


class ConvergencePlot(PlainPlot):
    """Values are given in ticks, and shown in the plan's unit."""

    def __init__(self) -> None:
        super().__init__(tr("Convergence of the search"))
        self.curves: dict[str, pg.PlotCurveItem] = {}
        # Curves are used again, as a discarded one might be collected in a search's thread.
        self._spare: list[pg.PlotCurveItem] = []
        self._unit = 1.0
        self._bound: float | None = None
        self._key = _Key(self)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plotItem.disableAutoRange()
        self.plotItem.getAxis("bottom").tickStrings = _seconds_texts
        self.plotItem.getAxis("left").tickStrings = self._value_texts
        self.plotItem.getAxis("left").setStyle(maxTickLevel=1, maxTextLevel=1)
        self.plotItem.getAxis("bottom").setStyle(maxTickLevel=1, maxTextLevel=0)
        self._symbol = ""

    def reset(self, plan: Plan) -> None:
        for curve in self.curves.values():
            curve.hide()
            self._spare.append(curve)
        self.curves, self._bound = {}, None
        self.plotItem.showAxes(False)
        self._unit, self._symbol = float(plan.value_in_units(1)), plan.clock.symbol
        self._key.update()

    def show_search(self, current: Points, best: Points, bound: int) -> None:
        if current:
            self._draw(tr("Current"), current, _pen(_COLOURS[1], 1))
        self._draw(tr("Best"), _staircase(best), _pen(_COLOURS[0], 2))
        self.show_bound(bound)

    def show_method(self, name: str, best: Points) -> None:
        names = [each for each in self.curves if each != tr("Lower bound")]
        lap, index = divmod(names.index(name) if name in names else len(names), len(_COLOURS))
        self._draw(name, _staircase(best), _pen(_COLOURS[index], 2, _DASHES[lap % len(_DASHES)]))
        # A method that ends in an instant would be a dot, so every curve runs on to the right edge.
        curves = [self.curves[each] for each in {*names, name}]
        seconds = max(curve.xData[-1] for curve in curves)
        for curve in curves:
            curve.setData(np.append(curve.xData[:-1], seconds), curve.yData)
        self._fit()

    def show_bound(self, bound: int) -> None:
        self._bound = bound * self._unit
        pen = _pen("#808080", 1, Qt.PenStyle.DashLine)
        self._draw(tr("Lower bound"), [(0, bound), (0, bound)], pen)
        self._fit()

    def _draw(self, name: str, points: Points, pen: QPen) -> None:
        if name not in self.curves:
            if not self._spare:
                self._spare.append(pg.PlotCurveItem())
                self.plotItem.addItem(self._spare[0])
            curve = self.curves[name] = self._spare.pop()
            curve.setPen(pen)
            curve.setZValue(len(self.curves))
            curve.show()
            self.plotItem.showAxes((True, False, False, True), size=False)
            self._key.update()
        seconds, values = np.array(points, float).T
        self.curves[name].setData(seconds, values * self._unit)

    def _fit(self) -> None:
        """The first plunge may run off the top, as it would flatten all that follows."""
        bound = self.curves.get(tr("Lower bound"))
        curves = [curve for curve in self.curves.values() if curve is not bound]
        seconds = max(1e-3, *(curve.xData[-1] for curve in curves))
        low = min(curve.yData.min() for curve in curves)
        high = max(_highest_after(curve, _OPENING * seconds) for curve in curves)
        if high == low:
            high = max(curve.yData.max() for curve in curves)
        if bound is not None and self._bound is not None:
            bound.setData(np.array([0, seconds]), bound.yData)
            # A distant bound would flatten the curves, so then only the key gives its value.
            if low - self._bound <= 2 * (high - low) or low == high:
                low = min(low, self._bound)
        spread = high - low or max(abs(high) / 10, self._unit)
        top = high + spread * 0.1 + spread * 1.2 * self._key.share
        self.plotItem.setRange(
            xRange=(0, seconds * 1.02), yRange=(low - spread * 0.1, top), padding=0
        )

    def key_texts(self) -> list[tuple[str, QPen]]:
        def text(name: str) -> str:
            if name != tr("Lower bound") or self._bound is None:
                return name
            return tr("Lower bound {value}", value=self._value_texts([self._bound])[0])

        names = sorted(self.curves, key=lambda name: name == tr("Lower bound"))
        return [(text(name), self.curves[name].opts["pen"]) for name in names]

    def _value_texts(self, values: Sequence[float], *_: object) -> list[str]:
        return [f"{round(value, 4):,.12g} {self._symbol}" for value in values]


class _Key(pg.GraphicsWidget):
    """Names the curves along the top edge, as pyqtgraph's legend is too tall for a low plot."""

    def __init__(self, plot: ConvergencePlot) -> None:
        self._box = plot.plotItem.getViewBox()
        super().__init__(self._box)
        self._plot = plot
        self.setZValue(1)
        self._box.sigResized.connect(self._follow_size)

    @property
    def share(self) -> float:
        """How much of the plot's height one line of the key takes."""
        return min(0.5, self._plot.fontMetrics().height() / max(1.0, self._box.height()))

    def boundingRect(self) -> QRectF:
        return self.rect()

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setFont(self._plot.font())
        metrics = painter.fontMetrics()
        keys = [(*key, metrics.horizontalAdvance(key[0]) + 34) for key in self._plot.key_texts()]
        left, top = max(0, self.rect().right() - sum(width for _, _, width in keys)), 0
        for text, pen, width in keys:
            if left + width > self.rect().right() + 1:
                left, top = 0, top + metrics.height()
            middle = top + metrics.height() / 2
            painter.setPen(pen)
            painter.drawLine(QPointF(left + 8, middle), QPointF(left + 26, middle))
            painter.setPen(self._plot.ink.text)
            painter.drawText(QPointF(left + 30, top + metrics.ascent()), text)
            left += width

    def _follow_size(self) -> None:
        self.setGeometry(self._box.rect())


def _pen(colour: str, width: int, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return pg.mkPen(QColor(colour), width=width, style=style)


def _highest_after(curve: pg.PlotCurveItem, seconds: float) -> float:
    first = max(0, np.searchsorted(curve.xData, seconds, "right") - 1)
    return float(curve.yData[first:].max())


def _staircase(points: Points) -> Points:
    points = [*points[: -1 : len(points) // _MOST_STEPS + 1], points[-1]]
    points.append(points[-1])  # so that it ends level
    corners = [(seconds, value) for (_, value), (seconds, _) in pairwise(points)]
    return [*(point for pair in zip(points, corners, strict=False) for point in pair), points[-1]]


def _seconds_texts(values: Sequence[float], *_: object) -> list[str]:
    return [tr("{seconds:g} s", seconds=round(value, 6)) for value in values]
