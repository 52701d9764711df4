"""Respells a draft's times, so that they mean the same with another unit or another Start."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from fractions import Fraction

from core.model.clock import SECONDS_PER_UNIT, Exact
from core.shops.catalog import shop_named
from core.tables.cells import CellError, exact_text, fold, parse_cell
from core.tables.dates import date_text, parse_date
from core.tables.draft import Draft, Header, Role
from core.tables.numbers import parse_number
from core.tables.spec import Kind, TableSpec

_SYMBOLS = {"seconds": "s", "minutes": "min", "hours": "h"}


def kind_of(header: Header, spec: TableSpec) -> Kind:
    if header.role is Role.DECLARED:
        return spec.column(header.name).kind
    return Kind.DURATION if header.role is Role.MACHINE else Kind.TEXT


def value_of(text: str, kind: Kind, draft: Draft) -> Exact | None:
    """None for a cell that is empty or faulty."""
    with suppress(CellError):
        return parse_cell(text, kind, draft.unit, draft.start)
    return None


def moment_of(text: str, draft: Draft) -> datetime | None:
    time = value_of(text, Kind.MOMENT, draft)
    if time is not None and draft.start is not None:
        with suppress(OverflowError):
            seconds = time * SECONDS_PER_UNIT[draft.unit]
            return draft.start + timedelta(microseconds=round(seconds * 10**6))
    return None


def in_unit(draft: Draft, unit: str) -> Draft:
    """A number that would not come out even keeps its own unit beside it, as in 20 min."""
    ratio = Fraction(SECONDS_PER_UNIT[draft.unit], SECONDS_PER_UNIT[unit])

    def converted(text: str) -> str:
        number = value_of(text, Kind.MOMENT, draft)
        if not number or parse_number(fold(text)) is None:
            return text
        plain = exact_text(number * ratio)
        is_exact = parse_number(plain) == number * ratio
        return plain if is_exact else f"{exact_text(number)} {_SYMBOLS[draft.unit]}"

    if ratio == 1:
        return draft
    return replace(_respelt(draft, (Kind.DURATION, Kind.MOMENT), converted), unit=unit)


def with_start(draft: Draft, start: datetime) -> Draft:
    """Each time that was counted from the old Start becomes a date, and so stays where it is."""

    def dated(text: str) -> str:
        moment = None if parse_date(fold(text)) else moment_of(text, draft)
        return text if moment is None else date_text(moment)

    return replace(_respelt(draft, (Kind.MOMENT,), dated), start=start)


def _respelt(draft: Draft, kinds: tuple[Kind, ...], spell: Callable[[str], str]) -> Draft:
    tables = []
    for spec in shop_named(draft.shop).tables:
        table = draft.table(spec.name)
        wanted = [kind_of(header, spec) in kinds for header in table.headers]
        places = [at for at, is_wanted in enumerate(wanted) if is_wanted]
        texts = {text: spell(text) for text in {row[at] for row in table.rows for at in places}}
        rows = tuple(
            tuple(texts[text] if wanted[at] else text for at, text in enumerate(row))
            for row in table.rows
        )
        tables.append(replace(table, rows=rows))
    return replace(draft, tables=tuple(tables))
