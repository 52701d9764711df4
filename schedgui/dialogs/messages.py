"""Messages and questions. Their text is never markup, since it quotes the planner's own words."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QMessageBox,
    QWidget,
)

from core.model.translation import tr
from schedgui.userdata import NAME
from schedgui.widgets import label

_Answer = TypeVar("_Answer")
_MOST_LINES = 8


def warn(parent: QWidget | None, headline: str, explanation: str, details: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, headline, explanation)
    if details:
        box.setDetailedText(details)
    box.addButton(QMessageBox.StandardButton.Ok)
    run(box)


def ask(
    parent: QWidget,
    headline: str,
    explanation: str,
    answers: Mapping[str, _Answer],
    cancel: str = "",
) -> _Answer | None:
    """The answer whose button was pressed, or None on Cancel. The first is the default."""
    box = _box(parent, QMessageBox.Icon.Question, headline, explanation)
    buttons = [box.addButton(text, QMessageBox.ButtonRole.AcceptRole) for text in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    run(box)
    return answers.get(box.clickedButton().text()) if box.clickedButton() else None


def ask_text(
    parent: QWidget, title: str, caption: str, text: str, objection: Callable[[str], str | None]
) -> str | None:
    """A line of text against which there is no `objection`, or None on Cancel."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    line, reason = QLineEdit(text), label()
    line.selectAll()
    line.setMinimumWidth(36 * line.fontMetrics().averageCharWidth())
    kinds = QDialogButtonBox.StandardButton
    buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout = QFormLayout(dialog)
    layout.addRow(caption, line)
    layout.addRow(reason)
    layout.addRow(buttons)

    def judge() -> None:
        reason.setText(objection(line.text().strip()) or "")
        buttons.button(kinds.Ok).setEnabled(not reason.text())

    line.textChanged.connect(judge)
    judge()
    return line.text().strip() if run(dialog) else None


def run(dialog: QDialog) -> bool:
    """Show a dialog once. Its values can be read until the event loop next runs."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted


def _box(
    parent: QWidget | None, symbol: QMessageBox.Icon, headline: str, explanation: str
) -> QMessageBox:
    lines = explanation.splitlines()
    shown = [*lines[:_MOST_LINES], "…"] if len(lines) > _MOST_LINES else lines
    box = QMessageBox(parent)
    box.setWindowTitle(NAME)
    box.setIcon(symbol)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n".join([headline, "", *shown]).strip())
    if len(lines) > _MOST_LINES:
        box.setDetailedText(explanation)
    return box
