"""`auto` and `exact` for customer orders."""

from core.orders.loading import Loading
from core.orders.plan import OrdersPlan
from core.orders.rules import RULES
from core.search import Search


def auto(plan: OrdersPlan, search: Search) -> None:
    for rule in RULES[plan.objective]:
        search.offer(rule.apply(Loading(plan)))


exact = auto
