"""Update orders: the jobs of a new list take the place of the plan's, as one undo step."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from core.errors import InputError
from core.model.translation import tr
from core.replan.runs import floor_run
from core.sheets.book import read_books
from core.sheets.order_list import read_order_list, rules_at_stake, rules_lost_by_opening
from core.sheets.reading import Imported
from schedgui.dialogs import messages, paths
from schedgui.dialogs.waiting import wait_for
from schedgui.document import Document
from schedgui.files.source import Stamps, stamp_of
from schedgui.files.update_dialog import UpdateDialog
from schedgui.importing import Importer


class Updater(QObject):
    """`taken` gives the files whose orders the plan now has, as they were when they were read."""

    reported = Signal(str)
    taken = Signal(object)

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._stamps: Stamps = {}
        self.importer = Importer(window)
        # The file's own preview must be gone before the next dialog waits for an answer.
        self.importer.opened.connect(self._take, Qt.ConnectionType.QueuedConnection)
        # A list that is still being read was meant for the plan before.
        document.replaced.connect(self.importer.shutdown)

    def choose_and_update(self) -> None:
        if chosen := paths.ask_sources(self._window, tr("Update orders from a file")):
            self.update_from(*chosen)

    def update_from(self, path: Path, *added: Path) -> None:
        self._document.end_typing()
        self._stamps = {each: stamp_of(each) for each in (path, *added)}
        self.importer.interpret = partial(read_order_list, self._document.draft)
        self.importer.open_file(path, added=added)

    def intercepts(self, path: Path, added: Sequence[Path] = ()) -> bool:
        """Offers an update if opening the file would drop rules. False if it is to be opened."""
        self._document.end_typing()
        draft, name = self._document.draft, path.name
        if not rules_at_stake(draft):
            return False
        try:
            lost = wait_for(
                self._window,
                tr("Reading “{name}”…", name=name),
                lambda: rules_lost_by_opening(draft, read_books([path, *added])),
            )
        except InputError:
            return False
        if not lost:
            return False
        wants_update = messages.ask(
            self._window,
            tr("Take the orders of “{name}” into this plan?", name=name),
            tr(
                "Updating keeps what the file lacks: {names}. A new plan begins without them.",
                names=", ".join(lost),
            ),
            {tr("&Update orders"): True, tr("Open as a &new plan"): False},
        )
        if wants_update:
            self.update_from(path, *added)
        return wants_update is not False

    def _take(self, imported: Imported, path: Path) -> None:
        document = self._document
        document.end_typing()
        document.end_search()
        run = floor_run(document.run_to_save, document.issues)
        dialog = UpdateDialog(self._window, path.name, document.draft, imported.draft, run)
        if messages.run(dialog):
            document.edit(dialog.outcome.draft, tr("Update orders"))
            self.taken.emit(self._stamps)
            text = tr("Updated from “{name}”.", name=path.name)
            self.reported.emit(f"{text} {dialog.outcome.summary}")
