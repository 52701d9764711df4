"""The parts of an .xlsx or .xlsm package.

openpyxl is not used here: its streaming mode tells nothing of merged cells and hidden rows, and
shows a formula without a stored result as an empty cell. Its full mode is too slow for large files.
"""

import posixpath
import re
from collections.abc import Callable
from functools import partial
from xml.etree.ElementTree import Element, ParseError

from defusedxml.ElementTree import fromstring

from core.sheets.formats import foreign, stored
from core.sheets.formats.package import Package
from core.sheets.formats.refusals import damaged
from core.sheets.formats.xlsx_cells import SheetParser, StringsParser, is_true
from core.sheets.grid import OVERLONG_ROWS, Book, Sheet

_EXTRA_PART = re.compile(r"chart|drawing|comments|vbaproject|pivot|tables/|externallink", re.I)
_LARGE_PART = 1 << 22
_SAMPLE = 1 << 19

# Given a large sheet's first rows, and whether it has OVERLONG_ROWS, says if it is to be refused.
Judge = Callable[[Sheet, bool], bool]


def read_xlsx(package: Package, judge: Judge | None = None) -> Book:
    """Raises an InputError that names the format, if the package is not a workbook."""
    return _Workbook(package).book(judge)


class _Workbook:
    def __init__(self, package: Package) -> None:
        self._package, self._parts, self._chunks = package, package.parts, package.chunks

    def book(self, judge: Judge | None) -> Book:
        main = self._main_part()
        workbook, links = self._tree(main), self._links(main)
        part_of = dict(links.values())
        since_1904 = _flag(workbook, "workbookPr", "date1904")
        strings = StringsParser()
        if "sharedStrings" in part_of:
            strings.parse(self._chunks(part_of["sharedStrings"]))
        parser_of = partial(
            SheetParser,
            strings=strings.strings,
            styles=self._styles(part_of.get("styles"), since_1904),
            since_1904=since_1904,
            uncalculated=_flag(workbook, "calcPr", "fullCalcOnLoad"),
        )

        sheets, has_extras = [], any(map(_EXTRA_PART.search, self._parts))
        for entry in workbook.iterfind("{*}sheets/{*}sheet"):
            link = {key.rpartition("}")[2]: value for key, value in entry.items()}["id"]
            kind, part = links[link]
            if kind == "worksheet":
                sheet = Sheet(
                    entry.attrib["name"], hidden=entry.get("state", "visible") != "visible"
                )
                sheets.append(sheet)
                if judge and self._parts[part].file_size > _LARGE_PART:
                    beginning = parser_of(Sheet(sheet.name)).sample(self._beginning(part))
                    sheet.too_large = judge(beginning, self._is_overlong(part))
                if not sheet.too_large:
                    parser = parser_of(sheet)
                    parser.parse(self._chunks(part))
                    has_extras |= parser.has_formulas
        return Book(tuple(sheets), has_extras=has_extras, description=self._description())

    def _description(self) -> str:
        """No plan depends on it, so damage there is no reason to refuse the file."""
        try:
            return self._tree("docprops/core.xml").findtext("{*}description", "")
        except (KeyError, ParseError):
            return ""

    def _beginning(self, part: str) -> bytes:
        return next(self._package.preview(part, _SAMPLE))

    def _is_overlong(self, part: str) -> bool:
        """Counts the visible rows with several values, many times faster than parsing them."""
        count = 0
        for chunk in self._package.preview(part):
            rows = chunk.split(b"<row ")[1:] if b"<v>" in chunk else ()
            count += sum(
                row.count(b"<v>") - row.count(b"<v></v>") > 1 and b'hidden="1"' not in row
                for row in rows
            )
            if count >= OVERLONG_ROWS:
                return True
        return False

    def _main_part(self) -> str:
        links = dict(self._links("").values()) if "_rels/.rels" in self._parts else {}
        main = links.get("officeDocument", "xl/workbook.xml")
        if main not in self._parts or not re.search(r"workbook[^/]*\.xml$", main):
            is_workbook = any(re.match(r"xl/.*\.xml$", name) for name in self._parts)
            if is_workbook and "xl/workbook.bin" not in self._parts:
                raise damaged()
            raise foreign.unreadable(foreign.format_of_archive(self._parts))
        return main

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that this one refers to, by the link's id."""
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"]))
                .lstrip("/")
                .lower(),
            )
            for link in self._tree(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    def _styles(self, part: str | None, since_1904: bool) -> list[stored.Style]:
        if part is None:
            return []
        styles = self._tree(part)
        formats = stored.BUILT_IN_FORMATS | {
            int(each.attrib["numFmtId"]): each.get("formatCode", "")
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        renderers = {key: stored.renderer(code, since_1904) for key, code in formats.items()}
        struck_fonts = {
            index
            for index, font in enumerate(styles.iterfind("{*}fonts/{*}font"))
            if any(is_true(each.get("val", "1")) for each in font.iterfind("{*}strike"))
        }
        return [
            stored.Style(
                renderers.get(int(style.get("numFmtId", 0)), stored.number),
                int(style.get("fontId", 0)) in struck_fonts,
            )
            for style in styles.iterfind("{*}cellXfs/{*}xf")
        ]

    def _tree(self, part: str) -> Element:
        return fromstring(b"".join(self._chunks(part)))


def _flag(workbook: Element, tag: str, name: str) -> bool:
    return any(is_true(each.get(name)) for each in workbook.iterfind("{*}" + tag))
