"""Reads each of a shop's tables from its sheet, and accounts for the sheets that are left."""

from dataclasses import replace

from core.errors import InputError
from core.model.clock import DEFAULT_UNIT
from core.sheets import job_sheet, words
from core.sheets.choices import Choices, Recorded
from core.sheets.findings import Findings, listed
from core.sheets.grid import Book, Sheet
from core.sheets.layout.extraction import extract
from core.sheets.layout.found import FoundTable, Layout
from core.sheets.layout.moments import mention_due_dates, mention_unformatted_dates
from core.sheets.layout.plain_table import find_plain_table, has_required_columns
from core.sheets.layout.units import unit_shown
from core.sheets.plan_sheet import KEYS, PLAN, read_plan_sheet
from core.sheets.record import Record, read_records, record_sheet
from core.sheets.schedules.layout import SAVED_SHEET
from core.shops import SHOPS
from core.tables.draft import Draft, Table
from core.tables.spec import JOBS, TableSpec
from core.text import tr


class WorkbookReader:
    """After `read`, `found` holds each table that has a sheet, and `layout` that of the jobs."""

    def __init__(self, book: Book, choices: Choices) -> None:
        self._book, self._choices = book, choices
        self.findings = Findings(list(book.warnings))
        self.settings = read_plan_sheet(book, self.findings)
        self.found: dict[str, FoundTable] = {}
        self.layout: Layout | None = None
        self._unit = choices.unit or self.settings.unit
        self._start = choices.start or self.settings.start
        self._records = read_records(book)
        schedule = book.sheet(SAVED_SHEET) if self.settings.has_format else None
        own = (self.settings.sheet, record_sheet(book), schedule)
        self.unread = [sheet for sheet in book.sheets if sheet not in own and not sheet.is_empty]

    def read(self) -> Draft:
        shop = self.settings.shop
        self._read_jobs(next(spec for spec in shop.tables if spec.name == JOBS))
        for spec in shop.tables:
            if spec.name != JOBS:
                self._read_other(spec)
        for sheet in self.unread:
            self._account_for(sheet)
        tables = tuple(
            self.found[spec.name].table if spec.name in self.found else Table.empty(spec)
            for spec in shop.tables
        )
        objective = self.settings.objective or shop.objectives[0]
        return Draft(shop.name, objective, tables, self._unit or DEFAULT_UNIT, self._start)

    def _read_jobs(self, spec: TableSpec) -> None:
        choices = self._choices
        named = self._chosen_sheet() or self._sheet_for(spec)
        as_saved = replace(choices, sheet=None, unit=None, start=None) == Choices()
        if named and as_saved and self._take_unchanged(named, spec):
            return
        self.layout = layout = self._job_layout(named, spec)
        self.unread = [sheet for sheet in self.unread if sheet is not layout.sheet]
        is_template = self.settings.has_format and not layout.body.rows
        if not is_template and not job_sheet.fits(layout, spec):
            self.findings.faults += layout.body.findings.faults
            self.findings.faults.append(job_sheet.not_a_job_table(layout, spec, self.unread))
            self.unread = []
            return
        self._unit = self._unit or unit_shown(layout, self.findings)
        self._take(layout, spec, choices)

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
            self.findings.extend(findings)
            return other
        if not self.unread:
            raise InputError(tr("The workbook has no sheet {name}.", name=JOBS))
        claimed = [self._sheet_for(each) for each in self.settings.shop.tables]
        sheets = [sheet for sheet in self.unread if sheet not in claimed] or self.unread
        return job_sheet.best_job_layout(sheets, spec, self._choices, self.findings)

    def _read_other(self, spec: TableSpec) -> None:
        sheet = self._sheet_for(spec) or self._book.sheet(spec.name)
        if sheet is None or self._take_unchanged(sheet, spec) or sheet not in self.unread:
            return
        self.unread.remove(sheet)
        choices = replace(self._choices, area=None, roles={})
        layout = find_plain_table(sheet, spec, choices, self._recorded(spec))
        if has_required_columns(layout, spec):
            self._take(layout, spec, choices)
            return
        text = tr(
            "The sheet cannot be used, as its headings are not these: {names}",
            names=", ".join(column.name for column in spec.columns),
        )
        # Without a Plan or Jobs sheet, the name may be chance.
        is_ours = self.settings.sheet or self._book.sheet(JOBS)
        (self.findings.stop if is_ours else self.findings.warn_at)(sheet, None, text)

    def _take_unchanged(self, sheet: Sheet, spec: TableSpec) -> bool:
        found = self._records.get(spec.name, Record()).unchanged_table(sheet, spec)
        if found is not None:
            self.found[spec.name] = found
            self.unread = [each for each in self.unread if each is not sheet]
        return found is not None

    def _take(self, layout: Layout, spec: TableSpec, choices: Choices) -> None:
        self.found[spec.name] = extract(layout, spec, choices, self._unit or DEFAULT_UNIT)
        if self._start is None:
            mention_due_dates(layout.body)
        else:
            mention_unformatted_dates(layout.body, spec, self._start)
        self.findings.extend(layout.body.findings)

    def _recorded(self, spec: TableSpec) -> Recorded | None:
        record = self._records.get(spec.name)
        return record.recorded(spec) if record else None

    def _chosen_sheet(self) -> Sheet | None:
        name = self._choices.sheet
        sheet = None if name is None else self._book.sheet(name)
        # A text file has just its one sheet, whatever that is called.
        if name is not None and sheet is None and not self._book.sheets[0].separator:
            names = ", ".join(each.name for each in self._book.sheets)
            raise InputError(
                tr("There is no sheet “{name}”. Choose from {names}.", name=name, names=names)
            )
        return sheet

    def _sheet_for(self, spec: TableSpec) -> Sheet | None:
        return next((sheet for sheet in self.unread if _is_named(sheet, spec)), None)

    def _account_for(self, sheet: Sheet) -> None:
        """A sheet that would be a rule, in this shop or another, is never dropped silently."""
        specs = [
            (shop, spec) for shop in SHOPS.values() for spec in shop.tables if spec.name != JOBS
        ]
        own = {spec.name: spec for shop, spec in specs if shop is self.settings.shop}
        meant = words.near_miss(sheet.name, own) or next(
            (name for name, spec in own.items() if _has_headings(sheet, spec)), None
        )
        if sheet is self._book.sheet(PLAN) and self._book.sheet(JOBS):
            text = tr(
                "The sheet was not read, as its first column has none of these keys: {keys}",
                keys=", ".join(KEYS),
            )
        elif meant:
            text = tr(
                "The sheet was not read. For that it must be the one named {name}.", name=meant
            )
        elif shops := [shop.name for shop, spec in specs if _is_named(sheet, spec)]:
            text = tr(
                "The sheet was not read. It belongs to another shop: {shops}.", shops=listed(shops)
            )
        else:
            return
        self.findings.warn_at(sheet, None, text)


def _is_named(sheet: Sheet, spec: TableSpec) -> bool:
    name = "".join(filter(str.isalnum, sheet.name.casefold()))
    return name.removesuffix("s") == words.key(spec.name).removesuffix("s")


def _has_headings(sheet: Sheet, spec: TableSpec) -> bool:
    return len(spec.columns) > 1 and any(
        all(any(words.names_column(text, column) for text in row) for column in spec.columns)
        for row in sheet.rows[:10]
    )
