"""Blocks of cells in the form that spreadsheets put on the clipboard."""

from collections.abc import Iterable, Sequence

from core.sheets.formats.copied import needs_quotes, split_copied


def block_from_text(text: str) -> list[list[str]]:
    """A rectangle of texts. Only tabs separate cells, so 1,5 stays one cell."""
    rows = split_copied(text)
    width = max([1, *map(len, rows)])
    return [row + [""] * (width - len(row)) for row in rows]


def text_from_block(rows: Iterable[Sequence[str]]) -> str:
    """As Excel writes it: only a cell with a tab or a line break is quoted."""
    return "".join("\t".join(map(_written, row)) + "\n" for row in rows)


def _written(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if needs_quotes(text) else text
