"""What the text of one cell means, whether it was typed in the editor or came from a file."""

import re
from datetime import datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction

from core.model.clock import SECONDS_PER_UNIT, Exact
from core.model.translation import phrase, tr
from core.tables.dates import Day, is_unclear_date, may_begin_with_year, parse_date
from core.tables.numbers import parse_number, unclear_mark
from core.tables.spec import Kind

YEAR_UNCLEAR = phrase("In “{text}”, the first number could be the year. Write the year in full.")
NEEDS_START = phrase("A date needs the plan to have a Start.")
SKIP_MARKS = frozenset({"", "-", "--", "–", "—", "―", "x", "×", "n/a"})

UNIT_WORDS = {
    word: unit
    for unit, words in {
        "seconds": "s sec secs second seconds 秒 秒鐘 秒钟",
        "minutes": "m min mins minute minutes 分 分鐘 分钟",
        "hours": "h hr hrs hour hours 時 时 小時 小时",
    }.items()
    for word in words.split()
}

# Not NFKC, which would turn 5² into 52.
_FOLDED = {
    **{code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)},
    **dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2212"), "-"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"), ""),
}
_UNIT = "|".join(sorted(UNIT_WORDS, key=len, reverse=True))
_AMOUNT = re.compile(rf"([-+]?[\d.][\d.,' ]{{0,40}}?) ?({_UNIT})\.? ?")
_CLOCK = re.compile(r"(-?)(\d{1,9}):([0-5]\d)(?::([0-5]\d(?:\.\d{1,9})?))?", re.ASCII)
_HOURS_AND_MINUTES = re.compile(r"\d{1,9} ?h ?[0-5]\d", re.ASCII)
_RATIO = re.compile(r"(\d{1,15})/([1-9]\d{0,8})", re.ASCII)
_ERROR = re.compile(r"#(n/a|[a-z/0_]+[!?]|#+)|err:\d+")
_EXCELS_FIRST_DAY = datetime(1900, 1, 1)


class CellError(ValueError):
    """Its text is the cause, without the place."""


def fold(text: str) -> str:
    """Lower case, ordinary digits and single ordinary spaces: the form that is compared."""
    return " ".join(text.translate(_FOLDED).split()).casefold()


def is_error_value(text: str) -> bool:
    """Whether it is what a spreadsheet shows for a broken formula, such as #N/A."""
    return bool(_ERROR.fullmatch(fold(text)))


def is_ratio(text: str) -> bool:
    return bool(_RATIO.fullmatch(fold(text)))


def parse_cell(text: str, kind: Kind, unit: str, start: datetime | None) -> Exact | None:
    """The number in a cell, with times in the plan's unit. None if it is empty or a skip mark."""
    plain = fold(text)
    if plain in SKIP_MARKS:
        return None
    value = _number(plain)
    if value is None and kind is not Kind.MOMENT and (ratio := _RATIO.fullmatch(plain)):
        value = Fraction(int(ratio[1]), int(ratio[2]))
    if value is None and kind in (Kind.DURATION, Kind.MOMENT):
        seconds = _seconds(plain) if kind is Kind.DURATION else _seconds_since(plain, start)
        value = None if seconds is None else seconds / SECONDS_PER_UNIT[unit]
    if value is None:
        raise CellError(_why_unreadable(text.strip(), kind))
    if kind is Kind.DURATION and value < 0:
        raise CellError(tr("A time cannot be negative."))
    if kind is Kind.NUMBER and value <= 0:
        raise CellError(tr("The number must be above 0."))
    if kind is Kind.COUNT and (value < 1 or value.denominator != 1):
        raise CellError(tr("This must be a whole number from 1 up."))
    return value.numerator if value.denominator == 1 else value


def parse_moment(text: str) -> datetime:
    """A date with or without a time of day, such as the plan's Start."""
    moment = _date(fold(text))
    if may_begin_with_year(fold(text), datetime.now()):
        raise CellError(tr(YEAR_UNCLEAR, text=text.strip()))
    if moment is None:
        raise CellError(tr("“{text}” is not a date such as 2026-12-21 06:00.", text=text.strip()))
    return moment.start if isinstance(moment, Day) else moment


