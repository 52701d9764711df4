"""What the dialogs of the three questions share."""

from collections.abc import Callable

from PySide6.QtCore import QSize, SignalInstance
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from core.errors import SchedguiError
from core.model.result import Result
from core.model.translation import tr
from core.tables.draft import Draft
from schedgui.answers.background import Background
from schedgui.controls import Banner, shortened
from schedgui.document import Document, Run
from schedgui.solver_panel.naming import distinct
from schedgui.widgets import label, open_at


class QuestionDialog(QDialog):
    """Asks about the document as it is when the dialog opens, and closes if that changes.

    Nothing is changed until an answer is accepted, which is one undo step.
    """

    def __init__(
        self, title: str, size: QSize, document: Document, background: Background, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self._document, self._background = document, background
        self.setWindowTitle(title)
        self.error = Banner(alarming=True)
        self.activity = label()
        self.activity.setWordWrap(False)
        self.progress = QProgressBar(maximum=0, textVisible=False)
        self.stop_button = push_button(tr("S&top"), background.stop)
        self.buttons = QDialogButtonBox()
        close = self.buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        close.setAutoDefault(False)
        self.buttons.rejected.connect(self.reject)
        self._doing = ""
        self._working = QWidget()
        row = QHBoxLayout(self._working)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.progress, 1)
        row.addWidget(self.stop_button)
        row.addWidget(self.activity, 2)
        self.activity.setMinimumWidth(1)
        self._working.hide()
        foot = QHBoxLayout()
        foot.addWidget(self._working, 1)
        foot.addWidget(self.buttons)
        self.body = QVBoxLayout()
        layout = QVBoxLayout(self)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.error)
        layout.addLayout(foot)
        open_at(self, size)

        self._connections: list[tuple[SignalInstance, Callable[..., None]]] = [
            (background.changed, self._show_state),
            (background.ticked, self._show_activity),
            (background.failed, self._show_failure),
            (document.draft_changed, self.reject),
            (document.runs_changed, self.reject),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)

    def done(self, outcome: int) -> None:
        while self._connections:
            signal, slot = self._connections.pop()
            signal.disconnect(slot)
        self._background.drop()
        super().done(outcome)
        self.deleteLater()

    def _add_button(self, text: str, perform: Callable[[], None]) -> QPushButton:
        button = push_button(text, perform)
        self.buttons.addButton(button, QDialogButtonBox.ButtonRole.AcceptRole)
        return button

    def _commit(
        self,
        title: str,
        draft: Draft,
        result: Result,
        frozen_until: int = 0,
        before: Run | None = None,
    ) -> None:
        document = self._document
        run = Run(
            distinct(title, (each.title for each in document.runs)),
            draft,
            result.plan,
            result.schedule,
            result,
            before=document.run if document.result else before,
            frozen_until=frozen_until,
        )
        self.accept()
        document.edit(draft, title, run)

    def _show_state(self) -> None:
        self._working.setVisible(self._background.is_busy)
        if self._background.is_busy:
            self.error.say(None)
            self._show_activity()

    def _show_activity(self) -> None:
        preparing = tr("Preparing the solvers. This is needed only once.")
        self.activity.setText(preparing if self._background.is_compiling else self._doing)

    def _show_failure(self, error: SchedguiError) -> None:
        self.error.say(shortened(str(error).splitlines()))


def push_button(text: str, perform: Callable[[], object]) -> QPushButton:
    """Enter in a field must not press it."""
    button = QPushButton(text, autoDefault=False)
    button.clicked.connect(lambda: perform())
    return button
