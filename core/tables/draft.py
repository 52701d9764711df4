"""A plan as typed: it can hold faulty cells, so nothing is lost while they are being corrected."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from enum import Enum

from core.model.clock import DEFAULT_UNIT
from core.tables.settings import ANY_TIME, NEVER
from core.tables.spec import JOBS, TableSpec

FAMILY_HEADING = "Family"


class Role(Enum):
    DECLARED = "declared"  # one of the shop's own columns, under its declared name
    MACHINE = "machine"
    NOTE = "note"


@dataclass(frozen=True)
class Header:
    name: str
    role: Role = Role.DECLARED


@dataclass(frozen=True)
class Table:
    """Every row has one text for each header. Wholly empty rows mean nothing."""

    name: str
    headers: tuple[Header, ...]
    rows: tuple[tuple[str, ...], ...] = ()

    @classmethod
    def empty(cls, spec: TableSpec) -> "Table":
        # A job table offers many optional columns, and would be hard to read with them all.
        shown = [each for each in spec.columns if each.required or not spec.machine_columns]
        shown = [each for each in shown if each.since == 1 or spec.name != JOBS]
        return cls(spec.name, tuple(Header(column.name) for column in shown))

    def position(self, declared_name: str) -> int | None:
        header = Header(declared_name)
        return self.headers.index(header) if header in self.headers else None

    def positions(self, role: Role) -> list[int]:
        return [index for index, header in enumerate(self.headers) if header.role is role]

    def cells(self, declared_name: str) -> list[str]:
        """A text for each row, which is empty if the table lacks the column."""
        at = self.position(declared_name)
        return ["" if at is None else row[at] for row in self.rows]

    def with_replaced(self, declared_name: str, texts: Mapping[str, str]) -> "Table":
        """Each cell of the column that is a key of `texts` gets its value."""
        at = self.position(declared_name)
        if at is None or texts.keys().isdisjoint(row[at] for row in self.rows):
            return self
        rows = tuple(
            (*row[:at], texts[row[at]], *row[at + 1 :]) if row[at] in texts else row
            for row in self.rows
        )
        return replace(self, rows=rows)


@dataclass(frozen=True)
class Draft:
    """It has every table that its shop declares, in the declared order.

    `waiting` and `changeovers` are texts, as in the sheet Plan. `family` is the heading of
    one of the planner's own columns of Jobs, such as Colour, that stands in for an empty Family.
    """

    shop: str
    objective: str
    tables: tuple[Table, ...]
    unit: str = DEFAULT_UNIT
    start: datetime | None = None
    waiting: str = NEVER
    changeovers: str = ANY_TIME
    family: str = ""

    def table(self, name: str) -> Table:
        return next(table for table in self.tables if table.name == name)

    def family_position(self) -> int | None:
        """The column of Jobs that gives the families."""
        jobs, own = self.table(JOBS), Header(self.family, Role.NOTE)
        if self.family and own in jobs.headers and not "".join(jobs.cells(FAMILY_HEADING)).strip():
            return jobs.headers.index(own)
        return jobs.position(FAMILY_HEADING)

    def with_table(self, changed: Table) -> "Draft":
        tables = tuple(changed if table.name == changed.name else table for table in self.tables)
        return replace(self, tables=tables)
