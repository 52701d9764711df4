"""A read-only table whose cells are worked out only when they are shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QGuiApplication,
    QIcon,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
)
from PySide6.QtWidgets import QTableView

from core.model.translation import tr
from core.sheets.clipboard import text_from_block
from schedgui.gantt.frame import Ink
from schedgui.widgets import Keys, tooltip

Row = TypeVar("Row")
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_ROWS_MEASURED = 12
_WIDEST_COLUMN = 320
_LONG_TEXT = 30


@dataclass(frozen=True)
class Field(Generic[Row]):
    """A column. Rows sort by `value`, which is None for an empty cell.

    With a `text` to show its values, it is a column of figures and is aligned right. Its width is
    that of `widest`, or else of the first and last few rows. `copied` is the text for a
    spreadsheet, where that differs.
    """

    heading: str
    value: Callable[[Row], Any]
    text: Callable[[Any], str] | None = None
    colour: Callable[[Row], str] | None = None
    alarming: Callable[[Row], bool] | None = None
    widest: str = ""
    copied: Callable[[Any], str] | None = None

    def shown(self, row: Row) -> str:
        value = self.value(row)
        return "" if value is None else (self.text or str)(value)

    def for_clipboard(self, row: Row) -> str:
        value = self.value(row)
        return self.shown(row) if value is None or self.copied is None else self.copied(value)


def _bold() -> QFont:
    font = QFont()
    font.setBold(True)
    return font


@lru_cache(maxsize=256)
def _swatch(colour: str) -> QIcon:
    """Outlined, so that white shows on a light table and black on a dark one."""
    picture = QPixmap(22, 22)
    picture.fill(QColor(Qt.GlobalColor.gray))
    with QPainter(picture) as painter:
        painter.fillRect(picture.rect().adjusted(2, 2, -2, -2), QColor(colour))
    swatch = QIcon(picture)
    swatch.addPixmap(picture, QIcon.Mode.Selected)
    return swatch


class FieldModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.fields: Sequence[Field[Any]] = ()
        self.rows: list[Any] = []
        self._unsorted: Sequence[Any] = ()

    def fill(self, fields: Sequence[Field[Row]], rows: Sequence[Row]) -> None:
        self.beginResetModel()
        self.fields, self.rows, self._unsorted = fields, list(rows), rows
        self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.fields)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation is not Qt.Orientation.Horizontal:
            return None
        if role == Role.DisplayRole:
            return self.fields[section].heading
        if role == Role.TextAlignmentRole and self.fields[section].text is None:
            return Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        field, row = self.fields[index.column()], self.rows[index.row()]
        if role == Role.DisplayRole:
            return field.shown(row)
        if role == Role.TextAlignmentRole and field.text is not None:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.DecorationRole and field.colour is not None:
            return _swatch(field.colour(row))
        if role == Role.ToolTipRole and len(text := field.shown(row)) > _LONG_TEXT:
            return tooltip(text)
        if field.alarming is not None and field.alarming(row):
            if role == Role.ForegroundRole:
                return Ink.of(QGuiApplication.palette()).alarm
            if role == Role.FontRole:
                return _bold()
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self.rows = list(self._unsorted)
        if 0 <= column < len(self.fields):
            value = self.fields[column].value
            filled = [row for row in self.rows if value(row) is not None]
            filled.sort(key=value, reverse=order is Qt.SortOrder.DescendingOrder)
            self.rows = filled + [row for row in self.rows if value(row) is None]
        self.endResetModel()


class ResultTable(QTableView):
    """`chosen` gives the row that the user moved to. Ctrl+C copies the selected rows for Excel."""

    chosen = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.content = FieldModel()
        self.if_empty = tr("No schedule yet")
        self._marking = False
        self._wanted: Callable[[Any], bool] = lambda row: False
        self.setModel(self.content)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setIconSize(QSize(11, 11))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.content.modelReset.connect(self._mark_wanted, Qt.ConnectionType.QueuedConnection)
        self.selectionModel().selectionChanged.connect(self._announce)

    def fill(self, fields: Sequence[Field[Row]], rows: Sequence[Row]) -> None:
        header = self.horizontalHeader()
        if [field.heading for field in fields] != [field.heading for field in self.content.fields]:
            header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setStretchLastSection(bool(fields) and fields[-1].text is None)
        self.content.fill(fields, rows)
        if header.sortIndicatorSection() >= 0:
            self.content.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        # Qt's own fitting asks the model for every role of a thousand rows.
        measure = self.fontMetrics().horizontalAdvance
        sample = [*rows[:_ROWS_MEASURED], *rows[-_ROWS_MEASURED:]]
        for column, field in enumerate(fields):
            texts = [field.widest] if field.widest else map(field.shown, sample)
            metrics = QFontMetrics(_bold()) if field.alarming else self.fontMetrics()
            widest = max(map(metrics.horizontalAdvance, texts), default=0)
            padding = widest // 10 + (36 if field.colour else 14)
            width = max(measure(field.heading) + 26, widest + padding)
            header.resizeSection(column, min(width, _WIDEST_COLUMN))

    def mark(self, wanted: Callable[[Any], bool]) -> None:
        """Select the first wanted row, now and after any sorting, without announcing it."""
        self._wanted = wanted
        self._mark_wanted()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.content.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(Ink.of(self.palette()).tint(0.6))
                painter.drawText(
                    self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, self.if_empty
                )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(Keys.Copy):
            self._copy()
        else:
            super().keyPressEvent(event)

    def _mark_wanted(self) -> None:
        rows, selected = self.content.rows, self._selected()
        if len(selected) == 1 and self._wanted(selected[0]):
            return
        found = next((number for number, row in enumerate(rows) if self._wanted(row)), -1)
        self._marking = True
        flags = QItemSelectionModel.SelectionFlag
        index = self.content.index(found, max(0, self.columnAt(0)))
        self.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)
        self._marking = False

    def _selected(self) -> list[Any]:
        selection = self.selectionModel().selection()
        spans = map(selection.at, range(selection.count()))
        numbers = {number for span in spans for number in range(span.top(), span.bottom() + 1)}
        return [self.content.rows[number] for number in sorted(numbers)]

    def _announce(self) -> None:
        if not self._marking and len(selected := self._selected()) == 1:
            self.chosen.emit(selected[0])

    def _copy(self) -> None:
        fields = self.content.fields
        block = [[field.for_clipboard(row) for field in fields] for row in self._selected()]
        if len(block) > 1:
            block.insert(0, [field.heading for field in fields])
        if block:
            QGuiApplication.clipboard().setText(text_from_block(block))
