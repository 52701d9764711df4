"""A result table on paper: the rows of a period, and the texts of a page."""

from bisect import bisect_left
from collections.abc import Sequence
from textwrap import wrap
from typing import cast

from core.report.columns import Listing, Purpose, ResultColumn, ValueKind
from schedgui.gantt.times import due_text, when
from schedgui.printing.table import Column
from schedgui.printing.tiling import Period

_LONGEST_LINE = 60


def released_in(releases: Listing, period: Period) -> range:
    """The rows of the jobs that are released in the period."""
    starts = _starts(releases)
    return range(bisect_left(starts, period.begin), bisect_left(starts, period.end))


def wrapped(listing: Listing) -> Listing:
    """A long text in the last column goes on in further rows, which are otherwise empty."""
    *others, last = listing.columns
    if last.kind is not ValueKind.TEXT:
        return listing
    lines = [_lines(last.text(value)) for value in last.values]
    places = [(row, line) for row, own in enumerate(lines) for line in range(len(own))]
    columns = [
        each._replace(values=[None if line else each.values[row] for row, line in places])
        for each in others
    ]
    texts = [lines[row][line] for row, line in places]
    late = [listing.late[row] for row, _ in places]
    return Listing([*columns, last._replace(values=texts)], late=late)


def new_days(listing: Listing, rows: Sequence[int]) -> set[int]:
    """The lines on which another day begins."""
    starts, clock = _starts(listing), listing.columns[0].clock
    if not starts:
        return set()
    days = [(moment := clock.moment(starts[row])) and moment.date() for row in rows]
    return {line for line in range(1, len(days)) if days[line] != days[line - 1]}


def page_columns(listing: Listing, rows: Sequence[int]) -> list[Column]:
    """Without those that are empty on this page. A row's day is given once, unless it changes."""
    starts = _starts(listing)

    def text(column: ResultColumn, row: int) -> str:
        value = column.values[row]
        if column.kind is ValueKind.MOMENT and isinstance(value, int):
            since = starts[row] if starts and column.purpose is not Purpose.WHEN else None
            return when(column.clock, value, since=since)
        if column.kind is ValueKind.DUE and isinstance(value, int):
            return due_text(column.clock, value)
        return column.text(value)

    late = [line for line, row in enumerate(rows) if listing.late[row]]
    strong = dict.fromkeys((Purpose.NAME, Purpose.WHEN, Purpose.WARNING), range(len(rows)))
    columns = [
        Column(
            column.title,
            [text(column, row) for row in rows],
            figures=column.kind is not ValueKind.TEXT,
            spare=column.purpose is Purpose.NOTE,
            strong=late if column.purpose is Purpose.DELAY else strong.get(column.purpose, ()),
        )
        for column in listing.text_columns
    ]
    return [column for column in columns if any(column.texts)]


def _lines(text: str) -> list[str]:
    return [line for part in text.split("; ") for line in wrap(part, _LONGEST_LINE)] or [""]


def _starts(listing: Listing) -> Sequence[int]:
    """Empty if the rows are not ordered by a time."""
    found = (each.values for each in listing.columns if each.purpose is Purpose.WHEN)
    return cast(Sequence[int], next(found, ()))
