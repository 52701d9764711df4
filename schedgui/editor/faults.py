"""What must be corrected before solving, and what is in doubt. Each line leads to its cell."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QVBoxLayout, QWidget

from core.errors import Fault
from core.model.translation import tr
from core.shops.review import remedied
from core.tables.questions import Question, Remediable
from schedgui.document import Document
from schedgui.editor.edits import has_content
from schedgui.icons import icon
from schedgui.remedy_button import RemedyButton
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
        self.remedy = RemedyButton()
        self.next_action = action(self, tr("Go to next &fault"), self._choose_next, "F8", "warning")

        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.heading)
        layout.addWidget(self.lines)
        layout.addWidget(self.remedy)

        self.lines.itemClicked.connect(self._choose)
        self.lines.itemActivated.connect(self._choose)
        self.lines.currentRowChanged.connect(self._offer_remedy)
        self.remedy.wanted.connect(self._apply_remedy)
        document.draft_changed.connect(self._follow_draft)
        self._follow_draft()

    def _follow_draft(self) -> None:
        faults, questions = self._document.faults, self._document.questions
        listed = (*faults[:_MOST_LISTED], *questions)
        # A plan that nobody has typed into yet has nothing to correct.
        self.setVisible(bool(listed) and any(map(has_content, self._document.draft.tables)))
        self.next_action.setEnabled(bool(listed))
        if len(faults) > _MOST_LISTED:
            heading = tr(
                "To correct before solving: {count:,} (the first {listed} are listed)",
                count=len(faults),
                listed=_MOST_LISTED,
            )
        elif faults:
            heading = tr("To correct before solving: {count}", count=len(faults))
        else:
            heading = tr("To check, though the plan can be solved: {count}", count=len(questions))
        self.heading.setText(heading)
        before, self._listed = self._listed, listed
        if listed != before:
            self.lines.clear()
            warning = icon("warning")
            query = self.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxQuestion)
            for each in listed:
                symbol = query if isinstance(each, Question) else warning
                self.lines.addItem(QListWidgetItem(symbol, str(each)))
        self._offer_remedy()

    def _offer_remedy(self) -> None:
        row = max(self.lines.currentRow(), 0)
        self.remedy.offer([*self._listed[row : row + 1], *self._listed])

    def _apply_remedy(self, question: Remediable) -> None:
        self._document.end_typing()
        title = question.remedy.title if question.remedy else ""
        self._document.edit(remedied(self._document.draft, question), title)
        self.chosen.emit(Fault("", table=question.table))

    def _choose(self, line: QListWidgetItem) -> None:
        self.chosen.emit(self._listed[self.lines.row(line)])

    def _choose_next(self) -> None:
        self._document.end_typing()
        if self._listed:
            self.lines.setCurrentRow((self.lines.currentRow() + 1) % len(self._listed))
            self._choose(self.lines.currentItem())
