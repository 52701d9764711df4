"""The File menu: puts the parts of this package together, and gives each an action."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.files import schedules
from schedgui.files.exporter import Exporter
from schedgui.files.opener import Opener
from schedgui.files.recovery import Recorder
from schedgui.files.rescue import offer_recovery
from schedgui.files.saver import Saver
from schedgui.files.source import SourceWatcher
from schedgui.files.updater import Updater
from schedgui.widgets import Keys, action


class FileCommands(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._has_begun = False
        self.source = SourceWatcher(self)
        self.saver = Saver(window, document, self.source)
        self.updater = Updater(window, document)
        self.opener = Opener(
            window, document, self.source, self.updater, self.saver.may_leave_document
        )
        self.exporter = Exporter(window, document)
        self.recorder = Recorder(self, document, self.source)
        self._make_actions()
        self.updater.taken.connect(self.source.settle)
        document.replaced.connect(self._note_beginning)
        document.saved_state_changed.connect(self._enable)
        self._enable()

    def start(self, path: Path | None) -> None:
        """What happens once the window is up. Recovered work comes before the named file."""
        recovered = offer_recovery(self._window, self._document, self.opener, self.recorder)
        if path is not None and not (recovered and path.absolute() == self._document.path):
            self.opener.open(path)

    def shutdown(self) -> None:
        self.opener.importer.shutdown()
        self.updater.importer.shutdown()
        self.source.watch(None)
        self.recorder.close()

    def _make_actions(self) -> None:
        opener, saver, exporter = self.opener, self.saver, self.exporter
        self.new = action(self, tr("&New…"), opener.new, Keys.New, "new")
        self.open = action(self, tr("&Open…"), opener.choose_and_open, Keys.Open, "open")
        self.paste = action(self, tr("Paste as a ne&w plan"), opener.paste, "Ctrl+Shift+V", "paste")
        self.reload = action(self, tr("Re&load"), opener.reload, "Ctrl+R", "reload")
        self.reread = action(self, tr("Reload with a pre&view…"), partial(opener.reload, True))
        self.update_orders = action(
            self, tr("&Update orders…"), self.updater.choose_and_update, "Ctrl+U", "update-orders"
        )
        self.update_orders.setToolTip(
            tr("Take the jobs from a new order list, and keep the rules.")
        )
        self.save = action(self, tr("&Save"), saver.save, Keys.Save, "save")
        self.save_as = action(self, tr("Save &as…"), saver.save_as, "Ctrl+Shift+S")
        self.template = action(self, tr("Blank &template…"), exporter.save_template, None, "table")
        self.import_schedule = action(
            self, tr("&Import schedule…"), self._import_schedule, "Ctrl+I", "import"
        )
        self.export = action(
            self, tr("&Export schedule…"), exporter.export_schedule, "Ctrl+E", "export"
        )
        self.export_changes = action(self, tr("Export c&hange list…"), exporter.export_changes)
        self.issue = action(self, tr("&Mark as given to the floor"), exporter.issue)
        self.issue.setToolTip(
            tr("Later change lists compare with this schedule. Printing or exporting does it too.")
        )

    def _import_schedule(self) -> None:
        schedules.choose_and_import(self._window, self._document, self.opener.open)

    def _note_beginning(self) -> None:
        self._has_begun = True
        self._enable()

    def _enable(self) -> None:
        """Export stays enabled without a schedule, so that it can say what is missing."""
        outputs = (self.save, self.save_as, self.export, self.export_changes, self.issue)
        for each in (self.update_orders, *outputs):
            each.setEnabled(self._has_begun)
        for each in (self.reload, self.reread):
            each.setEnabled(self._document.path is not None)
