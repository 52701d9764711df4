"""Reads a file as the new order list of a plan, which says what shop and what routes it is for."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from core.errors import Fault, InputError
from core.model.translation import tr
from core.replan.updating import headings, merging, times
from core.sheets.choices import Choices, SheetChoices
from core.sheets.findings import Assumption
from core.sheets.grid import Book, Sheet
from core.sheets.reading import Imported, judged
from core.sheets.workbook_reader import WorkbookReader
from core.shops.catalog import shop_named
from core.shops.review import Review, review
from core.tables.draft import Draft, Header, Role
from core.tables.rows import cell, rows_of
from core.tables.rules.columns import HISTORY_TABLES, PINNED_START
from core.tables.spec import JOB, JOBS, TableSpec


def read_order_list(plan: Draft, book: Book, choices: Choices | None = None) -> Imported:
    """Its draft has only what the file says, under the plan's headings.

    Its faults are those that the file's rows would have in the plan. Raises an InputError if the
    file is for another shop.
    """
    choices, shop = choices or Choices(), shop_named(plan.shop)
    routes = merging.route_table(shop)
    if routes is None or _has_routes(plan, book, choices, routes):
        reader = WorkbookReader(book, choices, plan)
        listed, lent = reader.read(), None
    else:
        reader, listed, lent = _read_with_routes(plan, book, choices, routes)
    if listed.shop != plan.shop:
        text = tr(
            "The file is for the shop “{found}”, but the plan is for “{shop}”.",
            found=tr(shop_named(listed.shop).title),
            shop=tr(shop.title),
        )
        raise InputError(text)
    taken = merging.listed_tables(shop)
    for spec in shop.tables:
        table = listed.table(spec.name)
        if spec in taken:
            listed = listed.with_table(headings.as_in_plan(table, plan))
        elif rows_of(listed, spec.name) not in ([], rows_of(plan, spec.name)):
            text = tr("The sheet was not taken, as the plan keeps its own {name}.", name=spec.name)
            reader.findings.warn_at(reader.found[spec.name].sheet, None, text)
    if not (reader.findings.faults or any(rows_of(listed, spec.name) for spec in taken)):
        raise InputError(tr("The file has no orders."))
    imported = judged(reader, listed, book, choices, partial(_review, plan))
    warnings = (
        it for it in imported.warnings if not (isinstance(it, Assumption) and it.sheet == lent)
    )
    layouts = {name: layout for name, layout in imported.layouts.items() if name != lent}
    return replace(imported, warnings=tuple(warnings), layouts=layouts)


def rules_at_stake(plan: Draft, listed: Draft | None = None) -> list[str]:
    """What the plan has and the list has not, in the planner's words."""
    shop = shop_named(plan.shop)
    lost = [
        tr(spec.name)
        for spec in shop.tables
        if spec.name != JOBS
        and spec not in (merging.order_table(shop), *HISTORY_TABLES[1:])
        and rows_of(plan, spec.name)
        and not (listed and rows_of(listed, spec.name))
    ]
    if _has_pins(plan) and not (listed and _has_pins(listed)):
        lost.append(tr("Pins"))
    if plan.objective not in (shop.objectives[0], listed and listed.objective):
        lost.append(tr("Goal"))
    if plan.waiting not in (Draft.waiting, listed and listed.waiting):
        lost.append(tr("Waiting"))
    return list(dict.fromkeys(lost))


def rules_lost_by_opening(plan: Draft, book: Book) -> list[str]:
    """Empty unless the book looks like a new list for this plan, rather than another plan."""
    with suppress(InputError):
        if not WorkbookReader(book, Choices()).settings.has_format:
            imported = read_order_list(plan, book)
            were, are = (_machines(each) for each in (plan, imported.draft))
            jobs = rows_of(imported.draft, JOBS)
            if (
                jobs
                and _shares_products(plan, imported.draft)
                and 2 * len(were & are) >= len(were | are)
            ):
                return rules_at_stake(plan, imported.draft)
    return []


def _shares_products(plan: Draft, listed: Draft) -> bool:
    spec = merging.route_table(shop_named(plan.shop))
    if spec is None:
        return True
    product = spec.columns[0]
    made = (cell(row, product) or cell(row, JOB) for row in rows_of(listed, JOBS))
    return not {cell(row, product) for row in rows_of(plan, spec.name)}.isdisjoint(made)


def _machines(draft: Draft) -> set[Header]:
    return {each for each in draft.table(JOBS).headers if each.role is Role.MACHINE}


def _has_pins(draft: Draft) -> bool:
    return any(cell(row, PINNED_START) for row in rows_of(draft, JOBS))


def _has_routes(plan: Draft, book: Book, choices: Choices, spec: TableSpec) -> bool:
    if book.added or any(own.holds == spec.name for own in choices.sheets.values()):
        return True
    with suppress(InputError):
        reader = WorkbookReader(book, choices, plan)
        return reader.read().shop != plan.shop or spec.name in reader.found
    return False


def _read_with_routes(
    plan: Draft, book: Book, choices: Choices, spec: TableSpec
) -> tuple[WorkbookReader, Draft, str]:
    """An order list alone is read beside a sheet of the plan's routes, whose name is returned."""
    # Under the table's own name, the list would be trusted like a sheet that we had saved.
    table, name = plan.table(spec.name), tr("The plan's routes")
    while book.sheet(name):
        name += "'"
    declared = table.positions(Role.DECLARED)
    rows = ([header.name for header in table.headers], *table.rows)
    sheet = Sheet(name, [[row[at] for at in declared] for row in rows])
    joined = replace(book, sheets=(*book.sheets, sheet), added=(name,))
    sheets = {**choices.sheets, name: SheetChoices(spec.name)}
    reader = WorkbookReader(joined, replace(choices, sheets=sheets), plan)
    listed = reader.read()
    reader.findings.faults = [each for each in reader.findings.faults if each.sheet != name]
    return reader, listed.with_table(replace(listed.table(spec.name), rows=())), name


def _review(plan: Draft, listed: Draft) -> Review:
    """Judges the list's rows within the plan. Questions are left to the editor."""
    shop = shop_named(plan.shop)
    for spec in HISTORY_TABLES:
        plan = plan.with_table(replace(plan.table(spec.name), rows=()))
    joined = merging.merged(
        replace(plan, start=plan.start or listed.start), times.in_unit(listed, plan.unit)
    )
    filled = {
        spec.name: [
            at for at, row in enumerate(listed.table(spec.name).rows) if "".join(row).strip()
        ]
        for spec in merging.listed_tables(shop)
    }

    def placed(fault: Fault) -> Fault | None:
        rows = filled.get(fault.table or "", [])
        if fault.table is None or fault.row is None or fault.row >= len(rows):
            return None
        own = listed.table(fault.table).headers
        header = None if fault.column is None else joined.table(fault.table).headers[fault.column]
        if header is not None and header not in own:
            return None
        return replace(fault, row=rows[fault.row], column=own.index(header) if header else None)

    return Review(None, tuple(filter(None, map(placed, review(joined).faults))), ())
