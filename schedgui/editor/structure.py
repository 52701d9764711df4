"""Adding, removing, moving and renaming the selected rows and columns of a table."""

from dataclasses import replace

from core.model.translation import tr
from core.sheets.words import is_total
from core.tables.draft import Header, Role
from schedgui.dialogs import messages
from schedgui.editor import blocks, categories, edits, names
from schedgui.editor.view import TableView


def begin_row(view: TableView) -> None:
    view.go_to(view.cells.rowCount() - 1, 0)
    view.setFocus()
    view.edit(view.currentIndex())


def insert_rows(view: TableView) -> None:
    rows = view.selected_rows()
    table = edits.insert_rows(view.cells.table, rows[0], len(rows))
    view.cells.commit(table, tr("Insert rows"))
    view.go_to(rows[0], 0)


def remove_rows(view: TableView) -> None:
    rows, (_, column) = view.selected_rows(), view.current_cell()
    view.cells.commit(edits.remove_rows(view.cells.table, rows), tr("Remove rows"))
    view.go_to(rows[0], column)


def move_rows(view: TableView, step: int) -> None:
    rows, columns, table = view.selected_rows(), view.selected_columns(), view.cells.table
    if edits.can_move(rows, step, len(table.rows)):
        view.cells.commit(edits.move_rows(table, rows, step), tr("Move rows"))
        view.select([row + step for row in rows], columns)


def add_machine(view: TableView) -> None:
    table = view.cells.table
    add_column(view, edits.new_header(table, Role.MACHINE), edits.after_machines(table))


def insert_machine(view: TableView) -> None:
    add_column(view, edits.new_header(view.cells.table, Role.MACHINE), view.current_cell()[1])


def add_notes(view: TableView) -> None:
    add_column(view, edits.new_header(view.cells.table, Role.NOTE))


def add_column(view: TableView, header: Header, at: int | None = None) -> None:
    table = view.cells.table
    at = len(table.headers) if at is None else at
    view.cells.commit(edits.insert_column(table, at, header), tr("Add a column"))
    view.go_to(view.current_cell()[0], at)
    view.setFocus()


def removable_columns(view: TableView) -> list[int]:
    """The selected columns, unless the table needs one of them."""
    columns = view.selected_columns()
    needed = any(each and each.required for each in map(view.cells.declared, columns))
    return [] if needed or len(columns) == view.cells.columnCount() else columns


def remove_columns(view: TableView) -> None:
    if columns := removable_columns(view):
        row = view.current_cell()[0]
        view.cells.commit(edits.remove_columns(view.cells.table, columns), tr("Remove columns"))
        view.go_to(row, min(columns[0], view.cells.columnCount() - 1))


def move_columns(view: TableView, step: int) -> None:
    rows, columns, table = view.selected_rows(), view.selected_columns(), view.cells.table
    if edits.can_move(columns, step, len(table.headers)):
        view.cells.commit(edits.move_columns(table, columns, step), tr("Move columns"))
        view.select(rows, [column + step for column in columns])


def switch_role(view: TableView) -> None:
    """Make a machine of a column of notes, or the other way round."""
    table, (_, column) = view.cells.table, view.current_cell()
    header = table.headers[column]
    role = Role.NOTE if header.role is Role.MACHINE else Role.MACHINE
    table = edits.set_header(table, column, replace(header, role=role))
    view.cells.commit(table, tr("Change a column's use"))


def rename_column(view: TableView) -> None:
    cells, (_, column) = view.cells, view.current_cell()
    if cells.declared(column) is not None:
        return
    name = messages.ask_text(
        view,
        tr("Rename column"),
        tr("&Name:"),
        cells.heading(column),
        lambda name: _objection(view, column, name),
    )
    if name is not None:
        draft = names.rename_column(view.document.draft, cells.spec.name, column, name)
        view.document.edit(draft, tr("Rename a column"))


def can_rename_category(view: TableView) -> bool:
    row, column = view.current_cell()
    if not view.cells.text(row, column).strip():
        return False
    return bool(categories.columns_like(view.document.draft, view.cells.table.headers[column]))


def rename_category(view: TableView) -> None:
    if not can_rename_category(view):
        return
    draft, (row, column) = view.document.draft, view.current_cell()
    old = view.cells.text(row, column).strip()
    columns = categories.columns_like(draft, view.cells.table.headers[column])

    def objection(name: str) -> str | None:
        if not name:
            return tr("Type a name.")
        is_taken = categories.would_merge(draft, columns, old, name)
        return tr("This name is already in use.") if is_taken else None

    title = tr("Rename everywhere")
    name = messages.ask_text(view, title, tr("&Name:"), old, objection)
    if name is not None:
        view.document.edit(categories.rename(draft, columns, old, name), title)


def _objection(view: TableView, column: int, name: str) -> str | None:
    headers = view.cells.table.headers
    others = (each.name.strip().casefold() for at, each in enumerate(headers) if at != column)
    if not name:
        return tr("Type a name.")
    if name.casefold() in others:
        return tr("Another column has this name.")
    if blocks.declared_header(view.cells.spec, name) or is_total(name):
        return tr("This name has a meaning of its own in this table. Choose another.")
    return None
