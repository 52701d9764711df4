"""Proves a search's best solution by asking CP-SAT for a better one."""

from collections.abc import Callable
from typing import Any

from ortools.sat.python import cp_model

from core.cpsat import ValueOf, run_model
from core.search import Candidate, Search
from core.walks import best_of

Reader = Callable[[ValueOf], Candidate]
# Adds a plan's rules to a model whose objective is the given variable.
Builder = Callable[[cp_model.CpModel, Any], Reader]


def prove_best(search: Search, build: Builder, threads: int, work: float | None) -> None:
    known, bound = best_of(search).value, search.lower_bound
    if known <= bound:
        return
    model = cp_model.CpModel()
    objective = model.new_int_var(bound, known - 1, "objective")
    read = build(model, objective)
    model.minimize(objective)
    # With times near the limit of what a plan may hold, CP-SAT's sums would overflow.
    if model.validate():
        return
    outcome = run_model(model, search, read, threads=threads, work=work)
    if outcome.infeasible:
        search.raise_bound(known)
    elif outcome.bound is not None:
        search.raise_bound(min(known, outcome.bound))
