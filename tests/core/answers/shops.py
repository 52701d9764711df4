"""A small, overloaded draft of each shop, and a poor schedule for it."""

from core.search.search import Settings
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.drafts import MONDAY, shop_draft

QUICK = Settings(iterations=4, threads=1)
_TIMES = (47, 31.5, 59, 23, 38, 52)


def _jobs(headings, cells):
    rows = (f"J{at},{cells.format(time=time, odd=at % 2)}" for at, time in enumerate(_TIMES))
    return " | ".join([f"Job,{headings}", *rows])


# With the change that must come first.
_SHOPS = {
    "no-wait line": ("M2", {"jobs": _jobs("M1,M2,M3,Due", "5,{time},4,120")}),
    "two-stage line": (
        "B",
        {
            "jobs": _jobs("Stage 1,Stage 2", "6,{time}"),
            "machines": "Machine,Stage,Speed | A,1,1 | B,2,1.18",
        },
    ),
    "graded machines": (
        "B",
        {
            "jobs": _jobs("Time,Allowed machines", "{time},B") + " | K,20,A",
            "machines": "Machine | A | B",
        },
    ),
    "customer orders": (
        "B",
        {
            "jobs": _jobs("Order,Time,Site", "O{odd},{time},South") + " | K,O0,20,North",
            "machines": "Machine,Site | A,North | B,South",
            "orders": "Order,Due | O0,100 | O1,150",
        },
    ),
    "job shop": (
        "Fitter",
        {
            "jobs": _jobs("Product,Qty,Due", "P{odd},{time},120"),
            "routes": "Product,Step,Machine,Time per piece,Needs | P0,1,X,1,Fitter"
            " | P1,1,Y,1.18,Fitter | P1,2,Z,0.1",
            "crews": "Crew,Count | Fitter,1",
        },
    ),
}


def overloaded(shop, **more):
    return shop_draft(shop, start=MONDAY, **{**_SHOPS[shop][1], **more})


def bottleneck(shop):
    return _SHOPS[shop][0]


def as_listed(draft):
    plan = build_plan(draft)
    return time_sequence(plan, plan.jobs)
