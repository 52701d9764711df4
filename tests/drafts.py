"""Drafts of a line, typed as comma-separated text."""

import csv
from dataclasses import replace
from datetime import datetime

from core.shops.catalog import empty_draft
from core.shops.line.shop import NO_WAIT_LINE
from core.tables.draft import Header, Role, Table

MONDAY = datetime(2027, 3, 1)


def draft_of(jobs, *, start=None, unit="hours", objective="makespan", **rows):
    """`jobs` has a header line, in which machines are M1, M2, …; other tables are just rows."""
    draft = replace(empty_draft(NO_WAIT_LINE), start=start, unit=unit, objective=objective)
    names, *cells = _cells(jobs)
    headers = [Header(name, Role.MACHINE if name[0] == "M" else Role.DECLARED) for name in names]
    draft = draft.with_table(Table("Jobs", tuple(headers), tuple(cells)))
    for name, text in rows.items():
        table = draft.table(name.title())
        filled = tuple(row + ("",) * (len(table.headers) - len(row)) for row in _cells(text))
        draft = draft.with_table(replace(table, rows=filled))
    return draft


def _cells(text):
    return tuple(map(tuple, csv.reader(text.split(" | "))))
