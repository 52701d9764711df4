"""The hidden sheet in which a saved workbook keeps its schedules and the plans that they had.

It is packed, since it is not for editing, and so carries a check value of its own.
"""

import json
import zlib
from base64 import b64decode, b64encode

from core.model.limits import MAX_UNPACKED_BYTES
from core.sheets.grid import Book, Sheet
from core.sheets.kept.runs import Kept
from core.sheets.writing import TEXT, Workbook

KEPT_SHEET = "Kept schedules"

_HEADING = "schedgui keeps schedules here. Do not edit."
# Well within what a cell holds.
_CELL_LENGTH = 8000


def add_kept_sheet(workbook: Workbook, kept: Kept) -> None:
    packed = zlib.compress(json.dumps(kept.fields(), separators=(",", ":")).encode(), 3)
    text, sheet = b64encode(packed).decode(), workbook.add_sheet(KEPT_SHEET)
    sheet.append([_HEADING])
    for at in range(0, len(text), _CELL_LENGTH):
        sheet.append([f"_{text[at : at + _CELL_LENGTH]}"], TEXT, fit=False)
    sheet.finish()
    sheet.hide()


def kept_sheet(book: Book) -> Sheet | None:
    sheet = book.sheet(KEPT_SHEET)
    return sheet if sheet and sheet.text(0, 0) == _HEADING else None


def read_kept(book: Book) -> Kept:
    """Raises ValueError if the sheet is damaged, or from a newer release."""
    sheet = kept_sheet(book)
    if sheet is None:
        return Kept()
    text = "".join(sheet.text(row, 0)[1:] for row in range(1, len(sheet.rows)))
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(b64decode(text), MAX_UNPACKED_BYTES)
        if not unpacker.eof:
            raise ValueError("cut short, or too large")
        return Kept.from_fields(json.loads(data))
    except (zlib.error, RecursionError) as error:
        raise ValueError("damaged schedules") from error
