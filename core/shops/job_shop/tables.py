"""The plan that the job shop's tables describe."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from core.model.clock import Clock, Exact
from core.model.limits import MAX_OPERATIONS, MAX_OPTIONS
from core.model.plan import Crew, Delivery, Plan
from core.model.routes import Ints, Routes
from core.model.translation import phrase, tr
from core.shops.job_shop import columns
from core.shops.job_shop.crews import read_crews
from core.shops.job_shop.expansion import Load, expanded
from core.shops.job_shop.notes import job_notes, step_notes
from core.shops.job_shop.orders import Order, read_after, read_orders
from core.shops.job_shop.products import Products, stage_names
from core.shops.job_shop.steps import Route, RouteReader, Way
from core.tables.rules import columns as rule_columns
from core.tables.rules.families import Member
from core.tables.rules.floor import Floor, FloorRules
from core.tables.rules.pins import with_listed_pins
from core.tables.rules.stages import Stages, folded
from core.tables.spec import DUE, WEIGHT
from core.tables.values import TableValues, Values


def build_job_shop(values: Values) -> Plan:
    jobs, table = values[columns.JOB_TABLE], values[columns.ROUTE_TABLE]
    products, waiting = Products(table), values.waiting()
    orders = read_orders(jobs, products)
    crews = read_crews(values[rule_columns.CREW_TABLE])
    stages = _stages(values, crews)
    reader = RouteReader(table, stages, crews, values.draft.unit)
    ordered = dict.fromkeys(order.product for order in orders if order.product is not None)
    routes = {product: reader.route(products.rows[product]) for product in ordered}
    table.excuse(row for at, own in enumerate(products.rows) if at not in ordered for row in own)
    if not _is_within_limits(jobs if len(jobs) else table, orders, routes):
        values.raise_faults()
    times = _times(orders, routes, reader)

    floor = Floor(values, stages)
    derived = {time for own in times.values() for time in own.values()}
    derived.update(time for way in _ways(routes) for time in way.limits)
    clock = values.clock([*derived, *floor.times, *waiting.times], without=columns.ROUTE_TABLE)
    names = [name for order in orders for name in order.job_names]
    members, member_of_row = _members(jobs, table, orders, products, routes)
    rows = [[row][: len(jobs)] for row, order in enumerate(orders) for _ in order.jobs]
    rules = FloorRules(floor, clock, jobs, rows, members)
    rules.pins = _pins(values, rules.pins, orders, names, clock)
    after = read_after(jobs, orders)
    _question_idle_crews(values[rule_columns.CREW_TABLE], routes)
    values.raise_faults()

    loads = [(order.product or 0, size) for order in orders for size in order.quantities]
    made, row_of_option = expanded(loads, routes, times, waiting, clock)
    deliveries, weight_scale = _deliveries(values, orders, clock)
    plan = Plan(
        shop=columns.NAME,
        jobs=tuple(names),
        machines=stages.machines,
        routes=made,
        stages=stages.stages,
        deliveries=deliveries,
        delivery_noun=phrase("Order") if len(names) > len(orders) else phrase("Job"),
        weight_scale=weight_scale,
        after=after,
        crews=crews,
        clock=clock,
        objective=values.draft.objective,
        notes=job_notes(jobs, orders, products.names),
        step_notes=step_notes(table, jobs, orders, routes),
    )
    return rules.applied_to(plan, _member_of_option(made, orders, member_of_row[row_of_option]))


def _ways(routes: Mapping[int, Route]) -> Iterator[Way]:
    return (way for route in routes.values() for step in route for way in step)


def _stages(values: Values, crews: Sequence[Crew]) -> Stages:
    table, machines = values[columns.ROUTE_TABLE], values[rule_columns.MACHINE_TABLE]
    names = stage_names(table, machines)
    if not names:
        values.raise_faults()
    stages = Stages.with_copies(names, machines, [crew.name for crew in crews])
    for row, crew in enumerate(crews):
        if stages.named(crew.name):
            cause = tr("There is already a machine “{name}”.", name=crew.name)
            values[rule_columns.CREW_TABLE].fault(row, rule_columns.CREW, cause)
    return stages


def _is_within_limits(
    table: TableValues, orders: Sequence[Order], routes: Mapping[int, Route]
) -> bool:
    """Counts without expanding anything, and marks the table if there is too much."""
    steps = {product: len(route) for product, route in routes.items()}
    options = {
        product: sum(len(way.machines) for step in route for way in step)
        for product, route in routes.items()
    }
    for sizes, limit, things in (
        (steps, MAX_OPERATIONS, tr("operations")),
        (options, MAX_OPTIONS, tr("choices of a machine for an operation")),
    ):
        count = sum(
            len(each.jobs) * sizes[each.product] for each in orders if each.product in sizes
        )
        if count > limit:
            cause = phrase("The plan has {count:,} {things}; the limit is {limit:,}.")
            table.fault(None, None, tr(cause, count=count, things=things, limit=limit))
            return False
    return True


def _times(
    orders: Sequence[Order], routes: Mapping[int, Route], reader: RouteReader
) -> dict[Load, dict[int, Exact]]:
    """For each kind of load, the time that each of its rows in Routes takes."""
    times: dict[Load, dict[int, Exact]] = {}
    for order in orders:
        for size in (order.full_load, order.last_load):
            if order.product is None or (order.product, size) in times:
                continue
            own = times[order.product, size] = {}
            for step in routes[order.product]:
                for way in step:
                    own[way.row] = way.time(size)
                    reader.check_time(way, own[way.row], order.name)
    return times


def _members(
    jobs: TableValues,
    table: TableValues,
    orders: Sequence[Order],
    products: Products,
    routes: Mapping[int, Route],
) -> tuple[list[Member], Ints]:
    """The orders and then the steps with a Family; and by row of Routes, its member or else -1."""
    members = []
    for row, given in enumerate(jobs.texts(rule_columns.FAMILY) or [""] * len(orders)):
        product = orders[row].product if orders else None
        name = "" if product is None else products.names[product]
        place = (jobs, row) if len(jobs) else (table, products.rows[row][0])
        members.append(Member(folded(given or name), given or name, name, *place))
    texts, member_of_row = table.texts(columns.STEP_FAMILY), np.full(len(table), -1)
    for product, route in routes.items():
        for row in (way.row for step in route for way in step if texts[way.row]):
            member_of_row[row], name = len(members), products.names[product]
            members.append(Member(folded(texts[row]), texts[row], name, table, row))
    return members, member_of_row


def _member_of_option(routes: Routes, orders: Sequence[Order], of_step: Ints) -> Ints:
    order_of_job = np.arange(len(orders)).repeat([len(order.jobs) for order in orders])
    return np.where(of_step < 0, order_of_job[routes.job_of_step][routes.step_of_option], of_step)


def _pins(
    values: Values,
    of_orders: Sequence[int | None],
    orders: Sequence[Order],
    names: Sequence[str],
    clock: Clock,
) -> tuple[int | None, ...]:
    """An order's pin is that of its first load. The table Pins has those of the others."""
    firsts = {order.name: order.jobs[0] for order in orders}
    is_first = set(firsts.values())
    pins = [pin if job in is_first else None for job, pin in enumerate(of_orders)]
    jobs = firsts | {name: job for job, name in enumerate(names)}
    return with_listed_pins(pins, values[rule_columns.PIN_TABLE], jobs, clock)


def _question_idle_crews(table: TableValues, routes: Mapping[int, Route]) -> None:
    needed = {need.crew for way in _ways(routes) for need in way.needs}
    for row, name in enumerate(table.texts(rule_columns.CREW) if routes else ()):
        if row not in needed:
            cause = tr("No step of any job needs {name}, so this row has no effect.", name=name)
            table.ask(row, rule_columns.CREW, cause)


def _deliveries(
    values: Values, orders: Sequence[Order], clock: Clock
) -> tuple[tuple[Delivery, ...], int]:
    """One for each order, and how many units of weight make 1."""
    jobs = values[columns.JOB_TABLE]
    if not len(jobs):
        return (), 1
    weights, scale = values.weights(jobs, WEIGHT)
    terms = zip(orders, jobs.ticks(DUE, clock), weights, strict=True)
    made = (Delivery(order.name, tuple(order.jobs), due, weight) for order, due, weight in terms)
    return tuple(made), scale
