"""Scheduling without a window. The names in `__all__` keep working in every later release."""

from os import PathLike
from pathlib import Path

from core.errors import InputError, NoScheduleError, SchedguiError
from core.model.checker import Violation, check
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.search.search import Progress, Settings
from core.solve import solve

__all__ = [
    "InputError",
    "NoScheduleError",
    "Plan",
    "Progress",
    "Result",
    "SchedguiError",
    "Schedule",
    "Settings",
    "Violation",
    "check",
    "export",
    "read_plan",
    "solve",
]

# These two import the spreadsheet libraries only when called, so that nobody else waits for them.


def read_plan(
    path: str | PathLike[str], *, sheet: str | None = None, objective: str | None = None
) -> Plan:
    """The plan in a spreadsheet. Faults raise an InputError, and assumptions give warnings."""
    from core.sheets import reading

    return reading.read_plan(path, sheet=sheet, objective=objective)


def export(result: Result, path: str | PathLike[str]) -> None:
    """Check the result once more, and write it as an .xlsx or .csv file."""
    from core.sheets import export as exporting

    exporting.export(result, Path(path))
