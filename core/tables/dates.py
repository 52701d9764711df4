"""Dates as people type them. Every text here has been through `cells.fold`."""

import re
from datetime import datetime

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_TIME = (
    r"(?:(?:,? |t)?(?P<before>上午|下午)? ?(?<!\d)(?P<hour>\d\d?):(?P<minute>\d\d)"
    r"(?::(?P<second>\d\d)(?:\.(?P<part>\d{1,6}))?)? ?(?P<after>am|pm)?)?"
)
_FORMS = [
    re.compile(date + _TIME, re.ASCII)
    for date in (
        r"(?P<year>\d{4})[-/.年](?P<month>\d\d?)[-/.月](?P<day>\d\d?)日?",
        r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
        r"(?P<day>\d\d?)[- ](?P<month>[a-z]{3,9})[- ](?P<year>\d{4})",
        r"(?P<month>[a-z]{3,9}) (?P<day>\d\d?),? (?P<year>\d{4})",
    )
]
_EITHER_ORDER = re.compile(r"(?P<day>\d\d?)[-/](?P<month>\d\d?)[-/](?P<year>\d{4})" + _TIME, re.A)


def parse_date(text: str, day_first: bool = True) -> datetime | None:
    """None if it is no date. `day_first` decides a date such as 01/02/2026."""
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


def date_text(moment: datetime) -> str:
    return moment.isoformat(" ", "auto" if moment.second or moment.microsecond else "minutes")


def _moment(parts: dict[str, str]) -> datetime | None:
    hour = int(parts["hour"] or 0)
    if half := parts["before"] or parts["after"]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if half in ("pm", "下午") else 0)
    try:
        return datetime(
            int(parts["year"]),
            _month(parts["month"]),
            int(parts["day"]),
            hour,
            int(parts["minute"] or 0),
            int(parts["second"] or 0),
            int((parts["part"] or "").ljust(6, "0")),
        )
    except ValueError:
        return None


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return next((at + 1 for at, name in enumerate(_MONTHS) if name.startswith(text)), 0)
