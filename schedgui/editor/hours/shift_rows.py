"""The table Shifts as a week for each machine and crew, and back.

In the table, a machine works in its own rows and in those that it shares. Rows that a change does
not touch stay as they were typed, and so do rows that cannot be read.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from core.model.calendar import Span, intersection
from core.model.translation import tr
from core.tables.cells import CellError
from core.tables.draft import Table
from core.tables.rules.columns import DAYS, SHIFT_FROM, SHIFT_TO
from core.tables.rules.stages import Stages
from core.tables.rules.week import parse_clock_time, parse_days
from core.tables.spec import MACHINE
from schedgui.editor import edits
from schedgui.editor.hours.week import (
    EVERY_DAY,
    NONSTOP,
    Week,
    clock_texts,
    days_text,
    span_between,
)

# In place of a name: the hours of all machines that have none of their own.
USUAL = ""

Change = Callable[[Week], Week]
_Cells = tuple[str, ...]
_HEADINGS = (MACHINE.name, DAYS.name, SHIFT_FROM.name, SHIFT_TO.name)


class _Row(NamedTuple):
    """One that cannot be read has no `machines`."""

    cells: _Cells
    machines: frozenset[int] = frozenset()
    week: Week = Week(())
    is_shared: bool = False


class ShiftRows:
    def __init__(self, table: Table, stages: Stages) -> None:
        self._given, self._stages = table, stages
        self._all = range(len(stages.machines))
        self._table = table = edits.with_declared(table, *_HEADINGS)
        texts = zip(*(map(str.strip, table.cells(name)) for name in _HEADINGS), strict=True)
        self._rows = [self._read(*each) for each in zip(table.rows, texts, strict=True)]
        self._shared = [row for row in self._rows if row.is_shared]
        shifts: defaultdict[int, list[Span]] = defaultdict(list)
        for row in self._rows:
            for machine in row.machines:
                shifts[machine] += row.week.shifts
        self._weeks = {machine: Week.of(own) for machine, own in shifts.items()}
        self._usual = self._usual_week()

    @property
    def unreadable(self) -> int:
        return sum(not row.machines and not edits.is_blank(row.cells) for row in self._rows)

    def week(self, name: str) -> Week:
        machines = self._stages.find(name) if name else ()
        return self._week_of(machines[0]) if machines else self._usual

    def has_own_hours(self, name: str) -> bool:
        """A crew has hours of its own, or else follows the machines at which it works."""
        return any(
            self._week_of(at).working != (self._usual if at in self._all else NONSTOP).working
            for at in self._stages.find(name)
        )

    def changed(self, name: str, change: Change) -> Table:
        """Raises a CellError if that would leave no working time, which the table cannot say."""
        if name == USUAL and self._shared:
            return self._with_shared(_checked(change(self._usual)))
        groups: defaultdict[Week, set[int]] = defaultdict(set)
        for machine in self._stages.find(name):
            if name != USUAL or self._week_of(machine) == self._usual:
                groups[self._week_of(machine)].add(machine)
        rows = self
        for week, machines in groups.items():
            if (new := _checked(change(week))) != week:
                rows = ShiftRows(rows._with_week(frozenset(machines), new), self._stages)
        return rows._given

    def without_own_hours(self, name: str) -> Table:
        is_crew = any(at not in self._all for at in self._stages.find(name))
        table = self.changed(name, lambda _: NONSTOP if is_crew else self._usual)
        rows = ShiftRows(table, self._stages)
        if not rows._shared and all(rows._week_of(at) == self._usual for at in self._all):
            return rows._with_week(frozenset(self._all), self._usual)
        return table

    def _read(self, cells: _Cells, texts: tuple[str, ...]) -> _Row:
        name, days, begins, ends = texts
        try:
            hours = span_between(parse_clock_time(begins), parse_clock_time(ends))
            week = Week.daily(parse_days(days), [hours])
        except CellError:
            return _Row(cells)
        machines = self._stages.find(name)
        is_shared = any(at in self._all for at in machines) and not self._stages.named(name)
        return _Row(cells, frozenset(machines), week, is_shared)

    def _week_of(self, machine: int) -> Week:
        return self._weeks.get(machine, NONSTOP)

    def _usual_week(self) -> Week:
        if self._shared:
            return Week.of(shift for row in self._shared for shift in row.week.shifts)
        weeks = [self._week_of(machine) for machine in self._all]
        return max(dict.fromkeys(weeks), key=weeks.count, default=NONSTOP)

    def _with_shared(self, week: Week) -> Table:
        if week == self._usual:
            return self._given
        named = (row for row in self._rows if not row.is_shared)
        # Without any row a machine always works, but with one of its own it works only then.
        is_unsaid = week == NONSTOP and all(row.machines.isdisjoint(self._all) for row in named)
        rows = [] if is_unsaid else self._written(week, [USUAL], self._shared)
        return self._replaced(self._shared, rows)

    def _with_week(self, machines: frozenset[int], week: Week) -> Table:
        touched = [row for row in self._rows if row.machines & machines]
        kept = [row for row in touched if row.machines > machines and week.covers(row.week)]
        gone = [row for row in touched if row not in kept]
        for_others = [
            edits.filled_row(self._table, {MACHINE.name: name}, row.cells)
            for row in gone
            for name in self._stages.names(row.machines - machines)
        ]
        if week == NONSTOP and not kept:
            return self._replaced(gone, for_others)
        own = week.without(shift for row in kept for shift in row.week.shifts)
        return self._replaced(gone, [*for_others, *self._written(own, self._names(machines), gone)])

    def _names(self, machines: frozenset[int]) -> list[str]:
        if machines == set(self._all):
            return [USUAL]
        crews = (self._stages.crews[at - len(self._all)] for at in machines if at not in self._all)
        return [*self._stages.names(machines), *crews]

    def _written(self, week: Week, names: list[str], old: list[_Row]) -> list[_Cells]:
        """Rows for these hours. Each takes the planner's notes from an old row that it overlaps."""
        left, rows = set(week.shifts), []
        for row in old:
            if left >= set(row.week.shifts):
                left -= set(row.week.shifts)
                rows.append(row.cells)
        days: defaultdict[Span, list[int]] = defaultdict(list)
        for day in EVERY_DAY:
            for hours in Week.of(left).on(day):
                days[hours].append(day)
        for hours, own in sorted(days.items()):
            working = Week.daily(own, [hours]).working
            source = next((row.cells for row in old if intersection(row.week.working, working)), ())
            texts = dict(zip(_HEADINGS[1:], (days_text(own), *clock_texts(hours)), strict=True))
            rows.append(edits.filled_row(self._table, texts, source))
        return [
            edits.filled_row(self._table, {MACHINE.name: name}, row)
            for name in names
            for row in rows
        ]

    def _replaced(self, gone: list[_Row], new: list[_Cells]) -> Table:
        """The new rows stand where the first of the old ones stood."""
        at = self._rows.index(gone[0]) if gone else len(self._rows)
        rest = [row.cells for row in self._rows if row not in gone]
        return replace(self._table, rows=(*rest[:at], *new, *rest[at:]))


def _checked(week: Week) -> Week:
    if not week.shifts:
        raise CellError(
            tr("Some working time must remain. To stop a machine altogether, enter Downtime.")
        )
    return week
