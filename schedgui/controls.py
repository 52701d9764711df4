"""Labels and buttons that the solver panel, the chart and the result tabs share."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import (
    QAction,
    QColor,
    QCursor,
    QIcon,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
)
from PySide6.QtWidgets import (
    QAbstractButton,
    QLabel,
    QStyle,
    QStyleOptionToolButton,
    QToolButton,
)

from core.model.translation import tr
from core.report.colours import LATE

_AMBER = "#E69F00"
_MOST_LINES = 6
_RADIUS = 4
_ICON = QSize(18, 18)
_PADDING = QSize(8, 5)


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


class Button(QToolButton):
    """An action's button, filled with the accent colour while it is checked or if it `leads`.

    Fusion draws a checked button only a shade darker, which is lost in a dark palette.
    A flat one (`setAutoRaise`) has its outline only under the mouse.
    """

    def __init__(self, action: QAction, *, leads: bool = False) -> None:
        super().__init__()
        self._leads = leads
        self.setDefaultAction(action)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setAccessibleName(action.iconText())
        self.setIconSize(_ICON)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        action.visibleChanged.connect(self._follow_action)
        if not action.isVisible():
            self.hide()

    def sizeHint(self) -> QSize:
        usual, style = super().sizeHint(), self.toolButtonStyle()
        if self.autoRaise():
            return usual
        has_icon = not self.icon().isNull() and style is not Qt.ToolButtonStyle.ToolButtonTextOnly
        has_text = not has_icon or style is not Qt.ToolButtonStyle.ToolButtonIconOnly
        # Qt's own width leaves a wide gap after the text.
        width = (
            has_text * self.fontMetrics().size(Qt.TextFlag.TextShowMnemonic, self.text()).width()
        )
        width += has_icon * (self.iconSize().width() + 2 * has_text) + 2 * _PADDING.width()
        height = max(self.iconSize().height(), self.fontMetrics().height()) + 2 * _PADDING.height()
        return QSize(width, height)

    def paintEvent(self, event: QPaintEvent) -> None:
        option, palette = QStyleOptionToolButton(), self.palette()
        self.initStyleOption(option)
        is_filled = self.isEnabled() and (self._leads or self.isChecked())
        if is_filled:
            ink = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.HighlightedText)
            palette.setColor(QPalette.ColorRole.ButtonText, ink)
            option.palette, option.icon = palette, self._icon_in(ink)
        is_beside = option.toolButtonStyle is Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        if is_beside and not self.icon().isNull():
            option.rect = self.rect().adjusted(_PADDING.width() // 2, 0, 0, 0)
        with QPainter(self) as painter:
            if is_filled or self.underMouse() or self.hasFocus() or not self.autoRaise():
                paint_face(painter, self, accent(self.palette()) if is_filled else None)
            label = QStyle.ControlElement.CE_ToolButtonLabel
            self.style().drawControl(label, option, painter, self)

    def _icon_in(self, ink: QColor) -> QIcon:
        if self.icon().isNull():
            return QIcon()
        picture = self.icon().pixmap(self.iconSize(), self.devicePixelRatioF())
        with QPainter(picture) as painter:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
            painter.fillRect(picture.rect(), ink)
        return QIcon(picture)

    def _follow_action(self) -> None:
        if self.parentWidget() is not None:
            self.setVisible(self.defaultAction().isVisible())


def accent(palette: QPalette) -> QColor:
    """The same whether or not the window is active."""
    return palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Highlight)


def paint_face(painter: QPainter, button: QAbstractButton, fill: QColor | None = None) -> None:
    """A rounded outline that answers to the mouse and shows the focus."""
    palette = button.palette()
    is_dark = palette.window().color().lightness() < 128
    face = fill or (palette.button() if is_dark else palette.base()).color()
    edge = QPen(palette.mid().color())
    # Qt misses that the mouse has left a button while its menu was open.
    is_hovered = button.underMouse() and button.rect().contains(button.mapFromGlobal(QCursor.pos()))
    if not button.isEnabled():
        face = palette.window().color()
    elif button.hasFocus():
        edge = QPen(palette.text().color() if fill == accent(palette) else accent(palette), 2)
    elif is_hovered or fill == accent(palette):
        edge = QPen(accent(palette))
    if button.isEnabled() and (button.isDown() or is_hovered):
        face = face.darker(115 if button.isDown() else 104)
    inset = edge.widthF() / 2
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(edge)
    painter.setBrush(face)
    outline = QRectF(button.rect()).adjusted(inset, inset, -inset, -inset)
    painter.drawRoundedRect(outline, _RADIUS, _RADIUS)
    painter.restore()


def shortened(lines: Sequence[str], most: int = _MOST_LINES) -> str:
    """As many lines as a banner has room for."""
    if len(lines) > most:
        more = tr("… and {count:,} more.", count=len(lines) - most + 1)
        lines = [*lines[: most - 1], more]
    return "\n".join(lines)


def tool_button(action: QAction) -> Button:
    """A flat one that shows only its icon or, without an icon, an outlined one with its text."""
    button = Button(action)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
    button.setAutoRaise(not action.icon().isNull())
    return button
