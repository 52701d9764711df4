"""Proves the best schedule under any rules and objective, with CP-SAT."""

from collections.abc import Callable

from core.cpsat import Model, Outcome, run_model
from core.model.schedule import Schedule
from core.nowait.general.goal import goal_of, value_of
from core.nowait.plan import LinePlan
from core.search import Candidate, Search


def prove(
    plan: LinePlan, search: Search, stopped: Callable[[], bool], work: float | None = None
) -> bool:
    """True once the search's best is proven, and under due dates its makespan as well."""
    goal = goal_of(plan)

    def candidate(schedule: Schedule) -> Candidate:
        worth = value_of(goal, schedule.releases() + plan.totals)
        return Candidate(worth, lambda: schedule, schedule.makespan if goal.dated else 0)

    def minimise(tie: bool) -> Outcome:
        assert search.best is not None
        arguments = (plan, search.best.schedule, search.lower_bound, search.best.value, tie)
        model = Model("core.nowait.general.model:best_model", arguments, candidate)
        return run_model(model, search, search.threads, work, stopped)

    if not search.proven and (bound := minimise(tie=False).bound) is not None:
        search.raise_bound(bound)
    return search.proven and (not goal.dated or minimise(tie=True).complete)
