"""Recognises the formats that cannot be read, to name each one and the way out."""

import re
from collections.abc import Iterable

from core.errors import InputError
from core.model.translation import phrase, tr

_SAVE_IN_EXCEL = phrase("Open it in Excel and save it as .xlsx.")
_EXPORT = phrase("Export the table from the program that made it, as .xlsx or .csv.")
_COPY = phrase("Copy its table into Excel, check the cells, and save it as .xlsx.")
_ASK = phrase("Ask for the spreadsheet that it was made from, or type the table into a new plan.")
_UNPACK = phrase("Unpack it, and open the spreadsheet inside.")

# What the file is, and the way out.
Format = tuple[str, str]

XML = (phrase("an XML file, but not a spreadsheet"), _EXPORT)
EARLY_EXCEL = (phrase("in an early Excel format"), _SAVE_IN_EXCEL)
_ARCHIVE = (phrase("a compressed folder (.zip, .7z, .rar or .gz)"), _UNPACK)
_WORD = (phrase("a Word document"), _COPY)
_SLIDES = (phrase("a PowerPoint presentation"), _COPY)
MAIL = (phrase("an e-mail"), phrase("Save its attachment, and open that."))

_BY_BEGINNING: dict[bytes, Format] = {
    rb"\s*%PDF-": (phrase("a PDF document"), _ASK),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}|II\*\0|MM\0\*|RIFF.{4}WEBP|\0{3}.ftyp(hei|avi)": (
        phrase("a picture"),
        _ASK,
    ),
    rb"\s*\{\\rtf": (phrase("a Rich Text document (.rtf)"), _COPY),
    rb"7z\xbc\xaf|Rar!\x1a|\x1f\x8b|PK\x05\x06": _ARCHIVE,
    rb"SQLite format 3\0|.{4}Standard (Jet|ACE) DB": (phrase("a database"), _EXPORT),
    rb"[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{3}\0": (
        phrase("a dBase table (.dbf)"),
        _SAVE_IN_EXCEL,
    ),
    rb"ID;P[^\r\n]*[\r\n]+[PFBOC];[A-Z]\S.*[\r\n]C;[XYK]": (
        phrase("a SYLK table (.slk)"),
        _SAVE_IN_EXCEL,
    ),
    rb"TABLE\s+0,1\s": (phrase("a Data Interchange Format table (.dif)"), _SAVE_IN_EXCEL),
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"[^"]*"\s*:': (phrase("a JSON file"), _EXPORT),
    rb"L\0\0\0\x01\x14\x02\0": (phrase("a shortcut"), phrase("Open the file that it leads to.")),
    rb"(Received|Return-Path|Delivered-To): ": MAIL,
}
_BY_PART: dict[str, Format] = {
    r"xl/workbook\.bin": (phrase("an Excel binary workbook (.xlsb)"), _SAVE_IN_EXCEL),
    r"word/.*": _WORD,
    r"ppt/.*": _SLIDES,
    r".*\.iwa|index\.zip|buildversionhistory\.plist": (
        phrase("an Apple Numbers or Pages document"),
        phrase("In Numbers, choose File > Export To > Excel."),
    ),
    r"content\.xml": (phrase("an OpenDocument text or presentation"), _COPY),
    r".*\.fpage": (phrase("an XPS document"), _ASK),
}
_BY_STREAM: dict[str, Format] = {
    "__substg1.0_": MAIL,
    "WordDocument": _WORD,
    "PowerPoint Document": _SLIDES,
}
_BEGINNING = 20_000


def unreadable(kind: Format) -> InputError:
    """The refusal of a file in this format."""
    what, way_out = map(tr, kind)
    return InputError(
        tr("The file is {what}, which cannot be read. {way_out}", what=what, way_out=way_out)
    )


def format_by_beginning(content: bytes) -> Format | None:
    """The format that a file's first bytes give away."""
    beginning = content[:_BEGINNING]
    found = (kind for start, kind in _BY_BEGINNING.items() if re.match(start, beginning, re.DOTALL))
    return next(found, None)


def format_of_archive(parts: Iterable[str]) -> Format:
    """For a zip file that holds no workbook. The names of its parts are in lower case."""
    names = list(parts)
    found = (
        kind for part, kind in _BY_PART.items() if any(re.fullmatch(part, name) for name in names)
    )
    return next(found, _ARCHIVE)


def format_of_container(content: bytes) -> Format | None:
    """For a file that is wrapped like an .xls, as all older Office files are."""
    found = (kind for name, kind in _BY_STREAM.items() if name.encode("utf-16-le") in content)
    return next(found, None)
