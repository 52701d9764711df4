"""Turns a layout into a table of the draft."""

from core.errors import InputError
from core.model.limits import MAX_JOBS, MAX_MACHINES
from core.model.translation import tr
from core.sheets.choices import (
    IGNORE,
    NOTE,
    PRIORITY,
    QUANTITY,
    STEP,
    TIME,
    TIMES,
    Choices,
    Orientation,
)
from core.sheets.findings import SheetFault
from core.sheets.grid import Position, Sheet
from core.sheets.layout.body import Body, Field
from core.sheets.layout.cell_checks import check_cells
from core.sheets.layout.found import FoundTable, Layout
from core.sheets.layout.job_columns import question_unproven
from core.sheets.layout.machine_names import identity, line_order
from core.sheets.layout.pivot import pivot
from core.sheets.layout.priorities import weights
from core.sheets.layout.quantities import apply_quantities
from core.sheets.layout.spelling import Spelling
from core.sheets.layout.units import question_units
from core.tables.draft import Header, Role, Table
from core.tables.spec import JOB, Kind, TableSpec


def extract(layout: Layout, spec: TableSpec, choices: Choices, unit: str) -> FoundTable:
    body = layout.body
    is_long = layout.orientation is Orientation.LONG
    if spec.machine_columns and not is_long:
        _require_limits(layout.sheet, len(body.rows), len(body.having(TIMES)))
    kinds = {column.name: column.kind for column in spec.columns}
    kinds = {
        TIMES: Kind.DURATION,
        TIME: Kind.DURATION,
        STEP: Kind.NUMBER,
        QUANTITY: Kind.NUMBER,
    } | kinds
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
    for field in body.having(PRIORITY):
        texts[field] = weights(body, field)
    question_unproven(body, unit)
    times = [field for field, kind in numeric.items() if kind in (Kind.DURATION, Kind.MOMENT)]
    question_units(body, times, choices, unit)
    apply_quantities(body, texts, [each for each in times if numeric[each] is Kind.DURATION], unit)
    if is_long:
        return pivot(body, texts, spec, choices)
    return _as_it_stands(body, _in_line_order(body, texts, choices), spec)


def _in_line_order(
    body: Body, texts: dict[Field, list[str]], choices: Choices
) -> dict[Field, list[str]]:
    """A saved workbook's machines are as the planner left them, and raise no question."""
    machines = body.having(TIMES)
    if all(field.is_chosen for field in machines) and choices.sort_machines is None:
        return texts
    spellings: dict[str, str] = {}
    for field in machines:
        first = spellings.setdefault(identity(field.name), field.name)
        if first != field.name and not field.is_chosen:
            body.stop(field, tr("There is already a machine “{name}”.", name=first))
    order = (
        line_order(body, machines[0], [each.name for each in machines], choices) if machines else []
    )
    moved = {field: machines[at] for field, at in zip(machines, order, strict=True)}
    return {moved.get(field, field): texts[moved.get(field, field)] for field in texts}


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
    if field.role in (NOTE, QUANTITY):
        return Header(field.heading.strip(), Role.NOTE)
    if field.role != TIMES:
        return Header(field.role)
    if body.header_size:
        return Header(str(field.name or field.heading.strip()), Role.MACHINE)
    return Header(f"M{body.having(TIMES).index(field) + 1}", Role.MACHINE)
