"""Small pieces that several parts of the window make in the same way."""

import re
from collections.abc import Callable
from html import escape

from PySide6.QtCore import QObject, QRectF, QSize, Qt
from PySide6.QtGui import QAction, QIcon, QKeySequence, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QCommandLinkButton, QLabel, QWidget

from schedgui.icons import icon

Keys = QKeySequence.StandardKey


class Card(QCommandLinkButton):
    """A large button with a picture, a title and an explanation."""

    def __init__(self, picture: QIcon, size: QSize, title: str, explanation: str) -> None:
        super().__init__(title, explanation)
        self.setIcon(picture)
        self.setIconSize(size)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt draws no outline, which leaves it unclear that this is a button or has the focus."""
        palette = self.palette()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(
                QPen(palette.highlight(), 2) if self.hasFocus() else palette.mid().color()
            )
            painter.setBrush(palette.base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 4, 4)
        super().paintEvent(event)


def action(
    parent: QObject,
    text: str,
    perform: Callable[[], object],
    shortcut: Keys | str | None = None,
    icon_name: str | None = None,
) -> QAction:
    made = QAction(text, parent)
    made.setIconText(caption(text).removesuffix("…"))
    made.triggered.connect(lambda: perform())
    if shortcut is not None:
        made.setShortcut(QKeySequence(shortcut))
    if icon_name is not None:
        made.setIcon(icon(icon_name))
    return made


def caption(text: str) -> str:
    """A menu's text for a button. Chinese adds its mnemonic in brackets, which Qt would keep."""
    return re.sub(r"\(&\w\)|&(?!&)", "", text)


def label(text: str = "", *, scale: float = 1.0, bold: bool = False) -> QLabel:
    """A label that wraps, and never takes its text for markup."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    made.setText(text)
    font = made.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    made.setFont(font)
    return made


def open_at(dialog: QWidget, size: QSize) -> None:
    """That size, or as much of it as the screen has room for."""
    dialog.resize(size.boundedTo(dialog.screen().availableSize() * 0.9))


def tooltip(text: str) -> str:
    """Tooltips cannot be told that their text is plain, so it is escaped."""
    return f"<p style='white-space: pre-wrap'>{escape(text)}</p>"


def without_mnemonic(text: str) -> str:
    """A user's text for a menu or button, where & would underline the next letter."""
    return text.replace("&", "&&")
