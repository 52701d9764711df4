"""The sheet in which a saved workbook keeps its schedule."""

from core.model.result import Result
from core.model.translation import tr
from core.replan.runs import SAVED, Run
from core.sheets.export import release_times
from core.sheets.export.cells import Times
from core.sheets.schedules.layout import SAVED_SHEET
from core.sheets.writing import HEADING, MAX_ROWS, Workbook

_HEADINGS = ("Job", "Machine", "Start", "Finish", "Leaves")


def add_schedule_sheet(workbook: Workbook, run: Run, is_current: bool) -> None:
    """A row for each operation, with times as numbers, which are exact on any clock.

    A schedule that is not fit for the floor says so above its headings.
    """
    plan, schedule, number = run.plan, run.schedule, run.plan.clock.number
    if len(schedule) >= MAX_ROWS - 1:
        result = run.result or Result(plan, schedule, SAVED, 0, 0)
        release_times.add(workbook, result, Times(plan.clock), SAVED_SHEET)
        return
    stays = bool((schedule.leaves > schedule.end).any())
    columns = (schedule.job, schedule.machine, schedule.start, schedule.end, schedule.leaves)
    rows = (
        (plan.jobs[job], plan.machines[machine], *map(number, times))
        for job, machine, *times in zip(*(at.tolist() for at in columns[: 4 + stays]), strict=True)
    )
    sheet = workbook.add_sheet(SAVED_SHEET)
    if not is_current:
        sheet.append([tr("Out of date: the plan has changed since. Do not work by it.")], fit=False)
    elif run.result is None:
        sheet.append([tr("This schedule breaks the plan's rules. Do not work by it.")], fit=False)
    sheet.append(_HEADINGS[: 4 + stays], HEADING)
    header_rows = sheet.rows
    for row in rows:
        sheet.append(row)
    sheet.finish(header_rows)
