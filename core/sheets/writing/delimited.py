"""CSV that a spreadsheet program opens as it was meant."""

import csv
import io
import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path

from core.sheets.writing.files import atomic_write
from core.sheets.writing.styles import Cell, Value

# Apostrophes in front count too, so that adding one can always be undone.
_LIKE_A_FORMULA = re.compile(r"'*(\s*[=+@＝＋＠]|\s*[-－].|[\t\r])", re.DOTALL)


def write_csv(path: str | Path, rows: Iterable[Iterable[Value | Cell]]) -> None:
    """UTF-8 with commas. A text that could pass for a formula gets an apostrophe in front."""
    buffer = io.StringIO(newline="")
    csv.writer(buffer).writerows(map(_fields, rows))
    text = buffer.getvalue()
    # Without the mark, Excel would read the file in the PC's own code page.
    encoding = "ascii" if text.isascii() else "utf-8-sig"
    with atomic_write(path) as file:
        file.write(text.encode(encoding, "replace"))


def unprotect(text: str) -> str:
    """A field of our CSV without the apostrophe that kept it from being a formula."""
    return text[1:] if text.startswith("'") and _LIKE_A_FORMULA.match(text) else text


def _fields(row: Iterable[Value | Cell]) -> list[str]:
    fields = []
    for cell in row:
        if isinstance(cell, Cell):
            fields += [_field(cell.value), *[""] * (cell.span - 1)]
        else:
            fields.append(_field(cell))
    return fields


def _field(value: Value) -> str:
    if isinstance(value, str):
        return f"'{value}" if _LIKE_A_FORMULA.match(value) else value
    if isinstance(value, datetime):
        moment = value + timedelta(microseconds=500)
        return moment.isoformat(" ", "milliseconds").removesuffix(".000")
    if isinstance(value, float):
        return f"{Decimal(repr(value)):f}"
    return "" if value is None else str(value)
