"""Light and dark colours. Every view takes its colours from the palette, so a change is live."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from core.model.translation import phrase

LIGHT, DARK = "light", "dark"
THEMES = {LIGHT: phrase("&Light"), DARK: phrase("&Dark")}

_SCHEMES = {LIGHT: Qt.ColorScheme.Light, DARK: Qt.ColorScheme.Dark}
_Role = QPalette.ColorRole
_TEXTS = (_Role.WindowText, _Role.Text, _Role.ButtonText)
# The light colour, then the dark one.
_COLOURS = {
    (_Role.Window,): ("#f0f0f0", "#323539"),
    (_Role.Button,): ("#f0f0f0", "#43474c"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1b1c1e"),
    (_Role.AlternateBase,): ("#f6f7f8", "#242628"),
    (*_TEXTS, _Role.ToolTipText): ("#111111", "#e8e8e8"),
    (_Role.PlaceholderText,): ("#6b6b6b", "#a0a0a0"),
    (_Role.Light,): ("#ffffff", "#62666c"),
    (_Role.Mid,): ("#b8b8b8", "#6a6e74"),
    (_Role.Highlight, _Role.Accent): ("#2470b8", "#2f74b8"),
    (_Role.HighlightedText,): ("#ffffff", "#ffffff"),
    (_Role.Link, _Role.LinkVisited): ("#0b5cad", "#79b8ff"),
}
_DISABLED_TEXT = "#8a8a8a"
_BEHIND_OUTLINES = "#c8ccd2"


def wear(choice: str) -> None:
    """Anything but one of THEMES means the system's colours."""
    # The scheme reaches the title bar, but not every system makes a palette from it.
    QApplication.styleHints().setColorScheme(_SCHEMES.get(choice, Qt.ColorScheme.Unknown))
    QApplication.setPalette(_palette(choice == DARK) if choice in THEMES else QPalette())
    if choice == DARK:
        # Fusion outlines an empty box or circle in a shade darker than the window.
        outlined = _palette(is_dark=True)
        outlined.setColor(_Role.Window, _BEHIND_OUTLINES)
        for kind in ("QCheckBox", "QRadioButton"):
            QApplication.setPalette(outlined, kind)  # type: ignore[arg-type]


def _palette(is_dark: bool) -> QPalette:
    colours = {role: QColor(pair[is_dark]) for roles, pair in _COLOURS.items() for role in roles}
    palette = QPalette(colours[_Role.Button], colours[_Role.Window])
    for role, colour in colours.items():
        palette.setColor(role, colour)
    for role in _TEXTS:
        palette.setColor(QPalette.ColorGroup.Disabled, role, _DISABLED_TEXT)
    palette.setColor(QPalette.ColorGroup.Disabled, _Role.Base, colours[_Role.Window])
    return palette
