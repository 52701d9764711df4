"""The table Changeovers as the cells of one machine's grid, and back."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from core.tables.cells import CellError, parse_cell
from core.tables.draft import Table
from core.tables.rules.columns import CHANGEOVER_TIME, FROM_FAMILY, TO_FAMILY
from core.tables.rules.families import ANY_FAMILY
from core.tables.rules.stages import Stages, folded
from core.tables.spec import MACHINE, Kind
from schedgui.editor import edits

# In place of a machine's name.
EVERY_MACHINE = ""

Pair = tuple[str, str]
_HEADINGS = (MACHINE.name, FROM_FAMILY.name, TO_FAMILY.name, CHANGEOVER_TIME.name)


class Entry(NamedTuple):
    """A row of the table. `machines` is None if it holds for every machine."""

    row: int
    machines: frozenset[int] | None
    text: str


class ChangeoverTimes:
    """What the table says about the machine of this name."""

    def __init__(self, table: Table, stages: Stages, machine: str, unit: str) -> None:
        self._table = table = edits.with_declared(table, *_HEADINGS)
        self._stages, self._machine, self._unit = stages, machine, unit
        self._scope = self._machines(machine)
        self._entries: defaultdict[Pair, list[Entry]] = defaultdict(list)
        self._counts: Counter[frozenset[int] | None] = Counter()
        self.named: list[str] = []
        rows = zip(*(map(str.strip, table.cells(name)) for name in _HEADINGS), strict=True)
        for row, (name, before, after, text) in enumerate(rows):
            if not (before and after):
                continue
            machines = self._machines(name)
            self._counts[machines] += 1
            if machines is None or (self._scope and self._scope <= machines):
                self._entries[folded(before), folded(after)].append(Entry(row, machines, text))
                self.named += [each for each in (before, after) if each != ANY_FAMILY]

    def count(self, machine: str) -> int:
        """How many rows name just this machine."""
        return self._counts[self._machines(machine)]

    def own(self, pair: Pair) -> Entry | None:
        """The row for just this pair and machine."""
        return next((each for each in self._of(pair) if each.machines == self._scope), None)

    def inherited(self, pair: Pair) -> Entry | None:
        """The row that holds for a pair without its own: the most exact, and then the longest."""
        before, after = pair
        levels = [[pair]]
        if before != after and ANY_FAMILY not in pair:
            levels.append([(before, ANY_FAMILY), (ANY_FAMILY, after)])
        if before != after:
            levels.append([(ANY_FAMILY, ANY_FAMILY)])
        for level in levels:
            if entries := [entry for each in level for entry in self._of(each)]:
                return max(entries, key=self._rank)
        return None

    def with_times(self, texts: Iterable[tuple[Pair, str]]) -> Table:
        """An empty text removes the pair's own row."""
        rows: list[tuple[str, ...]] = list(self._table.rows)
        for pair, text in texts:
            entry, text = self.own(pair), text.strip()
            if entry is not None:
                time = {CHANGEOVER_TIME.name: text}
                rows[entry.row] = (
                    edits.filled_row(self._table, time, rows[entry.row]) if text else ()
                )
            elif text:
                cells = dict(zip(_HEADINGS, (self._machine, *pair, text), strict=True))
                rows.append(edits.filled_row(self._table, cells))
        return replace(self._table, rows=tuple(filter(None, rows)))

    def _of(self, pair: Pair) -> list[Entry]:
        return self._entries.get((folded(pair[0]), folded(pair[1])), [])

    def _machines(self, name: str) -> frozenset[int] | None:
        named = self._stages.named(name)
        is_every = not named and (not name or self._stages.find(name) == self._stages.find(""))
        return None if is_every else frozenset(named)

    def _rank(self, entry: Entry) -> tuple[bool, int, float]:
        try:
            time = parse_cell(entry.text, Kind.DURATION, self._unit, None) or 0
        except CellError:
            time = 0
        return entry.machines is not None, -len(entry.machines or ()), float(time)
