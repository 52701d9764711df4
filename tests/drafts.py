"""Drafts, typed as comma-separated text."""

import csv
from dataclasses import replace
from datetime import datetime

from core.shops.catalog import SHOPS, empty_draft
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


def shop_draft(shop, *, start=None, objective=None, waiting="never", working=False, **tables):
    """Of any shop, in minutes. Each table has a header line, in which # marks a note."""
    draft = replace(empty_draft(SHOPS[shop]), start=start, waiting=waiting)
    draft = replace(draft, objective=objective or draft.objective)
    draft = replace(draft, changeovers="in working time") if working else draft
    for name, text in tables.items():
        names, *rows = _cells(text)
        headers = tuple(
            Header(each[1:], Role.NOTE)
            if each[0] == "#"
            else Header(each, Role.MACHINE if each[1:].isdigit() else Role.DECLARED)
            for each in names
        )
        filled = tuple(row + ("",) * (len(names) - len(row)) for row in rows)
        draft = draft.with_table(Table(name.title(), headers, filled))
    return draft


def _cells(text):
    return tuple(map(tuple, csv.reader(text.split(" | "))))
