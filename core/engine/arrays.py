"""A plan as the flat arrays that the kernels read."""

from collections.abc import Callable
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.calendar import Calendar
from core.model.plan import Plan
from core.model.routes import Ints
from core.search.kernel_references import by_reference

# Later than any time, yet safe to add and subtract.
FAR = 2**60

Records = NDArray[np.record]


def record_type(fields: str) -> np.dtype[np.record]:
    kind = np.dtype((np.record, [(name, np.int64) for name in fields.split()]))
    return cast(np.dtype[np.record], kind)


def records(kind: np.dtype[np.record], count: int, /, **columns: ArrayLike) -> Records:
    """Fields that are not given are 0."""
    rows = np.zeros(count, kind)
    for name, column in columns.items():
        rows[name] = column
    return rows


# `earliest` and `latest` bound the start. A step `reenters` if its job has been on one of its
# machines before, and that machine has changeovers. With a `pace`, only options of that pace count.
STEP = record_type("first_option end_option earliest latest reenters pace")
# `source` is its position in the plan's routes. For `pace`, see `paces.py`. The last three are as
# in `WorkingTime`.
OPTION = record_type(
    "machine time kind min_wait max_wait max_stay first_need end_need source "
    "pace to_start to_work pauses"
)
# `to_change` is the calendar in which the changeovers of its `matrix` count.
MACHINE = record_type("matrix to_change calendar transport")
# `room` is how many of the crew others may use meanwhile.
NEED = record_type("crew number room")
# These point into `closed`. Calendar 0 always works.
CALENDAR = record_type("first_break first_closure end_closure")
PERIOD = record_type("since until")
# A placement has one of these for each step.
PLACED = record_type("option start end leaves")


@by_reference
class PlanArrays(NamedTuple):
    """It has only the options that pins and facts leave open. A begun step ignores calendars."""

    steps: Records
    options: Records
    machines: Records
    needs: Records
    changeovers: Ints
    calendars: Records
    closed: Records
    week: int
    longest_changeover: int
    horizon: int


def arrays_of(plan: Plan) -> PlanArrays:
    calendars = {Calendar(): 0}

    def number(calendar: Calendar) -> int:
        return calendars.setdefault(calendar, len(calendars))

    options, matrices = _options(plan, number), plan.changeover_matrices
    count, (earliest, latest) = len(plan.routes.follows), _start_ranges(plan)
    first = np.searchsorted(plan.routes.step_of_option[options["source"]], np.arange(count + 1))
    steps = records(
        STEP, count, first_option=first[:-1], end_option=first[1:], reenters=_reentries(plan)
    )
    steps["earliest"], steps["latest"] = earliest, latest
    for fact in plan.facts.values():
        steps[fact.step]["earliest"] = steps[fact.step]["latest"] = fact.start
        own = options[first[fact.step] : first[fact.step + 1]]
        own["to_start"] = own["to_work"] = own["pauses"] = 0
        own["time"] = (fact.leaves or fact.end) - fact.start
        own["max_stay"] *= fact.leaves is None
    everyone = range(len(plan.machines))
    machines = records(
        MACHINE,
        len(everyone),
        matrix=matrices.matrix,
        to_change=[
            number(plan.changeover_calendar(at)) if matrices.matrix[at] else 0 for at in everyone
        ],
        calendar=[number(plan.calendar(at)) for at in everyone],
        transport=[*map(plan.transport, everyone)],
    )
    needs = [(*at, plan.crews[at.crew].size - at.number) for own in plan.routes.needs for at in own]
    closed = _closed_time(list(calendars))
    times = plan.week, plan.longest_changeover, plan.horizon
    return PlanArrays(
        steps, options, machines, np.array(needs, NEED), matrices.times, *closed, *times
    )


def _options(plan: Plan, number: Callable[[Calendar], int]) -> Records:
    routes, source = plan.routes, np.flatnonzero(plan.usable)
    machine, need = routes.machine[source], routes.need[source]
    uses = machine * len(routes.needs) + need
    working_times = np.zeros((len(plan.machines) * len(routes.needs), 3), np.int64)
    for use in np.flatnonzero(np.bincount(uses)).tolist():
        own, needs = divmod(use, len(routes.needs))
        time = plan.working_time(own, routes.needs[needs])
        working_times[use] = number(time.to_start), number(time.to_work), time.pauses
    first_need = np.cumsum([0, *map(len, routes.needs)])
    options = records(
        OPTION,
        len(source),
        machine=machine,
        time=routes.time[source],
        kind=plan.changeover_matrices.kind[routes.family[source]],
        min_wait=routes.min_wait[source] * routes.follows[routes.step_of_option[source]],
        max_wait=routes.max_wait[source],
        max_stay=routes.max_stay[source],
        first_need=first_need[need],
        end_need=first_need[need + 1],
        source=source,
    )
    options["to_start"], options["to_work"], options["pauses"] = working_times[uses].T
    return options


def _start_ranges(plan: Plan) -> tuple[Ints, Ints]:
    jobs = plan.routes.job_of_step
    ready = np.array([max(plan.now, plan.ready_time(job)) for job in range(len(plan.jobs))])
    latest = np.full(len(jobs), FAR)
    for job in plan.pinned_jobs:
        if not plan.is_released(job):
            latest[plan.routes.first_step[job]] = pin = plan.pinned_start(job) or 0
            ready[job] = max(ready[job], pin)
    return ready[jobs], latest


def _reentries(plan: Plan) -> Ints:
    routes = plan.routes
    changing = np.flatnonzero(plan.changeover_matrices.matrix[routes.machine])
    steps = routes.step_of_option[changing]
    visits = routes.job_of_step[steps] * len(plan.machines) + routes.machine[changing]
    again = np.delete(steps, np.unique(visits, return_index=True)[1])
    return np.bincount(again, minlength=len(routes.follows)).clip(max=1)


def _closed_time(calendars: list[Calendar]) -> tuple[Records, Records]:
    """Each list ends with a period that lies beyond any time that is looked up in it."""
    limits, closed = [], list[tuple[int, int]]()
    for calendar in calendars:
        first, week = len(closed), calendar.week
        closed += [*calendar.breaks, *((at + week, end + week) for at, end in calendar.breaks[:1])]
        limits.append((first, len(closed), len(closed) + len(calendar.closures) + 1))
        closed += [*calendar.closures, (FAR, 2 * FAR)]
    return np.array(limits, CALENDAR), np.array(closed, PERIOD)
