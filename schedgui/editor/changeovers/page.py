"""The page Changeovers: the machine, its grid, and where the families come from."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from core.model.translation import tr
from core.report.labels import PRODUCT
from core.tables import settings
from core.tables.rules.columns import CHANGEOVER_TABLE
from schedgui.document import Document
from schedgui.editor import edits
from schedgui.editor.changeovers import families
from schedgui.editor.changeovers.grid import ChangeoverGrid
from schedgui.editor.changeovers.times import EVERY_MACHINE, ChangeoverTimes, Pair
from schedgui.editor.forms import RuleForm, push_button, row_of
from schedgui.editor.machines import machine_choices, stages_of
from schedgui.widgets import label, tooltip, without_mnemonic

_NAME = Qt.ItemDataRole.UserRole
_MOST_OFFERS = 3


class ChangeoverPage(RuleForm):
    """`family_column_wanted` asks for the column Family of Jobs."""

    family_column_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._machine = EVERY_MACHINE
        self._is_new = True
        self._has_chosen_time = False
        self.machines = QListWidget()
        self.machines.setAccessibleName(tr("Machine"))
        self.machines.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 22))
        self.machines.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.grid, self.explanation, self._lack = ChangeoverGrid(), label(), label(bold=True)
        self.source = QComboBox()
        self._offers = [
            push_button("", partial(self._take_offer, at)) for at in range(_MOST_OFFERS)
        ]
        self._offer_row, self._source_row = QWidget(), QWidget()
        self.in_working_time = QCheckBox(tr("Changeovers only in working time"))
        self.in_working_time.setToolTip(
            tooltip(tr("Without this, breaks, nights and downtime count towards a changeover."))
        )
        self._lay_out()
        self.machines.currentRowChanged.connect(self._choose_machine)
        self.machines.itemClicked.connect(self.grid.begin_typing)
        self.source.activated.connect(lambda: self._use_as_family(self.source.currentText()))
        self.grid.cells.typed.connect(self._take_times)
        self.in_working_time.clicked.connect(self._choose_time)
        document.typing_must_end.connect(self.grid.end_typing)
        document.replaced.connect(self._begin_anew)

    def refresh(self) -> None:
        draft, table = self.document.draft, CHANGEOVER_TABLE.name
        names = [EVERY_MACHINE, *machine_choices(stages_of(draft))]
        self._machine = self._machine if self._machine in names else EVERY_MACHINE
        if self._is_new:
            self._machine, self._is_new = max(names, key=self._times().count), False
        times = self._times()
        self._list_machines(names, times)
        faults = {each.row: each.cause for each in self.document.faults if each.table == table}
        self.grid.cells.present(
            families.distinct([*families.families(draft), *times.named]), times, faults
        )
        self._offer_columns()
        self.explanation.setText(
            tr(
                "Choose the machine, and type the {unit} that it needs between two jobs. An empty "
                "cell means none. A grey time comes from “any other” or from All machines.",
                unit=tr(draft.unit),
            )
        )
        self.in_working_time.setChecked(self._time_rule() == settings.IN_WORKING_TIME)

    def _lay_out(self) -> None:
        own_column = push_button(tr("Type a Family for each job"), self.family_column_wanted.emit)
        offers = QVBoxLayout(self._offer_row)
        offers.addWidget(self._lack)
        offers.addLayout(row_of(*self._offers, None))
        offers.addLayout(row_of(own_column, None))
        source = row_of(tr("The family is the column"), self.source, None)
        self._source_row.setLayout(source)
        right = QVBoxLayout()
        for widget in (self._offer_row, self._source_row, self.explanation):
            right.addWidget(widget)
        right.addWidget(self.grid, 1)
        right.addLayout(
            row_of(self.in_working_time, None, self.table_button(CHANGEOVER_TABLE.name))
        )
        layout = QHBoxLayout(self)
        layout.addWidget(self.machines)
        layout.addLayout(right, 1)
        for each in (layout, offers, source):
            each.setContentsMargins(0, 0, 0, 0)

    def _times(self) -> ChangeoverTimes:
        draft = self.document.draft
        table = draft.table(CHANGEOVER_TABLE.name)
        return ChangeoverTimes(table, stages_of(draft), self._machine, draft.unit)

    def _list_machines(self, names: list[str], times: ChangeoverTimes) -> None:
        with QSignalBlocker(self.machines):
            if self.machines.count() != len(names):
                self.machines.clear()
                for _ in names:
                    self.machines.addItem(QListWidgetItem())
            for row, name in enumerate(names):
                item, title, count = (
                    self.machines.item(row),
                    name or tr("All machines"),
                    times.count(name),
                )
                item.setText(tr("{name}: {state}", name=title, state=count) if count else title)
                item.setData(_NAME, name)
            self.machines.setCurrentRow(names.index(self._machine))

    def _offer_columns(self) -> None:
        draft = self.document.draft
        headings, heading = families.candidates(draft), families.own_heading(draft)
        is_lacking = not families.has_families(draft)
        self._offer_row.setVisible(is_lacking)
        self._lack.setText(
            tr("The jobs have no Family yet, so each product is one of its own.")
            if any(table.position(PRODUCT) is not None for table in draft.tables)
            else tr("The jobs have no Family yet, so each job is one of its own.")
        )
        for at, button in enumerate(self._offers):
            button.setVisible(at < len(headings))
            name = "".join(headings[at : at + 1])
            button.setText(without_mnemonic(tr("Use {column} as the family", column=name)))
        self._source_row.setVisible(bool(heading or (is_lacking and headings[_MOST_OFFERS:])))
        self.source.clear()
        self.source.addItems(list(dict.fromkeys([*headings, *filter(None, [heading])])))
        self.source.setCurrentIndex(self.source.findText(heading or ""))

    def _begin_anew(self) -> None:
        """Another plan opens on the machine that has the most changeovers."""
        self._is_new, self._has_chosen_time = True, False
        self.follow_draft()

    def _choose_machine(self, row: int) -> None:
        self.grid.end_typing()
        if row >= 0:
            self._machine = self.machines.item(row).data(_NAME)
            self.refresh()

    def _take_offer(self, at: int) -> None:
        self._use_as_family(families.candidates(self.document.draft)[at])

    def _use_as_family(self, heading: str) -> None:
        draft = replace(self.document.draft, family=heading)
        self.document.edit(draft, tr("Use {column} as the family", column=heading))
        self.grid.begin_typing()

    def _time_rule(self) -> str:
        """A plan's first changeover is work for somebody, unless the planner has said otherwise."""
        draft = self.document.draft
        is_settled = self._has_chosen_time or edits.has_content(draft.table(CHANGEOVER_TABLE.name))
        return draft.changeovers if is_settled else settings.IN_WORKING_TIME

    def _take_times(self, texts: list[tuple[Pair, str]]) -> None:
        table = self._times().with_times(texts)
        if table.rows != self.document.draft.table(table.name).rows:
            draft = replace(self.document.draft.with_table(table), changeovers=self._time_rule())
            self.document.edit(draft, tr("Edit changeovers"))

    def _choose_time(self, in_working_time: bool) -> None:
        self._has_chosen_time = True
        text = settings.IN_WORKING_TIME if in_working_time else settings.ANY_TIME
        draft = replace(self.document.draft, changeovers=text)
        self.document.edit(draft, tr("Change when changeovers are done"))
