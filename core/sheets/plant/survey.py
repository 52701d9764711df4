"""Which sheets hold a plant's orders and routes, and what each of their columns holds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from core.errors import InputError
from core.sheets.choices import (
    BEYOND_A_LINE,
    MACHINE,
    NOTE,
    PER_PIECE,
    PIECE_TIMES,
    PRODUCT,
    QUANTITY,
    RATE,
    RATES,
    ROUTES,
    STEP,
    TIME,
    TIMES,
    Choices,
    Orientation,
    Recorded,
    SheetChoices,
)
from core.sheets.findings import Assumption, Findings
from core.sheets.grid import Book, Sheet
from core.sheets.job_sheet import holds_job_table
from core.sheets.layout import chosen, routes
from core.sheets.layout.body import Body, Field
from core.sheets.layout.found import Layout
from core.sheets.layout.job_table import is_job_table
from core.sheets.layout.pivot import fits_line
from core.sheets.plant import roles
from core.sheets.plant.columns import assume, first
from core.sheets.plant.lists import find_list
from core.sheets.plant.order_columns import assign_order_roles, find_quantity
from core.sheets.plant.pairing import Candidate, find_link, find_pair
from core.sheets.plant.route_columns import assign_route_roles, missing_roles, offered, settle_times
from core.sheets.sheet_names import Likeness, likeness
from core.tables.spec import JOB, JOBS


@dataclass(frozen=True)
class Plant:
    """`machines` names the machine for each column of times, where another table does that."""

    routes: Layout
    orders: Layout | None = None
    machines: Mapping[Field, list[str]] | None = None
    other_sheets: tuple[Sheet, ...] = ()


class Survey:
    """`sheets` are those that no other table claims. `recorded` is what a saved workbook says."""

    def __init__(
        self,
        book: Book,
        sheets: Sequence[Sheet],
        choices: Choices,
        recorded: Mapping[str, Recorded],
    ) -> None:
        self._book, self._sheets, self._choices, self._recorded = book, sheets, choices, recorded
        self._candidates: dict[Sheet, Candidate] = {}

    def plant(self, is_expected: bool) -> Plant | None:
        """An order list with its routing, or a sheet that is said to hold routes."""
        routing, ordering = self._held(ROUTES), self._held(JOBS)
        routing = routing or self._own_routes(ordering)
        if routing and not ordering:
            named = (
                each
                for each in self._sheets
                if likeness(each, roles.ORDER_TABLE) > Likeness.MISSPELT
            )
            ordering = next((each for each in named if each is not routing), None)
        if not (routing and ordering) and len(self._sheets) > 1:
            ordering, routing = self._paired(ordering, routing) or (ordering, routing)
        if routing is None and self._book.added:
            ordering, routing = self._by_files(ordering)
        if routing is None and is_expected:
            others = [each for each in self._sheets if each is not ordering]
            routing = next(iter(others or self._sheets), None)
        if routing is None:
            return None
        if ordering is None or ordering is routing:
            return self._alone(self._list(routing), self._chosen(routing, ROUTES, is_main=True))
        return self._pair(ordering, routing)

    def beyond_a_line(self, layout: Layout) -> Plant | None:
        """The one table in which a line was looked for, if it holds more than a line can."""
        line, is_line = layout.body, is_job_table(layout)
        is_long = layout.orientation is Orientation.LONG
        has_pairs = not line.frame.turned and bool(routes.find_machine_columns(line))
        if is_line and not (is_long or has_pairs):
            return None
        given = self._chosen(layout.sheet, ROUTES, is_main=True)
        if not (is_line or is_long):
            if self._choices.orientation or TIMES in given.roles.values():
                return None
            body = self._list(layout.sheet)
        else:
            body = _afresh(line)
        plant = self._alone(body, given)
        beyond = [field for field in body.having(*BEYOND_A_LINE) if field.filled]
        has_rules = len(body.having(*roles.WORK)) > 1 or not all(map(_suits_a_line, beyond))
        if (has_pairs and len(body.having(MACHINE)) > 1) or (
            is_line and is_long and (has_rules or not fits_line(line))
        ):
            return plant
        is_routing = body.having(STEP, *BEYOND_A_LINE) and body.having(MACHINE)
        is_told = any(field.is_chosen for field in beyond)
        is_evident = is_routing and (beyond or not missing_roles(body))
        return plant if not is_line and (is_told or is_evident) else None

    def _held(self, table: str) -> Sheet | None:
        held = (each for each in self._sheets if self._choices.of_sheet(each.name).holds == table)
        pointed = self._choices.sheet if table == JOBS else None
        return next(held, None) or (None if pointed is None else self._book.sheet(pointed))

    def _own_routes(self, ordering: Sheet | None) -> Sheet | None:
        """A sheet Routes with the columns of that table."""
        for sheet in self._sheets:
            if likeness(sheet, roles.ROUTE_TABLE) is Likeness.SAME and sheet is not ordering:
                said = {roles.route_role(field) for field in self._candidate(sheet).body.fields}
                if {PRODUCT, MACHINE} <= said:
                    return sheet
        return None

    def _paired(self, ordering: Sheet | None, routing: Sheet | None) -> tuple[Sheet, Sheet] | None:
        free = [
            each for each in self._sheets if each not in (ordering, routing) and self._is_list(each)
        ]
        # A line's own sheet Jobs is not the routing of some other list.
        routings = [each for each in free if likeness(each, roles.ORDER_TABLE) is not Likeness.SAME]
        sides = [ordering] if ordering else free, [routing] if routing else routings
        pair = find_pair(*([self._candidate(each) for each in side] for side in sides))
        if pair is not None:
            return pair[0].body.frame.sheet, pair[1].body.frame.sheet
        # Whoever gives a routing in a file of its own means the other file's list as the orders.
        others = [each for each in free if each.name not in self._book.added]
        return (
            (others[0], routing)
            if routing and routing.name in self._book.added and others
            else None
        )

    def _by_files(self, ordering: Sheet | None) -> tuple[Sheet | None, Sheet | None]:
        """Two files that nothing else explains are orders and routes, for the planner to map."""
        lists = [each for each in self._sheets if self._is_list(each)]
        own = [each for each in lists if each.name not in self._book.added]
        added = [each for each in lists if each not in own and each is not ordering]
        if not (own and added) or any(map(holds_job_table, own)):
            return ordering, None
        return ordering or own[0], added[0]

    def _is_list(self, sheet: Sheet) -> bool:
        try:
            return bool(self._candidate(sheet).body.rows)
        except InputError:
            return False

    def _candidate(self, sheet: Sheet) -> Candidate:
        if sheet not in self._candidates:
            self._candidates[sheet] = Candidate(self._list(sheet))
        return self._candidates[sheet]

    def _list(self, sheet: Sheet) -> Body:
        choices = self._choices
        is_main = choices.sheet is None or self._book.sheet(choices.sheet) in (sheet, None)
        is_main = is_main and (choices.sheet is not None or len(self._sheets) == 1)
        area = choices.of_sheet(sheet.name).area or (choices.area if is_main else None)
        names = self._recorded.get(sheet.name, Recorded()).names
        return find_list(sheet, area, bool(choices.skip_hidden), frozenset(names))

    def _chosen(self, sheet: Sheet, table: str, is_main: bool) -> SheetChoices:
        own = self._choices.of_sheet(sheet.name, table)
        return replace(own, roles={**self._choices.roles, **own.roles}) if is_main else own

    def _apply(self, body: Body, given: Mapping[str, str], allowed: Sequence[str]) -> None:
        chosen.apply_chosen_roles(body, given, allowed)
        if recorded := self._recorded.get(body.frame.sheet.name):
            chosen.apply_recorded(body, recorded)

    def _alone(self, body: Body, given: SheetChoices) -> Plant:
        self._apply(body, given.roles, offered(is_alone=True))
        assign_route_roles(body, is_alone=True)
        if _counts_pieces(body) and not body.having(QUANTITY) and not self._is_own(body):
            find_quantity(body, [each for each in body.having(NOTE) if not each.is_chosen])
        self._settle(body, bool(body.having(QUANTITY)))
        return Plant(Layout(body, Orientation.LONG, offered(is_alone=True), is_list=True))

    def _pair(self, ordering: Sheet, routing: Sheet) -> Plant:
        orders, steps = (self._candidate(each).body for each in (ordering, routing))
        # A role that names no sheet is for the orders, unless only the routing has that heading.
        loose = self._choices.roles
        routed = {
            name: role
            for name, role in loose.items()
            if _has(steps, name) and not _has(orders, name)
        }
        ordered = {name: role for name, role in loose.items() if name not in routed}
        self._apply(
            orders, {**ordered, **self._chosen(ordering, JOBS, False).roles}, roles.ORDER_ROLES
        )
        self._apply(steps, {**routed, **self._chosen(routing, ROUTES, False).roles}, offered(False))
        link = find_link(Candidate(orders), Candidate(steps))
        if link and not link.routed.is_chosen:
            if roles.order_role(link.routed) in (JOB.name, PRODUCT):
                link.routed.role = PRODUCT
            else:
                assume(steps, link.routed, PRODUCT)
        assign_route_roles(steps, is_alone=False)
        is_own = self._is_own(steps) and all(
            roles.order_role(each) or not each.numbers for each in orders.fields
        )
        assign_order_roles(
            orders, link.ordered if link else None, _counts_pieces(steps) and not is_own
        )
        self._settle(steps, any(each.filled for each in orders.having(QUANTITY)))
        return Plant(
            Layout(steps, Orientation.LONG, offered(is_alone=False), is_list=True),
            Layout(orders, Orientation.ROWS, roles.ORDER_ROLES, is_list=True),
        )

    def _settle(self, body: Body, has_quantities: bool) -> None:
        """In the sheet Routes, the heading Time means what the manual says."""
        time = first(body, TIME)
        is_declared = time and roles.is_own_name(time, TIME) and self._is_own(body)
        settle_times(body, has_quantities and not is_declared)

    def _is_own(self, body: Body) -> bool:
        """Whether it is the sheet Routes, with the first of that table's own headings."""
        is_named = likeness(body.frame.sheet, roles.ROUTE_TABLE) is Likeness.SAME
        return is_named and any(roles.is_own_name(each, PRODUCT) for each in body.fields)


def _has(body: Body, heading: str) -> bool:
    field = chosen.field_named(body, heading)
    return field is not None and body.frame.label(field.index) != heading.removeprefix("$").upper()


def _counts_pieces(body: Body) -> bool:
    counted = body.having(PER_PIECE, RATE, PIECE_TIMES, RATES)
    marked = [each for each in body.having(TIME, TIMES) if each.timing.needs_quantity]
    return any(field.filled for field in [*counted, *marked])


def _suits_a_line(field: Field) -> bool:
    """A line works out a lone time per piece, and a rate whose heading has its unit."""
    is_rate = field.role == RATE and field.timing.is_rate
    return not field.is_chosen and (field.role == PER_PIECE or is_rate)


def _afresh(line: Body) -> Body:
    """The same rows, without what was assumed about the columns."""
    headings = {line.heading_position(field) for field in line.fields}
    kept = [
        each
        for each in line.findings.warnings
        if not (isinstance(each, Assumption) and each.position in headings)
    ]
    body = Body(line.frame, line.header_size, Findings(kept))
    body.keep(line.rows)
    return body
