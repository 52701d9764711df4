"""Names a run for what was changed since the one before."""

from collections.abc import Iterator

from core.model.translation import tr
from core.shops.catalog import shop_named
from core.tables.draft import Draft
from core.tables.rows import cell, rows_of
from core.tables.rules import columns
from core.tables.spec import JOBS, MACHINE, TableSpec

_MOST_NAMED = 2
_COUNTED = {
    columns.MACHINE_TABLE.name: (MACHINE, columns.COPIES),
    columns.CREW_TABLE.name: (columns.CREW, columns.CREW_COUNT),
}


def what_changed(old: Draft, new: Draft) -> str:
    """A few words, such as “One more Oven” or “Shifts changed”; none if nothing did."""
    found = list(_differences(old, new))
    if len(found) > _MOST_NAMED:
        return tr("{change} and {count} more changes", change=found[0], count=len(found) - 1)
    return "; ".join(found)


def _differences(old: Draft, new: Draft) -> Iterator[str]:
    if old.shop != new.shop:
        yield tr(shop_named(new.shop).title)
        return
    for spec in shop_named(new.shop).tables:
        if rows_of(old, spec.name) != rows_of(new, spec.name):
            yield _jobs(old, new, spec) or _count(old, new, spec) or _table(spec)
    if old.objective != new.objective:
        yield tr("Another goal")
    if old.waiting != new.waiting:
        yield tr("Waiting: {waiting}", waiting=tr(new.waiting))
    if old.changeovers != new.changeovers:
        yield tr("Changeovers: {when}", when=tr(new.changeovers))
    if old.start != new.start:
        yield tr("Another start")
    if old.unit != new.unit:
        yield tr("Another time unit")


def _table(spec: TableSpec) -> str:
    return tr("{table} changed", table=tr(spec.name))


def _jobs(old: Draft, new: Draft, spec: TableSpec) -> str | None:
    if spec.name != JOBS:
        return None
    key = spec.column(shop_named(new.shop).job_key[0])
    before: dict[str, list[dict[str, str]]] = {}
    after: dict[str, list[dict[str, str]]] = {}
    for orders, draft in ((before, old), (after, new)):
        for row in rows_of(draft, JOBS):
            filled = {header.name: text for header, text in row.items() if text}
            orders.setdefault(cell(row, key), []).append(filled)
    names = [name for name in {**before, **after} if before.get(name) != after.get(name)]
    if len(names) != 1:
        return None
    if names[0] not in before:
        return tr("{job} added", job=names[0])
    if names[0] not in after:
        return tr("{job} removed", job=names[0])
    return tr("{job} changed", job=names[0])


def _count(old: Draft, new: Draft, spec: TableSpec) -> str | None:
    if spec.name not in _COUNTED:
        return None
    name, number = _COUNTED[spec.name]
    before, after = (
        {cell(row, name): cell(row, number) for row in rows_of(draft, spec.name)}
        for draft in (old, new)
    )
    texts = {key: (before.get(key) or "1", after.get(key) or "1") for key in {**before, **after}}
    changed = [(key, *pair) for key, pair in texts.items() if pair[0] != pair[1]]
    if len(changed) != 1 or not all(text.isdecimal() for text in changed[0][1:]):
        return None
    key, was, now = changed[0]
    if int(now) == int(was) + 1:
        return tr("One more {name}", name=key)
    return tr("{name}: {count} instead of {old}", name=key, count=now, old=was)
