"""The row of buttons under the menus."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from schedgui.controls import Button, tool_button

_Style = Qt.ToolButtonStyle
_BETWEEN_GROUPS = 10


class CommandBar(QWidget):
    """The `familiar` commands need only their icons. The last group stands at the right.

    Where room is short, the others give up their icons, so that no command is ever out of sight.
    """

    def __init__(self, familiar: Sequence[QAction], *groups: Sequence[QAction]) -> None:
        super().__init__()
        self.buttons = {each: Button(each) for group in groups for each in group}
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 2, 8, 2)
        self._row.setSpacing(4)
        for each in familiar:
            self._row.addWidget(tool_button(each))
        for group in groups:
            self._row.addSpacing(_BETWEEN_GROUPS)
            if group is groups[-1]:
                self._row.addStretch()
            for each in group:
                self._row.addWidget(self.buttons[each])
        self._widths: dict[Qt.ToolButtonStyle, int] = {}
        for style in (_Style.ToolButtonTextOnly, _Style.ToolButtonTextBesideIcon):
            self._set_style(style)
            self._row.invalidate()
            self._widths[style] = self._row.sizeHint().width()

    def minimumSizeHint(self) -> QSize:
        return QSize(self._widths[_Style.ToolButtonTextOnly], self._row.sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        has_room = self.width() >= self._widths[_Style.ToolButtonTextBesideIcon]
        self._set_style(_Style.ToolButtonTextBesideIcon if has_room else _Style.ToolButtonTextOnly)

    def _set_style(self, style: Qt.ToolButtonStyle) -> None:
        for button in self.buttons.values():
            button.setToolButtonStyle(style)
