"""Lays the tables of a web page out as sheets. ERP systems often save such a page as .xls."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from core.errors import InputError
from core.model.translation import tr
from core.sheets.formats import markup
from core.sheets.formats.filling import LAST_COLUMN, Filler
from core.sheets.formats.refusals import damage_refused
from core.sheets.formats.web_cells import Styles, cell_text, shown_text
from core.sheets.formats.web_tables import Attributes, Cell, Line, Row, Table, parse_page
from core.sheets.grid import Area, Book, Progress, Sheet
from core.sheets.words import Content, content_of

_SAMPLE_ROWS = 50
_SHEET_NUMBER = re.compile(r"^Sheet \d+: ")  # as LibreOffice heads each sheet


def read_web_page(text: str, progress: Progress, style_sheet: str = "") -> Book:
    """`style_sheet` is one that the page links to. Raises an InputError if there is no table."""
    with damage_refused():
        page = parse_page(markup.pieces(text, progress))
        content = list(_without_layout(page.content))
        writer = _Writer(Styles(style_sheet + page.style_sheet))
        for each in content:
            writer.take(each)
    if not any(isinstance(each, Table) for each in content):
        raise InputError(_why_no_table(page.has_frames))
    sheets = writer.finish()
    if page.is_cut_off:
        writer.warnings.append(
            tr("The file ends in the middle of a table. Check that the last rows are all there.")
        )
    return Book(sheets, tuple(dict.fromkeys(writer.warnings)), has_extras=True)


def _why_no_table(has_frames: bool) -> str:
    if has_frames:
        return tr(
            "The file is a web page whose sheets are kept in a folder beside it. "
            "Open it in Excel, with that folder in place, and save it as .xlsx."
        )
    return tr("The file is a web page without a table. Export the list again, as .xlsx or .csv.")


def _without_layout(content: Iterable[Line | Table]) -> Iterator[Line | Table]:
    """A row that only frames other tables gives way to what is inside it."""
    for each in content:
        if isinstance(each, Line):
            yield each
            continue
        for is_frame, rows in groupby(each.rows, _is_frame):
            if is_frame:
                inside = (part for row in rows for cell in row.cells for part in cell.content)
                yield from _without_layout(inside)
            else:
                yield replace(each, rows=list(rows))


def _is_frame(row: Row) -> bool:
    """A small table beside other filled cells only decorates one value."""
    inner = [each for cell in row.cells for each in cell.content if isinstance(each, Table)]
    if not inner:
        return False
    return sum(bool(cell.content) for cell in row.cells) == 1 or any(
        any(map(_is_frame, table.rows)) or sum(len(each.cells) > 1 for each in table.rows) > 1
        for table in inner
    )


class _Writer:
    """Writes lines and tables below one another, as Excel would.

    A list that goes on in the next table is joined up, and another list begins another sheet.
    """

    def __init__(self, styles: Styles) -> None:
        self.warnings: list[str] = []
        self._styles = styles
        self._sheets: list[Sheet] = []
        self._filler = Filler(Sheet(""))
        self._row = self._width = 0
        self._lines: list[Line] = []
        self._first_rows: list[list[str]] = []  # of this sheet's list, once it has one
        self._top_row: list[str] = []  # of the last table

    def take(self, part: Line | Table) -> None:
        if isinstance(part, Line):
            self._lines.append(part)
            return
        rows = [[shown_text(cell) for cell in row.cells] for row in part.rows[:_SAMPLE_ROWS]]
        width = max(sum(_span(cell, "colspan") for cell in row.cells) for row in part.rows)
        title = next((line.text for line in reversed(self._lines) if line.is_heading), "")
        title = _SHEET_NUMBER.sub("", title)
        is_retitled = title not in ("", self._filler.sheet.name)
        repeated = 0 if is_retitled else self._repeated_headings(rows)
        self._top_row = self._top_row if repeated else rows[0]
        goes_on = repeated > 0 or (width == self._width and _has_values(rows[0]) and not title)
        if repeated:
            self.warnings.append(tr("Several tables with the same headings were read as one."))
        is_list = width > 1 and 2 * sum(map(_has_values, rows)) >= len(rows)
        if is_list and self._first_rows and not goes_on and (title or not _has_values(rows[0])):
            self._begin_sheet()
        if not self._first_rows:
            self._filler.sheet.name = title or self._filler.sheet.name
            self._first_rows = rows if is_list and (goes_on or not _has_values(rows[0])) else []
        if not goes_on:
            self._write_lines()
        self._write_table(replace(part, rows=part.rows[repeated:]))
        self._width = width

    def finish(self) -> tuple[Sheet, ...]:
        self._write_lines()
        self._begin_sheet()
        taken: set[str] = set()
        for number, sheet in enumerate(self._sheets, 1):
            if len(self._sheets) == 1:
                sheet.name = ""
            elif not sheet.name or sheet.name in taken:
                sheet.name = f"Table {number}"
            taken.add(sheet.name)
        return tuple(self._sheets)

    def _repeated_headings(self, rows: list[list[str]]) -> int:
        """How many rows at the top repeat those of the list, as on each page of a report."""
        if len(rows) > 1 and rows[0] == self._top_row and _has_values(rows[0]):
            return 1  # the machines go by numbers
        count = 0
        for row, earlier in zip(rows, self._first_rows, strict=False):
            if row != earlier or _has_values(row):
                break
            count += 1
        return count if count < len(rows) and _has_values(rows[count]) else 0

    def _begin_sheet(self) -> None:
        self._sheets.append(self._filler.finish())
        self._filler, self._row, self._first_rows = self._filler.next_sheet(""), 0, []

    def _write_lines(self) -> None:
        self._row += self._row > 0
        for line in self._lines:
            self._filler.put(self._row, 0, line.text)
            self._row += 1
        self._lines = []

    def _write_table(self, table: Table) -> None:
        styles, filler, first = self._styles, self._filler, 0
        for attributes in table.columns:
            columns = range(first, first + _number(attributes, "span"))
            first = columns.stop
            if styles.hide(attributes):
                filler.hidden_columns.append(columns)
        end = self._row + len(table.rows)
        taken_until: dict[int, int] = {}
        for row in table.rows:
            if any(map(styles.hide, (row.attributes, row.section, table.attributes))):
                filler.hidden_rows.append(range(self._row, self._row + 1))
            column, is_struck = 0, styles.strike(row.attributes)
            for cell in row.cells:
                while taken_until.get(column, -1) >= self._row:
                    column += 1
                bottom = min(self._row + _span(cell, "rowspan"), end) - 1
                area = Area(self._row, column, bottom, column + _span(cell, "colspan") - 1)
                self._write_cell(cell, area, is_struck)
                if bottom > self._row:
                    taken_until |= dict.fromkeys(range(column, area.right + 1), bottom)
                column = area.right + 1
            self._row += 1

    def _write_cell(self, cell: Cell, area: Area, is_struck: bool) -> None:
        styles, filler = self._styles, self._filler
        # Excel also spans a run of empty cells, and says so.
        if "span" not in styles.of(cell.attributes).get("mso-ignore", ""):
            filler.merge(area)
        if text := cell_text(cell, styles):
            is_struck |= cell.is_struck or styles.strike(cell.attributes)
            filler.put(area.top, area.left, text, is_struck)
            if styles.hide(cell.attributes):
                filler.hidden_columns.append(range(area.left, area.right + 1))


def _has_values(texts: list[str]) -> bool:
    return any(content_of(text) in (Content.NUMBER, Content.DATE) for text in texts)


def _span(cell: Cell, name: str) -> int:
    return _number(cell.attributes, name) if name in cell.attributes else 1


def _number(attributes: Attributes, name: str) -> int:
    digits = re.match(r"\s*([0-9]{1,7})", attributes.get(name, ""))
    most = LAST_COLUMN if name != "rowspan" else 10**7
    return min(max(int(digits[1]), 1), most) if digits else 1
