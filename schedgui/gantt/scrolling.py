"""Scroll bars for the chart."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QScrollBar, QWidget

from core.model.translation import tr
from schedgui.gantt.canvas import Canvas

# A scroll bar counts in 32 bits, and ticks need 64, so it counts in parts of a page.
_PAGE = 1000
_MOST_STEPS = 2**30


class ScrolledCanvas(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._first, self._places_per_step = 0.0, 1.0
        self.time_bar = QScrollBar(Qt.Orientation.Horizontal)
        self.row_bar = QScrollBar(Qt.Orientation.Vertical)
        self.time_bar.setAccessibleName(tr("Time"))
        self.row_bar.setAccessibleName(tr("Rows"))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(canvas, 0, 0)
        grid.addWidget(self.row_bar, 0, 1)
        grid.addWidget(self.time_bar, 1, 0)
        canvas.redrawn.connect(self._follow_view)
        self.time_bar.valueChanged.connect(self._scroll_time)
        self.row_bar.valueChanged.connect(self._scroll_rows)
        self._follow_view()

    def _follow_view(self) -> None:
        view = self._canvas.view
        self._first = first = min(view.first, view.left)
        hidden = max(view.last - view.width, view.left) - first
        self._places_per_step = step = max(view.width / _PAGE, hidden / _MOST_STEPS)
        most = 0 if view.fitted else hidden / step
        _place(self.time_bar, (view.left - first) / step, view.width / step, most)
        hidden_rows = view.row_count - view.rows
        _place(self.row_bar, view.top * _PAGE, view.rows * _PAGE, hidden_rows * _PAGE)
        # The time bar keeps its room, or the rows would jump at the first zoom.
        self.time_bar.setVisible(self._canvas.shown is not None)
        self.time_bar.setEnabled(self.time_bar.maximum() > 0)
        self.row_bar.setVisible(self._canvas.shown is not None and hidden_rows > 0)

    def _scroll_time(self, value: int) -> None:
        view = self._canvas.view
        view.pan(self._first + value * self._places_per_step - view.left, 0)
        self._canvas.redraw()

    def _scroll_rows(self, value: int) -> None:
        view = self._canvas.view
        view.pan(0, value / _PAGE - view.top)
        self._canvas.redraw()


def _place(bar: QScrollBar, value: float, page: float, most: float) -> None:
    bar.blockSignals(True)
    bar.setRange(0, round(most))
    bar.setPageStep(max(1, round(page)))
    bar.setSingleStep(max(1, round(page / 20)))
    bar.setValue(round(value))
    bar.blockSignals(False)
