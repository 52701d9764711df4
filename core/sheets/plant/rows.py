"""A table on its way from a sheet to the draft, in which each cell knows where it came from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from core.sheets.choices import IGNORE, NOTE, PRIORITY, Choices
from core.sheets.grid import Position
from core.sheets.layout import priorities
from core.sheets.layout.body import Body, Field
from core.sheets.layout.cell_checks import check_cells
from core.sheets.layout.found import FoundTable
from core.sheets.layout.spelling import Spelling
from core.sheets.layout.units import question_units
from core.sheets.plant.roles import KINDS, REPEATED
from core.tables.draft import Header, Role, Table
from core.tables.spec import WEIGHT, Kind, TableSpec

Texts = dict[Field, list[str]]


class Cells(NamedTuple):
    """A column's texts, and for each the body's column that it came from."""

    texts: list[str]
    fields: Sequence[Field]

    def picked(self, rows: Sequence[int]) -> "Cells":
        return Cells([self.texts[at] for at in rows], [self.fields[at] for at in rows])


@dataclass
class Rows:
    """`lines` has the frame's row that each came from."""

    body: Body
    lines: list[int]
    columns: dict[str, Cells] = field(default_factory=dict)
    notes: list[tuple[str, Cells]] = field(default_factory=list)

    @classmethod
    def of(cls, body: Body, texts: Texts) -> "Rows":
        rows = cls(body, list(body.rows))
        for each, own in texts.items():
            if each.role == NOTE:
                rows.notes.append((each.heading.strip(), Cells(own, [each] * len(own))))
            else:
                rows.put(WEIGHT.name if each.role == PRIORITY else each.role, own, each)
        return rows

    def texts(self, role: str) -> list[str]:
        return self.columns[role].texts if role in self.columns else [""] * len(self.lines)

    def put(self, role: str, texts: list[str], source: Field | None = None) -> None:
        """Without a `source`, the cells stay where the column's were, or at the row's first."""
        if source is None and role in self.columns:
            self.columns[role] = Cells(texts, self.columns[role].fields)
        else:
            self.columns[role] = Cells(texts, [source or self.body.fields[0]] * len(texts))

    def picked(self, rows: Sequence[int]) -> "Rows":
        return Rows(
            self.body,
            [self.lines[at] for at in rows],
            {role: cells.picked(rows) for role, cells in self.columns.items()},
            [(heading, cells.picked(rows)) for heading, cells in self.notes],
        )

    def stop(self, role: str, at: int, cause: str) -> None:
        self.body.stop_cell(self.lines[at], self.columns[role].fields[at].index, cause)

    def warn(self, role: str, at: int, text: str) -> None:
        self.body.warn_cell(self.lines[at], self.columns[role].fields[at].index, text)

    def found(self, spec: TableSpec) -> FoundTable:
        """With every column that the table declares, and then the notes."""
        names = [column.name for column in spec.columns]
        headers = (*map(Header, names), *(Header(each, Role.NOTE) for each, _ in self.notes))
        texts = [*map(self.texts, names), *(cells.texts for _, cells in self.notes)]
        columns = [*map(self.columns.get, names), *(cells for _, cells in self.notes)]

        def origin(row: int | None, column: int | None) -> Position | None:
            cells = None if column is None else columns[column]
            if row is None:
                return (
                    self.body.heading_position(cells.fields[0]) if cells and cells.texts else None
                )
            return self.body.frame.position(
                self.lines[row], cells.fields[row].index if cells else 0
            )

        table = Table(spec.name, headers, tuple(zip(*texts, strict=True)))
        return FoundTable(self.body.frame.sheet, table, origin)


def read_cells(body: Body, choices: Choices, unit: str) -> Texts:
    """The texts of the columns that have a role, each so that it can be understood on its own."""
    kinds = {
        each: KINDS[each.role]
        for each in body.fields
        if KINDS.get(each.role, Kind.TEXT) is not Kind.TEXT
    }
    # An order's quantity or date may well be merged over its operations.
    check_cells(body, [each for each in kinds if each.role not in REPEATED], choices)
    spelling = Spelling(body, kinds, choices, unit)
    texts: Texts = {}
    for each in body.fields:
        if each in kinds:
            texts[each] = spelling.rewritten(each, kinds[each])
        elif each.role == PRIORITY:
            texts[each] = priorities.weights(body, each)
        elif each.role != IGNORE:
            texts[each] = [text.strip() for text in each.texts]
    times = [each for each, kind in kinds.items() if kind in (Kind.DURATION, Kind.MOMENT)]
    question_units(body, times, choices, unit)
    return texts
