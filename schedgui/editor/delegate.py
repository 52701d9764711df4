"""How a cell is drawn and typed into."""

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QGuiApplication, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from core.sheets.clipboard import block_from_text, copied_sheet
from core.tables.spec import Column
from schedgui.editor.copied import copied_xml
from schedgui.editor.model import FAULT, QUESTION, Index, TableModel
from schedgui.editor.names import last_name, suggested_names
from schedgui.widgets import Keys

# The palette has no colour for errors. The tint lets its light or dark background through.
_FAULT_MARK = QColor(217, 60, 55)
_QUESTION_MARK = QColor(224, 160, 20)
_TINT_ALPHA = 60
_CORNER = 8


class _CellEditor(QLineEdit):
    """Several cells pasted here would run together as one text, so the table gets them."""

    block_pasted = Signal()
    entered = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        completer = self.completer()
        popup = completer and completer.popup()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and popup and popup.isVisible():
            # The list of names hands its keys straight here, past the delegate.
            name, typed = completer.pathFromIndex(popup.currentIndex()), self.text().casefold()
            is_begun = bool(typed) and name.casefold().startswith(typed)
            if popup.currentIndex().isValid() and (is_begun or popup.selectedIndexes()):
                self.setText(name)
            popup.hide()
            self.entered.emit()
        elif event.matches(Keys.Paste):
            self._paste()
        else:
            super().keyPressEvent(event)

    def _paste(self) -> None:
        text = QGuiApplication.clipboard().text()
        if sum(map(len, block_from_text(text))) > 1:
            self.block_pasted.emit()
        else:
            sheet, _ = copied_sheet(text, copied_xml())
            self.insert(sheet.text(0, 0))


class _NameCompleter(QCompleter):
    """In a list of names, it completes the last."""

    def __init__(self, names: list[str], column: Column, editor: QLineEdit) -> None:
        super().__init__(names, editor)
        self._column, self._before = column, ""
        self.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)

    def splitPath(self, path: str) -> list[str]:
        name = last_name(self._column, path)
        self._before = path.removesuffix(name)
        return [name]

    def pathFromIndex(self, index: Index) -> str:
        return self._before + str(index.data())


class CellDelegate(QStyledItemDelegate):
    block_pasted = Signal()

    def __init__(self, model: TableModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if not (index.data(FAULT) or index.data(QUESTION)):
            return
        mark = _FAULT_MARK if index.data(FAULT) else _QUESTION_MARK
        corner = option.rect.topLeft()
        painter.save()
        painter.fillRect(option.rect, QColor(mark.red(), mark.green(), mark.blue(), _TINT_ALPHA))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(mark)
        painter.drawPolygon([corner, corner + QPoint(_CORNER, 0), corner + QPoint(0, _CORNER)])
        painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = _CellEditor(parent, frame=False)
        editor.block_pasted.connect(self.block_pasted)
        editor.entered.connect(self._take_entered)
        column = self._model.declared(index.column())
        draft, table = self._model.document.draft, self._model.spec.name
        if column is not None and (names := suggested_names(draft, table, column)):
            completer = _NameCompleter(names, column, editor)
            editor.setCompleter(completer)
            if column.choices:
                completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
                QTimer.singleShot(0, completer, completer.complete)
        return editor

    def _take_entered(self) -> None:
        editor = self.sender()
        self.commitData.emit(editor)
        self.closeEditor.emit(editor, self.EndEditHint.SubmitModelCache)
