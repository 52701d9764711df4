"""What must be corrected before the plan can be solved. Each line leads to its cell."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from core.errors import Fault
from core.text import tr
from schedgui.document import Document
from schedgui.editor.edits import has_content
from schedgui.icons import icon
from schedgui.widgets import action, label

_MOST_LISTED = 200
_FEWEST_TEXT_LINES, _MOST_TEXT_LINES = 2, 6


class FaultList(QWidget):
    chosen = Signal(Fault)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._listed: tuple[Fault, ...] = ()
        self.heading = label(bold=True)
        self.lines = QListWidget()
        self.lines.setWordWrap(True)
        self.lines.setAccessibleName(tr("Things to correct"))
        self.lines.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        line_height = self.fontMetrics().height() + 2
        self.lines.setMinimumHeight(_FEWEST_TEXT_LINES * line_height)
        self.lines.setMaximumHeight(_MOST_TEXT_LINES * line_height)
        self.next_action = action(self, tr("Go to next &fault"), self._choose_next, "F8", "warning")

        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.heading)
        layout.addWidget(self.lines)

        self.lines.itemClicked.connect(self._choose)
        self.lines.itemActivated.connect(self._choose)
        document.draft_changed.connect(self._follow_draft)
        self._follow_draft()

    def _follow_draft(self) -> None:
        faults = self._document.faults
        # A plan that nobody has typed into yet has nothing to correct.
        self.setVisible(bool(faults) and any(map(has_content, self._document.draft.tables)))
        self.next_action.setEnabled(bool(faults))
        if len(faults) > _MOST_LISTED:
            heading = tr(
                "To correct before solving: {count:,} (the first {listed} are listed)",
                count=len(faults),
                listed=_MOST_LISTED,
            )
        else:
            heading = tr("To correct before solving: {count}", count=len(faults))
        self.heading.setText(heading)
        if faults[:_MOST_LISTED] != self._listed:
            self._listed = faults[:_MOST_LISTED]
            self.lines.clear()
            warning = icon("warning")
            for fault in self._listed:
                self.lines.addItem(QListWidgetItem(warning, str(fault)))

    def _choose(self, line: QListWidgetItem) -> None:
        self.chosen.emit(self._listed[self.lines.row(line)])

    def _choose_next(self) -> None:
        self._document.end_typing()
        if self._listed:
            self.lines.setCurrentRow((self.lines.currentRow() + 1) % len(self._listed))
            self._choose(self.lines.currentItem())
