"""The time in each cell of a schedule, undoing a file's rounding but never a planner's edit."""

import re
from fractions import Fraction

from core.model.clock import SECONDS_PER_UNIT, Clock, Exact
from core.model.limits import MAX_TICKS
from core.model.translation import tr
from core.sheets.grid import Broken
from core.sheets.schedules.entries import Entries
from core.sheets.words import Content, content_of
from core.tables.cells import CellError, parse_cell
from core.tables.spec import Kind

# Workbooks keep dates to the millisecond, and numbers to 15 digits, of which formulas blur a few.
_DATE_NOISE_SECONDS = Fraction(6, 10_000)
_NUMBER_NOISE = Fraction(1, 10**13)
# Excel saves a third in a CSV with as few as nine digits.
_LONG_DECIMAL = re.compile(r"(?=[\d.,]{10})\d+[.,](\d+)")


def read_ticks(entries: Entries, clock: Clock) -> list[list[Exact]]:
    """Each operation's times, by its columns. One between two ticks stays a fraction."""
    known: dict[str, Exact] = {}

    def ticks(row: int, column: int) -> Exact:
        text = entries.sheet.text(row, column)
        if text not in known:
            try:
                known[text] = _ticks(text, clock)
            except CellError as error:
                entries.fault((row, column), str(error))
                if clock.start is None and content_of(text) is Content.DATE:
                    entries.raise_faults()  # Every other cell would only say the same.
                return 0
        return known[text]

    return [[ticks(row, at) for at in columns] for _, _, row, columns in entries.operations]


def _ticks(text: str, clock: Clock) -> Exact:
    if isinstance(text, Broken):
        raise CellError(text.cause)
    units = parse_cell(text, Kind.MOMENT, clock.unit, clock.start) or 0
    ticks = units * clock.ticks_per_unit
    nearest = round(ticks)
    if not _is_in_range(nearest, clock):
        raise CellError(tr("“{text}” is too far from the plan's start.", text=text))
    if ticks == nearest or abs(units - clock.units(nearest)) <= _noise(text, nearest, clock):
        return nearest
    return ticks


def _is_in_range(ticks: int, clock: Clock) -> bool:
    try:
        clock.moment(ticks)
    except OverflowError:
        return False
    return abs(ticks) <= MAX_TICKS


def _noise(text: str, ticks: int, clock: Clock) -> Fraction:
    """How far from this tick a mere rounding of it could be, in the plan's unit."""
    units = clock.units(ticks)
    if content_of(text) is Content.DATE:
        return _DATE_NOISE_SECONDS / SECONDS_PER_UNIT[clock.unit]
    noise = abs(units) * _NUMBER_NOISE
    if decimal := _LONG_DECIMAL.fullmatch(text.strip()):
        noise = max(noise, Fraction(1, 2 * 10 ** len(decimal[1])))
    return noise
