"""Chooses the sheet that holds the jobs."""

from collections.abc import Callable, Sequence

from core.errors import InputError
from core.model.limits import MAX_MACHINES
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import QUANTITY, TIME, TIMES, Choices, Orientation, Recorded
from core.sheets.findings import Findings, SheetFault, listed
from core.sheets.grid import Book, Position, Sheet
from core.sheets.layout import routes
from core.sheets.layout.found import Layout
from core.sheets.layout.job_table import confidence, find_job_table, is_job_table, is_open_ended
from core.sheets.layout.machine_names import identity
from core.sheets.layout.plain_table import find_plain_table, has_required_columns
from core.shops.catalog import DEFAULT_SHOP
from core.tables.spec import JOBS, TableSpec

_CONVINCING = 2
# Leaves room for columns of numbers that a saved workbook knows to be notes.
_FAR_TOO_WIDE = MAX_MACHINES * 3 // 2
_LINE_JOBS = next(table for table in DEFAULT_SHOP.tables if table.name == JOBS)


def find_layout(
    sheet: Sheet, spec: TableSpec, choices: Choices, recorded: Recorded | None = None
) -> Layout:
    find = find_job_table if spec.machine_columns else find_plain_table
    return find(sheet, spec, choices, recorded)


def fits(layout: Layout, spec: TableSpec) -> bool:
    return is_job_table(layout) if spec.machine_columns else has_required_columns(layout, spec)


def best_job_layout(
    sheets: Sequence[Sheet], spec: TableSpec, choices: Choices, findings: Findings
) -> Layout:
    """The likeliest table or, if no sheet has one, the first sheet's, which does not fit."""
    layouts, refusals = [], []
    for sheet in sheets:
        try:
            layouts.append(find_layout(sheet, spec, choices))
        except InputError as error:
            refusals.append(error)
    found = [layout for layout in layouts if fits(layout, spec)]
    if refusals and not found:
        raise refusals[0]
    for refusal in refusals:
        findings.warn(str(refusal))
    if not found:
        return layouts[0]
    best = max(found, key=_rank)
    rivals = [
        layout.sheet.name
        for layout in found
        if layout is not best and layout.body.rows and _is_rival(layout, best)
    ]
    if rivals:
        findings.warn(
            tr(
                "The sheet “{name}” was read. These could also be the job table: {others}",
                name=best.sheet.name,
                others=listed(rivals),
            )
        )
    return best


def compare_with_other_sheets(layout: Layout, book: Book, choices: Choices) -> None:
    """The rest of a workbook may name the machines, or hold half of what the table means."""
    if not layout.can_turn:
        return
    body = layout.body
    listing = book.sheet("Machines")
    rows = listing.rows if listing and listing is not layout.sheet else []
    named = {identity(text) for row in rows for text in row[:2]}
    for field in body.having(TIMES):
        field.is_unproven &= identity(field.name) not in named
    # Whoever points at the table has seen the rest, and is only reminded of it.
    is_meant = choices.sheet is not None or choices.shape_the_table
    report = body.findings.warn_at if is_meant else body.findings.stop
    if any(field.is_chosen for field in body.having(TIMES)):
        return
    _report_routes(layout, book, report)
    if not body.having(QUANTITY) and (found := routes.find_order_list(body, book.sheets)):
        is_per_piece = any(field.timing.needs_quantity for field in body.having(TIMES, TIME))
        has_setups = any(words.is_setup(field.name) for field in body.fields)
        cause = tr(
            "These quantities belong to the products in the sheet “{name}”, but a line is read "
            "from one table. For a job shop, say that this sheet holds Jobs, and that one Routes.",
            name=layout.sheet.name,
        )
        (report if is_per_piece or has_setups else body.findings.warn_at)(*found, cause)


def _report_routes(
    layout: Layout, book: Book, report: Callable[[Sheet, Position, str], None]
) -> None:
    body = layout.body
    machines = body.having(TIMES)
    found = routes.find_route_matrix(body, book.sheets)
    if paired := routes.find_machine_columns(body):
        found = layout.sheet, body.heading_position(paired[0])
    elif routes.holds_routes(list(zip(*(each.texts for each in machines), strict=True))):
        found = layout.sheet, body.frame.position(body.rows[0], machines[0].index)
        others = (sheet for sheet in book.sheets if sheet is not layout.sheet)
        is_alone = not any(_has_size(sheet, len(body.rows), len(machines)) for sheet in others)
        if is_alone and (len(machines) < 3 or len(body.rows) < 3):
            return
        if is_alone:
            report = body.findings.warn_at
    if found:
        report(*found, routes.routes_cause())


def _has_size(sheet: Sheet, jobs: int, machines: int) -> bool:
    numbers = (
        sum(words.content_of(text) is words.Content.NUMBER for text in row) for row in sheet.rows
    )
    return sum(count in (machines, machines + 1) for count in numbers) in (jobs, jobs + 1)


def not_a_job_table(layout: Layout, spec: TableSpec, others: Sequence[Sheet]) -> SheetFault:
    """What was found, and what is needed."""
    body = layout.body
    found = [
        field.heading or field.texts[0] for field in body.fields if field.heading or field.texts
    ]
    if spec.machine_columns:
        needed = tr(
            "Needed: a row for each job with its name and a column of times for each machine, "
            "or the three columns Job, Machine and Time."
        )
    else:
        names = ", ".join(column.name for column in spec.columns if column.required)
        needed = tr("Needed: the columns {names}.", names=names)
    causes = [tr("This is not a table of job times.")]
    if found := [text for text in found if text.strip()]:
        causes.append(tr("Found: the columns {names}.", names=listed(found)))
    causes.append(needed)
    if spec.machine_columns:
        causes.append(
            tr("A list of orders needs its routes, on another sheet or in a second file.")
        )
    if names_of_others := [sheet.name for sheet in others if sheet is not layout.sheet]:
        causes.append(tr("Other sheets: {names}", names=listed(names_of_others)))
    return SheetFault.at(layout.sheet, None, " ".join(causes))


def is_convincing(layout: Layout, spec: TableSpec) -> bool:
    return fits(layout, spec) and (not spec.machine_columns or confidence(layout) >= _CONVINCING)


def holds_job_table(sheet: Sheet) -> bool:
    try:
        return is_convincing(find_layout(sheet, _LINE_JOBS, Choices()), _LINE_JOBS)
    except InputError:
        return False


def exceeds_limits(beginning: Sheet, is_overlong: bool) -> bool:
    """Whether a large sheet's first rows show a table with too many jobs or machines."""
    layout = find_job_table(beginning, _LINE_JOBS, Choices())
    body = layout.body
    machines = [field.name for field in body.having(TIMES)]
    # A list of operations names machines in a column, and a schedule repeats its headings.
    is_other = len(set(machines)) < len(machines) or any(
        words.is_machine_heading(field.name) for field in body.fields
    )
    if is_other or layout.orientation is not Orientation.ROWS or not is_job_table(layout):
        return False
    return len(machines) > _FAR_TOO_WIDE or (is_overlong and is_open_ended(layout))


def _rank(layout: Layout) -> tuple[bool, bool, int]:
    return bool(layout.body.rows), not layout.sheet.hidden, confidence(layout)


def _is_rival(layout: Layout, best: Layout) -> bool:
    """A cover sheet with a few numbers in one column is none."""
    return confidence(layout) >= min(confidence(best), 1) or len(layout.body.having(TIMES)) > 1
