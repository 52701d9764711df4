"""Two matrices of jobs by steps: one names the machines, and the other has the times."""

from collections.abc import Sequence

from core.errors import InputError
from core.model.translation import tr
from core.sheets import vocabulary, words
from core.sheets.choices import TIMES, Choices, Orientation
from core.sheets.findings import Assumption
from core.sheets.grid import Position, Sheet
from core.sheets.layout import routes
from core.sheets.layout.body import Body
from core.sheets.layout.found import Layout
from core.sheets.layout.job_table import find_job_table, is_job_table
from core.sheets.plant.structure import part_key
from core.sheets.plant.survey import Plant
from core.tables.spec import JOB, TableSpec


def find_matrices(
    layout: Layout, sheets: Sequence[Sheet], spec: TableSpec, choices: Choices
) -> Plant | None:
    """`layout` is the table in which a line was looked for, and may be either of the two."""
    if plant := _with_machines(layout, sheets):
        return plant
    is_machines = (
        not is_job_table(layout) or _says_machines(layout.sheet) or _holds_routes(layout.body)
    )
    for sheet in sheets if is_machines else ():
        try:
            other = None if sheet is layout.sheet else find_job_table(sheet, spec, choices)
        except InputError:
            continue
        if other and (plant := _with_machines(other, [layout.sheet])):
            return plant
    return None


def _with_machines(times: Layout, sheets: Sequence[Sheet]) -> Plant | None:
    body, steps = times.body, times.body.having(TIMES)
    if times.orientation is not Orientation.ROWS or not is_job_table(times) or len(steps) < 2:
        return None
    if _says_machines(times.sheet) and len(sheets) > 1:
        return None
    found = routes.find_route_matrix(body, sheets) or _labelled_matrix(body, sheets)
    if found is None:
        return None
    sheet, (top, left) = found
    lines = _lines(body, sheet, top, left)
    width = max(len(sheet.rows[line]) for line in lines)
    columns = [at for at in range(left, width) if any(sheet.text(line, at) for line in lines)]
    machines = {
        step: [sheet.text(line, column).strip() for line in lines]
        for step, column in zip(steps, columns, strict=False)
    }
    if len(machines) < len(steps):
        return None
    _withdraw_questions(body, is_same_sheet=sheet is times.sheet)
    return Plant(times, machines=machines, other_sheets=(sheet,))


def _says_machines(sheet: Sheet) -> bool:
    is_said = words.mentions(
        sheet.name, vocabulary.MACHINES | vocabulary.ROUTES | {"machines", "routes"}
    )
    return is_said and not words.mentions_time(sheet.name)


def _holds_routes(body: Body) -> bool:
    return routes.holds_routes(list(zip(*(each.texts for each in body.having(TIMES)), strict=True)))


def _labelled_matrix(times: Body, sheets: Sequence[Sheet]) -> tuple[Sheet, Position] | None:
    """Routes that skip or repeat machines show only by the sheet's name and its jobs."""
    jobs = [part_key(text) for field in times.having(JOB.name) for text in field.texts]
    headings = [part_key(field.heading) for field in times.having(TIMES)]
    for sheet in sheets:
        if sheet is times.frame.sheet or not _says_machines(sheet):
            continue
        for line, row in enumerate(sheet.rows[: len(sheet.rows) - len(jobs)]):
            left = len(row) - len(headings)
            if left > 0 and list(map(part_key, row[left:])) == headings:
                names = (sheet.text(line + 1 + at, left - 1) for at in range(len(jobs)))
                if jobs and set(map(part_key, names)) == set(jobs):
                    return sheet, (line + 1, left)
    return None


def _lines(times: Body, sheet: Sheet, top: int, left: int) -> list[int]:
    """The machines' row for each of the times' rows: that of the same job, or in the same place."""
    lines = list(range(top, top + len(times.rows)))
    named = {part_key(sheet.text(line, left - 1)): line for line in lines if left}
    jobs = [part_key(text) for field in times.having(JOB.name) for text in field.texts]
    if jobs and set(jobs) == set(named):
        return [named[job] for job in jobs]
    if jobs and set(named) - {""}:
        text = tr("These jobs are not named like those with the times. Rows were matched in order.")
        times.findings.warn_at(sheet, (top, left - 1), text)
    return lines


def _withdraw_questions(body: Body, is_same_sheet: bool) -> None:
    """The columns are steps, not machines, and the numbers outside the table have been read."""
    places: set[Position | None] = {body.heading_position(each) for each in body.having(TIMES)}
    if is_same_sheet and sum(_is_at(each, body, {None}) for each in body.findings.warnings) == 1:
        places.add(None)
    body.findings.warnings = [
        each for each in body.findings.warnings if not _is_at(each, body, places)
    ]


def _is_at(warning: str, body: Body, places: set[Position | None]) -> bool:
    if not isinstance(warning, Assumption):
        return False
    return warning.sheet == body.frame.sheet.name and warning.position in places
