"""Job shops typed as text, and their best values."""

from functools import partial

from core.model.checker import check
from core.search.search import Settings
from core.shops.catalog import build_plan
from core.solve import solve
from tests.drafts import shop_draft

job_shop = partial(shop_draft, "job shop")
STEPS = "Product,Step,Machine,Time"


def best(draft):
    """The value in minutes, on which `auto` and the proof of `exact` agree."""
    plan = build_plan(draft)
    auto = solve(plan, "auto", Settings(iterations=20, threads=1))
    exact = solve(plan, "exact", Settings(time_limit=60, threads=1))
    assert exact.optimal
    assert auto.value == exact.value
    assert not check(plan, auto.schedule)
    assert not check(plan, exact.schedule)
    return plan.value_in_units(exact.value)
