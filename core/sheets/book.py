"""Opens a file or pasted text as sheets of cells. The content decides the format, not the name."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from core.errors import InputError
from core.model.limits import MAX_FILE_BYTES
from core.model.translation import tr
from core.sheets.clipboard import copied_sheet
from core.sheets.formats import foreign, ods
from core.sheets.formats.delimited import read_delimited
from core.sheets.formats.encodings import decode
from core.sheets.formats.package import Package
from core.sheets.formats.refusals import damage_refused
from core.sheets.formats.text_files import read_text
from core.sheets.formats.web_archive import is_web_archive, read_web_archive
from core.sheets.formats.xls import is_xls, read_xls
from core.sheets.formats.xlsx import read_xlsx
from core.sheets.grid import Book, Progress, Sheet
from core.sheets.job_sheet import exceeds_limits
from core.sheets.sharing import open_shared
from core.tables.cells import fold

__all__ = ["Book", "Sheet", "book_from_text", "read_book", "read_books"]

_ZIP = b"PK\x03\x04"


def read_book(
    path: str | PathLike[str],
    progress: Progress | None = None,
    encoding: str | None = None,
    whole: bool = False,
) -> Book:
    """Raises an InputError if the file cannot be read. `encoding` applies to text files.

    Unless the book is wanted `whole`, a job table far beyond the limits is left unread.
    """
    content = _content(Path(path))
    progress = progress or (lambda share: None)
    if content.startswith(_ZIP):
        with damage_refused():
            package = Package(content, progress)
            judge = None if whole else exceeds_limits
            book = ods.read_ods(package) if ods.is_ods(package) else read_xlsx(package, judge)
    elif is_xls(content):
        book = read_xls(content, progress)
    elif other := foreign.format_by_beginning(content):
        raise foreign.unreadable(other)
    elif is_web_archive(content):
        book = read_web_archive(content, progress)
    else:
        decoded = decode(content, encoding)
        book = read_text(decoded.text, progress)
        book = replace(book, warnings=decoded.warnings + book.warnings, encoding=decoded.encoding)
    if all(sheet.is_empty for sheet in book.sheets):
        raise InputError(tr("The file is empty."))
    return book


def read_books(
    paths: Sequence[str | PathLike[str]],
    progress: Progress | None = None,
    encoding: str | None = None,
    whole: bool = False,
) -> Book:
    """Several files as one book. A text file's sheet is then named after its file."""
    if len(paths) == 1:
        return read_book(paths[0], progress, encoding, whole)
    sheets: dict[str, Sheet] = {}
    books: list[Book] = []
    warnings: list[str] = []
    for path in map(Path, paths):
        try:
            books.append(book := read_book(path, progress, encoding, whole))
        except InputError as error:
            named = (replace(each, place=each.place or path.name) for each in error.faults)
            raise InputError(list(named)) from None
        warnings += (f"{path.name}: {warning}" for warning in book.warnings)
        for sheet in book.sheets:
            name = sheet.name or path.stem
            while fold(name) in sheets:
                name = f"{name} ({path.name})"
            sheets[fold(name)] = replace(sheet, name=name)
    joined = tuple(sheets.values())
    return replace(
        books[0],
        sheets=joined,
        warnings=tuple(warnings),
        encoding=next((book.encoding for book in books if book.encoding), ""),
        added=tuple(sheet.name for sheet in joined[len(books[0].sheets) :]),
    )


def book_from_text(text: str, xml: bytes = b"") -> Book:
    """Cells copied from a spreadsheet, or the text of a CSV file.

    `xml` is the same cells as an XML spreadsheet, if the clipboard has that too.
    """
    _require_size(len(text))
    sheet = read_delimited(text, lambda share: None, is_copied=True)
    if sheet.is_empty:
        raise InputError(tr("There is nothing to paste. Copy the table's cells first."))
    if not xml or sheet.too_large:
        return Book((sheet,))
    sheet, warnings = copied_sheet(text, xml)
    return Book((sheet,), tuple(warnings))


def _content(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError(tr("“{name}” is a folder, not a file.", name=path))
        _require_size(size := path.stat().st_size)
        with open_shared(path) as file:
            # A read takes memory for all that it asks for. Only a pipe has more than its size.
            content = file.read(size + 1)
            content += file.read(MAX_FILE_BYTES - size) if len(content) > size else b""
    except FileNotFoundError:
        raise InputError(tr("The file “{name}” does not exist.", name=path)) from None
    except PermissionError:
        raise InputError(
            tr("“{name}” is locked by another program, or you may not read it.", name=path)
        ) from None
    except OSError as error:
        raise InputError(
            tr("“{name}” cannot be read: {cause}", name=path, cause=error.strerror)
        ) from None
    _require_size(len(content))
    return content


def _require_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(
            tr("The file is larger than the limit of {limit} MB.", limit=MAX_FILE_BYTES >> 20)
        )
