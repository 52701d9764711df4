"""Reads each of a shop's tables from its sheet, and accounts for the sheets that are left."""

from dataclasses import replace

from core.errors import InputError
from core.model.clock import DEFAULT_UNIT
from core.model.translation import tr
from core.sheets import job_sheet, words
from core.sheets.changeover_grid import has_grid, read_grids
from core.sheets.choices import (
    MACHINE,
    PRODUCT,
    ROUTES,
    WAITS,
    Choices,
    Recorded,
    SheetChoices,
)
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
from core.sheets.layout.units import unit_shown
from core.sheets.migration import FORMAT_NUMBER, migrated
from core.sheets.own_changeovers import OwnChangeovers
from core.sheets.plan_sheet import SHOP, read_plan_sheet
from core.sheets.plant import roles
from core.sheets.plant.limits import find_limits
from core.sheets.plant.matrices import find_matrices
from core.sheets.plant.rule_sheets import Names, find_rule_sheet
from core.sheets.plant.structure import part_keys
from core.sheets.plant.survey import Plant, Survey
from core.sheets.plant.tables import is_complete, plant_tables, plant_unit
from core.sheets.record import Record, read_records
from core.sheets.rule_units import question_borrowed_unit
from core.sheets.sheet_names import Likeness, likeness, why_unread
from core.sheets.sheet_pool import SheetPool
from core.sheets.shop_detection import ROUTED_SHOP
from core.shops.catalog import DEFAULT_SHOP
from core.tables.draft import Draft, Role, Table
from core.tables.rules.columns import CHANGEOVER_TABLE, COPIES, FAMILY
from core.tables.spec import JOBS, TableSpec


