"""Makes the files that planners bring, and tells what was read from them."""

import csv
import io
import re
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import xlwt

from core.sheets.book import book_from_text
from core.sheets.choices import Choices
from core.sheets.reading import interpret
from core.shops.catalog import build_plan

HEADER = ["Job", "M1", "M2", "M3"]
JOBS = [["J1", 7, None, 15], ["J2", 2, 13, 6], ["J3", 15, 10, None], ["J4", 4, 2, 5]]
TABLE = [HEADER, *JOBS]
CLEAN = {
    "J1": {"M1": 7, "M3": 15},
    "J2": {"M1": 2, "M2": 13, "M3": 6},
    "J3": {"M1": 15, "M2": 10},
    "J4": {"M1": 4, "M2": 2, "M3": 5},
}
FIRST_SHEET = "xl/worksheets/sheet1.xml"


def with_cell(row, column, value, table=TABLE):
    rows = [list(each) for each in table]
    rows[row][column] = value
    return rows


def with_column(heading, values, table=TABLE):
    return [[*row, value] for row, value in zip(table, [heading, *values], strict=True)]


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def as_text(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def write_csv(path, rows, separator=",", encoding="utf-8"):
    path.write_bytes(as_text(rows, separator).encode(encoding))
    return path


def write_xlsx(path, rows=None, edit=None, **sheets):
    """`edit` is given the first sheet before the workbook is saved."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, content in (sheets or {"Sheet1": rows}).items():
        sheet = workbook.create_sheet(name)
        for row in content:
            sheet.append(row)
    if edit:
        edit(workbook.worksheets[0])
    workbook.save(path)
    return path


def write_xls(path, rows, edit=None):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Sheet1", cell_overwrite_ok=True)
    for row, cells in enumerate(rows):
        for column, value in enumerate(cells):
            if value is not None:
                sheet.write(row, column, value)
    if edit:
        edit(sheet)
    workbook.save(str(path))
    return path


def rewrite_part(path, pattern, replacement, part=FIRST_SHEET):
    """Change a workbook's XML into what openpyxl would not write."""
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part], count = re.subn(pattern.encode(), replacement.encode(), parts[part], flags=re.S)
    assert count, f"{pattern} is not in {part}"
    return write_parts(path, parts)


def write_parts(path, parts):
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def read_rows(rows, separator=",", **choices):
    """Short rows are filled up, as a spreadsheet does when it writes text."""
    width = max(map(len, rows))
    filled = [[*row, *[None] * (width - len(row))] for row in rows]
    return interpret(book_from_text(as_text(filled, separator)), Choices(**choices))


def times(imported):
    """Each job's time on each machine that it visits, in the plan's unit."""
    plan = build_plan(imported.checked_draft())
    return {
        name: {
            plan.machines[machine]: plan.clock.units(ticks)
            for step in plan.steps(job)
            for machine, ticks in step.items()
        }
        for job, name in enumerate(plan.jobs)
    }


def assert_clean(imported, expected=CLEAN):
    assert times(imported) == expected
    assert [list(route) for route in times(imported).values()] == list(map(list, expected.values()))
    assert imported.warnings == ()


def faults(imported):
    return {fault.place: fault.cause for fault in imported.faults}


def warned(imported, *parts):
    return any(all(part in warning for part in parts) for warning in imported.warnings)
