"""The welcome page or the workspace, under one menu bar."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QMimeData, QSettings, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from schedgui.document import Document
from schedgui.files.commands import FileCommands
from schedgui.icons import icon
from schedgui.userdata import NAME
from schedgui.window.menus import Menus
from schedgui.window.notices import Notices
from schedgui.window.welcome import WelcomePage
from schedgui.window.workspace import Workspace

_GEOMETRY = "window/geometry"
_LARGEST_AT_FIRST = QSize(1500, 900)
_MESSAGE_MILLISECONDS = 15_000


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(self)
        self.files = FileCommands(self, document)
        self.workspace = Workspace(document)
        self.welcome = WelcomePage(self.files, self.workspace.solver.runner.compiler)
        self.notices = Notices(document, self.files)
        self.menus = Menus(self, document, self.files, self.workspace)
        self.must_reopen = False
        self._pages = QStackedWidget()
        self._lay_out()
        self.setWindowIcon(icon(NAME))
        self.setWindowTitle(NAME)
        self.setAcceptDrops(True)

        self.menus.preferences.new_window_wanted.connect(self._close_to_reopen)
        self.files.saver.reported.connect(self._report)
        self.files.updater.reported.connect(self._report)
        self.workspace.editor.reported.connect(self._report)
        self.workspace.results.export_requested.connect(self.files.export.trigger)
        self.workspace.solver.runner.began.connect(self.notices.remark.hide)
        document.replaced.connect(self._show_workspace)
        for signal in (document.draft_changed, document.runs_changed, document.saved_state_changed):
            signal.connect(self._show_title)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.saver.may_leave_document():
            event.ignore()
            return
        QSettings().setValue(_GEOMETRY, self.saveGeometry())
        self.shutdown()
        event.accept()

    def shutdown(self) -> None:
        """End all background work, and give up whatever is unsaved."""
        self.workspace.shutdown()
        self.files.shutdown()

    def changeEvent(self, event: QEvent) -> None:
        # Network drives do not always announce a change, so coming back from Excel prompts a look.
        if event.type() is QEvent.Type.ActivationChange and self.isActiveWindow():
            self.files.source.look_soon()
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _dropped_files(event.mimeData()):
            event.acceptProposedAction()
            # Explorer hangs until the drop is over, so any questions come afterwards.
            QTimer.singleShot(0, self, lambda: self.files.opener.open(*paths))

    def _close_to_reopen(self) -> None:
        self.must_reopen = self.close()

    def _lay_out(self) -> None:
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self.workspace)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.menus.commands)
        layout.addWidget(self.notices)
        layout.addWidget(self._pages, 1)
        self.setCentralWidget(centre)
        # It takes room from the chart only while it has something to say.
        self.statusBar().hide()
        self.statusBar().messageChanged.connect(self._show_status_bar)
        geometry = QSettings().value(_GEOMETRY)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self._take_first_size()

    def _take_first_size(self) -> None:
        room = self.screen().availableSize()
        self.resize(room.boundedTo(_LARGEST_AT_FIRST))
        if room.height() <= _LARGEST_AT_FIRST.height():
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def _show_workspace(self) -> None:
        if not self.workspace.isAncestorOf(self.notices):
            self.workspace.take_notices(self.notices)
        self._pages.setCurrentWidget(self.workspace)
        self.menus.enable_for_document()
        self.workspace.editor.focus_table()
        self._show_title()

    def _show_title(self) -> None:
        # Qt puts its unsaved mark at [*], and shows a doubled one as it is.
        self.setWindowTitle(f"{self.document.name.replace('[*]', '[*][*]')}[*] – {NAME}")
        self.setWindowModified(self.document.modified)

    def _show_status_bar(self, message: str) -> None:
        self.statusBar().setVisible(bool(message))

    def _report(self, message: str) -> None:
        self.statusBar().showMessage(message, _MESSAGE_MILLISECONDS)


def _dropped_files(data: QMimeData) -> list[Path]:
    urls = data.urls()
    return (
        [Path(url.toLocalFile()) for url in urls] if all(url.isLocalFile() for url in urls) else []
    )
