"""Finds the layout of a table whose columns the shop declares, such as Machines."""

from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, Choices, Orientation, Recorded
from core.sheets.findings import Findings
from core.sheets.grid import Sheet
from core.sheets.layout import chosen
from core.sheets.layout.body import Body
from core.sheets.layout.found import Layout
from core.sheets.layout.frame import Frame
from core.sheets.layout.job_rows import looks_like_prose
from core.tables.spec import JOBS, TableSpec
from core.text import tr

_HEADER_WITHIN = 30


def find_plain_table(
    sheet: Sheet, spec: TableSpec, choices: Choices, recorded: Recorded | None = None
) -> Layout:
    frame = Frame.of(sheet, choices.area, bool(choices.skip_hidden))
    rows = range(len(frame.cells))
    header = max(rows[:_HEADER_WITHIN], key=lambda row: _fit(frame, row, spec), default=0)
    body = Body(frame.only(rows[header:]), min(len(rows), 1), Findings())
    roles = [*(column.name for column in spec.columns), NOTE, IGNORE]
    chosen.apply_chosen_roles(body, choices.roles, roles)
    chosen.apply_recorded(body, recorded or Recorded())
    chosen.apply_declared_roles(body, spec)
    body.keep([row for row in body.rows if _is_entry(body, row)])
    for field in chosen.undecided(body):
        field.is_total = words.is_total(field.name)
        field.role = NOTE if field.name and not field.is_total else IGNORE
        if (
            field.filled
            and not field.is_total
            and not chosen.warn_if_meant_as_rule(body, field, spec)
        ):
            is_expected = not field.numbers and (spec.name == JOBS or words.is_remark(field.name))
            if not is_expected:
                body.warn(field, tr("This column has no effect on the schedule."))
    return Layout(body, Orientation.ROWS, roles)


def has_required_columns(layout: Layout, spec: TableSpec) -> bool:
    found = [column for column in spec.columns if layout.body.having(column.name)]
    return bool(found) and all(column in found for column in spec.columns if column.required)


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
