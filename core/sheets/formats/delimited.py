"""CSV and its relatives, with commas, semicolons, tabs or bars between the cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from core.errors import InputError
from core.model.translation import tr
from core.sheets.formats.copied import split_copied
from core.sheets.formats.refusals import other_format
from core.sheets.grid import MAX_CELLS, Progress, Sheet
from core.sheets.words import Content, content_of

# In a tie the earlier wins, since commas also occur inside numbers.
_SEPARATORS = "\t;,|"
_DECLARATION = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
# No spreadsheet copies a row like this, but some programs write their files so.
_ALL_QUOTED = re.compile(r'"[^"\t\r\n]*"(\t"[^"\t\r\n]*")+[\r\n]')
_SAMPLE_CHARACTERS = 50_000
_SAMPLE_ROWS = 100


def read_delimited(text: str, progress: Progress, is_copied: bool = False) -> Sheet:
    """Text with tabs that `is_copied` from a spreadsheet is quoted in another way than a file."""
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        raise other_format()
    if declared := _DECLARATION.match(text):
        # Excel does not show this line, and addresses should be those that Excel shows.
        separator, text = declared[1], text[declared.end() :].removeprefix("\r").removeprefix("\n")
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:_SAMPLE_CHARACTERS], each))
    lines = max(text.count("\n"), text.count("\r")) + 1
    if lines + text.count(separator) > MAX_CELLS:
        return Sheet("", separator=separator, too_large=True)
    is_copied = is_copied and not _ALL_QUOTED.match(text)
    if separator == "\t" and (is_copied or not _is_quoted_as_csv(text)):
        return Sheet("", split_copied(text), separator=separator)
    rows: list[list[str]] = []
    try:
        for row in _split_rows(text, separator):
            if len(rows) % 5000 == 0:
                progress(len(rows) / lines)
            rows.append(row)
    except csv.Error:
        raise InputError(
            tr(
                "Row {number} has a quotation mark that is not closed, or a cell that is too long.",
                number=len(rows) + 1,
            )
        ) from None
    return Sheet("", rows, separator=separator)


def _is_quoted_as_csv(text: str) -> bool:
    """Many programs write tabs between cells without quoting anything."""
    if '"' not in text:
        return True
    try:
        cells = chain.from_iterable(_split_rows(text, "\t"))
        return not any("\t" in cell and ("\n" in cell or "\r" in cell) for cell in cells)
    except csv.Error:
        return False


def _has_bare_ditto_marks(text: str, separator: str) -> bool:
    """Whether each quotation mark is a cell of its own, in rows that are all complete."""
    if '"' not in text or '""' in text:
        return False
    rows = [line.split(separator) for line in text.splitlines() if line]
    marks = sum(row.count('"') for row in rows)
    return marks == text.count('"') and len(set(map(len, rows))) == 1


def _split_rows(text: str, separator: str) -> Iterator[list[str]]:
    """Raises csv.Error for an open quote, which would otherwise swallow the rows after it."""
    if separator != "\t" and '" ' in text:
        text = re.sub(
            rf'(?<=[^"\s{re.escape(separator)}])" +(?=[{re.escape(separator)}\r\n])', '"', text
        )
    return csv.reader(
        io.StringIO(text, newline=""),
        delimiter=separator,
        skipinitialspace=separator not in "\t ",
        quoting=csv.QUOTE_NONE if _has_bare_ditto_marks(text, separator) else csv.QUOTE_MINIMAL,
        strict=True,
    )


def _fit(sample: str, separator: str) -> tuple[int, int]:
    """The right separator sets the most numbers free."""
    reader: Iterable[list[str]] = (
        split_copied(sample)
        if separator == "\t"
        else csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    )
    rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1]
    return sum(content_of(cell) is Content.NUMBER for row in rows for cell in row), len(rows)
