"""Finds the layout of a table with a time for each job and machine."""

import re
from collections.abc import Sequence
from dataclasses import replace

from core.errors import InputError
from core.model.limits import MAX_JOBS
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import (
    BEYOND_A_LINE,
    IGNORE,
    MACHINE,
    NOTE,
    PRIORITY,
    PRODUCT,
    QUANTITY,
    STEP,
    TIME,
    TIMES,
    Choices,
    Orientation,
    Recorded,
)
from core.sheets.findings import Findings, SheetFault
from core.sheets.grid import OVERLONG_ROWS, Sheet
from core.sheets.layout import chosen
from core.sheets.layout.blocks import Block, split_into_blocks
from core.sheets.layout.body import Body
from core.sheets.layout.found import Layout
from core.sheets.layout.frame import Frame
from core.sheets.layout.job_columns import assign_machines, cut_off_second_table
from core.sheets.layout.job_names import find_job_names
from core.sheets.layout.job_rows import select_job_rows
from core.sheets.layout.long_table import assign_long_keys, assign_other_roles
from core.sheets.layout.orientation import detect_orientation
from core.sheets.layout.quantities import find_quantity
from core.sheets.layout.series import is_counter
from core.sheets.layout.totals import check_totals
from core.sheets.layout.units import apply_unit_column, pieces_in_title
from core.tables.spec import JOB, TableSpec

_MOST_DETAILS = 6
_SAMPLE_ROWS = 500


def find_job_table(
    sheet: Sheet, spec: TableSpec, choices: Choices, recorded: Recorded | None = None
) -> Layout:
    """Its body's findings hold what was assumed."""
    if choices.area is None and (sample := _sample_of_overlong(sheet, spec, choices)):
        return sample
    findings = Findings()
    frame = Frame.of(sheet, choices.area, bool(choices.skip_hidden))
    block = _main_block(frame, choices, findings)
    table = frame.only(block.header + block.rows)
    body = Body(table, len(block.header), findings)
    orientation = choices.orientation or (
        Orientation.ROWS if recorded else detect_orientation(body)
    )
    if orientation is Orientation.COLUMNS:
        body = _turned(body, choices)

    own = (MACHINE, TIME, STEP) if orientation is Orientation.LONG else (TIMES,)
    declared = (each.name for each in spec.columns if each != JOB)
    roles = [JOB.name, *own, *declared, QUANTITY, NOTE, IGNORE]
    if orientation is Orientation.LONG:
        roles[-2:-2] = [PRIORITY, PRODUCT, *BEYOND_A_LINE]
    chosen.apply_chosen_roles(body, choices.roles, roles)
    chosen.apply_recorded(body, recorded or Recorded())
    cut_off_second_table(body)
    chosen.apply_declared_roles(body, spec)
    if pieces := 0 if recorded else pieces_in_title(Layout(body, orientation, roles)):
        find_quantity(body, [], chosen.undecided(body), is_counted=True)
    if orientation is Orientation.LONG:
        assign_long_keys(body)
        select_job_rows(body, next(iter(body.having(JOB.name)), None), repeats=True)
        assign_other_roles(body, spec)
    elif body.fields:
        total_rows = select_job_rows(body, find_job_names(body))
        assign_machines(body, spec, is_labelled=_says_machines(body))
        check_totals(body, total_rows)
        _mention_labels(body, choices)
    apply_unit_column(body)
    for field in body.having(TIMES, TIME):
        if pieces and not field.timing.needs_quantity:
            field.timing = replace(field.timing, pieces=pieces)
    return Layout(body, orientation, roles)


def is_job_table(layout: Layout) -> bool:
    body = layout.body
    if layout.orientation is Orientation.LONG:
        return all(body.having(role) for role in (JOB.name, MACHINE, TIME))
    machines = body.having(TIMES)
    if any(field.is_chosen or words.is_machine_label(field.name) for field in machines):
        return True
    for names in body.having(JOB.name):
        # A list of operations or records, in which a few columns happen to hold numbers.
        recur = len(set(names.texts)) <= len(names.texts) / 2
        notes = body.having(NOTE)
        has_records = len(notes) > len(machines) or any(
            words.is_machine_heading(field.name) for field in notes
        )
        if recur and (has_records or not names.is_chosen):
            return False
    if not body.header_size and len(body.rows) * len(machines) < 4:
        return False
    return any(field.numbers for field in machines)


def confidence(layout: Layout) -> int:
    """How clearly the labels say that this is the table, from 0 to 3."""
    body = layout.body
    if layout.orientation is Orientation.LONG:
        return 3
    labelled = any(words.is_machine_label(field.name) for field in body.having(TIMES))
    named = any(words.is_job_heading(field.name) for field in body.having(JOB.name))
    return labelled + named + (len(body.having(TIMES)) > 1 and layout.has_header)


