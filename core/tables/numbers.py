"""Numbers as people type them. Every text here has been through `cells.fold`."""

import re
from decimal import Decimal
from fractions import Fraction

_PLAIN = re.compile(r"[-+]?(\d{1,30}\.?\d{0,30}|\.\d{1,30})(e[-+]?\d{1,2})?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"[-+]?\d{1,30},\d{1,30}(e[-+]?\d{1,2})?", re.ASCII)
_GROUPED = re.compile(
    r"(?P<whole>[-+]?[1-9]\d{0,2}(?P<gap>[ ,.'’])\d{3}(?:(?P=gap)\d{3}){0,8})"
    r"(?:(?!(?P=gap))(?P<mark>[.,])(?P<decimals>\d{1,30}))?",
    re.ASCII,
)
_UNCLEAR = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_OTHER_MARK = {".": ",", ",": "."}

# A formula's result is off by a few binary digits, far below anything that a person types.
_NOISE = Fraction(1, 10**12)
_NOISY_DIGITS = 12
_LARGEST_DIVISOR = 3600


def unclear_mark(text: str) -> str | None:
    """The mark in a number such as 1,250, which may separate either decimals or thousands."""
    match = _UNCLEAR.fullmatch(text)
    return match[1] if match else None


def decimal_mark(text: str) -> str | None:
    """The decimal mark of whoever wrote this number, if the number gives it away."""
    if unclear_mark(text):
        return None
    if grouped := _GROUPED.fullmatch(text):
        return grouped["mark"] or _OTHER_MARK.get(grouped["gap"])
    if _DECIMAL_COMMA.fullmatch(text):
        return ","
    return "." if "." in text and _PLAIN.fullmatch(text) else None


def parse_number(text: str, mark: str = ".") -> Fraction | None:
    """None if it is no number. `mark` is the decimal mark where the text leaves that unclear."""
    if unclear := unclear_mark(text):
        return Fraction(text.replace(unclear, "." if unclear == mark else ""))
    if _PLAIN.fullmatch(text):
        return _without_noise(text)
    if grouped := _GROUPED.fullmatch(text):
        return Fraction(
            f"{grouped['whole'].replace(grouped['gap'], '')}.{grouped['decimals'] or 0}"
        )
    if _DECIMAL_COMMA.fullmatch(text):
        return _without_noise(text.replace(",", "."))
    return None


def _without_noise(text: str) -> Fraction:
    """0.30000000000000004 is three tenths, and 0.333333333333333 is a third."""
    value = Fraction(text)
    if value.denominator == 1 or len(text.lstrip("+-0.").replace(".", "")) <= _NOISY_DIGITS:
        return value
    rounded = Fraction(f"{Decimal(text):.8e}")
    for simple in (value.limit_denominator(_LARGEST_DIVISOR), rounded):
        if abs(simple - value) <= abs(value) * _NOISE and abs(value) < 10**6:
            return simple
    return value
