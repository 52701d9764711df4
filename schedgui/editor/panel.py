"""The editor as a whole: the clock, the list of rules, the page in front, and the faults."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QScrollArea,
    QStackedWidget,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.model.translation import tr
from core.tables.draft import FAMILY_HEADING, Header
from core.tables.rules.columns import CHANGEOVER_TABLE, HOLIDAY_TABLE, SHIFT_TABLE
from core.tables.spec import JOBS
from schedgui.document import Document
from schedgui.editor import edits, structure
from schedgui.editor.changeovers.page import ChangeoverPage
from schedgui.editor.clock_bar import ClockBar
from schedgui.editor.faults import FaultList
from schedgui.editor.forms import RuleForm, push_button
from schedgui.editor.hours.page import HoursPage
from schedgui.editor.model import FAULT, QUESTION
from schedgui.editor.rule_bar import RuleBar
from schedgui.editor.rule_list import WAITING, Rule, RuleList
from schedgui.editor.tabs import TableTabs
from schedgui.widgets import Keys, action, label, tooltip


class Editor(QWidget):
    """`attention_wanted` asks for the editor to be brought into sight."""

    attention_wanted = Signal()
    reported = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.clock_bar, self.rule_bar = ClockBar(document), RuleBar(document)
        self.rules, self.tabs = RuleList(document), TableTabs(document)
        self.hours, self.changeovers = HoursPage(document), ChangeoverPage(document)
        self.faults = FaultList(document)
        self.hint = label()
        self.hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        # With a steady height, the table does not jump as the current cell moves.
        self.hint.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.search = QLineEdit(placeholderText=tr("Find"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Find in this table"))
        self.search.setMaximumWidth(260)
        self.find_action = action(self, tr("Fin&d"), self._begin_search, Keys.Find, "find")
        self._form_action = action(self, "", lambda: self.show_rule(self._front_table))
        self.add_column = push_button("", self._add_column)
        self._pages, self._table_page = QStackedWidget(), QWidget()
        hours, changeovers = _scrolling(self.hours), _scrolling(self.changeovers)
        self._forms = {
            SHIFT_TABLE.name: hours,
            HOLIDAY_TABLE.name: hours,
            CHANGEOVER_TABLE.name: changeovers,
        }
        for page in (self._table_page, hours, changeovers):
            self._pages.addWidget(page)
        self._lay_out()
        self._connect()
        self._follow_table()

    def focus_table(self) -> None:
        """The table or form that is in front."""
        is_table = self._pages.currentWidget() is self._table_page
        (self.tabs.front_view() if is_table else self.rules).setFocus()

    def show_rule(self, table: str, column: str = "") -> None:
        """Bring a table to the front, in its friendliest form, or one of its columns."""
        self._document.end_typing()
        if table in self._forms:
            self._show_page(self._forms[table])
        elif table != WAITING:
            view = self.tabs.bring_forward(table)
            is_family = (table, column) == (JOBS, FAMILY_HEADING)
            draft = self._document.draft
            position = draft.family_position() if is_family else view.cells.table.position(column)
            if position is not None:
                view.go_to(view.current_cell()[0], position)
        self.rules.mark(Rule(table, column))
        self._show_hint()

    @property
    def _front_table(self) -> str:
        return self.tabs.front_view().cells.spec.name

    def _lay_out(self) -> None:
        top, table, right = QHBoxLayout(), QVBoxLayout(self._table_page), QVBoxLayout()
        top.addWidget(self.clock_bar)
        top.addSpacing(12)
        top.addWidget(self.rule_bar, 1)
        below = QHBoxLayout()
        below.addWidget(self.add_column, 0, Qt.AlignmentFlag.AlignTop)
        below.addWidget(self.hint, 1)
        table.setContentsMargins(0, 0, 0, 0)
        table.setSpacing(2)
        table.addWidget(self._tool_bar())
        table.addWidget(self.tabs, 1)
        table.addLayout(below)
        right.addWidget(self._pages, 5)
        right.addWidget(self.faults, 1)
        middle = QHBoxLayout()
        middle.addWidget(self.rules)
        middle.addLayout(right, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 4, 4)
        layout.setSpacing(6)
        layout.addLayout(top)
        layout.addLayout(middle, 1)

    def _connect(self) -> None:
        self.faults.chosen.connect(self.attention_wanted)
        self.faults.chosen.connect(self.tabs.show_fault)
        self.search.returnPressed.connect(self._find_next)
        self.tabs.moved.connect(self._show_hint)
        self.tabs.brought_forward.connect(self._follow_table)
        self.rules.chosen.connect(lambda rule: self.show_rule(*rule))
        self.rules.pressed_on.connect(self._enter_rule)
        for form in (self.hours, self.changeovers):
            form.table_wanted.connect(self.tabs.show_table)
        self.hours.start_guessed.connect(self.clock_bar.offer_start)
        self.changeovers.family_column_wanted.connect(self._type_families)
        for keys, step in ((Keys.NextChild, 1), (Keys.PreviousChild, -1)):
            # A table would take Ctrl+Tab for a plain Tab.
            turn = QShortcut(keys, self, partial(self._turn, step))
            turn.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)

    def _tool_bar(self) -> QToolBar:
        add = QToolButton()
        add.setDefaultAction(self.tabs.add_menu.menuAction())
        add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        add.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        add.setToolTip(tooltip(tr("Add a row, a machine or a column.")))
        bar = QToolBar(iconSize=QSize(18, 18))
        bar.addWidget(add)
        commands = self.tabs.commands
        bar.addActions([commands.remove_rows, commands.up, commands.down])
        bar.addSeparator()
        bar.addWidget(self.search)
        bar.addAction(self._form_action)
        return bar

    def _show_page(self, page: QWidget) -> None:
        self._pages.setCurrentWidget(page)
        self.tabs.set_in_front(page is self._table_page)

    def _follow_table(self) -> None:
        name = self._front_table
        self._show_page(self._table_page)
        self.rules.mark(Rule(name))
        self._form_action.setVisible(name in self._forms)
        is_grid = name == CHANGEOVER_TABLE.name
        self._form_action.setText(tr("Back to the grid") if is_grid else tr("Back to the week"))
        self._form_action.setIconText(self._form_action.text())
        self._show_hint()

    def _enter_rule(self, rule: Rule) -> None:
        self.show_rule(*rule)
        if rule.table == WAITING:
            self.rule_bar.waiting.setFocus()
            self.rule_bar.waiting.showPopup()
        elif rule.table == CHANGEOVER_TABLE.name:
            self.changeovers.grid.begin_typing()
        elif rule.table == HOLIDAY_TABLE.name:
            self.hours.calendar.setFocus()
        else:
            self.focus_table()

    def _turn(self, step: int) -> None:
        names, rule = self.rules.tables, self.rules.current
        front = rule.table if rule and rule.table in names else self._front_table
        self._enter_rule(Rule(names[(names.index(front) + step) % len(names)]))

    def _missing_column(self) -> str | None:
        """The column that is chosen in the list, if its table does not have it yet."""
        rule, draft = self.rules.current, self._document.draft
        if rule is None or not rule.column or rule.table != self._front_table:
            return None
        if rule == (JOBS, FAMILY_HEADING) and draft.family_position() is not None:
            return None
        return rule.column if draft.table(rule.table).position(rule.column) is None else None

    def _add_column(self) -> None:
        if name := self._missing_column():
            structure.add_column(self.tabs.front_view(), Header(name))

    def _type_families(self) -> None:
        self.show_rule(JOBS, FAMILY_HEADING)
        self._add_column()
        self.focus_table()

    def _show_hint(self) -> None:
        view = self.tabs.front_view()
        cells, (row, column) = view.cells, view.current_cell()
        missing = self._missing_column()
        self.add_column.setVisible(missing is not None)
        if missing:
            self.add_column.setText(tr("Add the column {name}", name=tr(missing)))
            self.hint.setText(tr(cells.spec.column(missing).help))
            return
        declared = cells.declared(column) if column < len(cells.table.headers) else None
        explanation = declared.help if declared and column > 0 else cells.spec.help
        index = cells.index(row, column)
        self.hint.setText(index.data(FAULT) or index.data(QUESTION) or tr(explanation))

    def _begin_search(self) -> None:
        self.attention_wanted.emit()
        if self._pages.currentWidget() is not self._table_page:
            self.show_rule(JOBS)
        self.search.setFocus()
        self.search.selectAll()

    def _find_next(self) -> None:
        view, text = self.tabs.front_view(), self.search.text().strip()
        index = view.currentIndex()
        cell = edits.find(view.cells.table, text, (index.row(), index.column())) if text else None
        if cell is not None:
            view.go_to(*cell)
        elif text:
            self.reported.emit(tr("“{text}” is not in this table.", text=text))


def _scrolling(form: RuleForm) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setWidget(form)
    return area
