"""Gives the pinned jobs their machines, and says what is wrong with pins that cannot be kept."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from heapq import heappop, heappush
from typing import NamedTuple

from core.model.clock import SECONDS_PER_UNIT
from core.model.schedule import Operation
from core.nowait.plan import LinePlan, Visit
from core.nowait.rules.windows import raise_reasons
from core.text import tr


class PinnedVisit(NamedTuple):
    """`machines` are those that it can use. It `is_fact` if it is released, on a known one."""

    start: int
    end: int
    job: int
    machines: list[int]
    is_fact: bool


class Seating(NamedTuple):
    """`obstacle` says where a quick choice of machines got stuck. Another choice may succeed."""

    operations: list[Operation]
    obstacle: str | None


def seat_pins(plan: LinePlan) -> Seating:
    """Raises NoScheduleError where no choice of machines and no other job could help."""
    stages: list[list[PinnedVisit]] = [[] for _ in plan.stages]
    for job in plan.pinned_jobs:
        for visit in plan.visits(job):
            stages[visit.stage].append(_pinned_visit(plan, job, visit))
    for visits in stages:
        visits.sort(key=lambda each: (each.start, -each.end, each.job))
    raise_reasons(_certain_conflicts(plan, stages))

    operations: list[Operation] = []
    for stage, visits in enumerate(stages):
        last: dict[int, PinnedVisit] = {}
        for each in visits:
            free = [at for at in each.machines if _can_follow(plan, at, last.get(at), each)]
            if not free:
                obstacle = _obstacle(plan, stage, last, each)
                if len(plan.stages[stage]) == 1 and not _may_be_bridged(plan, stage, last, each):
                    raise_reasons([obstacle])
                return Seating([], obstacle)
            machine = max(free, key=lambda at: last[at].end if at in last else -1)
            last[machine] = max(last.get(machine, each), each, key=lambda visit: visit.end)
            operations.append(Operation(each.job, machine, each.start, each.end))
    return Seating(operations, None)


def with_pins_kept_apart(plan: LinePlan) -> LinePlan:
    """Rounding times up can make pins overlap that only touched. The later one then gives way."""
    trifle = plan.clock.ticks_per_unit // SECONDS_PER_UNIT[plan.clock.unit]
    pins, last = list(plan.pins), dict[int, tuple[int, int]]()
    for job in sorted(plan.pinned_jobs, key=lambda job: plan.pins[job] or 0):
        pin = plan.pins[job] or 0
        visits = [visit for visit in plan.visits(job) if len(visit.machines) == 1]
        lacking = [0]
        for _, offset, _, (machine,) in visits:
            if machine in last:
                end, before = last[machine]
                lacking.append(end + plan.changeover(machine, before, job) - pin - offset)
        pins[job] = pin = pin + max(lack for lack in lacking if lack <= trifle)
        for _, offset, duration, (machine,) in visits:
            last[machine] = max(last.get(machine, (0, job)), (pin + offset + duration, job))
    return replace(plan, pins=tuple(pins))


def _pinned_visit(plan: LinePlan, job: int, visit: Visit) -> PinnedVisit:
    start = (plan.pins[job] or 0) + visit.offset
    end = start + visit.duration
    machines = list(visit.machines)
    if not plan.is_released(job):
        machines = [at for at in machines if not plan.calendar(at).closed(start, end)]
    return PinnedVisit(start, end, job, machines, plan.is_released(job) and len(machines) == 1)


def _certain_conflicts(plan: LinePlan, stages: list[list[PinnedVisit]]) -> Iterator[str]:
    when = plan.clock.moment_text
    for job in plan.pinned_jobs:
        pin, ready = plan.pins[job] or 0, plan.ready_time(job)
        if pin < ready:
            yield tr(
                "{job} is pinned to {time}, but is not ready until {ready}.",
                job=plan.jobs[job],
                time=when(pin),
                ready=when(ready),
            )
    for stage, visits in enumerate(stages):
        running: list[PinnedVisit] = []
        for each in visits:
            if not each.machines:
                yield tr(
                    "{job} is pinned so that it needs {machine} from {start} to {end}, "
                    "which is not all working time.",
                    job=plan.jobs[each.job],
                    machine=plan.stage_name(stage),
                    start=when(each.start),
                    end=when(each.end),
                )
                continue
            running = [*(other for other in running if other.end > each.start), each]
            # Released jobs that share a machine take up only that one.
            places = {other.machines[0] if other.is_fact else ~other.job for other in running}
            if len(places) > len({at for other in running for at in other.machines}):
                yield tr(
                    "The pinned jobs {jobs} need {machine} at the same time, at {time}.",
                    jobs=", ".join(plan.jobs[other.job] for other in running),
                    machine=plan.stage_name(stage),
                    time=when(each.start),
                )
                running.pop()


def _can_follow(plan: LinePlan, machine: int, last: PinnedVisit | None, visit: PinnedVisit) -> bool:
    if last is None or (last.is_fact and visit.is_fact):
        return True
    return last.end + plan.changeover(machine, last.job, visit.job) <= visit.start


def _may_be_bridged(
    plan: LinePlan, stage: int, last: dict[int, PinnedVisit], visit: PinnedVisit
) -> bool:
    """Whether some run of other jobs and their changeovers is short enough to fit in between."""
    ((machine, before),) = last.items()
    free = [job for job, row in enumerate(plan.times) if row[stage] and plan.pins[job] is None]
    free.sort(key=lambda job: -plan.times[job][stage])
    shortest = {plan.families[job]: job for job in free}.values()
    ends, pending = dict.fromkeys(shortest, visit.start), [(before.end, before.job)]
    while pending:
        time, job = heappop(pending)
        if time + plan.changeover(machine, job, visit.job) <= visit.start:
            return True
        for other in shortest:
            end = time + plan.changeover(machine, job, other) + plan.times[other][stage]
            if end <= ends[other]:
                ends[other] = end - 1
                heappush(pending, (end, other))
    return False


def _obstacle(plan: LinePlan, stage: int, last: dict[int, PinnedVisit], visit: PinnedVisit) -> str:
    if len(plan.stages[stage]) > 1:
        jobs = [*(last[machine].job for machine in visit.machines), visit.job]
        return tr(
            "The pinned jobs {jobs} leave too little time on the twins of {machine}, at {time}.",
            jobs=", ".join(plan.jobs[job] for job in jobs),
            machine=plan.stage_name(stage),
            time=plan.clock.moment_text(visit.start),
        )
    (machine,) = visit.machines
    before = last[machine]
    return tr(
        "The pinned jobs {before} and {after} are {gap} apart on {machine}, "
        "but the changeover takes {needed}.",
        before=plan.jobs[before.job],
        after=plan.jobs[visit.job],
        gap=plan.clock.duration_text(visit.start - before.end),
        machine=plan.machines[machine],
        needed=plan.clock.duration_text(plan.changeover(machine, before.job, visit.job)),
    )


def shortcuts_exist(plan: LinePlan, stage: int, machine: int, jobs: Iterable[int]) -> bool:
    """Whether passing one of the jobs in between can be quicker than a direct changeover."""
    if not plan.changeover_times:
        return False
    shortest: dict[str, int] = {}
    for job in jobs:
        if time := plan.times[job][stage]:
            shortest[plan.families[job]] = min(time, shortest.get(plan.families[job], time))
    times = plan.changeover_times
    return any(
        times.get((at, before, middle), 0) + time + times.get((at, middle, after), 0) < direct
        for (at, before, after), direct in times.items()
        if at == machine and before in shortest and after in shortest
        for middle, time in shortest.items()
    )
