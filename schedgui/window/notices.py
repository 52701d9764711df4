"""Strips for news that deserves an answer but must not interrupt."""

from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.files.commands import FileCommands
from schedgui.widgets import label

_TINT_OPACITY = 50


class Notice(QWidget):
    def __init__(self, offer: str = "") -> None:
        super().__init__()
        self.text = label()
        self.offer = QPushButton(offer)
        dismiss = QPushButton(tr("Dismiss"))
        dismiss.clicked.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 3, 6, 3)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.offer)
        layout.addWidget(dismiss)
        self.offer.setVisible(bool(offer))
        self.hide()

    def announce(self, text: str) -> None:
        self.text.setText(text)
        self.show()

    def paintEvent(self, event: QPaintEvent) -> None:
        tint = self.palette().highlight().color()
        tint.setAlpha(_TINT_OPACITY)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint)


class Notices(QWidget):
    def __init__(self, document: Document, files: FileCommands) -> None:
        super().__init__()
        self._document, self._source = document, files.source
        self._written = Path()
        self.reload = Notice(tr("Reload"))
        self.written = Notice(tr("Open it"))
        self.remark, self.failure = Notice(), Notice()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        for notice in (self.reload, self.written, self.remark, self.failure):
            layout.addWidget(notice)

        files.source.changed.connect(self._offer_reload)
        files.source.settled.connect(self.reload.hide)
        self.reload.offer.clicked.connect(files.reload.trigger)
        files.exporter.written.connect(self._offer_written)
        # After any change, the exported file no longer shows what the window shows.
        document.draft_changed.connect(self.written.hide)
        document.runs_changed.connect(self.written.hide)
        self.written.offer.clicked.connect(self._open_written)
        files.opener.remarked.connect(self._say_what_opened)
        files.recorder.failed.connect(self.failure.announce)
        document.replaced.connect(self.remark.hide)
        files.updater.reported.connect(self.remark.hide)

    def _say_what_opened(self, remarks: str) -> None:
        shop = self._document.shop.title_for(self._document.draft)
        self.remark.announce(tr("Opened as “{shop}”: {remarks}", shop=shop, remarks=remarks))

    def _offer_reload(self) -> None:
        name = self._source.changed_name
        self.reload.announce(tr("“{name}” has been changed by another program.", name=name))

    def _offer_written(self, path: Path) -> None:
        self._written = path
        self.written.announce(tr("Saved as {path}", path=path))

    def _open_written(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._written))
        self.written.hide()
