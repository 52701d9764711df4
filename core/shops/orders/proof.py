"""Proofs for the greatest lateness and the weighted completion."""

import numpy as np

from core.model.routes import Ints
from core.search.cpsat import Model, prove_best
from core.search.search import Candidate, Search
from core.shops.orders.loading import Loading


def prove_lateness(
    loading: Loading, search: Search, reach: int, threads: int, work: float | None
) -> None:
    """Sites do not affect each other, so each is solved alone, the latest first.

    Only a site's `reach` most urgent tasks are modelled. That still proves a bound, and often the
    optimum, as it is among the first few tasks that work is hardest to spread evenly.
    """
    sites = loading.site_tasks()
    sequence = np.concatenate(sites)
    assert search.best is not None
    _, machines = loading.solution_of(search.best.schedule)
    lateness = loading.ends(sequence, machines) + loading.tails

    def candidate(chosen: dict[int, int]) -> Candidate:
        # The next site's solutions build on this one.
        machines[list(chosen)] = list(chosen.values())
        return loading.candidate(sequence, machines)

    for tasks in sorted(sites, key=lambda own: -lateness[own].max()):
        urgent = tasks[:reach]
        if lateness[urgent].max() > search.lower_bound:
            model = Model(
                "core.shops.orders.exact_models:lateness_model", (loading, urgent), candidate
            )
            prove_best(model, search, threads, work)


def prove_completion(loading: Loading, search: Search, threads: int, work: float | None) -> None:
    def candidate(solution: tuple[Ints, Ints]) -> Candidate:
        return loading.candidate(*solution)

    model = Model("core.shops.orders.exact_models:completion_model", (loading,), candidate)
    prove_best(model, search, threads, work)
