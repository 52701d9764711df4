"""Schedules read from sheets: our exports, a saved workbook's own, and tables typed by hand."""

from core.sheets.schedules.deriving import derive_draft
from core.sheets.schedules.importing import ImportedSchedule, import_schedule, read_schedule
from core.sheets.schedules.layout import is_schedule
from core.sheets.schedules.saved import add_schedule_sheet

__all__ = [
    "ImportedSchedule",
    "add_schedule_sheet",
    "derive_draft",
    "import_schedule",
    "is_schedule",
    "read_schedule",
]
