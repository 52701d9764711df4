"""The sheet as it is in the file, coloured by what each cell was taken for."""

from html import escape

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QPalette
from PySide6.QtWidgets import QAbstractItemView, QTableView, QWidget

from core.model.translation import phrase, tr
from core.sheets.grid import Area, Position, Sheet, column_letters
from core.sheets.layout.found import Layout, Part

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

PART_NAMES = {
    Part.HEADER: phrase("Header"),
    Part.NAME: phrase("Names"),
    Part.TIME: phrase("Times"),
    Part.OTHER: phrase("Other columns"),
    Part.IGNORED: phrase("Ignored"),
}
_TINTS = {Part.HEADER: "#0072B2", Part.NAME: "#E69F00", Part.TIME: "#009E73", Part.OTHER: "#9B7FD4"}
_FAULT = "#E0201B"
_WIDEST_COLUMN = 180
_TOP = QModelIndex()


def background(palette: QPalette, part: Part | None) -> QColor:
    """A tint over the palette's own base, so that it suits light and dark. None is a fault."""
    base = palette.color(QPalette.ColorRole.Base)
    if part is Part.IGNORED:
        return base
    tint = QColor(_FAULT if part is None else _TINTS[part])
    share = (0.55 if part is None else 0.25) + 0.15 * (base.lightness() < 128)
    channels = zip(base.getRgb(), tint.getRgb(), strict=True)  # type: ignore[call-overload]
    return QColor(*(round(own + (other - own) * share) for own, other in channels))


class SheetModel(QAbstractTableModel):
    corrected = Signal(object)

    def __init__(self, view: QWidget) -> None:
        super().__init__(view)
        self._view = view
        self.sheet, self._width = Sheet(""), 0
        self._layout: Layout | None = None
        self._causes: dict[Position, str] = {}

    def show(self, sheet: Sheet, layout: Layout | None, causes: dict[Position, str]) -> None:
        """The same sheet with new colours keeps the selection and the scroll position."""
        width = sheet.width
        is_other = (sheet.name, len(sheet.rows), width) != (
            self.sheet.name,
            self.rowCount(),
            self._width,
        )
        if is_other:
            self.beginResetModel()
        self.sheet, self._width, self._causes = sheet, width, causes
        self._layout = layout if layout and layout.sheet.name == sheet.name else None
        if is_other:
            self.endResetModel()
        self._view.update()

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else self._width

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if role != Role.DisplayRole:
            return None
        across = orientation is Qt.Orientation.Horizontal
        return column_letters(section) if across else str(section + 1)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        position = index.row(), index.column()
        if role in (Role.DisplayRole, Role.EditRole):
            return str(self.sheet.text(*position))
        cause, palette = self._causes.get(position), self._view.palette()
        part = self._layout.part(*position) if self._layout else Part.OTHER
        if role == Role.BackgroundRole and (cause or self._layout):
            return background(palette, None if cause else part)
        if role == Role.ForegroundRole and part is Part.IGNORED and not cause:
            return palette.color(QPalette.ColorRole.PlaceholderText)
        if role == Role.FontRole and (cause or part is Part.HEADER):
            font = QFont(self._view.font())
            font.setBold(True)
            return font
        if role == Role.ToolTipRole and cause:
            return f"<p>{escape(cause)}</p>"
        if role == Role.AccessibleDescriptionRole:
            return cause or tr(PART_NAMES[part])
        return None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        position = index.row(), index.column()
        if value != self.sheet.text(*position):
            self.corrected.emit({position: str(value)})
        return True


class SheetView(QTableView):
    """Typing corrects a cell, and Delete empties the selected ones."""

    def __init__(self) -> None:
        super().__init__()
        self.cells = SheetModel(self.viewport())
        self.setModel(self.cells)
        self.setAccessibleName(tr("The sheet"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setResizeContentsPrecision(30)
        self.horizontalHeader().setMinimumSectionSize(6 * self.fontMetrics().averageCharWidth())
        self.cells.modelReset.connect(self._fit_columns)

    def go_to(self, position: Position) -> None:
        index = self.cells.index(*position)
        self.setCurrentIndex(index)
        self.scrollTo(index)

    def selected_area(self) -> Area | None:
        for span in self.selectionModel().selection():  # type: ignore[attr-defined]
            return Area(span.top(), span.left(), span.bottom(), span.right())
        return None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete:
            places = [(index.row(), index.column()) for index in self.selectedIndexes()]
            if emptied := {place: "" for place in places if self.cells.sheet.text(*place)}:
                self.cells.corrected.emit(emptied)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # The Enter that ends a correction must not also press Open.
            event.accept()
        else:
            super().keyPressEvent(event)

    def _fit_columns(self) -> None:
        for column in range(min(self.cells.columnCount(), 60)):
            self.setColumnWidth(column, min(self.sizeHintForColumn(column) + 16, _WIDEST_COLUMN))
