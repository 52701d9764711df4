"""Finds which step each operation of a schedule does, and in which of that step's ways."""

from itertools import groupby

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule


def matched_options(plan: Plan, schedule: Schedule) -> Ints:
    """Each operation's position among the options of `plan.routes`, or -1 if it fits no step.

    Where a job's step numbers do not fit, its steps take in turn the first operation that does.
    """
    routes, job = plan.routes, schedule.job
    keys = routes.step_of_option * len(plan.machines) + routes.machine
    steps = routes.first_step[job] + schedule.step
    wanted = steps * len(plan.machines) + schedule.machine
    options = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
    fits = (keys[options] == wanted) & plan.usable[options]
    fits &= routes.job_of_step[routes.step_of_option[options]] == job
    fits[fits] = np.bincount(steps[fits])[steps[fits]] == 1
    doubtful = np.flatnonzero(np.isin(job, job[~fits]))
    options[doubtful] = -1
    for own_job, own in groupby(doubtful.tolist(), job.__getitem__):
        unmatched = {at: int(schedule.machine[at]) for at in own}
        for step in routes.steps_of(own_job):
            ways = {int(routes.machine[at]): at for at in plan.usable_options(step)}
            found = next((at for at, machine in unmatched.items() if machine in ways), None)
            if found is not None:
                options[found] = ways[unmatched.pop(found)]
    return options


def numbered(plan: Plan, schedule: Schedule) -> Schedule:
    """The schedule with the plan's step numbers, wherever an operation fits a step."""
    options, routes = matched_options(plan, schedule), plan.routes
    steps = routes.step_of_option[options] - routes.first_step[schedule.job]
    steps = np.where(options < 0, schedule.step, steps)
    return Schedule(
        schedule.job, schedule.machine, schedule.start, schedule.end, steps, schedule.leaves
    )


def schedule_of(plan: Plan, options: Ints, start: Ints, end: Ints, leaves: Ints) -> Schedule:
    """The schedule that does these options of `plan.routes` at these times."""
    routes = plan.routes
    steps = routes.step_of_option[options]
    job = routes.job_of_step[steps]
    return Schedule(
        job, routes.machine[options], start, end, steps - routes.first_step[job], leaves
    )
