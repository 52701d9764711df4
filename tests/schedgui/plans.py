"""Drafts with shop-floor rules, for tests of the chart and the results."""

from dataclasses import replace
from datetime import datetime

from core.tables.draft import Header, Table
from core.tables.spec import JOBS

MONDAY = datetime(2027, 3, 1, 6)


def with_column(draft, name, cells):
    jobs = draft.table(JOBS)
    rows = tuple((*row, str(cell)) for row, cell in zip(jobs.rows, cells, strict=True))
    return draft.with_table(Table(JOBS, (*jobs.headers, Header(name)), rows))


def with_rows(draft, table, *rows):
    texts = tuple(tuple(map(str, row)) for row in rows)
    return draft.with_table(replace(draft.table(table), rows=texts))


def with_first_time(draft, text):
    """The first job's time on the first machine, changed."""
    jobs = draft.table(JOBS)
    (name, _, *rest), *others = jobs.rows
    return draft.with_table(replace(jobs, rows=((name, text, *rest), *others)))
