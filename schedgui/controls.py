"""Labels and buttons that the solver panel, the chart and the result tabs share."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QAction, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QPushButton, QSizePolicy, QToolButton

from core.model.translation import tr
from core.report.colours import LATE
from schedgui.widgets import caption

_AMBER = "#E69F00"
_MOST_LINES = 6


class Sentence(QLabel):
    """Plain text that wraps, and takes no room while there is nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        # A long name without spaces must not widen the window.
        self.setMinimumWidth(1)
        self.hide()

    def say(self, text: str | None) -> None:
        self.setText(text or "")
        self.setVisible(bool(text))


class Banner(Sentence):
    """A sentence on a see-through tint, which suits light and dark palettes alike."""

    def __init__(self, *, alarming: bool = False) -> None:
        super().__init__()
        self._alarming = alarming
        self.setContentsMargins(10, 5, 6, 5)

    def say(self, text: str | None, *, alarming: bool | None = None) -> None:
        if alarming is not None:
            self._alarming = alarming
            self.update()
        super().say(text)

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = QColor(LATE if self._alarming else _AMBER)
        with QPainter(self) as painter:
            painter.fillRect(QRectF(0, 0, 3, self.height()), colour)
            colour.setAlpha(45)
            painter.fillRect(self.rect(), colour)
        super().paintEvent(event)


class ActionButton(QPushButton):
    """A push button for an action. The action's own shortcut stands in for a mnemonic."""

    def __init__(self, action: QAction) -> None:
        super().__init__(action.icon(), caption(action.text()))
        self.setToolTip(action.toolTip())
        self.setEnabled(action.isEnabled())
        self.setAutoDefault(False)
        action.enabledChanged.connect(self.setEnabled)
        self.clicked.connect(action.trigger)


def shortened(lines: Sequence[str]) -> str:
    """As many lines as a banner has room for."""
    if len(lines) > _MOST_LINES:
        more = tr("… and {count:,} more.", count=len(lines) - _MOST_LINES + 1)
        lines = [*lines[: _MOST_LINES - 1], more]
    return "\n".join(lines)


def tool_button(action: QAction, *, stretch: bool = False) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setAccessibleName(action.iconText())
    if stretch:
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    else:
        button.setAutoRaise(True)
    return button
