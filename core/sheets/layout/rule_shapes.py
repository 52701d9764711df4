"""Other ways to lay out Downtime and Shifts, rewritten as the columns that those tables have."""

import re
from datetime import datetime, timedelta

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import NOTE
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided
from core.sheets.words import Content
from core.tables.cells import CellError, fold, parse_cell, split_unit
from core.tables.dates import Day, date_text, is_unclear_date, parse_date
from core.tables.rules.columns import DAYS, DOWN_FROM, DOWN_TO, DOWNTIME_TABLE, SHIFT_TABLE
from core.tables.rules.week import parse_days
from core.tables.spec import Kind, TableSpec

_CLOCK = re.compile(r"\d\d?:\d\d(?::\d\d)?")
_TICKS = frozenset({"x", "1", "y", "yes", "ja", "true", "✓", "✔", "√"})
_BLANKS = frozenset({"", "-", "0", "n", "no", "nein", "false"})


def reshape(body: Body, spec: TableSpec) -> None:
    """A table that leaves any doubt stays as it is, and is then questioned or refused."""
    if spec is DOWNTIME_TABLE:
        _join_dates(body)
        _end_after_duration(body)
    elif spec is SHIFT_TABLE and not body.having(DAYS.name):
        _gather_ticked_days(body)


def _join_dates(body: Body) -> None:
    """A column Date, beside times of day under From and To."""
    dates = [each for each in undecided(body) if each.counts[Content.DATE] == len(body.rows)]
    ends = body.having(DOWN_FROM.name, DOWN_TO.name)
    if len(dates) != 1 or not all(_CLOCK.fullmatch(fold(at)) for end in ends for at in end.texts):
        return
    for end in ends:
        pairs = zip(dates[0].texts, end.texts, strict=True)
        _rewrite(end, end.role, [f"{day.strip()} {clock.strip()}" for day, clock in pairs])
    dates[0].role, dates[0].is_chosen = NOTE, True


def _end_after_duration(body: Body) -> None:
    lengths = [field for field in undecided(body) if words.is_time_heading(field.heading)]
    starts = body.having(DOWN_FROM.name)
    if len(lengths) == len(starts) == 1 and not body.having(DOWN_TO.name):
        pairs = zip(starts[0].texts, lengths[0].texts, strict=True)
        ends = [_end(fold(start), fold(length), lengths[0].unit) for start, length in pairs]
        if all(ends):
            _rewrite(lengths[0], DOWN_TO.name, ends)


def _end(start: str, length: str, unit: str | None) -> str:
    """Empty unless the start is a sure moment and the length has a unit."""
    moment = parse_date(start)
    if not isinstance(moment, datetime) or isinstance(moment, Day) or is_unclear_date(start):
        return ""
    if not split_unit(length)[1]:
        length = f"{length} {unit}"
    try:
        seconds = parse_cell(length, Kind.DURATION, "seconds", None)
        return date_text(moment + timedelta(seconds=float(seconds))) if seconds else ""
    except (CellError, OverflowError):
        return ""


def _gather_ticked_days(body: Body) -> None:
    """A column for each day of the week, ticked where the shift is worked."""
    days = [field for field in undecided(body) if _is_one_day(field.name)]
    if len(days) < 2 or not {fold(at) for day in days for at in day.texts} <= _TICKS | _BLANKS:
        return
    texts = [
        ", ".join(day.name for day in days if fold(day.texts[at]) in _TICKS)
        for at in range(len(body.rows))
    ]
    for row, text in zip(body.rows, texts, strict=True):
        if not text:
            body.stop_cell(row, days[0].index, tr("No day is ticked for this shift."))
    for day in days:
        day.is_chosen = True
    _rewrite(days[0], DAYS.name, texts)


def _is_one_day(heading: str) -> bool:
    try:
        return len(parse_days(heading)) == 1
    except CellError:
        return False


def _rewrite(field: Field, role: str, texts: list[str]) -> None:
    field.role, field.is_chosen = role, True
    field.set_texts(texts)
