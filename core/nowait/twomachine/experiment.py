"""The two-machine paper's trial of its bounds and its branch and bound (§4.1)."""

import numpy as np

from core.experiments.runner import Cell, Experiment
from core.model.objective import TOTAL_COMPLETION
from core.nowait.plan import LinePlan
from core.nowait.twomachine.formulas import sorted_bound
from core.search import Settings
from core.solve import solve
from core.text import tr

_SECONDS = 60


def random_two_machine_line(jobs: int, seed: int, max_time: int = 100) -> LinePlan:
    times = np.random.default_rng(seed).integers(1, max_time + 1, (jobs, 2))
    return LinePlan(
        jobs=tuple(f"J{number + 1}" for number in range(jobs)),
        machines=("M1", "M2"),
        times=tuple(map(tuple, times.tolist())),
        objective=TOTAL_COMPLETION,
    )


def trial(seed: int, jobs: int) -> dict[str, float]:
    plan = random_two_machine_line(jobs, seed)
    result = solve(plan, "branch-and-bound", Settings(time_limit=_SECONDS, seed=seed, threads=1))
    root = sorted_bound(*plan.matrix.T)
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
