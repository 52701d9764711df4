"""A table that feels like a spreadsheet, and keeps in step with the selected job."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QTableView, QWidget

from core.tables.spec import TableSpec
from core.text import tr
from schedgui.document import Document
from schedgui.editor.delegate import CellDelegate
from schedgui.editor.edits import Cell
from schedgui.editor.model import TableModel

_Hint = QAbstractItemDelegate.EndEditHint
_ROWS_MEASURED = 50


class TableView(QTableView):
    """`menu_wanted` gives the part that was right-clicked, and the place on the screen."""

    moved = Signal()
    menu_wanted = Signal(QWidget, QPoint)

    def __init__(self, document: Document, spec: TableSpec) -> None:
        super().__init__()
        self.document = document
        self.cells = TableModel(document, spec, self)
        self.setModel(self.cells)
        self.setItemDelegate(CellDelegate(self.cells, self))
        self.setAccessibleName(tr(spec.name))
        self.setAccessibleDescription(tr(spec.help))
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            # Finding out whether a whole column is selected is slow in a long table.
            header.setHighlightSections(False)
        self._fitted = self.cells.table.headers
        self._fit_columns(keep_wider=False)

        self.cells.dataChanged.connect(self._follow_edit)
        self.selectionModel().selectionChanged.connect(self._announce_job)
        self.horizontalScrollBar().valueChanged.connect(self._keep_names_in_sight)
        self.clicked.connect(self._announce_job)
        self.selectionModel().selectionChanged.connect(self.moved)
        self.selectionModel().currentChanged.connect(self.moved)
        self.selectionModel().currentRowChanged.connect(self._announce_job)
        self.cells.dataChanged.connect(self.moved)
        self.customContextMenuRequested.connect(self._cell_menu)
        self.horizontalHeader().customContextMenuRequested.connect(self._column_menu)
        self.verticalHeader().customContextMenuRequested.connect(self._row_menu)
        document.selection_changed.connect(self._show_selected_job)
        document.typing_must_end.connect(self.end_typing)

    def retire(self) -> None:
        """Stop following the document at once: deleting waits for the event loop."""
        self.cells.retire()
        self.document.selection_changed.disconnect(self._show_selected_job)
        self.document.typing_must_end.disconnect(self.end_typing)
        self.deleteLater()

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
        index = self.cells.index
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
        """Enter moves down, and Tab moves on without opening the next cell."""
        moves = {
            _Hint.SubmitModelCache: self.CursorAction.MoveDown,
            _Hint.EditNextItem: self.CursorAction.MoveNext,
            _Hint.EditPreviousItem: self.CursorAction.MovePrevious,
        }
        super().closeEditor(editor, _Hint.NoHint)
        if hint in moves:
            self._move(moves[hint])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and self.state() is not self.State.EditingState:
            self._move(self.CursorAction.MoveDown)
        elif event.key() == Qt.Key.Key_Escape:
            self.document.select_job(None)
        else:
            super().keyPressEvent(event)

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

    def _move(self, direction: QTableView.CursorAction) -> None:
        index = self.moveCursor(direction, Qt.KeyboardModifier.NoModifier)
        if index.isValid():
            self.go_to(index.row(), index.column())

    def _blocks(self) -> list[tuple[range, range]]:
        """Qt's own list of selected cells would make an object for each of them."""
        (row, column), selection = self.current_cell(), self.selectionModel().selection()
        return [
            (range(each.top(), each.bottom() + 1), range(each.left(), each.right() + 1))
            for each in map(selection.at, range(selection.count()))
        ] or [(range(row, row + 1), range(column, column + 1))]

    def _follow_edit(self) -> None:
        headers = self.cells.table.headers
        self._fit_columns(keep_wider=headers == self._fitted)
        self._fitted = headers
        if self.hasFocus() or self.state() is self.State.EditingState:
            self._announce_job()

    def _fit_columns(self, keep_wider: bool) -> None:
        metrics, table = self.fontMetrics(), self.cells.table
        letter = metrics.horizontalAdvance("0")
        first = max(self.rowAt(0), 0)
        for column in range(len(table.headers)):
            texts = [row[column] for row in table.rows[first : first + _ROWS_MEASURED]]
            widest = max(map(metrics.horizontalAdvance, [self.cells.heading(column), *set(texts)]))
            width = min(max(widest, 4 * letter), 24 * letter) + 2 * letter
            self.setColumnWidth(column, max(width, self.columnWidth(column) * keep_wider))

    def _keep_names_in_sight(self, scrolled: int) -> None:
        self.cells.show_names_in_margin(scrolled > 0)

    def _selected_job(self) -> str | None:
        """Taking the focus makes a cell current, but does not select it."""
        has_selection = self.selectionModel().hasSelection()
        return self.cells.job_at(self.currentIndex().row()) if has_selection else None

    def _announce_job(self) -> None:
        if (job := self._selected_job()) is not None:
            self.document.select_job(job)

    def _show_selected_job(self) -> None:
        job = self.document.selected_job
        if job == self._selected_job():
            return
        if job is None:
            self.clearSelection()
        elif (row := self.cells.row_of(job)) is not None:
            scrolled = self.horizontalScrollBar().value()
            self.select([row], range(self.cells.columnCount()))
            self.scrollTo(self.currentIndex())
            self.horizontalScrollBar().setValue(scrolled)


def _stretches(numbers: Sequence[int]) -> list[tuple[int, int]]:
    """Sorted numbers as (first, last) of each unbroken stretch."""
    present = set(numbers)
    firsts = [number for number in numbers if number - 1 not in present]
    lasts = [number for number in numbers if number + 1 not in present]
    return list(zip(firsts, lasts, strict=True))
