"""The two-stage paper's Table 2."""

from core.model.translation import tr
from core.search.experiment import Cell, Experiment
from core.search.search import Settings
from core.shops.two_stage.bounds import paper_bound
from core.shops.two_stage.generate import random_two_stage
from core.solve import solve

_HEURISTICS = ("alg-a", "alg-b", "alg-c", "spt", "lpt")
_JOB_COUNTS = (5, 10, 20, 50)
_AUTO_STEPS = 30
_BEST_OF_FIVE = [f"{heuristic} best of the five (%)" for heuristic in _HEURISTICS]
_MEETS_BOUND, _ABOVE_BOUND = (
    "best heuristic meets the bound (%)",
    "best heuristic above the bound (%)",
)
# By the second stage's longest time and the speed: the five rules, then the bound's two columns.
_TABLE_2 = {
    (50, 3): (42.00, 46.84, 24.32, 13.79, 27.89, 14.84, 17.69),
    (50, 6): (52.63, 55.16, 35.89, 16.95, 26.42, 25.05, 15.27),
    (50, 9): (56.42, 58.95, 45.05, 23.26, 24.53, 31.26, 12.91),
    (250, 3): (45.16, 49.37, 27.26, 13.37, 27.05, 17.68, 19.14),
    (250, 6): (51.89, 54.95, 34.53, 18.42, 28.63, 24.32, 15.91),
    (250, 9): (55.37, 54.84, 38.53, 19.05, 27.58, 27.79, 13.47),
    (1000, 3): (50.21, 51.79, 24.63, 16.32, 23.79, 16.63, 18.75),
    (1000, 6): (52.11, 53.58, 34.63, 16.32, 25.58, 22.95, 15.20),
    (1000, 9): (55.89, 57.26, 41.37, 22.42, 31.05, 29.68, 13.53),
}


def trial(seed: int, max_time: int, speed: int) -> dict[str, float]:
    plan = random_two_stage(_JOB_COUNTS[seed % len(_JOB_COUNTS)], speed, max_time, seed)
    bound, values = paper_bound(plan), [solve(plan, heuristic).value for heuristic in _HEURISTICS]
    best = min(values)
    auto = solve(plan, "auto", Settings(iterations=_AUTO_STEPS, seed=seed, threads=1))
    measures = {
        name: 100.0 * (own == best) for name, own in zip(_BEST_OF_FIVE, values, strict=True)
    }
    measures[_MEETS_BOUND] = 100 * (best <= bound)
    measures[_ABOVE_BOUND] = 100 * float(best / bound - 1)
    for heuristic, value in zip(_HEURISTICS, values, strict=True):
        measures[f"{heuristic} meets the bound (%)"] = 100 * (value <= bound)
    measures["auto above the bound (%)"] = 100 * float(auto.value / bound - 1)
    return measures


def experiment() -> Experiment:
    headings = (*_BEST_OF_FIVE, _MEETS_BOUND, _ABOVE_BOUND)
    return Experiment(
        title=tr("Two stages, with machines of different speeds"),
        source=tr("Research report on the two-stage flow shop with uniform machines, Table 2"),
        method=tr(
            "Speeds 1 and v, then one machine. The second stage's times run from 1 to b, and the "
            "first's from 1 to (v + 2)b. The paper's job counts are missing from our copy, so the "
            "runs take 5, 10, 20 and 50 jobs in turn. We read its five columns as the share of "
            "instances in which a heuristic is the best of the five. The bound is the paper's."
        ),
        cells=[
            Cell({"max_time": longest, "speed": speed}, dict(zip(headings, row, strict=True)))
            for (longest, speed), row in _TABLE_2.items()
        ],
        trial=trial,
        runs=200,
    )
