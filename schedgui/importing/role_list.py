"""The table's columns, each with a box for what it holds."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QScrollArea, QWidget

from core.model.limits import MAX_MACHINES
from core.model.translation import phrase, tr
from core.sheets.choices import IGNORE, NOTE, PIECE_TIMES, QUANTITY, RATE, RATES, STEP, TIME, TIMES
from core.sheets.layout.found import Layout
from core.tables.spec import JOB
from schedgui.widgets import label

_ROLE_NAMES = {
    JOB.name: phrase("Job names"),
    TIMES: phrase("A machine's times"),
    TIME: phrase("Time"),
    PIECE_TIMES: phrase("A machine's times per piece"),
    RATES: phrase("A machine's pieces an hour"),
    STEP: phrase("Step number"),
    RATE: phrase("Rate, in pieces an hour"),
    QUANTITY: phrase("Quantity, for times per piece"),
    NOTE: phrase("Note, shown on lists"),
    IGNORE: phrase("Ignore"),
}
_MOST_COLUMNS = 2 * MAX_MACHINES
_HEADING_PIXELS = 120


class _RoleBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling through the list must not change a role on the way."""
        event.ignore()


class RoleList(QScrollArea):
    chosen = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.boxes: dict[str, QComboBox] = {}
        self._shown: object = None

    def show_layout(self, layout: Layout | None) -> None:
        columns = layout.columns[:_MOST_COLUMNS] if layout else []
        roles = list(layout.roles) if layout else []
        # The boxes stay while only roles change, and with them the keyboard's focus.
        shown = [(column.label, column.heading, column.key) for column in columns], roles
        if shown != self._shown:
            self._shown = shown
            self._build(*shown)
        for column in columns:
            self.boxes[column.key].setCurrentIndex(roles.index(column.role))

    def _build(self, columns: list[tuple[str, str, str]], roles: list[str]) -> None:
        page = QWidget()
        form = QFormLayout(page)
        self.boxes = {}
        for place, heading, key in columns:
            name = " ".join(f"{place}: {heading}".split()).removesuffix(":")
            self.boxes[key] = box = _RoleBox()
            box.setMaxVisibleItems(len(roles))
            box.addItems([tr(_ROLE_NAMES.get(role, role)) for role in roles])
            box.setAccessibleName(name)
            box.setMinimumWidth(_HEADING_PIXELS)
            box.view().setMinimumWidth(box.sizeHint().width())
            box.activated.connect(partial(self._take, key, roles))
            caption = label(
                self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, _HEADING_PIXELS)
            )
            caption.setWordWrap(False)
            form.addRow(caption, box)
        self.setWidget(page)
        self.setFocusProxy(next(iter(self.boxes.values()), page))

    def _take(self, key: str, roles: list[str], index: int) -> None:
        self.chosen.emit(key, roles[index])
