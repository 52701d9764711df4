"""Finds and reads a book's jobs: one table of them, or a list of orders with its routes."""

from dataclasses import replace

from core.errors import InputError
from core.model.translation import tr
from core.sheets import job_sheet, words
from core.sheets.choices import ROUTES, WAITS, Choices
from core.sheets.findings import Findings
from core.sheets.grid import Sheet
from core.sheets.layout.found import Layout
from core.sheets.layout.units import unit_shown
from core.sheets.own_changeovers import OwnChangeovers
from core.sheets.plan_sheet import SHOP
from core.sheets.plant import roles
from core.sheets.plant.limits import find_limits
from core.sheets.plant.matrices import find_matrices
from core.sheets.plant.survey import Plant, Survey
from core.sheets.plant.tables import is_complete, plant_tables, plant_unit
from core.sheets.shop_detection import ROUTED_SHOP
from core.sheets.table_reader import TableReader
from core.shops.catalog import DEFAULT_SHOP
from core.tables.rules.columns import CHANGEOVER_TABLE
from core.tables.spec import JOBS, TableSpec


class JobsReader:
    """After `read`, `layout` is that of the jobs, unless nothing had to be detected.

    It `knows_rivals` if other tables of jobs have been named, or the planner has chosen among them.
    """

    def __init__(self, tables: TableReader) -> None:
        self._tables, self._book, self._choices = tables, tables.book, tables.choices
        self._pool, self._findings, self._found = tables.pool, tables.findings, tables.found
        self.layout: Layout | None = None
        self.knows_rivals = tables.choices.sheet is not None
        self._rivals: list[str] = []

    def read(self) -> None:
        if not self._read_orders_and_routes():
            shop = self._tables.settings.shop
            self._read_jobs(next(spec for spec in shop.tables if spec.name == JOBS))

    @property
    def _is_as_saved(self) -> bool:
        as_saved = replace(self._choices, sheet=None, unit=None, start=None, skip_unrouted=False)
        return as_saved == Choices()

    @property
    def _may_have_routes(self) -> bool:
        """A line is only the default, unless the workbook asks for one."""
        settings = self._tables.settings
        if settings.shop is ROUTED_SHOP:
            return True
        keys = (
            (row for row in settings.sheet.rows if sum(map(bool, row)) > 1)
            if settings.sheet
            else ()
        )
        names_shop = any(words.key(next(filter(None, row))) == words.key(SHOP) for row in keys)
        return settings.shop is DEFAULT_SHOP and not (settings.has_format or names_shop)

    def _survey(self) -> Survey:
        specs = [spec for spec in ROUTED_SHOP.tables if spec.name not in (JOBS, ROUTES)]
        rules = [self._pool.sheet_for(spec) for spec in specs]
        sheets = [
            sheet
            for sheet in self._tables.unread
            if self._pool.holds(sheet) in (JOBS, ROUTES)
            or (not self._pool.holds(sheet) and sheet not in rules)
        ]
        recorded = {
            sheet.name: record
            for spec in (roles.ORDER_TABLE, roles.ROUTE_TABLE)
            if (sheet := self._book.sheet(spec.name)) and (record := self._tables.recorded(spec))
        }
        return Survey(self._book, sheets, self._choices, recorded)

    def _read_orders_and_routes(self) -> bool:
        """Whether the book has them, as two lists or as a table that is said to be Routes."""
        if not self._may_have_routes:
            return False
        is_expected = self._tables.settings.shop is ROUTED_SHOP
        own = {spec: self._book.sheet(spec.name) for spec in (roles.ORDER_TABLE, roles.ROUTE_TABLE)}
        if (
            is_expected
            and self._is_as_saved
            and all(self._tables.unchanged(each, spec) for spec, each in own.items())
        ):
            return all(
                sheet and self._tables.take_unchanged(sheet, spec) for spec, sheet in own.items()
            )
        plant = self._survey().plant(is_expected)
        if plant is None and is_expected:
            raise InputError(tr("The workbook has no sheet {name}.", name=ROUTES))
        if plant is not None:
            self._take_plant(plant)
        return plant is not None

    def _take_plant(self, plant: Plant) -> None:
        self._tables.settings = replace(self._tables.settings, shop=ROUTED_SHOP)
        self._tables.is_unchanged, self.knows_rivals = False, False
        # What looked like a rival of a line's table is now read, or named as unread.
        self._findings.warnings = [
            each for each in self._findings.warnings if each not in self._rivals
        ]
        self.layout = plant.orders or plant.routes
        self._pool.note(plant.routes, ROUTES)
        if plant.orders:
            self._pool.note(plant.orders, JOBS)
        for sheet in plant.other_sheets:
            self._pool.mark_read(sheet, ROUTES)
        free = [] if self._tables.settings.has_format else self._tables.free_sheets()
        waits = find_limits(
            [each for each in self._tables.unread if self._pool.holds(each) == WAITS] or free,
            self._choices,
        )
        if waits:
            self._pool.note(waits, WAITS)
        bodies = [each.body for each in (plant.orders, plant.routes, waits) if each]
        if is_complete(plant):
            self._tables.stated_unit = self._tables.stated_unit or plant_unit(plant, self._findings)
            for body in bodies:
                self._tables.prepare_dates(body, roles.ORDER_TABLE)
            unit, is_saved = self._tables.unit, self._tables.settings.has_format
            self._found |= plant_tables(plant, waits, self._choices, unit, is_saved)
            for body in bodies:
                self._tables.question_dates(body, roles.ORDER_TABLE)
        for body in bodies:
            self._findings.extend(body.findings)

    def _read_jobs(self, spec: TableSpec) -> None:
        held = (each for each in self._tables.unread if self._pool.holds(each) == JOBS)
        named = self._pool.chosen() or next(held, None) or self._pool.named(spec)
        if named and self._is_as_saved and self._tables.take_unchanged(named, spec):
            return
        self.layout = layout = self._job_layout(named, spec)
        choices, grid = self._choices, None
        if self._may_have_routes and (grid := OwnChangeovers.find(layout.sheet, choices)):
            choices = grid.beside(choices)
            self.layout = layout = job_sheet.find_layout(layout.sheet, spec, choices)
        elif self._may_have_routes and (plant := self._plant_in(layout, spec)):
            self._take_plant(plant)
            return
        job_sheet.compare_with_other_sheets(layout, self._book, choices)
        self._pool.note(layout, JOBS)
        is_template = self._tables.settings.has_format and not layout.body.rows
        if not is_template and not job_sheet.fits(layout, spec):
            self._findings.faults += layout.body.findings.faults
            self._findings.faults.append(
                job_sheet.not_a_job_table(layout, spec, self._tables.unread)
            )
            self._pool.unread = []
            return
        self._tables.stated_unit = self._tables.stated_unit or unit_shown(layout, self._findings)
        self._tables.take(layout, spec, choices)
        if grid is not None:
            self._found[CHANGEOVER_TABLE.name] = grid.table(choices, self._tables.unit)
            self._findings.extend(grid.body.findings)

    def _plant_in(self, layout: Layout, spec: TableSpec) -> Plant | None:
        """Whoever points at one of two matrices is only reminded of the other."""
        choices = self._choices
        is_pointed_at = choices.sheet is not None or choices.area or choices.orientation
        matrices = (
            None if is_pointed_at else find_matrices(layout, self._tables.unread, spec, choices)
        )
        return matrices or self._survey().beyond_a_line(layout)

    def _job_layout(self, named: Sheet | None, spec: TableSpec) -> Layout:
        if named is not None:
            layout = job_sheet.find_layout(named, spec, self._choices, self._tables.recorded(spec))
            is_settled = self._choices.sheet is not None or self._tables.settings.has_format
            others = [sheet for sheet in self._tables.unread if sheet is not named]
            if is_settled or not others or job_sheet.fits(layout, spec):
                return layout
            findings = Findings()
            other = job_sheet.best_job_layout(others, spec, self._choices, findings)
            if not job_sheet.is_convincing(other, spec):
                return layout
            self._take_job_sheet_findings(findings)
            return other
        if not self._tables.unread:
            raise InputError(tr("The workbook has no sheet {name}.", name=JOBS))
        claimed = [
            self._pool.sheet_for(each)
            for each in self._tables.settings.shop.tables
            if each is not spec
        ]
        sheets = [
            sheet for sheet in self._tables.unread if sheet not in claimed
        ] or self._tables.unread
        findings = Findings()
        layout = job_sheet.best_job_layout(sheets, spec, self._choices, findings)
        self._take_job_sheet_findings(findings)
        return layout

    def _take_job_sheet_findings(self, findings: Findings) -> None:
        self._findings.extend(findings)
        self.knows_rivals |= bool(findings.warnings)
        self._rivals = findings.warnings
