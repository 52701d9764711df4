"""What the text of one cell means."""

import re
import unicodedata
from datetime import datetime
from fractions import Fraction

from core.model.clock import SECONDS_PER_UNIT, Exact
from core.tables.spec import Kind
from core.text import tr

SKIP_MARKS = frozenset({"", "-", "–", "—", "x", "n/a"})

_DECIMAL = re.compile(r"[-+]?(\d{1,30}\.?\d{0,30}|\.\d{1,30})")


class CellError(ValueError):
    """Its text is the cause, without the place."""


def parse_cell(text: str, kind: Kind, unit: str, start: datetime | None) -> Exact | None:
    """The number in a cell, with times in the plan's unit. None if it is empty or a skip mark."""
    plain = unicodedata.normalize("NFKC", text).strip().casefold()
    if plain in SKIP_MARKS:
        return None
    if _DECIMAL.fullmatch(plain):
        value = Fraction(plain)
    elif kind is Kind.MOMENT:
        value = _since_start(text, unit, start)
    else:
        raise CellError(tr("“{text}” is not a number.", text=text))
    if kind is Kind.DURATION and value < 0:
        raise CellError(tr("A time cannot be negative."))
    if kind is Kind.NUMBER and value <= 0:
        raise CellError(tr("The number must be above 0."))
    if kind is Kind.COUNT and (value < 1 or value.denominator != 1):
        raise CellError(tr("This must be a whole number from 1 up."))
    return value.numerator if value.denominator == 1 else value


def _since_start(text: str, unit: str, start: datetime | None) -> Fraction:
    try:
        moment = datetime.fromisoformat(text.strip())
    except ValueError:
        raise CellError(tr("“{text}” is neither a number nor a date.", text=text)) from None
    if start is None:
        raise CellError(tr("A date needs the plan to have a Start."))
    return Fraction(round((moment - start).total_seconds()), SECONDS_PER_UNIT[unit])
