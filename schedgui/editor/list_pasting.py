"""Pastes a list with headings, asking first wherever old and new rows could get mixed."""

from core.errors import InputError
from core.model.translation import tr
from core.sheets.findings import listed
from core.tables.draft import Role, Table
from schedgui.dialogs import messages
from schedgui.editor import edits, joining
from schedgui.editor.headed_list import HeadedList
from schedgui.editor.view import TableView


def paste_list(view: TableView, headed: HeadedList, remarks: list[str]) -> None:
    """It is one step to undo. `remarks` are put to the planner along with any question."""
    roles = _roles_of_new_columns(view, headed)
    if roles is None:
        return
    try:
        pasted, assumed = headed.as_table(view.document.draft, roles)
    except InputError as error:
        messages.warn(view, tr("The copied cells were not pasted."), str(error))
        return
    if (table := _joined(view, pasted, [*remarks, *assumed])) is not None:
        view.cells.commit(table, tr("Paste"))


def confirm(view: TableView, remarks: list[str]) -> bool:
    """Whether to paste in spite of the remarks, if there are any."""
    return not remarks or bool(
        messages.ask(view, tr("Paste these cells?"), "\n".join(remarks), {tr("&Paste"): True})
    )


def _roles_of_new_columns(view: TableView, headed: HeadedList) -> dict[int, Role] | None:
    """A column of numbers may be a machine or a quantity, and only the planner knows which."""
    names = {column: headed.headers[column].name for column in headed.doubtful}
    if not names:
        return {}
    answers = {tr("Add as &machines"): [Role.MACHINE], tr("Add as &notes"): [Role.NOTE]}
    answer = messages.ask(
        view,
        tr("Are the new columns machines?"),
        tr("The table has no such columns yet: {names}.", names=", ".join(names.values())),
        answers | ({tr("Ask for &each"): []} if len(names) > 1 else {}),
    )
    if answer is None:
        return None
    if answer:
        return dict.fromkeys(names, answer[0])
    roles = {}
    for column, name in names.items():
        choices = {tr("A &machine"): Role.MACHINE, tr("&Notes"): Role.NOTE}
        role = messages.ask(view, tr("What is the column “{name}”?", name=name), "", choices)
        if role is None:
            return None
        roles[column] = role
    return roles


def _joined(view: TableView, pasted: Table, remarks: list[str]) -> Table | None:
    table, spec, top = view.cells.table, view.cells.spec, view.selected_rows()[0]
    if not edits.has_content(table):
        return joining.replaced(table, pasted) if confirm(view, remarks) else None
    if missing := joining.missing_columns(table, pasted):
        names = listed([view.cells.heading(column) for column in missing])
        remarks.append(tr("The list does not have these columns: {names}.", names=names))
    if not joining.has_names(pasted, spec):
        remarks.append(
            tr(
                "The list has no names to match. Its rows would fill rows {first} to {last} "
                "of the table's {count}, beside the cells that are there now.",
                first=top + 1,
                last=top + len(pasted.rows),
                count=len(table.rows),
            )
        )
        return joining.written_from(table, pasted, top) if confirm(view, remarks) else None
    old, new = joining.machine_names(table), joining.machine_names(pasted)
    if [name for name in old if name in new] != [name for name in new if name in old]:
        remarks.append(
            tr(
                "Its machines are in another order: {names}. "
                "The line takes this order only if the table is replaced.",
                names=listed(new),
            )
        )
    if top >= len(table.rows):
        added = joining.written_from(table, pasted, len(table.rows))
        return added if confirm(view, remarks) else None
    return _chosen_way(view, pasted, remarks)


def _chosen_way(view: TableView, pasted: Table, remarks: list[str]) -> Table | None:
    table, spec = view.cells.table, view.cells.spec
    known = sum(row is not None for row in joining.matches(table, pasted, spec))
    ways = {tr("&Replace the table"): joining.replaced(table, pasted)}
    lines = [tr("Replacing removes all that the table holds now.")]
    if known:
        update = {tr("&Update by name"): joining.updated(table, pasted, spec)}
        is_partial = spec.machine_columns and not pasted.positions(Role.MACHINE)
        ways = update | ways if is_partial else ways | update
        lines.append(
            tr(
                "Updating changes the rows of the same name ({count}) and adds the others. "
                "Rows and columns that are not in the list stay as they are.",
                count=known,
            )
        )
    else:
        ways[tr("&Add below")] = joining.written_from(table, pasted, len(table.rows))
    headline = tr(
        "Replace the table's rows ({old}) with the pasted ones ({new})?",
        old=sum(not edits.is_blank(row) for row in table.rows),
        new=sum(not edits.is_blank(row) for row in pasted.rows),
    )
    return messages.ask(view, headline, "\n".join([" ".join(lines), "", *remarks]), ways)
