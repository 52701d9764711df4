"""The plain text that a spreadsheet puts on the clipboard.

It is not CSV with tabs: a cell is quoted only if it holds a tab or a line break, so any other
quotation mark is part of the text, such as a ditto mark or the inches of 12".
"""

import re
from collections.abc import Callable

_QUOTED = re.compile(r'"((?:[^"]++|"")*+)"(?=[\t\r\n]|\Z)')
_BARE = re.compile(r"[^\t\r\n]*")
_ROW_END = re.compile(r"\r\n?|\n")


def split_copied(text: str) -> list[list[str]]:
    """Two ditto marks look like the quotes around one cell, so there are several ways to read it.

    Copied cells form a rectangle. The likeliest reading that gives one is taken.
    """
    if '"' not in text:
        lines = _ROW_END.split(text)
        return [line.split("\t") for line in (lines if lines[-1] else lines[:-1])]
    likeliest = _split(text, _is_likely_cell)
    if _is_rectangle(likeliest):
        return likeliest
    others = (_split(text, is_cell) for is_cell in (_has_only_lines, needs_quotes))
    return next(filter(_is_rectangle, others), likeliest)


def needs_quotes(text: str) -> bool:
    """Whether a spreadsheet would quote this cell."""
    return "\t" in text or "\n" in text or "\r" in text


def _is_likely_cell(text: str) -> bool:
    if "\t" in text:
        return not (_ROW_END.search(text) or text[0] == "\t" or text[-1] == "\t")
    return needs_quotes(text) and not (text[0] in "\r\n" and text[-1] in "\r\n")


def _has_only_lines(text: str) -> bool:
    return needs_quotes(text) and "\t" not in text


def _is_rectangle(rows: list[list[str]]) -> bool:
    return len(set(map(len, rows))) == 1


def _split(text: str, is_cell: Callable[[str], bool]) -> list[list[str]]:
    rows: list[list[str]] = []
    cells: list[str] = []
    position = 0
    while position < len(text) or cells:
        if (match := _QUOTED.match(text, position)) and is_cell(match[1]):
            cells.append(match[1].replace('""', '"'))
        elif match := _BARE.match(text, position):
            cells.append(match[0])
        position = (match.end() if match else position) + 1
        if not text.startswith("\t", position - 1):
            position += text.startswith("\r\n", position - 1)
            rows.append(cells)
            cells = []
    return rows
