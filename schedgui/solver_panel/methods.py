"""Which of a shop's methods can take the open plan, and why the others cannot."""

from typing import NamedTuple

from core.model.plan import Plan
from core.model.translation import tr
from core.shops.declaration import Method, Shop


class Offer(NamedTuple):
    method: Method
    unfit: str | None


# What a result gives as its method when the planner placed the jobs.
MANUAL = "manual"


def short_title(method: Method) -> str:
    """Without the advice that the list of methods adds."""
    return tr("Automatic") if method.name == "auto" else tr(method.title)


def offers(shop: Shop, plan: Plan | None) -> list[Offer]:
    """One offer for each method name, with the choice and the reason of `Shop.method_for`."""
    by_name: dict[str, Offer] = {}
    for method in shop.methods:
        if method.name not in by_name or by_name[method.name].unfit is not None:
            by_name[method.name] = Offer(
                method, None if plan is None else shop.objection(method, plan)
            )
    return list(by_name.values())
