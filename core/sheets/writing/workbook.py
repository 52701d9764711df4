"""A new .xlsx file. Rows stream through temporary files, so size costs little memory."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from core.sheets.writing.files import atomic_write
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
    with (
        atomic_write(path) as file,
        TemporaryDirectory(prefix="schedgui-", ignore_cleanup_errors=True) as scratch,
    ):
        # After a failure XlsxWriter leaves its archive open, so that must not be our file.
        archive = io.BytesIO()
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        book = xlsxwriter.Workbook(archive, options)
        try:
            yield Workbook(book)
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for worksheet in book.worksheets():
                with suppress(OSError):
                    close_stream(worksheet)
        file.write(archive.getvalue())
