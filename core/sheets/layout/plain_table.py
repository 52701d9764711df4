"""Finds the layout of a table whose columns the shop declares, such as Machines."""

import re
from collections.abc import Sequence

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, Choices, Orientation, Recorded
from core.sheets.findings import Findings, listed
from core.sheets.grid import Sheet
from core.sheets.layout import chosen
from core.sheets.layout.body import Body, Field
from core.sheets.layout.found import Layout
from core.sheets.layout.frame import Frame
from core.sheets.layout.job_rows import looks_like_prose
from core.sheets.layout.machine_names import identity, machines_in
from core.sheets.layout.rule_shapes import reshape
from core.sheets.layout.units import apply_unit_column
from core.sheets.timing import Timing, timing_named
from core.sheets.words import Content
from core.tables.cells import fold
from core.tables.rules.columns import ANY_MACHINE
from core.tables.spec import JOBS, MACHINE, Column, Kind, TableSpec

_HEADER_WITHIN = 30
# Headings of columns that only label a rule's row.
_LABEL = re.compile(
    "(?:name|label|note|remark|comment|description|reason|cause|occasion)s?"
    "|(?:shift|holiday)(?:name)?"
    "|名稱|名称|備註|备注|備考|說明|说明|原因|班次|班別|班别|假日|節日|节日"
    "|bemerkung|grund|schicht|feiertag|nombre|motivo|turno|nom|bezeichnung|beschreibung|descripcion|비고|사유|휴일명"
)


def find_plain_table(
    sheet: Sheet,
    spec: TableSpec,
    choices: Choices,
    recorded: Recorded | None = None,
    machines: Sequence[str] = (),
) -> Layout:
    """`machines` are those of the line, which a title or any column may name."""
    frame = Frame.of(sheet, choices.area, bool(choices.skip_hidden))
    rows = range(len(frame.cells))
    header = max(rows[:_HEADER_WITHIN], key=lambda row: _fit(frame, row, spec), default=0)
    is_bare = False
    if _lists_dates(spec) and rows and not _fit(frame, header, spec):
        first = next((row for row in rows if Content.DATE in frame.contents[row]), 0)
        header, is_bare = max(first - 1, 0), first == 0
    body = Body(frame.only(rows[header:]), 0 if is_bare else min(len(rows), 1), Findings())
    roles = [*(column.name for column in spec.columns), NOTE, IGNORE]
    chosen.apply_chosen_roles(body, choices.roles, roles)
    chosen.apply_recorded(body, recorded or Recorded())
    chosen.apply_declared_roles(body, spec)
    body.keep([row for row in body.rows if _is_entry(body, row)])
    if spec.name != JOBS:
        _apply_evident_roles(body, spec)
        _apply_titles(body, [*frame.cells[:header], [sheet.name]], spec)
        _find_machine_column(body, spec, machines)
        _account_for_titles(body, frame, header, spec, machines)
        _apply_units(body, spec)
        if machines and body.rows:
            reshape(body, spec)
    for field in chosen.undecided(body):
        field.is_total = words.is_total(field.name)
        field.role = NOTE if field.name and not field.is_total else IGNORE
        is_label = spec.name != JOBS and _LABEL.fullmatch(words.key(field.name))
        if is_label:
            _question_remarks(body, field, machines)
        if not field.filled or field.is_total or is_label:
            continue
        if not chosen.warn_if_meant_as_rule(body, field, spec):
            if spec.name != JOBS and field.name:
                body.warn(field, _not_understood(body, field, spec))
            elif field.numbers or spec.name != JOBS:
                body.warn(field, tr("This column has no effect on the schedule."))
    return Layout(body, Orientation.ROWS, roles)


def has_required_columns(layout: Layout, spec: TableSpec) -> bool:
    found = [column for column in spec.columns if layout.body.having(column.name)]
    return bool(found) and all(column in found for column in spec.columns if column.required)


def _lists_dates(spec: TableSpec) -> bool:
    """Whether one column of dates is all that the table needs, which may then lack a heading."""
    return [column.kind for column in spec.columns if column.required] == [Kind.MOMENT]


def _apply_evident_roles(body: Body, spec: TableSpec) -> None:
    """Fills each missing column that exactly one of the remaining ones must be."""
    for column in spec.columns:
        fitting = [field for field in chosen.undecided(body) if _is_evident(field, column, spec)]
        if len(fitting) == 1 and not body.having(column.name):
            (field,) = fitting
            field.role, field.is_chosen = column.name, True
            if column.kind is Kind.DURATION and not field.unit:
                field.timing = timing_named(field.name) or field.timing


def _is_evident(field: Field, column: Column, spec: TableSpec) -> bool:
    if column.name == MACHINE.name:
        return words.is_machine_heading(field.name)
    if column.kind is Kind.DURATION and column.required:
        return bool(words.is_time_heading(field.name) or timing_named(field.name))
    has_dates = 2 * field.counts[Content.DATE] > field.filled
    return column.required and _lists_dates(spec) and has_dates


