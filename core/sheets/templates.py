"""Blank workbooks to fill in, made from what a shop declares."""

from pathlib import Path

from core.model.clock import DEFAULT_UNIT, SECONDS_PER_UNIT
from core.model.translation import phrase, tr
from core.sheets.migration import FORMAT_NUMBER
from core.sheets.plan_sheet import CHANGEOVERS, FORMAT, OBJECTIVE, PLAN, SHOP, START, UNIT, WAITING
from core.sheets.writing import (
    HEADING,
    MAX_ROWS,
    PLAIN,
    TEXT,
    TO_THE_MINUTE,
    Cell,
    Workbook,
    require_suffix,
    write_workbook,
)
from core.shops.declaration import Shop
from core.tables.settings import ANY_TIME, CHANGEOVER_WORDS, NEVER
from core.tables.spec import Column, Kind, TableSpec

_MACHINES = ("M1", "M2", "M3", "M4", "M5")
_MACHINE_HELP = phrase(
    "The time on this machine; empty skips it. Rename, add or delete columns to match your line."
)
_OPTIONAL_HEADING = HEADING.but(bold=False, fill="#F3F5F8")
_HELP = PLAIN.but(colour="#505050", edges="")
_NAMES = TEXT.but(edges="")
_NAME_PIXELS, _NUMBER_PIXELS, _HELP_PIXELS = 130, 90, 800


def write_template(shop: Shop, path: str | Path) -> None:
    """Each of the shop's tables with its headings, and a Plan sheet that explains them all."""
    require_suffix(path, ".xlsx")
    with write_workbook(path) as workbook:
        for table in shop.tables:
            _add_table(workbook, table)
        _add_plan(workbook, shop)


def _columns(table: TableSpec) -> list[Column]:
    machines = [Column(name, Kind.DURATION, _MACHINE_HELP, required=True) for name in _MACHINES]
    return [table.columns[0], *machines * table.machine_columns, *table.columns[1:]]


def _add_table(workbook: Workbook, table: TableSpec) -> None:
    sheet, columns = workbook.add_sheet(table.name), _columns(table)
    sheet.append(
        Cell(each.name, HEADING if each.required else _OPTIONAL_HEADING) for each in columns
    )
    for position, column in enumerate(columns):
        short = column.kind not in (Kind.TEXT, Kind.MOMENT)
        style = _NAMES if column.kind is Kind.TEXT else None
        sheet.set_column(position, style, _NUMBER_PIXELS if short else _NAME_PIXELS)
        sheet.hint(range(MAX_ROWS), position, column.name, tr(column.help))
    sheet.finish()


def _add_plan(workbook: Workbook, shop: Shop) -> None:
    """Help stays out of columns A and B, which hold the settings."""
    sheet = workbook.add_sheet(PLAN)
    start = Cell(None, PLAIN.but(align="left", number_format=TO_THE_MINUTE))
    settings = (
        (FORMAT, FORMAT_NUMBER, (), tr("Leave this as it is.")),
        (SHOP, shop.name, (), tr(shop.description)),
        (
            OBJECTIVE,
            shop.objectives[0],
            shop.objectives,
            tr("What to make as small as possible."),
        ),
        (UNIT, DEFAULT_UNIT, tuple(SECONDS_PER_UNIT), tr("The unit of every time.")),
        (START, start, (), tr("When work begins. Fill it in to use dates and times of day.")),
        (WAITING, NEVER, (), tr("Between steps: never, a time such as 15, on machine, or any.")),
        (CHANGEOVERS, ANY_TIME, CHANGEOVER_WORDS, tr("When a changeover can be done.")),
    )
    for key, value, choices, text in settings:
        if key == WAITING and not shop.has_waiting:
            continue
        if choices:
            sheet.offer_choices(sheet.rows, 1, choices)
        sheet.append([Cell(key, HEADING), value, Cell(text, _HELP)], PLAIN.but(align="left"))
    for table in shop.tables:
        sheet.append()
        title = tr("Sheet {name}") if table.required else tr("Sheet {name} (may stay empty)")
        lines = [(title.format(name=table.name), _HELP.but(bold=True)), (tr(table.help), _HELP)]
        for text, style in [*lines, *((text, _HELP) for text in _column_help(table))]:
            sheet.append([Cell(None, _HELP), Cell(None, _HELP), Cell(text, style)])
    sheet.set_column(1, pixels=_NAME_PIXELS)
    sheet.set_column(2, pixels=_HELP_PIXELS)
    sheet.finish(header_rows=0, label_columns=0, gridlines=False)


def _column_help(table: TableSpec) -> list[str]:
    names: dict[str, list[str]] = {}
    for column in _columns(table):
        names.setdefault(column.help, []).append(column.name)
    return [f"{', '.join(columns)}: {tr(text)}" for text, columns in names.items()]
