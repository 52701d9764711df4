"""Writing files: atomically, with text that stays text, and ready to print."""

from core.sheets.writing.delimited import unprotect, write_csv
from core.sheets.writing.files import WriteError, atomic_write, require_suffix, require_writable
from core.sheets.writing.rows import TO_THE_MINUTE, TO_THE_SECOND
from core.sheets.writing.sheet import MAX_ROWS, Sheet, text_width
from core.sheets.writing.styles import HEADING, PLAIN, TEXT, TITLE, Cell, Line, Style, Value
from core.sheets.writing.workbook import Workbook, write_workbook

__all__ = [
    "HEADING",
    "MAX_ROWS",
    "PLAIN",
    "TEXT",
    "TITLE",
    "TO_THE_MINUTE",
    "TO_THE_SECOND",
    "Cell",
    "Line",
    "Sheet",
    "Style",
    "Value",
    "Workbook",
    "WriteError",
    "atomic_write",
    "require_suffix",
    "require_writable",
    "text_width",
    "unprotect",
    "write_csv",
    "write_workbook",
]
