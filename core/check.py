"""The independent judge of any schedule. It knows the plan, and shares no code with a solver."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from core.model.objective import MAKESPAN, MAX_LATENESS, TOTAL_COMPLETION
from core.model.plan import Flow, Plan
from core.model.schedule import Operation, Schedule
from core.text import phrase, tr


@dataclass(frozen=True)
class Violation:
    """A broken rule. `rule` is a fixed word for programs, `message` a sentence for people."""

    rule: str
    message: str
    jobs: tuple[int, ...] = ()
    machine: int | None = None

    def __str__(self) -> str:
        return self.message


# Naming every overlapping pair of a badly broken schedule would take quadratic time.
_MOST_PARTNERS = 20

_MESSAGES = {
    "missing": phrase("{job} has no operation on {machines}."),
    "extra": phrase("{job} has an operation on {machine} that the plan does not ask for."),
    "duration": phrase("{job} runs {actual} on {machine}, but needs {needed}."),
    "wait": phrase("{job} waits {actual} before {machine}."),
    "order": phrase("{job} starts on {machine} {actual} before its previous operation ends."),
    "early": phrase("{job} starts on {machine} at {time}, before it is ready at {needed}."),
    "pin": phrase("{job} starts at {time}, but is pinned to {needed}."),
    "overlap": phrase("{job} and {other} overlap on {machine} for {actual}, from {time}."),
    "changeover": phrase(
        "{job} follows {other} on {machine} after {actual}, but the changeover takes {needed}."
    ),
    "closed": phrase("{job} runs on {machine} at {time}, outside its working time."),
}


def check(plan: Plan, schedule: Schedule) -> list[Violation]:
    """Every way in which the schedule breaks the plan's rules; empty if it is feasible."""
    return [each for each in _broken_rules(plan, schedule) if not _has_happened(plan, each)]


def accepted_facts(plan: Plan, schedule: Schedule) -> list[Violation]:
    """The rules that released jobs break. No schedule could mend that, so it is only a warning."""
    if not plan.now:
        return []
    return [each for each in _broken_rules(plan, schedule) if _has_happened(plan, each)]


def _has_happened(plan: Plan, broken: Violation) -> bool:
    if not all(map(plan.is_released, broken.jobs)):
        return False
    steps = (step for job in broken.jobs for step in plan.steps(job) if broken.machine in step)
    unavoidable = broken.rule in ("overlap", "changeover") and all(len(each) == 1 for each in steps)
    return unavoidable or broken.rule == "closed"


def _broken_rules(plan: Plan, schedule: Schedule) -> list[Violation]:
    by_job: defaultdict[int, list[Operation]] = defaultdict(list)
    by_machine: defaultdict[int, list[Operation]] = defaultdict(list)
    for operation in schedule:
        if not (
            0 <= operation.job < len(plan.jobs) and 0 <= operation.machine < len(plan.machines)
        ):
            return [Violation("unknown", tr("The schedule belongs to another plan."))]
        by_job[operation.job].append(operation)
        by_machine[operation.machine].append(operation)

    violations: list[Violation] = []
    for job in range(len(plan.jobs)):
        violations += _check_route(plan, job, by_job[job])
        violations += _check_release(plan, by_job[job])
    for _, operations in sorted(by_machine.items()):
        operations.sort(key=lambda operation: (operation.start, -operation.end))
        violations += _check_sharing(plan, operations)
        violations += _check_working_time(plan, operations)
    return violations


def completions(plan: Plan, schedule: Schedule) -> list[int]:
    """When each of the plan's deliveries is complete."""
    transport = np.array([plan.transport(machine) for machine in range(len(plan.machines))])
    job_ends = np.zeros(len(plan.jobs), dtype=np.int64)
    np.maximum.at(job_ends, schedule.job, schedule.end + transport[schedule.machine])
    ends = job_ends.tolist()
    return [max(ends[job] for job in delivery.jobs) for delivery in plan.deliveries]


