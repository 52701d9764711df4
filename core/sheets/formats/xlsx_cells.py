"""Streams the two large kinds of part in an .xlsx package: its shared strings and its sheets."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from xml.parsers import expat

from core.sheets.formats import stored
from core.sheets.formats.filling import LAST_COLUMN, Filler
from core.sheets.formats.refusals import damaged
from core.sheets.grid import Area, Broken, Sheet, column_number

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
# Formatting can leave a million of these. The next row must state its number, or it would move up.
_EMPTY_ROW = re.compile(
    rb"<row [^<>]*+(?:(?<=/)>|>(?:<c [^<>]*+(?:(?<=/)>|></c>))*+</row>)(?=<row r=)"
)

_column_number = cache(column_number)


def is_true(value: str | None) -> bool:
    return value in ("1", "true")


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class _Parser:
    """Gathers the characters of <t> and <v> in `_value`, but not a text's phonetic reading."""

    def __init__(self) -> None:
        self._value: list[str] = []
        self._target: list[str] | None = None
        self._phonetic = False

    def parse(self, chunks: Iterable[bytes], is_whole: bool = True) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = self._refuse_entities
        for chunk in chunks:
            parser.Parse(chunk, False)
        parser.Parse(b"", is_whole)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("v", "t"):
            self._target = None if self._phonetic else self._value
        elif tag == "rPh":
            self._phonetic = True
        else:
            self._open(tag, attributes)

    def _end(self, tag: str) -> None:
        tag, self._target = tag.rpartition(":")[2], None
        if tag in ("c", "si"):
            self._take("".join(self._value))
            self._value = []
        elif tag == "rPh":
            self._phonetic = False

    def _characters(self, text: str) -> None:
        if self._target is not None:
            self._target.append(text)

    def _refuse_entities(self, *declaration: object) -> None:
        raise damaged()

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        """Meet any other element."""

    def _take(self, value: str) -> None:
        raise NotImplementedError


class StringsParser(_Parser):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def _take(self, value: str) -> None:
        self.strings.append(_unescaped(value))


class _TooLargeError(Exception):
    pass


class SheetParser(_Parser):
    """Fills a sheet. In an `uncalculated` workbook, a formula's 0 only holds the result's place."""

    def __init__(
        self,
        sheet: Sheet,
        strings: list[str],
        styles: list[stored.Style],
        uncalculated: bool,
        since_1904: bool,
    ) -> None:
        super().__init__()
        self.has_formulas = False
        self._sheet, self._strings, self._styles = sheet, strings, styles
        self._filler, self._since_1904 = Filler(sheet), since_1904
        self._uncalculated = uncalculated
        self._row = self._column = -1
        self._cell: dict[str, str] = {}
        self._formula: list[str] | None = None
        self._numbers: dict[tuple[str, str], str] = {}
        self._has_struck = any(style.is_struck for style in styles)

    def parse(self, chunks: Iterable[bytes], is_whole: bool = True) -> None:
        with suppress(_TooLargeError):
            super().parse((_EMPTY_ROW.sub(b"", chunk) for chunk in chunks), is_whole)

    def sample(self, beginning: bytes) -> Sheet:
        """The sheet as far as these bytes hold whole rows of it."""
        self.parse([beginning], is_whole=False)
        del self._sheet.rows[self._row :]
        return self._sheet

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell, self._formula = attributes, None
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column_number(letters) if letters else self._column + 1
        elif tag == "row":
            self._row, self._column = int(float(attributes.get("r", self._row + 2))) - 1, -1
            if is_true(attributes.get("hidden")) or attributes.get("ht") == "0":
                self._sheet.hidden_rows.add(self._row)
        elif tag == "f":
            self._target = self._formula = []
        elif tag == "mergeCell":
            self._sheet.merged.append(Area.parse(attributes["ref"]))
        elif tag == "col" and is_true(attributes.get("hidden")):
            first, last = max(int(attributes["min"]), 1), min(int(attributes["max"]), LAST_COLUMN)
            self._sheet.hidden_columns.update(range(first - 1, last))

    def _take(self, value: str) -> None:
        kind = self._cell.get("t", "n")
        if self._formula is not None:
            self.has_formulas = True
            if (not value and kind != "str") or (self._uncalculated and value in ("", "0")):
                self._put(Broken("=" + "".join(self._formula)))
                return
        if value or kind == "e":
            self._put(self._text(kind, value))

    def _text(self, kind: str, value: str) -> str:
        if kind == "n":
            return self._number(value, self._cell.get("s", "0"))
        if kind == "s":
            return self._strings[int(value)]
        if kind == "e":
            return Broken(value or "#VALUE!")
        if kind == "b":
            return "TRUE" if is_true(value) else "FALSE"
        if kind == "d":
            return stored.iso_moment(value, self._style().render, self._since_1904)
        return _unescaped(value)

    def _number(self, value: str, style: str) -> str:
        text = self._numbers.get((value, style))
        if text is None:
            text = self._numbers[value, style] = self._style().render(float(value))
        return text

    def _style(self) -> stored.Style:
        index = int(self._cell.get("s", 0))
        return self._styles[index] if index < len(self._styles) else stored.PLAIN

    def _put(self, text: str) -> None:
        is_struck = self._has_struck and self._style().is_struck
        self._filler.put(self._row, self._column, text, is_struck)
        if self._sheet.too_large:
            raise _TooLargeError
