"""The hidden sheet in which a saved workbook lists each column's role.

Without it, a machine called Total or a note full of numbers would be guessed anew at each opening.
A table whose check value still holds is taken cell for cell. One that was edited elsewhere is read
like any other sheet, except that the listed columns keep their roles, and that a listed name, such
as a job called Total, stays a name.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from core.sheets.choices import NOTE, TIMES, Recorded
from core.sheets.grid import Book, Broken, Position, Sheet
from core.sheets.layout.found import FoundTable
from core.sheets.words import sounds_like_summary
from core.tables.draft import Header, Role, Table
from core.tables.spec import JOB, TableSpec

RECORD = "Columns"
HEADINGS = ("Table", "Heading", "Role")
_ROWS, _CHECK, _NAME = "rows", "check", "name"
_ROLES = {role.value: role for role in Role}
_MOST_ROWS = 2**20


@dataclass
class Record:
    headers: list[Header] = field(default_factory=list)
    names: set[str] = field(default_factory=set)
    rows: int = 0
    check: str = ""

    def recorded(self, spec: TableSpec) -> Recorded:
        roles = {Role.NOTE: NOTE} | ({Role.MACHINE: TIMES} if spec.machine_columns else {})
        headings = [(each.name, roles.get(each.role, each.name)) for each in self._known(spec)]
        return Recorded(headings, self.names)

    def unchanged_table(self, sheet: Sheet, spec: TableSpec) -> FoundTable | None:
        width = len(self.headers)
        if (
            sheet.hidden_rows
            or sheet.merged
            or sheet.width > width
            or self._known(spec) != self.headers
        ):
            return None
        if len(sheet.rows) > self.rows + 1 or Broken in map(type, chain.from_iterable(sheet.rows)):
            return None
        lines = sheet.rows + [[]] * (self.rows + 1 - len(sheet.rows))
        names, *rows = (tuple(map(str, line)) + ("",) * (width - len(line)) for line in lines)
        table = Table(spec.name, tuple(self.headers), tuple(rows))
        if names != tuple(each.name for each in self.headers) or _check(table) != self.check:
            return None
        return FoundTable(sheet, table, _origin)

    def _known(self, spec: TableSpec) -> list[Header]:
        declared = {column.name for column in spec.columns}
        return [
            header
            for header in self.headers
            if header.role is Role.NOTE
            or (header.name in declared if header.role is Role.DECLARED else spec.machine_columns)
        ]


def record_rows(tables: Sequence[Table]) -> Iterator[tuple[str, str, str]]:
    for table in tables:
        yield from ((table.name, header.name, header.role.value) for header in table.headers)
        yield from ((table.name, name, _NAME) for name in _misleading_names(table))
        yield table.name, str(len(table.rows)), _ROWS
        yield table.name, _check(table), _CHECK


def record_sheet(book: Book) -> Sheet | None:
    sheet = book.sheet(RECORD)
    return sheet if sheet and sheet.rows[:1] == [list(HEADINGS)] else None


def read_records(book: Book) -> dict[str, Record]:
    sheet = record_sheet(book)
    records: dict[str, Record] = {}
    if sheet is None:
        return records
    for row in range(1, len(sheet.rows)):
        table, text, role = (str(sheet.text(row, column)) for column in range(len(HEADINGS)))
        record = records.setdefault(table, Record())
        if role in _ROLES:
            record.headers.append(Header(text, _ROLES[role]))
        elif role == _NAME:
            record.names.add(text)
        elif role == _CHECK:
            record.check = text
        elif role == _ROWS and text.isdecimal() and len(text) < 8:
            record.rows = min(int(text), _MOST_ROWS)
    return records


def _misleading_names(table: Table) -> list[str]:
    columns = {0, table.position(JOB.name) or 0} if table.headers else ()
    names = {row[at].strip() for row in table.rows for at in columns}
    return sorted(filter(sounds_like_summary, names))


def _check(table: Table) -> str:
    return hashlib.sha256(json.dumps(table.rows).encode()).hexdigest()[:16]


def _origin(row: int | None, column: int | None) -> Position | None:
    if row is None and column is None:
        return None
    return 0 if row is None else row + 1, column or 0
