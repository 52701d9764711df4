"""The sheet in which a saved workbook keeps its current schedule."""

from core.model.result import Result
from core.sheets.export import release_times
from core.sheets.export.cells import Times
from core.sheets.schedules.layout import SAVED_SHEET
from core.sheets.writing import MAX_ROWS, Workbook

_HEADINGS = ("Job", "Machine", "Start", "Finish", "Leaves")


def add_schedule_sheet(workbook: Workbook, result: Result) -> None:
    """A row for each operation, with times as numbers, which are exact on any clock."""
    plan, number = result.plan, result.plan.clock.number
    if len(result.schedule) >= MAX_ROWS:
        release_times.add(workbook, result, Times(plan.clock), SAVED_SHEET)
        return
    schedule = result.schedule
    stays = bool((schedule.leaves > schedule.end).any())
    columns = (schedule.job, schedule.machine, schedule.start, schedule.end, schedule.leaves)
    rows = (
        (plan.jobs[job], plan.machines[machine], *map(number, times))
        for job, machine, *times in zip(*(at.tolist() for at in columns[: 4 + stays]), strict=True)
    )
    workbook.add_table(SAVED_SHEET, _HEADINGS[: 4 + stays], rows)
