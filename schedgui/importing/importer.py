"""Takes a file or pasted text as far as a draft."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressDialog, QWidget

from core.errors import InputError
from core.model.translation import tr
from core.sheets.book import book_from_text, read_books
from core.sheets.reading import Interpreter, interpret
from schedgui.dialogs import messages, paths
from schedgui.importing import memory
from schedgui.importing.attempt import Attempt, Source, first_attempt
from schedgui.importing.background import Background
from schedgui.importing.preview import Preview
from schedgui.widgets import label

_PATIENCE_MS = 400


class Importer(QObject):
    """Each opening ends in `opened(imported, path or None)` or in `abandoned()`.

    With `ask`, the preview is shown even for a file that raises no question. `added` are the
    further files of the last opening, such as that of the routes. `interpret` reads the cells.
    """

    opened = Signal(object, object)
    abandoned = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self.preview: Preview | None = None
        self.progress: QProgressDialog | None = None
        self._source: Source | None = None
        self._path: Path | None = None
        self.added: tuple[Path, ...] = ()
        self.interpret: Interpreter = interpret
        self._ask = False
        self._background = Background(self)
        self._background.progressed.connect(self._show_progress)
        self._background.ended.connect(self._take)
        self._rereading = Background(self)
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(self._open_progress)

    def open_file(self, path: Path, ask: bool = False, added: Sequence[Path] = ()) -> None:
        self.added = tuple(added)
        self._begin(partial(read_books, [path, *added]), Path(path), ask)

    def open_text(self, text: str, ask: bool = False, xml: bytes = b"") -> None:
        """`xml` is Excel's own form of the copied cells, which has all their digits."""
        self.added = ()
        self._begin(lambda progress, encoding: book_from_text(text, xml), None, ask)

    def shutdown(self) -> None:
        self._close_dialogs()
        self._background.shutdown()
        self._rereading.shutdown()

    @property
    def _name(self) -> str:
        if self._path is None:
            return tr("Pasted cells")
        return " + ".join(path.name for path in (self._path, *self.added))

    def _begin(self, source: Source, path: Path | None, ask: bool) -> None:
        self._close_dialogs()
        self._source, self._path, self._ask = source, path, ask
        self._background.start(partial(first_attempt, source, self.interpret, memory.load_all()))
        self._patience.start()

    def _open_progress(self) -> None:
        self.progress = dialog = QProgressDialog(self._window)
        dialog.setWindowTitle(tr("Opening"))
        dialog.setLabel(label(tr("Reading “{name}”…", name=self._name)))
        dialog.setCancelButtonText(tr("Cancel"))
        dialog.setRange(0, 0)
        dialog.setAutoReset(False)
        dialog.canceled.connect(self._cancel)
        dialog.setWindowModality(Qt.WindowModality.WindowModal)
        dialog.show()

    def _show_progress(self, percent: int) -> None:
        if (dialog := self.progress) is not None:
            # Once the cells are in, finding the table takes a time that is not known.
            dialog.setMaximum(100 if percent < 100 else 0)
            dialog.setValue(percent % 100)

    def _cancel(self) -> None:
        self._close_dialogs()
        self.abandoned.emit()

    def _take(self, outcome: object) -> None:
        self._close_dialogs()
        if isinstance(outcome, InputError):
            headline = tr("“{name}” cannot be opened.", name=self._name)
            messages.warn(self._window, headline, str(outcome))
            self.abandoned.emit()
        elif isinstance(outcome, Exception):
            self.abandoned.emit()
            raise outcome
        elif isinstance(outcome, Attempt) and self._source is not None:
            if self._ask or outcome.needs_preview:
                self.preview = Preview(
                    self._window, self._name, self._source, outcome, self._rereading, self.interpret
                )
                self.preview.finished.connect(self._finish)
                self.preview.file_wanted.connect(self._add_file)
                self.preview.add_button.setVisible(self._path is not None)
                self.preview.open()
            else:
                self.opened.emit(outcome.imported, self._path)

    def _add_file(self) -> None:
        chosen = paths.ask_sources(self.preview or self._window, tr("Add a file with routes"))
        added = dict.fromkeys(each for each in (*self.added, *chosen) if each != self._path)
        if self._path is not None and len(added) > len(self.added):
            self.open_file(self._path, ask=True, added=list(added))

    def _finish(self, accepted: int) -> None:
        preview = self.preview
        self._close_dialogs()
        if preview is not None and accepted:
            preview.store_choices()
            self.opened.emit(preview.imported, self._path)
        else:
            self.abandoned.emit()

    def _close_dialogs(self) -> None:
        self._patience.stop()
        self._background.cancel()
        self._rereading.cancel()
        if self.preview is not None:
            self.preview.stop_listening()
        for dialog in filter(None, (self.progress, self.preview)):
            dialog.blockSignals(True)
            dialog.hide()
            dialog.deleteLater()
        self.progress = self.preview = None
