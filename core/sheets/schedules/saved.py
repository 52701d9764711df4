"""The sheet in which a saved workbook keeps its current schedule."""

from core.model.result import Result
from core.sheets.export import release_times
from core.sheets.export.times import Times
from core.sheets.schedules.layout import SAVED_SHEET
from core.sheets.writing import MAX_ROWS, Workbook

_HEADINGS = ("Job", "Machine", "Start", "Finish")


def add_schedule_sheet(workbook: Workbook, result: Result) -> None:
    """A row for each operation, with times as numbers, which are exact on any clock."""
    plan, number = result.plan, result.plan.clock.number
    if len(result.schedule) >= MAX_ROWS:
        release_times.add(workbook, result, Times(plan.clock), SAVED_SHEET)
        return
    rows = (
        (plan.jobs[job], plan.machines[machine], number(start), number(end))
        for job, machine, start, end in result.schedule
    )
    workbook.add_table(SAVED_SHEET, _HEADINGS, rows)
