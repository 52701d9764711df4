"""The first page: the ways to begin, the recent files and the examples."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QIcon, QKeyEvent, QShortcut
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from core.model.translation import tr
from core.shops.catalog import SHOPS
from core.warmup import Compiler
from schedgui.files import recent
from schedgui.files.commands import FileCommands
from schedgui.icons import icon, shop_picture
from schedgui.userdata import NAME
from schedgui.widgets import Card, Keys, label

_LARGEST = QSize(1000, 620)
_POLL_MILLISECONDS = 250


class WelcomePage(QScrollArea):
    def __init__(self, files: FileCommands, compiler: Compiler) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._files, self._compiler = files, compiler
        self.notice = label()
        self._notice_timer = QTimer(self)
        self._notice_timer.timeout.connect(self._show_notice)
        self._notice_timer.start(_POLL_MILLISECONDS)
        self.recent = LinkList(tr("Recent files"), QSize(24, 24))
        self.examples = LinkList(tr("Examples"), QSize(66, 44))
        self._list_recent_files()
        for shop in SHOPS.values():
            for example in shop.examples:
                show = partial(files.opener.open_example, example)
                self.examples.add(shop_picture(shop), tr(example.title), tr(shop.title), show)
        QShortcut(Keys.Paste, self).activated.connect(files.paste.trigger)

        content = QWidget(maximumSize=_LARGEST)
        column = QVBoxLayout(content)
        column.setSpacing(16)
        column.addLayout(_masthead())
        column.addLayout(self._ways_to_begin())
        lists = QHBoxLayout()
        column.addLayout(lists, 1)
        lists.addLayout(_titled(self.recent), 1)
        lists.addLayout(_titled(self.examples), 1)
        column.addWidget(self.notice)
        self.setWidget(content)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)

    def _ways_to_begin(self) -> QHBoxLayout:
        files, row = self._files, QHBoxLayout()
        for command, title, explanation in (
            (
                files.open,
                tr("&Open a spreadsheet"),
                tr("Choose an Excel or CSV file, or drop one on this window."),
            ),
            (
                files.paste,
                tr("&Paste from Excel"),
                tr("Copy your table there, with its headings, then click here."),
            ),
            (files.new, tr("&New plan"), tr("Say what your shop is like, and type in the jobs.")),
        ):
            card = Card(command.icon(), QSize(32, 32), title, explanation)
            card.clicked.connect(command.trigger)
            row.addWidget(card, 1)
        return row

    def _show_notice(self) -> None:
        preparing = tr("Preparing the solvers for this computer, once. You can begin meanwhile.")
        self.notice.setText(preparing if self._compiler.remaining else "")
        if self.isHidden():
            self._notice_timer.stop()

    def _open_recent(self, path: Path) -> None:
        self._files.opener.open_recent(path)
        self._list_recent_files()

    def _list_recent_files(self) -> None:
        self.recent.clear()
        for path in recent.paths():
            show = partial(self._open_recent, path)
            self.recent.add(icon("table"), path.name, str(path.parent), show)
        if self.recent.count() == 0:
            self.recent.addItem(tr("The files that you open will be listed here."))
            self.recent.item(0).setFlags(Qt.ItemFlag.NoItemFlags)


class LinkList(QListWidget):
    """One click, or Enter, follows a line."""

    def __init__(self, title: str, icon_size: QSize) -> None:
        super().__init__()
        self.setIconSize(icon_size)
        self.setSpacing(3)
        self._links: list[Callable[[], None]] = []
        self.setAccessibleName(title)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.itemClicked.connect(self._follow)

    def clear(self) -> None:
        self._links.clear()
        super().clear()

    def add(self, picture: QIcon, title: str, detail: str, follow: Callable[[], None]) -> None:
        self._links.append(follow)
        self.addItem(QListWidgetItem(picture, f"{title}\n{detail}"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentItem():
            self._follow(self.currentItem())
        else:
            super().keyPressEvent(event)

    def _follow(self, line: QListWidgetItem) -> None:
        if self._links:
            self._links[self.row(line)]()


def _masthead() -> QHBoxLayout:
    words = QVBoxLayout()
    words.setSpacing(0)
    words.addWidget(label(NAME, scale=2.2, bold=True))
    words.addWidget(
        label(tr("Open your job times, press Solve, and export the schedule."), scale=1.2)
    )
    row = QHBoxLayout()
    row.addWidget(QLabel(pixmap=icon(NAME).pixmap(64)))
    row.addLayout(words, 1)
    return row


def _titled(links: LinkList) -> QVBoxLayout:
    column = QVBoxLayout()
    column.setSpacing(4)
    column.addWidget(label(links.accessibleName(), scale=1.1, bold=True))
    column.addWidget(links)
    return column
