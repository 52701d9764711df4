"""Plans, results and tables for the tests of exports, schedule import and the command line."""

from dataclasses import replace

import openpyxl

from core.shops.catalog import build_plan, empty_draft, shop_named
from core.solve import time_sequence
from core.tables.draft import Header, Role, Table
from tests.lines import TABLE_5_1

THESIS_ORDER = ["J2", "J5", "J3", "J6", "J7", "J1", "J4"]
# From Tsung-Han Tsai's thesis (NCTU, 2008).
TABLE_5_2 = """\
,Machine1,,Machine2,,Machine3,,Machine4,,Machine5,
Job,Start,Finish,Start,Finish,Start,Finish,Start,Finish,Start,Finish
1,54,61,-,-,61,76,76,81,-,-
2,0,2,-,-,2,15,-,-,15,21
3,15,30,30,40,40,45,-,-,45,57
4,70,74,74,76,76,81,-,-,81,85
5,2,10,10,23,23,28,28,41,41,45
6,34,40,40,51,51,60,60,69,69,77
7,41,54,-,-,-,-,54,57,57,64
"""


def shop_draft(shop, start=None, unit="minutes", machines=(), **tables):
    """Each table is a list of rows, headings first. `machines` head a line's times."""
    declared = shop_named(shop)
    draft = replace(empty_draft(declared), start=start, unit=unit)
    for spec in declared.tables:
        headings, *rows = tables.get(spec.name) or [()]
        roles = dict.fromkeys(machines, Role.MACHINE) if spec.machine_columns else {}
        roles.update({column.name: Role.DECLARED for column in spec.columns})
        headers = tuple(Header(name, roles.get(name, Role.NOTE)) for name in headings)
        if rows:
            cells = tuple(tuple(map(str, row)) for row in rows)
            draft = draft.with_table(Table(spec.name, headers, cells))
    return draft


def line_draft(rows=TABLE_5_1, jobs=None, machines=None, **settings):
    jobs = jobs or [f"J{number + 1}" for number in range(len(rows))]
    machines = machines or [f"M{number + 1}" for number in range(len(rows[0]))]
    table = [("Job", *machines), *((job, *row) for job, row in zip(jobs, rows, strict=True))]
    return shop_draft("no-wait line", machines=machines, Jobs=table, **settings)


def in_listed_order(draft):
    plan = build_plan(draft)
    return time_sequence(plan, plan.jobs)


def thesis_result(**settings):
    return time_sequence(build_plan(line_draft(**settings)), THESIS_ORDER)


def values(path, sheet):
    return [list(row) for row in openpyxl.load_workbook(path)[sheet].values]


def edit(path, sheet, **cells):
    """Change cells by their addresses, as a planner would in Excel."""
    workbook = openpyxl.load_workbook(path)
    for address, value in cells.items():
        workbook[sheet][address] = value
    workbook.save(path)


def broken_down(due=500):
    """A is in the oven when that stops. B has not begun. Colour gives the families."""
    jobs = [
        ("Job", "Oven", "Due", "Pinned start", "Customer", "Colour"),
        ("A", 60, due, 0, "Acme", "Red"),
        ("B", 60, 500, "", "Acme", "Blue"),
        ("C", 60, 500, "", "Acme", "Blue"),
    ]
    stop = [("Machine", "From", "To"), ("Oven", 30, 90)]
    draft = shop_draft(
        "no-wait line", machines=["Oven"], Jobs=jobs, Downtime=stop, Replanning=[("Now",), (30,)]
    )
    return replace(draft, family="Colour")
