"""Names that one table gives and others refer to, such as those of machines and orders.

A column refers to the names of the column that has the same heading. One whose heading ends in
the plural, such as "Allowed machines", holds a list of them. After lists jobs, and Needs crews.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from core.shops.catalog import shop_named
from core.tables.draft import Draft, Header, Role, Table
from core.tables.rules.columns import (
    BEGUN_TABLE,
    CHANGEOVER_TABLE,
    CREW,
    DOWNTIME_TABLE,
    FAMILY,
    PIN_TABLE,
    PROGRESS_TABLE,
    SHIFT_TABLE,
)
from core.tables.rules.families import ANY_FAMILY, SIDES, renamed
from core.tables.rules.stages import folded
from core.tables.settings import ANY
from core.tables.spec import JOB, JOBS, MACHINE, Column, Kind, TableSpec
from schedgui.editor import edits

_LIST_ITEM = re.compile(r"[^,;，、；]+")
_COPY_NUMBER = re.compile(r"#\d+$")
_LOAD_NUMBER = re.compile(r"/\d+$")
_COUNT = re.compile(r"^\d+\s*[x×*]?\s+")
# What else a name may carry: M3#2 is a machine, S1/2 a job, and “2 Operator” a crew.
_AFFIXES = {MACHINE.name: _COPY_NUMBER, JOB.name: _LOAD_NUMBER, CREW.name: _COUNT}
_LISTS = {"After": JOB.name, "Needs": CREW.name}
_PRODUCT = "Product"
_ABOUT_JOBS = (PIN_TABLE.name, PROGRESS_TABLE.name, BEGUN_TABLE.name)
_CALENDARS = (SHIFT_TABLE.name, DOWNTIME_TABLE.name)


def type_into_cell(draft: Draft, table_name: str, cell: edits.Cell, text: str) -> Draft:
    """Set a cell. If that renames something, it is renamed wherever it is referred to."""
    table = draft.table(table_name)
    edited = draft.with_table(edits.set_cells(table, [(cell, text)]))
    row, position = cell
    header = table.headers[position]
    if row >= len(table.rows) or not _gives_names(draft, table_name, header):
        return edited
    old = table.rows[row][position].strip()
    if any(each[position].strip() == old for each in edited.table(table_name).rows):
        return edited
    return _follow(draft, edited, header.name, old, text.strip())


def rename_column(draft: Draft, table_name: str, position: int, name: str) -> Draft:
    table = draft.table(table_name)
    header = table.headers[position]
    edited = draft.with_table(edits.set_header(table, position, replace(header, name=name)))
    if header.role is not Role.MACHINE or table.headers.count(header) > 1:
        return edited
    return _follow(draft, edited, MACHINE.name, header.name.strip(), name)


def known_names(draft: Draft, heading: str) -> list[str]:
    """Every name that the draft has under a heading, without repeats."""
    names: list[str] = []
    for table in draft.tables:
        if heading == MACHINE.name:
            names += [table.headers[at].name for at in table.positions(Role.MACHINE)]
        position = table.position(heading)
        if position is not None:
            names += [row[position] for row in table.rows]
    return list(dict.fromkeys(filter(None, map(str.strip, names))))


def suggested_names(draft: Draft, table_name: str, column: Column) -> list[str]:
    """What to offer while a cell of this column is typed."""
    if column.choices or column.may_be_any:
        return list(column.choices or [ANY])
    if column.kind is not Kind.TEXT or (column.name == JOB.name and table_name not in _ABOUT_JOBS):
        return []
    headings = [*_mentioned(table_name, column), *[FAMILY.name, _PRODUCT] * (column in SIDES)]
    names = [name for each in headings for name in known_names(draft, each)]
    if column.name == CREW.name:
        needs = (item for text in known_names(draft, "Needs") for item in _LIST_ITEM.findall(text))
        names += [_COUNT.sub("", item.strip()) for item in needs]
    return list(dict.fromkeys(filter(None, names)))


def last_name(column: Column, text: str) -> str:
    """The end of a cell's text that is the name being typed."""
    if column.name not in _LISTS:
        return text
    last = _LIST_ITEM.findall(text + " ")[-1][:-1].lstrip()
    return _COUNT.sub("", last) if _LISTS[column.name] == CREW.name else last


