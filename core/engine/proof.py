"""Proves the best schedule of any plan, with the exact model."""

from collections.abc import Callable
from functools import partial

from core.engine.goal import candidate_of
from core.model.plan import Plan
from core.search import cpsat
from core.search.search import Search


def prove_best(
    plan: Plan,
    search: Search,
    threads: int,
    work: float | None,
    until: Callable[[], bool] | None = None,
) -> None:
    """Raise the search's bounds: on the value and then, under due dates, on the makespan."""

    def minimise(tie: bool) -> int | None:
        assert search.best is not None
        arguments = (plan, search.best.schedule, search.lower_bound, search.best.value, tie)
        model = cpsat.Model(
            "core.engine.exact_model:best_schedule", arguments, partial(candidate_of, plan)
        )
        return cpsat.run_model(model, search, threads, work, until).bound

    if not search.proven and (bound := minimise(tie=False)) is not None:
        search.raise_bound(bound)
    if search.proven and not search.finished and (bound := minimise(tie=True)) is not None:
        search.tiebreak_bound = max(search.tiebreak_bound, bound)
