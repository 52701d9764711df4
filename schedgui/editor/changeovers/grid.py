"""The from-to grid: a row for the family that leaves a machine, and a column for the next."""

from collections.abc import Iterable, Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView

from core.model.translation import tr
from core.sheets.clipboard import block_from_text, text_from_block
from core.tables.rules.families import ANY_FAMILY
from core.tables.rules.stages import folded
from schedgui.editor.changeovers.times import ChangeoverTimes, Pair
from schedgui.editor.edits import Cell
from schedgui.editor.grid import Grid
from schedgui.editor.model import Index
from schedgui.widgets import Keys, tooltip

_Data = Qt.ItemDataRole
_ROOT = QModelIndex()
_FAULT_TINT = QColor(217, 60, 55, 90)
_MOST_MEASURED = 100


class ChangeoverModel(QAbstractTableModel):
    """`typed` gives a list of (pair, text). The last row and column stand for any other family."""

    typed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.families: list[str] = []
        self._times: ChangeoverTimes | None = None
        self._faults: Mapping[int | None, str] = {}

    def present(
        self, families: list[str], times: ChangeoverTimes, faults: Mapping[int | None, str]
    ) -> None:
        """`faults` are by row of the table."""
        self._times, self._faults = times, faults
        if [*families, ANY_FAMILY] != self.families:
            self.beginResetModel()
            self.families = [*families, ANY_FAMILY]
            self.endResetModel()
        self.dataChanged.emit(self.index(0, 0), self.index(len(families), len(families)))

    def enter(self, texts: Iterable[tuple[Cell, str]]) -> None:
        self.typed.emit([(self._pair(*cell), text) for cell, text in texts])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.families)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return self.rowCount(parent)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = _Data.DisplayRole) -> Any:
        if self._times is None:
            return None
        pair = self._pair(index.row(), index.column())
        own = self._times.own(pair)
        fault = own and self._faults.get(own.row)
        match role:
            case _Data.EditRole:
                return own.text if own else ""
            case _Data.DisplayRole:
                entry = own or self._times.inherited(pair)
                return entry.text if entry else ""
            case _Data.TextAlignmentRole:
                return Qt.AlignmentFlag.AlignCenter
            case _Data.ForegroundRole if own is None:
                return QApplication.palette().placeholderText()
            case _Data.FontRole if own is None:
                font = QFont()
                font.setItalic(True)
                return font
            case _Data.BackgroundRole if fault:
                return _FAULT_TINT
            case _Data.BackgroundRole if pair[0] == pair[1] != ANY_FAMILY:
                return QApplication.palette().window()
            case _Data.ToolTipRole:
                before, after = self._title(index.row()), self._title(index.column())
                return tooltip(fault or tr("From {before} to {after}", before=before, after=after))
        return None

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole) -> bool:
        self.enter([((index.row(), index.column()), str(value))])
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole
    ) -> Any:
        if role != _Data.DisplayRole or section >= len(self.families):
            return None
        if orientation is Qt.Orientation.Vertical:
            return tr("From {family}", family=self._title(section))
        return tr("To {family}", family=self._title(section))

    def _title(self, section: int) -> str:
        return tr("any other") if self.families[section] == ANY_FAMILY else self.families[section]

    def _pair(self, row: int, column: int) -> Pair:
        return self.families[row], self.families[column]


class ChangeoverGrid(Grid):
    """Tab and Enter go from one change of family to the next, as they are read."""

    def __init__(self) -> None:
        super().__init__()
        self.cells = ChangeoverModel()
        self.setModel(self.cells)
        self.setAccessibleName(tr("Changeovers"))
        self.setAlternatingRowColors(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 14)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignVCenter)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setMaximumWidth(self.fontMetrics().horizontalAdvance("0" * 28))
        self.cells.modelReset.connect(self._fit_columns)

    def begin_typing(self) -> None:
        self.go_to(0, min(1, self.cells.columnCount() - 1))
        self.setFocus()

    def moveCursor(
        self, move: QTableView.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        if move in (self.CursorAction.MoveNext, self.CursorAction.MovePrevious):
            return self.cells.index(*self._beside(1 if move is self.CursorAction.MoveNext else -1))
        return super().moveCursor(move, modifiers)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(Keys.Paste):
            self._paste(block_from_text(QGuiApplication.clipboard().text()))
        elif event.matches(Keys.Copy):
            rows, columns, index = self.selected_rows(), self.selected_columns(), self.cells.index
            block = [[index(row, column).data() for column in columns] for row in rows]
            QGuiApplication.clipboard().setText(text_from_block(block))
        elif event.matches(Keys.Delete):
            self.cells.enter((cell, "") for cell in self.selected_cells())
        else:
            super().keyPressEvent(event)

    def go_on(self) -> None:
        self.go_to(*self._beside(1))

    def _beside(self, step: int) -> Cell:
        count, (row, column) = self.cells.rowCount() - 1, self.current_cell()
        if count < 2:
            return row, column
        place = min(row, count - 1) * count + min(column, count - 1) + step
        while (place % count**2) % (count + 1) == 0:
            place += step
        return divmod(place % count**2, count)

    def _paste(self, block: list[list[str]]) -> None:
        """A block that names families along its top and left goes by those, in any order."""
        if not any(block):
            return
        places = {folded(name): at for at, name in enumerate(self.cells.families)}
        columns = [places.get(folded(name)) for name in block[0][1:]]
        rows = [places.get(folded(line[0])) if line else None for line in block[1:]]
        if any(at is not None for at in columns) and any(at is not None for at in rows):
            block = [line[1:] for line in block[1:]]
        elif len(block) == len(block[0]) == 1:
            cells = list(self.selected_cells())
            changes = [cell for cell in cells if cell[0] != cell[1]] or cells
            self.cells.enter((cell, block[0][0]) for cell in changes)
            return
        else:
            rows = [*range(self.selected_rows()[0], len(places))]
            columns = [*range(self.selected_columns()[0], len(places))]
        self.cells.enter(
            ((row, column), "" if text.strip() in ("-", "–") else text)
            for row, line in zip(rows, block, strict=False)
            for column, text in zip(columns, line, strict=False)
            if row is not None and column is not None
        )

    def _fit_columns(self) -> None:
        measure, across = self.fontMetrics().horizontalAdvance, Qt.Orientation.Horizontal
        sections = range(min(self.cells.columnCount(), _MOST_MEASURED))
        widest = max(measure(self.cells.headerData(at, across)) for at in sections)
        self.horizontalHeader().setDefaultSectionSize(min(widest, measure("0" * 24)) + 16)
