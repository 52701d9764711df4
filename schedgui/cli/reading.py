"""The options that say how FILE is to be read. They match the choices of the import preview."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.errors import Fault, InputError
from core.model.clock import SECONDS_PER_UNIT
from core.model.translation import tr
from core.sheets.choices import Choices, Orientation
from core.sheets.grid import Area
from core.sheets.reading import read_draft
from core.tables.cells import NEEDS_START, CellError, parse_moment
from core.tables.draft import Draft
from schedgui.cli import console

_HEADER = {"yes": True, "no": False}
_SKIP_HIDDEN = {"read": False, "skip": True}
_DECIMAL_MARKS = {"point": ".", "comma": ","}
_DAY_FIRST = {"day-first": True, "month-first": False}
_MINUTES_FIRST = {"h:mm": False, "mm:ss": True}
_SORT_MACHINES = {"sheet": False, "numbers": True}


def add_reading_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help=tr("the plan: an Excel workbook or a CSV file")
    )
    parser.add_argument(
        "--objective", type=str.lower, metavar="NAME", help=tr("what to make as small as possible")
    )
    group = parser.add_argument_group(tr("reading FILE (detected unless given)"))
    add = group.add_argument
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
            "or a name such as Job or Due; may be repeated"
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


def load_draft(arguments: Namespace) -> Draft:
    """Prints what was assumed. Raises an InputError with every fault, placed in the file."""
    imported = read_draft(arguments.file, _choices(arguments), objective=arguments.objective)
    for warning in imported.warnings:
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
    )


def _role(text: str) -> tuple[str, str]:
    column, _, role = text.rpartition("=")
    if not column.strip():
        raise InputError(tr("--role needs a column and a role, such as Qty=note."))
    return column, role
