"""Dates as people type them. Every text here has been through `cells.fold`."""

import re
from datetime import datetime, timedelta

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_FOREIGN_MONTHS = (
    "januar februar märz april mai juni juli august september oktober november dezember",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
)
# Taiwan counts its years from 1912.
_MINGUO_YEAR_ZERO = 1911
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? )?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_TIME = (
    r"(?:(?:,? |t)?(?P<before>上午|下午)? ?(?<!\d)(?P<hour>\d\d?):(?P<minute>\d\d)"
    r"(?::(?P<second>\d\d)(?:\.(?P<part>\d{1,6}))?)? ?(?P<after>am|pm)?)?"
)
_FORMS = [
    re.compile(_WEEKDAY + date + _TIME, re.ASCII)
    for date in (
        r"(?P<year>\d{4})[-/.年년] ?(?P<month>\d\d?)[-/.月월] ?(?P<day>\d\d?)[日일.]?",
        r"(?P<year>1[0-4]\d)[/年](?P<month>\d\d?)[/月](?P<day>\d\d?)日?",
        r"(?P<year>\d\d)年(?P<month>\d\d?)月(?P<day>\d\d?)日",
        r"(?P<day>\d\d?)\.(?P<month>\d\d?)\." + _YEAR,
        r"(?P<day>\d\d?)(?:-|\.? | de )(?P<month>[a-zäéû]{3,10})\.?(?:[- ]| de )" + _YEAR,
        r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?),? " + _YEAR,
    )
]
_EITHER_ORDER = re.compile(
    _WEEKDAY + r"(?P<day>\d\d?)[-/](?P<month>\d\d?)[-/]" + _YEAR + _TIME, re.ASCII
)
_SHORT_YEAR_FIRST = re.compile(r"\d\d[-/.]\d\d?[-/.]\d\d(?!\d)", re.ASCII)
_DAY = timedelta(days=1)


class Day(datetime):
    """A date that was written without a time of day. As a datetime, it is that day's 00:00."""

    __slots__ = ()

    def __add__(self, period: timedelta) -> datetime:  # type: ignore[override]
        """A time that is counted from a day is an ordinary moment."""
        return datetime.combine(self.date(), self.time()) + period

    @property
    def start(self) -> datetime:
        return self + timedelta()

    @property
    def end(self) -> datetime:
        """The next midnight. Business systems write 9999-12-31 for never, and that has none."""
        is_last = self.date() == datetime.max.date()
        return self + (_DAY - timedelta(minutes=1) if is_last else _DAY)


def parse_date(text: str, day_first: bool = True) -> datetime | None:
    """None if it is no date, and a `Day` if it has no time. `day_first` decides 01/02/2026."""
    if match := _EITHER_ORDER.fullmatch(text):
        parts = match.groupdict()
        shown = shows_day_first(text)
        if not (day_first if shown is None else shown):
            parts["day"], parts["month"] = parts["month"], parts["day"]
        return _moment(parts)
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    return _moment(match.groupdict()) if match else None


def shows_day_first(text: str) -> bool | None:
    """True for 21/12/2026, False for 12/21/2026, and None for a text that does not tell."""
    match = _EITHER_ORDER.fullmatch(text)
    if not match or max(int(match["day"]), int(match["month"])) <= len(_MONTHS):
        return None
    return int(match["day"]) > len(_MONTHS)


def is_unclear_date(text: str) -> bool:
    return parse_date(text, day_first=True) != parse_date(text, day_first=False)


def may_begin_with_year(text: str, start: datetime) -> bool:
    """Whether a date such as 26/12/22 lies nearer to the plan's start if 26 is its year."""
    if not _SHORT_YEAR_FIRST.match(text):
        return False
    usual, other = parse_date(text), parse_date("20" + text)
    return bool(usual and other and abs(other - start) < abs(usual - start))


def date_text(moment: datetime) -> str:
    """A text that `parse_date` reads back, so a `Day` has no time."""
    if isinstance(moment, Day):
        return moment.date().isoformat()
    return moment.isoformat(" ", "auto" if moment.second or moment.microsecond else "minutes")


def _moment(parts: dict[str, str]) -> datetime | None:
    hour = int(parts["hour"] or 0)
    if half := parts["before"] or parts["after"]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if half in ("pm", "下午") else 0)
    year = int(parts["year"]) + {2: 2000, 3: _MINGUO_YEAR_ZERO}.get(len(parts["year"]), 0)
    rest = [int(parts[name] or 0) for name in ("minute", "second")]
    rest.append(int((parts["part"] or "").ljust(6, "0")))
    try:
        day = Day(year, _month(parts["month"]), int(parts["day"]))
        if not parts["hour"]:
            return day
        if hour == 24 and not any(rest):
            return day.end
        return day.start.replace(hour=hour, minute=rest[0], second=rest[1], microsecond=rest[2])
    except ValueError:
        return None


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    years = (_MONTHS, *map(str.split, _FOREIGN_MONTHS))
    found = {at for names in years for at, name in enumerate(names, 1) if name.startswith(text)}
    return found.pop() if len(found) == 1 else 0
