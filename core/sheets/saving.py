"""The saved document: an ordinary workbook with a sheet for each table of the draft."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cache
from itertools import chain
from os import PathLike
from pathlib import Path

from core.errors import InputError
from core.model.result import Result
from core.model.translation import tr
from core.replan.runs import Issue, Run
from core.sheets import plan_sheet, record
from core.sheets.book import read_book
from core.sheets.choices import Choices
from core.sheets.formats import stored
from core.sheets.grid import Sheet
from core.sheets.kept.runs import Kept
from core.sheets.kept.sheet import add_kept_sheet
from core.sheets.migration import FORMAT_NUMBER
from core.sheets.schedules import add_schedule_sheet
from core.sheets.workbook_reader import WorkbookReader
from core.sheets.writing import HEADING, PLAIN, TEXT, Cell, Style, Value, Workbook, write_workbook
from core.shops.catalog import shop_named
from core.shops.review import review
from core.tables.dates import Day, date_text, parse_date
from core.tables.draft import Draft, Header, Role, Table
from core.tables.spec import Kind, TableSpec

# Excel leaves alone what is typed into such a cell, so a new job 007 does not become 7.
_NAMES = Style(edges="", number_format="@")
_DATE_ALONE = PLAIN.but(number_format="yyyy-mm-dd")
_FIRST_YEAR = 1901  # Excel's calendar is wrong before that


def save_workbook(
    path: str | PathLike[str],
    draft: Draft,
    result: Result | None = None,
    description: str = "",
) -> None:
    """Replaces the file in one step, or raises a WriteError. A draft with faults is saved too."""
    run = Run("", draft, result.plan, result.schedule, result) if result else None
    save_with_schedules(path, draft, run, description=description)


def save_with_schedules(
    path: str | PathLike[str],
    draft: Draft,
    run: Run | None,
    issues: Sequence[Issue] = (),
    description: str = "",
) -> None:
    """Like `save_workbook`, for a run that may be out of date, and with those of the floor."""
    with write_workbook(Path(path)) as workbook:
        workbook.describe(description)
        for spec in shop_named(draft.shop).tables:
            _add_table(workbook, draft.table(spec.name), spec)
        _add_plan(workbook, draft)
        if run is not None:
            # A blank row or another spelling makes another draft, but not another plan.
            is_current = run.draft == draft or run.is_for(draft, review(draft).plan)
            run = replace(run, draft=draft) if is_current else run
            is_moved = (run.draft.start, run.draft.unit) != (draft.start, draft.unit)
            warning = _warning(run, is_current)
            add_schedule_sheet(workbook, run.plan, run.schedule, warning, with_dates=is_moved)
        if run is not None or issues:
            add_kept_sheet(workbook, Kept.of(run, issues))
        sheet = workbook.add_sheet(record.RECORD)
        for row in chain([record.HEADINGS], record.record_rows(draft.tables)):
            sheet.append(row)
        sheet.finish()
        sheet.hide()


def would_lose_content(path: str | PathLike[str]) -> bool:
    """False only if the file is missing, or holds nothing but what a save would write again."""
    try:
        if Path(path).stat().st_size == 0:
            return False
        book = read_book(path)
        reader = WorkbookReader(book, Choices())
        if book.has_extras or not reader.settings.has_format:
            return True
        reader.read()
    except FileNotFoundError:
        return False
    except (InputError, OSError):
        return True
    is_template = not any(found.table.rows for found in reader.found.values())
    return bool(
        reader.unread
        or reader.findings.faults
        or any(_has_more(found.sheet, found.table) for found in reader.found.values())
        or (not is_template and _has_remarks(reader.settings.sheet))
    )


def _warning(run: Run, is_current: bool) -> str:
    if not is_current:
        return tr("Out of date: the plan has changed since. Do not work by it.")
    return "" if run.result else tr("This schedule breaks the plan's rules. Do not work by it.")


def _has_more(sheet: Sheet, table: Table) -> bool:
    kept = [[header.name for header in table.headers], *table.rows]
    return _filled(sheet.rows) > _filled(kept)


def _has_remarks(settings: Sheet | None) -> bool:
    rows = [row for row in settings.rows if _filled([row])] if settings else []
    return any(row[0] not in plan_sheet.KEYS or _filled([row[2:]]) for row in rows)


def _filled(rows: Iterable[Sequence[str]]) -> int:
    return sum(bool(text.strip()) for row in rows for text in row)


def _add_table(workbook: Workbook, table: Table, spec: TableSpec) -> None:
    sheet = workbook.add_sheet(table.name)
    kinds = [_kind(header, spec) for header in table.headers]
    for column, kind in enumerate(kinds):
        if kind is Kind.TEXT:
            sheet.set_column(column, _NAMES)
    sheet.append([header.name for header in table.headers], HEADING)
    cell = cache(_cell)
    for row in table.rows:
        sheet.append(map(cell, row, kinds))
    sheet.finish()


def _kind(header: Header, spec: TableSpec) -> Kind:
    """A note may hold numbers and dates, as a moment does."""
    if header.role is Role.DECLARED:
        return spec.column(header.name).kind
    return Kind.DURATION if header.role is Role.MACHINE else Kind.MOMENT


def _cell(text: str, kind: Kind) -> Value | Cell:
    """A number or date is stored as one only if it reads back as the very same text."""
    if kind is Kind.TEXT:
        return Cell(text, TEXT)
    try:
        if stored.number(float(text)) == text and abs(float(text)) < 1e15:
            return int(text) if float(text).is_integer() else float(text)
    except ValueError:
        moment = parse_date(text) if kind is Kind.MOMENT else None
        if moment is not None and date_text(moment) == text:
            return Cell(_moment(moment), _DATE_ALONE if isinstance(moment, Day) else PLAIN)
    return text


def _moment(moment: datetime) -> Value:
    return date_text(moment) if moment.microsecond or moment.year < _FIRST_YEAR else moment


def _add_plan(workbook: Workbook, draft: Draft) -> None:
    sheet = workbook.add_sheet(plan_sheet.PLAN)
    start = None if draft.start is None else _moment(draft.start)
    values = (FORMAT_NUMBER, draft.shop, draft.objective, draft.unit, start)
    rules = (_cell(draft.waiting, Kind.DURATION), draft.changeovers, Cell(draft.family, TEXT))
    wanted = {
        plan_sheet.WAITING: shop_named(draft.shop).has_waiting,
        plan_sheet.FAMILY: bool(draft.family),
    }
    for key, value in zip(plan_sheet.KEYS, (*values, *rules), strict=True):
        if wanted.get(key, True):
            sheet.append([Cell(key, HEADING), value], PLAIN.but(align="left"))
    sheet.finish(header_rows=0, label_columns=0)
