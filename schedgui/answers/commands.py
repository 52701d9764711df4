"""The three questions as commands of the window."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.solver_panel import SolverPanel


class Answers(QObject):
    highlighted = Signal(tuple)  # names of jobs

    def __init__(self, document: Document, solver: SolverPanel, parent: QWidget) -> None:
        super().__init__(parent)
        self.why_late = QAction(tr("Why is this &late?"), self)
        self.promise = QAction(tr("When can we &promise an order?…"), self)
        self.what_if = QAction(tr("What would &help?…"), self)
        self.all_actions = (self.why_late, self.promise, self.what_if)
        self.explanation = QWidget(parent)
        self.explanation.hide()

    def shutdown(self) -> None:
        """End any work in the background, and wait for it."""
