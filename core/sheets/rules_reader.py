"""Reads the tables that stand beside the jobs, such as Machines, Shifts and Changeovers."""

from dataclasses import replace

from core.model.clock import DEFAULT_UNIT
from core.model.translation import tr
from core.sheets.changeover_grid import has_grid, read_grids
from core.sheets.choices import PRODUCT, ROUTES, Choices, SheetChoices
from core.sheets.findings import Findings
from core.sheets.grid import Sheet
from core.sheets.layout.found import Layout
from core.sheets.layout.plain_table import has_required_columns
from core.sheets.plant.rule_sheets import Names, find_rule_sheet
from core.sheets.plant.structure import part_keys
from core.sheets.rule_units import question_borrowed_unit
from core.sheets.sheet_names import Likeness, likeness
from core.sheets.table_reader import TableReader
from core.tables.rules.columns import CHANGEOVER_TABLE, COPIES, FAMILY
from core.tables.spec import JOBS, TableSpec


class RulesReader:
    def __init__(self, tables: TableReader) -> None:
        self._tables, self._book, self._choices = tables, tables.book, tables.choices
        self._pool, self._findings, self._found = tables.pool, tables.findings, tables.found

    def read(self, spec: TableSpec) -> None:
        if spec.since > self._tables.settings.format_number:
            return
        sheet = self._pool.sheet_for(spec) or self._book.sheet(spec.name)
        if (
            sheet is not None
            and not self._pool.holds(sheet)
            and self._tables.take_unchanged(sheet, spec)
        ):
            return
        sheet, detected = self._by_cells(sheet, spec)
        if (
            sheet is None
            or sheet not in self._tables.unread
            or self._pool.holds(sheet) not in (None, spec.name)
        ):
            return
        self._pool.mark_read(sheet, spec.name)
        if likeness(sheet, spec) is Likeness.MISSPELT and not self._pool.holds(sheet):
            self._findings.warn_at(sheet, None, tr("The sheet was read as {name}.", name=spec.name))
        layout = self._tables.plain_layout(sheet, spec, detected)
        if has_required_columns(layout, spec) or not has_grid(sheet):
            self._pool.layouts[sheet.name] = layout
        if has_required_columns(layout, spec):
            self._tables.take(layout, spec, self._rule_choices)
        elif spec is CHANGEOVER_TABLE and has_grid(sheet):
            unit, self._tables.is_unchanged = self._tables.unit, False
            self._found[spec.name] = read_grids(
                sheet, self._tables.machines(), self._rule_choices, unit, self._findings
            )
        else:
            self._refuse(layout, spec)
            return
        is_stated = self._choices.unit or self._tables.settings.unit
        if not is_stated and self._tables.stated_unit not in (None, DEFAULT_UNIT):
            question_borrowed_unit(self._found[spec.name], spec, self._tables.unit, self._findings)

    def _by_cells(self, named: Sheet | None, spec: TableSpec) -> tuple[Sheet | None, SheetChoices]:
        """Beside routes, the names in a sheet can show its table where its headings do not."""
        if ROUTES not in self._found or self._tables.settings.has_format:
            return named, SheetChoices()
        if named is not None and all(
            self._tables.plain_layout(named, spec).body.having(column.name)
            for column in spec.columns
            if column.required or column is COPIES
        ):
            return named, SheetChoices()
        tables = [self._found[name].table for name in (JOBS, ROUTES) if name in self._found]
        families = (
            text
            for table in tables
            for name in (PRODUCT, FAMILY.name)
            for text in table.cells(name)
        )
        names = Names(part_keys(self._tables.machines()), part_keys(families))
        findings = Findings()
        found = find_rule_sheet(
            [named] if named else self._tables.free_sheets(), spec, names, findings
        )
        if found is None:
            return named, SheetChoices()
        if not self._choices.of_sheet(found[0].name, spec.name).roles:
            self._findings.extend(findings)
        return found

    def _refuse(self, layout: Layout, spec: TableSpec) -> None:
        text = tr(
            "The sheet cannot be used, as its headings are not these: {names}",
            names=", ".join(column.name for column in spec.columns),
        )
        if spec is CHANGEOVER_TABLE:
            text += ". " + tr("Nor is it a grid with From/To in its corner and times in its cells.")
        # Without a Plan or Jobs sheet, the name may be chance.
        is_ours = (
            self._tables.settings.sheet or self._book.sheet(JOBS) or self._pool.holds(layout.sheet)
        )
        (self._findings.stop if is_ours else self._findings.warn_at)(layout.sheet, None, text)
        if is_ours:
            self._findings.faults += layout.body.findings.faults
            self._findings.warnings += layout.body.findings.warnings

    @property
    def _rule_choices(self) -> Choices:
        return replace(self._choices, area=None, roles={})
