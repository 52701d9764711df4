"""How far each bar of a schedule has got on the floor."""

from enum import IntEnum

import numpy as np

from core.model.plan import Plan
from core.model.schedule import Schedule
from schedgui.gantt.facts import Flags, Ints


class Standing(IntEnum):
    """A `FIXED` step has not begun, but replanning no longer moves it."""

    OPEN = 0
    FIXED = 1
    STARTED = 2
    FINISHED = 3
    SCRAPPED = 4


def standings(plan: Plan, schedule: Schedule, steps: Ints, hit: Flags) -> Ints:
    """What is not reported went as planned, unless a breakdown has `hit` its job.

    `steps` has each bar's step of the routes, or -1.
    """
    facts = plan.facts
    stands = np.isin(steps, list(facts))
    begun = stands & (schedule.start < plan.now)
    begun |= np.isin(steps, [step for step, fact in facts.items() if fact.is_reported])
    in_doubt = np.zeros(len(steps), bool)
    for bar in np.flatnonzero(hit).tolist():
        in_doubt |= (schedule.job == schedule.job[bar]) & (schedule.start >= schedule.start[bar])
    over = np.isin(steps, [step for step, fact in facts.items() if fact.is_confirmed])
    over |= begun & (schedule.end <= plan.now) & ~in_doubt
    return np.select(
        [np.isin(schedule.job, plan.scrapped), over, begun, stands],
        [Standing.SCRAPPED, Standing.FINISHED, Standing.STARTED, Standing.FIXED],
        Standing.OPEN,
    )
