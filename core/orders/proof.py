"""CP-SAT models for the greatest lateness and the weighted completion."""

from functools import partial
from itertools import combinations
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from core.cpsat import ValueOf
from core.kernel import Ints
from core.orders.loading import Loading
from core.orders.rules import site_work
from core.proofs import Reader, prove_best
from core.search import Candidate, Search
from core.walks import best_of


def prove_lateness(
    loading: Loading, search: Search, reach: int, threads: int, work: float | None
) -> None:
    """Sites do not affect each other, so each is solved alone, the latest first.

    Only a site's `reach` most urgent tasks are modelled. That still proves a bound, and often the
    optimum, as it is among the first few tasks that work is hardest to spread evenly.
    """
    sites = loading.site_tasks()
    sequence = np.concatenate(sites)
    _, machines = loading.solution_of(best_of(search).schedule)
    lateness = loading.ends(sequence, machines) + loading.tails
    for tasks in sorted(sites, key=lambda own: -lateness[own].max()):
        urgent = tasks[:reach]
        if lateness[urgent].max() > search.lower_bound:
            build = partial(_lateness_model, loading, urgent, sequence, machines)
            prove_best(search, build, threads, work)


def prove_completion(loading: Loading, search: Search, threads: int, work: float | None) -> None:
    prove_best(search, partial(_completion_model, loading), threads, work)


def _lateness_model(
    loading: Loading,
    tasks: Ints,
    sequence: Ints,
    machines: Ints,
    model: cp_model.CpModel,
    lateness: Any,
) -> Reader:
    """Machines work by due date, so each due date limits their load of the tasks up to it.

    Every solution is written into `machines`, where the next site's model finds it.
    """
    own, tails = loading.machines_for(tasks[0]), loading.tails[tasks].tolist()
    loads: dict[int, Any] = dict.fromkeys(own, 0)
    uses = {}
    for place, task in enumerate(tasks.tolist()):
        # Machines are alike, so the k-th task need only try the first k.
        choices = {machine: model.new_bool_var("") for machine in own[: place + 1]}
        model.add_exactly_one(choices.values())
        for machine, used in choices.items():
            uses[task, machine] = used
            loads[machine] = loads[machine] + int(loading.tasks.time[task]) * used
            if tails[place + 1 : place + 2] != [tails[place]]:
                model.add(loads[machine] + tails[place] <= lateness)

    def read(value_of: ValueOf) -> Candidate:
        for (task, machine), used in uses.items():
            if value_of(used):
                machines[task] = machine
        return loading.candidate(sequence, machines)

    return read


def _completion_model(loading: Loading, model: cp_model.CpModel, total: Any) -> Reader:
    """A site is a resource that holds as many tasks at once as it has machines."""
    plan = loading.plan
    starts = [model.new_int_var(0, plan.horizon, "") for _ in plan.tasks]
    done = [model.new_int_var(0, plan.horizon, "") for _ in plan.orders]
    columns = (loading.tasks.order.tolist(), (loading.tasks.time + loading.tails).tolist())
    for start, order, rest in zip(starts, *columns, strict=True):
        model.add(done[order] >= start + rest)
    for tasks in loading.site_tasks():
        runs = [
            model.new_fixed_size_interval_var(starts[task], plan.tasks[task].time, "")
            for task in tasks.tolist()
        ]
        model.add_cumulative(runs, [1] * len(runs), len(loading.machines_for(tasks[0])))
    _add_work_ahead(loading, model, done, site_work(loading))
    model.add(total == cp_model.LinearExpr.weighted_sum(done, loading.weights.tolist()))
    return lambda value_of: loading.listed(np.argsort([*map(value_of, starts)], kind="stable"))


def _add_work_ahead(loading: Loading, model: cp_model.CpModel, done: list[Any], work: Ints) -> None:
    """When an order is complete, its sites have done its work and that of all earlier orders."""
    ahead: dict[tuple[int, int], Any] = {(order, order): 1 for order in range(len(done))}
    for one, other in combinations(range(len(done)), 2):
        first = model.new_bool_var("")
        ahead[one, other], ahead[other, one] = first, 1 - first
        model.add(done[one] <= done[other]).only_enforce_if(first)
        model.add(done[one] > done[other]).only_enforce_if(~first)
    for site, machines in enumerate(loading.plan.site_machines):
        users = work[:, site].nonzero()[0].tolist()
        for order in users:
            before = sum(int(work[other, site]) * ahead[other, order] for other in users)
            model.add(len(machines) * (done[order] - loading.plan.transports[site]) >= before)
