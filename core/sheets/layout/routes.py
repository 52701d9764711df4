"""Finds the shapes that a line cannot hold: own routes, a choice of machines, and quantities.

Such a table is read as a job shop, and refused only where the planner has asked for a line.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import MACHINE, NOTE, QUANTITY, STEP, TIME, TIMES
from core.sheets.findings import listed
from core.sheets.grid import Position, Sheet
from core.sheets.layout.body import Body, Field
from core.sheets.layout.series import shape
from core.tables.cells import fold
from core.tables.spec import JOB

_ALTERNATIVES = re.compile(r"\s*(?:[/,;|、，]|\bor\b|\boder\b|或)\s*", re.I)
_HEADER_WITHIN = 30


@dataclass(frozen=True)
class Choice:
    """Machines of which a job needs only one. `row` is the body's row that shows this."""

    row: int
    job: str
    machines: list[str]


def find_choices(body: Body, jobs: list[str], machines: list[str]) -> list[Choice]:
    """Rows of one job and step, or cells such as “Mill 1/Mill 2”. The lists follow the rows."""
    steps: dict[tuple[str, object], list[int]] = {}
    for at, step in enumerate(_steps(body, jobs)):
        steps.setdefault((jobs[at], step), []).append(at)
    choices = [
        Choice(body.rows[rows[1]], job, names)
        for (job, _), rows in steps.items()
        if len(names := list(dict.fromkeys(machines[at] for at in rows))) > 1
    ]
    for name, parts in alternatives(machines).items():
        at = machines.index(name)
        choices.append(Choice(body.rows[at], jobs[at], parts))
    return choices


def alternatives(machines: list[str]) -> dict[str, list[str]]:
    """The cells that name several machines, each with those."""
    known, found = dict.fromkeys(machines), {}
    for name in known:
        parts = _ALTERNATIVES.split(name)
        is_series = len(set(map(shape, parts))) == 1 and "0" in shape(parts[0])
        if len(parts) > 1 and (is_series or all(part in known for part in parts)):
            found[name] = parts
    return found


def refuse_choices(body: Body, choices: Sequence[Choice]) -> None:
    for choice in choices[:1]:
        cause = tr(
            "{job} has a choice of machines for one step: {machines}. A line cannot choose between "
            "machines. Set Shop to job shop or, if they are alike, write one name for them all, "
            "and give it Copies in the sheet Machines.",
            job=choice.job,
            machines=listed(choice.machines),
        )
        body.stop_cell(choice.row, body.having(MACHINE)[0].index, cause)


def _steps(body: Body, jobs: list[str]) -> list[object]:
    """Steps that have a name but no number may recur, so only neighbouring rows are one step."""
    for step in body.having(STEP):
        return [
            fold(text).lstrip("0") if text.strip() else (at,) for at, text in enumerate(step.texts)
        ]
    for step in body.having(NOTE):
        if not step.is_chosen and (words.is_step_heading(step.name) or words.is_stage(step.name)):
            pairs = [
                (job, fold(text) or at)
                for at, (job, text) in enumerate(zip(jobs, step.texts, strict=True))
            ]
            return [number for number, (_, run) in enumerate(groupby(pairs)) for _ in run]
    return []


def refuse_setups_with_quantities(body: Body, others: Sequence[Field]) -> None:
    """For a long table, with the columns that have no role yet."""
    numeric = [field for field in others if field.is_numeric]
    setups = [field for field in numeric if words.is_setup(field.name)]
    quantities = body.having(QUANTITY) or [each for each in numeric if words.is_quantity(each.name)]
    for time in body.having(TIME):
        if setups and quantities:
            cause = tr(
                "A step here takes “{setup}” plus “{quantity}” times “{time}”, and a line has only "
                "one time for each step. Set Shop to job shop, or work it out in a new column.",
                setup=setups[0].name,
                quantity=quantities[0].name,
                time=time.name,
            )
            body.stop(setups[0], cause)
        elif words.is_speed(time.name) and not (time.timing.is_rate or time.is_chosen):
            cause = tr(
                "“{name}” holds speeds, not times. Write their unit in the heading, such as "
                "(pcs/h), and add a column Qty.",
                name=time.name,
            )
            body.stop(time, cause)


