"""The editor as a whole: the clock, the tables with their tools, and the faults."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QToolBar, QToolButton, QVBoxLayout, QWidget

from core.model.translation import tr
from schedgui.document import Document
from schedgui.editor import edits
from schedgui.editor.clock_bar import ClockBar
from schedgui.editor.faults import FaultList
from schedgui.editor.model import FAULT, QUESTION
from schedgui.editor.rule_bar import RuleBar
from schedgui.editor.tabs import TableTabs
from schedgui.widgets import Keys, action, label, tooltip


class Editor(QWidget):
    """`attention_wanted` asks for the editor to be brought into sight."""

    attention_wanted = Signal()
    reported = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.clock_bar = ClockBar(document)
        self.rule_bar = RuleBar(document)
        self.tabs = TableTabs(document)
        self.faults = FaultList(document)
        self.hint = label()
        self.hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        # With a steady height, the table does not jump as the current cell moves.
        self.hint.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.search = QLineEdit(placeholderText=tr("Find"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Find in this table"))
        self.find_action = action(self, tr("Fin&d"), self._begin_search, Keys.Find, "find")

        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 4, 4)
        layout.setSpacing(4)
        layout.addWidget(self.clock_bar)
        layout.addWidget(self.rule_bar)
        layout.addWidget(self._tool_bar())
        layout.addWidget(self.tabs, 3)
        layout.addWidget(self.hint)
        layout.addWidget(self.faults, 1)

        self.faults.chosen.connect(self.attention_wanted)
        self.faults.chosen.connect(self.tabs.show_fault)
        self.search.returnPressed.connect(self._find_next)
        self.tabs.moved.connect(self._show_hint)
        self._show_hint()

    def focus_table(self) -> None:
        self.tabs.front_view().setFocus()

    def _tool_bar(self) -> QToolBar:
        add = QToolButton()
        add.setDefaultAction(self.tabs.add_menu.menuAction())
        add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        add.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        add.setToolTip(tooltip(tr("Add a row, a machine, or an optional column or table.")))
        bar = QToolBar(iconSize=QSize(18, 18))
        bar.addWidget(add)
        commands = self.tabs.commands
        bar.addActions([commands.remove_rows, commands.up, commands.down])
        bar.addSeparator()
        bar.addWidget(self.search)
        return bar

    def _show_hint(self) -> None:
        view = self.tabs.front_view()
        cells, (row, column) = view.cells, view.current_cell()
        declared = cells.declared(column) if column < len(cells.table.headers) else None
        explanation = declared.help if declared and column > 0 else cells.spec.help
        index = cells.index(row, column)
        self.hint.setText(index.data(FAULT) or index.data(QUESTION) or tr(explanation))

    def _begin_search(self) -> None:
        self.attention_wanted.emit()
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
