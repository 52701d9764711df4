"""The two-machine paper's trial of its bounds and its branch and bound (§4.1)."""

from dataclasses import replace

import numpy as np

from core.model.objective import TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.translation import tr
from core.search.experiment import Cell, Experiment
from core.search.search import Settings
from core.shops.line.instance import LineInstance, numbered_line
from core.shops.line.two_machines.formulas import sorted_bound
from core.solve import solve

_SECONDS = 60


def random_two_machine_line(jobs: int, seed: int, max_time: int = 100) -> Plan:
    times = np.random.default_rng(seed).integers(1, max_time + 1, (jobs, 2))
    return replace(numbered_line(times), objective=TOTAL_COMPLETION)


def trial(seed: int, jobs: int) -> dict[str, float]:
    plan = random_two_machine_line(jobs, seed)
    result = solve(plan, "branch-and-bound", Settings(time_limit=_SECONDS, seed=seed, threads=1))
    root = sorted_bound(*plan.view(LineInstance).matrix.T)
    return {
        "total completion": result.value,
        "sorted bound below best (%)": 100 * (1 - root / result.value),
        "proven (%)": 100 * result.optimal,
        "seconds": result.seconds,
    }


def experiment() -> Experiment:
    return Experiment(
        title=tr("Total completion time on two machines"),
        source=tr("“Two-machine No-wait Total Completion Time Flowshop Scheduling Problem”, §4.1"),
        method=tr(
            "Branch and bound on one thread, for at most a minute an instance. Times are uniform "
            "from 1 to 100. The paper's recipe and tables are missing from our copy; its text says "
            "that many instances of 30 jobs were still open after an hour."
        ),
        cells=[Cell({"jobs": jobs}) for jobs in range(5, 31, 5)],
        trial=trial,
        runs=30,
    )
