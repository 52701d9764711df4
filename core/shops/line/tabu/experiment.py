"""The thesis's comparison of its four tabu searches (§5.2)."""

from core.model.translation import tr
from core.search.experiment import Cell, Experiment
from core.search.search import Settings
from core.shops.line.generate import random_line
from core.shops.line.tabu.printed_means import PRINTED_MEANS
from core.solve import solve

METHODS = ("ITS", "EXTS1", "EXTS2", "TS2")
EPOCHS = (50, 100)


def trial(seed: int, jobs: int, machines: int, max_time: int, epoch: int) -> dict[str, float]:
    plan = random_line(jobs, machines, max_time, seed)
    settings = Settings(epoch=epoch, seed=seed, threads=1)
    results = {name: solve(plan, name.lower(), settings) for name in METHODS}
    return {
        **{name: result.value for name, result in results.items()},
        **{f"{name} seconds": result.seconds for name, result in results.items()},
    }


def experiment() -> Experiment:
    cells = [
        Cell(
            {"jobs": jobs, "machines": machines, "max_time": max_time, "epoch": epoch},
            dict(zip(METHODS, means, strict=True)),
        )
        for (jobs, machines, max_time), by_epoch in PRINTED_MEANS.items()
        for epoch, means in zip(EPOCHS, by_epoch, strict=True)
    ]
    return Experiment(
        title=tr("Tabu searches on the no-wait line: mean makespan"),
        source="Tsung-Han Tsai, Scheduling for Jumping No-Wait Flowshop with a Starting Common "
        "Machine, National Chiao Tung University, 2008, Appendix B",
        method=tr(
            "Times are uniform from 1 to max_time. Each machine after the first is skipped with "
            "probability 0.3, keeping at least one. All four methods get the same lines."
        ),
        cells=cells,
        trial=trial,
        runs=30,
    )
