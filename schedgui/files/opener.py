"""Every way to begin a document: new, from a file, the clipboard, an example, or after a crash."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from core.sheets.description import describe, has_jobs
from core.sheets.reading import Imported, read_draft
from core.shops.declaration import Example
from core.tables.draft import Draft
from resources import EXAMPLES
from schedgui.dialogs import messages, paths
from schedgui.dialogs.shop_choice import choose_shop
from schedgui.document import Document
from schedgui.editor.copied import copied_xml
from schedgui.editor.starters import starter_draft
from schedgui.files import recent, schedules
from schedgui.files.source import SourceWatcher, Stamp, Stamps, stamp_of
from schedgui.files.updater import Updater
from schedgui.importing import Importer


class Opener(QObject):
    """`may_leave` asks about unsaved work, and says whether the document may be replaced."""

    remarked = Signal(str)

    def __init__(
        self,
        window: QWidget,
        document: Document,
        source: SourceWatcher,
        updater: Updater,
        may_leave: Callable[[], bool],
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._source = window, document, source
        self._updater, self._may_leave = updater, may_leave
        self._given_up: tuple[Draft, int] | None = None
        self._stamps: Stamps = {}
        self.importer = Importer(window)
        self.importer.opened.connect(self._take)

    def new(self) -> None:
        shop = choose_shop(self._window, tr("New plan"))
        if shop is not None and self._may_leave():
            self.begin(starter_draft(shop))

    def open_example(self, example: Example) -> None:
        """It gets no path, so that the product's own copy is never saved over."""
        if self._may_leave():
            self.begin(read_draft(EXAMPLES / example.file).draft, title=tr(example.title))

    def choose_and_open(self) -> None:
        title = tr("Open a plan, a table of job times, or orders and routes")
        if chosen := paths.ask_sources(self._window, title):
            self.open(*chosen)

    def open(self, path: Path, *added: Path) -> None:
        """The `added` files belong to the same plan, as routes do to an order list."""
        path, *others = (each.absolute() for each in (path, *added))
        if not self._updater.intercepts(path, others) and self._ask_to_leave():
            self._read(path, added=others)

    def open_recent(self, path: Path) -> None:
        if stamp_of(path) is not None:
            self.open(path)
        elif messages.ask(
            self._window,
            tr("“{name}” cannot be found.", name=path.name),
            tr("It may have been moved, or its drive may not be connected: {path}", path=path),
            {tr("&Remove from the list"): True},
        ):
            recent.forget(path)

    def reload(self, preview: bool = False) -> None:
        document, added = self._document, list(self._source.added)
        if document.path is None or (
            not preview and self._updater.intercepts(document.path, added)
        ):
            return
        if not document.has_work_to_lose() or messages.ask(
            self._window,
            tr("Reload “{name}”?", name=document.name),
            tr("The changes and schedules that you have not saved will be lost."),
            {tr("&Reload"): True},
        ):
            document.end_search()
            self._given_up = self._work()
            self._read(document.path, preview, added)

    def paste(self) -> None:
        text, xml = QGuiApplication.clipboard().text(), copied_xml()
        if not text.strip():
            messages.warn(
                self._window,
                tr("There is nothing to paste."),
                tr("Select the table in Excel, with its headings, and copy it first."),
            )
        elif self._ask_to_leave():
            self.importer.open_text(text, xml=xml)

    def begin(
        self,
        draft: Draft,
        path: Path | None = None,
        stamp: Stamp | None = None,
        title: str = "",
        added: Stamps | None = None,
    ) -> None:
        self._document.replace(draft, path, title)
        self._source.watch(path, stamp, added)

    def _ask_to_leave(self) -> bool:
        self._given_up = self._work() if self._may_leave() else None
        return self._given_up is not None

    def _work(self) -> tuple[Draft, int]:
        return self._document.draft, len(self._document.runs)

    def _read(self, path: Path, preview: bool = False, added: Sequence[Path] = ()) -> None:
        # Stamped first, so that a change during the reading is noticed.
        self._stamps = {each: stamp_of(each) for each in (path, *added)}
        self.importer.open_file(path, ask=preview, added=added)

    def _take(self, imported: Imported, path: Path | None) -> None:
        document = self._document
        # More work may have been done while the file was being read.
        document.end_typing()
        if self._work() != self._given_up and not self._may_leave():
            return
        added = {each: self._stamps.get(each) or stamp_of(each) for each in self.importer.added}
        self.begin(imported.draft, path, self._stamps.get(path) if path else None, added=added)
        run, issues, remarks = schedules.find_schedules(self._window, document, imported)
        document.set_issues(issues)
        if run is not None:
            document.add_run(run)
        document.mark_saved(path, len(document.runs))
        if path is None or imported.is_corrected or (imported.is_saved and imported.book.added):
            document.mark_unsaved()
        if path is not None:
            recent.remember(path)
        if has_jobs(imported.draft):
            remarks = (describe(imported.draft), *remarks)
        if remarks:
            self.remarked.emit(" ".join(remarks))
