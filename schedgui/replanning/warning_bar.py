"""The warning above the chart, with a button where the planner can settle it."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QWidget

from schedgui.controls import Banner, Button


class WarningBar(QWidget):
    def __init__(self, settle: QAction) -> None:
        super().__init__()
        self.banner, self.button = Banner(alarming=True), Button(settle)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 6, 0)
        row.addWidget(self.banner, 1)
        row.addWidget(self.button)
        self.hide()

    def say(self, text: str, *, can_be_settled: bool) -> None:
        self.banner.say(text)
        self.button.setVisible(can_be_settled)
        self.setVisible(bool(text))
