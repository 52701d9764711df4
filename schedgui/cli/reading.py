"""The options that say how FILE is to be read. They match the choices of the import preview."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from core.errors import Fault, InputError
from core.model.clock import SECONDS_PER_UNIT
from core.model.translation import tr
from core.sheets.book import read_books
from core.sheets.choices import IGNORE, Choices, Orientation, SheetChoices
from core.sheets.grid import Area, Book
from core.sheets.reading import Interpreter, interpret
from core.sheets.sheet_pool import TABLE_NAMES
from core.tables.cells import NEEDS_START, CellError, fold, parse_moment
from core.tables.draft import Draft
from core.tables.rules.progress import USE_REPLAN
from schedgui.cli import console

_HEADER = {"yes": True, "no": False}
_SKIP_HIDDEN = {"read": False, "skip": True}
_DECIMAL_MARKS = {"point": ".", "comma": ","}
_DAY_FIRST = {"day-first": True, "month-first": False}
_MINUTES_FIRST = {"h:mm": False, "mm:ss": True}
_SORT_MACHINES = {"sheet": False, "numbers": True}


def add_reading_options(parser: ArgumentParser, name: str = "FILE", meaning: str = "") -> None:
    meaning = meaning or tr("the plan: an Excel workbook or a CSV file")
    parser.add_argument("file", type=Path, metavar=name, help=meaning)
    parser.add_argument(
        "--objective", type=str.lower, metavar="NAME", help=tr("what to make as small as possible")
    )
    parser.add_argument(
        "--waiting",
        metavar="RULE",
        help=tr("how jobs may wait between steps: never, a time such as 15, on-machine or any"),
    )
    group = parser.add_argument_group(
        tr("reading FILE (detected unless given)").replace("FILE", name)
    )
    add = group.add_argument
    add(
        "--routes",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help=tr("a file with the routes of FILE's orders, or with rules; may be repeated"),
    )
    add(
        "--table",
        action="append",
        default=[],
        metavar="SHEET=TABLE",
        help=tr("what a sheet holds, such as Jobs, Routes, Machines or ignore; may be repeated"),
    )
    add("--skip-unrouted", action="store_true", help=tr("leave out the orders without a route"))
    add("--sheet", metavar="NAME", help=tr("the sheet with the jobs"))
    add("--range", metavar="C5:H24", help=tr("the table's cells, with its header"))
    add(
        "--layout",
        choices=[each.value for each in Orientation],
        help=tr("a row for each job, a column for each job, or a row for each operation"),
    )
    add("--header", choices=_HEADER, help=tr("whether the table begins with headings"))
    add(
        "--role",
        action="append",
        default=[],
        metavar="COLUMN=ROLE",
        help=tr(
            "what a column holds, by its heading or letter: times, note, ignore, Qty, "
            "or a name such as Job or Due; write SHEET!COLUMN for another sheet; may be repeated"
        ),
    )
    add("--unit", choices=SECONDS_PER_UNIT, help=tr("the unit of times that name none"))
    add("--plan-start", metavar="DATE", help=tr("when work begins, such as '2026-12-21 06:00'"))
    add("--hidden", choices=_SKIP_HIDDEN, help=tr("what to do with hidden rows and columns"))
    add("--decimal", choices=_DECIMAL_MARKS, help=tr("the decimal mark, which settles 1,250"))
    add("--dates", choices=_DAY_FIRST, help=tr("the order that settles 01/02/2026"))
    add("--clock", choices=_MINUTES_FIRST, help=tr("what 2:30 means, where no heading says"))
    add(
        "--machine-order",
        choices=_SORT_MACHINES,
        help=tr("the order of the line: as in the sheet, or by the numbers in the machines' names"),
    )
    add("--encoding", metavar="NAME", help=tr("a CSV file's encoding, such as big5 or cp1252"))


def load_draft(
    arguments: Namespace, read: Interpreter | None = None, *, solves: bool = True
) -> Draft:
    """Prints what was assumed. Raises an InputError with every fault, placed in the file."""
    choices = _choices(arguments)
    is_shaped = choices.shape_the_table or bool(arguments.table)
    book = read_books([arguments.file, *arguments.routes], None, choices.encoding, is_shaped)
    choices = _with_sheets(choices, arguments.table, book)
    read = read or partial(interpret, objective=arguments.objective, waiting=arguments.waiting)
    imported = read(book, choices)
    for warning in imported.warnings:
        if solves or not warning.endswith(tr(USE_REPLAN)):
            console.warn(warning)
    if imported.is_schedule:
        console.warn(
            tr(
                "“{name}” is a schedule, so each job's times were taken as Finish minus Start. "
                "Wrong durations and broken rules cannot be found without the plan.",
                name=arguments.file.name,
            )
        )
    faults = list(imported.faults)
    if any(fault.cause == tr(NEEDS_START) for fault in faults):
        faults.append(Fault(tr("Give the Start with --plan-start, or in the sheet Plan.")))
    if imported.unrouted:
        faults.append(Fault(tr("--skip-unrouted leaves out the orders without a route.")))
    if faults:
        raise InputError(faults)
    return imported.draft


def _choices(arguments: Namespace) -> Choices:
    try:
        start = None if arguments.plan_start is None else parse_moment(arguments.plan_start)
    except CellError as error:
        raise InputError(f"--plan-start: {error}") from None
    return Choices(
        sheet=arguments.sheet,
        area=None if arguments.range is None else Area.parse(arguments.range),
        orientation=arguments.layout and Orientation(arguments.layout),
        has_header=_HEADER.get(arguments.header),
        roles=dict(map(_role, arguments.role)),
        unit=arguments.unit,
        start=start,
        skip_hidden=_SKIP_HIDDEN.get(arguments.hidden),
        decimal_mark=_DECIMAL_MARKS.get(arguments.decimal),
        day_first=_DAY_FIRST.get(arguments.dates),
        encoding=arguments.encoding,
        minutes_first=_MINUTES_FIRST.get(arguments.clock),
        sort_machines=_SORT_MACHINES.get(arguments.machine_order),
        skip_unrouted=arguments.skip_unrouted,
    )


def _with_sheets(choices: Choices, tables: list[str], book: Book) -> Choices:
    """Takes --table, and moves each role such as Routing!C=Machine to its sheet or table."""
    known = {fold(name): name for name in (*TABLE_NAMES, IGNORE)}
    sheets: dict[str, SheetChoices] = {}
    for text in tables:
        name, _, table = text.rpartition("=")
        # A text file on its own has one sheet, without a name.
        sheet = book.sheet(name) or book.sheet("")
        sheets[sheet.name if sheet else name] = SheetChoices(known.get(fold(table), table))
    loose = {}
    for column, role in choices.roles.items():
        name, mark, own = column.partition("!")
        sheet = book.sheet(name)
        if mark and own and (key := sheet.name if sheet else known.get(fold(name))):
            before = sheets.get(key, SheetChoices())
            sheets[key] = replace(before, roles={**before.roles, own: role})
        else:
            loose[column] = role
    return replace(choices, roles=loose, sheets=sheets)


def _role(text: str) -> tuple[str, str]:
    column, _, role = text.rpartition("=")
    if not column.strip():
        raise InputError(tr("--role needs a column and a role, such as Qty=note."))
    return column, role
