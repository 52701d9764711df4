"""The row of buttons under the menus."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from schedgui.controls import Button, tool_button

_BOTH = Qt.ToolButtonStyle.ToolButtonTextBesideIcon
_TEXT = Qt.ToolButtonStyle.ToolButtonTextOnly
_ICON = Qt.ToolButtonStyle.ToolButtonIconOnly
# The style of the last group, and that of the others. The widest comes first.
_LOOKS = ((_BOTH, _BOTH), (_BOTH, _TEXT), (_TEXT, _TEXT), (_ICON, _TEXT))
_BETWEEN_GROUPS = 8


class CommandBar(QWidget):
    """The `familiar` commands need only their icons. The last group stands at the right.

    Where room is short, buttons give up icons or words, so that no command is ever out of sight.
    """

    def __init__(self, familiar: Sequence[QAction], *groups: Sequence[QAction]) -> None:
        super().__init__()
        self.buttons = {each: Button(each) for group in groups for each in group}
        self._last_group = groups[-1]
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 2, 8, 2)
        self._row.setSpacing(3)
        for each in familiar:
            self._row.addWidget(tool_button(each))
        for group in groups:
            self._row.addSpacing(_BETWEEN_GROUPS)
            if group is self._last_group:
                self._row.addStretch()
            for each in group:
                self._row.addWidget(self.buttons[each])
        self._widths = {}
        for look in _LOOKS:
            self._wear(*look)
            self._row.invalidate()
            self._widths[look] = self._row.sizeHint().width()

    def minimumSizeHint(self) -> QSize:
        return QSize(self._widths[_LOOKS[-1]], self._row.sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        fitting = (look for look in _LOOKS if self._widths[look] <= self.width())
        self._wear(*next(fitting, _LOOKS[-1]))

    def _wear(self, of_last_group: Qt.ToolButtonStyle, of_others: Qt.ToolButtonStyle) -> None:
        for each, button in self.buttons.items():
            button.setToolButtonStyle(of_last_group if each in self._last_group else of_others)
