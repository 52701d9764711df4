"""Which column of a new list is which column of the plan."""

from collections.abc import Iterator
from dataclasses import replace

from core.model.translation import tr
from core.tables.draft import Draft, Header, Role, Table
from core.tables.rules.columns import FAMILY, PINNED_MACHINES, PINNED_START
from core.tables.rules.stages import folded
from core.tables.spec import JOBS

PINS = (Header(PINNED_START.name), Header(PINNED_MACHINES.name))
# The terms of one sum. A list that gives any of them gives the whole time.
_WORK = {Header("Time"), Header("Time per piece"), Header("Rate")}


def with_distinct_headings(table: Table) -> Table:
    """Two notes of one heading could not be told apart."""
    headers: list[Header] = []
    for header in table.headers:
        own, number = header, 1
        while own in headers:
            number += 1
            own = replace(header, name=f"{header.name} ({number})".strip())
        headers.append(own)
    return replace(table, headers=tuple(headers))


def as_in_plan(table: Table, draft: Draft) -> Table:
    """The list's table under the plan's headings. No cell moves.

    Whether a column is a machine or a note was settled when the plan was made.
    """
    old = with_distinct_headings(draft.table(table.name))
    known = {folded(each.name): each for each in old.headers if each.role is not Role.DECLARED}
    headers = [
        each if each.role is Role.DECLARED or each in old.headers
        else known.get(folded(each.name), each)
        for each in table.headers
    ]  # fmt: skip
    return with_distinct_headings(replace(table, headers=tuple(headers)))


def family_columns(table: Table, draft: Draft) -> tuple[Header, Header] | None:
    """The list's column of families and the plan's, if their headings differ.

    A column Colour that was once said to be the Family is known again by its values.
    """
    old, at = draft.table(table.name), draft.family_position()
    if table.name != JOBS or at is None or not (families := _values(old, at)):
        return None
    target, filled = old.headers[at], filled_headers(table)
    if target in filled:
        return None
    if Header(FAMILY.name) in filled:
        return Header(FAMILY.name), target
    counts = {
        header: sum(folded(row[at]) in families for row in table.rows)
        for at, header in enumerate(table.headers)
        if header.role is Role.NOTE and header not in old.headers
    }
    best = max(counts, key=counts.__getitem__, default=None)
    return (best, target) if best and 2 * counts[best] >= len(table.rows) else None


def filled_headers(table: Table) -> list[Header]:
    return [header for at, header in enumerate(table.headers) if _is_filled(table, at)]


def given_headers(table: Table, old: Table) -> set[Header]:
    """The columns in which the list has the last word, even with an empty cell."""
    given = {*filled_headers(table), *(it for it in table.headers if it.role is Role.NOTE)}
    given |= {each for each in (*old.headers, *table.headers) if each.role is Role.MACHINE}
    return (given | _WORK if given & _WORK else given).difference(PINS)


def joined_headers(table: Table, old: Table) -> tuple[Header, ...]:
    """The plan's, with each new machine behind the one that it follows in the list."""
    headers = list(old.headers)
    at = min(old.positions(Role.MACHINE), default=len(headers))
    for header in _machines(table):
        if header not in headers:
            headers.insert(at, header)
        at = headers.index(header) + 1
    return tuple(headers)


def column_remarks(table: Table, draft: Draft) -> Iterator[str]:
    """How the list's jobs differ from the plan's in more than their cells."""
    old, family = draft.table(JOBS), family_columns(table, draft)
    if not old.rows:
        return
    were, are = _machines(old), _machines(table)
    if family and family[0].role is Role.NOTE:
        yield tr("The families were taken from the column “{name}”.", name=family[0].name)
    if added := [each.name for each in are if each not in were]:
        yield tr("New machines: {names}.", names=", ".join(added))
    if idle := [each.name for each in were if each not in are]:
        yield tr(
            "The list has no column for these machines, so its jobs skip them: {names}.",
            names=", ".join(idle),
        )
    if [each for each in were if each in are] != [each for each in are if each in were]:
        yield tr("The list has the machines in another order. The line keeps the plan's order.")
    given = {*given_headers(table, old), *PINS, *(family or ())}
    missing = [
        tr(each.name) if each.role is Role.DECLARED else each.name
        for each in filled_headers(old)
        if each not in given
    ]
    if missing:
        yield tr(
            "The list says nothing of: {names}. Known jobs keep theirs, and new jobs have none.",
            names=", ".join(missing),
        )


def _machines(table: Table) -> list[Header]:
    return [table.headers[at] for at in table.positions(Role.MACHINE)]


def _is_filled(table: Table, at: int) -> bool:
    return any(row[at].strip() for row in table.rows)


def _values(table: Table, at: int) -> set[str]:
    return {folded(row[at]) for row in table.rows} - {""}
