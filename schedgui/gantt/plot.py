"""The base of our pyqtgraph plots."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent

from schedgui.gantt.frame import Ink


class PlainPlot(pg.PlotWidget):
    """It has the palette's colours, and none of pyqtgraph's own menus and gestures."""

    def __init__(self, name: str) -> None:
        super().__init__(enableMenu=False)
        self.setAccessibleName(name)
        self.plotItem.hideButtons()
        self.plotItem.setMouseEnabled(False, False)
        self.plotItem.layout.setContentsMargins(2, 6, 8, 2)
        self._take_palette()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and "ink" in vars(self):
            self._take_palette()

    def _take_palette(self) -> None:
        self.ink = Ink.of(self.palette())
        self.setBackground(self.ink.paper)
        for side in ("left", "bottom"):
            axis = self.plotItem.getAxis(side)
            axis.setPen(self.ink.tint(0.35))
            axis.setTextPen(self.ink.tint(0.85))