def holds_routes(rows: Sequence[Sequence[str]]) -> bool:
    """Whether each row lists machines and not times: as 2, 3, 1 or as M2, M3, M1."""
    if len(rows) < 2 or len(rows[0]) < 2:
        return False
    for first in (0, 1):
        numbers = {str(first + at) for at in range(len(rows[0]))}
        if all(set(map(fold, row)) == numbers for row in rows):
            return True
    cells = (cell for row in rows for cell in row if cell.strip())
    return all(words.is_machine_label(cell) or words.is_process(cell) for cell in cells)


def find_route_matrix(times: Body, sheets: Iterable[Sheet]) -> tuple[Sheet, Position] | None:
    """Where another table gives the machine for each of this one's jobs and steps."""
    width, height = len(times.having(TIMES)), len(times.rows)
    if width < 2 or times.frame.turned:
        return None
    for sheet in sheets:
        own = set(times.frame.lines) if sheet is times.frame.sheet else ()
        for line, row in enumerate(sheet.rows[: max(len(sheet.rows) - height + 1, 0)]):
            filled = [] if line in own else [at for at, text in enumerate(row) if text.strip()]
            if len(filled) not in (width, width + 1):
                continue
            blocks = (_block(sheet, line, size, filled[-width:]) for size in (2, height))
            if all(map(holds_routes, blocks)) and _differ(sheet, line, height, filled[-width:]):
                return sheet, (line, filled[-width])
    return None


def _differ(sheet: Sheet, top: int, height: int, columns: list[int]) -> bool:
    rows = {tuple(row) for row in _block(sheet, top, height, columns)}
    return all(map(any, rows)) and len(rows) > 1


def _block(sheet: Sheet, top: int, height: int, columns: list[int]) -> list[list[str]]:
    return [[sheet.text(line, at) for at in columns] for line in range(top, top + height)]


def routes_cause() -> str:
    return tr(
        "The cells from here on name each job's machines step by step, so the jobs have routes of "
        "their own. That is a job shop, which needs each step's time too. A line has one order of "
        "machines for all jobs."
    )


def find_machine_columns(body: Body) -> list[Field]:
    """Columns that name a machine for each step, as in “Machine 1, Time 1, Machine 2, Time 2”."""
    found = [
        field
        for field, beside in pairwise(body.fields)
        if not field.is_chosen
        and (words.mentions_machines(field.name) and not _heads_times(field))
        and (_heads_times(beside) and not words.mentions_machines(beside.name))
        and (not field.is_numeric or words.is_time_heading(re.sub(r"\d", "", beside.heading)))
    ]
    return found if len(found) > 1 else []


def _heads_times(field: Field) -> bool:
    return field.timing.is_stated or words.mentions_time(field.name)


def find_order_list(body: Body, sheets: Iterable[Sheet]) -> tuple[Sheet, Position] | None:
    """The heading of the quantities on another sheet that orders this table's products."""
    products = {fold(text) for field in body.having(JOB.name) for text in field.texts}
    for sheet in sheets:
        headers = sheet.rows[:_HEADER_WITHIN] if sheet is not body.frame.sheet else []
        for line, row in enumerate(headers):
            quantity = next((at for at, text in enumerate(row) if words.is_quantity(text)), None)
            if quantity is not None and any(
                _lists(sheet, (line, at), products)
                for at, text in enumerate(row)
                if words.is_item_heading(text) or words.is_job_heading(text)
            ):
                return sheet, (line, quantity)
    return None


def _lists(sheet: Sheet, heading: Position, products: set[str]) -> bool:
    line, column = heading
    named = {fold(sheet.text(below, column)) for below in range(line + 1, len(sheet.rows))} - {""}
    return len(named & products) > len(named) / 2
