"""The operations that stand still while the other jobs are arranged around them.

These are the pinned jobs, on machines that work out. Where two pins are too close for their own
changeover, a job that passes between them can save the plan, and it stands still too.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from core.errors import NoScheduleError
from core.kernel import Flags, Ints
from core.model.schedule import Operation, Schedule
from core.nowait.general.rescue import rescue_pins
from core.nowait.plan import LinePlan
from core.nowait.rules.pins import seat_pins
from core.nowait.rules.windows import raise_reasons, require_shifts_to_fit
from core.search import Search
from core.text import tr


def find_anchors(plan: LinePlan, search: Search) -> list[Operation]:
    """Every other job is sure to fit somewhere around these. Otherwise, a NoScheduleError."""
    if search.best is not None:
        return _anchors_of(plan, search.best.schedule) if plan.pinned_jobs else []
    require_shifts_to_fit(plan)
    operations, obstacle = seat_pins(plan)
    if obstacle is None:
        return operations
    schedule, settled = rescue_pins(plan, search)
    if schedule is not None:
        return _anchors_of(plan, schedule)
    if settled:
        raise_reasons([obstacle])
    raise NoScheduleError(
        tr("No way to keep all pins was found, though there may be one. {cause}", cause=obstacle)
    )


def _anchors_of(plan: LinePlan, schedule: Schedule) -> list[Operation]:
    lanes = [np.flatnonzero(schedule.machine == machine) for machine in range(len(plan.machines))]
    lanes = [lane[np.argsort(schedule.start[lane])] for lane in lanes]
    fixed = np.zeros(len(plan.jobs), bool)
    added = list(plan.pinned_jobs)
    while added:
        fixed[added] = True
        added = [job for lane in lanes for job in _bridges(plan, schedule, lane, fixed)]
    columns = np.array([schedule.job, schedule.machine, schedule.start, schedule.end])
    return list(Schedule(*columns[:, fixed[schedule.job]]))


def _bridges(plan: LinePlan, schedule: Schedule, lane: Ints, fixed: Flags) -> Iterator[int]:
    """The jobs on one machine without which two fixed ones would be too close."""
    jobs, starts, ends = schedule.job[lane], schedule.start[lane], schedule.end[lane]
    for left, right in pairwise(np.flatnonzero(fixed[jobs])):
        needed = plan.changeover(schedule.machine[lane[0]], jobs[left], jobs[right])
        if ends[left] + needed > starts[right]:
            yield from jobs[left + 1 : right].tolist()
