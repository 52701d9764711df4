"""The sheet in which a saved workbook keeps its current schedule."""

from core.errors import InputError
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.sheets.export import release_times
from core.sheets.export.times import Times
from core.sheets.grid import Book
from core.sheets.schedules.importing import ScheduleTable
from core.sheets.schedules.layout import SAVED_SHEET, layout_of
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


def saved_schedule(book: Book, plan: Plan) -> Schedule | None:
    """None if there is none, or if edits in Excel have parted it from the plan's names or clock.

    It may still break the plan's rules, so it must be checked.
    """
    sheet = book.sheet(SAVED_SHEET)
    layout = None if sheet is None else layout_of(sheet)
    if layout is None:
        return None
    try:
        table = ScheduleTable(layout, plan)
    except InputError:
        return None
    return None if table.renamed or table.fineness > 1 else table.schedule(1)
