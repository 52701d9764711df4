"""The no-wait line's routes, and its plain plans as the thesis sees them: a table of times."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from core.model.plan import Plan, Stage
from core.model.routes import Ints, Routes
from core.model.schedule import Schedule

NAME = "no-wait line"


def line_routes(times: ArrayLike, stages: Sequence[Stage]) -> Routes:
    """`times` has a row for each job and a column for each stage; 0 skips the stage."""
    matrix = np.asarray(times, np.int64)
    job, stage = np.nonzero(matrix)
    members = [each.machines for each in stages]
    return Routes.on_groups(job, stage, matrix[job, stage], members)


def numbered_line(times: Ints) -> Plan:
    """A plain line with the jobs J1, J2, … and the machines M1, M2, …"""
    stages = tuple(Stage(f"M{machine + 1}", (machine,)) for machine in range(times.shape[1]))
    return Plan(
        shop=NAME,
        jobs=tuple(f"J{job + 1}" for job in range(len(times))),
        machines=tuple(stage.name for stage in stages),
        routes=line_routes(times, stages),
        stages=stages,
    )


class LineInstance:
    """`matrix` has a row for each job and a column for each machine. Nobody may change it."""

    def __init__(self, plan: Plan) -> None:
        self._routes = routes = plan.routes
        self.matrix = np.zeros((len(plan.jobs), len(plan.machines)), np.int64)
        self.matrix[routes.job_of_step, routes.machine] = routes.time
        self.totals = self.matrix.sum(axis=1)
        self._ends = self.matrix.cumsum(axis=1)[routes.job_of_step, routes.machine]

    def released_at(self, releases: ArrayLike) -> Schedule:
        """The schedule that follows from each job's release time."""
        routes = self._routes
        end = np.asarray(releases)[routes.job_of_step] + self._ends
        return Schedule(routes.job_of_step, routes.machine, end - routes.time, end)
