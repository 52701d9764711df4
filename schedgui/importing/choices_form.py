"""The preview's controls: each shows what was used, and changes one choice."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QWidget

from core.errors import InputError
from core.model.clock import SECONDS_PER_UNIT
from core.model.translation import phrase, tr
from core.sheets.choices import IGNORE, ROUTES, Choices, Orientation
from core.sheets.formats.encodings import ENCODINGS
from core.sheets.grid import Area
from core.sheets.layout.body import Doubt
from core.sheets.reading import Imported
from core.sheets.sheet_pool import TABLE_NAMES
from core.tables.cells import CellError, parse_moment
from core.tables.dates import date_text
from core.tables.spec import JOBS
from schedgui.importing import sheet_choices

# These describe one table, and mean nothing for another sheet or the other way round.
_FORGOTTEN_WITH: dict[str, dict[str, Any]] = {
    "sheet": {"area": None, "orientation": None, "has_header": None, "roles": {}},
    "orientation": {"has_header": None, "roles": {}},
    "has_header": {"roles": {}},
    "area": {"roles": {}},
    "encoding": {"roles": {}},
}
_HOLDS = "holds"
_TABLE_TITLES = {
    JOBS: phrase("Jobs or orders"),
    ROUTES: phrase("Routes, or operations"),
    IGNORE: phrase("Nothing to read"),
}


class ChoicesForm(QWidget):
    """Emits `chosen(choices)`, or `refused(cause)` for a range or date that cannot be read."""

    chosen = Signal(object)
    refused = Signal(str)

    def __init__(self, sheet_names: list[str]) -> None:
        super().__init__()
        self._choices = Choices()
        self._imported: Imported | None = None
        self._sheet = ""
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self.boxes: dict[str, QComboBox] = {}
        self._values: dict[str, list[Any]] = {}
        self.range, self.start = QLineEdit(), QLineEdit()
        self.use_selection = QPushButton(tr("Use se&lection"), autoDefault=False)

        self._add_box("sheet", tr("&Sheet"), {name: name for name in sheet_names})
        tables = {name: tr(_TABLE_TITLES.get(name, name)) for name in (*TABLE_NAMES, IGNORE)}
        self._add_box(_HOLDS, tr("This sheet holds"), tables)
        self._add_range()
        layouts = {
            Orientation.ROWS: tr("A row for each job"),
            Orientation.COLUMNS: tr("A column for each job"),
            Orientation.LONG: tr("A row for each operation"),
        }
        self._add_box("orientation", tr("L&ayout"), layouts)
        self._add_box("has_header", tr("&Header"), {True: tr("Has headings"), False: tr("None")})
        self._add_box("unit", tr("Time &unit"), {unit: tr(unit) for unit in SECONDS_PER_UNIT})
        self.start.setPlaceholderText(tr("Optional: 2026-12-21 06:00"))
        self.start.textEdited.connect(self._try_start)
        self.start.editingFinished.connect(self._take_start)
        self._form.addRow(tr("S&tart"), self.start)
        self._add_box(
            "skip_hidden", tr("H&idden cells"), {False: tr("Read"), True: tr("Leave out")}
        )
        marks = {".": tr("Point: 1.250 is 1¼"), ",": tr("Comma: 1,250 is 1¼")}
        self._add_box("decimal_mark", tr("&Decimal mark"), marks)
        orders = {True: tr("1 February"), False: tr("2 January")}
        self._add_box("day_first", tr("01/02 &means"), orders)
        clocks = {False: tr("2 hours 30 minutes"), True: tr("2 minutes 30 seconds")}
        self._add_box("minutes_first", tr("2:&30 means"), clocks)
        lines = {False: tr("As in the sheet"), True: tr("By their numbers")}
        self._add_box("sort_machines", tr("Order o&f machines"), lines)
        self._add_box(
            "encoding", tr("&Encoding"), {key: tr(name) for key, name in ENCODINGS.items()}
        )

    def show_reading(self, imported: Imported, choices: Choices, sheet: str) -> None:
        """A control appears only where the file, and the `sheet` on show, leave it a choice."""
        self._imported, self._choices, self._sheet = imported, choices, sheet
        layout, book, layouts = (
            imported.layouts.get(sheet),
            imported.book,
            imported.layouts.values(),
        )
        doubts = {doubt: answer for each in layouts for doubt, answer in each.body.doubts.items()}
        has_hidden = any(each.sheet.hidden_rows or each.sheet.hidden_columns for each in layouts)
        is_main = sheet_choices.is_job_table(imported, sheet)
        can_turn = layout and layout.can_turn
        used = {
            "sheet": sheet if is_main and len(book.sheets) > 1 else None,
            _HOLDS: choices.of_sheet(sheet).holds or imported.holdings.get(sheet, IGNORE),
            "orientation": layout.orientation if layout and can_turn else None,
            "has_header": layout.has_header if layout and can_turn else None,
            "unit": imported.draft.unit,
            "skip_hidden": bool(choices.skip_hidden) if has_hidden else None,
            "decimal_mark": choices.decimal_mark or doubts.get(Doubt.DECIMAL_MARK),
            "day_first": doubts.get(Doubt.DAY_FIRST, choices.day_first),
            "minutes_first": doubts.get(Doubt.CLOCK, choices.minutes_first),
            "sort_machines": doubts.get(Doubt.MACHINE_ORDER),
            "encoding": book.encoding or None,
        }
        for name, value in used.items():
            known = value in self._values[name]
            self._form.setRowVisible(self.boxes[name], known)
            self.boxes[name].setCurrentIndex(self._values[name].index(value) if known else -1)
        area = choices.area if is_main else choices.of_sheet(sheet).area
        self.range.setText(str(area or (layout and layout.area) or ""))
        if not (self.start.hasFocus() and self.start.isUndoAvailable()):
            self.start.setText(date_text(imported.draft.start) if imported.draft.start else "")

    def choose(self, **changes: Any) -> None:
        for name in list(changes):
            changes = _FORGOTTEN_WITH.get(name, {}) | changes
        if "sheet" in changes:
            others = self._choices.sheets.items()
            changes["sheets"] = {
                name: own for name, own in others if own.holds != JOBS and name != changes["sheet"]
            }
        self._emit(replace(self._choices, **changes))

    def choose_role(self, column: str, role: str) -> None:
        imported = self._imported
        if imported is None or sheet_choices.is_job_table(imported, self._sheet):
            self.choose(roles={**self._choices.roles, column: role})
        else:
            self._emit(sheet_choices.with_role(self._choices, imported, self._sheet, column, role))

    def choose_area(self, area: Area | None) -> None:
        """On a sheet that gives no other table, it is where the jobs are."""
        imported, sheet = self._imported, self._sheet
        if (
            imported
            and sheet in imported.layouts
            and not sheet_choices.is_job_table(imported, sheet)
        ):
            self._emit(sheet_choices.with_area(self._choices, imported, sheet, area))
        elif area is None or (imported and len(imported.book.sheets) == 1):
            self.choose(area=area)
        else:
            self.choose(sheet=sheet, area=area)

    def _emit(self, choices: Choices) -> None:
        self._choices = choices
        self.chosen.emit(choices)

    def _add_box(self, name: str, caption: str, options: Mapping[Any, str]) -> None:
        self.boxes[name] = box = QComboBox()
        self._values[name] = list(options)
        box.addItems(list(options.values()))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.activated.connect(partial(self._take_option, name))
        self._form.addRow(caption, box)

    def _add_range(self) -> None:
        self.range.editingFinished.connect(self._take_range)
        row = QWidget()
        row.setFocusProxy(self.range)
        self.range.setAccessibleName(tr("Range"))
        beside = QHBoxLayout(row)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.addWidget(self.range)
        beside.addWidget(self.use_selection)
        self._form.addRow(tr("&Range"), row)

    def _take_option(self, name: str, index: int) -> None:
        value = self._values[name][index]
        if name == _HOLDS:
            self._emit(sheet_choices.with_holding(self._choices, self._sheet, value))
        else:
            self.choose(**{name: value})

    def _take_range(self) -> None:
        if self.range.isModified():
            self.range.setModified(False)
            text = self.range.text().strip()
            try:
                self.choose_area(Area.parse(text) if text else None)
            except InputError as error:
                self.refused.emit(str(error))

    def _try_start(self, text: str) -> None:
        """A date counts as soon as it is typed, or the click on Open would only end the typing."""
        with suppress(CellError):
            self.choose(start=parse_moment(text.strip()))
            self.start.setModified(False)

    def _take_start(self) -> None:
        if self.start.isModified():
            self.start.setModified(False)
            text = self.start.text().strip()
            try:
                self.choose(start=parse_moment(text) if text else None)
            except CellError as error:
                self.refused.emit(str(error))
