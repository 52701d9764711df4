"""Every table and rule of the shop, each with its state, such as “Holidays: 1”."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from core.model.translation import phrase, tr
from core.shops.declaration import Shop
from core.tables.draft import FAMILY_HEADING, Draft
from core.tables.rules.columns import (
    BEGUN_TABLE,
    CHANGEOVER_TABLE,
    HISTORY_TABLES,
    HOLIDAY_TABLE,
    MACHINE_TABLE,
    REPLANNING_TABLE,
    SHIFT_TABLE,
)
from core.tables.spec import JOBS
from schedgui.document import Document
from schedgui.editor import edits
from schedgui.editor.changeovers.families import own_heading
from schedgui.editor.hours.shift_rows import USUAL, ShiftRows
from schedgui.editor.hours.week import days_text
from schedgui.editor.machines import stages_of
from schedgui.editor.rule_bar import waiting_title
from schedgui.icons import icon
from schedgui.widgets import tooltip

WAITING = phrase("Waiting")
_WORKING_HOURS = phrase("Working hours")
_FIRST_RULES = (SHIFT_TABLE.name, HOLIDAY_TABLE.name, CHANGEOVER_TABLE.name)
_HISTORY = {spec.name for spec in HISTORY_TABLES}


class Rule(NamedTuple):
    """A table, or one of its optional columns. WAITING stands in place of a table."""

    table: str
    column: str = ""


class _NeverGrey(QStyledItemDelegate):
    """A heading cannot be chosen, but must not look as if its rules were switched off."""

    def initStyleOption(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().initStyleOption(option, index)
        option.state |= QStyle.StateFlag.State_Enabled


class RuleList(QListWidget):
    """`chosen` is emitted as the selection moves, and `pressed_on` for a click or Enter."""

    chosen = Signal(object)
    pressed_on = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setAccessibleName(tr("Tables and rules"))
        self._document, self._shop = document, ""
        self._rules: list[Rule | None] = []
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_NeverGrey(self))
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 26))
        self.currentRowChanged.connect(lambda row: self._announce(row, pressed=False))
        self.itemClicked.connect(lambda item: self._announce(self.row(item), pressed=True))
        self.itemActivated.connect(lambda item: self._announce(self.row(item), pressed=True))
        document.draft_changed.connect(self._follow_draft)
        self._follow_draft()

    @property
    def current(self) -> Rule | None:
        return self._rules[self.currentRow()] if self.currentRow() >= 0 else None

    @property
    def tables(self) -> list[str]:
        rules = filter(None, self._rules)
        return [rule.table for rule in rules if not rule.column and rule.table != WAITING]

    def item_of(self, rule: Rule) -> QListWidgetItem:
        return self.item(self._rules.index(rule))

    def mark(self, rule: Rule) -> None:
        if rule in self._rules:
            with QSignalBlocker(self):
                self.setCurrentItem(self.item_of(rule))

    def _announce(self, row: int, *, pressed: bool) -> None:
        if row >= 0 and (rule := self._rules[row]):
            (self.pressed_on if pressed else self.chosen).emit(rule)

    def _follow_draft(self) -> None:
        draft = self._document.draft
        if draft.shop != self._shop:
            self._rebuild(self._document.shop)
        faulty = {fault.table for fault in self._document.faults}
        main = {spec.name for spec in self._document.shop.tables if spec.required}
        for row, rule in enumerate(self._rules):
            if rule is not None:
                title = (
                    _WORKING_HOURS if rule == Rule(SHIFT_TABLE.name) else rule.column or rule.table
                )
                item = self.item(row)
                state = _state(draft, rule, is_main=rule.table in main) or tr("none")
                item.setText(tr("{name}: {state}", name=tr(title), state=state))
                item.setIcon(
                    icon("warning") if rule.table in faulty and not rule.column else QIcon()
                )

    def _rebuild(self, shop: Shop) -> None:
        self._shop, self._rules = shop.name, []
        with QSignalBlocker(self):
            self.clear()
            for heading, rules in _groups(shop):
                self._add(None, heading, "")
                for rule, explanation in rules:
                    self._add(rule, "", tr(explanation))
        self.mark(Rule(JOBS))

    def _add(self, rule: Rule | None, text: str, explanation: str) -> None:
        item, font = QListWidgetItem(text), self.font()
        item.setToolTip(explanation and tooltip(explanation))
        item.setSizeHint(QSize(0, self.fontMetrics().height() + 6))
        if rule is None:
            font.setBold(True)
            item.setFont(font)
            item.setFlags(Qt.ItemFlag.NoItemFlags)
        self.addItem(item)
        self._rules.append(rule)


def _groups(shop: Shop) -> Iterator[tuple[str, list[tuple[Rule, str]]]]:
    main = [spec for spec in shop.tables if spec.required or spec.name == JOBS]
    yield tr("Plan"), [(Rule(spec.name), spec.help) for spec in main]
    history = [spec for spec in shop.tables if spec.name in _HISTORY]
    others = {spec.name: spec for spec in shop.tables if spec not in (*main, *history)}
    rules = [(Rule(name), others[name].help) for name in dict.fromkeys((*_FIRST_RULES, *others))]
    waiting = phrase("Whether a job may wait between two steps, unless a step says otherwise.")
    yield tr("Rules"), [*[(Rule(WAITING), waiting)] * shop.has_waiting, *rules]
    if history:
        yield tr("On the floor"), [(Rule(spec.name), spec.help) for spec in history]
    for spec in main:
        if columns := [each for each in spec.columns if not each.required]:
            heading = tr("Columns of {table}", table=tr(spec.name))
            yield heading, [(Rule(spec.name, each.name), each.help) for each in columns]


def _state(draft: Draft, rule: Rule, *, is_main: bool) -> str:
    """Empty for a rule that is not in use."""
    if rule.table == WAITING:
        return waiting_title(draft)
    table = draft.table(rule.table)
    if rule == Rule(JOBS, FAMILY_HEADING) and (heading := own_heading(draft)):
        return heading
    if rule == Rule(SHIFT_TABLE.name):
        return _hours_state(draft)
    if rule.column and table.position(rule.column) is None:
        return ""
    texts = table.cells(rule.column) if rule.column else map("".join, table.rows)
    if rule == Rule(REPLANNING_TABLE.name):
        return next((text for row in table.rows for text in row[:1] if text.strip()), "")
    count = sum(map(bool, map(str.strip, texts)))
    if rule == Rule(MACHINE_TABLE.name) and not is_main:
        return tr("{count:,} listed", count=count) if count else tr("one of each")
    if count and rule == Rule(BEGUN_TABLE.name):
        return tr("{count:,} steps", count=count) if count > 1 else tr("1 step")
    return f"{count:,}" if count else ""


def _hours_state(draft: Draft) -> str:
    table = draft.table(SHIFT_TABLE.name)
    if not edits.has_content(table):
        return tr("nonstop")
    week = ShiftRows(table, stages_of(draft)).week(USUAL)
    return tr("varied") if week.is_nonstop else days_text(week.days, translated=True)
