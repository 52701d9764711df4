"""The sheet in which a saved workbook keeps its schedule."""

from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.replan.runs import SAVED
from core.sheets.export import release_times
from core.sheets.export.cells import Times
from core.sheets.schedules.layout import SAVED_SHEET
from core.sheets.writing import HEADING, MAX_ROWS, Value, Workbook
from core.tables.cells import exact_text
from core.tables.dates import date_text

_HEADINGS = ("Job", "Machine", "Start", "Finish", "Leaves")


def add_schedule_sheet(
    workbook: Workbook, plan: Plan, schedule: Schedule, warning: str = "", with_dates: bool = False
) -> None:
    """A row for each operation, with times as numbers, which are exact on any clock.

    A `warning` stands above the headings. `with_dates`, times keep their meaning under another
    Start or unit: they are dates or, without a Start, name their unit.
    """
    clock = plan.clock

    def time(ticks: int) -> Value:
        if not with_dates:
            return clock.number(ticks)
        moment = clock.moment(ticks)
        return date_text(moment) if moment else f"{exact_text(clock.units(ticks))} {clock.unit}"

    if len(schedule) >= MAX_ROWS - 1:
        result = Result(plan, schedule, SAVED, 0, 0)
        release_times.add(workbook, result, Times(plan.clock), SAVED_SHEET)
        return
    stays = bool((schedule.leaves > schedule.end).any())
    columns = (schedule.job, schedule.machine, schedule.start, schedule.end, schedule.leaves)
    rows = (
        (plan.jobs[job], plan.machines[machine], *map(time, times))
        for job, machine, *times in zip(*(at.tolist() for at in columns[: 4 + stays]), strict=True)
    )
    sheet = workbook.add_sheet(SAVED_SHEET)
    if warning:
        sheet.append([warning], fit=False)
    sheet.append(_HEADINGS[: 4 + stays], HEADING)
    header_rows = sheet.rows
    for row in rows:
        sheet.append(row)
    sheet.finish(header_rows)
