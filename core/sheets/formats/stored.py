"""The text for a number that a workbook stores, given the cell's number format."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial
from math import isfinite

from core.sheets.grid import Broken, Number
from core.tables.cells import UNIT_WORDS, fold
from core.tables.dates import date_text

Renderer = Callable[[float], str]

# Formats that a file names only by number. From 27 to 36 and from 50 on they are East Asian.
BUILT_IN_FORMATS = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 46, 47), "h:mm"),
    22: "yyyy-mm-dd h:mm",
}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm|g/\w+')
# A value this many days large is a date, even if its format shows only the time of day.
_SURELY_A_DATE = 20_000


def renderer(number_format: str, since_1904: bool) -> Renderer:
    section = number_format.lower().split(";")[0]
    codes = _LITERAL.sub("", section)
    literal = fold("".join(quoted + escaped for quoted, escaped in _LITERAL.findall(section)))
    epoch = datetime(1904, 1, 1) if since_1904 else datetime(1899, 12, 30)
    has_time = bool(re.search(r"[hs]|\[m", codes))
    if re.search("[yd]", codes) or ("m" in codes and not has_time):
        return partial(_date, epoch=epoch, has_time=has_time)
    if has_time:
        return partial(_time, epoch=epoch)
    if "%" in codes:
        return lambda value: f"{number(value * 100)}%"
    if literal.rstrip(".") in UNIT_WORDS:
        return lambda value: Number(f"{number(value)} {literal}")
    if re.fullmatch("00+", codes):
        return lambda value: Number(number(value).zfill(len(codes)))
    return number


def number(value: float) -> str:
    """With the 15 digits that Excel shows."""
    if not isfinite(value):
        return Broken("#NUM!")
    if value.is_integer() and abs(value) < 1e18:
        return Number(int(value))
    text = f"{value:.15g}"
    return Number(f"{Decimal(text):f}" if 1e-15 < abs(value) < 1 else text)


def _time(days: float, epoch: datetime) -> str:
    if not abs(days) < _SURELY_A_DATE:
        return _date(days, epoch, has_time=True)
    minutes, milliseconds = divmod(round(abs(days) * 86_400_000), 60_000)
    text = f"{'-' if days < 0 else ''}{minutes // 60:02}:{minutes % 60:02}"
    if milliseconds:
        text += f":{milliseconds / 1000:06.3f}".rstrip("0").rstrip(".")
    return text


def _date(days: float, epoch: datetime, has_time: bool) -> str:
    try:
        moment = epoch + timedelta(milliseconds=round(days * 86_400_000))
    except (OverflowError, ValueError):
        return Broken("#NUM!")
    if epoch.year < 1900 and days < 60:
        moment += timedelta(days=days >= 0)  # Excel counts a 29 February 1900
    return date_text(moment) if has_time or days % 1 else moment.date().isoformat()
