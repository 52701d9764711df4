"""The text for a number or date that a workbook stores, given the cell's number format."""

import operator
import re
import unicodedata
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache, partial
from math import isfinite
from typing import NamedTuple

from core.sheets.grid import Broken, Number, Suffixed, WithSeconds
from core.sheets.timing import split_amount
from core.tables.cells import UNIT_WORDS, fold, is_error_value
from core.tables.dates import date_text

Renderer = Callable[[float], str]

# Stands for the formats that are times in one East Asian Excel and dates in another.
_TIME_OR_DATE, _SECONDS_OR_DATE = "time or date", "time with seconds or date"
# Formats that a file names only by number. 27 to 36 and 50 to 58 are East Asian, later ones Thai.
BUILT_IN_FORMATS = {
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    **dict.fromkeys((14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58), "yyyy-mm-dd"),
    **dict.fromkeys((71, 72, 73, 74, 81), "yyyy-mm-dd"),
    **dict.fromkeys((18, 20, 32, 75), "h:mm"),
    **dict.fromkeys((19, 21, 33, 45, 46, 47, 76, 78, 79, 80), "h:mm:ss"),
    **dict.fromkeys((22, 77), "yyyy-mm-dd h:mm"),
    **dict.fromkeys((34, 52, 55), _TIME_OR_DATE),
    **dict.fromkeys((35, 53, 56), _SECONDS_OR_DATE),
}
# Formats that Excel's XML and web pages name in words, whose letters are not codes.
_NAMED_FORMATS = {
    "general date": "yyyy-mm-dd h:mm",
    **dict.fromkeys(("long date", "medium date", "short date"), "yyyy-mm-dd"),
    **dict.fromkeys(("medium time", "short time"), "h:mm"),
    "long time": "h:mm:ss",
    "percent": "0%",
    **dict.fromkeys(("general number", "fixed", "standard", "scientific", "currency"), ""),
    **dict.fromkeys(("euro currency", "yes/no", "true/false", "on/off"), ""),
}
_SECTION = re.compile(r'(?:"[^"]*"|[\\_*].|[^;])*')
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[(?![hms]+\])[^\]]*\]|am/pm|a/p'
    r"|(?P<general>general|g/\w+)|(?P<bare>[-+:() ]|[^\x00-\x7f])|(?P<code>.)",
    re.IGNORECASE,
)
_CONDITION = re.compile(r"(?:\[\w+\])?\[(<=|>=|<>|<|>|=)(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_DIGITS = ("0", "#", "?")
_ORDINAL_MARKS = ("號", "号", "#")
_FLOAT = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_PERIOD = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?")
# A value this many days large is a date, even if its format shows only the time of day.
_SURELY_A_DATE = 20_000


class Style(NamedTuple):
    """What matters of a cell's look: its number format, and whether it is struck through."""

    render: Renderer
    is_struck: bool = False


@lru_cache(maxsize=1024)
def renderer(number_format: str, since_1904: bool = False) -> Renderer:
    """What gives a cell of this format its text. No digit is rounded away."""
    epoch = _epoch(since_1904)
    if number_format in (_TIME_OR_DATE, _SECONDS_OR_DATE):
        has_seconds = number_format == _SECONDS_OR_DATE
        return partial(_time, epoch=epoch, has_time=False, has_seconds=has_seconds)
    number_format = _NAMED_FORMATS.get(number_format.lower(), number_format)
    return _by_condition(list(filter(None, _SECTION.findall(number_format)))[:3], epoch)


def number(value: float) -> str:
    """With the 15 digits that Excel shows."""
    if not isfinite(value):
        return Broken("#NUM!")
    if value.is_integer() and abs(value) < 1e18:
        return Number(int(value))
    text = f"{value:.15g}"
    return Number(f"{Decimal(text):f}" if 1e-15 < abs(value) < 1 else text)


PLAIN = Style(number)


def written_number(text: str, render: Renderer) -> str:
    """For a number that is stored in digits. Exports also call texts such as 1,5 numbers."""
    return render(float(text)) if _FLOAT.fullmatch(text.strip()) else text


def is_error(shown: str) -> bool:
    """Whether a cell displays an error, or the signs that stand for a number that does not fit."""
    return len(shown) > 1 and shown.startswith(("#", "Err:")) and is_error_value(shown)


def iso_moment(text: str, render: Renderer, since_1904: bool = False) -> str:
    """For a date, time or period that is stored in ISO 8601. Any other text is left as it is."""
    try:
        days = _days(text.strip(), since_1904)
    except (ValueError, OverflowError):
        return text
    shown = render(days)
    # Such a value is no plain number, even if the format fails to say so.
    return (
        _time(days, _epoch(since_1904), has_time=False)
        if type(shown) in (Number, Suffixed)
        else shown
    )


def _epoch(since_1904: bool) -> datetime:
    return datetime(1904, 1, 1) if since_1904 else datetime(1899, 12, 30)


def _days(text: str, since_1904: bool) -> float:
    if period := _PERIOD.fullmatch(text):
        days, hours, minutes, seconds = (float(part or 0) for part in period.groups()[1:])
        length = timedelta(days, seconds, minutes=minutes, hours=hours) / timedelta(1)
        return -length if period[1] else length
    if re.match(r"T?\d\d:", text):
        text = f"{_epoch(since_1904):%Y-%m-%d}T{text.removeprefix('T')}"
    moment = datetime.fromisoformat(text).replace(tzinfo=None)
    days = (moment - _epoch(since_1904)) / timedelta(1)
    return days - 1 if not since_1904 and 1 <= days < 61 else days  # as in `_date`


def _by_condition(sections: list[str], epoch: datetime) -> Renderer:
    if not sections:
        return number
    first = _section_renderer(sections[0], epoch)
    condition = _CONDITION.match(sections[0])
    if not condition or len(sections) == 1:
        return first
    holds, limit = _COMPARISONS[condition[1]], float(condition[2])
    other = _by_condition(sections[1:], epoch)
    return lambda value: first(value) if holds(value, limit) else other(value)


def _section_renderer(section: str, epoch: datetime) -> Renderer:
    # literals[n] stands before the format's digit n, and the last one after all digits.
    codes, literals = "", [""]
    for token in _TOKEN.finditer(section):
        code = "#" if token["general"] else (token["code"] or "").lower()
        codes += code
        if code in _DIGITS:
            literals.append("")
        else:
            literals[-1] += token["quoted"] or token["escaped"] or token["bare"] or ""
    has_time = bool(re.search(r"[hs]|\[m", codes))
    if has_time and "y" not in codes:
        return partial(_time, epoch=epoch, has_time=True, has_seconds="s" in codes)
    if re.search("[ydm]|aaa", codes):
        return partial(_date, epoch=epoch, has_time=has_time)
    if "%" in codes:
        return lambda value: f"{number(value * 100)}%"
    return _number_renderer(codes, literals) if len(literals) > 1 else number


def _number_renderer(codes: str, literals: list[str]) -> Renderer:
    prefix, *inner, suffix = literals
    is_broken_up = bool("".join(inner).strip()) and set(codes) <= set(_DIGITS)
    if (unit := fold(suffix)).rstrip(".") in UNIT_WORDS and not is_broken_up:
        return lambda value: Number(f"{number(value)} {unit}")
    signs = set(map(unicodedata.category, prefix))
    is_label = ("#" in prefix or any(map(str.isalpha, prefix))) and "Sc" not in signs
    if is_label or is_broken_up or unit.startswith(_ORDINAL_MARKS):
        return partial(_label, least_digits=codes.partition(".")[0].count("0"), literals=literals)
    if named := split_amount(f"1 {unit}")[1]:
        return lambda value: Number(f"{number(value)} {named}")
    if any(map(str.isalpha, unit)):
        return partial(_suffixed, suffix=suffix.strip())
    if re.fullmatch("00+", codes):
        return lambda value: Number(number(value).zfill(len(codes)))
    return number


def _suffixed(value: float, suffix: str) -> str:
    if isinstance(digits := number(value), Broken):
        return digits
    text = Suffixed(digits)
    text.suffix = suffix
    return text


def _label(value: float, least_digits: int, literals: list[str]) -> str:
    """A name such as M1 or WO-26-007. The digits fill the format from the right."""
    digits = number(value)
    if isinstance(digits, Broken):
        return digits
    if not digits.isdecimal():
        return literals[0] + digits + literals[-1]
    rest, text = digits.zfill(least_digits), literals[-1]
    for literal in reversed(literals[1:-1]):
        rest, text = rest[:-1], literal + rest[-1:] + text
    return literals[0] + rest + text


def _time(days: float, epoch: datetime, has_time: bool, has_seconds: bool = False) -> str:
    if not abs(days) < _SURELY_A_DATE:
        return _date(days, epoch, has_time)
    minutes, milliseconds = divmod(round(abs(days) * 86_400_000), 60_000)
    text = f"{'-' if days < 0 else ''}{minutes // 60:02}:{minutes % 60:02}"
    if milliseconds:
        text += f":{milliseconds / 1000:06.3f}".rstrip("0").rstrip(".")
    return WithSeconds(text) if has_seconds else text


def _date(days: float, epoch: datetime, has_time: bool) -> str:
    try:
        moment = epoch + timedelta(milliseconds=round(days * 86_400_000))
    except (OverflowError, ValueError):
        return Broken("#NUM!")
    if epoch.year < 1900 and days < 60:
        moment += timedelta(days=days >= 0)  # Excel counts a 29 February 1900
    is_midnight = moment.time() == datetime.min.time()
    return moment.date().isoformat() if is_midnight and not has_time else date_text(moment)
