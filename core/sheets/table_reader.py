"""Takes a table from its sheet, and holds what is known so far of the book that is being read."""

from dataclasses import replace

from core.model.clock import DEFAULT_UNIT
from core.sheets.changeover_grid import has_grid
from core.sheets.choices import MACHINE, ROUTES, Choices, Recorded, SheetChoices
from core.sheets.findings import Findings
from core.sheets.grid import Book, Sheet
from core.sheets.layout.arrivals import postpone_arrivals
from core.sheets.layout.body import Body
from core.sheets.layout.extraction import extract
from core.sheets.layout.found import FoundTable, Layout
from core.sheets.layout.moments import (
    mention_due_dates,
    mention_midnights,
    mention_unformatted_dates,
    stop_at_short_years,
    unpack_dates,
)
from core.sheets.layout.plain_table import find_plain_table, has_required_columns
from core.sheets.plan_sheet import read_plan_sheet
from core.sheets.record import Record, read_records
from core.sheets.sheet_pool import SheetPool
from core.shops.catalog import shop_named
from core.tables.draft import Draft, Role
from core.tables.rules.columns import CHANGEOVER_TABLE
from core.tables.spec import JOBS, TableSpec


class TableReader:
    """`found` holds each table that has a sheet. The book `is_unchanged` while all are as saved.

    `stated_unit` is None until the planner or a sheet has stated one.
    """

    def __init__(self, book: Book, choices: Choices, plan: Draft | None = None) -> None:
        self.book, self.choices = book, choices
        self.findings = Findings(list(book.warnings))
        self.settings = read_plan_sheet(
            book, self.findings, shop_named(plan.shop) if plan else None
        )
        self.found: dict[str, FoundTable] = {}
        self.is_unchanged = True
        self.stated_unit = choices.unit or self.settings.unit
        self._usual_unit = plan.unit if plan else DEFAULT_UNIT
        self.start = choices.start or self.settings.start or (plan.start if plan else None)
        self.pool = SheetPool(book, choices, self.settings, self._fits)
        self._records = read_records(book)

    @property
    def unit(self) -> str:
        return self.stated_unit or self._usual_unit

    @property
    def unread(self) -> list[Sheet]:
        return self.pool.unread

    def plain_layout(
        self, sheet: Sheet, spec: TableSpec, detected: SheetChoices | None = None
    ) -> Layout:
        machines = self.machines() if self.settings.format_number > 1 else []
        own, detected = self.choices.of_sheet(sheet.name, spec.name), detected or SheetChoices()
        choices = replace(
            self.choices, area=own.area or detected.area, roles=own.roles or detected.roles
        )
        return find_plain_table(sheet, spec, choices, self.recorded(spec), machines)

    def machines(self) -> list[str]:
        if ROUTES in self.found:
            names = dict.fromkeys(map(str.strip, self.found[ROUTES].table.cells(MACHINE)))
            return list(filter(None, names))
        if JOBS not in self.found:
            return []
        jobs = self.found[JOBS].table
        headings = (jobs.headers[at].name.strip() for at in jobs.positions(Role.MACHINE))
        return list(filter(None, headings))

    def unchanged(self, sheet: Sheet | None, spec: TableSpec) -> FoundTable | None:
        return (
            self._records.get(spec.name, Record()).unchanged_table(sheet, spec) if sheet else None
        )

    def take_unchanged(self, sheet: Sheet, spec: TableSpec) -> bool:
        found = self.unchanged(sheet, spec)
        if found is not None:
            self.found[spec.name] = found
            self.pool.mark_read(sheet, spec.name)
        return found is not None

    def take(self, layout: Layout, spec: TableSpec, choices: Choices) -> None:
        self.is_unchanged = False
        self.prepare_dates(layout.body, spec)
        self.found[spec.name] = extract(layout, spec, choices, self.unit)
        self.question_dates(layout.body, spec)
        self.findings.extend(layout.body.findings)

    def prepare_dates(self, body: Body, spec: TableSpec) -> None:
        if self.settings.format_number > 1:
            unpack_dates(body, spec)
        if self.start is None:
            postpone_arrivals(body)

    def question_dates(self, body: Body, spec: TableSpec) -> None:
        if self.start is None:
            mention_due_dates(body)
            return
        mention_unformatted_dates(body, spec, self.start)
        if not self.settings.has_format:
            mention_midnights(body)
        if self.choices.day_first is None:
            stop_at_short_years(body, spec, self.start)

    def recorded(self, spec: TableSpec) -> Recorded | None:
        record = self._records.get(spec.name)
        return record.recorded(spec) if record else None

    def free_sheets(self) -> list[Sheet]:
        """Those that neither the planner nor their name gives to a table."""
        specs = [spec for spec in self.settings.shop.tables if spec.name not in self.found]
        claimed = [self.pool.sheet_for(spec) for spec in specs if spec.name not in (JOBS, ROUTES)]
        return [
            each
            for each in self.unread
            if not (each.hidden or each in claimed or self.pool.holds(each))
        ]

    def _fits(self, sheet: Sheet, spec: TableSpec) -> bool:
        if sheet.too_large:
            return False
        is_grid = spec is CHANGEOVER_TABLE and has_grid(sheet)
        return is_grid or has_required_columns(self.plain_layout(sheet, spec), spec)
