"""An order that is being asked about: its cells, and the plan that would have it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import count
from math import ceil

import numpy as np

from core.answers.rearranging import mended
from core.errors import Fault, InputError
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import phrase, tr
from core.replan.changes import positions, renumbered, rescaled
from core.shops.catalog import build_plan, shop_named, spec_with
from core.tables.draft import Draft, Header, Role
from core.tables.rows import Row, cell, rows_of, with_cells, with_more_rows
from core.tables.rules import columns
from core.tables.rules.stages import folded
from core.tables.spec import DUE, JOB, JOBS, WEIGHT, Column, Kind, TableSpec

_PRODUCT = Column(phrase("Product"), Kind.TEXT, "")
_QTY = Column(phrase("Qty"), Kind.NUMBER, "")
_ROUTE_STEP = Column(phrase("Step"), Kind.TEXT, "")
# The answer is the order's timing, so nothing may fix that beforehand.
_NOT_ASKED = {Header(each.name) for each in (columns.PINNED_START, columns.PINNED_MACHINES)}
# These belong to one order, and another that is like it does not share them.
_NOT_COPIED = {*_NOT_ASKED, Header(DUE.name), Header(columns.READY.name), Header(phrase("After"))}


@dataclass(frozen=True, eq=False)
class Enquiry:
    """The draft and plan with the new `delivery`, and the schedule that still lacks it.

    It `is_retimed` if the order's times made the plan round all times anew, and jobs had to slide.
    """

    draft: Draft
    plan: Plan
    schedule: Schedule
    delivery: int
    is_retimed: bool


class OrderForm:
    """What is to be typed. An order is one row of Jobs, unless the shop `has_several_rows`.

    `shared` are the headings that the order has once, beginning with its name. Each of its rows
    has those of `by_row`.
    """

    def __init__(self, draft: Draft, plan: Plan) -> None:
        shop = shop_named(draft.shop)
        self._spec = next(spec for spec in shop.tables if spec.name == JOBS)
        self._terms: TableSpec | None = spec_with(draft, DUE)
        self._name = self._spec.column(shop.job_key[0])
        self.has_several_rows = len(shop.job_key) > 1
        self._routes = spec_with(draft, _PRODUCT, _ROUTE_STEP)
        if self._routes is not None and not rows_of(draft, JOBS):
            # Without an order list each product is made once, and that must not stop.
            names = (*(each.name for each in plan.deliveries), *plan.left_out)
            rows = (with_cells({}, (JOB, name)) for name in names)
            draft = with_more_rows(draft, JOBS, rows)
        self._draft, self._plan = draft, plan

        wanted = [self._name, *([_PRODUCT, _QTY] if self._routes else [])]
        headers = [*(Header(each.name) for each in wanted), *draft.table(JOBS).headers]
        headers += [Header(columns.READY.name), *([Header(DUE.name)] if self._terms else [])]
        asked = [each for each in dict.fromkeys(headers) if each not in _NOT_ASKED]
        once = {Header(each.name) for each in (self._name, columns.READY, DUE, WEIGHT)}
        self.shared = [each for each in asked if each in once or not self.has_several_rows]
        self.by_row = [each for each in asked if each not in self.shared]

    @property
    def orders(self) -> list[str]:
        """The names of those that the new one could be like."""
        return list(dict.fromkeys(cell(row, self._name) for row in rows_of(self._draft, JOBS)))

    @property
    def free_name(self) -> str:
        taken = set(map(folded, self.orders))
        names = (tr("New {number}", number=number) for number in count(1))
        return next(name for name in names if folded(name) not in taken)

    def column(self, header: Header) -> Column | None:
        """None for a machine's times and the planner's own columns."""
        known = (*self._spec.columns, DUE) if header.role is Role.DECLARED else ()
        return next((each for each in known if each.name == header.name), None)

    def suggestions(self, header: Header) -> list[str]:
        """The texts that the plan already knows for a column of names."""
        column, table = self.column(header), JOBS
        if header.role is Role.MACHINE or header in (self.shared[0], Header(JOB.name)):
            return []
        if column is not None and column.kind is not Kind.TEXT:
            return []
        if self._routes is not None and header == Header(_PRODUCT.name):
            table = self._routes.name
        texts = (row.get(header, "").strip() for row in rows_of(self._draft, table))
        return list(filter(None, dict.fromkeys(texts)))

    def like(self, order: str) -> list[Row]:
        """That order's rows, without its name and dates."""
        rows = [row for row in rows_of(self._draft, JOBS) if cell(row, self._name) == order]
        if self._routes is not None:
            rows = [with_cells(row, (_PRODUCT, cell(row, _PRODUCT) or order)) for row in rows]
        left_out = {*_NOT_COPIED, self.shared[0]}
        return [{key: text for key, text in row.items() if key not in left_out} for row in rows]

    def with_order(
        self, shared: Mapping[Header, str], rows: Sequence[Mapping[Header, str]] = ()
    ) -> tuple[Draft, Plan]:
        """Raises an InputError that names each faulty field."""
        name = cell(shared, self._name)
        if not name:
            raise InputError([Fault(tr("Give the order a name."), tr(self._name.name))])
        if folded(name) in map(folded, self.orders):
            cause = tr("There is already an order “{name}”.", name=name)
            raise InputError([Fault(cause, tr(self._name.name))])
        if self._routes is not None and not cell(shared, _PRODUCT):
            raise InputError([Fault(tr("Choose what is to be made."), tr(_PRODUCT.name))])
        filled = [row for row in rows if "".join(row.values()).strip()]
        draft = self._with_order(dict(shared), filled)
        try:
            plan = build_plan(draft)
        except InputError as error:
            raise InputError(_at_its_field(draft, each) for each in error.faults) from None
        if len(plan.deliveries) != len(self._plan.deliveries) + 1:
            raise InputError(tr("Type the new order first."))
        return draft, plan

    def enquiry(
        self,
        schedule: Schedule,
        shared: Mapping[Header, str],
        rows: Sequence[Mapping[Header, str]] = (),
    ) -> Enquiry:
        """The schedule is of the form's plan. Raises an InputError, as `with_order` does."""
        draft, plan = self.with_order(shared, rows)
        jobs, machines = np.arange(len(self._plan.jobs)), self._plan.machines
        carried = rescaled(schedule, self._plan, plan)
        carried = renumbered(carried, jobs, positions(machines, plan.machines))
        sound = mended(plan, carried)
        if sound is None:
            raise InputError(tr("With this order, the present schedule no longer keeps the rules."))
        return Enquiry(draft, plan, sound, len(plan.deliveries) - 1, sound != carried)

    def _with_order(self, shared: Row, rows: Sequence[Mapping[Header, str]]) -> Draft:
        draft = self._draft
        if self._terms not in (None, self._spec) and (due := shared.pop(Header(DUE.name), "")):
            assert self._terms is not None
            terms = with_cells({}, (self._name, cell(shared, self._name)), (DUE, due))
            draft = with_more_rows(draft, self._terms.name, [terms])
        # Two orders' jobs of one name would both be renamed, and the floor knows the old one's.
        taken, order = (
            set(map(str.strip, draft.table(JOBS).cells(JOB.name))),
            cell(shared, self._name),
        )
        rows = [
            with_cells(row, (JOB, f"{order}/{job}"))
            if (job := cell(row, JOB)) and job in taken
            else row
            for row in rows
        ]
        return with_more_rows(draft, JOBS, [{**row, **shared} for row in rows or [{}]])


def promised_due(plan: Plan, finish: int) -> str:
    """A text for Due that this finish keeps: its day, or else its next whole unit of time."""
    moment = plan.clock.moment(finish)
    if moment is None:
        return str(ceil(plan.clock.units(finish)))
    # A bare date lasts until its midnight.
    return (moment - timedelta.resolution).date().isoformat()


def _at_its_field(draft: Draft, fault: Fault) -> Fault:
    if fault.table is None or fault.column is None:
        return replace(fault, place="")
    header = draft.table(fault.table).headers[fault.column]
    return replace(fault, place=tr(header.name) if header.role is Role.DECLARED else header.name)
