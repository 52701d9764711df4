"""A table view with a spreadsheet's habits."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QTableView, QWidget

from schedgui.editor.edits import Cell

_Hint = QAbstractItemDelegate.EndEditHint
_Move = QTableView.CursorAction


class Grid(QTableView):
    """`menu_wanted` gives the part that was right-clicked, and the place on the screen."""

    menu_wanted = Signal(QWidget, QPoint)

    def __init__(self) -> None:
        super().__init__()
        # The column in which a run of Tabs began, and the cell that it has reached.
        self._tabbed: tuple[int, Cell | None] = (0, None)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._cell_menu)
        self.horizontalHeader().customContextMenuRequested.connect(self._column_menu)
        self.verticalHeader().customContextMenuRequested.connect(self._row_menu)

    def current_cell(self) -> Cell:
        index = self.currentIndex()
        return max(index.row(), 0), max(index.column(), 0)

    def selected_rows(self) -> list[int]:
        return sorted({row for rows, _ in self._blocks() for row in rows})

    def selected_columns(self) -> list[int]:
        return sorted({column for _, columns in self._blocks() for column in columns})

    def selected_cells(self) -> Iterator[Cell]:
        for rows, columns in self._blocks():
            yield from ((row, column) for row in rows for column in columns)

    def go_to(self, row: int, column: int) -> None:
        self.select([row], [column])
        self.scrollTo(self.currentIndex())

    def select(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        """Select where these rows and columns cross."""
        index = self.model().index
        selection = QItemSelection()
        for top, bottom in _stretches(rows):
            for left, right in _stretches(columns):
                selection.select(index(top, left), index(bottom, right))
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().setCurrentIndex(index(rows[0], columns[0]), flags.NoUpdate)
        self.selectionModel().select(selection, flags.ClearAndSelect)

    def end_typing(self) -> None:
        editor = self.indexWidget(self.currentIndex())
        if editor is not None:
            self.commitData(editor)
            self.closeEditor(editor, _Hint.NoHint)

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        """Tab moves on without opening the next cell, so that typing replaces its text."""
        super().closeEditor(editor, _Hint.NoHint)
        if hint is _Hint.SubmitModelCache:
            self.go_on()
        elif hint in (_Hint.EditNextItem, _Hint.EditPreviousItem):
            move = _Move.MoveNext if hint is _Hint.EditNextItem else _Move.MovePrevious
            index = self.moveCursor(move, Qt.KeyboardModifier.NoModifier)
            self.go_to(index.row(), index.column())

    def moveCursor(
        self, move: QTableView.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        index = super().moveCursor(move, modifiers)
        if move is _Move.MoveNext:
            self._tabbed = (self._home_column(), (index.row(), index.column()))
        return index

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and self.state() is not self.State.EditingState:
            self.go_on()
        else:
            super().keyPressEvent(event)

    def go_on(self) -> None:
        """What Enter does."""
        row = min(self.current_cell()[0] + 1, self.model().rowCount() - 1)
        self.go_to(row, self._home_column())
        self._tabbed = (0, None)

    def _home_column(self) -> int:
        """After a run of Tabs, Enter goes back to the column where it began."""
        began, reached = self._tabbed
        return began if reached == self.current_cell() else self.current_cell()[1]

    def _cell_menu(self, where: QPoint) -> None:
        self.menu_wanted.emit(self, self.viewport().mapToGlobal(where))

    def _column_menu(self, where: QPoint) -> None:
        header = self.horizontalHeader()
        columns = self.selected_columns()
        if header.logicalIndexAt(where) not in columns or len(columns) == header.count():
            self.selectColumn(header.logicalIndexAt(where))
        self.menu_wanted.emit(header, header.mapToGlobal(where))

    def _row_menu(self, where: QPoint) -> None:
        header = self.verticalHeader()
        rows = self.selected_rows()
        if header.logicalIndexAt(where) not in rows or len(rows) == header.count():
            self.selectRow(header.logicalIndexAt(where))
        self.menu_wanted.emit(header, header.mapToGlobal(where))

    def _blocks(self) -> list[tuple[range, range]]:
        """Qt's own list of selected cells would make an object for each of them."""
        (row, column), selection = self.current_cell(), self.selectionModel().selection()
        return [
            (range(each.top(), each.bottom() + 1), range(each.left(), each.right() + 1))
            for each in map(selection.at, range(selection.count()))
        ] or [(range(row, row + 1), range(column, column + 1))]


def _stretches(numbers: Sequence[int]) -> list[tuple[int, int]]:
    """Sorted numbers as (first, last) of each unbroken stretch."""
    present = set(numbers)
    firsts = [number for number in numbers if number - 1 not in present]
    lasts = [number for number in numbers if number + 1 not in present]
    return list(zip(firsts, lasts, strict=True))
