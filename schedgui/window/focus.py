"""Keys that lead from one part of the window to another, since Tab stays inside a table."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDockWidget, QWidget

from core.model.translation import tr
from schedgui.widgets import action
from schedgui.window.workspace import Workspace


def focus_actions(workspace: Workspace) -> list[QAction]:
    parts: dict[str, QWidget] = {
        tr("Go to the plan"): workspace.editor,
        tr("Go to the chart"): workspace.chart,
        tr("Go to the solver"): workspace.solver,
        tr("Go to the results"): workspace.results,
    }
    return [
        action(workspace, text, partial(_enter, part), f"Ctrl+{number}")
        for number, (text, part) in enumerate(parts.items(), 1)
    ]


def _enter(part: QWidget) -> None:
    """Focus what had the focus there last, or else the first thing that can take it."""
    if isinstance(dock := part.parentWidget(), QDockWidget):
        dock.show()
        dock.raise_()
    part.activateWindow()
    for each in filter(None, [part.focusWidget(), part, *part.findChildren(QWidget)]):
        if each.isVisible() and each.isEnabled() and each.focusPolicy() & Qt.FocusPolicy.TabFocus:
            each.setFocus()
            return
