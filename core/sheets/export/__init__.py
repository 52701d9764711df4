"""A checked result as a workbook for the shop floor, or as a CSV of its release times."""

from pathlib import Path

from core.errors import Fault, InputError
from core.model.checker import check
from core.model.result import Result
from core.report.colours import colouring
from core.sheets.export import gantt, lists, release_times, summary
from core.sheets.export.cells import Times
from core.sheets.export.overwriting import require_own_workbook
from core.sheets.writing import require_suffix, require_writable, write_csv, write_workbook

__all__ = ["SHEET_NAMES", "export", "require_exportable", "require_own_workbook"]

SHEET_NAMES = (
    release_times.NAME,
    lists.RELEASES,
    lists.MACHINES,
    lists.CREWS,
    summary.NAME,
    gantt.NAME,
)


def export(result: Result, path: str | Path, colour_by: str | None = None) -> None:
    """Write .xlsx or .csv. Raises InputError if the schedule breaks a rule, or WriteError.

    `colour_by` is one of `colours.bases`, for the Gantt sheet.
    """
    path = Path(path)
    require_exportable(path)
    violations = check(result.plan, result.schedule)
    if violations:
        raise InputError(Fault(violation.message) for violation in violations)
    times = Times.of(result.plan, result.schedule)
    if path.suffix.lower() == ".csv":
        write_csv(path, release_times.rows(result, times))
        return
    colours = colouring(result.plan, result.schedule, colour_by)
    with write_workbook(path) as workbook:
        for sheets in (release_times, lists, summary):
            sheets.add(workbook, result, times)
        gantt.add(workbook, result, times, colours)


def require_exportable(path: Path) -> None:
    """Raise the WriteError that an export to `path` would, as far as it can be foreseen."""
    suffix = require_suffix(path, ".xlsx", ".csv")
    require_writable(path)
    if suffix == ".xlsx":
        require_own_workbook(path, SHEET_NAMES, optional=[lists.CREWS])
