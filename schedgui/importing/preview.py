"""The import preview: shows how a sheet was understood, and lets the planner correct that."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from core.errors import Fault, InputError
from core.model.translation import tr
from core.sheets.choices import Choices
from core.sheets.findings import SheetFault
from core.sheets.grid import Book, Position, Progress
from core.sheets.reading import Imported, Interpreter, remedied_book
from core.tables.cells import fold
from core.tables.dates import parse_date
from core.tables.questions import Question
from core.tables.spec import DUE
from schedgui.importing import memory
from schedgui.importing.attempt import Attempt, Source
from schedgui.importing.background import Background
from schedgui.importing.choices_form import ChoicesForm
from schedgui.importing.findings_list import FindingsList
from schedgui.importing.role_list import RoleList
from schedgui.importing.sheet_choices import without_sheet
from schedgui.importing.sheet_tabs import SheetTabs
from schedgui.importing.sheet_view import PART_NAMES, SheetView, background
from schedgui.importing.summary import summary
from schedgui.remedy_button import RemedyButton
from schedgui.widgets import label

_SIZE = QSize(1120, 620)
_SIDE_CHARACTERS = 52


class Preview(QDialog):
    """Once accepted, `imported` is the reading that was on show. The file is never changed."""

    file_wanted = Signal()

    def __init__(
        self,
        parent: QWidget,
        name: str,
        source: Source,
        attempt: Attempt,
        reader: Background,
        interpret: Interpreter,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Open “{name}”", name=name))
        self._source, self._signature, self._reader = source, attempt.signature, reader
        self.imported, self._choices = attempt.imported, attempt.choices
        self._book, self._interpret = attempt.imported.book, interpret

        self.summary = label()
        self.tabs = SheetTabs([sheet.name for sheet in self._book.sheets])
        self.view, self.findings, self.roles = SheetView(), FindingsList(), RoleList()
        self.remedy = RemedyButton()
        self.form = ChoicesForm([sheet.name for sheet in self._book.sheets])
        self.remember = QCheckBox(tr("Remem&ber this for files with the same headings"))
        self.remember.setChecked(True)
        self._buttons = buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.open_button = buttons.addButton(tr("&Open"), buttons.ButtonRole.AcceptRole)
        self.reset_button = buttons.addButton(tr("Detect a&gain"), buttons.ButtonRole.ResetRole)
        self.add_button = buttons.addButton(
            tr("Add a file with routes…"), buttons.ButtonRole.ActionRole
        )
        # While Open is disabled, Enter must not press whichever button got the focus.
        for other in (self.add_button, buttons.button(QDialogButtonBox.StandardButton.Cancel)):
            other.setAutoDefault(False)
        self._arrange()
        self._connect()
        self._show(attempt.imported)
        self._first_to_attend().setFocus()
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.92))

    def store_choices(self) -> None:
        if self._signature is not None:
            kept = memory.Remembered.of(self._choices, self.imported)
            memory.remember(self._signature, kept if self.remember.isChecked() else None)

    def stop_listening(self) -> None:
        """The reader goes on to serve the next preview."""
        self._reader.ended.disconnect(self._take)

    def accept(self) -> None:
        # A click on Open can be what ends the typing of a correction, whose outcome is not in yet.
        if not self._reader.is_busy:
            super().accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        focused = self.focusWidget()
        if is_enter and focused is self.form.start:
            self.open_button.click()
        elif not (is_enter and isinstance(focused, QLineEdit | FindingsList | SheetView)):
            super().keyPressEvent(event)

    def _first_to_attend(self) -> QWidget:
        """Due dates do nothing without a Start, so that can be typed at once."""
        if self.imported.faults:
            return self.findings
        draft = self.imported.draft
        dues = (text for table in draft.tables for text in table.cells(DUE.name) if text.strip())
        needs_start = draft.start is None and parse_date(fold(next(dues, ""))) is not None
        return self.form.start if needs_start else self.open_button

    def _arrange(self) -> None:
        sheet = QVBoxLayout()
        sheet.addLayout(self._legend())
        sheet.addWidget(self.tabs)
        sheet.addWidget(self.view, 3)
        sheet.addWidget(self.findings, 2 if len(self._book.sheets) > 1 else 1)
        sheet.addWidget(self.remedy)
        side = QWidget()
        side.setFixedWidth(_SIDE_CHARACTERS * self.fontMetrics().averageCharWidth())
        controls, caption = QVBoxLayout(side), QLabel(tr("What each &column holds"))
        controls.setContentsMargins(0, 0, 0, 0)
        caption.setBuddy(self.roles)
        for widget in (self.form, caption, self.roles):
            controls.addWidget(widget)
        middle, bottom = QHBoxLayout(), QHBoxLayout()
        middle.addLayout(sheet, 1)
        middle.addWidget(side)
        bottom.addWidget(self.remember)
        bottom.addWidget(self._buttons, 1)
        whole = QVBoxLayout(self)
        whole.addWidget(self.summary)
        whole.addLayout(middle, 1)
        whole.addLayout(bottom)
        self.remember.setVisible(self._signature is not None)
        self.open_button.setDefault(True)

    def _legend(self) -> QHBoxLayout:
        legend = QHBoxLayout()
        for part, name in (
            *((part, tr(name)) for part, name in PART_NAMES.items()),
            (None, tr("Fault")),
        ):
            swatch, colour = QLabel(), QPixmap(14, 14)
            colour.fill(background(self.palette(), part))
            swatch.setPixmap(colour)
            swatch.setFrameShape(QLabel.Shape.StyledPanel)
            legend.addWidget(swatch)
            legend.addWidget(QLabel(name))
            legend.addSpacing(8)
        legend.addStretch()
        return legend

    def _connect(self) -> None:
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.reset_button.clicked.connect(self._detect_again)
        self.add_button.clicked.connect(self.file_wanted)
        self.tabs.picked.connect(self._show_sheet)
        self.form.chosen.connect(self._choose)
        self.form.refused.connect(self._refuse_choice)
        self.form.use_selection.clicked.connect(self._use_selection)
        self.roles.chosen.connect(self.form.choose_role)
        self.view.cells.corrected.connect(self._correct)
        self.findings.pointed_at.connect(self._go_to)
        self.findings.picked.connect(self.view.setFocus)
        self.findings.currentRowChanged.connect(self._offer_remedy)
        self.remedy.wanted.connect(self._apply_remedy)
        self._reader.ended.connect(self._take)

    def _detect_again(self) -> None:
        self._choose(Choices())

    def _use_selection(self) -> None:
        if area := self.view.selected_area():
            self.form.choose_area(area)

    def _choose(self, choices: Choices) -> None:
        is_recoded = choices.encoding != self._choices.encoding
        self._choices = choices
        self._read(None if is_recoded else self._book)

    def _correct(self, texts: dict[Position, str]) -> None:
        if sheet := self._book.sheet(self.view.cells.sheet.name):
            self._book = self._book.corrected(sheet, texts)
            self._show_sheet(sheet.name)
            self._read(self._book)

    def _offer_remedy(self) -> None:
        questions = [each.question for each in self.findings.assumptions()]
        self.remedy.offer([self.imported.unrouted, *questions])

    def _apply_remedy(self, question: Question) -> None:
        if question is self.imported.unrouted:
            self.form.choose(skip_unrouted=True)
            return
        sheet = next(
            each.sheet for each in self.findings.assumptions() if each.question is question
        )
        self._book = remedied_book(self.imported, sheet, question)
        self._choices = without_sheet(self._choices, sheet)
        self._show_sheet(sheet)
        self._read(self._book)

    def _read(self, book: Book | None) -> None:
        self.open_button.setEnabled(False)
        self.remedy.offer(())
        self.summary.setText(tr("Reading…"))
        self._reader.start(partial(_reread, self._source, self._interpret, book, self._choices))

    def _take(self, outcome: object) -> None:
        if isinstance(outcome, Imported):
            self._show(outcome)
        elif isinstance(outcome, InputError):
            self._refuse(outcome.faults)
        elif isinstance(outcome, Exception):
            raise outcome

    def _show(self, imported: Imported) -> None:
        before, layout = self.imported.layout, imported.layout
        self.imported, self._book = imported, imported.book
        # After a correction the planner stays on the sheet that they were correcting.
        shown = self.view.cells.sheet.name
        is_same = (before and before.sheet.name) == (layout and layout.sheet.name)
        stays = self.view.cells.rowCount() and (is_same or shown in self._choices.sheets)
        self._show_sheet(shown if stays else self._first_sheet())
        with QSignalBlocker(self.findings):
            self.findings.show_findings(imported.faults, imported.warnings)
        self._offer_remedy()
        self.summary.setText(summary(imported))
        self.open_button.setEnabled(imported.can_open)

    def _first_sheet(self) -> str:
        """Among orders and routes, the one that needs the planner first."""
        layout = self.imported.layout
        faulty = (
            each.sheet
            for each in self.imported.faults
            if isinstance(each, SheetFault) and each.sheet
        )
        main = layout.sheet.name if layout else self._book.sheets[0].name
        return next(faulty, main) if layout and layout.is_list else main

    def _refuse_choice(self, cause: str) -> None:
        self._reader.cancel()
        self._refuse([Fault(cause)])

    def _refuse(self, faults: Sequence[Fault]) -> None:
        self.findings.show_findings(faults, ())
        self._offer_remedy()
        self.summary.setText(tr("The sheet cannot be read with these choices."))
        self.open_button.setEnabled(False)

    def _show_sheet(self, name: str) -> None:
        sheet = self._book.sheet(name) or self._book.sheets[0]
        causes = {
            fault.position: fault.cause
            for fault in self.imported.faults
            if isinstance(fault, SheetFault) and fault.position and fault.sheet == sheet.name
        }
        layout = self.imported.layouts.get(sheet.name)
        self.view.cells.show(sheet, layout, causes)
        self.tabs.show_sheet(sheet.name, self.imported.holdings)
        self.form.show_reading(self.imported, self._choices, sheet.name)
        self.roles.show_layout(layout)

    def _go_to(self, sheet: str, position: Position | None) -> None:
        self._show_sheet(sheet)
        if position is not None:
            self.view.go_to(position)


def _reread(
    source: Source, interpret: Interpreter, book: Book | None, choices: Choices, progress: Progress
) -> Imported:
    return interpret(book or source(progress, choices.encoding), choices)
