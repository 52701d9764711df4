"""Scheduling without a window. The names in `__all__` keep working in every later release."""

from collections.abc import Iterable, Mapping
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
    "plan_from_tables",
    "read_plan",
    "solve",
]

# These import the spreadsheet libraries only when called, so that nobody else waits for them.


def read_plan(
    path: str | PathLike[str], *, sheet: str | None = None, objective: str | None = None
) -> Plan:
    """The plan in a spreadsheet. Faults raise an InputError, and assumptions give warnings.

    Args:
        path: A workbook or a CSV file.
        sheet: The sheet that holds the jobs, where several could.
        objective: Takes the place of the workbook's own.
    """
    from core.sheets import reading

    return reading.read_plan(path, sheet=sheet, objective=objective)


def plan_from_tables(tables: Mapping[str, Iterable[object]]) -> Plan:
    """The plan in a workbook that is given as Python values, with the same faults and warnings.

    Args:
        tables: Each sheet's rows, by its name. Rows are dicts from heading to cell, or else lists,
            of which the first holds the headings. "Plan" is one dict, such as {"Shop": …}. A cell
            is a text, a number, a date, datetime, time or timedelta, or None if it is empty.
    """
    from core.sheets import in_memory

    return in_memory.plan_from_tables(tables)


def export(result: Result, path: str | PathLike[str]) -> None:
    """Check the result once more, and write it for the floor.

    Args:
        result: What `solve` returned.
        path: An .xlsx or .csv file.
    """
    from core.sheets import export as exporting

    exporting.export(result, Path(path))
