"""The result's figures, each machine's load, and each delivery's completion."""

from collections.abc import Iterator

from core.model.clock import plain_number
from core.model.result import Result
from core.model.translation import tr
from core.report import figures, listings
from core.report.colours import delivery_colour, text_colour
from core.report.labels import has_orders
from core.sheets.export.cells import Times, headings, rows
from core.sheets.plan_sheet import OBJECTIVE, SHOP, START, UNIT
from core.sheets.writing import HEADING, PLAIN, Cell, Value, Workbook

NAME = "Summary"

_COLUMNS = 4
_SENTENCE = PLAIN.but(bold=True, wrap=True)
_SENTENCE_HEIGHT = 50
_FACT = PLAIN.but(align="left")


def add(workbook: Workbook, result: Result, times: Times) -> None:
    sheet = workbook.add_sheet(NAME)
    sheet.append([Cell(NAME, HEADING, _COLUMNS)])
    sentence = Cell(figures.summary(result), _SENTENCE, _COLUMNS)
    sheet.append([sentence], fit=False, height=_SENTENCE_HEIGHT)
    for remark in figures.remarks(result.plan, result.schedule):
        cell = Cell(remark, _SENTENCE.but(bold=False), _COLUMNS)
        sheet.append([cell], fit=False, height=_SENTENCE_HEIGHT)
    for key, value in _facts(result, times):
        sheet.append([key, Cell(value, _FACT, _COLUMNS - 1)])
    plan, tables = result.plan, [listings.utilisation(result.plan, result.schedule)]
    if crews := listings.crew_loads(plan, result.schedule):
        tables.append(crews)
    if deliveries := listings.deliveries(plan, result.schedule):
        # The longer table comes last, as only one can repeat its headings on later pages.
        tables.insert(len(tables) * (len(plan.deliveries) > len(plan.machines)), deliveries)
    for table in tables:
        sheet.append()
        titles = sheet.rows
        sheet.append(headings(table, times))
        is_key = table is deliveries and has_orders(plan)
        for position, (name, *rest) in enumerate(rows(table, times)):
            # Bars in the Gantt sheet name their job, so this is the key to their order.
            colour = delivery_colour(position)
            key_style = PLAIN.but(fill=colour, colour=text_colour(colour)) if is_key else name.style
            sheet.append([Cell(name.value, key_style), *rest])
    sheet.finish(label_columns=0, print_titles=range(titles, titles + 1), gridlines=False)


def _facts(result: Result, times: Times) -> Iterator[tuple[str, Value]]:
    plan = result.plan

    def figure(value: int) -> int | float:
        return plain_number(plan.value_in_units(value))

    yield SHOP, plan.shop
    yield OBJECTIVE, plan.objective
    yield "Method", result.method
    yield "Value", figure(result.value)
    yield "Lower bound", figure(result.lower_bound)
    yield "Proven best", tr("yes") if result.optimal else tr("no")
    if result.baseline is not None:
        yield "In the sheet's own order", figure(result.baseline)
    yield UNIT, plan.clock.unit
    if times.date_format:
        yield START, plan.clock.start
    yield "Last operation ends", times.moment(result.schedule.makespan)
    yield "Jobs", len(plan.jobs)
    if delays := [each for each in figures.lateness(plan, result.schedule) if each is not None]:
        yield "Late", sum(each > 0 for each in delays)
    yield "Search time (seconds)", round(result.seconds, 2)
