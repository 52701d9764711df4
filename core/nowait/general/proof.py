"""Proves the best schedule under any rules and objective, with CP-SAT."""

from collections.abc import Callable
from typing import Any

import numpy as np

from core.cpsat import Outcome, ValueOf, run_model
from core.nowait.general.goal import NEVER, Goal, goal_of, value_of
from core.nowait.general.model import ReleaseModel
from core.nowait.plan import LinePlan
from core.search import Candidate, Search


def prove(
    plan: LinePlan, search: Search, stopped: Callable[[], bool], work: float | None = None
) -> bool:
    """True once the search's best is proven, and under due dates its makespan as well."""
    if not search.proven:
        outcome = _minimise(plan, search, stopped, work, tie=False)
        if outcome.bound is not None:
            search.raise_bound(outcome.bound)
    if search.proven and goal_of(plan).dated:
        return _minimise(plan, search, stopped, work, tie=True).complete
    return search.proven


def _minimise(
    plan: LinePlan, search: Search, stopped: Callable[[], bool], work: float | None, tie: bool
) -> Outcome:
    """The objective or, with `tie`, the makespan among the schedules of the best value."""
    goal = goal_of(plan)
    best = search.best
    assert best is not None
    latest = best.tiebreak if tie else max(plan.horizon, best.schedule.makespan)
    deadlines = np.minimum(_deadlines(plan, goal, best.value), latest).tolist()
    line = ReleaseModel(plan, dict(enumerate(deadlines)))
    if not line.build(stopped):
        return Outcome(False, None)
    model = line.model
    ends = [line.releases[job] + total for job, total in enumerate(plan.totals.tolist())]
    value = model.new_int_var(search.lower_bound, best.value, "")
    _define_value(model, goal, ends, deadlines, value)
    if tie:
        makespan = model.new_int_var(0, latest, "")
        model.add_max_equality(makespan, ends)
    model.minimize(makespan if tie else value)
    line.hint(best.schedule)

    def read(solved: ValueOf) -> Candidate:
        schedule = line.schedule(solved)
        worth = value_of(goal, schedule.releases() + plan.totals)
        return Candidate(worth, lambda: schedule, schedule.makespan if goal.dated else 0)

    return run_model(model, search, read, work=work, until=stopped)


def _deadlines(plan: LinePlan, goal: Goal, value: int) -> Any:
    """When each job must end if the schedule is to be no worse than `value`."""
    if not goal.summed:
        return goal.due + value
    delays = np.maximum(plan.earliest_releases + plan.totals - goal.due, 0)
    return goal.due + delays + (value - goal.weights @ delays) // goal.weights


def _define_value(
    model: Any, goal: Goal, ends: list[Any], deadlines: list[int], value: Any
) -> None:
    terms = []
    for job, (due, weight) in enumerate(zip(goal.due.tolist(), goal.weights.tolist(), strict=True)):
        if due == NEVER:
            continue
        if not goal.summed:
            model.add(value >= ends[job] - due)
        elif due <= 0:
            terms.append(weight * (ends[job] - due))
        elif deadlines[job] > due:
            delay = model.new_int_var(0, deadlines[job] - due, "")
            model.add(delay >= ends[job] - due)
            terms.append(weight * delay)
    if goal.summed:
        model.add(value >= sum(terms))
