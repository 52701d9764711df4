"""The paper's algorithms A, B and C, and its two baselines.

They are written for several machines followed by one. The mirrored shop is solved backwards.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

from core.model.clock import Exact
from core.model.plan import Plan
from core.model.routes import Floats, Ints
from core.search.kernel import kernel, lean_kernel
from core.search.search import Candidate, Search
from core.shops.two_stage import routing as routings
from core.shops.two_stage.instance import FIRST, JOB, SECOND, Durations, TwoStageInstance
from core.shops.two_stage.routing import candidate, dispatch, soonest


class Line(NamedTuple):
    """What the heuristics see. `work` and `speeds` are those of the stage that comes first."""

    durations: Durations
    work: Ints
    speeds: Sequence[Exact]
    later_work: Ints
    later_speed: Exact


Heuristic = Callable[[Line], Ints]


def by_heuristic(
    heuristic: Heuristic, instance: TwoStageInstance, mirrored: bool | None = None
) -> Candidate:
    if mirrored is None:
        mirrored = len(instance.machines_of(SECOND)) > len(instance.machines_of(FIRST))
    early, late = (SECOND, FIRST) if mirrored else (FIRST, SECOND)
    work = np.array(instance.work, np.int64).T.copy()
    durations = Durations(instance.durations[early], instance.durations[late])
    speeds = instance.speeds_of(early)
    routing = heuristic(
        Line(durations, work[early], speeds, work[late], sum(instance.speeds_of(late)))
    )
    if mirrored:
        routing = np.ascontiguousarray(routing[::-1, [SECOND, FIRST, JOB]])
    return candidate(instance, routing)


def routing_a(line: Line) -> Ints:
    return dispatch(line.durations, _johnson(line, sum(line.speeds)))


def routing_b(line: Line) -> Ints:
    top = max(line.speeds)
    return _prefer_fastest(line.durations, _johnson(line, top), line.speeds.index(top))


def routing_c(line: Line) -> Ints:
    speeds = np.array(line.speeds, np.float64)
    order = _avoid_idling(line.durations, line.work, speeds, _shortest(line), _longest(line))
    return dispatch(line.durations, order)


def routing_spt(line: Line) -> Ints:
    return dispatch(line.durations, _shortest(line))


def routing_lpt(line: Line) -> Ints:
    return dispatch(line.durations, _longest(line))


def _shortest(line: Line) -> Ints:
    return np.argsort(line.work, kind="stable")


def _longest(line: Line) -> Ints:
    return np.argsort(-line.later_work, kind="stable")


def _johnson(line: Line, speed: Exact) -> Ints:
    """Jobs that are quicker in the first stage lead, shortest first; the rest end shortest last."""
    ratio = Fraction(speed, line.later_speed)
    work, later = line.work.astype(object), line.later_work.astype(object)
    leads = work * ratio.denominator < later * ratio.numerator
    return np.lexsort((np.where(leads, line.work, -line.later_work), ~leads))


@kernel
def _prefer_fastest(durations: Durations, order: Ints, fastest: int) -> Ints:
    routing = np.zeros((len(order), 3), np.int64)
    free, second_free = np.zeros(durations.first.shape[1], np.int64), 0
    for place, job in enumerate(order):
        times, machine = durations.first[job], fastest
        if free[fastest] + times[fastest] > second_free:
            other = soonest(times, free, 0)
            if free[other] + times[other] < free[fastest] + times[fastest]:
                machine = other
        free[machine] += times[machine]
        second_free = max(second_free, free[machine]) + durations.second[job, 0]
        routing[place, FIRST], routing[place, JOB] = machine, job
    return routing


@kernel
def _avoid_idling(
    durations: Durations, work: Ints, speeds: Floats, shortest: Ints, longest: Ints
) -> Ints:
    order = np.empty_like(shortest)
    placed = np.zeros(len(work), np.bool_)
    free, second_free = np.zeros(len(speeds), np.int64), 0
    next_shortest = next_longest = 0
    for place in range(len(work)):
        while placed[shortest[next_shortest]]:
            next_shortest += 1
        while placed[longest[next_longest]]:
            next_longest += 1
        job = shortest[next_shortest]
        most = _most_work_by(second_free, durations.first, work, shortest, speeds, free)
        if work[job] <= most:
            for job in longest[next_longest:]:
                if work[job] <= most and not placed[job]:
                    break
        machine = soonest(durations.first[job], free, 0)
        free[machine] += durations.first[job, machine]
        second_free = max(second_free, free[machine]) + durations.second[job, 0]
        order[place], placed[job] = job, True
    return order


@lean_kernel
def _most_work_by(
    deadline: int, times: Ints, work: Ints, shortest: Ints, speeds: Floats, free: Ints
) -> int:
    """The work of the largest job that some machine could finish by the deadline, or -1."""
    roomiest = 0
    for machine in range(len(free)):
        room = (deadline - free[machine]) * speeds[machine]
        if room > (deadline - free[roomiest]) * speeds[roomiest]:
            roomiest = machine
    low, high = 0, len(shortest)
    while low < high:
        middle = (low + high) // 2
        if free[roomiest] + times[shortest[middle], roomiest] <= deadline:
            low = middle + 1
        else:
            high = middle
    return work[shortest[low - 1]] if low else -1


HEURISTICS = (routing_a, routing_b, routing_c, routing_spt, routing_lpt)


def _run(heuristic: Heuristic, plan: Plan, search: Search) -> None:
    search.offer(by_heuristic(heuristic, plan.view(TwoStageInstance)))


alg_a = partial(_run, routing_a)
alg_b = partial(_run, routing_b)
alg_c = partial(_run, routing_c)
spt = partial(_run, routing_spt)
lpt = partial(_run, routing_lpt)


def warm_up() -> None:
    routings.warm_up()
    one = np.ones((1, 1), np.int64)
    for heuristic in (routing_b, routing_c):
        heuristic(Line(Durations(one, one), one[0], [1], one[0], 1))
