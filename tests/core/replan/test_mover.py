from contextlib import suppress
from dataclasses import replace
from itertools import accumulate, pairwise, product

import pytest

from core.engine.timetable import timetable
from core.errors import NoScheduleError
from core.model.calendar import Calendar
from core.model.checker import check
from core.model.schedule import Schedule
from core.replan.mover import Mover
from tests.floors import floor_line, random_floor
from tests.lines import released_at


def fits(plan, schedule, job, release):
    """Whether the checker has nothing against the job on some choice of its machines."""
    others = [operation for operation in schedule if operation.job != job]
    steps = plan.steps(job)
    for machines in product(*steps):
        times = (step[machine] for step, machine in zip(steps, machines, strict=True))
        spans = pairwise(accumulate(times, initial=release))
        own = [(job, machine, *span) for machine, span in zip(machines, spans, strict=True)]
        if not any(job in each.jobs for each in check(plan, Schedule.of(others + own))):
            return True
    return False


def schedules():
    for seed in range(40):
        plan = replace(random_floor(seed, 5), pins=())
        with suppress(NoScheduleError):
            yield plan, timetable(plan, range(5))


def test_the_mover_agrees_with_the_checker():
    for plan, schedule in schedules():
        mover = Mover(plan, schedule, 1)
        free = [time for time in range(schedule.makespan + 30) if fits(plan, schedule, 1, time)]
        for wanted in range(-2, schedule.makespan + 5):
            assert (mover.conflict(wanted) is None) == (wanted in free)
            assert mover.later(wanted) == min(time for time in free if time >= wanted)
            assert mover.earlier(wanted) == max((t for t in free if t <= wanted), default=None)
            nearest = mover.nearest(wanted)
            assert nearest == min(free, key=lambda time, wanted=wanted: abs(time - wanted))
            moved = mover.moved(nearest)
            assert moved.releases()[1] == nearest
            assert not any(1 in violation.jobs for violation in check(plan, moved))


@pytest.mark.parametrize(
    ("release", "message", "jobs"),
    [
        (0, "J2 cannot start before 1.", ()),
        (1, "M1 is taken by J1 then.", (0,)),
        (7, "M1 is not working then.", ()),
    ],
)
def test_a_conflict_says_what_is_in_the_way(release, message, jobs):
    plan = floor_line([[3], [2]], ready=(0, 1), calendars=(Calendar.of(downtime=[(8, 9)]),))
    conflict = Mover(plan, released_at(plan, [0, 3]), 1).conflict(release)
    assert (conflict.message, conflict.jobs) == (message, jobs)


def test_among_pins_only_pinned_jobs_are_in_the_way():
    plan = floor_line([[3], [3], [2]], pins=(0, None, None))
    schedule = released_at(plan, [0, 3, 6])
    assert Mover(plan, schedule, 2).nearest(2) == 6
    assert Mover(plan, schedule, 2, among_pins=True).nearest(2) == 3


def test_a_released_job_cannot_be_moved():
    plan = floor_line([[3], [2]], pins=(0, None), now=1)
    mover = Mover(plan, released_at(plan, [0, 3]), 0)
    assert mover.nearest(9) is None
    assert mover.conflict(9).message == "J1 is already released."
