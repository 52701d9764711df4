"""Columns such as Due, whose cells mean different things with and without a Start."""

import re
from datetime import datetime, time

from core.model.translation import tr
from core.sheets.layout.body import Body, Field
from core.sheets.words import Content
from core.tables.cells import SKIP_MARKS, YEAR_UNCLEAR, fold
from core.tables.dates import Day, may_begin_with_year, parse_date
from core.tables.numbers import parse_number
from core.tables.spec import DUE, Kind, TableSpec

_EXCELS_DAY_ZERO = datetime(1899, 12, 30)
_NEAR_DAYS = 366
_PACKED_DATE = re.compile(r"(20)?([2-9]\d)(\d\d)(\d\d)")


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


def unpack_dates(body: Body, spec: TableSpec) -> None:
    """Business systems write 20261221. As 261221 may be a time, that is only questioned."""
    for field in body.having(*(each.name for each in spec.columns if each.kind is Kind.MOMENT)):
        dates = {text: _unpacked(text) for text in _filled(field)}
        if not dates or not all(dates.values()):
            continue
        first = min(dates)
        if all(len(fold(text)) == len("20261221") for text in dates):
            field.set_texts([dates.get(text, text) for text in field.texts])
            note = tr("“{text}” and its like were read as dates.", text=first)
        else:
            note = tr(
                "“{text}” and its like were read as times since the plan's beginning. "
                "If they are dates, write them like {date}.",
                text=first,
                date=dates[first],
            )
        body.warn(field, note)


def mention_midnights(body: Body) -> None:
    """Business systems add 00:00 to a bare date, which makes it due a day earlier."""
    for field in body.having(DUE.name):
        moments = [None if "24:00" in text else parse_date(fold(text)) for text in _filled(field)]
        if moments and all(type(each) is datetime and each.time() == time() for each in moments):
            text = tr(
                "Every date in “{name}” has the time 00:00, so jobs are due as that day begins. "
                "For the end of the day, write or format the dates without a time.",
                name=field.name,
            )
            body.warn(field, text)


def _filled(field: Field) -> set[str]:
    return {text for text in set(field.texts) if fold(text) not in SKIP_MARKS}


def _unpacked(text: str) -> str:
    match = _PACKED_DATE.fullmatch(fold(text))
    date = f"20{match[2]}-{match[3]}-{match[4]}" if match else ""
    return date if isinstance(parse_date(date), Day) else ""
