"""From a file to a draft: file -> sheets of cells -> layout -> draft."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from typing import TypeGuard

from core.errors import Fault, InputError
from core.model.plan import Plan
from core.model.translation import tr
from core.replan.situation import solvable
from core.sheets.book import read_books
from core.sheets.choices import Choices
from core.sheets.export import SHEET_NAMES, release_times
from core.sheets.findings import Findings, SheetFault
from core.sheets.grid import Book, Progress, Sheet
from core.sheets.job_sheet import holds_job_table
from core.sheets.layout.found import FoundTable, Layout
from core.sheets.migration import migrated
from core.sheets.schedules import derive_draft, is_schedule
from core.sheets.workbook_reader import WorkbookReader
from core.shops.catalog import with_waiting
from core.shops.review import Review, remedied, review
from core.tables.draft import Draft
from core.tables.questions import Question, Remediable
from core.tables.spec import JOBS


@dataclass(frozen=True, eq=False)
class Imported:
    """`faults` are placed in the file, and `warnings` say what was assumed.

    A draft with faults `can_open` if it shows them all itself, so that the editor will mark them.
    `layout` is that of the jobs, and missing where nothing had to be detected. `layouts` has every
    sheet's by its name, and `holdings` the table that each sheet gave. `unrouted` is the fault
    about orders without a route, if they can be left out. A workbook `is_saved` if it has a Format.
    If it `is_schedule`, the draft was derived from a table of release times.
    If it `is_corrected`, cells were changed in the preview, and the draft differs from the file.
    If it `is_unchanged`, every table is just as it was saved.
    """

    draft: Draft
    book: Book
    faults: tuple[Fault, ...] = ()
    warnings: tuple[str, ...] = ()
    layout: Layout | None = None
    can_open: bool = True
    is_saved: bool = False
    is_schedule: bool = False
    is_corrected: bool = False
    is_unchanged: bool = False
    layouts: Mapping[str, Layout] = field(default_factory=dict)
    holdings: Mapping[str, str] = field(default_factory=dict)
    unrouted: Remediable | None = None

    def checked_draft(self) -> Draft:
        if self.faults:
            raise InputError(self.faults)
        return self.draft


# Such as `interpret`.
Interpreter = Callable[[Book, Choices], Imported]


def read_plan(
    path: str | PathLike[str], *, sheet: str | None = None, objective: str | None = None
) -> Plan:
    """The plan in a workbook or CSV file. Assumptions are given through `warnings.warn`.

    Raises an InputError that lists every faulty cell.
    """
    imported = read_draft(path, Choices(sheet=sheet), objective=objective)
    for warning in imported.warnings:
        warnings.warn(warning, stacklevel=2)
    return solvable(imported.checked_draft())[1]


def read_draft(
    path: str | PathLike[str],
    choices: Choices | None = None,
    progress: Progress | None = None,
    objective: str | None = None,
    *,
    routes: Sequence[str | PathLike[str]] = (),
) -> Imported:
    """Raises an InputError only if a file as a whole is refused. See `Imported.faults`.

    `routes` are further files, with the routes and any tables of rules.
    """
    choices = choices or Choices()
    book = read_books([path, *routes], progress, choices.encoding, whole=choices.shape_the_table)
    return interpret(book, choices, objective)


def interpret(
    book: Book,
    choices: Choices | None = None,
    objective: str | None = None,
    waiting: str | None = None,
) -> Imported:
    """`objective` and `waiting` take the place of the workbook's own."""
    choices = choices or Choices()
    reader = WorkbookReader(book, choices)
    if not (reader.settings.sheet or book.sheet(JOBS)) and _is_schedule(book, choices):
        return _derived(book, choices, objective, waiting)
    draft = reader.read()
    if objective is not None:
        draft = replace(draft, objective=objective)
    if waiting is not None:
        draft = with_waiting(draft, waiting)
    return judged(reader, draft, book, choices)


def judged(
    reader: WorkbookReader,
    draft: Draft,
    book: Book,
    choices: Choices,
    judge: Callable[[Draft], Review] = review,
) -> Imported:
    """What the reader has read, with the draft's own faults and questions placed in the file."""
    stops = reader.findings.faults
    # If the shop or a whole table is in doubt, the draft's own faults would only follow from that.
    tables = {found.sheet.name for found in reader.found.values()}
    is_whole = all(fault.position and fault.sheet in tables for fault in stops)
    taken = {(fault.sheet, fault.position) for fault in stops}
    _, own_faults, questions = judge(draft) if is_whole else (None, (), ())
    unrouted = next((each for each in own_faults if _leaves_out_orders(each)), None)
    if unrouted and choices.skip_unrouted:
        draft = _without_unrouted(draft, unrouted, reader)
        unrouted, (_, own_faults, questions) = None, judge(draft)
    in_draft = [_placed(fault, reader.found.get(fault.table or "")) for fault in own_faults]
    for question in questions:
        _pass_on(question, draft, reader)
    faults = [*stops, *(each for each in in_draft if (each.sheet, each.position) not in taken)]
    order = {sheet.name: index for index, sheet in enumerate(book.sheets)}
    faults.sort(key=lambda fault: (order.get(fault.sheet, len(order)), fault.position or (-1, -1)))
    return Imported(
        draft,
        book,
        tuple(faults),
        tuple(dict.fromkeys(reader.findings.warnings)),
        reader.layout,
        can_open=not stops,
        is_saved=reader.settings.has_format,
        is_corrected=book.is_corrected or (choices.skip_unrouted and reader.settings.has_format),
        is_unchanged=reader.is_unchanged,
        layouts=reader.layouts,
        holdings=reader.holdings,
        unrouted=unrouted,
    )