def is_open_ended(sample: Layout) -> bool:
    """Whether the table in a sheet's first rows reaches to their end."""
    filled = [line for line, row in enumerate(sample.sheet.rows) if any(row)]
    return sample.area is not None and sample.area.bottom >= filled[-3:][0]


def _sample_of_overlong(sheet: Sheet, spec: TableSpec, choices: Choices) -> Layout | None:
    """A sheet with far too many rows is judged by its first ones, so that refusing it is quick."""
    skipped = sheet.hidden_rows if choices.skip_hidden else ()
    lines = [
        line
        for line, row in enumerate(sheet.rows)
        if len(row) - row.count("") > 1 and line not in skipped
    ]
    if len(lines) < OVERLONG_ROWS:
        return None
    sample = find_job_table(replace(sheet, rows=sheet.rows[: lines[_SAMPLE_ROWS]]), spec, choices)
    if not is_job_table(sample):
        return sample
    if sample.orientation is Orientation.ROWS and is_open_ended(sample):
        cause = tr("The table has too many jobs; the limit is {limit:,}.", limit=MAX_JOBS)
        raise InputError([SheetFault.at(sheet, None, cause)])
    return None


def _main_block(frame: Frame, choices: Choices, findings: Findings) -> Block:
    blocks = split_into_blocks(frame)
    main = max(blocks, key=lambda block: block.numbers)
    if choices.area is not None:
        # The planner has said where the table is, so only its header is left to find.
        header = blocks[0].header or ([0] if frame.cells and not frame.numbers_in(0) else [])
        main = Block(header, list(range(header[-1] + 1 if header else 0, len(frame.cells))))
    else:
        at = blocks.index(main)
        for block in blocks[:at] + blocks[at + 1 :]:
            if block.rows[0] > main.rows[0] or not _are_details(frame, block):
                area = frame.only(block.header + block.rows).area([0, -1])
                text = tr(
                    "The numbers in {range} lie outside the table, and were not read.", range=area
                )
                findings.warn_at(frame.sheet, None, text)
        for row in main.repeated_headers[:1]:
            text = tr("The header is repeated here. The rows below it were read as more jobs.")
            findings.warn_at(frame.sheet, frame.position(row, 0), text)
    if choices.orientation is not Orientation.COLUMNS:
        if choices.has_header is False:
            return Block([], main.header + main.rows)
        if choices.has_header and not main.header:
            return Block(main.rows[:1], main.rows[1:])
    return main


def _are_details(frame: Frame, block: Block) -> bool:
    """Lines such as “Week, 51” above the table are not worth a question."""
    return len(block.rows) <= _MOST_DETAILS and all(frame.numbers_in(row) < 2 for row in block.rows)


def _turned(body: Body, choices: Choices) -> Body:
    """Of a header in two rows, only the lower names the jobs. Lone notes are left behind."""
    frame = body.frame
    rows = [row for row in body.rows if len(frame.filled(row)) > 1 or _is_machine(frame, row)]
    if body.header_size:
        cells = list(frame.cells)
        cells[body.header_size - 1] = [field.heading for field in body.fields]
        frame = Frame(frame.sheet, cells, frame.lines, frame.fields)
        rows.insert(0, body.header_size - 1)
    labelled = bool(body.fields) and (not body.fields[0].is_numeric or body.header_size > 0)
    has_header = labelled if choices.has_header is None else choices.has_header
    turned = frame.only(rows).transposed()
    return Body(turned, min(int(has_header), len(turned.cells)), body.findings)


def _is_machine(frame: Frame, row: int) -> bool:
    return bool(frame.numbers_in(row)) or words.is_machine_label(frame.first_text(row))


def _says_machines(body: Body) -> bool:
    """Whether the corner does, as “Job \\ Machine” does, or as “Machine” does above their names."""
    corner = body.fields[0].name
    if body.frame.turned and (words.is_machine_heading(corner) or words.is_step_heading(corner)):
        return True
    return any(map(words.is_machine_heading, re.split(r"[/\\]", corner)[1:]))


def _mention_labels(body: Body, choices: Choices) -> None:
    first = body.fields[0]
    if not body.header_size and choices.has_header is None:
        body.warn(first, tr("There is no header, so the machines were named M1, M2 and so on."))
    if not body.having(JOB.name) and not first.is_chosen:
        body.warn(first, tr("No column names the jobs, so they were named J1, J2 and so on."))
    headings = [field.name for field in body.having(TIMES)]
    if len(headings) > 2 and all(map(words.is_machine_label, headings)) and _count_down(headings):
        body.warn(first, tr("The machines count down. They were taken in the sheet's order."))
    numbered = headings and all(words.content_of(each) is words.Content.NUMBER for each in headings)
    if numbered and not first.heading and not is_counter(headings) and not choices.has_header:
        body.warn(first, tr("The numbers in the first row were taken as the machines' names."))


def _count_down(labels: Sequence[str]) -> bool:
    return is_counter(["".join(filter(str.isdigit, label)) for label in reversed(labels)])
