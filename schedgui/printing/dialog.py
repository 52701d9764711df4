"""The choices beside the preview, and the way on to a printer or a PDF."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QProgressDialog,
    QWidget,
)

from core.errors import SchedguiError
from core.model.translation import tr
from schedgui.controls import Banner
from schedgui.dialogs import messages
from schedgui.printing import output
from schedgui.printing.booklet import Booklet
from schedgui.printing.form import PrintForm
from schedgui.printing.preview import Preview
from schedgui.widgets import open_at

MANY_PAGES = 50

_LARGEST = QSize(1400, 850)
_TYPING_PAUSE_MS = 150


class PrintDialog(QDialog):
    """`save_pdf` is given the finished file, and says whether it was saved."""

    def __init__(self, parent: QWidget, form: PrintForm, save_pdf: Callable[[bytes], bool]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Print the schedule"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._save_pdf = save_pdf
        self.booklet: Booklet | None = None
        self.form, self.preview = form, Preview()
        self.remark = Banner()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.print_button = buttons.addButton(tr("&Print…"), buttons.ButtonRole.ActionRole)
        self.pdf_button = buttons.addButton(tr("&Save as PDF…"), buttons.ButtonRole.ActionRole)
        self._lay_out(buttons)

        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._make_booklet)
        self.form.changed.connect(self._pause.start)
        self.print_button.clicked.connect(lambda: self._finish(self._print))
        self.pdf_button.clicked.connect(lambda: self._finish(self._make_pdf))
        buttons.rejected.connect(self.reject)
        self._make_booklet()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        layout = QGridLayout(self)
        layout.addWidget(self.form, 0, 0)
        layout.addWidget(self.remark, 1, 0)
        layout.addWidget(self.preview, 0, 1, 3, 1)
        layout.addWidget(buttons, 3, 0, 1, 2)
        layout.setRowStretch(2, 1)
        layout.setColumnStretch(1, 1)
        open_at(self, _LARGEST)

    def _make_booklet(self) -> None:
        self._pause.stop()
        contents, paper = self.form.contents(), self.form.page_layout()
        self.booklet = None
        if contents.period.length <= 0:
            self.remark.say(tr("The period must end after it begins."))
        elif contents.is_empty:
            self.remark.say(tr("Tick what you want to print."))
        elif (booklet := Booklet(self.form.subject, contents, output.inner_size(paper))).pages:
            self.booklet, count = booklet, len(booklet.pages)
            many = tr("{count:,} pages. A shorter period or fewer parts make fewer.", count=count)
            self.remark.say(many if count > MANY_PAGES else None)
        else:
            self.remark.say(tr("There is nothing to print in this period."))
        self.preview.present(self.booklet, paper)
        for button in (self.print_button, self.pdf_button):
            button.setEnabled(self.booklet is not None)

    def _finish(self, send: Callable[[Booklet], bool]) -> None:
        """The dialog stays, with its choices, unless the pages have gone out."""
        self._make_booklet()
        try:
            if self.booklet is not None and send(self.booklet):
                self.form.remember()
                self.accept()
        except SchedguiError as error:
            messages.warn(self, tr("The schedule was not printed."), str(error))

    def _make_pdf(self, booklet: Booklet) -> bool:
        if not self._agreed(len(booklet.pages)):
            return False
        with self._progress(len(booklet.pages)) as watcher:
            content = output.pdf(booklet, self.form.page_layout(), watcher)
        return content is not None and self._save_pdf(content)

    def _print(self, booklet: Booklet) -> bool:
        printer, paper = QPrinter(QPrinter.PrinterMode.HighResolution), self.form.page_layout()
        # There, Qt's dialog would close at once without a word.
        if sys.platform == "win32" and printer.outputFormat() is QPrinter.OutputFormat.PdfFormat:
            raise SchedguiError(tr("This computer has no printer. Add one, or save a PDF."))
        printer.setDocName(booklet.subject.name)
        # One by one, as a printer refuses a whole layout if it lacks any part of it.
        printer.setPageSize(paper.pageSize())
        printer.setPageOrientation(paper.orientation())
        printer.setPageMargins(paper.margins(), paper.units())
        chooser = QPrintDialog(printer, self)
        chooser.setMinMax(1, len(booklet.pages))
        chooser.setOption(QPrintDialog.PrintDialogOption.PrintCurrentPage)
        if not messages.run(chooser):
            return False
        indices = output.chosen_pages(printer, len(booklet.pages), self.preview.number.value() - 1)
        if not self._agreed(len(indices)):
            return False
        with self._progress(len(indices)) as watcher:
            return output.send(printer, booklet, indices, watcher)

    def _agreed(self, count: int) -> bool:
        question = tr("That makes {count:,} pages.", count=count)
        advice = tr("Choose a shorter period, or fewer parts, to get fewer.")
        answers = {tr("&Change my choices"): False, tr("Make &all the pages"): True}
        return count <= MANY_PAGES or bool(messages.ask(self, question, advice, answers))

    @contextmanager
    def _progress(self, count: int) -> Iterator[output.Watcher]:
        progress = QProgressDialog(tr("Making the pages…"), tr("Cancel"), 0, count, self)
        progress.setWindowTitle(self.windowTitle())
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        progress.setMinimumDuration(300)

        def watch(done: int) -> bool:
            progress.setValue(done)
            return not progress.wasCanceled()

        try:
            yield watch
        finally:
            progress.reset()
            progress.deleteLater()
