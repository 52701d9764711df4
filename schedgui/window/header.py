"""The row that every view has: the tabs, the kind of shop, the goal, and Solve."""

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.solver_panel import SolverPanel
from schedgui.window.tile import Tile
from schedgui.window.views import ViewTabs


class Header(QWidget):
    def __init__(self, document: Document, solver: SolverPanel) -> None:
        super().__init__()
        self._document = document
        self.tabs = ViewTabs()
        self.shop = Tile(1, flat=True)
        caption = QLabel(tr("&Goal:"))
        caption.setBuddy(solver.goal)
        font = solver.solve_button.font()
        font.setBold(True)
        solver.solve_button.setFont(font)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 8, 1)
        row.setSpacing(4)
        row.addWidget(self.tabs)
        row.addStretch(1)
        # With a stretch of its own, it is cut short before the goal is.
        self.shop.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Minimum)
        row.addWidget(self.shop, 100)
        row.addStretch(1)
        for widget in (caption, solver.goal, solver.solve_button, solver.stop_button):
            row.addWidget(widget)
        document.draft_changed.connect(self._show_shop)
        self._show_shop()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(0, self.height() - 1, self.width(), 1, self.palette().mid())

    def _show_shop(self) -> None:
        shop, draft = self._document.shop, self._document.draft
        detail = tr("Click to change how long jobs may wait.") if shop.has_waiting else ""
        title = shop.title_for(draft)
        self.shop.say(title, shop.how_they_run(draft), detail or tr(shop.description))
