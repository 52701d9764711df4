"""The editor's commands, as actions that work on whichever table is in front."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from core.tables.draft import Role
from schedgui.editor import clipboard, edits, structure
from schedgui.editor.view import TableView
from schedgui.widgets import Keys, action


class TableActions:
    """Their shortcuts work only inside `owner`, since other parts of the window copy too."""

    def __init__(self, owner: QWidget, front_view: Callable[[], TableView]) -> None:
        self._owner, self._front_view = owner, front_view
        make, moved = self._make, lambda command, step: partial(command, step=step)
        self.cut = make(tr("Cu&t"), clipboard.cut, Keys.Cut, "cut")
        self.copy = make(tr("&Copy"), clipboard.copy, Keys.Copy, "copy")
        self.paste = make(tr("&Paste"), clipboard.paste, Keys.Paste, "paste")
        self.clear = make(tr("C&lear cells"), clipboard.clear, Keys.Delete)
        self.rename_category = make(tr("Rename &everywhere…"), structure.rename_category)

        self.add_row = make(tr("&Row"), structure.begin_row)
        self.add_machine = make(tr("&Machine"), structure.add_machine, "Ctrl+M")
        self.add_notes = make(tr("Column for your own &notes"), structure.add_notes)

        self.insert_rows = make(tr("&Insert rows above"), structure.insert_rows, "Insert", "add")
        self.remove_rows = make(tr("Re&move rows"), structure.remove_rows, "Ctrl+Del", "remove")
        self.up = make(tr("Move rows up"), moved(structure.move_rows, -1), "Alt+Up", "up")
        self.down = make(tr("Move rows down"), moved(structure.move_rows, 1), "Alt+Down", "down")

        self.insert_machine = make(tr("Insert a machine &before"), structure.insert_machine)
        self.rename = make(tr("Re&name column…"), structure.rename_column, "Shift+F2")
        self.switch_role = make("", structure.switch_role)
        self.remove_columns = make(
            tr("Remo&ve columns"), structure.remove_columns, "Ctrl+Shift+Del", "remove"
        )
        self.left = make(
            tr("Move columns left"), moved(structure.move_columns, -1), "Alt+Shift+Left", "left"
        )
        self.right = make(
            tr("Move columns right"), moved(structure.move_columns, 1), "Alt+Shift+Right", "right"
        )

        self.for_cells = [self.cut, self.copy, self.paste, self.clear, self.rename_category]
        self.for_rows = [self.insert_rows, self.remove_rows, self.up, self.down]
        self.for_columns = [
            self.insert_machine,
            self.rename,
            self.switch_role,
            self.remove_columns,
            self.left,
            self.right,
        ]

    def refresh(self, is_in_front: bool = True) -> None:
        """Enable what can be done with the selection."""
        for each in (*self.for_cells, *self.for_rows, *self.for_columns, self.add_machine):
            each.setEnabled(is_in_front)
        if not is_in_front:
            return
        view = self._front_view()
        table, has_machines = view.cells.table, view.cells.spec.machine_columns
        rows, columns = view.selected_rows(), view.selected_columns()
        if columns[-1] >= len(table.headers):
            return  # The selection is about to follow a table that has become narrower.
        role = table.headers[min(view.current_cell()[1], columns[-1])].role
        self.remove_rows.setEnabled(rows[0] < len(table.rows))
        self.up.setEnabled(edits.can_move(rows, -1, len(table.rows)))
        self.down.setEnabled(edits.can_move(rows, 1, len(table.rows)))
        self.left.setEnabled(edits.can_move(columns, -1, len(table.headers)))
        self.right.setEnabled(edits.can_move(columns, 1, len(table.headers)))
        self.remove_columns.setEnabled(bool(structure.removable_columns(view)))
        self.rename.setEnabled(role is not Role.DECLARED)
        self.rename_category.setVisible(structure.can_rename_category(view))
        self.add_machine.setVisible(has_machines)
        self.insert_machine.setVisible(role is Role.MACHINE)
        self.switch_role.setVisible(has_machines and role is not Role.DECLARED)
        self.switch_role.setText(
            tr("Use as notes, not as a machine") if role is Role.MACHINE else tr("Use as a machine")
        )

    def _make(
        self,
        text: str,
        command: Callable[[TableView], None],
        shortcut: Keys | str | None = None,
        icon_name: str | None = None,
    ) -> QAction:
        made = action(self._owner, text, partial(self._perform, command), shortcut, icon_name)
        made.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self._owner.addAction(made)
        return made

    def _perform(self, command: Callable[[TableView], None]) -> None:
        view = self._front_view()
        view.end_typing()
        command(view)