def evaluate(plan: Plan, schedule: Schedule) -> int:
    """The schedule's value under the plan's objective."""
    done = list(zip(plan.deliveries, completions(plan, schedule), strict=True))
    if plan.objective == MAKESPAN:
        return max(end for _, end in done)
    if plan.objective == TOTAL_COMPLETION:
        return sum(each.weight * end for each, end in done)
    lateness = [(each.weight, end - each.due) for each, end in done if each.due is not None]
    if plan.objective == MAX_LATENESS:
        return max(late for _, late in lateness)
    return sum(weight * max(late, 0) for weight, late in lateness)


def _check_route(plan: Plan, job: int, operations: Sequence[Operation]) -> Iterator[Violation]:
    span = plan.clock.duration_text
    unmatched = list(operations)
    route: list[Operation | None] = []
    for step in plan.steps(job):
        found = next((each for each in unmatched if each.machine in step), None)
        route.append(found)
        if found is None:
            machines = " / ".join(plan.machines[machine] for machine in step)
            message = tr(_MESSAGES["missing"], job=plan.jobs[job], machines=machines)
            yield Violation("missing", message, (job,), next(iter(step)))
            continue
        unmatched.remove(found)
        actual, needed = found.end - found.start, step[found.machine]
        if actual != needed:
            yield _violation(plan, "duration", found, actual=span(actual), needed=span(needed))
    for extra in unmatched:
        yield _violation(plan, "extra", extra)

    if plan.flow is Flow.ANY_ORDER:
        return
    for before, after in pairwise(route):
        if before is None or after is None:
            continue
        if after.start < before.end:
            yield _violation(plan, "order", after, actual=span(before.end - after.start))
        elif after.start > before.end and plan.flow is Flow.NO_WAIT:
            yield _violation(plan, "wait", after, actual=span(after.start - before.end))


def _check_release(plan: Plan, operations: Sequence[Operation]) -> Iterator[Violation]:
    if not operations:
        return
    when = plan.clock.moment_text
    first = min(operations, key=lambda operation: operation.start)
    ready, pinned = plan.ready_time(first.job), plan.pinned_start(first.job)
    if first.start < ready:
        yield _violation(plan, "early", first, time=when(first.start), needed=when(ready))
    if pinned is not None and first.start != pinned:
        yield _violation(plan, "pin", first, time=when(first.start), needed=when(pinned))


def _check_sharing(plan: Plan, operations: Sequence[Operation]) -> Iterator[Violation]:
    span, when = plan.clock.duration_text, plan.clock.moment_text
    before, running = operations[0], [operations[0]]
    for after in operations[1:]:
        running = [each for each in running if each.end > after.start]
        for other in running:
            shared = span(min(other.end, after.end) - after.start)
            yield _violation(plan, "overlap", after, other, actual=shared, time=when(after.start))
        idle = after.start - before.end
        needed = plan.changeover(after.machine, before.job, after.job)
        if not running and idle < needed:
            yield _violation(
                plan, "changeover", after, before, actual=span(idle), needed=span(needed)
            )
        before = max(before, after, key=lambda operation: operation.end)
        running.append(after)
        if len(running) > _MOST_PARTNERS:
            running.remove(min(running, key=lambda operation: operation.end))


def _check_working_time(plan: Plan, operations: Sequence[Operation]) -> Iterator[Violation]:
    closed = plan.closed_periods(operations[0].machine, max(each.end for each in operations))
    reopenings = [end for _, end in closed]
    for operation in operations:
        index = bisect_right(reopenings, operation.start)
        if index < len(closed) and closed[index][0] < operation.end:
            time = plan.clock.moment_text(max(operation.start, closed[index][0]))
            yield _violation(plan, "closed", operation, time=time)


def _violation(
    plan: Plan, rule: str, operation: Operation, other: Operation | None = None, **values: str
) -> Violation:
    jobs = (operation.job,) if other is None else (operation.job, other.job)
    message = tr(
        _MESSAGES[rule],
        job=plan.jobs[jobs[0]],
        other=plan.jobs[jobs[-1]],
        machine=plan.machines[operation.machine],
        **values,
    )
    return Violation(rule, message, jobs, operation.machine)