def _mentioned(table_name: str, column: Column) -> list[str]:
    """The headings of the names that a column may hold."""
    if column.name == MACHINE.name and table_name in _CALENDARS:
        return [MACHINE.name, CREW.name]
    return [_LISTS.get(column.name, column.name)]


def spec_of(draft: Draft, table_name: str) -> TableSpec:
    return next(spec for spec in shop_named(draft.shop).tables if spec.name == table_name)


def _gives_names(draft: Draft, table_name: str, header: Header) -> bool:
    if header.role is not Role.DECLARED or table_name in _ABOUT_JOBS:
        return False
    specs = shop_named(draft.shop).tables
    if header.name == MACHINE.name and any(spec.machine_columns for spec in specs):
        return False
    spec = spec_of(draft, table_name)
    column = spec.column(header.name)
    is_key = spec.key == (column.name,)
    return column.kind is Kind.TEXT and (is_key or (spec.required and column.required))


def _follow(before: Draft, edited: Draft, heading: str, old: str, new: str) -> Draft:
    # Taking a name that is in use would merge two things, and a later rename could not part them.
    if not old or not new or new in known_names(before, heading):
        return edited
    references = list(_references(edited, heading))
    if heading == _PRODUCT and not edits.has_content(before.table(JOBS)):
        # Without an order list, each product is a job.
        references += (it for it in _references(edited, JOB.name) if it[0].name in _ABOUT_JOBS)
    for table, position, column in references:
        is_list = column.name not in (heading, MACHINE.name)
        changes = (
            ((at, position), _renamed(row[position], old, new, heading, is_list))
            for at, row in enumerate(table.rows)
            if old in row[position]
        )
        edited = edited.with_table(edits.set_cells(edited.table(table.name), changes))
    if heading in (JOB.name, _PRODUCT):
        return _follow_family(before, edited, heading, old, new)
    return edited


def _follow_family(before: Draft, edited: Draft, heading: str, old: str, new: str) -> Draft:
    """Changeovers name a job or a product that has no family."""
    if all(table.name != CHANGEOVER_TABLE.name for table in before.tables):
        return edited
    families = {*map(folded, known_names(before, FAMILY.name)), ANY_FAMILY}
    if heading == JOB.name:
        jobs = before.table(JOBS)
        families.update(map(folded, known_names(before, _PRODUCT)))
        own = dict(zip(map(str.strip, jobs.cells(JOB.name)), jobs.cells(FAMILY.name), strict=True))
        if own.get(old, "").strip():
            return edited
    if {folded(old), folded(new)} & families:
        return edited
    table = edited.table(CHANGEOVER_TABLE.name)
    return edited.with_table(renamed(table, SIDES, {folded(old): new}))


def _references(draft: Draft, heading: str) -> Iterator[tuple[Table, int, Column]]:
    for table in draft.tables:
        for column in spec_of(draft, table.name).columns:
            refers = heading in _mentioned(table.name, column)
            refers |= column.name.endswith(f" {heading.lower()}s")
            position = table.position(column.name)
            if refers and position is not None:
                yield table, position, column


def _renamed(text: str, old: str, new: str, heading: str, is_list: bool) -> str:
    if is_list and text.strip() != old:
        return _LIST_ITEM.sub(lambda item: _renamed(item[0], old, new, heading, False), text)
    affix, name = _AFFIXES.get(heading), text.strip()
    if old not in (name, affix and affix.sub("", name)):
        return text
    return new.join(text.rsplit(old, 1)) if heading == CREW.name else text.replace(old, new, 1)
