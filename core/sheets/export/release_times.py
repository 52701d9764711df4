"""The thesis's Table 5.2: a row for each job, with Start and Finish under each machine."""

from collections.abc import Iterator
from itertools import groupby, islice

from core.model.result import Result
from core.sheets.export import parts
from core.sheets.export.times import Times
from core.sheets.writing import HEADING, PLAIN, TEXT, Cell, Workbook

NAME = "Release times"

_MACHINE = HEADING.but(align="center", edges="l")
_START_HEADING = parts.NUMBER_HEADING.but(edges="lb")
_START = PLAIN.but(edges="lb")
_SKIPPED = [Cell("-", style.but(align="right", colour="#A0A0A0")) for style in (_START, PLAIN)]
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
    sheet.finish(header_rows=2, together=2)


def rows(result: Result, times: Times) -> Iterator[parts.Row]:
    plan, times = result.plan, times.exact()
    machines, orders = len(plan.machines), parts.has_orders(plan)
    extras = [*parts.label_headings(*[plan.delivery_noun] * orders), *parts.note_headings(plan)]
    yield [None, *(Cell(name, _MACHINE, 2) for name in plan.machines), *[None] * len(extras)]
    start_heading, finish_heading = "Start", "Finish"
    if plan.clock.start is not None and not times.date_format:
        start_heading, finish_heading = map(times.with_unit, ("Start", "Finish"))
    pair = [Cell(start_heading, _START_HEADING), *parts.number_headings(finish_heading)]
    yield ["Job", *pair * machines, *extras]

    sparse = len(result.schedule) <= _SPARSE_SHARE * machines * len(plan.jobs)
    start_style, end_style = (
        times.style(style).but(fill=_USED_FILL if sparse else None) for style in (_START, PLAIN)
    )
    done = parts.completion_by_job(result)
    for job, operations in groupby(result.schedule, key=lambda operation: operation.job):
        cells = _SKIPPED * machines
        for _, machine, start, end in operations:
            cells[2 * machine] = Cell(times.moment(start), start_style)
            cells[2 * machine + 1] = Cell(times.moment(end), end_style)
        name = Cell(plan.jobs[job], parts.LATE if done[job].late else TEXT)
        order = parts.labels([done[job].delivery.name] * orders)
        yield [name, *cells, *order, *parts.notes(plan, job)]
