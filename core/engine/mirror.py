"""A plan seen backwards in time. Placing its last jobs first favours other schedules."""

from dataclasses import replace

import numpy as np

from core.engine.arrays import Records
from core.engine.timetable import Problem
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.search.search import Candidate, Search, Settings


class Mirror(Problem):
    """It takes and gives candidates of the plan itself, which must be `is_reversible`."""

    def __init__(self, plan: Plan) -> None:
        routes = plan.routes
        order = np.lexsort((-routes.step_of_option, routes.job_of_step[routes.step_of_option]))
        steps = np.flatnonzero(np.diff(routes.step_of_option[order], prepend=-1))
        backwards = replace(
            routes,
            first_option=np.append(steps, len(order)),
            machine=routes.machine[order],
            time=routes.time[order],
            family=routes.family[order],
        )
        super().__init__(replace(plan, routes=backwards), Search(Settings()))

    def schedule_of(self, candidate: Candidate) -> Schedule:
        return _reflected(candidate.schedule)

    def candidate(self, placed: Records, releases: Ints, order: Ints | None = None) -> Candidate:
        own = super().candidate(placed, releases, order)
        return replace(own, build=lambda: _reflected(own.build()))


def _reflected(schedule: Schedule) -> Schedule:
    last = schedule.makespan
    return Schedule(schedule.job, schedule.machine, last - schedule.end, last - schedule.start)
