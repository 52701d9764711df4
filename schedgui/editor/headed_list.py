"""A pasted list with headings, made into a table of its own before it meets the plan's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from core.errors import InputError
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import NOTE, TIMES, Choices, Orientation
from core.sheets.grid import Sheet, column_letters
from core.sheets.job_sheet import find_layout
from core.sheets.layout.extraction import extract
from core.sheets.words import Content, content_of
from core.tables.cells import fold
from core.tables.draft import Draft, Header, Role, Table
from core.tables.numbers import parse_number
from core.tables.spec import JOB, Kind, TableSpec
from schedgui.editor import edits
from schedgui.editor.blocks import declared_header

_MOST_TITLES = 6


class HeadedList:
    """`headers` holds the header for each of the sheet's columns that has a use.

    `doubtful` are the new columns of numbers, which may be machines or something like a quantity.
    """

    def __init__(self, sheet: Sheet, heading_row: int, table: Table, spec: TableSpec) -> None:
        self._sheet, self._heading_row, self._spec = sheet, heading_row, spec
        self.headers: dict[int, Header] = {}
        self.doubtful: list[int] = []
        for column in range(sheet.width):
            heading, texts = self._heading(column), self._texts(column)
            header = _known_header(table, spec, heading)
            if header is None and (words.is_total(heading) or edits.is_blank([heading, *texts])):
                continue
            if header is None or header in self.headers.values():
                header = self._new_header(table, heading)
                if spec.machine_columns and Content.NUMBER in map(content_of, texts):
                    self.doubtful.append(column)
            self.headers[column] = header
        self._find_names(table)

    @classmethod
    def find(cls, sheet: Sheet, table: Table, spec: TableSpec) -> "HeadedList | None":
        """None unless a row names the table's columns, with nothing but titles above it."""
        for row, texts in enumerate(sheet.rows[:-1][:_MOST_TITLES]):
            filled = [text for text in texts if text.strip()]
            named = [header for text in filled if (header := _known_header(table, spec, text))]
            has_numbers = Content.NUMBER in map(content_of, filled)
            is_title = len(filled) <= 1 < sheet.width and not has_numbers
            is_convincing = len(named) > 1 or Header(JOB.name) in named or not has_numbers
            has_names = JOB in spec.columns and any(map(_heads_names, filled[:1]))
            if (named or has_names) and is_convincing and not is_title:
                return cls(sheet, row, table, spec)
            if not is_title:
                break
        return None

    def as_table(self, draft: Draft, roles: Mapping[int, Role]) -> tuple[Table, list[str]]:
        """The table, and what was assumed. `roles` settles the doubtful columns.

        Raises an InputError for cells that would pass for empty ones, such as merged times.
        """
        headers = {
            column: replace(header, role=roles.get(column, header.role))
            for column, header in self.headers.items()
        }
        has_machines = any(header.role is Role.MACHINE for header in headers.values())
        if has_machines and Header(JOB.name) in headers.values():
            return self._read_like_a_file(draft, headers)
        return self._as_it_stands(draft, headers), merge_remarks(self._sheet, self._heading_row + 1)

    def _heading(self, column: int) -> str:
        return self._sheet.text(self._heading_row, column).strip()

    def _texts(self, column: int) -> list[str]:
        rows = range(self._heading_row + 1, len(self._sheet.rows))
        return [self._sheet.text(row, column) for row in rows]

    def _new_header(self, table: Table, heading: str) -> Header:
        taken = (*table.headers, *self.headers.values())
        if heading and fold(heading) not in (fold(each.name) for each in taken):
            return Header(heading, Role.NOTE)
        names = (each.name for each in taken)
        pattern = heading.replace("{", "{{").replace("}", "}}") if heading else "Column"
        return Header(edits.unused_name(pattern + " {number}", names, 2), Role.NOTE)

    def _find_names(self, table: Table) -> None:
        """The jobs' names may stand under a heading such as Part, or in the corner under none."""
        job = Header(JOB.name)
        if job in self.headers.values() or job not in table.headers:
            return
        new = [column for column, header in self.headers.items() if header not in table.headers]
        for column in new:
            heading = self._heading(column)
            is_corner = not heading and column == min(self.headers)
            if is_corner or _heads_names(heading):
                self.headers[column] = job
                self.doubtful = [each for each in self.doubtful if each != column]
                return

    def _title_unit(self) -> str | None:
        titles = (text for row in self._sheet.rows[: self._heading_row] for text in row)
        return next(filter(None, map(words.unit_mentioned, titles)), None)

    def _read_like_a_file(
        self, draft: Draft, headers: Mapping[int, Header]
    ) -> tuple[Table, list[str]]:
        """The reader knows totals, units, decimal commas and hidden rows."""
        own = {Role.MACHINE: TIMES, Role.NOTE: NOTE}
        unit = self._title_unit() or draft.unit
        choices = Choices(
            orientation=Orientation.ROWS,
            has_header=True,
            roles={
                f"${column_letters(column)}": own.get(header.role, header.name)
                for column, header in headers.items()
            },
            unit=unit,
            start=draft.start,
        )
        layout = find_layout(self._sheet, self._spec, choices)
        table = extract(layout, self._spec, choices, unit).table
        findings = layout.body.findings
        if findings.faults:
            raise InputError(findings.faults)
        present = draft.table(self._spec.name)
        known = (_known_header(present, self._spec, each.name) or each for each in table.headers)
        names = (
            new if new.role is old.role else old
            for new, old in zip(known, table.headers, strict=True)
        )
        table = replace(table, headers=tuple(names))
        return self._with_units(draft, table, [unit] * len(table.headers)), findings.warnings

    def _as_it_stands(self, draft: Draft, headers: Mapping[int, Header]) -> Table:
        rows = zip(*map(self._texts, headers), strict=True)
        kept = tuple(row for row in rows if not words.is_total(row[0]))
        units = [words.split_heading(self._heading(at))[1] or self._title_unit() for at in headers]
        return self._with_units(draft, Table(self._spec.name, tuple(headers.values()), kept), units)

    def _with_units(self, draft: Draft, table: Table, units: Sequence[str | None]) -> Table:
        """A bare number would be taken in the plan's unit."""
        changes = []
        for column, (header, unit) in enumerate(zip(table.headers, units, strict=True)):
            if unit in (None, draft.unit) or not self._holds_times(header):
                continue
            changes += [
                ((row, column), f"{cells[column].strip()} {unit}")
                for row, cells in enumerate(table.rows)
                if parse_number(fold(cells[column])) is not None
            ]
        return edits.set_cells(table, changes)

    def _holds_times(self, header: Header) -> bool:
        if header.role is Role.DECLARED:
            return self._spec.column(header.name).kind in (Kind.DURATION, Kind.MOMENT)
        return header.role is Role.MACHINE


def merge_remarks(sheet: Sheet, first_row: int = 0) -> list[str]:
    """A warning if cells from this row down are merged, since an empty cell has a meaning."""
    if not any(area.top >= first_row and sheet.text(area.top, area.left) for area in sheet.merged):
        return []
    return [tr("Some of the copied cells are merged. Only the first of each gets the value.")]


def _heads_names(text: str) -> bool:
    """As Part does, and unlike Part 7."""
    is_word = words.is_job_heading(text) or words.is_item_heading(text)
    return is_word and not any(map(str.isdigit, text))


def _known_header(table: Table, spec: TableSpec, heading: str) -> Header | None:
    for name in (heading, words.split_heading(heading)[0]):
        same = (header for header in table.headers if fold(header.name) == fold(name))
        if header := next(same, None) or declared_header(spec, name):
            return header
    return None
