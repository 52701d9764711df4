"""The declaration of customer orders."""

from functools import partial

from core.model.objective import MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION
from core.orders.bounds import lower_bound
from core.orders.plan import OrdersPlan
from core.orders.tables import TABLES, build_orders
from core.parallel import searching_methods
from core.shop import DEFAULT_TIME_LIMIT, Example, Lazy, Method, Shop
from core.text import phrase, tr

_ONLY = {
    MAKESPAN: phrase("It minimises only the makespan."),
    MAX_LATENESS: phrase("It minimises only the greatest lateness."),
    TOTAL_COMPLETION: phrase("It minimises only the total completion time."),
}


def _unfit(objective: str, plan: OrdersPlan, for_sites: str | None = None) -> str | None:
    if plan.objective != objective:
        return tr(_ONLY[objective])
    if for_sites and len(plan.transports) > 1:
        return tr("It knows only one site. Use “{name}”.", name=for_sites)
    return None


def _rule(name: str, title: str, objective: str, for_sites: str | None = None) -> Method:
    run = Lazy(f"core.orders.rules:{name.replace('-', '_')}")
    return Method(name, title, run, partial(_unfit, objective, for_sites=for_sites))


_METHODS = (
    *searching_methods("core.orders.search"),
    _rule("h1", phrase("Orders as listed (H1)"), MAKESPAN),
    _rule("h2", phrase("Largest order first, in packs (H2)"), MAKESPAN),
    _rule("h3", phrase("Largest order first, longest job first (H3)"), MAKESPAN),
    _rule("h4", phrase("By due date (H4)"), MAX_LATENESS, "sites-h1"),
    _rule("h5", phrase("By due date, in packs (H5)"), MAX_LATENESS, "sites-h2"),
    _rule("h6", phrase("By due date, longest job first (H6)"), MAX_LATENESS, "sites-h3"),
    _rule("sites-h1", phrase("At each site by due date (H1)"), MAX_LATENESS),
    _rule("sites-h2", phrase("At each site by due date, in packs (H2)"), MAX_LATENESS),
    _rule("sites-h3", phrase("At each site by due date, longest job first (H3)"), MAX_LATENESS),
    _rule("weighted-h1", phrase("By busiest site's work per weight (H1)"), TOTAL_COMPLETION),
    _rule("weighted-h2", phrase("By work per weight (H2)"), TOTAL_COMPLETION),
    _rule("weighted-h3", phrase("By work per weight, shortest job first (H3)"), TOTAL_COMPLETION),
    Method(
        "m-imo",
        phrase("Exact search over machine loads (m-IMO)"),
        Lazy("core.orders.imo:m_imo"),
        partial(_unfit, MAKESPAN),
        time_limit=DEFAULT_TIME_LIMIT,
        settings=("iterations",),
    ),
)

CUSTOMER_ORDERS = Shop(
    name=OrdersPlan.shop,
    title=phrase("Customer orders"),
    description=phrase(
        "An order's jobs run side by side, at one site or several. It ships when the last is done."
    ),
    tables=TABLES,
    objectives=(MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION),
    methods=_METHODS,
    build=build_orders,
    timetable=Lazy("core.orders.loading:timetable"),
    lower_bound=lower_bound,
    examples=(Example("furniture_orders.xlsx", phrase("Furniture orders at two plants")),),
)
