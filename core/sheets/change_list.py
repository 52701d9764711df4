"""The change list as a file of its own."""

from itertools import chain
from pathlib import Path

from core.model.result import Result
from core.report.columns import Listing
from core.sheets.export import require_own_workbook
from core.sheets.export.cells import Times, headings, rows
from core.sheets.writing import require_suffix, write_csv, write_workbook

SHEET = "Change list"


def write_change_list(result: Result, listing: Listing, path: Path) -> None:
    """Write .xlsx or .csv, or raise a WriteError. The `listing` leads to the result's schedule."""
    times = Times.of(result.plan, result.schedule)
    if require_suffix(path, ".xlsx", ".csv") == ".csv":
        write_csv(path, chain([headings(listing, times)], rows(listing, times)))
        return
    require_own_workbook(path, [SHEET])
    with write_workbook(path) as workbook:
        workbook.add_table(SHEET, headings(listing, times), rows(listing, times))
