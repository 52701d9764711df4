"""The plan after a new order list, and what became of each job."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from core.model.translation import phrase, tr
from core.replan.runs import Run
from core.replan.updating import headings, history, merging, references, times
from core.replan.updating.differences import described, differing, title
from core.replan.updating.history import State
from core.replan.updating.merging import Key, grouped, key_of
from core.replan.updating.references import JobNames
from core.shops.catalog import shop_named
from core.tables.draft import Draft, Header, Role
from core.tables.rows import Row, cell, rows_of, with_rows
from core.tables.rules.columns import PINNED_START
from core.tables.spec import DUE, JOBS, WEIGHT, TableSpec

_WEEK = timedelta(weeks=1)
_MOST_NAMED = 8
_TERMS = (Header(DUE.name), Header(WEIGHT.name))


class Fate(StrEnum):
    """Those that deserve a look come first."""

    RUNNING = phrase("Running")
    AGAIN = phrase("Planned again")
    OVER = phrase("Already over")
    CHANGED = phrase("Changed")
    NEW = phrase("New")
    GONE = phrase("Gone")
    SAME = phrase("Unchanged")


@dataclass(frozen=True)
class Entry:
    job: str
    fate: Fate
    details: str = ""


@dataclass(frozen=True)
class Update:
    """`entries` has every job of the plan and of the list. `remarks` are about no one job."""

    draft: Draft
    entries: tuple[Entry, ...]
    remarks: tuple[str, ...]

    def jobs(self, fate: Fate) -> list[str]:
        return [entry.job for entry in self.entries if entry.fate is fate]

    @property
    def summary(self) -> str:
        """Such as “New: 38. Changed: 0. Gone: 40.”"""
        usual = (Fate.NEW, Fate.CHANGED, Fate.GONE)
        counts = {fate: len(self.jobs(fate)) for fate in (*usual, *Fate)}
        return " ".join(
            tr("{name}: {count:,}.", name=tr(fate), count=count)
            for fate, count in counts.items()
            if count or fate in usual
        )


def updated(
    draft: Draft,
    listed: Draft,
    start: datetime | None = None,
    run: Run | None = None,
    *,
    repeat: bool = True,
) -> Update:
    """The jobs become those of `listed`, and a `start` becomes the plan's.

    Up to that Start, what is not reported went as in the `run`. A job that should be over by then
    and is still listed is planned again, if `repeat`, or else is left out.
    """
    draft = merging.with_every_job_listed(draft)
    draft = draft.with_table(headings.with_distinct_headings(draft.table(JOBS)))
    listed = times.in_unit(merging.with_every_job_listed(listed), draft.unit)
    if listed.start not in (None, draft.start):
        listed = times.with_start(listed, start or draft.start or listed.start)
    is_later = bool(start and draft.start and start > draft.start)
    if start and is_later:
        draft = history.as_of(draft, run, start)
    names = JobNames(grouped(rows_of(draft, JOBS), shop_named(draft.shop).job_key))
    states = history.states(draft, names)
    if start and start != draft.start:
        draft = times.with_start(draft, start)
    return _Updater(draft, listed, names, states, is_later, repeat).update()


def next_start(draft: Draft, listed: Draft, today: datetime) -> tuple[datetime | None, bool]:
    """A Start to offer, and whether the list looks like a later week's, so that it is advised."""
    if listed.start not in (None, draft.start):
        return listed.start, draft.start is None or (listed.start or today) > draft.start
    if draft.start is None:
        return None, False
    shop = shop_named(draft.shop)
    spec = merging.order_table(shop) or next(iter(merging.listed_tables(shop)))
    columns = merging.listed_tables(shop)[spec]
    old, new = (grouped(rows_of(each, spec.name), columns) for each in (draft, listed))
    texts = {cell(rows[0], DUE) for key, rows in new.items() if key not in old}
    first_due = min(filter(None, (times.moment_of(it, listed) for it in texts)), default=None)
    weeks = max(1, (today - draft.start) // _WEEK)
    # A date alone is due at the end of its day.
    room = 0 if first_due is None else (first_due + timedelta(days=1) - draft.start) // _WEEK
    is_later = room > 0 and 2 * len(old.keys() & new.keys()) < len(old)
    return draft.start + (min(weeks, room) if is_later else weeks) * _WEEK, is_later


class _Updater:
    def __init__(
        self, draft: Draft, listed: Draft, names: JobNames, states: dict[Key, State],
        is_later: bool, repeat: bool,
    ) -> None:  # fmt: skip
        self._draft, self._listed, self._names, self._states = draft, listed, names, states
        self._is_later, self._repeat = is_later, repeat
        self._shop = shop_named(draft.shop)
        self._spec = next(iter(merging.listed_tables(self._shop)))
        self._joined = merging.merged(draft, listed)
        self._old = grouped(rows_of(draft, JOBS), self._shop.job_key)
        self._new = grouped(merging.listed_rows(draft, listed, self._spec), self._shop.job_key)
        self._fates = {key: self._fate(key) for key in (*self._new, *self._old)}
        self._dropped = {key for key in self._fates if self._is_dropped(key)}

    def update(self) -> Update:
        kept = [key for key in self._fates if key not in self._dropped]
        again = {key for key, fate in self._fates.items() if fate is Fate.AGAIN}
        draft = with_rows(self._joined, JOBS, (row for key in kept for row in self._rows(key)))
        draft = references.without_history(draft, self._names, self._dropped | again)
        draft = references.renamed(draft, self._names, JobNames(kept))
        if self._is_later:
            draft = history.without_the_past(draft)
        if spec := merging.order_table(self._shop):
            orders = {key[:-1] for key in kept}
            rows = (row for row in rows_of(draft, spec.name) if key_of(row, spec.key) in orders)
            draft = with_rows(draft, spec.name, rows)
        after = grouped(rows_of(draft, JOBS), self._shop.job_key)
        names, terms = JobNames(self._fates).of, self._changed_terms()
        entries = [
            self._entry(key, names[key], after.get(key, []), terms.get(key[:-1], []))
            for key in sorted(self._fates, key=self._is_over)
        ]
        entries.sort(key=lambda entry: list(Fate).index(entry.fate))
        return Update(draft, tuple(entries), tuple(self._remarks()))

    def _fate(self, key: Key) -> Fate:
        state = self._states.get(key)
        if state is None:
            return Fate.NEW
        if key not in self._new:
            return Fate.RUNNING if state is State.RUNNING else Fate.GONE
        if state is State.WAITING:
            return Fate.SAME
        if state is State.OVER and self._is_later and self._repeat:
            return Fate.AGAIN
        return Fate.RUNNING if state is State.RUNNING else Fate.OVER

    def _is_over(self, key: Key) -> bool:
        return self._states.get(key) in (State.OVER, State.DONE)

    def _is_dropped(self, key: Key) -> bool:
        fate = self._fates[key]
        return fate is Fate.GONE or (
            fate is Fate.OVER and self._is_later and self._states[key] is State.OVER
        )

    def _rows(self, key: Key) -> list[Row]:
        rows = self._new.get(key) or self._old[key]
        if self._fates[key] in (Fate.RUNNING, Fate.OVER):
            given = {header: text for header, text in rows[0].items() if self._is_term(header)}
            rows = [row | given for row in self._old[key]]
        return [references.not_after(row, self._names, self._dropped) for row in rows]

    def _is_term(self, header: Header) -> bool:
        """Whether the column can change without changing work that has begun."""
        return header in _TERMS or (header.role is Role.NOTE and header.name != self._draft.family)

    def _entry(self, key: Key, name: str, rows: list[Row], terms: list[str]) -> Entry:
        fate, old = self._fates[key], self._old.get(key, [])
        if fate is Fate.NEW:
            return Entry(name, fate, self._introduction(rows[0]))
        if key in self._dropped:
            return Entry(name, fate, self._farewell(key))
        headers = differing(old, rows, self._spec, self._draft)
        if fate is not Fate.SAME:
            headers = [each for each in headers if each not in headings.PINS]
        changes = "; ".join([*described(old, rows, headers), *terms])
        if fate is Fate.SAME:
            return Entry(name, Fate.CHANGED if changes else fate, changes)
        return Entry(name, fate, " ".join(filter(None, (*self._reasons(key, rows), changes))))

    def _introduction(self, row: Row) -> str:
        shown = [
            f"{title(header)}: {row[header]}"
            for header in sorted(self._joined.table(JOBS).headers, key=lambda it: it not in _TERMS)
            if header.role is not Role.MACHINE
            and header.name not in self._shop.job_key[-1:]
            and row.get(header, "").strip()
        ]
        return "; ".join(shown)

    def _farewell(self, key: Key) -> str:
        if key in self._new:
            return tr("It is still listed, but should be over by the Start, and is left out.")
        if self._is_over(key):
            return tr("Its work is over.")
        if any(cell(row, PINNED_START) for row in self._old[key]):
            return tr("It is not listed any more. Its pin goes with it.")
        return tr("It is not listed any more.")

    def _reasons(self, key: Key, rows: list[Row]) -> Iterator[str]:
        fate = self._fates[key]
        if fate is Fate.AGAIN:
            yield tr("It should be over by the Start, but is still listed.")
        elif key not in self._new:
            yield tr("It is not listed any more, but has begun, so it stays.")
        elif fate is Fate.OVER:
            yield tr("It is still listed, but is over, and is not planned again.")
        else:
            yield tr("It has begun, and goes on.")
        if fate is Fate.RUNNING and key in self._new:
            new = [references.not_after(it, self._names, self._dropped) for it in self._new[key]]
            headers = differing(rows, new, self._spec, self._draft)
            if refused := described(rows, new, [it for it in headers if it not in headings.PINS]):
                yield tr("Not taken from the list: {changes}.", changes="; ".join(refused))

    def _changed_terms(self) -> dict[Key, list[str]]:
        """By order, where orders have a table of their own."""
        spec = merging.order_table(self._shop)
        return {} if spec is None else self._changes_in(spec)

    def _changes_in(self, spec: TableSpec) -> dict[Key, list[str]]:
        columns = merging.listed_tables(self._shop)[spec]
        old, new = (grouped(rows_of(it, spec.name), columns) for it in (self._draft, self._joined))
        changes = {}
        for key, rows in new.items():
            before = old.get(key, [])
            headers = differing(before, rows, spec, self._draft)
            changes[key] = described(before, rows, [it for it in headers if it.name not in columns])
        return changes

    def _remarks(self) -> Iterator[str]:
        draft, listed = self._draft, self._listed
        yield from headings.column_remarks(listed.table(JOBS), draft)
        routes, orders = merging.route_table(self._shop), merging.order_table(self._shop)
        if routes and (names := [key[0] for key, it in self._changes_in(routes).items() if it]):
            shown = ", ".join(names[:_MOST_NAMED]) + ", …" * (len(names) > _MOST_NAMED)
            yield tr("The list brings new or changed routes: {names}.", names=shown)
        has_new = {key[:-1] for key in self._new} - {key[:-1] for key in self._old}
        if orders and has_new and rows_of(draft, orders.name) and not rows_of(listed, orders.name):
            yield tr(
                "The list has no sheet {name}, so new orders have no due date yet.",
                name=orders.name,
            )
