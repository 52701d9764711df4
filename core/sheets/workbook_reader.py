"""Reads each of a shop's tables from its sheet, and accounts for the sheets that are left."""

from core.model.translation import tr
from core.sheets import job_sheet
from core.sheets.choices import ROUTES, Choices
from core.sheets.grid import Book, Sheet
from core.sheets.jobs_reader import JobsReader
from core.sheets.layout.found import Layout
from core.sheets.migration import FORMAT_NUMBER, migrated
from core.sheets.plan_sheet import PlanSettings
from core.sheets.rules_reader import RulesReader
from core.sheets.sheet_names import likeness, why_unread
from core.sheets.table_reader import TableReader
from core.tables.draft import Draft, Table
from core.tables.spec import JOBS, TableSpec


class WorkbookReader:
    """After `read`, `found` holds each table that has a sheet, and `layout` that of the jobs.

    `layouts` has, by its name, each sheet whose columns were given roles, and `holdings` the table
    that each sheet gave. The book `is_unchanged` if every table is just as it was saved.
    A new list for a `plan` has that plan's shop, unit and Start, unless it states its own.
    """

    def __init__(self, book: Book, choices: Choices, plan: Draft | None = None) -> None:
        self._tables = tables = TableReader(book, choices, plan)
        self._jobs, self._pool = JobsReader(tables), tables.pool
        self.findings, self.found = tables.findings, tables.found
        self.layouts, self.holdings = tables.pool.layouts, tables.pool.holdings

    @property
    def settings(self) -> PlanSettings:
        return self._tables.settings

    @property
    def layout(self) -> Layout | None:
        return self._jobs.layout

    @property
    def is_unchanged(self) -> bool:
        return self._tables.is_unchanged

    @property
    def unread(self) -> list[Sheet]:
        return self._pool.unread

    def read(self) -> Draft:
        self._pool.check_choices()
        self._jobs.read()
        settings, rules = self.settings, RulesReader(self._tables)
        for spec in settings.shop.tables:
            if spec.name not in (JOBS, ROUTES, *self.found):
                rules.read(spec)
        for sheet in self.unread:
            self._account_for(sheet)
        tables = tuple(
            self.found[spec.name].table if spec.name in self.found else Table.empty(spec)
            for spec in settings.shop.tables
        )
        draft = Draft(
            settings.shop.name,
            settings.objective or settings.shop.objectives[0],
            tables,
            self._tables.unit,
            self._tables.start,
            settings.waiting,
            settings.changeovers,
            settings.family,
        )
        return migrated(draft, settings.format_number)

    def _account_for(self, sheet: Sheet) -> None:
        """No sheet with content is dropped silently."""
        specs = self.settings.shop.tables
        if any(self._pool.gives_way(sheet, spec) for spec in specs):
            return
        is_rule = any(likeness(sheet, spec) for spec in specs if spec.name != JOBS)
        if self._jobs.knows_rivals and not is_rule and job_sheet.holds_job_table(sheet):
            return
        number = self.settings.format_number
        missed = [
            spec.name
            for spec in specs
            if number == 1 and likeness(sheet, spec) and spec.name != JOBS and not self._has(spec)
        ]
        if missed:
            text = tr(
                "The sheet was not read, as Format {old} knows no such sheet. Save the plan "
                "anew, which makes it Format {new}, and put these rows into {name}.",
                old=number,
                new=FORMAT_NUMBER,
                name=missed[0],
            )
        else:
            read = {spec.name: self.found[spec.name].sheet for spec in specs if self._has(spec)}
            text = why_unread(sheet, self.settings.shop, read)
        self.findings.warn_at(sheet, None, text)

    def _has(self, spec: TableSpec) -> bool:
        return spec.name in self.found and bool(self.found[spec.name].table.rows)
