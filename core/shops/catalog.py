"""The shops that the product knows, and the way from a draft to its shop's plan."""

from dataclasses import replace

from core.errors import InputError
from core.model.plan import Plan
from core.model.translation import tr
from core.shops.declaration import Shop
from core.shops.graded.shop import GRADED_MACHINES
from core.shops.job_shop.shop import JOB_SHOP
from core.shops.line.shop import NO_WAIT_LINE
from core.shops.orders.shop import CUSTOMER_ORDERS
from core.shops.two_stage.shop import TWO_STAGE_LINE
from core.tables.cells import CellError
from core.tables.draft import Draft, Table
from core.tables.settings import IN_WORKING_TIME, parse_waiting, waiting_text
from core.tables.spec import Column, TableSpec
from core.tables.values import Values

SHOPS = {
    shop.name: shop
    for shop in (NO_WAIT_LINE, JOB_SHOP, TWO_STAGE_LINE, GRADED_MACHINES, CUSTOMER_ORDERS)
}
DEFAULT_SHOP = NO_WAIT_LINE
EXPERIMENTS = {name: made for shop in SHOPS.values() for name, made in shop.experiments.items()}


def shop_named(name: str) -> Shop:
    if name not in SHOPS:
        raise InputError(
            tr("There is no shop “{name}”. Choose from {names}.", name=name, names=", ".join(SHOPS))
        )
    return SHOPS[name]


def empty_draft(shop: Shop) -> Draft:
    """Every table of the shop, with its required columns and no rows."""
    return Draft(shop.name, shop.objectives[0], tuple(map(Table.empty, shop.tables)))


def new_draft(shop: Shop) -> Draft:
    """An empty draft for the window, where changeovers begin as work that needs working time."""
    return replace(empty_draft(shop), changeovers=IN_WORKING_TIME)


def with_waiting(draft: Draft, text: str) -> Draft:
    """The draft with another Waiting, or an InputError if it cannot have that."""
    if not shop_named(draft.shop).has_waiting:
        raise InputError(why_no_waiting(draft.shop))
    try:
        parse_waiting(text, draft.unit)
    except CellError as error:
        raise InputError(str(error)) from None
    return replace(draft, waiting=waiting_text(text))


def why_no_waiting(shop: str) -> str:
    return tr(
        "Waiting does not apply to the shop “{shop}”. It is for these: {names}.",
        shop=shop,
        names=", ".join(name for name, each in SHOPS.items() if each.has_waiting),
    )


def build_plan(draft: Draft, subdivision: int = 1) -> Plan:
    """The plan that a draft describes, or an InputError that lists every faulty cell.

    With a `subdivision`, each tick of its clock is cut into so many parts.
    """
    shop = shop_named(draft.shop)
    shop.require_objective(draft.objective)
    return Values(draft, shop.tables, subdivision).build(shop.build)


def spec_with(draft: Draft, *columns: Column) -> TableSpec | None:
    """The first table of the draft's shop that declares columns of all these names."""
    wanted = {column.name for column in columns}
    specs = shop_named(draft.shop).tables
    return next((it for it in specs if wanted <= {each.name for each in it.columns}), None)
