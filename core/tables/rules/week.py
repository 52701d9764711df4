"""The days and clock times of a shift, as planners write them."""

import re
import unicodedata

from core.model.translation import tr
from core.tables.cells import CellError, fold

DAY_SECONDS = 24 * 3600
WEEK_SECONDS = 7 * DAY_SECONDS

# Each language's days, and how few letters of one may stand for it.
_NAMES = (
    ("lunes martes miércoles jueves viernes sábado domingo", 3),
    ("lunes martes miercoles jueves viernes sabado domingo", 3),
    ("lundi mardi mercredi jeudi vendredi samedi dimanche", 3),
    ("montag dienstag mittwoch donnerstag freitag samstag sonntag", 2),
    ("monday tuesday wednesday thursday friday saturday sunday", 2),
    ("月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日", 1),
    ("월요일 화요일 수요일 목요일 금요일 토요일 일요일", 1),
    ("一 二 三 四 五 六 天", 1),
)
_DAYS = {
    name[:size]: day
    for names, fewest in _NAMES
    for day, name in enumerate(names.split())
    for size in range(fewest, len(name) + 1)
}
_GROUPS = {
    **dict.fromkeys(("", "*", "daily", "every day", "all", "每天", "每日"), range(7)),
    **dict.fromkeys(("weekdays", "平日", "工作日", "평일", "l-v", "l a v"), range(5)),
    **dict.fromkeys(("weekend", "weekends", "週末", "周末"), range(5, 7)),
}
_LIST_MARK = re.compile(r"[,;/、&+]|\band\b")
_RANGE_MARK = re.compile(r"\s*(?:[-–—~〜至到]|\b(?:to|through|bis|a|à|au)\b)\s*")
_CHINESE_PREFIX = re.compile(r"^(星期|禮拜|礼拜|週|周)")
# 0830 and 8h30. 8.30 is left out, as it may be a decimal number of hours.
_WITHOUT_COLON = re.compile(r"^(\d\d?)h?([0-5]\d)$")
_CLOCK_TIME = re.compile(r"(\d{1,2})(?::([0-5]\d)(?::([0-5]\d))?)?\s*(am|pm)?", re.ASCII)


def parse_days(text: str) -> list[int]:
    """The days that a cell names, with Monday as 0. An empty cell means every day."""
    parts = [part.strip() for part in _LIST_MARK.split(_plain(text))]
    days: set[int] = set()
    try:
        for part in [part for part in parts if part] or [_plain(text)]:
            if part in _GROUPS:
                days.update(_GROUPS[part])
            else:
                days.update(*map(_day_range, _RANGE_MARK.sub("-", part).split()))
    except KeyError:
        raise CellError(
            tr("“{text}” names no days. Write them like Mon-Fri, or Mon, Wed, Sat.", text=text)
        ) from None
    return sorted(days)


def parse_clock_time(text: str) -> int:
    """Seconds since midnight, up to a whole day for 24:00."""
    match = _CLOCK_TIME.fullmatch(_WITHOUT_COLON.sub(r"\1:\2", _plain(text)))
    if match:
        hour, minute, second = (int(part or 0) for part in match.groups()[:3])
        half = match[4]
        if half is None or 1 <= hour <= 12:
            hour = hour % 12 + 12 * (half == "pm") if half else hour
            seconds = 3600 * hour + 60 * minute + second
            if seconds <= DAY_SECONDS:
                return seconds
    raise CellError(tr("“{text}” is not a time of day. Write it like 06:00 or 22:30.", text=text))


def _plain(text: str) -> str:
    return fold(unicodedata.normalize("NFKC", text))


def _day_range(text: str) -> list[int]:
    """One day, or a range that may run over the weekend."""
    ends = [_DAYS[_CHINESE_PREFIX.sub("", name).rstrip(".")] for name in text.split("-", 1)]
    return [(ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1)]