def _leaves_out_orders(fault: Fault) -> TypeGuard[Remediable]:
    return isinstance(fault, Remediable) and fault.table == JOBS and fault.remedy is not None


def _without_unrouted(draft: Draft, fault: Remediable, reader: WorkbookReader) -> Draft:
    """The rows that are left still lead to their cells in the file."""
    found, mended = reader.found[JOBS], remedied(draft, fault)
    left = set(mended.table(JOBS).rows)
    kept = [at for at, row in enumerate(draft.table(JOBS).rows) if row in left]
    text = tr("{cause} They were left out.", cause=fault.cause)
    reader.findings.warn_at(found.sheet, found.origin(fault.row, fault.column), text)
    reader.found[JOBS] = FoundTable(
        found.sheet,
        mended.table(JOBS),
        lambda row, column: found.origin(None if row is None else kept[row], column),
    )
    return mended


def remedied_book(imported: Imported, sheet: str, question: Question) -> Book:
    """The book in which the question's sheet holds its table after the remedy."""
    table = remedied(imported.draft, question).table(question.table or "")
    rows = [[header.name for header in table.headers], *map(list, table.rows)]
    sheets = (Sheet(sheet, rows) if each.name == sheet else each for each in imported.book.sheets)
    return replace(imported.book, sheets=tuple(sheets), is_corrected=True)


def _pass_on(question: Question, draft: Draft, reader: WorkbookReader) -> None:
    """Makes it a warning at its cell in the file."""
    found, number = reader.found[question.table or ""], reader.settings.format_number
    # An older Format cannot say all that a remedy can. Then only the editor offers it.
    if question.remedy and migrated(answered := remedied(draft, question), number) != answered:
        question = replace(question, remedy=None)
    # Nor can a sheet be rewritten as one table if it gave several.
    if sum(each.sheet is found.sheet for each in reader.found.values()) > 1:
        question = replace(question, remedy=None)
    position = found.origin(question.row, question.column)
    reader.findings.warn_at(found.sheet, position, question.cause, question)


def _is_schedule(book: Book, choices: Choices) -> bool:
    """A workbook that has a job table beside its schedule is read for the job table."""
    if choices.shape_the_table or book.added:
        return False
    chosen = None if choices.sheet is None else book.sheet(choices.sheet)
    if not is_schedule(Book((chosen,)) if chosen else book):
        return False
    if chosen or book.sheet(release_times.NAME):
        return True
    others = [sheet for sheet in book.sheets if not is_schedule(Book((sheet,)))]
    return not any(map(holds_job_table, others))


def _derived(book: Book, choices: Choices, objective: str | None, waiting: str | None) -> Imported:
    chosen = None if choices.sheet is None else book.sheet(choices.sheet)
    findings = Findings(list(book.warnings))
    for sheet in () if chosen else book.sheets:
        is_exported = sheet.name.startswith(SHEET_NAMES) and book.sheet(release_times.NAME)
        if not (is_exported or sheet.is_empty or is_schedule(Book((sheet,)))):
            text = tr("The sheet was not read, so nothing in it affects the schedule.")
            findings.warn_at(sheet, None, text)
    if chosen and chosen.name != release_times.NAME:
        book = replace(book, sheets=(chosen,))
    draft = derive_draft(book)
    draft = replace(draft, objective=objective or draft.objective)
    if waiting is not None:
        draft = with_waiting(draft, waiting)
    if choices.unit and draft.start is None:
        draft = replace(draft, unit=choices.unit)
    return Imported(draft, book, review(draft).faults, tuple(findings.warnings), is_schedule=True)


def _placed(fault: Fault, found: FoundTable | None) -> SheetFault:
    if found is None:
        return SheetFault(fault.cause, fault.place, fault.table, fault.row, fault.column)
    placed = SheetFault.at(found.sheet, found.origin(fault.row, fault.column), fault.cause)
    return replace(placed, table=fault.table, row=fault.row, column=fault.column)
