"""A plan as the flat arrays that the kernels read."""

from typing import NamedTuple

import numpy as np

from core.model.calendar import Calendar
from core.model.plan import Plan
from core.model.routes import Ints

# Later than any time, yet safe to add and subtract.
FAR = 2**60

# The columns of `steps`. EARLIEST and LATEST bound the start. If the step's job has been on one of
# its machines before, and that machine has changeovers, the step REENTERS.
FIRST_OPTION, END_OPTION, EARLIEST, LATEST, REENTERS = range(5)
# The columns of `options`. SOURCE is its position in the plan's routes. TO_START and TO_WORK are
# calendars, as in `WorkingTime`.
MACHINE, TIME, MIN_WAIT, MAX_WAIT, MAX_STAY, KIND = range(6)
TO_START, TO_WORK, PAUSES, FIRST_NEED, END_NEED, SOURCE = range(6, 12)
# The columns of `machines`: the changeover matrix, the calendar in which changeovers count, the
# machine's own calendar, and its transport time.
MATRIX, TO_CHANGE, CALENDAR, TRANSPORT = range(4)
# The columns of `needs`. ROOM is how many of the crew others may use meanwhile.
CREW, NUMBER, ROOM = range(3)
# The columns of `calendars`, which point into `closed`. Calendar 0 always works.
FIRST_BREAK, FIRST_CLOSURE, END_CLOSURE = range(3)
# The columns of a placement, which has a row for each step.
OPTION, START, END, LEAVES = range(4)


class PlanArrays(NamedTuple):
    """It has only the options that pins and facts leave open. A begun step ignores calendars."""

    steps: Ints
    options: Ints
    machines: Ints
    needs: Ints
    changeovers: Ints
    calendars: Ints
    closed: Ints
    week: int
    longest_changeover: int
    horizon: int


def arrays_of(plan: Plan) -> PlanArrays:
    routes, matrices = plan.routes, plan.changeover_matrices
    source = np.flatnonzero(plan.usable)
    step, machine, need = (
        at[source] for at in (routes.step_of_option, routes.machine, routes.need)
    )
    first_option = np.searchsorted(step, np.arange(len(routes.follows) + 1))
    calendars = {Calendar(): 0}

    def number(calendar: Calendar) -> int:
        return calendars.setdefault(calendar, len(calendars))

    uses = machine * len(routes.needs) + need
    working_times = np.zeros((len(plan.machines) * len(routes.needs), 3), np.int64)
    for use in np.flatnonzero(np.bincount(uses)).tolist():
        own, needs = divmod(use, len(routes.needs))
        time = plan.working_time(own, routes.needs[needs])
        working_times[use] = number(time.to_start), number(time.to_work), time.pauses
    first_need = np.cumsum([0, *map(len, routes.needs)])
    follows = routes.follows[step]
    options = np.empty((len(source), SOURCE + 1), np.int64)
    options[:, MACHINE], options[:, TIME], options[:, SOURCE] = machine, routes.time[source], source
    options[:, MIN_WAIT] = routes.min_wait[source] * follows
    options[:, MAX_WAIT], options[:, MAX_STAY] = routes.max_wait[source], routes.max_stay[source]
    options[:, KIND] = matrices.kind[routes.family[source]]
    options[:, TO_START : PAUSES + 1] = working_times[uses]
    options[:, FIRST_NEED], options[:, END_NEED] = first_need[need], first_need[need + 1]

    steps = np.column_stack(
        (first_option[:-1], first_option[1:], *_start_ranges(plan), _reentries(plan))
    )
    for fact in plan.facts.values():
        own_options = options[slice(*steps[fact.step, :EARLIEST])]
        own_options[:, TO_START : PAUSES + 1], own_options[:, TIME] = 0, fact.end - fact.start
        steps[fact.step, EARLIEST : LATEST + 1] = fact.start
        if fact.leaves is not None:
            own_options[:, TIME], own_options[:, MAX_STAY] = fact.leaves - fact.start, 0

    own_calendars = np.array([number(plan.calendar(at)) for at in range(len(plan.machines))])
    to_change = own_calendars * (plan.changeovers_in_working_time & (matrices.matrix > 0))
    transports = [plan.transport(at) for at in range(len(plan.machines))]
    machines = np.column_stack((matrices.matrix, to_change, own_calendars, transports))
    rooms = [(*at, plan.crews[at.crew].size - at.number) for own in routes.needs for at in own]
    return PlanArrays(
        np.ascontiguousarray(steps, np.int64),
        options,
        np.ascontiguousarray(machines, np.int64),
        np.array(rooms, np.int64).reshape(-1, 3),
        matrices.times,
        *_closed_time(list(calendars)),
        plan.week,
        plan.longest_changeover,
        plan.horizon,
    )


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


def _closed_time(calendars: list[Calendar]) -> tuple[Ints, Ints]:
    """Each list ends with a period that lies beyond any time that is looked up in it."""
    limits, closed = [], list[tuple[int, int]]()
    for calendar in calendars:
        first, week = len(closed), calendar.week
        closed += [*calendar.breaks, *((at + week, end + week) for at, end in calendar.breaks[:1])]
        limits.append((first, len(closed), len(closed) + len(calendar.closures) + 1))
        closed += [*calendar.closures, (FAR, 2 * FAR)]
    return np.array(limits, np.int64), np.array(closed, np.int64)
