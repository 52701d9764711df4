"""The XML spreadsheets of Excel 2003, which Excel also puts on the clipboard."""

from xml.etree.ElementTree import Element

from core.sheets.formats import markup, stored
from core.sheets.formats.filling import Filler, count_of
from core.sheets.formats.refusals import damage_refused
from core.sheets.grid import Area, Book, Broken, Progress, Sheet

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"

_WANTED = ("Date1904", "Style", "Worksheet", "Table", "Column", "Row", "Visible")
_DEFAULT_STYLE = "Default"


def read_excel_xml(text: str, progress: Progress) -> Book:
    """Raises an InputError if the XML is damaged."""
    reader = _Reader()
    with damage_refused():
        for is_complete, element in markup.elements(markup.pieces(text, progress), _WANTED):
            (reader.complete if is_complete else reader.begin)(element)
    return Book(tuple(reader.sheets), has_extras=True)


class _Reader:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._filler = Filler(Sheet(""))
        self._since_1904 = False
        self._styles: dict[str, stored.Style] = {}
        self._table_style = _DEFAULT_STYLE
        self._column_styles: list[tuple[range, str]] = []
        self._row = self._column = 0

    def begin(self, element: Element) -> None:
        if element.tag == "Worksheet":
            self._filler = self._filler.next_sheet(element.get("Name", ""))
            self._column_styles, self._row, self._column = [], 0, 0
        elif element.tag == "Table":
            self._table_style = element.get("StyleID", _DEFAULT_STYLE)

    def complete(self, element: Element) -> None:
        if element.tag == "Row":
            self._take_row(element)
        elif element.tag == "Column":
            self._take_column(element)
        elif element.tag == "Style":
            self._styles[element.get("ID", "")] = self._style(element)
        elif element.tag == "Date1904":
            self._since_1904 = True
        elif element.tag == "Visible":
            self._filler.sheet.hidden = "Hidden" in (element.text or "")
        elif element.tag == "Worksheet":
            self.sheets.append(self._filler.finish())

    def _style(self, element: Element) -> stored.Style:
        render, is_struck = self._styles.get(element.get("Parent", ""), stored.PLAIN)
        if (number_format := element.find("NumberFormat")) is not None:
            render = stored.renderer(number_format.get("Format", ""), self._since_1904)
        if (font := element.find("Font")) is not None:
            is_struck = font.get("StrikeThrough") == "1"
        return stored.Style(render, is_struck)

    def _take_column(self, element: Element) -> None:
        columns = _stretch(element, self._column, "Span")
        self._column = columns.stop
        if _is_hidden(element, "Width"):
            self._filler.hidden_columns.append(columns)
        if style := element.get("StyleID"):
            self._column_styles.append((columns, style))

    def _take_row(self, element: Element) -> None:
        rows = _stretch(element, self._row, "Span")
        row, self._row, column = rows.start, rows.stop, 0
        if _is_hidden(element, "Height"):
            self._filler.hidden_rows.append(rows)
        for cell in element.iterfind("Cell"):
            columns = _stretch(cell, column, "MergeAcross")
            column, below = columns.stop, count_of(cell.get("MergeDown", "0"))
            self._filler.merge(Area(row, columns.start, row + below, columns[-1]))
            name = cell.get("StyleID") or element.get("StyleID") or self._style_of(columns.start)
            style = self._styles.get(name, stored.PLAIN)
            if text := self._text(cell, style.render):
                self._filler.put(row, columns.start, text, style.is_struck)

    def _style_of(self, column: int) -> str:
        own = (style for columns, style in self._column_styles if column in columns)
        return next(own, self._table_style)

    def _text(self, cell: Element, render: stored.Renderer) -> str:
        data = cell.find("Data")
        kind = None if data is None else data.get("Type")
        value = (cell.text or "").strip() if data is None else "".join(data.itertext())
        if kind == "Error":
            return Broken(value or "#VALUE!")
        if not value.strip() and kind != "String" and (formula := cell.get("Formula")):
            return Broken("=" + formula.removeprefix("="))
        if kind == "Number":
            return stored.written_number(value, render)
        if kind == "DateTime":
            return stored.iso_moment(value, render, self._since_1904)
        if kind == "Boolean":
            return {"0": "FALSE", "1": "TRUE"}.get(value.strip(), value)
        return value


def _stretch(element: Element, following: int, more: str) -> range:
    """The rows or columns that an element takes up. Without an Index, it follows the last."""
    first = count_of(element.get("Index", str(following + 1))) - 1
    return range(first, first + 1 + count_of(element.get(more, "0")))


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("Hidden") == "1" or element.get(size) == "0"
