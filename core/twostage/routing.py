"""A solution of the two-stage line: one order of the jobs, and each job's two machines.

No optimum is lost by using one order in both stages, since a machine of the second stage does best
to take its jobs as they arrive.
"""

from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from core.kernel import Ints, kernel, lean_inline_kernel
from core.model.schedule import Schedule
from core.search import Candidate
from core.twostage.plan import FIRST, JOB, SECOND, STAGES, TwoStagePlan


class Durations(NamedTuple):
    """For either stage, a row for each job and a column for each machine."""

    first: Ints
    second: Ints


def timetable(plan: TwoStagePlan, order: Iterable[int]) -> Schedule:
    return schedule_of(plan, dispatch(Durations(*plan.durations), np.fromiter(order, np.int64)))


def candidate(plan: TwoStagePlan, routing: Ints) -> Candidate:
    makespan = int(stage_ends(Durations(*plan.durations), routing).max())
    return Candidate(makespan, partial(schedule_of, plan, routing.copy()))


def schedule_of(plan: TwoStagePlan, routing: Ints) -> Schedule:
    ends, jobs = stage_ends(Durations(*plan.durations), routing), routing[:, JOB]
    operations = []
    for stage in STAGES:
        times = plan.durations[stage][jobs, routing[:, stage]]
        machines = np.array(plan.machines_of(stage))[routing[:, stage]]
        columns = np.array([jobs, machines, ends[:, stage] - times, ends[:, stage]])
        operations.append(columns[:, times > 0])
    return Schedule(*np.hstack(operations))


def routing_of(plan: TwoStagePlan, schedule: Schedule) -> Ints:
    """A routing that is at least as short as the feasible schedule."""
    count = len(plan.jobs)
    routing = np.zeros((count, 3), np.int64)
    routing[:, JOB] = np.arange(count)
    arrivals = np.zeros(count, np.int64)
    for stage in STAGES:
        own = np.array(plan.stages)[schedule.machine] == stage
        jobs = schedule.job[own]
        routing[jobs, stage] = np.searchsorted(plan.machines_of(stage), schedule.machine[own])
        if stage == FIRST:
            arrivals[jobs] = schedule.end[own]
    # A job that skips the second stage holds nobody up if it goes last.
    arrivals[plan.durations[SECOND][:, 0] == 0] = plan.horizon
    return routing[np.argsort(arrivals, kind="stable")]


@lean_inline_kernel
def soonest(times: Ints, free: Ints, ready: int) -> int:
    """The machine that would finish a job first, given its time on each."""
    best = 0
    for machine in range(1, len(free)):
        if max(free[machine], ready) + times[machine] < max(free[best], ready) + times[best]:
            best = machine
    return best


@kernel
def dispatch(durations: Durations, order: Ints) -> Ints:
    """Give each job in turn the machines that finish it first."""
    routing = np.empty((len(order), 3), np.int64)
    free_first = np.zeros(durations.first.shape[1], np.int64)
    free_second = np.zeros(durations.second.shape[1], np.int64)
    for place, job in enumerate(order):
        one = soonest(durations.first[job], free_first, 0)
        free_first[one] += durations.first[job, one]
        ready = free_first[one] if durations.first[job, one] else 0
        two = soonest(durations.second[job], free_second, ready)
        if durations.second[job, two]:
            free_second[two] = max(free_second[two], ready) + durations.second[job, two]
        routing[place, FIRST], routing[place, SECOND], routing[place, JOB] = one, two, job
    return routing


@kernel
def stage_ends(durations: Durations, routing: Ints) -> Ints:
    """When each row's job leaves either stage; 0 where it skips one."""
    ends = np.zeros((len(routing), 2), np.int64)
    free_first = np.zeros(durations.first.shape[1], np.int64)
    free_second = np.zeros(durations.second.shape[1], np.int64)
    for place in range(len(routing)):
        one, two, job = routing[place, FIRST], routing[place, SECOND], routing[place, JOB]
        if durations.first[job, one]:
            free_first[one] += durations.first[job, one]
            ends[place, FIRST] = free_first[one]
        if durations.second[job, two]:
            start = max(free_second[two], ends[place, FIRST])
            free_second[two] = ends[place, SECOND] = start + durations.second[job, two]
    return ends


@cache
def warm_up() -> None:
    durations = Durations(np.ones((1, 1), np.int64), np.ones((1, 1), np.int64))
    stage_ends(durations, dispatch(durations, np.zeros(1, np.int64)))
