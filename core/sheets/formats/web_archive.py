"""A web page or a whole workbook that is saved as a single file (MHTML)."""

import email
import html
import posixpath
import re
from dataclasses import replace
from email.message import Message
from urllib.parse import unquote

from core.sheets.formats.encodings import decode
from core.sheets.formats.foreign import MAIL, unreadable
from core.sheets.formats.refusals import damage_refused, damaged
from core.sheets.formats.web_page import read_web_page
from core.sheets.grid import Book, Progress, Sheet

_HEADERS = re.compile(rb"(?:[\w-]+:[^\n]*+\n(?:[ \t][^\n]*+\n)*+)*?MIME-Version:", re.IGNORECASE)
_WORKSHEET = re.compile(r"<x:ExcelWorksheet>(.*?)</x:ExcelWorksheet>", re.IGNORECASE | re.DOTALL)
_NAME = re.compile(r"<x:Name>([^<]*)", re.IGNORECASE)
_SOURCE = re.compile(r"<x:WorksheetSource\s+HRef=[\"']?([^\"'>]+)", re.IGNORECASE)
_BEGINNING = 4000


def is_web_archive(content: bytes) -> bool:
    """It begins with the headers of an e-mail."""
    return bool(_HEADERS.match(_from_headers(content[:_BEGINNING])))


def read_web_archive(content: bytes, progress: Progress) -> Book:
    """Raises an InputError if a part of it is missing."""
    with damage_refused():
        archive = email.message_from_bytes(_from_headers(content))
        parts = list(archive.walk())
        if any(part.get_content_disposition() == "attachment" for part in parts):
            raise unreadable(MAIL)
        pages = {_name(part): _text(part) for part in parts if part.get_content_subtype() == "html"}
        style_sheet = "".join(_text(part) for part in parts if part.get_content_subtype() == "css")
    if not pages:
        raise unreadable(MAIL)
    main = next(iter(pages.values()))
    entries = [entry for entry in _WORKSHEET.findall(main) if _SOURCE.search(entry)]
    if not entries:
        return read_web_page(main, progress, style_sheet)
    sheets: list[Sheet] = []
    warnings: list[str] = []
    for entry in entries:
        name, page = _NAME.search(entry), pages.get(_file_name(_SOURCE.findall(entry)[0]))
        if name is None or page is None:
            raise damaged()
        if "<td" in page.lower():
            book = read_web_page(page, progress, style_sheet)
            first, *others = book.sheets
            title = html.unescape(name[1])
            is_hidden = bool(re.search("<x:Visible>Sheet(Very)?Hidden", page))
            sheets.append(replace(first, name=title, hidden=is_hidden))
            sheets += (replace(each, name=f"{title} {each.name}") for each in others)
            warnings += book.warnings
    return Book(tuple(sheets), tuple(dict.fromkeys(warnings)), has_extras=True)


def _from_headers(content: bytes) -> bytes:
    return content.removeprefix(b"\xef\xbb\xbf").lstrip()


def _name(part: Message) -> str:
    return _file_name(str(part.get("Content-Location") or part.get("Content-ID") or id(part)))


def _file_name(address: str) -> str:
    return posixpath.basename(unquote(address).strip("<> /")).removeprefix("cid:").lower()


def _text(part: Message) -> str:
    content = part.get_payload(decode=True)
    if not isinstance(content, bytes):
        return ""
    return decode(content, declared=part.get_content_charset()).text
