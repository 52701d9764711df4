"""Reads each of a shop's tables from its sheet, and accounts for the sheets that are left."""

from dataclasses import replace

from core.errors import InputError
from core.model.clock import DEFAULT_UNIT
from core.model.translation import tr
from core.sheets import job_sheet
from core.sheets.changeover_grid import has_grid, read_grids
from core.sheets.choices import Choices, Recorded
from core.sheets.findings import Findings
from core.sheets.grid import Book, Sheet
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
from core.sheets.plan_sheet import read_plan_sheet
from core.sheets.record import Record, read_records, record_sheet
from core.sheets.rule_units import question_borrowed_unit
from core.sheets.schedules.layout import SAVED_SHEET
from core.sheets.sheet_names import Likeness, likeness, why_unread
from core.tables.draft import Draft, Role, Table
from core.tables.rules.columns import CHANGEOVER_TABLE
from core.tables.spec import JOBS, TableSpec


class WorkbookReader:
    """After `read`, `found` holds each table that has a sheet, and `layout` that of the jobs.

    The book `is_unchanged` if every table is just as it was saved.
    """

    def __init__(self, book: Book, choices: Choices) -> None:
        self._book, self._choices = book, choices
        self.findings = Findings(list(book.warnings))
        self.settings = read_plan_sheet(book, self.findings)
        self.found: dict[str, FoundTable] = {}
        self.layout: Layout | None = None
        self.is_unchanged = True
        self._knows_rivals = choices.sheet is not None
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
        draft = Draft(shop.name, objective, tables, self._unit or DEFAULT_UNIT, self._start)
        draft = replace(draft, waiting=self.settings.waiting, changeovers=self.settings.changeovers)
        return migrated(draft, self.settings.format_number)

    def _read_jobs(self, spec: TableSpec) -> None:
        choices = self._choices
        named = self._chosen_sheet() or self._named_sheet(spec)
        as_saved = replace(choices, sheet=None, unit=None, start=None) == Choices()
        if named and as_saved and self._take_unchanged(named, spec):
            return
        self.layout = layout = self._job_layout(named, spec)
        job_sheet.compare_with_other_sheets(layout, self._book, choices)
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
            self._take_job_sheet_findings(findings)
            return other
        if not self.unread:
            raise InputError(tr("The workbook has no sheet {name}.", name=JOBS))
        claimed = [self._sheet_for(each) for each in self.settings.shop.tables if each is not spec]
        sheets = [sheet for sheet in self.unread if sheet not in claimed] or self.unread
        findings = Findings()
        layout = job_sheet.best_job_layout(sheets, spec, self._choices, findings)
        self._take_job_sheet_findings(findings)
        return layout

    def _take_job_sheet_findings(self, findings: Findings) -> None:
        self.findings.extend(findings)
        self._knows_rivals |= bool(findings.warnings)

    def _read_other(self, spec: TableSpec) -> None:
        if spec.since > self.settings.format_number:
            return
        sheet = self._sheet_for(spec) or self._book.sheet(spec.name)
        if sheet is None or self._take_unchanged(sheet, spec) or sheet not in self.unread:
            return
        self.unread.remove(sheet)
        if likeness(sheet, spec) is Likeness.MISSPELT:
            self.findings.warn_at(sheet, None, tr("The sheet was read as {name}.", name=spec.name))
        layout = self._plain_layout(sheet, spec)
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

    def _refuse(self, layout: Layout, spec: TableSpec) -> None:
        text = tr(
            "The sheet cannot be used, as its headings are not these: {names}",
            names=", ".join(column.name for column in spec.columns),
        )
        if spec is CHANGEOVER_TABLE:
            text += ". " + tr("Nor is it a grid with From/To in its corner and times in its cells.")
        # Without a Plan or Jobs sheet, the name may be chance.
        is_ours = self.settings.sheet or self._book.sheet(JOBS)
        (self.findings.stop if is_ours else self.findings.warn_at)(layout.sheet, None, text)
        if is_ours:
            self.findings.warnings += layout.body.findings.warnings

    @property
    def _rule_choices(self) -> Choices:
        return replace(self._choices, area=None, roles={})

    def _plain_layout(self, sheet: Sheet, spec: TableSpec) -> Layout:
        machines = self._machines() if self.settings.format_number > 1 else []
        return find_plain_table(sheet, spec, self._rule_choices, self._recorded(spec), machines)

    def _machines(self) -> list[str]:
        if JOBS not in self.found:
            return []
        jobs = self.found[JOBS].table
        names = (jobs.headers[at].name.strip() for at in jobs.positions(Role.MACHINE))
        return list(filter(None, names))

    def _take_unchanged(self, sheet: Sheet, spec: TableSpec) -> bool:
        found = self._records.get(spec.name, Record()).unchanged_table(sheet, spec)
        if found is not None:
            self.found[spec.name] = found
            self.unread = [each for each in self.unread if each is not sheet]
        return found is not None

    def _take(self, layout: Layout, spec: TableSpec, choices: Choices) -> None:
        self.is_unchanged = False
        if self.settings.format_number > 1:
            unpack_dates(layout.body, spec)
        self.found[spec.name] = extract(layout, spec, choices, self._unit or DEFAULT_UNIT)
        if self._start is None:
            mention_due_dates(layout.body)
        else:
            mention_unformatted_dates(layout.body, spec, self._start)
            if not self.settings.has_format:
                mention_midnights(layout.body)
            if choices.day_first is None:
                stop_at_short_years(layout.body, spec, self._start)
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

    def _named_sheet(self, spec: TableSpec) -> Sheet | None:
        return next((each for each in self.unread if likeness(each, spec) is Likeness.SAME), None)

    def _sheet_for(self, spec: TableSpec) -> Sheet | None:
        """The sheet of the table's name or else, if its headings fit, one of a similar name."""
        named = self._named_sheet(spec)
        if (named and not self._gives_way(named, spec)) or self.settings.format_number == 1:
            return named
        alike = [each for each in self.unread if each is not named and likeness(each, spec)]
        alike.sort(key=lambda sheet: -likeness(sheet, spec))
        return next((each for each in alike if not each.hidden and self._fits(each, spec)), named)

    def _gives_way(self, sheet: Sheet, spec: TableSpec) -> bool:
        """Whether it has only headings, as in a template to which the planner's sheet was added."""
        filled = [row for row in sheet.rows if "".join(row).strip()]
        names = {column.name for column in spec.columns}
        return len(filled) == 1 and names.issuperset(filter(None, filled[0]))

    def _fits(self, sheet: Sheet, spec: TableSpec) -> bool:
        if sheet.too_large:
            return False
        is_grid = spec is CHANGEOVER_TABLE and has_grid(sheet)
        return is_grid or has_required_columns(self._plain_layout(sheet, spec), spec)

    def _account_for(self, sheet: Sheet) -> None:
        """No sheet with content is dropped silently."""
        specs = self.settings.shop.tables
        if any(self._gives_way(sheet, spec) for spec in specs):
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
