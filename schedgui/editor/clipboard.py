"""Copy, cut, paste and clear for the selected cells of a table."""

from functools import partial

from PySide6.QtGui import QGuiApplication

from core.model.translation import tr
from core.sheets.clipboard import copied_sheet, text_from_block
from schedgui.dialogs.waiting import wait_for
from schedgui.editor import blocks, edits
from schedgui.editor.copied import copied_xml
from schedgui.editor.headed_list import HeadedList, merge_remarks
from schedgui.editor.list_pasting import confirm, paste_list
from schedgui.editor.view import TableView


def copy(view: TableView) -> None:
    """The whole table is copied with its headings, so that it makes sense elsewhere."""
    cells, columns, rows = view.cells, view.selected_columns(), view.selected_rows()
    filled = [row for row in rows if row < len(cells.table.rows)] or rows
    block = [[cells.text(row, column) for column in columns] for row in filled]
    if len(rows) == cells.rowCount() > 1 and len(columns) == cells.columnCount():
        block.insert(0, [cells.heading(column) for column in columns])
    QGuiApplication.clipboard().setText(text_from_block(block))


def cut(view: TableView) -> None:
    copy(view)
    _fill_selection(view, "", tr("Cut"))


def clear(view: TableView) -> None:
    _fill_selection(view, "", tr("Clear cells"))


def paste(view: TableView) -> None:
    """A list with headings goes by them. Any other block goes where the selection is."""
    read = partial(copied_sheet, QGuiApplication.clipboard().text(), copied_xml())
    sheet, remarks = wait_for(view, tr("Reading the copied cells…"), read)
    if not sheet.rows:
        return
    if headed := HeadedList.find(sheet, view.cells.table, view.cells.spec):
        paste_list(view, headed, remarks)
    elif confirm(view, [*remarks, *merge_remarks(sheet)]):
        _paste_block(view, [list(map(str, row)) for row in sheet.rows])


def _paste_block(view: TableView, block: blocks.Block) -> None:
    cells = view.cells
    top, left = view.selected_rows()[0], view.selected_columns()[0]
    if len(block) == len(block[0]) == 1:
        _fill_selection(view, block[0][0], tr("Paste"))
    else:
        cells.commit(blocks.paste_at(cells.table, cells.spec, (top, left), block), tr("Paste"))
        bottom = min(top + len(block), cells.rowCount())
        view.select(range(top, bottom), range(left, min(left + len(block[0]), cells.columnCount())))


def _fill_selection(view: TableView, text: str, description: str) -> None:
    table = view.cells.table
    selected = list(view.selected_cells())
    # Filling a whole column must not make a job of the row that waits for typing.
    filled = [cell for cell in selected if cell[0] < len(table.rows)] or selected
    view.cells.commit(edits.set_cells(table, ((cell, text) for cell in filled)), description)