class WorkbookReader:
    """After `read`, `found` holds each table that has a sheet, and `layout` that of the jobs.

    `layouts` has, by its name, each sheet whose columns were given roles, and `holdings` the table
    that each sheet gave. The book `is_unchanged` if every table is just as it was saved.
    """

    def __init__(self, book: Book, choices: Choices) -> None:
        self._book, self._choices = book, choices
        self.findings = Findings(list(book.warnings))
        self.settings = read_plan_sheet(book, self.findings)
        self.found: dict[str, FoundTable] = {}
        self.layout: Layout | None = None
        self.is_unchanged = True
        self._knows_rivals = choices.sheet is not None
        self._rivals: list[str] = []
        self._unit = choices.unit or self.settings.unit
        self._start = choices.start or self.settings.start
        self._records = read_records(book)
        self._pool = SheetPool(book, choices, self.settings, self._fits)
        self.layouts, self.holdings = self._pool.layouts, self._pool.holdings

    @property
    def unread(self) -> list[Sheet]:
        return self._pool.unread

    def read(self) -> Draft:
        self._pool.check_choices()
        if not self._read_orders_and_routes():
            self._read_jobs(next(spec for spec in self.settings.shop.tables if spec.name == JOBS))
        shop = self.settings.shop
        for spec in shop.tables:
            if spec.name not in (JOBS, ROUTES, *self.found):
                self._read_other(spec)
        for sheet in self.unread:
            self._account_for(sheet)
        tables = tuple(
            self.found[spec.name].table if spec.name in self.found else Table.empty(spec)
            for spec in shop.tables
        )
        objective = self.settings.objective or shop.objectives[0]
        draft = Draft(shop.name, objective, tables, self._unit or DEFAULT_UNIT, self._start)
        draft = replace(draft, waiting=self.settings.waiting, changeovers=self.settings.changeovers)
        draft = replace(draft, family=self.settings.family)
        return migrated(draft, self.settings.format_number)

    @property
    def _is_as_saved(self) -> bool:
        as_saved = replace(self._choices, sheet=None, unit=None, start=None, skip_unrouted=False)
        return as_saved == Choices()

    @property
    def _may_have_routes(self) -> bool:
        """A line is only the default, unless the workbook asks for one."""
        settings = self.settings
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
            for sheet in self.unread
            if self._pool.holds(sheet) in (JOBS, ROUTES)
            or (not self._pool.holds(sheet) and sheet not in rules)
        ]
        recorded = {
            sheet.name: record
            for spec in (roles.ORDER_TABLE, roles.ROUTE_TABLE)
            if (sheet := self._book.sheet(spec.name)) and (record := self._recorded(spec))
        }
        return Survey(self._book, sheets, self._choices, recorded)

    def _read_orders_and_routes(self) -> bool:
        """Whether the book has them, as two lists or as a table that is said to be Routes."""
        if not self._may_have_routes:
            return False
        is_expected = self.settings.shop is ROUTED_SHOP
        own = {spec: self._book.sheet(spec.name) for spec in (roles.ORDER_TABLE, roles.ROUTE_TABLE)}
        if (
            is_expected
            and self._is_as_saved
            and all(self._unchanged(each, spec) for spec, each in own.items())
        ):
            return all(sheet and self._take_unchanged(sheet, spec) for spec, sheet in own.items())
        plant = self._survey().plant(is_expected)
        if plant is None and is_expected:
            raise InputError(tr("The workbook has no sheet {name}.", name=ROUTES))
        if plant is not None:
            self._take_plant(plant)
        return plant is not None

    def _take_plant(self, plant: Plant) -> None:
        self.settings = replace(self.settings, shop=ROUTED_SHOP)
        self.is_unchanged, self._knows_rivals = False, False
        # What looked like a rival of a line's table is now read, or named as unread.
        self.findings.warnings = [
            each for each in self.findings.warnings if each not in self._rivals
        ]
        self.layout = plant.orders or plant.routes
        self._pool.note(plant.routes, ROUTES)
        if plant.orders:
            self._pool.note(plant.orders, JOBS)
        for sheet in plant.other_sheets:
            self._pool.mark_read(sheet, ROUTES)
        free = [] if self.settings.has_format else self._free_sheets()
        waits = find_limits(
            [each for each in self.unread if self._pool.holds(each) == WAITS] or free, self._choices
        )
        if waits:
            self._pool.note(waits, WAITS)
        bodies = [each.body for each in (plant.orders, plant.routes, waits) if each]
        if is_complete(plant):
            self._unit = self._unit or plant_unit(plant, self.findings)
            for body in bodies:
                self._prepare_dates(body, roles.ORDER_TABLE)
            unit, is_saved = self._unit or DEFAULT_UNIT, self.settings.has_format
            self.found |= plant_tables(plant, waits, self._choices, unit, is_saved)
            for body in bodies:
                self._question_dates(body, roles.ORDER_TABLE)
        for body in bodies:
            self.findings.extend(body.findings)

    def _free_sheets(self) -> list[Sheet]:
        """Those that neither the planner nor their name gives to a table."""
        specs = [spec for spec in self.settings.shop.tables if spec.name not in self.found]
        claimed = [self._pool.sheet_for(spec) for spec in specs if spec.name not in (JOBS, ROUTES)]
        return [
            each
            for each in self.unread
            if not (each.hidden or each in claimed or self._pool.holds(each))
        ]

    def _read_jobs(self, spec: TableSpec) -> None:
        held = (each for each in self.unread if self._pool.holds(each) == JOBS)
        named = self._pool.chosen() or next(held, None) or self._pool.named(spec)
        if named and self._is_as_saved and self._take_unchanged(named, spec):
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
        is_template = self.settings.has_format and not layout.body.rows
        if not is_template and not job_sheet.fits(layout, spec):
            self.findings.faults += layout.body.findings.faults
            self.findings.faults.append(job_sheet.not_a_job_table(layout, spec, self.unread))
            self._pool.unread = []
            return
        self._unit = self._unit or unit_shown(layout, self.findings)
        self._take(layout, spec, choices)
        if grid is not None:
            self.found[CHANGEOVER_TABLE.name] = grid.table(choices, self._unit or DEFAULT_UNIT)
            self.findings.extend(grid.body.findings)

    def _plant_in(self, layout: Layout, spec: TableSpec) -> Plant | None:
        """Whoever points at one of two matrices is only reminded of the other."""
        choices = self._choices
        is_pointed_at = choices.sheet is not None or choices.area or choices.orientation
        matrices = None if is_pointed_at else find_matrices(layout, self.unread, spec, choices)
        return matrices or self._survey().beyond_a_line(layout)

    def _job_layout(self, named: Sheet | None, spec: TableSpec) -> Layout:
        if named is not None:
            layout = job_sheet.find_layout(named, spec, self._choices, self._recorded(spec))
            is_settled = self._choices.sheet is not None or self.settings.has_format
            others = [sheet for sheet in self.unread if sheet is not named]
            if is_settled or not others or job_sheet.fits(layout, spec):
                return layout
            findings = Findings()
            other = job_sheet.best_job_layout(others, spec, self._choices, findings)
            if not job_sheet.is_convincing(other, spec):
                return layout
            self._take_job_sheet_findings(findings)
            return other
        if not self.unread:
            raise InputError(tr("The workbook has no sheet {name}.", name=JOBS))
        claimed = [
            self._pool.sheet_for(each) for each in self.settings.shop.tables if each is not spec
        ]
        sheets = [sheet for sheet in self.unread if sheet not in claimed] or self.unread
        findings = Findings()
        layout = job_sheet.best_job_layout(sheets, spec, self._choices, findings)
        self._take_job_sheet_findings(findings)
        return layout

    def _take_job_sheet_findings(self, findings: Findings) -> None:
        self.findings.extend(findings)
        self._knows_rivals |= bool(findings.warnings)
        self._rivals = findings.warnings

    def _read_other(self, spec: TableSpec) -> None:
        if spec.since > self.settings.format_number:
            return
        sheet = self._pool.sheet_for(spec) or self._book.sheet(spec.name)
        if sheet is not None and not self._pool.holds(sheet) and self._take_unchanged(sheet, spec):
            return
        sheet, detected = self._by_cells(sheet, spec)
        if (
            sheet is None
            or sheet not in self.unread
            or self._pool.holds(sheet) not in (None, spec.name)
        ):
            return
        self._pool.mark_read(sheet, spec.name)
        if likeness(sheet, spec) is Likeness.MISSPELT and not self._pool.holds(sheet):
            self.findings.warn_at(sheet, None, tr("The sheet was read as {name}.", name=spec.name))
        layout = self._plain_layout(sheet, spec, detected)
        if has_required_columns(layout, spec) or not has_grid(sheet):
            self.layouts[sheet.name] = layout
        if has_required_columns(layout, spec):
            self._take(layout, spec, self._rule_choices)
        elif spec is CHANGEOVER_TABLE and has_grid(sheet):
            unit, self.is_unchanged = self._unit or DEFAULT_UNIT, False
            self.found[spec.name] = read_grids(
                sheet, self._machines(), self._rule_choices, unit, self.findings
            )
        else:
            self._refuse(layout, spec)
            return
        is_stated = self._choices.unit or self.settings.unit
        if not is_stated and self._unit and self._unit != DEFAULT_UNIT:
            question_borrowed_unit(self.found[spec.name], spec, self._unit, self.findings)

    def _by_cells(self, named: Sheet | None, spec: TableSpec) -> tuple[Sheet | None, SheetChoices]:
        """Beside routes, the names in a sheet can show its table where its headings do not."""
        if ROUTES not in self.found or self.settings.has_format:
            return named, SheetChoices()
        if named is not None and all(
            self._plain_layout(named, spec).body.having(column.name)
            for column in spec.columns
            if column.required or column is COPIES
        ):
            return named, SheetChoices()
        tables = [self.found[name].table for name in (JOBS, ROUTES) if name in self.found]
        families = (
            text
            for table in tables
            for name in (PRODUCT, FAMILY.name)
            for text in table.cells(name)
        )
        names = Names(part_keys(self._machines()), part_keys(families))
        findings = Findings()
        found = find_rule_sheet([named] if named else self._free_sheets(), spec, names, findings)
        if found is None:
            return named, SheetChoices()
        if not self._choices.of_sheet(found[0].name, spec.name).roles:
            self.findings.extend(findings)
        return found

    def _refuse(self, layout: Layout, spec: TableSpec) -> None:
        text = tr(
            "The sheet cannot be used, as its headings are not these: {names}",
            names=", ".join(column.name for column in spec.columns),
        )
        if spec is CHANGEOVER_TABLE:
            text += ". " + tr("Nor is it a grid with From/To in its corner and times in its cells.")
        # Without a Plan or Jobs sheet, the name may be chance.
        is_ours = self.settings.sheet or self._book.sheet(JOBS) or self._pool.holds(layout.sheet)
        (self.findings.stop if is_ours else self.findings.warn_at)(layout.sheet, None, text)
        if is_ours:
            self.findings.faults += layout.body.findings.faults
            self.findings.warnings += layout.body.findings.warnings

    @property
    def _rule_choices(self) -> Choices:
        return replace(self._choices, area=None, roles={})

    def _plain_layout(
        self, sheet: Sheet, spec: TableSpec, detected: SheetChoices | None = None
    ) -> Layout:
        machines = self._machines() if self.settings.format_number > 1 else []
        own, detected = self._choices.of_sheet(sheet.name, spec.name), detected or SheetChoices()
        choices = replace(
            self._choices, area=own.area or detected.area, roles=own.roles or detected.roles
        )
        return find_plain_table(sheet, spec, choices, self._recorded(spec), machines)

    def _machines(self) -> list[str]:
        if ROUTES in self.found:
            names = dict.fromkeys(map(str.strip, self.found[ROUTES].table.cells(MACHINE)))
            return list(filter(None, names))
        if JOBS not in self.found:
            return []
        jobs = self.found[JOBS].table
        headings = (jobs.headers[at].name.strip() for at in jobs.positions(Role.MACHINE))
        return list(filter(None, headings))

    def _unchanged(self, sheet: Sheet | None, spec: TableSpec) -> FoundTable | None:
        return (
            self._records.get(spec.name, Record()).unchanged_table(sheet, spec) if sheet else None
        )

    def _take_unchanged(self, sheet: Sheet, spec: TableSpec) -> bool:
        found = self._unchanged(sheet, spec)
        if found is not None:
            self.found[spec.name] = found
            self._pool.mark_read(sheet, spec.name)
        return found is not None

    def _take(self, layout: Layout, spec: TableSpec, choices: Choices) -> None:
        self.is_unchanged = False
        self._prepare_dates(layout.body, spec)
        self.found[spec.name] = extract(layout, spec, choices, self._unit or DEFAULT_UNIT)
        self._question_dates(layout.body, spec)
        self.findings.extend(layout.body.findings)

    def _prepare_dates(self, body: Body, spec: TableSpec) -> None:
        if self.settings.format_number > 1:
            unpack_dates(body, spec)
        if self._start is None:
            postpone_arrivals(body)

    def _question_dates(self, body: Body, spec: TableSpec) -> None:
        if self._start is None:
            mention_due_dates(body)
            return
        mention_unformatted_dates(body, spec, self._start)
        if not self.settings.has_format:
            mention_midnights(body)
        if self._choices.day_first is None:
            stop_at_short_years(body, spec, self._start)

    def _recorded(self, spec: TableSpec) -> Recorded | None:
        record = self._records.get(spec.name)
        return record.recorded(spec) if record else None

    def _fits(self, sheet: Sheet, spec: TableSpec) -> bool:
        if sheet.too_large:
            return False
        is_grid = spec is CHANGEOVER_TABLE and has_grid(sheet)
        return is_grid or has_required_columns(self._plain_layout(sheet, spec), spec)

    def _account_for(self, sheet: Sheet) -> None:
        """No sheet with content is dropped silently."""
        specs = self.settings.shop.tables
        if any(self._pool.gives_way(sheet, spec) for spec in specs):
            return
        # Rivals of the job table have been named, or the planner has chosen among them.
        is_rule = any(likeness(sheet, spec) for spec in specs if spec.name != JOBS)
        if self._knows_rivals and not is_rule and job_sheet.holds_job_table(sheet):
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
