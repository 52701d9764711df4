"""What the schedule should be best at. It is part of the plan, so a change can be undone."""

from dataclasses import replace

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QComboBox, QSizePolicy

from core.model.objective import OBJECTIVES
from core.model.translation import tr
from schedgui.document import Document

_LEAST_LETTERS = 24


class GoalChoice(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setAccessibleName(tr("Goal"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.activated.connect(self._edit)
        document.draft_changed.connect(self._show_plan)
        self._show_plan()

    def minimumSizeHint(self) -> QSize:
        """A goal's first words tell it from the others."""
        width = _LEAST_LETTERS * self.fontMetrics().averageCharWidth()
        return self.sizeHint().boundedTo(QSize(width, self.sizeHint().height()))

    def _show_plan(self) -> None:
        names = self._document.shop.objectives
        if names != tuple(map(self.itemData, range(self.count()))):
            self.clear()
            for name in names:
                self.addItem(tr(OBJECTIVES[name].goal), name)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        self.setCurrentIndex(self.findData(self._document.draft.objective))
        self.setToolTip(self.currentText())

    def _edit(self) -> None:
        goal = self.currentData()
        self._document.end_typing()
        self._document.edit(replace(self._document.draft, objective=goal), tr("Change the goal"))
