"""Columns such as Due, whose cells mean different things with and without a Start."""

from datetime import datetime

from core.model.translation import tr
from core.sheets.layout.body import Body
from core.sheets.words import Content
from core.tables.cells import YEAR_UNCLEAR, fold
from core.tables.dates import may_begin_with_year
from core.tables.numbers import parse_number
from core.tables.spec import DUE, Kind, TableSpec

_EXCELS_DAY_ZERO = datetime(1899, 12, 30)
_NEAR_DAYS = 366


def mention_due_dates(body: Body) -> None:
    """For a plan without a Start."""
    for field in body.having(DUE.name):
        if field.counts[Content.DATE]:
            text = tr(
                "The dates in “{name}” have no effect until you give the plan a Start.",
                name=field.name,
            )
            body.warn(field, text)


def stop_at_short_years(body: Body, spec: TableSpec, start: datetime) -> None:
    """26/12/22 is 2026-12-22 in East Asia. Where the Start suggests that, we do not choose."""
    for field in body.having(*(each.name for each in spec.columns if each.kind is Kind.MOMENT)):
        unclear = {text for text in set(field.texts) if may_begin_with_year(fold(text), start)}
        for row, text in zip(body.rows, field.texts, strict=True):
            if text in unclear:
                body.stop_cell(row, field.index, tr(YEAR_UNCLEAR, text=text.strip()))


def mention_unformatted_dates(body: Body, spec: TableSpec, start: datetime) -> None:
    """A date that has lost its format is a number of days, such as 46377."""
    day = (start - _EXCELS_DAY_ZERO).days
    for field in body.having(*(each.name for each in spec.columns if each.kind is Kind.MOMENT)):
        numbers = [number for text in set(field.texts) if (number := parse_number(fold(text)))]
        if numbers and all(abs(number - day) < _NEAR_DAYS for number in numbers):
            text = tr(
                "The numbers in “{name}” were read as times since Start. "
                "If they are dates, format them as dates.",
                name=field.name,
            )
            body.warn(field, text)
