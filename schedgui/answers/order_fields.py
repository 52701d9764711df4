"""The fields in which a new order is typed, whatever the shop."""

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QGridLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from core.answers.new_order import OrderForm
from core.model.clock import Clock
from core.model.translation import tr
from core.tables.draft import Header, Role
from core.tables.rows import Row
from core.tables.spec import Kind
from schedgui.answers.dialog import push_button
from schedgui.widgets import tooltip, without_mnemonic

_LEAST_LETTERS = 8


class OrderFields(QWidget):
    changed = Signal()

    def __init__(self, form: OrderForm, clock: Clock) -> None:
        super().__init__()
        self._form, self._clock = form, clock
        self.like = self._combo()
        self.like.addItems([tr("(no other order)"), *form.orders])
        self.shared = {header: self._field(header) for header in form.shared}
        self.rows: list[dict[Header, QLineEdit]] = []
        self.add_button = push_button(tr("Add a &job"), self._add_row)
        self._grid = QGridLayout()
        self._lay_out()
        self.shared[form.shared[0]].setText(form.free_name)
        self.like.currentIndexChanged.connect(self._copy)

    def typed(self) -> tuple[Row, list[Row]]:
        """The cells that the order has once, and those of each of its rows."""
        shared, *rows = (
            {header: field.text().strip() for header, field in fields.items()}
            for fields in (self.shared, *self.rows)
        )
        return shared, rows

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The wheel scrolls the form, and must not change a choice that it passes over."""
        if event.type() is QEvent.Type.Wheel:
            event.ignore()
            return True
        return False

    def _lay_out(self) -> None:
        fields = QFormLayout()
        fields.addRow(tr("Cop&y from:"), self.like)
        for header, field in self.shared.items():
            caption = tr("{heading}:", heading=without_mnemonic(_title(header)))
            fields.addRow(caption, field.parentWidget() or field)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 6, 0)
        layout.addLayout(fields)
        if self._form.has_several_rows:
            for column, header in enumerate(self._form.by_row):
                heading = QLabel(tooltip(_title(header)))
                self._grid.addWidget(heading, 0, column)
            layout.addLayout(self._grid)
            layout.addWidget(self.add_button)
            self._add_row()
        layout.addStretch()

    def _add_row(self) -> None:
        row = {header: self._field(header) for header in self._form.by_row}
        self.rows.append(row)
        for column, field in enumerate(row.values()):
            self._grid.addWidget(field.parentWidget() or field, len(self.rows), column)

    def _combo(self) -> QComboBox:
        combo = QComboBox(self)
        combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        combo.setMinimumContentsLength(_LEAST_LETTERS)
        combo.installEventFilter(self)
        return combo

    def _field(self, header: Header) -> QLineEdit:
        """If the plan knows some texts for it, its parent is a combo box that offers them."""
        field, column = QLineEdit(), self._form.column(header)
        if known := self._form.suggestions(header):
            combo = self._combo()
            combo.setLineEdit(field)
            combo.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            # Completing would turn a new “P1” into a known “P10”.
            combo.setCompleter(None)  # type: ignore[arg-type]
            combo.addItems(known)
            combo.setCurrentIndex(-1)
        field.setAccessibleName(_title(header))
        kind = Kind.DURATION if header.role is Role.MACHINE else column and column.kind
        if kind is Kind.MOMENT and self._clock.start is not None:
            field.setPlaceholderText(tr("such as {date}", date=self._clock.start.date()))
        elif kind in (Kind.DURATION, Kind.MOMENT):
            field.setPlaceholderText(tr(self._clock.unit))
        if column is not None:
            field.setToolTip(tooltip(tr(column.help)))
        field.textChanged.connect(self.changed)
        return field

    def _copy(self) -> None:
        if not self.like.currentIndex():
            return
        rows = self._form.like(self.like.currentText())
        for header, field in self.shared.items():
            if header in rows[0]:
                field.setText(rows[0][header])
        while self._form.has_several_rows and len(self.rows) < len(rows):
            self._add_row()
        for at, fields in enumerate(self.rows):
            for header, field in fields.items():
                field.setText(rows[at].get(header, "") if at < len(rows) else "")


def _title(header: Header) -> str:
    return tr(header.name) if header.role is Role.DECLARED else header.name
