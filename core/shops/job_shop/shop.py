"""The job shop's declaration."""

from core.model.objective import MAKESPAN, MAX_LATENESS, TARDINESS, TOTAL_COMPLETION
from core.model.translation import phrase
from core.shops.declaration import ENGINE_METHODS, Example, Shop
from core.shops.job_shop.columns import NAME, TABLES
from core.shops.job_shop.tables import build_job_shop

JOB_SHOP = Shop(
    name=NAME,
    title=phrase("Job shop"),
    description=phrase(
        "Each product has its own route, with a choice of machines, limited waits and crews."
    ),
    has_waiting=True,
    tables=TABLES,
    objectives=(MAKESPAN, TOTAL_COMPLETION, TARDINESS, MAX_LATENESS),
    methods=ENGINE_METHODS,
    build=build_job_shop,
    examples=(
        Example("bakery.xlsx", phrase("A bakery: proofing windows, two ovens and two bakers")),
        Example("sheet_metal.xlsx", phrase("Sheet metal: orders, rates and a choice of machines")),
    ),
)
