"""Tables of Python values, read as the workbook that holds them would be."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from numbers import Integral, Real

import numpy as np

from core.errors import Fault, InputError
from core.model.plan import Plan
from core.model.translation import tr
from core.replan.situation import solvable
from core.sheets.choices import Choices, Orientation
from core.sheets.formats.stored import iso_moment, number, renderer
from core.sheets.grid import Book, Number, Sheet
from core.sheets.plan_sheet import PLAN
from core.sheets.reading import interpret
from core.tables.cells import fold
from core.tables.draft import Role
from core.tables.spec import JOB, JOBS, MACHINE

_FORMATS = {datetime: "yyyy-mm-dd h:mm:ss", date: "yyyy-mm-dd", time: "h:mm:ss"}


def plan_from_tables(tables: Mapping[str, Iterable[object]]) -> Plan:
    """See `core.plan_from_tables`."""
    if not isinstance(tables, Mapping):
        raise InputError(tr("Give the tables as a dict from each one's name to its rows."))
    sheets, faults, disordered = [], [], set()
    for name, table in tables.items():
        rows, is_in_order = _rows(str(name), table)
        sheets.append(sheet := Sheet(str(name)))
        faults += _fill(sheet, rows)
        if not is_in_order:
            disordered.add(sheet.name)
    if faults:
        raise InputError(faults)

    book = Book(tuple(sheets))
    imported = interpret(book, _choices(book))
    draft, layout = imported.checked_draft(), imported.layout
    if layout and layout.sheet.name in disordered and draft.table(JOBS).positions(Role.MACHINE):
        cause = tr("The rows list their columns in different orders, so the line's is in doubt.")
        raise InputError([Fault(cause, layout.sheet.name)])
    for warning in imported.warnings:
        warnings.warn(warning, stacklevel=3)
    return solvable(draft)[1]


def _choices(book: Book) -> Choices:
    """A row of Jobs is a job or an operation. Names such as M1 must not turn the table round."""
    jobs = book.sheet(JOBS)
    headings = {fold(text) for text in jobs.rows[0]} if jobs and jobs.rows else set()
    is_by_job = fold(JOB.name) in headings and fold(MACHINE.name) not in headings
    return Choices(has_header=True, orientation=Orientation.ROWS if is_by_job else None)


def _rows(name: str, table: object) -> tuple[Sequence[Iterable[object]], bool]:
    """The rows under their headings, and whether they agree on the order of the columns."""
    if isinstance(table, Mapping) and fold(name) == fold(PLAN):
        return [item for item in table.items() if item[1] is not None], True
    if isinstance(table, Iterable) and not isinstance(table, str | Mapping):
        rows = list(table)
        if all(isinstance(row, list | tuple) or np.ndim(row) == 1 for row in rows):
            return rows, True
        if all(isinstance(row, Mapping) for row in rows):
            headings, is_in_order = _headings(rows)
            return [headings, *(map(row.get, headings) for row in rows)], is_in_order
    raise InputError([Fault(tr("A table is a list of rows, either all dicts or all lists."), name)])


def _headings(rows: Iterable[Iterable[object]]) -> tuple[list[object], bool]:
    """An order that every row keeps: a machine that the first job skips must find its place."""
    orders = dict.fromkeys(map(tuple, rows))
    headings = list(dict.fromkeys(heading for order in orders for heading in order))
    sorter: TopologicalSorter[object] = TopologicalSorter(dict.fromkeys(headings, ()))
    for order in orders:
        for before, after in pairwise(order):
            sorter.add(after, before)
    try:
        sorter.prepare()
    except CycleError:
        return headings, False
    merged, ready = [], set(sorter.get_ready())
    while ready:
        merged.append(first := min(ready, key=headings.index))
        sorter.done(first)
        ready = ready.union(sorter.get_ready()) - {first}
    return merged, True


def _fill(sheet: Sheet, rows: Iterable[Iterable[object]]) -> list[Fault]:
    faults = []
    for row, values in enumerate(rows):
        sheet.rows.append([])
        for column, value in enumerate(values):
            if (text := _text(value)) is None:
                cause = tr(
                    "A cell cannot hold {value}. Use a text, a number, None, or a date or time "
                    "without a time zone.",
                    value=repr(value),
                )
                faults.append(Fault(cause, sheet.place(row, column)))
            sheet.rows[row].append("" if text is None else text)
    return faults


def _text(value: object) -> str | None:
    """What a workbook's cell with this value reads as, or None if it could not hold it."""
    if value is None or isinstance(value, str):
        return str(value or "")
    if isinstance(value, bool | np.timedelta64) or getattr(value, "tzinfo", None):
        return None
    if isinstance(value, Integral):
        return Number(int(value))
    if isinstance(value, Real | Decimal):
        with suppress(ValueError, OverflowError):
            # A narrow float has fewer true digits than a cell shows.
            return number(float(str(value) if isinstance(value, np.floating) else value))
    if isinstance(value, timedelta):
        return renderer("[h]:mm:ss")(value / timedelta(1))
    if isinstance(value, date | time):
        shown = next(each for kind, each in _FORMATS.items() if isinstance(value, kind))
        return iso_moment(value.isoformat(), renderer(shown))
    return None
