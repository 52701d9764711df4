"""Rewrites a file's numbers and dates so that each cell can be understood on its own."""

import re
from collections.abc import Iterable
from fractions import Fraction

from core.model.translation import tr
from core.sheets.choices import Choices
from core.sheets.grid import Number, WithSeconds
from core.sheets.layout.body import Body, Doubt, Field
from core.sheets.timing import HOURS_PER_UNIT, split_amount
from core.tables import dates, numbers
from core.tables.cells import exact_text, fold, is_ratio, split_unit
from core.tables.spec import Kind

_SYMBOLS = {"seconds": "s", "minutes": "min", "hours": "h"}
_CLOCK = re.compile(r"(\d{1,9}):([0-5]\d(?:[.,]\d{1,9})?)(:00)?", re.ASCII)


class Spelling:
    """Settles 1,250 and 01/02/2026 by the planner's choice or by the table's other cells."""

    def __init__(self, body: Body, fields: Iterable[Field], choices: Choices, unit: str) -> None:
        self._body, self._choices, self._unit = body, choices, unit
        self._lacks_seconds = False  # of the column that is being rewritten
        typed = {text for field in fields for text in field.texts if not isinstance(text, Number)}
        folded = set(map(fold, typed))
        self._marks = {numbers.decimal_mark(split_amount(text)[0]) for text in folded} - {None}
        self._orders = set(map(dates.shows_day_first, folded)) - {None}

    def rewritten(self, field: Field, kind: Kind) -> list[str]:
        is_time = kind in (Kind.DURATION, Kind.MOMENT)
        unit = field.unit if is_time and not field.timing.is_rate else None
        self._lacks_seconds = is_time and _are_whole_hours_and_minutes(field)
        known: dict[tuple[str, type], str] = {}
        texts = []
        for row, text in zip(self._body.rows, field.texts, strict=True):
            if (found := known.get((text, type(text)))) is None:
                found = known[text, type(text)] = (
                    is_time and self._minutes_and_seconds(text, kind, row, field)
                ) or self._cell(text, kind, unit, row, field)
            texts.append(found)
        return texts

    def _cell(self, text: str, kind: Kind, unit: str | None, row: int, field: Field) -> str:
        answer: object
        plain = fold(text)
        amount, own_unit = split_amount(plain)
        unclear = None if isinstance(text, Number) else numbers.unclear_mark(amount)
        mark, is_sure = self._decimal_mark(unclear) if unclear else (".", True)
        if (value := numbers.parse_number(amount, mark)) is not None:
            word = split_unit(plain)[1]
            result = (
                f"{exact_text(value)} {word}" if word else self._amount(value, own_unit or unit)
            )
            doubt, answer = (None, None) if is_sure else (Doubt.DECIMAL_MARK, mark)
        elif kind is Kind.MOMENT and (moment := dates.parse_date(plain, self._day_first())):
            result = dates.date_text(moment)
            is_sure = self._choices.day_first is not None or len(self._orders) == 1
            doubt = Doubt.DAY_FIRST if dates.is_unclear_date(plain) and not is_sure else None
            answer = self._day_first()
        else:
            # 10/12 may as well be a date, or two alternatives.
            result, doubt, answer = text.strip(), Doubt.FRACTION if is_ratio(plain) else None, True
            if doubt and unit and kind is Kind.DURATION:
                result = self._amount(Fraction(plain), unit)
        if doubt:
            self._ask(doubt, answer, (row, field.index), text, result)
        return result

    def _amount(self, value: Fraction, unit: str | None) -> str:
        if unit in HOURS_PER_UNIT:
            value, unit = value * HOURS_PER_UNIT[unit], "hours"
        is_bare = unit is None or unit == self._unit
        return exact_text(value) if is_bare else f"{exact_text(value)} {_SYMBOLS[str(unit)]}"

    def _minutes_and_seconds(self, text: str, kind: Kind, row: int, field: Field) -> str | None:
        """The cell as h:mm:ss, if its 2:30 is not the usual hours and minutes."""
        clock = _CLOCK.fullmatch(fold(text))
        if clock is None:
            return None
        timing, chosen = field.timing, self._choices.minutes_first
        is_stated = timing.minutes_first is not None
        is_minutes = timing.minutes_first if is_stated else bool(chosen) and kind is Kind.DURATION
        shows_seconds = isinstance(text, WithSeconds) or bool(clock[3])
        if shows_seconds:
            # Excel takes a typed 2:30 for hours, whatever the cell's format.
            is_minutes = is_minutes and chosen is not False and self._lacks_seconds
            is_unclear = is_minutes
        else:
            is_short = timing.unit in ("minutes", "seconds") or timing.pieces > 0
            is_unclear = is_short and not is_stated
        hours, minutes = divmod(int(clock[1]), 60)
        result = f"{hours}:{minutes:02}:{clock[2].replace(',', '.')}" if is_minutes else None
        if is_unclear and chosen is None and kind is Kind.DURATION:
            larger, smaller = ("min", "s") if is_minutes else ("h", "min")
            shown = f"{int(clock[1])} {larger} {clock[2]} {smaller}"
            self._ask(Doubt.CLOCK, bool(is_minutes), (row, field.index), text, shown)
        return result

    def _ask(
        self, doubt: Doubt, answer: object, cell: tuple[int, int], text: str, result: str
    ) -> None:
        """Each doubt is raised at its first cell only."""
        if doubt not in self._body.doubts:
            self._body.doubts[doubt] = answer
            warning = tr(doubt.value, text=text.strip(), result=result)
            self._body.warn_cell(*cell, warning)

    def _decimal_mark(self, unclear: str) -> tuple[str, bool]:
        """The mark, and whether we are sure of it."""
        if self._choices.decimal_mark:
            return self._choices.decimal_mark, True
        if self._marks == {unclear}:
            return unclear, True
        if len(self._marks) == 1:
            return str(*self._marks), False
        # Semicolons between the cells are the habit of countries with a decimal comma.
        if self._body.frame.sheet.separator == ";":
            return unclear, False
        return ".", unclear == "." and not self._marks

    def _day_first(self) -> bool:
        chosen = self._choices.day_first
        return self._orders != {False} if chosen is None else chosen


def _are_whole_hours_and_minutes(field: Field) -> bool:
    """Whether no time in it has seconds, and some reach an hour: unlikely for true mm:ss."""
    clocks = [_CLOCK.fullmatch(fold(text)) for text in set(field.texts) if ":" in text]
    return all(clocks) and any(int(clock[1]) for clock in clocks if clock)
