"""Blocks of cells in the form that spreadsheets put on the clipboard."""

import csv
import io
from collections.abc import Iterable, Sequence

from core.sheets.formats.delimited import split_rows


def block_from_text(text: str) -> list[list[str]]:
    """A rectangle of texts. Only tabs separate cells, so 1,5 stays one cell."""
    try:
        rows = list(split_rows(text, "\t"))
    except csv.Error:
        # Not from a spreadsheet, which would have closed its quotes: they are part of the text.
        rows = [line.split("\t") for line in text.splitlines()]
    width = max([1, *map(len, rows)])
    return [row + [""] * (width - len(row)) for row in rows]


def text_from_block(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    return text.getvalue()
