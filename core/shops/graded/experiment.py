"""The graded-machines paper's Table 1, with the exact assignment as the judge."""

from core.model.translation import tr
from core.search.experiment import Cell, Experiment
from core.shops.graded.generate import random_graded
from core.solve import solve

MACHINES = (2, 2, 2)
JOB_COUNTS = (10, 50, 100)
_SECONDS = "levels, seconds for 100"
# By the jobs of grades 2 and 3: the seconds for each count of grade 1.
_TABLE_1 = {
    (10, 10): (0.047, 0.344, 0.719),
    (10, 50): (0.047, 0.156, 0.625),
    (10, 100): (0.016, 0.031, 0.391),
    (50, 10): (0.156, 0.297, 0.688),
    (50, 50): (0.063, 0.125, 0.547),
    (50, 100): (0.047, 0.047, 0.281),
    (100, 10): (0.313, 0.453, 0.891),
    (100, 50): (0.156, 0.234, 0.391),
    (100, 100): (0.078, 0.063, 0.250),
}


def trial(seed: int, grade_1: int, grade_2: int, grade_3: int) -> dict[str, float]:
    plan = random_graded((grade_1, grade_2, grade_3), MACHINES, seed)
    levels, best = solve(plan, "levels"), solve(plan, "assignment")
    return {
        _SECONDS: 100 * levels.seconds,
        "assignment, seconds for 100": 100 * best.seconds,
        "levels optimal (%)": 100 * (levels.value == best.value),
        "levels above the optimum (%)": 100 * (levels.value / best.value - 1),
    }


def experiment() -> Experiment:
    return Experiment(
        title=tr("Three grades of machines"),
        source=tr(
            "“Scheduling parallel machines with machine eligibility restrictions to minimize total "
            "completion time”, NSC 97-2221-E-228-005, Table 1"
        ),
        method=tr(
            "Two machines of each grade, and times from 1 to 500. The printed seconds are from a "
            "1.6 GHz laptop. The paper's steps for more than two grades are missing from our copy, "
            "so “levels” is our reconstruction."
        ),
        cells=[
            Cell({"grade_1": first, "grade_2": second, "grade_3": third}, {_SECONDS: seconds})
            for (second, third), row in _TABLE_1.items()
            for first, seconds in zip(JOB_COUNTS, row, strict=True)
        ],
        trial=trial,
        runs=100,
    )
