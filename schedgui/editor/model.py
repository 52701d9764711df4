"""One of the draft's tables, for a view. The row after the last is for typing a new one."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from core.errors import Fault
from core.model.translation import tr
from core.tables.draft import Role, Table
from core.tables.spec import JOB, Column, Kind, TableSpec
from schedgui.document import Document
from schedgui.editor.names import type_into_cell
from schedgui.icons import icon
from schedgui.widgets import tooltip

Index = QModelIndex | QPersistentModelIndex
_Data = Qt.ItemDataRole
_ROOT = QModelIndex()

# The cause of a cell's fault, as plain text.
FAULT = _Data.UserRole
# What is asked about a cell that has no fault.
QUESTION = _Data.UserRole + 1

_CELL_ROLES = {
    _Data.DisplayRole,
    _Data.EditRole,
    _Data.TextAlignmentRole,
    _Data.ToolTipRole,
    _Data.AccessibleDescriptionRole,
    FAULT,
    QUESTION,
}
_EDITABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class TableModel(QAbstractTableModel):
    def __init__(self, document: Document, spec: TableSpec, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document, self.spec = document, spec
        self.table = document.draft.table(spec.name)
        self.shop = document.draft.shop
        self._rows, self._columns = len(self.table.rows) + 1, len(self.table.headers)
        self._faults, self._questions = self._own(document.faults), self._own(document.questions)
        self._names_in_margin = False
        self._warning = icon("warning")
        document.draft_changed.connect(self._follow_draft)

    def retire(self) -> None:
        self.document.draft_changed.disconnect(self._follow_draft)

    def commit(self, table: Table, description: str) -> None:
        self.document.edit(self.document.draft.with_table(table), description)

    def text(self, row: int, column: int) -> str:
        rows = self.table.rows
        return rows[row][column] if 0 <= row < len(rows) and 0 <= column < len(rows[row]) else ""

    def declared(self, column: int) -> Column | None:
        header = self.table.headers[column]
        return self.spec.column(header.name) if header.role is Role.DECLARED else None

    def heading(self, column: int) -> str:
        header = self.table.headers[column]
        return tr(header.name) if header.role is Role.DECLARED else header.name

    def job_at(self, row: int) -> str | None:
        """For an order in loads, the load that is selected or else the first."""
        names, plan = self._names_at(row), self.document.plan
        job = next((name for name in names if plan is None or name in plan.jobs), None)
        if job is not None or plan is None or not names:
            return job
        loads = [
            plan.jobs[job] for each in plan.deliveries if each.name == names[0] for job in each.jobs
        ]
        selected = self.document.selected_job
        return selected if selected in loads else next(iter(loads), None)

    def row_of(self, job: str) -> int | None:
        position = self.table.position(JOB.name)
        if position is None:
            return None
        likely = (
            row for row, cells in enumerate(self.table.rows) if cells[position].strip() in job
        )
        return next((row for row in likely if job == self.job_at(row)), None)

    def show_names_in_margin(self, shown: bool) -> None:
        """For a table that is scrolled so far that the jobs' names are out of sight."""
        if shown != self._names_in_margin:
            self._names_in_margin = shown
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self._rows - 1)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = _Data.DisplayRole) -> Any:
        if role not in _CELL_ROLES:
            return None
        cell = (index.row(), index.column())
        if role in (_Data.DisplayRole, _Data.EditRole):
            return self.text(*cell)
        if role == _Data.TextAlignmentRole:
            return _LEFT if self.holds_text(index.column()) else _RIGHT
        if role in (FAULT, QUESTION):
            return (self._faults if role == FAULT else self._questions).get(cell)
        cause = self._faults.get(cell) or self._questions.get(cell)
        return tooltip(cause) if cause and role == _Data.ToolTipRole else cause

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole) -> bool:
        if role != _Data.EditRole or not index.isValid():
            return False
        cell = (index.row(), index.column())
        draft = type_into_cell(self.document.draft, self.spec.name, cell, str(value))
        self.document.edit(draft, tr("Edit a cell"))
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole
    ) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return self._margin(section) if role == _Data.DisplayRole else None
        if not 0 <= section < len(self.table.headers):
            return None
        if role == _Data.DisplayRole:
            return self.heading(section)
        if role == _Data.ToolTipRole:
            return tooltip(self._faults.get((None, section)) or self._help(section))
        if role == _Data.DecorationRole and (None, section) in self._faults:
            return self._warning
        return None

    def _margin(self, row: int) -> str:
        if row >= len(self.table.rows):
            return "+"
        names = self._names_at(row) if self._names_in_margin else []
        return names[0][:20] if names else str(row + 1)

    def _names_at(self, row: int) -> list[str]:
        """Where several jobs share a name, the plan puts another key cell in front of it."""
        keys = {name: self.table.position(name) for name in (JOB.name, *self.spec.key)}
        name, *others = ("" if at is None else self.text(row, at).strip() for at in keys.values())
        return [name, *(f"{other}/{name}" for other in others)] if name else []

    def _help(self, column: int) -> str:
        if declared := self.declared(column):
            return tr(declared.help)
        if self.table.headers[column].role is Role.MACHINE:
            return tr("Each job's time on this machine. Double-click here to rename the machine.")
        return tr("Your own notes, which do not affect the schedule.")

    def holds_text(self, column: int) -> bool:
        if column >= len(self.table.headers):
            return False
        declared = self.declared(column)
        is_note = self.table.headers[column].role is Role.NOTE
        return is_note or (declared is not None and declared.kind is Kind.TEXT)

    def _own(self, findings: Iterable[Fault]) -> dict[tuple[int | None, int | None], str]:
        own = (each for each in findings if each.table == self.spec.name)
        return {(each.row, each.column): each.cause for each in own}

    def _follow_draft(self) -> None:
        """A reset would lose the view's selection and place, so only the size is adjusted."""
        if self.document.draft.shop != self.shop:
            return
        document = self.document
        table = document.draft.table(self.spec.name)
        marks = self._own(document.faults), self._own(document.questions)
        if table is self.table and marks == (self._faults, self._questions):
            return
        self.table, (self._faults, self._questions) = table, marks
        self._resize(len(table.rows) + 1, len(table.headers))
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self._columns - 1)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self._rows - 1)
        self.dataChanged.emit(self.index(0, 0), self.index(self._rows - 1, self._columns - 1))

    def _resize(self, rows: int, columns: int) -> None:
        if rows > self._rows:
            self.beginInsertRows(_ROOT, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()
        elif rows < self._rows:
            self.beginRemoveRows(_ROOT, rows, self._rows - 1)
            self._rows = rows
            self.endRemoveRows()
        if columns > self._columns:
            self.beginInsertColumns(_ROOT, self._columns, columns - 1)
            self._columns = columns
            self.endInsertColumns()
        elif columns < self._columns:
            self.beginRemoveColumns(_ROOT, columns, self._columns - 1)
            self._columns = columns
            self.endRemoveColumns()
