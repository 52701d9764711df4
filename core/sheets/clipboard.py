"""Blocks of cells in the form that spreadsheets put on the clipboard."""

from collections.abc import Iterable, Sequence

from core.model.translation import tr
from core.sheets.formats.copied import needs_quotes, split_copied
from core.sheets.full_values import with_full_values
from core.sheets.grid import Sheet


def block_from_text(text: str) -> list[list[str]]:
    """A rectangle of texts. Only tabs separate cells, so 1,5 stays one cell."""
    rows = split_copied(text)
    width = max([1, *map(len, rows)])
    return [row + [""] * (width - len(row)) for row in rows]


def copied_sheet(text: str, xml: bytes = b"") -> tuple[Sheet, list[str]]:
    """The copied cells, and any warning. `xml` holds their full values, if Excel offers them."""
    shown = Sheet("", block_from_text(text), separator="\t")
    if not xml or not shown.rows:
        return shown, []
    if full := with_full_values(shown, xml):
        return full, []
    warning = tr(
        "The numbers come as Excel displays them, which may be rounded. "
        "To get all their digits, copy one unbroken range of cells."
    )
    return shown, [warning]


def text_from_block(rows: Iterable[Sequence[str]]) -> str:
    """As Excel writes it: only a cell with a tab or a line break is quoted."""
    return "".join("\t".join(map(_written, row)) + "\n" for row in rows)


def _written(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if needs_quotes(text) else text