def exact_text(value: Exact) -> str:
    """A text that `parse_cell` reads as this number. A third is written as Excel would hold it."""
    if value.denominator == 1:
        return str(value.numerator)
    decimal = Decimal(value.numerator) / value.denominator
    if Fraction(decimal) != value:
        decimal = Decimal(f"{decimal:.14e}")
    return f"{decimal.normalize():f}"


def split_unit(plain: str) -> tuple[str, str]:
    """A folded text's number and unit word, such as ("1,5", "h"). The word may be empty."""
    match = _AMOUNT.fullmatch(plain)
    return (match[1], match[2]) if match else (plain, "")


def _number(plain: str) -> Fraction | None:
    if unclear_mark(plain) == ",":
        raise CellError(
            tr(
                "“{text}” can be read in two ways. Write {thousands} or {decimal}.",
                text=plain,
                thousands=plain.replace(",", ""),
                decimal=plain.replace(",", "."),
            )
        )
    return parse_number(plain)


def _seconds(plain: str) -> Fraction | None:
    if clock := _CLOCK.fullmatch(plain):
        seconds = int(clock[2]) * 3600 + int(clock[3]) * 60 + Fraction(clock[4] or 0)
        return -seconds if clock[1] else seconds
    # Programs that pass a sheet on write 25:00 as one o'clock on Excel's first day.
    if plain.startswith("1900-01-01 ") and (moment := parse_date(plain)):
        return _in_seconds(moment - _EXCELS_FIRST_DAY + timedelta(days=1))
    return _sum_of_amounts(f"{plain} min" if _HOURS_AND_MINUTES.fullmatch(plain) else plain)


def _sum_of_amounts(plain: str) -> Fraction | None:
    """Reads “15 min” and “1 h 30 min”: each unit must be smaller than the one before."""
    total, position, previous = Fraction(0), 0, None
    while position < len(plain):
        match = _AMOUNT.match(plain, position)
        amount = _number(match[1]) if match else None
        if match is None or amount is None:
            return None
        size = SECONDS_PER_UNIT[UNIT_WORDS[match[2]]]
        if previous is not None and (size >= previous or amount < 0 or total < 0):
            return None
        total, position, previous = total + amount * size, match.end(), size
    return total


def _seconds_since(plain: str, start: datetime | None) -> Fraction | None:
    moment = _date(plain)
    if moment is not None:
        if start is None:
            raise CellError(tr(NEEDS_START))
        if may_begin_with_year(plain, start):
            raise CellError(tr(YEAR_UNCLEAR, text=plain))
        return _in_seconds(moment - start)
    if start is not None and start.time() != time() and _CLOCK.fullmatch(plain):
        raise CellError(
            tr("“{text}” needs its date, or write the time since Start as a number.", text=plain)
        )
    return _seconds(plain)


def _date(plain: str) -> datetime | None:
    if is_unclear_date(plain):
        raise CellError(
            tr("In “{text}”, either number could be the month. Write the year first.", text=plain)
        )
    return parse_date(plain)


def _in_seconds(period: timedelta) -> Fraction:
    return Fraction(period // timedelta(microseconds=1), 10**6)


def _why_unreadable(text: str, kind: Kind) -> str:
    shown = text if len(text) <= 40 else text[:39] + "…"
    if is_error_value(text):
        return tr("The cell holds the error {text} instead of a value.", text=shown)
    if text.startswith("="):
        return tr("“{text}” is a formula. Its result is needed here.", text=shown)
    if kind is Kind.MOMENT:
        return tr("“{text}” is neither a number nor a date.", text=shown)
    if parse_date(fold(text)):
        return tr("“{text}” is a date, where a number is needed.", text=shown)
    return tr("“{text}” is not a number.", text=shown)
