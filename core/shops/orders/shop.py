"""The declaration of customer orders."""

from functools import partial

from core.model.objective import MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.search.lazy import Lazy
from core.shops.declaration import (
    DEFAULT_TIME_LIMIT,
    ENGINE_METHODS,
    Example,
    Method,
    Shop,
    searching,
)
from core.shops.orders.bounds import lower_bound
from core.shops.orders.instance import NAME
from core.shops.orders.tables import ORDER, TABLES, build_orders
from core.tables.spec import JOB

_ONLY = {
    MAKESPAN: phrase("It minimises only the makespan."),
    MAX_LATENESS: phrase("It minimises only the greatest lateness."),
    TOTAL_COMPLETION: phrase("It minimises only the total completion time."),
}
_TITLES = {
    "h1": phrase("Orders as listed (H1)"),
    "h2": phrase("Largest order first, in packs (H2)"),
    "h3": phrase("Largest order first, longest job first (H3)"),
    "h4": phrase("By due date (H4)"),
    "h5": phrase("By due date, in packs (H5)"),
    "h6": phrase("By due date, longest job first (H6)"),
    "sites-h1": phrase("At each site by due date (H1)"),
    "sites-h2": phrase("At each site by due date, in packs (H2)"),
    "sites-h3": phrase("At each site by due date, longest job first (H3)"),
    "weighted-h1": phrase("By busiest site's work per weight (H1)"),
    "weighted-h2": phrase("By work per weight (H2)"),
    "weighted-h3": phrase("By work per weight, shortest job first (H3)"),
}


def _unfit(objective: str, plan: Plan, for_sites: str | None = None) -> str | None:
    if plan.objective != objective:
        return tr(_ONLY[objective])
    if for_sites and len(plan.stages) > 1:
        return tr("It knows only one site. Use “{name}”.", name=for_sites)
    return None


def _heuristic(name: str, target: str, objective: str, for_sites: str | None = None) -> Method:
    return Method(
        name, _TITLES[name], Lazy(target), partial(_unfit, objective, for_sites=for_sites)
    )


_METHODS = (
    searching("auto", Lazy("core.shops.orders.search:auto")),
    searching("exact", Lazy("core.shops.orders.search:exact")),
    *ENGINE_METHODS,
    _heuristic("h1", "core.shops.orders.heuristics:h1", MAKESPAN),
    _heuristic("h2", "core.shops.orders.heuristics:h2", MAKESPAN),
    _heuristic("h3", "core.shops.orders.heuristics:h3", MAKESPAN),
    _heuristic("h4", "core.shops.orders.heuristics:h4", MAX_LATENESS, "sites-h1"),
    _heuristic("h5", "core.shops.orders.heuristics:h5", MAX_LATENESS, "sites-h2"),
    _heuristic("h6", "core.shops.orders.heuristics:h6", MAX_LATENESS, "sites-h3"),
    _heuristic("sites-h1", "core.shops.orders.heuristics:sites_h1", MAX_LATENESS),
    _heuristic("sites-h2", "core.shops.orders.heuristics:sites_h2", MAX_LATENESS),
    _heuristic("sites-h3", "core.shops.orders.heuristics:sites_h3", MAX_LATENESS),
    _heuristic("weighted-h1", "core.shops.orders.heuristics:weighted_h1", TOTAL_COMPLETION),
    _heuristic("weighted-h2", "core.shops.orders.heuristics:weighted_h2", TOTAL_COMPLETION),
    _heuristic("weighted-h3", "core.shops.orders.heuristics:weighted_h3", TOTAL_COMPLETION),
    Method(
        "m-imo",
        phrase("Exact search over machine loads (m-IMO)"),
        Lazy("core.shops.orders.imo:m_imo"),
        partial(_unfit, MAKESPAN),
        time_limit=DEFAULT_TIME_LIMIT,
        settings=("iterations",),
    ),
)

CUSTOMER_ORDERS = Shop(
    name=NAME,
    title=phrase("Customer orders"),
    description=phrase(
        "An order's jobs run side by side, at one site or several. It ships when the last is done."
    ),
    how_jobs_run=phrase("an order ships with its last job"),
    tables=TABLES,
    job_key=(ORDER.name, JOB.name),
    objectives=(MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION),
    methods=_METHODS,
    build=build_orders,
    timetable=Lazy("core.shops.orders.loading:timetable"),
    lower_bound=lower_bound,
    examples=(Example("furniture_orders.xlsx", phrase("Furniture orders at two plants")),),
    experiments={
        "orders-makespan": Lazy("core.shops.orders.experiment:makespan_experiment"),
        "orders-lateness": Lazy("core.shops.orders.experiment:lateness_experiment"),
    },
)
