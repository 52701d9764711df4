"""From a plant's sheets to the tables Routes and Jobs."""

from core.model.clock import DEFAULT_UNIT
from core.model.translation import tr
from core.sheets.choices import (
    IGNORE,
    MACHINE,
    NOTE,
    PER_PIECE,
    PIECE_TIMES,
    PRODUCT,
    ROUTES,
    SETUP,
    TIME,
    TIMES,
    Choices,
)
from core.sheets.findings import Findings, listed
from core.sheets.layout.body import Field
from core.sheets.layout.found import FoundTable, Layout
from core.sheets.layout.units import unit_shown
from core.sheets.plant import roles
from core.sheets.plant.columns import title
from core.sheets.plant.limits import apply_limits
from core.sheets.plant.order_rows import link_orders, split_flat
from core.sheets.plant.route_columns import missing_roles
from core.sheets.plant.route_rows import from_columns, route_rows
from core.sheets.plant.rows import Rows, read_cells
from core.sheets.plant.survey import Plant
from core.sheets.timing import Timing
from core.tables.spec import JOB, JOBS

_TIMED = (SETUP, TIME, PER_PIECE, TIMES, PIECE_TIMES)


def is_complete(plant: Plant) -> bool:
    """Otherwise a fault says which roles the planner has to give."""
    missing = {plant.routes: [] if plant.machines else missing_roles(plant.routes.body)}
    if plant.orders and not plant.orders.body.having(JOB.name, PRODUCT):
        missing[plant.orders] = [PRODUCT]
    for layout, names in missing.items():
        if names:
            body = layout.body
            free = [each for each in body.fields if each.role in (NOTE, IGNORE)] or body.fields
            cause = tr(
                "No column is known to hold this: {roles}. Say what these hold: {names}.",
                roles=", ".join(map(tr, names)),
                names=listed([title(body, field) for field in free]),
            )
            if TIME in names:
                cause += " " + tr(
                    "A step's time can be a Setup, a Time, a Time per piece or a Rate."
                )
            body.findings.stop(layout.sheet, None, cause)
    return not any(missing.values())


def plant_unit(plant: Plant, findings: Findings) -> str | None:
    """Set-ups in hours beside seconds for each piece are best counted in minutes."""
    units = {each.timing.plan_unit for each in plant.routes.body.having(*_TIMED) if each.filled}
    return (
        DEFAULT_UNIT
        if len(units) > 1 and None not in units
        else unit_shown(plant.routes, findings, _TIMED)
    )


def plant_tables(
    plant: Plant, limits: Layout | None, choices: Choices, unit: str, is_saved: bool
) -> dict[str, FoundTable]:
    """What was assumed goes to the findings of each layout's body."""
    routes = _routes(plant, choices, unit, is_saved)
    orders: Rows | None
    if plant.orders is None:
        orders, routes = split_flat(routes)
    else:
        orders = Rows.of(plant.orders.body, read_cells(plant.orders.body, choices, unit))
        link_orders(orders, routes.texts(PRODUCT))
        if not (orders.lines or is_saved):
            text = tr("There are no orders, so one piece of each product is made.")
            orders.body.findings.warn_at(plant.orders.sheet, None, text)
    if limits is not None:
        apply_limits(routes, limits, choices, unit)
    found = {ROUTES: routes.found(roles.ROUTE_TABLE)}
    return found if orders is None else found | {JOBS: orders.found(roles.ORDER_TABLE)}


def _routes(plant: Plant, choices: Choices, unit: str, is_saved: bool) -> Rows:
    body = plant.routes.body
    texts = read_cells(body, choices, unit)
    if plant.machines is None:
        return route_rows(body, texts, unit, is_saved)
    steps = []
    for times, names in plant.machines.items():
        machine = Field(times.index, MACHINE, MACHINE, Timing(), names, MACHINE)
        texts[machine] = names
        steps.append((machine, times))
    return from_columns(body, texts, steps)
