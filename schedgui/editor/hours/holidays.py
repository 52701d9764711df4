"""The table Holidays as days that are switched on and off."""

from dataclasses import replace
from datetime import date, timedelta

from core.tables.cells import CellError, parse_moment
from core.tables.draft import Table
from core.tables.rules.columns import HOLIDAY_DATE, HOLIDAY_TO
from schedgui.editor import edits

_DAY = timedelta(days=1)


def holiday_ranges(table: Table) -> dict[int, tuple[date, date]]:
    """The first and last day of each row that can be read."""
    ranges = {}
    texts = zip(table.cells(HOLIDAY_DATE.name), table.cells(HOLIDAY_TO.name), strict=True)
    for row, (first, last) in enumerate(texts):
        try:
            ranges[row] = (parse_moment(first).date(), parse_moment(last.strip() or first).date())
        except CellError:
            continue
    return ranges


def toggled(table: Table, day: date) -> Table:
    """A working day becomes a holiday. A holiday is taken out of every row that has it."""
    table = edits.with_declared(table, HOLIDAY_DATE.name)
    hit = {row: days for row, days in holiday_ranges(table).items() if days[0] <= day <= days[1]}
    if not hit:
        return replace(table, rows=(*table.rows, _row(table, day, day)))
    rows = []
    for at, row in enumerate(table.rows):
        if at not in hit:
            rows.append(row)
            continue
        first, last = hit[at]
        if first < day:
            rows.append(_row(table, first, day - _DAY, row))
        if day < last:
            rows.append(_row(table, day + _DAY, last, row))
    return replace(table, rows=tuple(rows))


def _row(table: Table, first: date, last: date, old: tuple[str, ...] = ()) -> tuple[str, ...]:
    texts = {
        HOLIDAY_DATE.name: first.isoformat(),
        HOLIDAY_TO.name: "" if first == last else last.isoformat(),
    }
    return edits.filled_row(table, texts, old)
