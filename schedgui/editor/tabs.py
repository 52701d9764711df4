"""A tab for each of the shop's tables. An optional one stays hidden until it is wanted."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QIcon, QShortcut
from PySide6.QtWidgets import QMenu, QTabWidget, QWidget

from core.errors import Fault
from core.model.translation import tr
from core.tables.draft import Header, Table
from core.tables.spec import TableSpec
from schedgui.document import Document
from schedgui.editor import edits, structure
from schedgui.editor.actions import TableActions
from schedgui.editor.view import TableView
from schedgui.icons import icon
from schedgui.widgets import Keys, action, caption, tooltip


class TableTabs(QTabWidget):
    """`moved` is emitted when another cell may have become the current one."""

    moved = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._wanted: set[str] = set()
        self.views: dict[str, TableView] = {}
        self.setDocumentMode(True)
        self.setAccessibleName(tr("Tables"))
        self.commands = TableActions(self, self.front_view)
        self.remove_table_action = action(self, tr("Remove this table"), self._remove_table)
        self.add_menu = QMenu(tr("&Add"), self, toolTipsVisible=True, icon=icon("add"))
        self.add_menu.menuAction().setIconText(caption(self.add_menu.title()))
        self.add_menu.aboutToShow.connect(self._fill_add_menu)
        for keys, step in ((Keys.NextChild, 1), (Keys.PreviousChild, -1)):
            # The table would take Ctrl+Tab for a plain Tab.
            turn = QShortcut(keys, self, partial(self._turn, step))
            turn.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self._rebuild()
        self.currentChanged.connect(self._follow_selection)
        document.replaced.connect(self._rebuild)
        document.draft_changed.connect(self._mark_tabs)

    def front_view(self) -> TableView:
        return list(self.views.values())[self.currentIndex()]

    def show_table(self, name: str) -> TableView:
        view = self.views[name]
        self._wanted.add(name)
        self._mark_tabs()
        self.setCurrentWidget(view)
        view.setFocus()
        return view

    def show_fault(self, fault: Fault) -> None:
        if fault.table in self.views:
            self.show_table(fault.table).go_to(fault.row or 0, fault.column or 0)

    def _turn(self, step: int) -> None:
        shown = [name for name in self.views if name in self._wanted]
        front = self.front_view()
        front.end_typing()
        self.show_table(shown[(shown.index(front.cells.spec.name) + step) % len(shown)])

    def _rebuild(self) -> None:
        self.blockSignals(True)
        self.clear()
        for view in self.views.values():
            view.retire()
        self._wanted.clear()
        self.views = {spec.name: self._new_view(spec) for spec in self._document.shop.tables}
        self.setCurrentIndex(0)
        self.blockSignals(False)
        self._mark_tabs()

    def _new_view(self, spec: TableSpec) -> TableView:
        view = TableView(self._document, spec)
        self.setTabToolTip(self.addTab(view, tr(spec.name)), tooltip(tr(spec.help)))
        view.moved.connect(self._follow_selection)
        view.menu_wanted.connect(self._show_menu)
        view.block_pasted.connect(self.commands.paste.trigger)
        view.horizontalHeader().sectionDoubleClicked.connect(self.commands.rename.trigger)
        return view

    def _mark_tabs(self) -> None:
        draft = self._document.draft
        if any(view.cells.shop != draft.shop for view in self.views.values()):
            return  # `replaced` follows, and rebuilds the tabs.
        faulty = {fault.table for fault in self._document.faults}
        for index, (name, view) in enumerate(self.views.items()):
            if not index or view.cells.spec.required or edits.has_content(draft.table(name)):
                self._wanted.add(name)
            self.setTabVisible(index, name in self._wanted)
            self.setTabIcon(index, icon("warning") if name in faulty else QIcon())
        self._follow_selection()

    def _follow_selection(self) -> None:
        self.commands.refresh()
        self.remove_table_action.setVisible(not self.front_view().cells.spec.required)
        self.moved.emit()

    def _remove_table(self) -> None:
        cells = self.front_view().cells
        cells.commit(Table.empty(cells.spec), tr("Remove a table"))
        self._wanted.discard(cells.spec.name)
        self.setCurrentIndex(0)
        self._mark_tabs()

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
        menu.addSeparator()
        for name, other in self.views.items():
            if name not in self._wanted:
                show = partial(self.show_table, name)
                self._offer(tr("Table: {name}", name=tr(name)), other.cells.spec.help, show)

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
