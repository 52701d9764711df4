"""The result's figures, each machine's load, and each delivery's completion."""

from collections.abc import Iterator
from fractions import Fraction

from core.model.clock import plain_number
from core.model.objective import OBJECTIVES
from core.model.result import Result
from core.model.translation import tr
from core.report import figures
from core.report.colours import delivery_colour, text_colour
from core.sheets.export import parts
from core.sheets.export.times import Times
from core.sheets.plan_sheet import OBJECTIVE, SHOP, START, UNIT
from core.sheets.writing import HEADING, PLAIN, Cell, Sheet, Style, Value, Workbook

NAME = "Summary"

_COLUMNS = 4
_SENTENCE = PLAIN.but(bold=True, wrap=True)
_SENTENCE_HEIGHT = 50
_FACT = PLAIN.but(align="left")
_SHARE = PLAIN.but(number_format="0.0%")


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
    plan, tables = result.plan, [_add_machines]
    if parts.has_orders(plan) or parts.has_due_dates(plan):
        # The longer table comes last, as only one can repeat its headings on later pages.
        tables.insert(len(plan.deliveries) > len(plan.machines), _add_deliveries)
    for add_table in tables:
        titles = add_table(sheet, result, times)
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
    if parts.has_due_dates(plan):
        done = figures.delivery_completions(plan, result.schedule)
        yield "Late", sum(each.late for each in done)
    yield "Search time (seconds)", round(result.seconds, 2)


def _add_machines(sheet: Sheet, result: Result, times: Times) -> int:
    """Returns the row of the table's headings."""
    headings = parts.number_headings("Operations", times.with_unit("Busy"), "Utilisation")
    first = _begin_table(sheet, ["Machine", *headings])
    for load in figures.machine_loads(result.plan, result.schedule):
        name, busy = result.plan.machines[load.machine], times.clock.number(load.busy)
        sheet.append([name, load.operations, busy, Cell(load.utilisation, _SHARE)])
    return first


def _add_deliveries(sheet: Sheet, result: Result, times: Times) -> int:
    """Returns the row of the table's headings."""
    plan = result.plan
    due_dates, weighted = parts.has_due_dates(plan), OBJECTIVES[plan.objective].weighted
    travels = any(map(plan.transport, range(len(plan.machines))))
    complete = "Complete, with transport" if travels else "Complete"
    headings = parts.number_headings(*["Weight"] * weighted, complete)
    headings += parts.lateness_headings(times) if due_dates else []
    first = _begin_table(sheet, [plan.delivery_noun, *headings])
    for position, done in enumerate(figures.delivery_completions(plan, result.schedule)):
        weight = plain_number(Fraction(done.delivery.weight, plan.weight_scale))
        style = parts.LATE if done.late else PLAIN
        sheet.append(
            [
                Cell(done.delivery.name, _key(position) if parts.has_orders(plan) else style),
                *[weight] * weighted,
                times.cell(done.end, style),
                *(parts.lateness(done, times) if due_dates else ()),
            ]
        )
    return first


def _key(order: int) -> Style:
    """Bars in the Gantt sheet name their job, so this is the key to their order."""
    colour = delivery_colour(order)
    return PLAIN.but(fill=colour, colour=text_colour(colour))


def _begin_table(sheet: Sheet, headings: parts.Row) -> int:
    sheet.append()
    sheet.append(headings, HEADING)
    return sheet.rows - 1
