"""Tells apart the formats that are text: tables with separators, XML and web pages."""

import re

from core.sheets.formats import excel_xml, foreign, markup, ods
from core.sheets.formats.delimited import read_delimited
from core.sheets.formats.web_page import read_web_page
from core.sheets.grid import Book, Progress

_WEB_TAG = r"<(?:!doctype\s+html|html|head|body|meta|style|frameset|table|tr)[\s>]"
# Some exports print a title or a server's notice before the page.
_WEB_LINE = re.compile(rf'^[^",;\t\n]*{_WEB_TAG}', re.IGNORECASE | re.MULTILINE)
_XML = re.compile(r"<\?xml|<([\w:.-]+)[^>]*>\s*<.*</\1>", re.DOTALL)
_WORKBOOK = re.compile(r"<(?:\w+:)?Workbook[\s>]")
_BEGINNING = 20_000


def read_text(text: str, progress: Progress) -> Book:
    """Raises an InputError for XML that is no spreadsheet."""
    stripped = text.lstrip("\ufeff \t\r\n").rstrip("\0\x1a")
    beginning = stripped[:_BEGINNING]
    if beginning.startswith("<"):
        if _WORKBOOK.search(beginning) and excel_xml.NAMESPACE in beginning:
            return excel_xml.read_excel_xml(stripped, progress)
        if ods.MEDIA_TYPE in beginning:
            return ods.read_ods_parts(markup.pieces(stripped, progress))
        if re.search(_WEB_TAG, beginning, re.IGNORECASE) and _has_web_content(stripped):
            return read_web_page(stripped, progress)
        if _XML.match(stripped):
            raise foreign.unreadable(foreign.XML)
    elif _WEB_LINE.search(beginning) and _has_web_content(stripped):
        return read_web_page(stripped, progress)
    return Book((read_delimited(text, progress),))


def _has_web_content(text: str) -> bool:
    """A database's XML can have elements called Table too."""
    return bool(re.search(r"<(?:!doctype\s+html|html|frameset|td)[\s>]", text, re.IGNORECASE))
