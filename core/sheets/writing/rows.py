"""Writes a worksheet's rows as XML, which is most of the work in a large export.

XlsxWriter's own way through each cell doubles the time of an export. It still does all the rest.
This is the only module that reaches into it, for the stream of rows and the sheet's extent.
"""

import re
from collections.abc import Callable, Iterable
from datetime import datetime, timedelta
from functools import cache, lru_cache
from html import escape
from math import isfinite
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from core.sheets.writing.styles import Style, Value

TO_THE_MINUTE = "yyyy-mm-dd hh:mm"
TO_THE_SECOND = "yyyy-mm-dd hh:mm:ss"

# A cell's column, value and style, and the number of columns that it is merged over.
Placed = tuple[int, Value, Style, int]

_DAY_ZERO, _DAY = datetime(1899, 12, 30), timedelta(days=1)
_FIRST_DATE = datetime(1900, 3, 1)
_LONGEST_TEXT = 32_767
# What XML cannot hold is spelt _x0001_, and so is the underscore of a text that looks like that.
_TO_SPELL = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")

_letters = cache(xl_col_to_name)


class RowWriter:
    """For a worksheet in constant-memory mode. Rows must come in order, and so must their cells."""

    def __init__(self, worksheet: Any, format_of: Callable[[Style], Any]) -> None:
        self._sheet = worksheet
        self._index_of = cache(lambda style: format_of(style)._get_xf_index())

    def write(
        self, row: int, cells: Iterable[Placed], height: float | None, rest: Style | None
    ) -> None:
        """`rest` styles the cells that are not written."""
        index_of, number = self._index_of, row + 1
        size = "" if height is None else f' ht="{height}" customHeight="1"'
        look = "" if rest is None else f' s="{index_of(rest)}" customFormat="1"'
        xml, column = [f'<row r="{number}"{size}{look}>'], 0
        for column, value, style, span in cells:
            if isinstance(value, (datetime, float)) and style.number_format is None:
                style = _formatted(style, default_format(value))
            index = index_of(style)
            xml.append(f'<c r="{_letters(column)}{number}" s="{index}"{_content(value)}')
            if span > 1:
                self._sheet.merge.append([row, column, row, column + span - 1])
                for covered in range(column + 1, column + span):
                    xml.append(f'<c r="{_letters(covered)}{number}" s="{index}"/>')
                column += span - 1
        if self._sheet._check_dimensions(row, 0) or self._sheet._check_dimensions(row, column):
            raise ValueError(f"row {number} does not fit in a worksheet")
        self._sheet.row_data_fh.write("".join(xml) + "</row>")


def close_stream(worksheet: Any) -> None:
    """After a failure, XlsxWriter leaves it open, and Windows could not delete it."""
    worksheet.row_data_fh.close()


def default_format(value: datetime | float) -> str | None:
    """A third is shown rounded, though the cell holds it in full."""
    if isinstance(value, datetime):
        return TO_THE_SECOND if value.second or value.microsecond else TO_THE_MINUTE
    return "0.000" if abs(value) > 0.01 and round(value, 8) != value else None


@cache
def _formatted(style: Style, number_format: str | None) -> Style:
    return style.but(number_format=number_format)


def _content(value: Value) -> str:
    """The rest of a cell's element. A str is always an inline string, and so never a formula."""
    if value is None:
        return "/>"
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, datetime):
        if value < _FIRST_DATE:
            return _text(value.isoformat(" "))
        value = (value - _DAY_ZERO) / _DAY
    # Excel would refuse the whole file over one such number.
    return f"><v>{value}</v></c>" if isfinite(value) else _text(str(value))


@lru_cache(maxsize=1 << 16)
def _text(text: str) -> str:
    if not text:
        return "/>"
    # Excel counts its limit in UTF-16. Half a surrogate pair becomes a question mark.
    text = text.encode("utf-16-le", "replace")[: 2 * _LONGEST_TEXT].decode("utf-16-le", "ignore")
    text = _TO_SPELL.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text, quote=False))
    return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
