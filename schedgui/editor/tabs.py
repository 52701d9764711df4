"""The shop's tables, of which one is in front."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from core.errors import Fault
from core.model.translation import tr
from core.tables.draft import Header, Table
from core.tables.spec import TableSpec
from schedgui.document import Document
from schedgui.editor import structure
from schedgui.editor.actions import TableActions
from schedgui.editor.view import TableView
from schedgui.icons import icon
from schedgui.widgets import action, caption, tooltip


class TableTabs(QStackedWidget):
    """`moved` is emitted when another cell may have become the current one."""

    moved = Signal()
    brought_forward = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._is_in_front = True
        self.views: dict[str, TableView] = {}
        self.setAccessibleName(tr("Tables"))
        self.commands = TableActions(self, self.front_view)
        self.remove_table_action = action(self, tr("Clear this table"), self._remove_table)
        self.add_menu = QMenu(tr("&Add"), self, toolTipsVisible=True, icon=icon("add"))
        self.add_menu.menuAction().setIconText(caption(self.add_menu.title()))
        self.add_menu.aboutToShow.connect(self._fill_add_menu)
        self._rebuild()
        document.replaced.connect(self._rebuild)
        document.draft_changed.connect(self._follow_draft)

    def front_view(self) -> TableView:
        return list(self.views.values())[self.currentIndex()]

    def bring_forward(self, name: str) -> TableView:
        self.setCurrentWidget(self.views[name])
        self.brought_forward.emit()
        return self.views[name]

    def show_table(self, name: str) -> TableView:
        view = self.bring_forward(name)
        view.setFocus()
        return view

    def set_in_front(self, is_in_front: bool) -> None:
        """While a form hides the tables, no command may change them unseen."""
        self._is_in_front = is_in_front
        self._follow_selection()

    def show_fault(self, fault: Fault) -> None:
        if fault.table in self.views:
            self.show_table(fault.table).go_to(fault.row or 0, fault.column or 0)

    def _rebuild(self) -> None:
        for view in self.views.values():
            self.removeWidget(view)
            view.retire()
        self.views = {spec.name: self._new_view(spec) for spec in self._document.shop.tables}
        self.bring_forward(next(iter(self.views)))
        self._follow_selection()

    def _new_view(self, spec: TableSpec) -> TableView:
        view = TableView(self._document, spec)
        self.addWidget(view)
        view.moved.connect(self._follow_selection)
        view.menu_wanted.connect(self._show_menu)
        view.block_pasted.connect(self.commands.paste.trigger)
        view.horizontalHeader().sectionDoubleClicked.connect(self.commands.rename.trigger)
        return view

    def _follow_draft(self) -> None:
        # For another shop, `replaced` follows and rebuilds the tables.
        if self.front_view().cells.shop == self._document.draft.shop:
            self._follow_selection()

    def _follow_selection(self) -> None:
        self.commands.refresh(self._is_in_front)
        self.add_menu.menuAction().setEnabled(self._is_in_front)
        is_optional = not self.front_view().cells.spec.required
        self.remove_table_action.setVisible(is_optional and self._is_in_front)
        self.moved.emit()

    def _remove_table(self) -> None:
        cells = self.front_view().cells
        cells.commit(Table.empty(cells.spec), tr("Clear a table"))

    def _fill_add_menu(self) -> None:
        menu, view = self.add_menu, self.front_view()
        view.end_typing()
        menu.clear()
        menu.addActions([self.commands.add_row, self.commands.add_machine])
        menu.addSeparator()
        for column in view.cells.spec.columns:
            if view.cells.table.position(column.name) is None:
                add = partial(structure.add_column, view, Header(column.name))
                self._offer(tr("Column: {name}", name=tr(column.name)), column.help, add)
        menu.addAction(self.commands.add_notes)

    def _offer(self, text: str, explanation: str, perform: Callable[[], object]) -> None:
        offer = action(self.add_menu, text, perform)
        offer.setToolTip(tooltip(tr(explanation)))
        offer.setStatusTip(tr(explanation))
        self.add_menu.addAction(offer)

    def _show_menu(self, part: QWidget, where: QPoint) -> None:
        view, commands = self.front_view(), self.commands
        groups = [commands.for_cells]
        if part is not view.horizontalHeader():
            groups.append(commands.for_rows)
        if part is not view.verticalHeader():
            groups.append(commands.for_columns)
        menu = QMenu(self)
        for group in (*groups, [self.remove_table_action]):
            menu.addActions(group)
            menu.addSeparator()
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(where)
