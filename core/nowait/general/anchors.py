"""The operations that stand still while the other jobs are arranged around them.

These are the pinned jobs, on machines that work out. Where two pins are too close for their own
changeover, a job that passes between them can save the plan, and it stands still too.
"""

from collections.abc import Iterator
from itertools import pairwise

from core.errors import NoScheduleError
from core.model.schedule import Operation, Schedule
from core.nowait.plan import LinePlan
from core.nowait.rules.pins import seat_pins
from core.nowait.rules.windows import raise_reasons, require_shifts_to_fit
from core.report import machine_lists
from core.search import Search
from core.shop import Lazy
from core.text import tr

# Few plans need it, and the others should not wait for ortools to load.
_RESCUE = Lazy("core.nowait.general.rescue:rescue_pins")


def find_anchors(plan: LinePlan, search: Search) -> list[Operation]:
    """Every other job is sure to fit somewhere around these. Otherwise, a NoScheduleError."""
    if search.best is not None:
        return _anchors_of(plan, search.best.schedule) if plan.pinned_jobs else []
    require_shifts_to_fit(plan)
    operations, obstacle = seat_pins(plan)
    if obstacle is None:
        return operations
    schedule, settled = _RESCUE.load()(plan, search)
    if schedule is not None:
        return _anchors_of(plan, schedule)
    if settled:
        raise_reasons([obstacle])
    raise NoScheduleError(
        tr("No way to keep all pins was found, though there may be one. {cause}", cause=obstacle)
    )


def _anchors_of(plan: LinePlan, schedule: Schedule) -> list[Operation]:
    lanes = machine_lists(plan, schedule)
    jobs = set(plan.pinned_jobs)
    while bridges := {job for lane in lanes for job in _bridges(plan, lane, jobs)}:
        jobs |= bridges
    return [operation for lane in lanes for operation in lane if operation.job in jobs]


def _bridges(plan: LinePlan, lane: list[Operation], jobs: set[int]) -> Iterator[int]:
    """The jobs without which two of the given ones would be too close."""
    for left, right in pairwise(index for index, each in enumerate(lane) if each.job in jobs):
        before, after = lane[left], lane[right]
        if before.end + plan.changeover(after.machine, before.job, after.job) > after.start:
            yield from (each.job for each in lane[left + 1 : right])
