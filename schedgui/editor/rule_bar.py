"""Whether jobs may wait between steps, and whether changeovers need working time."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.translation import phrase, tr
from core.tables import settings
from core.tables.cells import CellError
from core.tables.rules.columns import CHANGEOVER_TABLE
from schedgui.document import Document
from schedgui.editor.edits import has_content
from schedgui.widgets import label, tooltip

_UP_TO_A_TIME = ""
_WAYS = {
    settings.NEVER: (phrase("Never"), phrase("A job goes straight on.")),
    _UP_TO_A_TIME: (phrase("Up to a time"), phrase("off the machines")),
    settings.ON_MACHINE: (
        phrase("On the machine"),
        phrase("A waiting job holds its machine."),
    ),
    settings.ANY: (phrase("Freely"), phrase("Any time, off the machines.")),
}


class RuleBar(QWidget):
    """Each of its two choices is shown only where it has a meaning."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.waiting = QComboBox()
        for way, (title, _) in _WAYS.items():
            self.waiting.addItem(tr(title), way)
        self.waiting.setToolTip(
            tooltip(tr("Whether a job may wait between two steps, unless a step says otherwise."))
        )
        self._caption = QLabel(tr("&Waiting"))
        self._caption.setBuddy(self.waiting)
        self.longest = QLineEdit()
        self.longest.setMaximumWidth(self.fontMetrics().horizontalAdvance("0" * 8))
        self.longest.setAccessibleName(tr("Longest wait"))
        self._unit, self.meaning = QLabel(), label()
        self.in_working_time = QCheckBox(tr("Changeovers only in working time"))
        self.in_working_time.setToolTip(
            tooltip(tr("Without this, breaks, nights and downtime count towards a changeover."))
        )

        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(2)
        for column, widget in enumerate((self._caption, self.waiting, self.longest, self._unit)):
            layout.addWidget(widget, 0, column)
        layout.setColumnStretch(4, 1)
        layout.addWidget(self.meaning, 0, 4)
        layout.addWidget(self.in_working_time, 1, 0, 1, 5)

        self.waiting.activated.connect(self._choose_waiting)
        self.longest.editingFinished.connect(self._take_longest)
        self.in_working_time.toggled.connect(self._choose_changeovers)
        document.draft_changed.connect(self._follow_draft)
        document.typing_must_end.connect(self._take_longest)
        self._follow_draft()

    def _follow_draft(self) -> None:
        draft, has_waiting = self._document.draft, self._document.shop.has_waiting
        text = settings.waiting_text(draft.waiting)
        way = text if text in settings.WAITING_WORDS else _UP_TO_A_TIME
        self.waiting.setCurrentIndex(self.waiting.findData(way))
        self.longest.setText(text if way == _UP_TO_A_TIME else "")
        self._unit.setText(Clock(draft.unit).symbol if text[-1].isdigit() else "")
        try:
            settings.parse_waiting(text, draft.unit)
            self.meaning.setText(tr(_WAYS[way][1]))
        except CellError:
            self.meaning.setText(tr("This is not a time."))
        for widget in (self._caption, self.waiting, self.meaning):
            widget.setVisible(has_waiting)
        for part in (self.longest, self._unit):
            part.setVisible(has_waiting and way == _UP_TO_A_TIME)
        changeovers = (table for table in draft.tables if table.name == CHANGEOVER_TABLE.name)
        self.in_working_time.setVisible(any(map(has_content, changeovers)))
        with QSignalBlocker(self.in_working_time):
            self.in_working_time.setChecked(draft.changeovers == settings.IN_WORKING_TIME)

    def _choose_waiting(self) -> None:
        way = self.waiting.currentData()
        # It begins short, as too long a wait could spoil a batch.
        first = "1" if SECONDS_PER_UNIT[self._document.draft.unit] <= 60 else "1 min"
        self._set_waiting(way or self.longest.text() or first)
        if way == _UP_TO_A_TIME:
            self.longest.setFocus()
            self.longest.selectAll()

    def _take_longest(self) -> None:
        if self.longest.isModified():
            self.longest.setModified(False)
            self._set_waiting(settings.waiting_text(self.longest.text()))

    def _set_waiting(self, text: str) -> None:
        self._document.edit(replace(self._document.draft, waiting=text), tr("Change the waiting"))

    def _choose_changeovers(self, in_working_time: bool) -> None:
        text = settings.IN_WORKING_TIME if in_working_time else settings.ANY_TIME
        draft = replace(self._document.draft, changeovers=text)
        self._document.edit(draft, tr("Change when changeovers are done"))
