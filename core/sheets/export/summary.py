"""The result's figures, each machine's load, and each delivery's completion."""

from collections.abc import Iterator

from core.model.clock import plain_number
from core.model.objective import OBJECTIVES
from core.model.result import Result
from core.model.translation import phrase, tr
from core.replan.runs import IMPORTED, REPLANNED, SAVED
from core.report import figures, listings
from core.sheets.export.cells import Times, headings, rows
from core.sheets.plan_sheet import SHOP, START, UNIT
from core.sheets.writing import HEADING, PLAIN, Cell, Value, Workbook
from core.shops.catalog import shop_named

NAME = "Summary"
REPLANNED_FROM = "Replanned from"

_COLUMNS = 4
_SENTENCE = PLAIN.but(bold=True, wrap=True)
_SENTENCE_HEIGHT = 50
_FACT = PLAIN.but(align="left")
_LEAST_SECONDS = 0.05
_ORIGINS = {
    REPLANNED: phrase("Replanned without a search"),
    "auto": phrase("Automatic"),
    "sequence": phrase("Jobs taken in a given order"),
    SAVED: phrase("Saved with the plan"),
    IMPORTED: phrase("Read from a file"),
}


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
        for row in rows(table, times):
            sheet.append(row)
    sheet.finish(label_columns=0, print_titles=range(titles, titles + 1), gridlines=False)


def _facts(result: Result, times: Times) -> Iterator[tuple[str, Value]]:
    """The labels are in English, like all headings. Shop, unit and Start are read back."""
    plan, found = result.plan, figures.key_figures(result.plan, result.schedule)
    measure = OBJECTIVES[plan.objective].measure

    def figure(value: int) -> int | float:
        return plain_number(plan.value_in_units(value))

    if times.date_format:
        yield START, plan.clock.start
    if plan.now:
        label = REPLANNED_FROM if times.date_format else times.with_unit(REPLANNED_FROM)
        yield label, times.moment(plan.now)
    yield "Finish" if times.date_format else times.with_unit("Finish"), times.moment(found.finish)
    yield "Jobs", len(plan.jobs)
    interrupted = figures.interrupted_deliveries(plan, result.schedule)
    if found.on_time is not None:
        yield "Late orders", len(found.late)
        yield "On time", figures.share_text(found.on_time)
    if interrupted:
        yield "Hit by a breakdown", len(interrupted)
    if found.changeovers:
        yield times.with_unit("Changeovers"), plan.clock.number(found.changeover_time)
    yield "Bottleneck", found.bottleneck.name
    yield SHOP, plan.shop
    yield "Goal", tr(OBJECTIVES[plan.objective].goal)
    yield times.with_unit(measure), figure(result.value)
    if result.baseline is not None:
        yield times.with_unit("In the sheet's own order"), figure(result.baseline)
    if result.lower_bound and not result.optimal:
        yield times.with_unit("No schedule is better than"), figure(result.lower_bound)
    yield "Proven best", tr("yes") if result.optimal else tr("no")
    yield "Method", _method_title(result)
    if result.seconds >= _LEAST_SECONDS:
        yield "Search time (seconds)", round(result.seconds, 1)
    yield UNIT, plan.clock.unit


def _method_title(result: Result) -> str:
    titles = {each.name: each.title for each in reversed(shop_named(result.plan.shop).methods)}
    return tr((titles | _ORIGINS).get(result.method, phrase("Arranged by the planner")))
