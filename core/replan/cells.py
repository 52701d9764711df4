"""Writes texts and times into a draft's tables."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

from core.errors import InputError
from core.model.clock import SECONDS_PER_UNIT, Clock, is_nearly_whole
from core.model.translation import tr
from core.tables.cells import CellError, exact_text, parse_cell
from core.tables.draft import Draft, Header, Table
from core.tables.spec import Column, Kind, TableSpec


def with_new_rows(table: Table, columns: Sequence[Column], rows: Sequence[Sequence[str]]) -> Table:
    """Each row has a text for each of these columns."""
    first, blank = len(table.rows), ("",) * len(table.headers)
    table = replace(table, rows=(*table.rows, *[blank] * len(rows)))
    for column, texts in zip(columns, zip(*rows, strict=True), strict=False):
        table = with_cells(table, column, dict(enumerate(texts, first)))
    return table


def with_only_rows(table: Table, kept: Iterable[bool]) -> Table:
    rows = (row for row, stays in zip(table.rows, kept, strict=True) if stays)
    return replace(table, rows=tuple(rows))


def without_rows(draft: Draft, *specs: TableSpec) -> Draft:
    for spec in specs:
        draft = draft.with_table(replace(draft.table(spec.name), rows=()))
    return draft


def with_cells(table: Table, column: Column, texts: Mapping[int, str]) -> Table:
    """The table with these texts by row. The column is added if it is needed and missing."""
    at = table.position(column.name)
    if at is None:
        if not any(texts.values()):
            return table
        at = len(table.headers)
        rows = tuple((*row, "") for row in table.rows)
        table = replace(table, headers=(*table.headers, Header(column.name)), rows=rows)
    rows = tuple(
        (*row[:at], texts[index], *row[at + 1 :]) if index in texts else row
        for index, row in enumerate(table.rows)
    )
    return replace(table, rows=rows)


def moment_text(clock: Clock, ticks: int) -> str:
    """The most readable text that a cell reads back as exactly this time."""
    ticks = int(ticks)
    for text in _spellings(clock, ticks):
        with suppress(CellError):
            time = parse_cell(text, Kind.MOMENT, clock.unit, clock.start) or 0
            read = time * clock.ticks_per_unit
            if round(read) == ticks and is_nearly_whole(read):
                return text
    raise InputError(
        tr("The time {time} cannot be written exactly in a cell.", time=clock.moment_text(ticks))
    )


def moment_text_in(draft: Draft, clock: Clock, ticks: int) -> str:
    """Likewise for a draft whose Start or unit may have changed since the clock was made."""
    if (draft.start, draft.unit) == (clock.start, clock.unit):
        return moment_text(clock, ticks)
    seconds = Fraction(clock.units(int(ticks)) * SECONDS_PER_UNIT[clock.unit])
    if draft.start and clock.start:
        seconds += Fraction((clock.start - draft.start) // timedelta.resolution, 10**6)
    time = seconds / SECONDS_PER_UNIT[draft.unit]
    return moment_text(Clock(draft.unit, time.denominator, draft.start), time.numerator)


def _spellings(clock: Clock, ticks: int) -> Iterable[str]:
    time = clock.units(ticks)
    seconds = time * SECONDS_PER_UNIT[clock.unit]
    # A workbook keeps a date to the millisecond.
    if (moment := clock.moment(ticks)) and (1000 * seconds).denominator == 1:
        yield clock.moment_text(ticks)
        yield moment.isoformat(" ", "milliseconds")
    yield exact_text(time)
    yield f"{exact_text(seconds)} s"
    yield f"{exact_text(seconds / 3600)} h"
