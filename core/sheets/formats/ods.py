"""The OpenDocument spreadsheets of LibreOffice, packed (.ods) or flat (.fods)."""

from collections.abc import Iterable
from itertools import chain, product
from xml.etree.ElementTree import Element

from core.sheets.formats import markup, stored
from core.sheets.formats.filling import Filler, count_of
from core.sheets.formats.package import Package
from core.sheets.formats.refusals import damage_refused, password_protected
from core.sheets.grid import Area, Book, Broken, Sheet

MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet"

_NUMBER_STYLES = ("number-style", "date-style", "time-style", "text-style")
_WANTED = (*_NUMBER_STYLES, "style", "table", "table-column", "table-row")
# The parts of a number style, as the codes of Excel's formats.
_CODES = {"year": "y", "month": "m", "day": "d", "hours": "h", "minutes": "m", "seconds": "s"}
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_MOST_REPEATS = 100


def is_ods(package: Package) -> bool:
    """Whether the package says that it is a spreadsheet."""
    return "mimetype" in package.parts and MEDIA_TYPE.encode() in next(
        package.preview("mimetype"), b""
    )


def read_ods(package: Package) -> Book:
    """Raises an InputError if the file has a password or is damaged."""
    manifest = "meta-inf/manifest.xml"
    if manifest in package.parts and b"encryption-data" in b"".join(package.preview(manifest)):
        raise password_protected()
    styles = [package.chunks("styles.xml")] if "styles.xml" in package.parts else []
    return read_ods_parts(*styles, package.chunks("content.xml"))


def read_ods_parts(*parts: Iterable[str | bytes]) -> Book:
    """The styles must come before the cells. A flat file has both in one part."""
    reader = _Reader()
    with damage_refused():
        events = chain.from_iterable(markup.elements(part, _WANTED) for part in parts)
        for is_complete, element in events:
            (reader.complete if is_complete else reader.begin)(element)
    return Book(tuple(reader.sheets), has_extras=True)


class _Reader:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._filler = Filler(Sheet(""))
        self._formats: dict[str, str] = {}
        self._styles: dict[str, stored.Style] = {}
        self._hiding_styles: set[str] = set()
        self._column_styles: list[tuple[range, str]] = []
        self._row = self._column = self._depth = 0

    def begin(self, element: Element) -> None:
        if element.tag != "table":
            return
        self._depth += 1  # a drawing on a sheet can hold a table of its own
        if self._depth == 1:
            self._filler = self._filler.next_sheet(element.get("name", ""))
            self._filler.sheet.hidden = element.get("style-name") in self._hiding_styles
            self._column_styles, self._row, self._column = [], 0, 0

    def complete(self, element: Element) -> None:
        if element.tag in _NUMBER_STYLES:
            self._formats[element.get("name", "")] = self._number_format(element)
        elif element.tag == "style":
            self._take_style(element)
        elif element.tag == "table":
            self._depth -= 1
            # The copy of a linked file's sheet is named after that file.
            if not self._depth and "'#" not in self._filler.sheet.name:
                self.sheets.append(self._filler.finish())
        elif self._depth == 1:
            (self._take_row if element.tag == "table-row" else self._take_column)(element)

    def _number_format(self, element: Element) -> str:
        """In Excel's codes. A style refers to other styles for some ranges of values."""
        sections = [
            f"[{each.get('condition', '').removeprefix('value()').replace('!=', '<>')}]"
            + self._formats.get(each.get("apply-style-name", ""), "")
            for each in element.iterfind("map")
        ]
        return ";".join([*sections, "".join(map(_code, element))])

    def _take_style(self, element: Element) -> None:
        name = element.get("name", "")
        if element.find("table-properties[@display='false']") is not None:
            self._hiding_styles.add(name)
        if element.get("family") != "table-cell":
            return
        render, is_struck = self._styles.get(element.get("parent-style-name", ""), stored.PLAIN)
        if number_style := element.get("data-style-name"):
            render = stored.renderer(self._formats.get(number_style, ""))
        for font in element.iterfind("text-properties[@text-line-through-style]"):
            is_struck = font.get("text-line-through-style") != "none"
        self._styles[name] = stored.Style(render, is_struck)

    def _take_column(self, element: Element) -> None:
        columns = _stretch(element, self._column, "number-columns-repeated")
        self._column = columns.stop
        self._column_styles.append((columns, element.get("default-cell-style-name", "")))
        if element.get("visibility", "visible") != "visible":
            self._filler.hidden_columns.append(columns)

    def _take_row(self, element: Element) -> None:
        rows = _stretch(element, self._row, "number-rows-repeated")
        self._row, following = rows.stop, 0
        if element.get("visibility", "visible") != "visible":
            self._filler.hidden_rows.append(rows)
        for cell in element:
            columns = _stretch(cell, following, "number-columns-repeated")
            following = columns.stop
            if cell.tag == "table-cell":
                self._take_cell(cell, rows, columns, element.get("default-cell-style-name"))

    def _take_cell(self, cell: Element, rows: range, columns: range, row_style: str | None) -> None:
        below = _stretch(cell, rows.start, "number-rows-spanned")
        beside = _stretch(cell, columns.start, "number-columns-spanned")
        self._filler.merge(Area(rows.start, columns.start, below[-1], beside[-1]))
        if not _text(cell, stored.number):
            return
        if len(rows) * columns.stop > self._filler.room:
            self._filler.give_up()
            return
        for row, column in product(rows, columns):
            name = cell.get("style-name") or row_style or self._style_of(column)
            style = self._styles.get(name, stored.PLAIN)
            self._filler.put(row, column, _text(cell, style.render), style.is_struck)

    def _style_of(self, column: int) -> str:
        return next((style for columns, style in self._column_styles if column in columns), "")


def _stretch(element: Element, first: int, count: str) -> range:
    return range(first, first + max(count_of(element.get(count, "1")), 1))


def _code(part: Element) -> str:
    if part.tag == "text":
        return "".join(f"\\{letter}" for letter in part.text or "")
    if part.tag == "number":
        return "0" * min(count_of(part.get("min-integer-digits", "1")), _MOST_REPEATS) or "#"
    return _CODES.get(part.tag, "")


def _text(cell: Element, render: stored.Renderer) -> str:
    # LibreOffice marks an error in a value-type of its own, which follows the standard's.
    kind, paragraphs = cell.get("value-type"), cell.findall("p")
    shown = "\n".join(map(_characters, paragraphs))
    formula = cell.get("formula")
    if kind == "error" or (formula and stored.is_error(shown)):
        return Broken(shown or "#VALUE!")
    if shown in ("TRUE", "FALSE"):
        return shown
    if value := cell.get("value"):
        is_share = kind == "percentage"
        return stored.written_number(value, stored.renderer("0%") if is_share else render)
    if moment := cell.get("date-value") or cell.get("time-value"):
        return stored.iso_moment(moment, render)
    if truth := cell.get("boolean-value"):
        return truth.upper()
    if formula and not paragraphs and "string-value" not in cell.attrib:
        return Broken("=" + formula.partition("=")[2])
    return cell.get("string-value") or shown


def _characters(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag] * min(count_of(element.get("c", "1")), _MOST_REPEATS)
    inner = (_characters(child) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
