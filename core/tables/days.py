"""Columns in which a date without a time means the end of that day."""

from collections.abc import Callable

from core.tables.cells import fold
from core.tables.dates import Day, date_text, is_unclear_date, parse_date
from core.tables.draft import Table
from core.tables.spec import TableSpec


def with_day_ends(table: Table, spec: TableSpec) -> Table:
    """The table with each such date spelt out as the next midnight."""

    def ended(text: str, day: Day) -> str:
        return text if is_unclear_date(fold(text)) else date_text(day.end)

    return _respelt(table, spec, ended)


def with_day_starts(table: Table, spec: TableSpec) -> Table:
    """The table with 00:00 written behind each such date."""
    return _respelt(table, spec, lambda text, day: f"{text.strip()} 00:00")


def _respelt(table: Table, spec: TableSpec, spell: Callable[[str, Day], str]) -> Table:
    for column in spec.columns:
        at = table.position(column.name)
        if column.ends_day and at is not None:
            days = {text: parse_date(fold(text)) for text in {row[at] for row in table.rows}}
            texts = {text: spell(text, day) for text, day in days.items() if isinstance(day, Day)}
            table = table.with_replaced(column.name, texts)
    return table
