"""Copy, cut, paste and clear for the selected cells of a table."""

from PySide6.QtGui import QGuiApplication

from core.sheets.clipboard import block_from_text, text_from_block
from core.tables.draft import Role
from core.text import tr
from schedgui.dialogs import messages
from schedgui.editor import blocks, edits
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
    block = block_from_text(QGuiApplication.clipboard().text())
    if not block:
        return
    cells = view.cells
    top, left = view.selected_rows()[0], view.selected_columns()[0]
    if len(block) == len(block[0]) == 1:
        _fill_selection(view, block[0][0], tr("Paste"))
    elif blocks.has_headings(cells.table, cells.spec, block):
        _paste_by_headings(view, top, blocks.without_totals(block))
    else:
        cells.commit(blocks.paste_at(cells.table, cells.spec, (top, left), block), tr("Paste"))
        bottom = min(top + len(block), cells.rowCount())
        view.select(range(top, bottom), range(left, min(left + len(block[0]), cells.columnCount())))


def _paste_by_headings(view: TableView, top: int, block: blocks.Block) -> None:
    cells = view.cells
    if role := _role_of_new_columns(view, block):
        table = blocks.paste_by_headings(cells.table, cells.spec, top, block, role)
        cells.commit(table, tr("Paste"))


def _fill_selection(view: TableView, text: str, description: str) -> None:
    table = view.cells.table
    selected = list(view.selected_cells())
    # Filling a whole column must not make a job of the row that waits for typing.
    filled = [cell for cell in selected if cell[0] < len(table.rows)] or selected
    view.cells.commit(edits.set_cells(table, ((cell, text) for cell in filled)), description)


def _role_of_new_columns(view: TableView, block: blocks.Block) -> Role | None:
    """A column of numbers may be a machine or a quantity, and only the planner knows which."""
    unknown = blocks.unknown_headings(view.cells.table, view.cells.spec, block)
    if not unknown or not view.cells.spec.machine_columns:
        return Role.NOTE
    return messages.ask(
        view,
        tr("Are the new columns machines?"),
        tr("The table has no such columns yet: {names}.", names=", ".join(unknown)),
        {tr("Add as &machines"): Role.MACHINE, tr("Add as &notes"): Role.NOTE},
    )
