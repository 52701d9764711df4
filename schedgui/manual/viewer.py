"""The manual's window. It stays open beside the plan."""

from PySide6.QtCore import QEvent, QSize, Qt, QUrl
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QDialog, QLineEdit, QToolBar, QVBoxLayout, QWidget

from core.model.translation import tr
from resources import MANUAL
from schedgui.manual.page import Page
from schedgui.widgets import Keys, action, open_at

_SIZE = QSize(920, 820)


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("schedgui manual"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.page = Page()
        self.search = QLineEdit(placeholderText=tr("Find in this page"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.search.placeholderText())
        self.search.returnPressed.connect(self._find_next)
        self.addAction(action(self, "", self.search.setFocus, Keys.Find))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self._tool_bar())
        layout.addWidget(self.page)
        open_at(self, _SIZE)
        self.page.setSource(QUrl.fromLocalFile(MANUAL / "guide" / "index.md"))
        self.page.setFocus()

    def bring_up(self) -> None:
        self.show()
        self.raise_()
        self.activateWindow()

    def changeEvent(self, event: QEvent) -> None:
        # Links take their colour when the page is read.
        if event.type() is QEvent.Type.PaletteChange and "page" in vars(self):
            self.page.reload()
        super().changeEvent(event)

    def _tool_bar(self) -> QToolBar:
        page = self.page
        back = action(self, tr("Back"), page.backward, Keys.Back, "left")
        forward = action(self, tr("Forward"), page.forward, Keys.Forward, "right")
        for step, available in ((back, page.backwardAvailable), (forward, page.forwardAvailable)):
            step.setEnabled(False)
            available.connect(step.setEnabled)
        bar = QToolBar(iconSize=QSize(18, 18))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.addActions(
            [back, forward, action(self, tr("Contents"), page.home, "Alt+Home", "table")]
        )
        bar.addSeparator()
        bar.addWidget(self.search)
        return bar

    def _find_next(self) -> None:
        if not self.page.find(self.search.text()):
            self.page.moveCursor(QTextCursor.MoveOperation.Start)
            self.page.find(self.search.text())
