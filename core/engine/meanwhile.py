"""A modest search that waits for no compiler, to fill the time until the real one is ready."""

import numpy as np

from core.engine.search import priority_orders
from core.engine.timetable import Problem
from core.model.plan import Plan
from core.search.kernel import hurrying
from core.search.search import Candidate, Search

# As plain Python, each look at an earlier job is dear.
_LOOK_BACK = 3
_REACH = 6


@hurrying()
def improve_order(plan: Plan, search: Search) -> None:
    """Move one job at a time in the best priority order. It speeds up once placing is compiled."""
    problem, random = Problem(plan, search), np.random.default_rng(search.settings.seed)
    best: Candidate | None = None
    order = np.arange(len(problem.jobs))

    def attempt(trial: np.ndarray) -> None:
        nonlocal best, order
        found = problem.fill_gaps(trial, _LOOK_BACK, lambda: search.finished, at_once=10)
        if found is not None:
            search.step(found)
            if best is None or not best.beats(found):
                best, order = found, trial

    for trial in priority_orders(problem, search):
        if not search.finished:
            attempt(trial)
    while len(order) > 1 and not search.finished:
        places = np.argsort(order).astype(float)
        places[random.integers(len(order))] += random.normal(0, _REACH)
        attempt(problem.order_by(places))
