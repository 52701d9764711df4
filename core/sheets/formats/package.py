"""The zip files in which .xlsx and .ods workbooks are packed."""

import io
from collections.abc import Iterator
from zipfile import ZipFile

from core.errors import InputError
from core.model.limits import MAX_UNPACKED_BYTES
from core.model.translation import tr
from core.sheets.grid import Progress

_CHUNK = 1 << 18


class Package:
    """`parts` go by their names in lower case."""

    def __init__(self, content: bytes, progress: Progress) -> None:
        self._archive, self._progress = ZipFile(io.BytesIO(content)), progress
        entries = self._archive.filelist
        self.parts = {each.filename.replace("\\", "/").lower(): each for each in entries}
        self._size = sum(each.file_size for each in entries)
        self._read = 0
        if self._size > MAX_UNPACKED_BYTES:
            raise InputError(
                tr(
                    "The workbook unpacks to more than the limit of {limit} MB.",
                    limit=MAX_UNPACKED_BYTES >> 20,
                )
            )

    def chunks(self, part: str) -> Iterator[bytes]:
        """A part's content, which counts towards the progress."""
        for chunk in self.preview(part):
            self._read += len(chunk)
            self._progress(min(self._read / self._size, 1))
            yield chunk

    def preview(self, part: str, size: int = _CHUNK) -> Iterator[bytes]:
        """The same, for a look that does not count."""
        with self._archive.open(self.parts[part]) as file:
            while chunk := file.read(size):
                yield chunk
