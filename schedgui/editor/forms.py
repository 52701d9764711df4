"""What the pages have in common that show a rule in a friendlier form than its table."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolButton, QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.widgets import tooltip, without_mnemonic


class RuleForm(QWidget):
    """It follows the draft only while it is in sight. `table_wanted` names its table."""

    table_wanted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        document.draft_changed.connect(self.follow_draft)

    def refresh(self) -> None:
        raise NotImplementedError

    def follow_draft(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
        super().showEvent(event)

    def table_button(self, name: str) -> QToolButton:
        explanation = tr("Show the rows of the table {name}.", name=tr(name))
        return push_button(tr("As a table"), lambda: self.table_wanted.emit(name), explanation)


def push_button(text: str, perform: Callable[[], object], explanation: str = "") -> QToolButton:
    """It is only as wide as its text."""
    button = QToolButton()
    button.setText(without_mnemonic(text))
    button.setToolTip(explanation and tooltip(explanation))
    button.clicked.connect(lambda: perform())
    return button


def row_of(*parts: QWidget | str | None) -> QHBoxLayout:
    """A text is the caption of the widget after it, and None is room to spare."""
    row = QHBoxLayout()
    row.setSpacing(3)
    for part, following in zip(parts, (*parts[1:], None), strict=True):
        if part is None:
            row.addStretch()
        elif isinstance(part, str):
            caption = QLabel(part)
            if isinstance(following, QWidget):
                caption.setBuddy(following)
            row.addWidget(caption)
        else:
            row.addWidget(part)
    return row
