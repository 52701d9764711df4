"""Opens a file or pasted text as sheets of cells. The content decides the format, not the name."""

from os import PathLike
from pathlib import Path

from core.errors import InputError
from core.limits import MAX_FILE_BYTES
from core.sheets.formats.delimited import read_delimited
from core.sheets.formats.encodings import decode
from core.sheets.formats.xls import read_xls
from core.sheets.formats.xlsx import read_xlsx
from core.sheets.grid import Book, Progress, Sheet
from core.sheets.job_sheet import exceeds_limits
from core.text import tr

__all__ = ["Book", "Sheet", "book_from_text", "read_book"]

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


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
        book = read_xlsx(content, progress, None if whole else exceeds_limits)
    elif content.startswith(_COMPOUND_FILE):
        book = read_xls(content, progress)
    else:
        decoded = decode(content, encoding)
        sheet = read_delimited(decoded.text, progress)
        book = Book((sheet,), decoded.warnings, encoding=decoded.encoding)
    if all(sheet.is_empty for sheet in book.sheets):
        raise InputError(tr("The file is empty."))
    return book


def book_from_text(text: str) -> Book:
    """Cells copied from a spreadsheet, or the text of a CSV file."""
    _require_size(len(text))
    sheet = read_delimited(text, lambda share: None)
    if sheet.is_empty:
        raise InputError(tr("There is nothing to paste. Copy the table's cells first."))
    return Book((sheet,))


def _content(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError(tr("“{name}” is a folder, not a file.", name=path))
        _require_size(path.stat().st_size)
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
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
