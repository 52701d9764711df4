"""The customer-orders paper's two comparisons, on one site."""

from fractions import Fraction
from itertools import accumulate, product

import numpy as np

from core.model.objective import MAKESPAN, MAX_LATENESS
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.search.experiment import Cell, Experiment
from core.search.search import Settings
from core.shops.orders.generate import random_orders
from core.shops.orders.instance import OrdersInstance
from core.solve import solve

_SOURCE = phrase(
    "Report on customer orders on parallel machines, NSC 97-2221-E-033-038-MY3, §4.1.2"
)
_JOB_COUNTS = (100, 500, 2500)
_LEVELS = (4, 10, 25, 50)
_TIME_RANGES = ((1, 100), (25, 75), (40, 60))
_ITERATIONS = 50
# By the due dates' range: H5 and H6 above the bound, in per cent, over all the paper's sizes.
_PRINTED = {0.05: (0.530256, 0.528464), 0.25: (0.662363, 0.659484), 0.5: (0.981096, 0.978457)}


def makespan_trial(seed: int, jobs: int, machines: int) -> dict[str, float]:
    plan = _instance(seed, jobs, machines, 0, MAKESPAN)
    settings = Settings(iterations=_ITERATIONS, seed=seed, threads=1)
    imo, auto = solve(plan, "m-imo", settings), solve(plan, "auto", settings)
    best = min(imo.value, auto.value)
    return {
        **{
            f"{name} above the best (%)": 100 * (solve(plan, name).value / best - 1)
            for name in ("h1", "h2", "h3")
        },
        "m-imo proven (%)": 100 * imo.optimal,
        "auto proven (%)": 100 * auto.optimal,
    }


def lateness_trial(seed: int, due_range: float, jobs: int, machines: int) -> dict[str, float]:
    plan = _instance(seed, jobs, machines, due_range, MAX_LATENESS)
    bound = single_machine_bound(plan)
    settings = Settings(iterations=_ITERATIONS // 2, seed=seed, threads=1)
    return {
        _above_bound(method): 100 * float(solve(plan, method, settings).value / bound - 1)
        for method in ("h4", "h5", "h6", "auto")
    }


def single_machine_bound(plan: Plan) -> Fraction:
    """The greatest lateness of the due-date order, on one machine as fast as all together."""
    tasks = plan.view(OrdersInstance).columns
    work = np.bincount(tasks.order, tasks.time).astype(int).tolist()
    due, work = zip(
        *sorted(zip((each.due for each in plan.deliveries), work, strict=True)), strict=True
    )
    ends = (Fraction(total, len(plan.machines)) for total in accumulate(work))
    return max(end - date for end, date in zip(ends, due, strict=True))


def makespan_experiment() -> Experiment:
    return Experiment(
        title=tr("Customer orders: makespan"),
        source=tr(_SOURCE),
        method=tr(
            "The runs take 4, 10, 25 and 50 orders in turn, and times from 1 to 100, 25 to 75 and "
            "40 to 60. The best is the shorter of m-IMO and “auto”, each after at most 50 "
            "iterations. The paper's table is missing from our copy; its text says that the "
            "heuristics' error grows with the machines and shrinks with the jobs."
        ),
        cells=[Cell({"jobs": n, "machines": m}) for n, m in product(_JOB_COUNTS, _LEVELS)],
        trial=makespan_trial,
        runs=36,
    )


def lateness_experiment() -> Experiment:
    headings = [_above_bound(method) for method in ("h5", "h6")]
    return Experiment(
        title=tr("Customer orders: greatest lateness"),
        source=tr(_SOURCE),
        method=tr(
            "The runs take 4, 10, 25 and 50 orders in turn, and times from 1 to 100, 25 to 75 and "
            "40 to 60. The bound is the due-date order on one fast machine. The paper prints one "
            "mean for each range of due dates, over sizes that are partly missing from our copy; "
            "it stands beside each of our sizes."
        ),
        cells=[
            Cell(
                {"due_range": due_range, "jobs": jobs, "machines": machines},
                dict(zip(headings, _PRINTED[due_range], strict=True)),
            )
            for due_range, jobs, machines in product(_PRINTED, _JOB_COUNTS[1:], _LEVELS)
        ],
        trial=lateness_trial,
        runs=36,
    )


def _above_bound(method: str) -> str:
    return f"{method} above the bound (%)"


def _instance(seed: int, jobs: int, machines: int, due_range: float, objective: str) -> Plan:
    orders, times = _LEVELS[seed % len(_LEVELS)], _TIME_RANGES[seed % len(_TIME_RANGES)]
    return random_orders(
        jobs, orders, [machines], seed, times=times, due_range=due_range, objective=objective
    )
