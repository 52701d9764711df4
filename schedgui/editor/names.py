"""Names that one table gives and others refer to, such as those of machines and orders.

A column refers to the names of the column that has the same heading. One whose heading ends in
the plural, such as "Allowed machines", holds a list of them.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from core.shops.catalog import shop_named
from core.tables.draft import Draft, Header, Role, Table
from core.tables.rules.columns import CHANGEOVER_TABLE, FAMILY
from core.tables.rules.families import ANY_FAMILY, SIDES, renamed
from core.tables.rules.stages import folded
from core.tables.spec import JOB, JOBS, MACHINE, Column, Kind, TableSpec
from schedgui.editor import edits

_LIST_ITEM = re.compile(r"[^,;，、；]+")
_COPY_NUMBER = re.compile(r"#\d+$")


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


def suggested_names(draft: Draft, column: Column) -> list[str]:
    """What to offer while a cell of this column is typed."""
    headings = [FAMILY.name, column.name] if column in SIDES else [column.name]
    return list(dict.fromkeys(name for each in headings for name in known_names(draft, each)))


def spec_of(draft: Draft, table_name: str) -> TableSpec:
    return next(spec for spec in shop_named(draft.shop).tables if spec.name == table_name)


def _gives_names(draft: Draft, table_name: str, header: Header) -> bool:
    if header.role is not Role.DECLARED:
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
    for table, position, column in _references(edited, heading):
        is_list = column.name != heading
        changes = (
            ((at, position), _renamed(row[position], old, new, is_list))
            for at, row in enumerate(table.rows)
            if old in row[position]
        )
        edited = edited.with_table(edits.set_cells(edited.table(table.name), changes))
    return _follow_job(before, edited, old, new) if heading == JOB.name else edited


def _follow_job(before: Draft, edited: Draft, old: str, new: str) -> Draft:
    """Changeovers name a job that has no family."""
    if CHANGEOVER_TABLE not in shop_named(before.shop).tables:
        return edited
    jobs = before.table(JOBS)
    families = list(map(folded, jobs.cells(FAMILY.name)))
    own = dict(zip(map(str.strip, jobs.cells(JOB.name)), families, strict=True))
    if own.get(old) or {folded(old), folded(new)} & {*families, ANY_FAMILY}:
        return edited
    table = edited.table(CHANGEOVER_TABLE.name)
    return edited.with_table(renamed(table, SIDES, {folded(old): new}))


def _references(draft: Draft, heading: str) -> Iterator[tuple[Table, int, Column]]:
    for table in draft.tables:
        for column in spec_of(draft, table.name).columns:
            refers = column.name == heading or column.name.endswith(f" {heading.lower()}s")
            position = table.position(column.name)
            if refers and position is not None:
                yield table, position, column


def _renamed(text: str, old: str, new: str, is_list: bool) -> str:
    if is_list and text.strip() != old:
        return _LIST_ITEM.sub(lambda item: _renamed(item[0], old, new, False), text)
    names_it = old in (text.strip(), _COPY_NUMBER.sub("", text.strip()))
    return text.replace(old, new, 1) if names_it else text
