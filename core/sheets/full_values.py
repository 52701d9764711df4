"""Gives copied cells the full values that Excel offers beside their displayed text.

The text decides which cells were copied, since the XML may also hold those that a filter hides.
"""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import product

from core.errors import InputError
from core.model.limits import MAX_FILE_BYTES
from core.sheets.formats.excel_xml import read_excel_xml
from core.sheets.grid import Area, Broken, Number, Sheet
from core.sheets.words import Content, content_of
from core.tables.cells import fold

_DISPLAYED_NUMBER = re.compile(r"[^\d/:]*?(\d[\d.,' ]*)[^\d/:]*")
_LAST_GROUP = re.compile(r"[.,](\d+)$")


def with_full_values(shown: Sheet, xml: bytes) -> Sheet | None:
    """The same cells with all their digits, or None if the XML cannot be matched to them."""
    if len(xml) > MAX_FILE_BYTES:
        return None
    try:
        text = xml.partition(b"\0")[0].decode("utf-8-sig").lstrip()
        (full,) = read_excel_xml(text, lambda share: None).sheets
    except (InputError, ValueError):
        return None
    every_row = range(max(len(full.rows), len(shown.rows) + len(full.hidden_rows)))
    every_column = range(max(full.width, shown.width + len(full.hidden_columns)))
    visible_rows = [row for row in every_row if row not in full.hidden_rows]
    visible_columns = [column for column in every_column if column not in full.hidden_columns]
    for rows, columns in product((visible_rows, every_row), (visible_columns, every_column)):
        if (matched := _matched_rows(shown, full, rows, columns)) is not None:
            return _part(shown, full, matched, columns[: shown.width])
    return None


def _matched_rows(
    shown: Sheet, full: Sheet, rows: Sequence[int], columns: Sequence[int]
) -> Sequence[int] | None:
    """The row of `full` behind each shown row, if that is beyond doubt."""

    def is_same(texts: list[str], row: int) -> bool:
        pairs = zip(texts, columns, strict=False)
        return all(_could_show(full.text(row, column), text) for text, column in pairs)

    def first_fits(lines: Iterable[list[str]], candidates: Iterable[int]) -> list[int]:
        rest = iter(candidates)
        return [next((row for row in rest if is_same(texts, row)), -1) for texts in lines]

    earliest = first_fits(shown.rows, rows)
    if -1 in earliest:
        return None
    if len(rows) == len(earliest):
        return earliest
    latest = first_fits(reversed(shown.rows), reversed(rows))[::-1]
    pairs = product(zip(earliest, latest, strict=True), columns)
    is_sure = all(full.text(one, at) == full.text(other, at) for (one, other), at in pairs)
    return earliest if is_sure else None


def _could_show(value: str, shown: str) -> bool:
    if value == shown:
        return True
    if not value.strip():
        return not shown.strip()
    if isinstance(value, Number):
        return _could_show_number(Decimal(value.split()[0]), fold(shown))
    # Dates, times, errors and truth values are displayed in the planner's own language.
    is_word = content_of(value) is Content.WORD and not isinstance(value, Broken)
    if is_word and value not in ("TRUE", "FALSE") and not value.endswith("%"):
        return fold(value) == fold(shown)
    return bool(shown.strip())


def _could_show_number(value: Decimal, shown: str) -> bool:
    displayed = _DISPLAYED_NUMBER.fullmatch(shown)
    if not displayed:
        # A fraction, a column that is too narrow, or a format that hides small numbers.
        return "/" in shown or "e+" in shown or "e-" in shown or "##" in shown or abs(value) < 1
    digits = displayed[1].rstrip(".,' ")
    last_group = _LAST_GROUP.search(digits)
    whole = Decimal(re.sub(r"\D", "", digits))
    return any(
        abs(abs(value).scaleb(decimals) - whole) <= Decimal("0.501")
        for decimals in (0, len(last_group[1]) if last_group else 0)
    )


def _part(shown: Sheet, full: Sheet, rows: Sequence[int], columns: Sequence[int]) -> Sheet:
    row_of = {row: at for at, row in enumerate(rows)}
    column_of = {column: at for at, column in enumerate(columns)}
    merged = []
    for area in full.merged:
        down = [row_of[row] for row in range(area.top, area.bottom + 1) if row in row_of]
        across = [at for column, at in column_of.items() if area.left <= column <= area.right]
        if down and across:
            merged.append(Area(down[0], across[0], down[-1], across[-1]))
    return Sheet(
        shown.name,
        [[full.text(row, column) for column in columns] for row in rows],
        merged,
        {at for row, at in row_of.items() if row in full.hidden_rows},
        {at for column, at in column_of.items() if column in full.hidden_columns},
        separator=shown.separator,
        struck_cells={
            (row_of[row], column_of[column])
            for row, column in full.struck_cells
            if row in row_of and column in column_of
        },
    )
