"""The button that mends a fault, or answers a question about the plan, with one click."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QSizePolicy

from core.tables.questions import Remediable
from schedgui.widgets import without_mnemonic


class RemedyButton(QPushButton):
    """Emits `wanted(question)`. It is hidden while no question has a remedy."""

    wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__(autoDefault=False)
        self._question: Remediable | None = None
        # A long name must not widen the window.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: self.wanted.emit(self._question))
        self.hide()

    def offer(self, findings: Sequence[object]) -> None:
        """Show the first remedy among these, so list the current line first."""
        self._question = None
        for finding in findings:
            if isinstance(finding, Remediable) and finding.remedy:
                self._question = finding
                self.setText(without_mnemonic(finding.remedy.title))
                break
        self.setVisible(self._question is not None)
