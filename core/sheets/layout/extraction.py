"""Turns a layout into a table of the draft."""

from core.errors import InputError
from core.limits import MAX_JOBS, MAX_MACHINES
from core.sheets.choices import IGNORE, NOTE, STEP, TIME, TIMES, Choices, Orientation
from core.sheets.findings import SheetFault
from core.sheets.grid import Position, Sheet
from core.sheets.layout.body import Body, Field
from core.sheets.layout.cell_checks import check_cells
from core.sheets.layout.found import FoundTable, Layout
from core.sheets.layout.pivot import pivot
from core.sheets.layout.spelling import Spelling
from core.tables.draft import Header, Role, Table
from core.tables.spec import JOB, Kind, TableSpec
from core.text import tr


def extract(layout: Layout, spec: TableSpec, choices: Choices, unit: str) -> FoundTable:
    body = layout.body
    is_long = layout.orientation is Orientation.LONG
    if spec.machine_columns and not is_long:
        _require_limits(layout.sheet, len(body.rows), len(body.having(TIMES)))
    kinds = {column.name: column.kind for column in spec.columns}
    kinds = {TIMES: Kind.DURATION, TIME: Kind.DURATION, STEP: Kind.NUMBER} | kinds
    numeric = {
        field: kinds[field.role]
        for field in body.fields
        if kinds.get(field.role, Kind.TEXT) is not Kind.TEXT
    }
    check_cells(body, numeric, choices)
    spelling = Spelling(body, numeric, choices, unit)
    texts = {
        field: spelling.rewritten(field, numeric[field])
        if field in numeric
        else [text.strip() for text in field.texts]
        for field in body.fields
        if field.role != IGNORE
    }
    return pivot(body, texts, spec) if is_long else _as_it_stands(body, texts, spec)


def _require_limits(sheet: Sheet, jobs: int, machines: int) -> None:
    if jobs > MAX_JOBS:
        cause = tr(
            "The table has {count:,} jobs; the limit is {limit:,}.", count=jobs, limit=MAX_JOBS
        )
    elif machines > MAX_MACHINES:
        cause = tr(
            "The table has {count:,} machines; the limit is {limit:,}.",
            count=machines,
            limit=MAX_MACHINES,
        )
    else:
        return
    raise InputError([SheetFault.at(sheet, None, cause)])


def _as_it_stands(body: Body, texts: dict[Field, list[str]], spec: TableSpec) -> FoundTable:
    # The editor expects a job's name first.
    fields: list[Field | None] = [*texts]
    if spec.machine_columns:
        fields.sort(key=lambda field: field is not None and field.role != JOB.name)
    headers = [_header(body, field) for field in fields if field]
    columns = [texts[field] for field in fields if field]
    if spec.machine_columns and not body.having(JOB.name):
        fields.insert(0, None)
        headers.insert(0, Header(JOB.name))
        columns.insert(0, [f"J{number + 1}" for number in range(len(body.rows))])
    for header in Table.empty(spec).headers:
        if header not in headers and not spec.column(header.name).required:
            fields.append(None)
            headers.append(header)
            columns.append([""] * len(body.rows))

    def origin(row: int | None, column: int | None) -> Position | None:
        field = None if column is None else fields[column]
        if row is None:
            return body.heading_position(field) if field else None
        return body.frame.position(body.rows[row], field.index if field else 0)

    table = Table(spec.name, tuple(headers), tuple(zip(*columns, strict=True)))
    return FoundTable(body.frame.sheet, table, origin)


def _header(body: Body, field: Field) -> Header:
    if field.role == NOTE:
        return Header(field.heading.strip(), Role.NOTE)
    if field.role != TIMES:
        return Header(field.role)
    if body.header_size:
        return Header(str(field.name or field.heading.strip()), Role.MACHINE)
    return Header(f"M{body.having(TIMES).index(field) + 1}", Role.MACHINE)
