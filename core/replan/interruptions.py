"""Running jobs that a breakdown hits. Only the planner can say what became of them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from core.model.calendar import Span
from core.model.clock import Clock
from core.model.matching import matched_options
from core.model.plan import Plan
from core.model.routes import Option
from core.model.schedule import Schedule
from core.model.translation import tr


class Interruption(NamedTuple):
    """`step` counts from 0 within the job, and works on `machine` from `start` to `end`.

    `stopped` names the machine or crew that is down.
    """

    job: int
    step: int
    machine: int
    start: int
    end: int
    stopped: str

    def warning(self, plan: Plan, when: Callable[[Clock, int], str] = Clock.moment_text) -> str:
        return tr(
            "{job} is already released, and needs {machine} from {start} to {end}, "
            "during the breakdown.",
            job=plan.jobs[self.job],
            machine=self.stopped,
            start=when(plan.clock, self.start),
            end=when(plan.clock, self.end),
        )


def interruptions(plan: Plan, schedule: Schedule) -> list[Interruption]:
    """The steps that stand as facts, meet a downtime, and are not yet reported as over.

    That includes the steps to which a running job must go on because it cannot wait.
    """
    unreported = [step for step, fact in plan.facts.items() if not fact.is_confirmed]
    calendars = (*plan.calendars, *(crew.calendar for crew in plan.crews))
    if not unreported or not any(each.downtime for each in calendars):
        return []
    routes, options, found = plan.routes, matched_options(plan, schedule), []
    steps = routes.step_of_option[options]
    for at in np.flatnonzero((options >= 0) & np.isin(steps, unreported)).tolist():
        job, start, end = (int(each[at]) for each in (schedule.job, schedule.start, schedule.end))
        way = routes.option(options[at])
        if (stop := next(_stops(plan, way, start, end), None)) is not None:
            step = int(steps[at] - routes.first_step[job])
            found.append(Interruption(job, step, way.machine, start, end, stop))
    return sorted(found, key=lambda each: (each.start, each.job))


def _stops(plan: Plan, way: Option, start: int, end: int) -> Iterator[str]:
    """The machine and the crews that are down during this work, unless it pauses for them."""

    def meets(spans: tuple[Span, ...]) -> bool:
        return any(since < end and start < until for since, until in spans)

    owners = [(plan.machines[way.machine], plan.calendar(way.machine))]
    owners += [(plan.crews[need.crew].name, plan.crews[need.crew].calendar) for need in way.needs]
    for name, calendar in owners:
        if meets(calendar.downtime):
            time = plan.working_time(way.machine, way.needs)
            if not time.pauses or time.to_work.after_work(start, way.time) > end:
                yield name
