"""Every way to do one job of a tiny plan, judged by the checker alone."""

from contextlib import suppress
from functools import cache

from core.errors import NoScheduleError
from core.model.checker import check
from core.model.schedule import Operation, Schedule
from core.solve import time_sequence
from tests.plants import random_plant


@cache
def timed_plant(seed, jobs=5, steps=2):
    """A random plan and a poor schedule of it, or None if it has none."""
    plan = random_plant(seed, jobs=jobs, steps=steps, longest=3)
    with suppress(NoScheduleError):
        return plan, time_sequence(plan, plan.jobs).schedule
    return None


def can_finish_before(plan, job, others, limit):
    """`others` are operations that stand still. Only faults of the job itself count."""

    def is_allowed(own):
        faults = check(plan, Schedule.of([*others, *own]))
        return not any(
            each.rule != "missing" and (job in each.jobs or each.rule not in known)
            for each in faults
        )

    def extend(own):
        if len(own) == len(steps):
            return True
        return any(is_allowed(longer) and extend(longer) for longer in longer_ones(own))

    def longer_ones(own):
        follows = bool(own) and plan.routes.in_order
        for way in steps[len(own)].options.values():
            time = plan.working_time(way.machine, way.needs)
            first = own[-1].end if follows else 0
            for start in range(first, limit - way.time):
                end = time.to_work.after_work(start, way.time) if time.pauses else start + way.time
                if end + plan.transport(way.machine) >= limit:
                    break
                # It holds the machine before for no longer than it must.
                left = max(first, start - way.max_wait)
                before = [*own[:-1], own[-1]._replace(leaves=left)] if follows else own
                yield [*before, Operation(job, way.machine, start, end, len(own))]

    steps = plan.steps(job)
    known = {each.rule for each in check(plan, Schedule.of(others))} if others else set()
    return extend([])
