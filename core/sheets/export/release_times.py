"""The thesis's Table 5.2: a row for each job, with Start and Finish under each machine."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from core.model.result import Result
from core.report.columns import Listing
from core.report.figures import late_jobs
from core.report.labels import job_names, job_notes
from core.report.listings import mishaps
from core.sheets.export import cells
from core.sheets.export.cells import LATE, WARNING, Times
from core.sheets.writing import HEADING, PLAIN, TEXT, Cell, Workbook

NAME = "Release times"

_MACHINE = HEADING.but(align="center", edges="l")
_TIME = HEADING.but(align="right")
_START = PLAIN.but(edges="lb")
_SKIPPED = [
    Cell("-", style.but(align="right", colour="#A0A0A0")) for style in (_START, PLAIN, PLAIN)
]
# Where a job uses few of many machines, the eye needs help to find them.
_SPARSE_SHARE = 0.25
_USED_FILL = "#E8F3FB"


def add(workbook: Workbook, result: Result, times: Times, name: str = NAME) -> None:
    sheet = workbook.add_sheet(name)
    table = rows(result, times)
    for headings in islice(table, 2):
        sheet.append(headings, HEADING)
    for row in table:
        sheet.append(row)
    sheet.finish(header_rows=2, together=len(_marks(result)))


def rows(result: Result, times: Times) -> Iterator[list[Cell | None]]:
    """Two rows of headings come first. A job goes on in a new row when it returns to a machine."""
    plan, schedule, times = result.plan, result.schedule, times.exact()
    machines, jobs, marks = len(plan.machines), np.arange(len(plan.jobs)), _marks(result)
    warnings = mishaps(plan, schedule, jobs)
    labels = Listing([*job_names(plan, jobs), *warnings, *job_notes(plan, jobs)])
    extras, width = cells.headings(labels, times)[1:], len(marks)
    yield [None, *(Cell(name, _MACHINE, width) for name in plan.machines), *[None] * len(extras)]
    if plan.clock.start is not None and not times.date_format:
        marks = list(map(times.with_unit, marks))
    group = [Cell(marks[0], _TIME.but(edges="lb")), *(Cell(mark, _TIME) for mark in marks[1:])]
    yield [Cell("Job", HEADING), *group * machines, *extras]

    sparse = len(schedule) <= _SPARSE_SHARE * machines * len(plan.jobs)
    start_style, end_style = (
        times.style(style).but(fill=_USED_FILL if sparse else None) for style in (_START, PLAIN)
    )
    columns = (schedule.machine, schedule.start, schedule.end, schedule.leaves)
    operations = zip(*(column.tolist() for column in columns), strict=True)
    counts, late = np.bincount(schedule.job).tolist(), late_jobs(plan, schedule)
    for job, (_, *notes) in enumerate(cells.rows(labels, times)):
        is_marked = any(column.values[job] for column in warnings)
        name = Cell(plan.jobs[job], WARNING if is_marked else LATE if late[job] else TEXT)
        row = _SKIPPED[:width] * machines
        for machine, start, end, leaves in islice(operations, counts[job]):
            if row[width * machine] is not _SKIPPED[0]:
                yield [name, *row, *notes]
                row = _SKIPPED[:width] * machines
            row[width * machine] = Cell(times.moment(start), start_style)
            row[width * machine + 1] = Cell(times.moment(end), end_style)
            if leaves > end:
                row[width * machine + 2] = Cell(times.moment(leaves), end_style)
        yield [name, *row, *notes]


def _marks(result: Result) -> list[str]:
    stays = (result.schedule.leaves > result.schedule.end).any()
    return ["Start", "Finish", "Leaves"] if stays else ["Start", "Finish"]
