"""Finds the tables of a web page, and the lines of text around them, as a browser would."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from core.sheets.formats.refusals import too_many_cells
from core.sheets.grid import MAX_CELLS

Attributes = dict[str, str]

_UNSEEN = frozenset({"script", "style", "title", "xml", "rt", "rp", "template", "noframes"})
_HEADINGS = frozenset({"h1", "h2", "h3", "h4", "h5", "h6", "caption"})
_BREAKS = _HEADINGS | {"br", "p", "div", "li", "hr", "pre", "center"}
_SECTIONS = ("thead", "tbody", "tfoot")
_STRIKES = ("s", "strike", "del")
_SPACE = re.compile(r"[ \t\r\n\f]+")


class Line(NamedTuple):
    """Text outside a table's cells."""

    text: str
    is_heading: bool = False


@dataclass(slots=True)
class Cell:
    """Its `content` is in order, with tables among the lines if it serves the page's layout."""

    attributes: Attributes
    content: list["Line | Table"] = field(default_factory=list)
    is_struck: bool = False


@dataclass(slots=True)
class Row:
    """`section` holds the attributes of its thead, tbody or tfoot."""

    attributes: Attributes
    section: Attributes
    cells: list[Cell] = field(default_factory=list)


@dataclass
class Table:
    """`columns` holds the attributes of each col element."""

    attributes: Attributes
    rows: list[Row] = field(default_factory=list)
    columns: list[Attributes] = field(default_factory=list)


@dataclass
class Page:
    """It `is_cut_off` if it ends in the middle of a table."""

    content: list[Line | Table] = field(default_factory=list)
    style_sheet: str = ""
    has_frames: bool = False
    is_cut_off: bool = False


def parse_page(pieces: Iterable[str]) -> Page:
    """Tags that are not closed end where the next cell, row or table begins."""
    parser = _Parser()
    for piece in pieces:
        parser.feed(piece)
    return parser.finish()


@dataclass
class _OpenTable:
    table: Table
    footer: list[Row] = field(default_factory=list)
    section: Attributes = field(default_factory=dict)
    is_in_footer: bool = False
    row: Row | None = None
    cell: Cell | None = None


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._page = Page()
        self._open: list[_OpenTable] = []
        self._letters: list[str] = []
        self._unseen: str | None = None
        self._is_heading = self._is_struck = self._has_ended = self._is_other_option = False
        self._room = MAX_CELLS

    def finish(self) -> Page:
        self.close()
        self._page.is_cut_off = bool(self._open) and not self._has_ended
        self._end_line()
        while self._open:
            self._end_table()
        return self._page

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag in ("td", "th", "tr", "table", *_SECTIONS):
            self._end_line()
            self._unseen, self._is_struck, self._is_other_option = None, False, False
            self._begin_part(tag, attributes)
        elif tag in _BREAKS:
            self._end_line()
            self._is_heading |= tag in _HEADINGS
        elif tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag == "col" and self._open:
            self._open[-1].table.columns.append(attributes)
        elif tag in ("frameset", "iframe"):
            self._page.has_frames = True
        elif tag in ("input", "img"):
            self.handle_data(_shown_by(tag, attributes))
        elif tag == "option":
            self._is_other_option = "selected" not in attributes
        elif tag in _STRIKES:
            self._is_struck = True

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen or tag in ("head", "ruby"):
            self._unseen = None
        elif tag in _BREAKS:
            self._end_line()
        elif tag in _STRIKES:
            self._is_struck = False
        elif tag == "select":
            self._is_other_option = False
        elif tag in ("body", "html"):
            self._has_ended = True
        elif self._open and tag in ("td", "th", "tr", "table", *_SECTIONS):
            self._end_line()
            table = self._open[-1]
            table.cell = None
            if tag == "table":
                self._end_table()
            elif tag not in ("td", "th"):
                table.row = None
            if tag in _SECTIONS:
                table.section, table.is_in_footer = {}, False

    def handle_data(self, data: str) -> None:
        if self._unseen == "style":
            self._page.style_sheet += data
        elif not (self._unseen or self._is_other_option):
            self._letters.append(data)
            if self._is_struck and self._open and (cell := self._open[-1].cell):
                cell.is_struck = True

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def _begin_part(self, tag: str, attributes: Attributes) -> None:
        if tag == "table" and self._open and self._open[-1].cell is None:
            self._end_table()
        if tag == "table" or not self._open:
            self._open.append(_OpenTable(Table(attributes if tag == "table" else {})))
        table = self._open[-1]
        if tag in _SECTIONS:
            table.section, table.is_in_footer = attributes, tag == "tfoot"
            table.row = table.cell = None
        elif tag != "table":
            if tag == "tr" or table.row is None:
                table.row, table.cell = Row(attributes if tag == "tr" else {}, table.section), None
                (table.footer if table.is_in_footer else table.table.rows).append(table.row)
            if tag != "tr":
                table.cell = Cell(attributes)
                table.row.cells.append(table.cell)
        self._room -= 1
        if self._room < 0:
            raise too_many_cells()

    def _end_table(self) -> None:
        ended = self._open.pop()
        ended.table.rows += ended.footer
        self._content().append(ended.table)

    def _end_line(self) -> None:
        text = _SPACE.sub(" ", "".join(self._letters)).replace("\xa0", " ").strip()
        if text:
            self._content().append(Line(text, self._is_heading))
        self._letters, self._is_heading = [], False

    def _content(self) -> list[Line | Table]:
        """Text between a table's cells, such as its caption, comes to stand before the table."""
        cells = (table.cell for table in reversed(self._open) if table.cell)
        return next((cell.content for cell in cells), self._page.content)


def _shown_by(tag: str, attributes: Attributes) -> str:
    kind = attributes.get("type", "text").lower()
    if tag == "img":
        return attributes.get("alt", "")
    if kind in ("checkbox", "radio"):
        return "TRUE" if "checked" in attributes else ""
    return "" if kind in ("hidden", "button", "submit") else attributes.get("value", "")
