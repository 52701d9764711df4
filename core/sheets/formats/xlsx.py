"""The parts of an .xlsx or .xlsm package.

openpyxl is not used here: its streaming mode tells nothing of merged cells and hidden rows, and
shows a formula without a stored result as an empty cell. Its full mode is too slow for large files.
"""

import io
import posixpath
import re
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from xml.etree.ElementTree import Element, ParseError
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from defusedxml.ElementTree import fromstring

from core.errors import InputError
from core.limits import MAX_UNPACKED_BYTES
from core.sheets.formats import stored
from core.sheets.formats.refusals import damaged, other_format
from core.sheets.formats.xlsx_cells import SheetParser, StringsParser, is_true
from core.sheets.grid import OVERLONG_ROWS, Book, Progress, Sheet
from core.text import tr

_DAMAGE = (
    *(BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ExpatError, ParseError, ValueError, LookupError, OverflowError),
)
_EXTRA_PART = re.compile(r"chart|drawing|comments|vbaproject|pivot|tables/|externallink", re.I)
_CHUNK = 1 << 18
_LARGE_PART = 1 << 22
_SAMPLE = 1 << 19

# Given a large sheet's first rows, and whether it has OVERLONG_ROWS, says if it is to be refused.
Judge = Callable[[Sheet, bool], bool]


def read_xlsx(content: bytes, progress: Progress, judge: Judge | None = None) -> Book:
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            return _Package(archive, progress).book(judge)
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged() from error


class _Package:
    def __init__(self, archive: ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        self._parts = {each.filename.replace("\\", "/").lower(): each for each in archive.filelist}
        self._size = sum(each.file_size for each in archive.filelist)
        self._read = 0
        if self._size > MAX_UNPACKED_BYTES:
            raise InputError(
                tr(
                    "The workbook unpacks to more than the limit of {limit} MB.",
                    limit=MAX_UNPACKED_BYTES >> 20,
                )
            )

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
        with self._archive.open(self._parts[part]) as file:
            return file.read(_SAMPLE)

    def _is_overlong(self, part: str) -> bool:
        """Counts the visible rows with several values, many times faster than parsing them."""
        count = 0
        with self._archive.open(self._parts[part]) as file:
            while count < OVERLONG_ROWS and (chunk := file.read(_CHUNK)):
                rows = chunk.split(b"<row ")[1:] if b"<v>" in chunk else ()
                count += sum(
                    row.count(b"<v>") - row.count(b"<v></v>") > 1 and b'hidden="1"' not in row
                    for row in rows
                )
        return count >= OVERLONG_ROWS

    def _main_part(self) -> str:
        links = dict(self._links("").values()) if "_rels/.rels" in self._parts else {}
        main = links.get("officeDocument", "xl/workbook.xml")
        if main not in self._parts or not re.search(r"workbook[^/]*\.xml$", main):
            raise other_format()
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

    def _chunks(self, part: str) -> Iterator[bytes]:
        with self._archive.open(self._parts[part]) as file:
            while chunk := file.read(_CHUNK):
                self._read += len(chunk)
                self._progress(min(self._read / self._size, 1))
                yield chunk


def _flag(workbook: Element, tag: str, name: str) -> bool:
    return any(is_true(each.get(name)) for each in workbook.iterfind("{*}" + tag))