def _apply_titles(body: Body, titles: Sequence[Sequence[str]], spec: TableSpec) -> None:
    """A title such as “All times in hours” gives the unit of the columns that name none."""
    units = {timing for row in titles for text in row if (timing := words.timing_mentioned(text))}
    for field in body.having(*(each.name for each in spec.columns if each.kind is Kind.DURATION)):
        if len(units) == 1 and not field.unit:
            (field.timing,) = units


def _apply_units(body: Body, spec: TableSpec) -> None:
    roles = [each.name for each in spec.columns if each.kind is Kind.DURATION]
    for field in chosen.undecided(body):
        if roles and words.is_unit_heading(field.name):
            field.role = NOTE
            apply_unit_column(body, roles)
            field.is_chosen = True


def _lacks_machines(body: Body, spec: TableSpec) -> bool:
    return ANY_MACHINE in spec.columns and not any(
        field.filled for field in body.having(MACHINE.name)
    )


def _find_machine_column(body: Body, spec: TableSpec, machines: Sequence[str]) -> None:
    """Whatever its heading, a column of nothing but the line's machines is Machine."""
    known = set(map(identity, machines))
    for field in chosen.undecided(body):
        named = {identity(text) for text in field.texts if text.strip()}
        is_free = ANY_MACHINE in spec.columns and not body.having(MACHINE.name)
        if is_free and named and named <= known and not field.is_numeric:
            field.role, field.is_chosen = MACHINE.name, True
            body.warn(field, tr("“{name}” was read as {role}.", name=field.name, role=MACHINE.name))


def _account_for_titles(
    body: Body, frame: Frame, header: int, spec: TableSpec, machines: Sequence[str]
) -> None:
    """A title may give the rows to one machine. One that says anything else is named."""
    for row in range(header if machines and body.rows else 0):
        title = " ".join(frame.cells[row][at].strip() for at in frame.filled(row))
        named = machines_in(title, machines)
        if len(named) == 1 and _lacks_machines(body, spec) and _is_just(title, named[0], spec):
            _give_rows_to(body, named[0])
            text = tr("Going by this title, the rows hold for {name} alone.", name=named[0])
        elif named or words.is_qualifying(title) or not _is_plain_title(title, spec):
            text = tr("“{text}” has no effect on the rows below it.", text=listed([title]))
        else:
            continue
        body.findings.warn_at(frame.sheet, frame.position(row, frame.filled(row)[0]), text)


def _is_just(title: str, machine: str, spec: TableSpec) -> bool:
    """“Machine: Weld” and “Weld only” are, but “All except Weld” is not."""
    rest = words.key(fold(title).replace(fold(machine), "").replace("only", "").replace("for", ""))
    return not rest or words.is_machine_heading(rest) or rest in _names(spec)


def _names(spec: TableSpec) -> list[str]:
    return [words.key(name) for name in (spec.name, *spec.aliases)]


def _is_plain_title(title: str, spec: TableSpec) -> bool:
    if words.timing_mentioned(title):
        return True
    is_named = any(name.removesuffix("s") in words.key(title) for name in _names(spec))
    return is_named and not words.may_name_unit(title)


def _give_rows_to(body: Body, machine: str) -> None:
    for field in body.having(MACHINE.name):
        field.role = IGNORE
    texts = [machine] * len(body.rows)
    body.fields.append(Field(0, MACHINE.name, MACHINE.name, Timing(), texts, MACHINE.name, True))


def _question_remarks(body: Body, field: Field, machines: Sequence[str]) -> None:
    """A remark has no effect, which is worth saying if it reads like part of the rule."""
    is_for_all = not body.having(MACHINE.name)
    for row, text in zip(body.rows, field.texts, strict=True):
        if words.is_qualifying(text) or (is_for_all and machines_in(text, machines)):
            note = tr(
                "“{text}” is only a remark, and does not change its row.", text=listed([text])
            )
            body.warn_cell(row, field.index, note)
            return


def _not_understood(body: Body, field: Field, spec: TableSpec) -> str:
    headings = {name: each.name for each in spec.columns for name in (each.name, *each.aliases)}
    missing = [name for name, column in headings.items() if not body.having(column)]
    if meant := words.near_miss(field.name, missing):
        return tr(
            "“{name}” has no effect. Did you mean {meant}?", name=field.name, meant=headings[meant]
        )
    return tr(
        "“{name}” has no effect. The columns of this table are {names}.",
        name=field.name,
        names=", ".join(column.name for column in spec.columns),
    )


def _fit(frame: Frame, row: int, spec: TableSpec) -> int:
    names = [words.split_heading(frame.cells[row][at])[0] for at in frame.filled(row)]
    declared = sum(any(words.names_column(name, each) for name in names) for each in spec.columns)
    # A title such as “Machines” is also a name of the column Machine.
    return 2 * declared + (declared > 0 and words.key(names[0]) != words.key(spec.name))


def _is_entry(body: Body, row: int) -> bool:
    frame = body.frame
    filled, label = frame.filled(row), frame.first_text(row)
    if label.strip() in body.known_names:
        return True
    if words.is_total(label) or (len(filled) == 1 and looks_like_prose(label)):
        body.warn_cell(row, filled[0], tr("The row “{name}” was left out.", name=label.strip()))
        return False
    return True
