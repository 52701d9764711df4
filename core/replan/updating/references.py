"""The cells that name a job: in Progress, Begun, Pins and After."""

import re
from collections import Counter
from collections.abc import Collection, Iterable

from core.replan.updating.merging import Key
from core.shops.catalog import shop_named
from core.tables.draft import Draft, Header
from core.tables.rows import Row, cell, rows_of, with_cells, with_rows
from core.tables.rules.stages import NameIndex
from core.tables.spec import JOB, JOBS

_AFTER = Header("After")
_SEPARATORS = re.compile(r"[,;\n，；、]")
_LOAD = re.compile(r"(.*)/\d+", re.DOTALL)


class JobNames:
    """`of` has each job's name. One that several orders use has its order in front."""

    def __init__(self, keys: Iterable[Key]) -> None:
        self._keys = list(keys)
        uses = Counter(key[-1] for key in self._keys)
        self.of = {key: key[-1] if uses[key[-1]] == 1 else "/".join(key) for key in self._keys}
        self._index = NameIndex(self.of.values())

    def owner(self, name: str) -> Key | None:
        """The job of this name, or the order of which it is a load."""
        at = self._index.find(name.strip())
        if at is None and (load := _LOAD.fullmatch(name.strip())):
            at = self._index.find(load[1])
        return None if at is None else self._keys[at]


def naming_tables(draft: Draft) -> list[str]:
    specs = shop_named(draft.shop).tables
    return [spec.name for spec in specs if spec.name != JOBS and spec.columns[0].name == JOB.name]


def without_history(draft: Draft, names: JobNames, jobs: Collection[Key]) -> Draft:
    for table in naming_tables(draft):
        rows = (row for row in rows_of(draft, table) if names.owner(cell(row, JOB)) not in jobs)
        draft = with_rows(draft, table, rows)
    return draft


def renamed(draft: Draft, old: JobNames, new: JobNames) -> Draft:
    """A job's name changes when another order begins or ceases to use it."""

    def followed(row: Row) -> Row:
        key = old.owner(cell(row, JOB))
        if key is None or new.of.get(key, old.of[key]) == old.of[key]:
            return row
        return with_cells(row, (JOB, new.of[key]))

    for table in naming_tables(draft):
        draft = with_rows(draft, table, map(followed, rows_of(draft, table)))
    return draft


def not_after(row: Row, names: JobNames, gone: Collection[Key]) -> Row:
    """The job no longer waits for those that are gone."""
    text = row.get(_AFTER, "").strip()
    if not text:
        return row
    # A name may itself hold a comma.
    parts = [text] if names.owner(text) else [each.strip() for each in _SEPARATORS.split(text)]
    left = [part for part in parts if names.owner(part) not in gone]
    return row if left == parts else {**row, _AFTER: ", ".join(left)}
