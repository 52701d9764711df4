"""Drafts with shop-floor rules, for tests of the chart and the results."""

from dataclasses import replace
from datetime import datetime

from core.tables.draft import Header, Table
from core.tables.spec import JOBS
from tests.exports import shop_draft

MONDAY = datetime(2027, 3, 1, 6)


def with_column(draft, name, cells):
    jobs = draft.table(JOBS)
    rows = tuple((*row, str(cell)) for row, cell in zip(jobs.rows, cells, strict=True))
    return draft.with_table(Table(JOBS, (*jobs.headers, Header(name)), rows))


def with_rows(draft, table, *rows):
    width = len(draft.table(table).headers)
    texts = tuple((*map(str, row), *[""] * (width - len(row))) for row in rows)
    return draft.with_table(replace(draft.table(table), rows=texts))


def with_first_time(draft, text):
    """The first job's time on the first machine, changed."""
    jobs = draft.table(JOBS)
    (name, _, *rest), *others = jobs.rows
    return draft.with_table(replace(jobs, rows=((name, text, *rest), *others)))


def bakery():
    """In the listed order, in minutes from 06:00, with the oven's break from 60 to 90:

    A is mixed from 0 to 20, and baked from 20 to 110. B is mixed from 20 to 40, stays in the mixer
    until 100, waits 10, and is baked from 110 to 170.
    """
    return shop_draft(
        "job shop",
        start=MONDAY,
        Jobs=[
            ("Job", "Product", "Qty", "Due", "Family", "Pinned start"),
            ("A", "Rye", 40, "2027-03-01", "Dark", "0"),
            ("B", "Rye", 20, "", "Dark", "20"),
        ],
        Routes=[
            ("Product", "Step", "Machine", "Time", "Max wait", "Max stay", "Needs"),
            ("Rye", 10, "Mixer", 20, "", "any", "2 Baker"),
            ("Rye", 20, "Oven", 60, 10, "", ""),
        ],
        Crews=[("Crew", "Count"), ("Baker", 2)],
        Machines=[("Machine", "At breaks"), ("Oven", "pause")],
        Shifts=[("Machine", "From", "To"), ("Oven", "06:00", "07:00"), ("Oven", "07:30", "14:00")],
    )
