"""CP-SAT models for the greatest lateness and the weighted completion."""

from collections.abc import Callable
from itertools import combinations

import numpy as np
from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr, LinearExprT, LiteralT

from core.model.routes import Ints
from core.search.cpsat_worker import ValueOf
from core.shops.orders.heuristics import site_work
from core.shops.orders.loading import Loading

# For each pair of orders, whether the first is complete no later than the second.
_Ahead = dict[tuple[int, int], LiteralT]


def lateness_model(
    model: CpModel, least: int, most: int, loading: Loading, tasks: Ints
) -> Callable[[ValueOf], dict[int, int]]:
    """Machines work by due date, so each due date limits their load of the tasks up to it.

    A solution has each task's machine.
    """
    lateness = model.new_int_var(least, most, "")
    model.minimize(lateness)
    own, tails = loading.machines_for(tasks[0]), loading.tails[tasks].tolist()
    loads: dict[int, LinearExprT] = dict.fromkeys(own, 0)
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

    return lambda value_of: dict(use for use, used in uses.items() if value_of(used))


def completion_model(
    model: CpModel, least: int, most: int, loading: Loading
) -> Callable[[ValueOf], tuple[Ints, Ints]]:
    """Every machine may as well take its tasks in the sequence in which their orders complete.

    So only that sequence and the machines are chosen. A model with start times would get slower
    with every decimal in the times.
    """
    instance, tasks = loading.instance, loading.tasks
    total = model.new_int_var(least, most, "")
    model.minimize(total)
    done = [model.new_int_var(0, instance.plan.horizon, "") for _ in instance.plan.deliveries]
    for order, rest in np.column_stack((tasks.order, tasks.time + loading.tails)).tolist():
        model.add(done[order] >= rest)
    ahead = _add_sequence(model, done)
    _add_work_ahead(loading, model, done, ahead)
    uses: dict[tuple[int, int], IntVar] = {}
    for own in loading.site_tasks():
        uses |= _add_site(loading, model, own, done, ahead)
    model.add(total == LinearExpr.weighted_sum(done, loading.weights.tolist()))

    def read(value_of: ValueOf) -> tuple[Ints, Ints]:
        machines = np.zeros(len(instance.tasks), np.int64)
        for (task, machine), used in uses.items():
            if value_of(used):
                machines[task] = machine
        ends = np.array([*map(value_of, done)])
        return np.argsort(ends[tasks.order], kind="stable"), machines

    return read


def _add_sequence(model: CpModel, done: list[IntVar]) -> _Ahead:
    ahead: _Ahead = {(order, order): 1 for order in range(len(done))}
    for one, other in combinations(range(len(done)), 2):
        first = model.new_bool_var("")
        ahead[one, other], ahead[other, one] = first, ~first
        model.add(done[one] <= done[other]).only_enforce_if(first)
        model.add(done[one] > done[other]).only_enforce_if(~first)
    return ahead


def _add_site(
    loading: Loading, model: CpModel, tasks: Ints, done: list[IntVar], ahead: _Ahead
) -> dict[tuple[int, int], IntVar]:
    """Returns, by task and machine, whether the task runs there."""
    own, transport = loading.machines_for(tasks[0]), int(loading.tails[tasks[0]])
    times, orders = loading.tasks.time.tolist(), loading.tasks.order.tolist()
    uses: dict[tuple[int, int], IntVar] = {}
    for place, task in enumerate(tasks.tolist()):
        choices = {(task, machine): model.new_bool_var("") for machine in own[: place + 1]}
        model.add_exactly_one(choices.values())
        uses |= choices
    for order in sorted({orders[task] for task in tasks}):
        loads: dict[int, LinearExprT] = dict.fromkeys(own, 0)
        for (task, machine), used in uses.items():
            delays = used
            if orders[task] != order:
                delays = model.new_bool_var("")
                model.add_bool_or([~used, ahead[order, orders[task]], delays])
            loads[machine] = loads[machine] + times[task] * delays
        for load in loads.values():
            model.add(load + transport <= done[order])
    return uses


def _add_work_ahead(loading: Loading, model: CpModel, done: list[IntVar], ahead: _Ahead) -> None:
    """When an order is complete, its sites have done its work and that of all earlier orders."""
    work = site_work(loading)
    for site, machines in enumerate(loading.instance.site_machines):
        users = work[:, site].nonzero()[0].tolist()
        for order in users:
            before = sum(int(work[other, site]) * ahead[other, order] for other in users)
            model.add(len(machines) * (done[order] - loading.instance.transports[site]) >= before)
