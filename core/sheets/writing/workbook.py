"""A new .xlsx file. Rows stream through temporary files, so size costs little memory."""

import io
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from core.model.translation import tr
from core.sheets.writing import leftovers
from core.sheets.writing.files import NO_ROOM, WriteError, atomic_write, require_writable
from core.sheets.writing.rows import close_stream
from core.sheets.writing.sheet import Sheet
from core.sheets.writing.styles import HEADING, Cell, Value, format_properties


class Workbook:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._format_of = cache(lambda style: book.add_format(format_properties(style)))

    def describe(self, text: str) -> None:
        """Excel shows it among the file's properties, as Comments."""
        self._book.set_properties({"comments": text})

    def add_sheet(self, name: str) -> Sheet:
        """An empty sheet. Append its rows, then call its `finish`."""
        return Sheet(self._book.add_worksheet(name), self._format_of)

    def add_table(
        self, name: str, headings: Sequence[Value | Cell], rows: Iterable[Iterable[Value | Cell]]
    ) -> None:
        """A finished sheet that holds one table."""
        sheet = self.add_sheet(name)
        sheet.append(headings, HEADING)
        for row in rows:
            sheet.append(row)
        sheet.finish()


@contextmanager
def write_workbook(path: str | Path) -> Iterator[Workbook]:
    """A workbook that replaces `path` once the block has ended without an error."""
    require_writable(path)
    # After a failure XlsxWriter leaves its archive open, so that must not be our file.
    archive = io.BytesIO()
    with _scratch_folder(path) as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        book = xlsxwriter.Workbook(archive, options)
        try:
            yield Workbook(book)
            book.close()
        except FileCreateError as error:
            # This lets go of XlsxWriter's open archive while it can still close without complaint.
            traceback.clear_frames(error.args[0].__traceback__)
            raise error.args[0] from None
        finally:
            for worksheet in book.worksheets():
                with suppress(OSError):
                    close_stream(worksheet)
    with atomic_write(path) as file:
        file.write(archive.getvalue())


@contextmanager
def _scratch_folder(path: str | Path) -> Iterator[str]:
    """A temporary folder. It may be on another disk than `path`, so its faults name it."""
    try:
        parent = Path(gettempdir())
    except OSError as error:
        cause = tr(
            "This computer has no folder for temporary files that can be used. "
            "Free some space on its system disk, and try again."
        )
        raise WriteError(path, cause) from error
    leftovers.remove_scratch(parent)
    try:
        with TemporaryDirectory(
            prefix=leftovers.SCRATCH_PREFIX, dir=parent, ignore_cleanup_errors=True
        ) as scratch:
            yield scratch
    except OSError as error:
        raise WriteError(path, _scratch_cause(parent, error)) from error


def _scratch_cause(folder: Path, error: OSError) -> str:
    if error.errno in NO_ROOM:
        return tr(
            "The folder for temporary files, “{folder}”, is full. "
            "Free some space on that disk, and try again.",
            folder=folder,
        )
    return tr(
        "The folder for temporary files, “{folder}”, cannot be used: {cause}",
        folder=folder,
        cause=error.strerror or error,
    )
