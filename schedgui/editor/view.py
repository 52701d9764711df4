"""One of the draft's tables on the screen, in step with the selected job."""

from PySide6.QtCore import QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QKeyEvent

from core.model.translation import tr
from core.tables.spec import TableSpec
from schedgui.document import Document
from schedgui.editor.delegate import CellDelegate
from schedgui.editor.grid import Grid
from schedgui.editor.model import TableModel

_ROWS_MEASURED = 50


class TableView(Grid):
    moved = Signal()
    block_pasted = Signal()

    def __init__(self, document: Document, spec: TableSpec) -> None:
        super().__init__()
        self.document = document
        self.cells = TableModel(document, spec, self)
        self.setModel(self.cells)
        delegate = CellDelegate(self.cells, self)
        delegate.block_pasted.connect(self.end_typing)
        delegate.block_pasted.connect(self.block_pasted)
        self.setItemDelegate(delegate)
        self.setAccessibleName(tr(spec.name))
        self.setAccessibleDescription(tr(spec.help))
        # With the table's selection, each heading would ask every row whether it is selected.
        self.horizontalHeader().setSelectionModel(QItemSelectionModel(self.cells, self))
        self._fitted = self.cells.table.headers
        self._fit_columns(keep_wider=False)

        self.cells.dataChanged.connect(self._follow_edit)
        self.selectionModel().selectionChanged.connect(self._announce_job)
        self.horizontalScrollBar().valueChanged.connect(self._keep_names_in_sight)
        self.clicked.connect(self._announce_job)
        self.selectionModel().selectionChanged.connect(self.moved)
        self.selectionModel().currentChanged.connect(self.moved)
        self.cells.dataChanged.connect(self.moved)
        document.selection_changed.connect(self._show_selected_job)
        document.typing_must_end.connect(self.end_typing)

    def retire(self) -> None:
        """Stop following the document at once: deleting waits for the event loop."""
        self.cells.retire()
        self.document.selection_changed.disconnect(self._show_selected_job)
        self.document.typing_must_end.disconnect(self.end_typing)
        self.deleteLater()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.document.select_job(None)
        else:
            super().keyPressEvent(event)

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
            least = 7 if self.cells.holds_text(column) else 4
            width = min(max(widest, least * letter), 24 * letter) + 2 * letter
            self.setColumnWidth(column, max(width, self.columnWidth(column) * keep_wider))

    def _keep_names_in_sight(self, scrolled: int) -> None:
        self.cells.show_names_in_margin(scrolled > 0)

    def _selected_job(self) -> str | None:
        """Taking the focus makes a cell current, but does not select it."""
        rows = self.selected_rows() if self.selectionModel().hasSelection() else []
        return self.cells.job_at(rows[0]) if len(rows) == 1 else None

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
