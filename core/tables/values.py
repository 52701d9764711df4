"""Reads a draft's cells by their declared kinds, and collects every fault on the way."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, TypeVar

from core.errors import Fault, InputError, TooManyTicksError
from core.model.clock import SECONDS_PER_UNIT, Clock, Exact
from core.model.limits import MAX_TICKS
from core.model.objective import OBJECTIVES
from core.model.plan import Note, Plan
from core.model.routes import UNLIMITED
from core.model.translation import tr
from core.tables import precision
from core.tables.cells import SKIP_MARKS, CellError, fold, parse_cell
from core.tables.dates import parse_date
from core.tables.days import with_day_ends
from core.tables.draft import FAMILY_HEADING, Draft, Header, Role, Table
from core.tables.questions import MOST_QUESTIONS, Question, Remediable, Remedy
from core.tables.settings import ANY, CHANGEOVER_WORDS, IN_WORKING_TIME, Waiting, parse_waiting
from core.tables.spec import DUE, JOBS, Column, Kind, TableSpec

_Plan = TypeVar("_Plan", bound=Plan)
_ANY_WORDS = (ANY, "不限")
_TIMES = (Kind.DURATION, Kind.MOMENT)


class Values:
    """What a shop's `build` works from.

    A faulty cell reads as empty. `build` adds its own faults, and must call `raise_faults` before
    it makes a plan. It may be run again on a coarser clock.
    `subdivision` cuts each tick into parts.
    """

    def __init__(self, draft: Draft, specs: Sequence[TableSpec], subdivision: int = 1) -> None:
        self.draft = draft
        self._subdivision = subdivision
        self._step: Fraction | None = None
        self._weights_rounded = False
        self._setting_faults: dict[str, str] = {}
        self._tables = {spec.name: TableValues(draft, spec) for spec in specs}
        if draft.changeovers not in CHANGEOVER_WORDS:
            cause = tr("Choose from {names}.", names=", ".join(CHANGEOVER_WORDS))
            self._setting_faults[tr("Changeovers")] = cause

    def __getitem__(self, spec: TableSpec) -> "TableValues":
        return self._tables[spec.name]

    def build(self, make: Callable[["Values"], _Plan]) -> _Plan:
        """The plan on exact times or, if those are too fine, on the finest step that fits."""
        durations, _ = self._distinct_times()
        self._mark_oversize()
        for step in (None, *precision.rounding_steps(durations, self.draft.unit)):
            self._step = step
            try:
                plan = make(self)
            except TooManyTicksError as error:
                refusal = error
            else:
                return plan if step is None else self._with_remarks(plan, step)
        raise refusal

    def waiting(self) -> Waiting:
        """The plan's Waiting. A faulty one reads as never."""
        try:
            return parse_waiting(self.draft.waiting, self.draft.unit)
        except CellError as error:
            self._setting_faults[tr("Waiting")] = str(error)
            return Waiting()

    @property
    def changeovers_in_working_time(self) -> bool:
        return self.draft.changeovers == IN_WORKING_TIME

    def clock(
        self,
        derived_times: Iterable[Exact] = (),
        *,
        with_moments: bool = True,
        without: TableSpec | None = None,
    ) -> Clock:
        """The coarsest clock for every time in the tables, and every derived one.

        It is made `without` a table that holds only the terms from which times are derived.
        """
        unit, start = self.draft.unit, self.draft.start
        durations, moments = self._distinct_times(without)
        moments = moments if with_moments else []
        exact = precision.exact_ticks_per_unit([*durations, *derived_times], moments)
        stepped = None if self._step is None else int(SECONDS_PER_UNIT[unit] / self._step)
        if exact is not None and (stepped is None or exact <= stepped):
            return Clock(unit, exact, start).subdivided(self._subdivision)
        if stepped is None:
            raise TooManyTicksError
        return Clock(unit, stepped, start, step=1).subdivided(self._subdivision)

    def holding_moments(self, clock: Clock) -> Clock:
        """A clock that was made without the moments, cut as finely as they need."""
        if clock.step:
            return clock
        ticks = precision.exact_ticks_per_unit([clock.units(1)], self._distinct_times()[1])
        if ticks is None:
            raise TooManyTicksError
        return clock.subdivided(ticks // clock.ticks_per_unit)

    def weights(self, table: "TableValues", column: Column) -> tuple[tuple[int, ...], int]:
        """Whole weights, and how many of them make 1. An empty cell counts as 1."""
        weights = given = [weight or 1 for weight in table.numbers(column)]
        if self._step is not None:
            weights = precision.rounded_weights(given)
            self._weights_rounded = weights != given
        scale = precision.exact_ticks_per_unit(weights, ())
        if scale is None:
            raise TooManyTicksError(tr("The weights are too small to be counted."))
        return tuple(int(weight * scale) for weight in weights), scale

    def raise_faults(self) -> None:
        faults = [fault for table in self._tables.values() for fault in table.faults()]
        faults += [Fault(cause, place) for place, cause in self._setting_faults.items()]
        if faults:
            raise InputError(faults)

    def questions(self) -> tuple[Question, ...]:
        """What `build` has asked, whether or not it came to a plan."""
        return tuple(each for table in self._tables.values() for each in table.questions())

    def _distinct_times(self, without: TableSpec | None = None) -> tuple[list[Exact], list[Exact]]:
        """The durations and the moments."""
        tables = [own for name, own in self._tables.items() if not without or name != without.name]
        durations, moments = (
            [time for table in tables for time in table.distinct_times(kinds)]
            for kinds in ([Kind.DURATION], [kind for kind in _TIMES if kind is not Kind.DURATION])
        )
        return durations, moments

    def _mark_oversize(self) -> None:
        """The plan refuses these as well, but cannot say which cell has them."""
        for table in self._tables.values():
            for time in table.distinct_times(_TIMES):
                if not -MAX_TICKS <= time <= MAX_TICKS:
                    table.fault_time(time, tr("This time is too large to be scheduled."))

    def _with_remarks(self, plan: _Plan, step: Fraction) -> _Plan:
        remarks = [precision.rounding_remark(step, tr("s"))] if plan.clock.step else [*plan.remarks]
        if self._weights_rounded:
            remarks.append(tr("The weights are rounded to five digits."))
        return replace(plan, remarks=tuple(remarks))


def _without_idle_due_dates(table: Table, draft: Draft) -> Table:
    """Dates mean nothing without a Start. Where no objective needs them, Due is then a note."""
    at = table.position(DUE.name)
    if at is None or draft.start is not None or OBJECTIVES[draft.objective].needs_due_dates:
        return table
    if not any(parse_date(fold(text)) for text in {row[at] for row in table.rows}):
        return table
    headers = (*table.headers[:at], Header(DUE.name, Role.NOTE), *table.headers[at + 1 :])
    return replace(table, headers=headers)


class TableValues:
    """One table without its empty rows. Rows are counted among those that remain."""

    def __init__(self, draft: Draft, spec: TableSpec) -> None:
        self._draft, self._spec = draft, spec
        self._table = with_day_ends(_without_idle_due_dates(draft.table(spec.name), draft), spec)
        self._draft_rows = [i for i, row in enumerate(self._table.rows) if "".join(row).strip()]
        self._rows = [self._table.rows[index] for index in self._draft_rows]
        self._machines = self._table.positions(Role.MACHINE)
        self._family = draft.family_position() if spec.name == JOBS else None
        self._faults: dict[tuple[int | None, int | None], str] = {}
        self._questions: dict[tuple[int, int | None], tuple[str, Remedy | None]] = {}
        self._remedies: dict[tuple[int | None, int | None], Remedy] = {}
        self._faulty_rows: set[int | None] = set()
        # Large tables repeat few texts, so each is parsed once.
        self._numbers: dict[Kind, dict[str, Exact | None]] = {kind: {} for kind in Kind}
        self._causes: dict[Kind, dict[str, str]] = {kind: {} for kind in Kind}

        if spec.required and not self._rows:
            self.fault(None, None, tr("The table has no rows yet."))
        for column in spec.columns:
            self._read_declared(column)
        for position in self._machines:
            self._parse(position, Kind.DURATION)
        self._check_machine_names()
        self._check_key()

    def __len__(self) -> int:
        return len(self._rows)

    def has(self, column: Column) -> bool:
        return self._position(column) is not None

    def texts(self, column: Column) -> list[str]:
        return self._cells(self._position(column))

    def numbers(self, column: Column) -> list[Exact | None]:
        """None for an empty cell, and UNLIMITED for the word any."""
        numbers = self._numbers[column.kind]
        if column.may_be_any:
            numbers = numbers | dict.fromkeys(self._any_words(column), UNLIMITED)
        return [numbers.get(text) for text in self.texts(column)]

    def ticks(self, column: Column, clock: Clock) -> list[int | None]:
        return [None if time is None else clock.ticks(time) for time in self.numbers(column)]

    def machine_names(self) -> tuple[str, ...]:
        return tuple(self._table.headers[position].name.strip() for position in self._machines)

    def machine_ticks(self, clock: Clock) -> tuple[tuple[int, ...], ...]:
        """A row of times for each row of the table, with 0 where the machine is skipped."""
        ticks = {
            text: clock.ticks(time or 0) for text, time in self._numbers[Kind.DURATION].items()
        }
        return tuple(tuple([ticks[row[at].strip()] for at in self._machines]) for row in self._rows)

    def notes(self) -> tuple[Note, ...]:
        """The planner's own columns, and the jobs' families, which the floor must see as well."""
        shown, headers = self._table.positions(Role.NOTE), self._table.headers
        if (
            self._family is not None
            and self._family not in shown
            and any(self._cells(self._family))
        ):
            shown.append(self._family)
        return tuple(
            Note(headers[at].name, tuple(row[at] for row in self._rows), at == self._family)
            for at in shown
        )

    def distinct_times(self, kinds: Iterable[Kind]) -> list[Exact]:
        return [time for kind in kinds for time in self._numbers[kind].values() if time]

    def fault(
        self, row: int | None, column: Column | None, cause: str, remedy: Remedy | None = None
    ) -> None:
        """Mark a cell or, without a row, a whole column or table. A place keeps its first cause."""
        position = None if column is None else self._position(column)
        if remedy and (row, position) not in self._faults:
            self._remedies[row, position] = remedy
        self._mark(row, position, cause)

    def excuse(self, rows: Iterable[int]) -> None:
        """The plan does not use these rows, so their faults become questions."""
        excused = self._faulty_rows.intersection(rows)
        self._faulty_rows -= excused
        for row, position in list(self._faults):
            if row is not None and row in excused:
                cause = tr("{cause} No job uses this row.", cause=self._faults.pop((row, position)))
                self._questions[row, position] = (cause, None)

    def ask(self, row: int, column: Column, cause: str, remedy: Remedy | None = None) -> None:
        """Question a cell without stopping the plan. A place keeps its first cause."""
        self._questions.setdefault((row, self._position(column)), (cause, remedy))

    def questions(self) -> list[Question]:
        """Those of rows without a fault: the first few, and one that counts the rest."""
        places = [place for place in self._questions if not self.is_faulty(place[0])]
        places.sort(key=lambda place: (place[0], place[1] or 0))
        asked = {place: self._questions[place] for place in places[:MOST_QUESTIONS]}
        if rest := places[MOST_QUESTIONS:]:
            cause = tr("From here on, more cells are in doubt: {count:,}.", count=len(rest))
            asked[rest[0]] = (cause, None)
        return [
            Question(**vars(self._located(*place, cause)), remedy=remedy)
            for place, (cause, remedy) in asked.items()
        ]

    def fault_time(self, time: Exact, cause: str) -> None:
        """Mark every cell that holds this time."""
        kinds = {self._table.position(each.name): each.kind for each in self._spec.columns}
        for position, kind in (kinds | dict.fromkeys(self._machines, Kind.DURATION)).items():
            for row, text in enumerate(self._cells(position) if kind in _TIMES else ()):
                if self._numbers[kind].get(text) == time:
                    self._mark(row, position, cause)

    def is_faulty(self, row: int) -> bool:
        return row in self._faulty_rows

    def faults(self) -> list[Fault]:
        places = sorted(self._faults, key=lambda at: [-1 if part is None else part for part in at])
        faults = {place: self._located(*place, self._faults[place]) for place in places}
        for place, remedy in self._remedies.items():
            faults[place] = Remediable(**vars(faults[place]), remedy=remedy)
        return list(faults.values())

    def _position(self, column: Column) -> int | None:
        if column.name == FAMILY_HEADING and self._family is not None:
            return self._family
        return self._table.position(column.name)

    def _any_words(self, column: Column) -> set[str]:
        return {
            text for text in set(self.texts(column)) if fold(text) in (*_ANY_WORDS, fold(tr(ANY)))
        }

    def _cells(self, position: int | None) -> list[str]:
        return ["" if position is None else row[position].strip() for row in self._rows]

    def _mark(self, row: int | None, position: int | None, cause: str) -> None:
        self._faults.setdefault((row, position), cause)
        self._faulty_rows.add(row)

    def _located(self, row: int | None, position: int | None, cause: str) -> Fault:
        draft_row = None if row is None else self._draft_rows[row]
        place = [tr(self._spec.name)]
        if draft_row is not None:
            place.append(tr("row {number}", number=draft_row + 1))
        if position is not None:
            header = self._table.headers[position]
            place.append(tr(header.name) if header.role is Role.DECLARED else header.name)
        return Fault(cause, ", ".join(filter(None, place)), self._spec.name, draft_row, position)

    def _read_declared(self, column: Column) -> None:
        position = self._table.position(column.name)
        if position is None:
            if column.required and self._rows:
                self._mark(None, None, tr("The column {name} is missing.", name=tr(column.name)))
            return
        if column.kind is not Kind.TEXT:
            self._parse(position, column.kind, self._any_words(column) if column.may_be_any else ())
        if column.is_one_if_empty:
            for row, text in enumerate(self.texts(column)):
                if text and fold(text) in SKIP_MARKS:
                    self.ask(row, column, tr("“{text}” is no number, and counts as 1.", text=text))
        if column.required:
            cells: list[Any] = (
                self.texts(column) if column.kind is Kind.TEXT else self.numbers(column)
            )
            for row, cell in enumerate(cells):
                if cell in ("", None):
                    self._mark(row, position, tr("{name} must be filled in.", name=tr(column.name)))

    def _parse(self, position: int, kind: Kind, words: Collection[str] = ()) -> None:
        numbers, causes = self._numbers[kind], self._causes[kind]
        cells = self._cells(position)
        for text in set(cells).difference(numbers, words):
            try:
                numbers[text] = parse_cell(text, kind, self._draft.unit, self._draft.start)
            except CellError as error:
                numbers[text], causes[text] = None, str(error)
        if causes:
            for row, text in enumerate(cells):
                if text in causes and text not in words:
                    self._mark(row, position, causes[text])

    def _check_machine_names(self) -> None:
        if self._spec.machine_columns and not self._machines:
            self._mark(None, None, tr("The table has no machine columns yet."))
        seen = set()
        for position, name in zip(self._machines, self.machine_names(), strict=True):
            if not name:
                self._mark(None, position, tr("This machine has no name."))
            elif name in seen:
                self._mark(None, position, tr("There is already a machine “{name}”.", name=name))
            seen.add(name)

    def _check_key(self) -> None:
        columns = [self._spec.column(name) for name in self._spec.key]
        seen = set()
        for row, key in enumerate(zip(*map(self.texts, columns), strict=True)):
            if any(key) and key in seen:
                name = ", ".join(filter(None, key))
                self.fault(row, columns[0], tr("“{name}” is already in an earlier row.", name=name))
            seen.add(key)
