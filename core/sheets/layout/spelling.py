"""Rewrites a file's numbers and dates so that each cell can be understood on its own."""

from collections.abc import Iterable

from core.sheets.choices import Choices
from core.sheets.grid import Number
from core.sheets.layout.body import Body, Doubt, Field
from core.tables import dates, numbers
from core.tables.cells import exact_text, fold, is_ratio, split_unit
from core.tables.spec import Kind
from core.text import tr

_SYMBOLS = {"seconds": "s", "minutes": "min", "hours": "h"}


class Spelling:
    """Settles 1,250 and 01/02/2026 by the planner's choice or by the table's other cells."""

    def __init__(self, body: Body, fields: Iterable[Field], choices: Choices, unit: str) -> None:
        self._body, self._choices, self._unit = body, choices, unit
        typed = {text for field in fields for text in field.texts if type(text) is not Number}
        folded = set(map(fold, typed))
        self._marks = {numbers.decimal_mark(split_unit(text)[0]) for text in folded} - {None}
        self._orders = set(map(dates.shows_day_first, folded)) - {None}

    def rewritten(self, field: Field, kind: Kind) -> list[str]:
        is_time = kind in (Kind.DURATION, Kind.MOMENT)
        symbol = _SYMBOLS[field.unit] if is_time and field.unit and field.unit != self._unit else ""
        known: dict[tuple[str, type], str] = {}
        texts = []
        for row, text in zip(self._body.rows, field.texts, strict=True):
            if (found := known.get((text, type(text)))) is None:
                found = known[text, type(text)] = self._cell(text, kind, symbol, row, field)
            texts.append(found)
        return texts

    def _cell(self, text: str, kind: Kind, symbol: str, row: int, field: Field) -> str:
        answer: object
        plain = fold(text)
        amount, word = split_unit(plain)
        unclear = None if type(text) is Number else numbers.unclear_mark(amount)
        mark, is_sure = self._decimal_mark(unclear) if unclear else (".", True)
        if (value := numbers.parse_number(amount, mark)) is not None:
            result = f"{exact_text(value)} {word or symbol}".rstrip()
            doubt, answer = (None, None) if is_sure else (Doubt.DECIMAL_MARK, mark)
        elif kind is Kind.MOMENT and (moment := dates.parse_date(plain, self._day_first())):
            result = dates.date_text(moment)
            is_sure = self._choices.day_first is not None or len(self._orders) == 1
            doubt = Doubt.DAY_FIRST if dates.is_unclear_date(plain) and not is_sure else None
            answer = self._day_first()
        else:
            # 10/12 may as well be a date, or two alternatives.
            result, doubt, answer = text.strip(), Doubt.FRACTION if is_ratio(plain) else None, True
        if doubt and doubt not in self._body.doubts:
            self._body.doubts[doubt] = answer
            warning = tr(doubt.value, text=text.strip(), result=result)
            self._body.warn_cell(row, field.index, warning)
        return result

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
