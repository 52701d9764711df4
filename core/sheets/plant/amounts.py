"""Brings a routing's times and rates to what Routes holds: per step, per piece and per hour."""

import re
from collections.abc import Callable
from fractions import Fraction
from functools import cache

from core.model.clock import SECONDS_PER_UNIT, Exact
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import MAX_STAY, PER_PIECE, PIECE_TIMES, RATE, RATES, SETUP, TIME
from core.sheets.layout.body import Body, Field
from core.sheets.plant import roles
from core.sheets.plant.columns import title
from core.sheets.plant.rows import Rows, Texts
from core.sheets.timing import HOURS_PER_UNIT
from core.tables.cells import SKIP_MARKS, CellError, exact_text, fold, parse_cell, split_unit
from core.tables.spec import Kind

_HOUR = SECONDS_PER_UNIT["hours"]
_WINDOW = re.compile(r"(\d[\d.]*) ?([^\W\d]*) ?[-–~] ?(\d[\d.]*) ?([^\W\d]*)")


def convert(body: Body, texts: Texts) -> None:
    """Rewrites rates per minute, times for 100 pieces and their like."""
    for field in body.having(PER_PIECE, PIECE_TIMES):
        if (pieces := field.timing.pieces) > 1:
            texts[field] = _scaled(texts[field], Fraction(1, pieces))
    for field in body.having(RATE, RATES):
        period = field.unit or "hours"
        seconds = SECONDS_PER_UNIT.get(period) or _HOUR * HOURS_PER_UNIT[period]
        if seconds != _HOUR:
            texts[field] = _scaled(texts[field], Fraction(_HOUR, seconds))
    counted = body.having(PER_PIECE, PIECE_TIMES, RATE, RATES)
    for field in [each for each in counted if each.filled and _doubt(body, each)][:1]:
        body.warn(field, _doubt(body, field))


def add_setups(rows: Rows, unit: str) -> None:
    """Time is all that does not depend on the quantity."""
    setups = rows.columns.pop(SETUP, None)
    if setups is None:
        return
    if TIME not in rows.columns:
        rows.columns[TIME] = setups
        return

    @cache
    def total(setup: str, time: str) -> str | None:
        try:
            parts = [parse_cell(text, Kind.DURATION, unit, None) for text in (setup, time)]
        except CellError:
            return None
        return exact_text(sum(part or 0 for part in parts)) if any(parts) else time

    times = rows.columns[TIME]
    texts, fields = list(times.texts), list(times.fields)
    for at, (setup, time) in enumerate(zip(setups.texts, times.texts, strict=True)):
        if (both := total(setup, time)) is not None:
            texts[at] = both
        elif total("", time) is not None:
            # The faulty cell goes on, for the plan's own check to name.
            texts[at], fields[at] = setup, setups.fields[at]
    rows.columns[TIME] = times._replace(texts=texts, fields=fields)


def split_windows(rows: Rows) -> None:
    """A time such as “8-10 min” is a least time and a longest stay."""
    if TIME not in rows.columns or MAX_STAY in rows.columns:
        return
    times, source = rows.columns[TIME]
    windows = {text: found for text in set(times) if (found := _window(text, source[0].unit))}
    if not windows:
        return
    at = next(at for at, text in enumerate(times) if text in windows)
    text = tr("“{text}” and its like were read as a Time and a Max stay.", text=times[at])
    rows.warn(TIME, at, text)
    rows.put(MAX_STAY, [windows.get(text, ("", ""))[1] for text in times], source[0])
    rows.put(TIME, [windows.get(text, (text,))[0] for text in times])


def is_skip(text: str) -> bool:
    """Whether a product passes a station by."""
    return fold(text) in SKIP_MARKS or split_unit(fold(text))[0] in ("0", "0:00", "00:00")


def _window(text: str, unit: str | None) -> tuple[str, str] | None:
    match = _WINDOW.fullmatch(fold(text))
    if match is None or (unit in HOURS_PER_UNIT and not match[4]):
        return None
    last = match[4] or unit or ""
    least, most = f"{match[1]} {match[2] or last}".strip(), f"{match[3]} {last}".strip()
    try:
        ends = [parse_cell(each, Kind.DURATION, "minutes", None) or 0 for each in (least, most)]
    except CellError:
        return None
    return (least, most) if ends[0] < ends[1] else None


def _doubt(body: Body, field: Field) -> str:
    name, timing = title(body, field), field.timing
    if timing.in_bulk:
        return tr("Check that each order's quantity is in the same measure as “{name}”.", name=name)
    if timing.is_rate and timing.unit in HOURS_PER_UNIT:
        return tr("In “{name}”, a day was taken as 24 working hours.", name=name)
    is_declared = words.names_column(field.heading, roles.ROUTE_TABLE.column(RATE))
    is_clear = timing.is_rate or ((field.is_chosen or is_declared) and not timing.unclear)
    if field.role in (RATE, RATES) and not is_clear and not field.unit:
        return tr(
            "“{name}” was read as pieces an hour. For another unit, write one such as (pcs/min) "
            "in the heading.",
            name=name,
        )
    return ""


def _scaled(texts: list[str], factor: Exact) -> list[str]:
    """A faulty cell is left for the plan's own check to name."""

    def scale(text: str) -> str:
        number, unit = split_unit(fold(text))
        kind, unit = (Kind.DURATION, "s") if ":" in number else (Kind.NUMBER, unit)
        try:
            value = parse_cell(number, kind, "seconds", None)
        except CellError:
            return text
        return f"{exact_text(value * factor)} {unit}".strip() if value else text

    known: Callable[[str], str] = cache(scale)
    return list(map(known, texts))
