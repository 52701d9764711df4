"""Finds an order list and its routing among several lists, by the key that they share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from core.sheets import words
from core.sheets.choices import MACHINE, PRODUCT, QUANTITY, SETUP, STEP
from core.sheets.layout.body import Body, Field
from core.sheets.layout.long_table import machine_by_heading
from core.sheets.plant import roles, structure
from core.sheets.plant.order_columns import job_column
from core.sheets.plant.route_columns import is_matrix
from core.tables.spec import JOB

_MOST_COLUMNS = 60
# A list with this much to show for being a routing is no order list.
_SURELY_ROUTES = 4


@dataclass(frozen=True)
class Link:
    """The orders' column `ordered` names what the routing has in its column `routed`."""

    ordered: Field
    routed: Field


class Candidate:
    """A list, with what is worked out once however many others it is compared with."""

    def __init__(self, body: Body) -> None:
        self.body = body
        self._evidence: dict[Field, int] = {}

    @cached_property
    def keys(self) -> dict[Field, set[str]]:
        """The columns that could name products, with their names."""
        chosen = self.body.having(PRODUCT) or self.body.having(JOB.name)
        fields = [each for each in self.body.fields[:_MOST_COLUMNS] if _may_be_key(each)]
        if self.body.having(PRODUCT):
            fields = []
        return {field: structure.part_keys(field.texts) for field in [*chosen, *fields]}

    def evidence(self, key: Field) -> int:
        """How much speaks for a routing of the products in this column; 0 if it is none."""
        if key not in self._evidence:
            self._evidence[key] = self._weigh(key)
        return self._evidence[key]

    def _weigh(self, key: Field) -> int:
        others = [field for field in self.body.fields if field is not key and field.filled]
        said = {roles.route_role(field) for field in others}
        has_machine = MACHINE in said or machine_by_heading(others) is not None
        if not has_machine and is_matrix(self.body, key):
            return _SURELY_ROUTES if any(map(roles.names_station, others)) else 1
        has_times = not said.isdisjoint((*roles.WORK, SETUP)) or any(each.unit for each in others)
        has_steps = STEP in said or structure.step_by_shape(others, key) is not None
        if not (has_machine or roles.STEP_NAME in said or structure.machines_by_shape(others, key)):
            return 0
        is_led_by_key = not any(map(structure.names_each_row, self.body.fields[: key.index]))
        has_numbers = any(field.is_numeric for field in others)
        return 2 * (has_machine + has_times + has_steps) + (is_led_by_key and has_numbers)


def find_link(orders: Candidate, routes: Candidate) -> Link | None:
    """The likeliest, between two lists that are known to be orders and routes."""
    return max(_links(orders, routes), key=lambda link: _rank(orders, routes, link), default=None)


def find_pair(
    orders: Sequence[Candidate], routes: Sequence[Candidate]
) -> tuple[Candidate, Candidate] | None:
    """The orders and the routes, if the evidence shows two of the lists to be those."""
    found = []
    for ordering in orders:
        for routing in routes:
            link = None if ordering is routing else find_link(ordering, routing)
            if link and _is_plant(ordering, routing, link):
                margin = routing.evidence(link.routed) - ordering.evidence(link.ordered)
                hidden = sum(each.body.frame.sheet.hidden for each in (ordering, routing))
                rank = -hidden, routing.evidence(link.routed), _order_columns(ordering.body), margin
                found.append((rank, ordering, routing))
    return max(found, key=lambda each: each[0])[1:] if found else None


def _links(orders: Candidate, routes: Candidate) -> Iterator[Link]:
    for routed, products in routes.keys.items():
        for ordered, wanted in orders.keys.items():
            shared = len(wanted & products)
            # Quantities and step numbers meet by chance.
            is_chance = routed.is_numeric and routed.index > 0 and not _is_headed(routed)
            is_headed = _is_headed(routed) and _is_headed(ordered)
            is_same = roles.order_role(routed) == roles.order_role(ordered) == PRODUCT
            if ((shared or (is_same and wanted)) and is_headed) or (
                2 * shared >= len(wanted) > 0 and not is_chance
            ):
                yield Link(ordered, routed)


def _rank(orders: Candidate, routes: Candidate, link: Link) -> tuple[bool, bool, float, int, int]:
    wanted = orders.keys[link.ordered]
    return (
        _is_headed(link.routed),
        _is_headed(link.ordered),
        len(wanted & routes.keys[link.routed]) / len(wanted),
        -link.routed.index,
        -link.ordered.index,
    )


def _is_plant(orders: Candidate, routes: Candidate, link: Link) -> bool:
    own, other = routes.evidence(link.routed), orders.evidence(link.ordered)
    if not own or other > own or other >= _SURELY_ROUTES:
        return False
    body = orders.body
    has_jobs = roles.order_role(link.ordered) != JOB.name and job_column(body, link.ordered)
    if not is_matrix(routes.body, link.routed):
        return bool(
            has_jobs
            or _order_columns(body)
            or (link.ordered.is_distinct and _has_figures(body, link))
        )
    # A line's table beside a list of the same jobs stays a line.
    has_quantities = any(roles.order_role(field) == QUANTITY for field in body.fields)
    is_counted = any(field.timing.needs_quantity for field in routes.body.fields)
    return bool(has_jobs or (has_quantities and is_counted))


def _has_figures(body: Body, link: Link) -> bool:
    others = (field for field in body.fields if field is not link.ordered)
    return any(roles.has_dates(field) or field.is_numeric for field in others)


def _order_columns(body: Body) -> int:
    return len({roles.order_role(field) for field in body.fields} - {None, JOB.name, PRODUCT})


def _is_headed(field: Field) -> bool:
    return field.role in (JOB.name, PRODUCT) or roles.order_role(field) in (JOB.name, PRODUCT)


def _may_be_key(field: Field) -> bool:
    if field.is_chosen or not field.filled or roles.has_dates(field):
        return False
    is_other = roles.order_role(field) or roles.route_role(field) or words.is_priority(field.name)
    return _is_headed(field) or not (is_other or field.unit or words.mentions_machines(field.name))
