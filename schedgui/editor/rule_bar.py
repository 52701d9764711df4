"""Whether jobs may wait between steps."""

from dataclasses import replace

from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QWidget

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.translation import phrase, tr
from core.tables import settings
from core.tables.cells import CellError
from core.tables.draft import Draft
from core.tables.numbers import parse_number
from schedgui.controls import Banner, Sentence
from schedgui.document import Document
from schedgui.widgets import tooltip

_UP_TO_A_TIME = ""
_WAYS = {
    settings.NEVER: (
        phrase("Never"),
        phrase("Jobs never wait between steps. If yours may, change it here."),
    ),
    _UP_TO_A_TIME: (
        phrase("Up to a time"),
        phrase("Jobs may wait this long between steps, off the machines."),
    ),
    settings.ON_MACHINE: (
        phrase("On the machine"),
        phrase("Jobs may wait between steps. A waiting job holds its machine."),
    ),
    settings.ANY: (
        phrase("Freely"),
        phrase("Jobs may wait between steps for any time, off the machines."),
    ),
}


def waiting_title(draft: Draft) -> str:
    """As the choice reads, or the longest wait with its unit."""
    text = settings.waiting_text(draft.waiting)
    if text and text in _WAYS:
        return tr(_WAYS[text][0])
    is_number = parse_number(text) is not None
    return f"{text} {Clock(draft.unit).symbol}" if is_number else text


class _Meaning(Banner):
    """Only the default stands out, as it holds without anyone having chosen it."""

    stands_out = True

    def paintEvent(self, event: QPaintEvent) -> None:
        (Banner if self.stands_out else Sentence).paintEvent(self, event)


class RuleBar(QWidget):
    """The rule shapes every schedule, so it is spelt out and always in sight."""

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
        self._unit, self.meaning = QLabel(), _Meaning()

        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._caption, self.waiting, self.longest, self._unit):
            layout.addWidget(widget)
        layout.addWidget(self.meaning, 1)

        self.waiting.activated.connect(self._choose_waiting)
        self.longest.editingFinished.connect(self._take_longest)
        document.draft_changed.connect(self._follow_draft)
        document.typing_must_end.connect(self._take_longest)
        self._follow_draft()

    def _follow_draft(self) -> None:
        draft, has_waiting = self._document.draft, self._document.shop.has_waiting
        text = settings.waiting_text(draft.waiting)
        way = text if text in settings.WAITING_WORDS else _UP_TO_A_TIME
        self.meaning.stands_out = way == settings.NEVER
        self.meaning.update()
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
