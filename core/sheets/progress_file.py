"""Adds what a file from the floor reports to a plan's table Progress."""

from dataclasses import replace
from typing import NamedTuple

from core.errors import InputError
from core.model.translation import tr
from core.sheets.choices import Choices
from core.sheets.grid import Book
from core.sheets.layout.plain_table import find_plain_table
from core.sheets.table_reader import TableReader
from core.tables.draft import Draft
from core.tables.rows import Row, cell, rows_of, with_rows
from core.tables.rules import columns
from core.tables.spec import JOB, MACHINE

_SPEC = columns.PROGRESS_TABLE
_KEY = (JOB, columns.REPORTED_STEP, MACHINE)
_NEWS = (columns.ACTUAL_START, columns.ACTUAL_FINISH, columns.STATUS)


class ReadProgress(NamedTuple):
    draft: Draft
    reports: int
    warnings: list[str]


def with_progress_from(book: Book, draft: Draft) -> ReadProgress:
    """The file's rows replace those of the same step. Raises an InputError if it has none."""
    choices = Choices(unit=draft.unit, start=draft.start)
    named = (sheet for name in (_SPEC.name, *_SPEC.aliases) if (sheet := book.sheet(name)))
    for sheet in dict.fromkeys((*named, *(each for each in book.sheets if not each.hidden))):
        layout = find_plain_table(sheet, _SPEC, choices)
        if layout.body.having(JOB.name) and layout.body.having(*(each.name for each in _NEWS)):
            break
    else:
        raise InputError(
            tr("No sheet has the column Job beside Actual start, Actual finish or Status.")
        )
    reader = TableReader(book, choices)
    reader.take(layout, _SPEC, choices)
    if reader.findings.faults:
        raise InputError(reader.findings.faults)
    read = rows_of(replace(draft, tables=(reader.found[_SPEC.name].table,)), _SPEC.name)
    new = [row for row in read if any(cell(row, column) for column in _NEWS)]
    known = {_key(row): row for row in rows_of(draft, _SPEC.name)}
    keys = set(map(_key, new))
    kept = [row for row in rows_of(draft, _SPEC.name) if _key(row) not in keys]
    # A file that only gives the finish leaves the start that was reported earlier.
    joined = [
        {**_start_of(known.get(_key(row), {})), **{at: text for at, text in row.items() if text}}
        if cell(row, columns.ACTUAL_FINISH)
        else row
        for row in new
    ]
    changed = with_rows(draft, _SPEC.name, [*kept, *joined])
    return ReadProgress(changed, len(new), reader.findings.warnings)


def _key(row: Row) -> tuple[str, ...]:
    return tuple(cell(row, column) for column in _KEY)


def _start_of(row: Row) -> Row:
    return {at: text for at, text in row.items() if at.name == columns.ACTUAL_START.name}
