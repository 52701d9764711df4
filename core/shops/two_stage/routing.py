"""A solution of the two-stage line: one order of the jobs, and each job's two machines.

No optimum is lost by using one order in both stages, since a machine of the second stage does best
to take its jobs as they arrive.
"""

from collections.abc import Callable, Iterable
from functools import partial

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.search.kernel import kernel, lean_inline_kernel
from core.search.search import Candidate
from core.shops.two_stage.instance import FIRST, JOB, SECOND, STAGES, Durations, TwoStageInstance


def timetable(plan: Plan, order: Iterable[int], stopped: Callable[[], bool]) -> Schedule:
    instance = plan.view(TwoStageInstance)
    return schedule_of(instance, dispatch(instance.durations, np.fromiter(order, np.int64)))


def candidate(instance: TwoStageInstance, routing: Ints) -> Candidate:
    makespan = int(stage_ends(instance.durations, routing).max())
    return Candidate(makespan, partial(schedule_of, instance, routing.copy()))


def schedule_of(instance: TwoStageInstance, routing: Ints) -> Schedule:
    ends, jobs = stage_ends(instance.durations, routing), routing[:, JOB]
    operations = []
    for stage in STAGES:
        times = instance.durations[stage][jobs, routing[:, stage]]
        machines = np.array(instance.machines_of(stage))[routing[:, stage]]
        columns = np.array([jobs, machines, ends[:, stage] - times, ends[:, stage]])
        operations.append(columns[:, times > 0])
    return Schedule(*np.hstack(operations))


def routing_of(instance: TwoStageInstance, schedule: Schedule) -> Ints:
    """A routing that is at least as short as the feasible schedule."""
    count = len(instance.plan.jobs)
    routing = np.zeros((count, 3), np.int64)
    routing[:, JOB] = np.arange(count)
    arrivals = np.zeros(count, np.int64)
    for stage in STAGES:
        own = instance.stages[schedule.machine] == stage
        jobs = schedule.job[own]
        routing[jobs, stage] = np.searchsorted(instance.machines_of(stage), schedule.machine[own])
        if stage == FIRST:
            arrivals[jobs] = schedule.end[own]
    # A job that skips the second stage holds nobody up if it goes last.
    arrivals[instance.durations[SECOND][:, 0] == 0] = instance.plan.horizon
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


def warm_up() -> None:
    durations = Durations(np.ones((1, 1), np.int64), np.ones((1, 1), np.int64))
    stage_ends(durations, dispatch(durations, np.zeros(1, np.int64)))
