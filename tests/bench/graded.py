"""Graded machines: `levels` against `assignment` on the paper's sizes, and `auto` on 5,000 jobs.

python -m tests.bench.graded
"""

from itertools import product
from time import perf_counter

import numpy as np

from core.shops.graded.experiment import JOB_COUNTS, MACHINES
from core.shops.graded.generate import random_graded, with_random_times
from core.solve import solve

LARGE = 5000


def papers_sizes():
    print("100 instances a row. Whole calls include the checker (target: under 0.9 s)")
    print("jobs by grade  levels s  whole calls s  assignment s  optimal  worst excess")
    for jobs in product(JOB_COUNTS, repeat=3):
        plans = [random_graded(jobs, MACHINES, seed) for seed in range(100)]
        began = perf_counter()
        levels = [solve(plan, "levels") for plan in plans]
        whole = perf_counter() - began
        exact = [solve(plan, "assignment") for plan in plans]
        excess = np.array([a.value / b.value - 1 for a, b in zip(levels, exact, strict=True)])
        own, other = (sum(each.seconds for each in results) for results in (levels, exact))
        print(
            "".join(f"{count:4}" for count in jobs)
            + f"{own:11.3f}{whole:15.3f}{other:14.3f}{(excess == 0).sum():9}{excess.max():14.3%}"
        )


def any_machines(machines, most):
    random = np.random.default_rng(0)
    sizes = random.integers(1, most, LARGE, endpoint=True)
    allowed = [frozenset(random.choice(machines, size, replace=False).tolist()) for size in sizes]
    return with_random_times(allowed, machines, 0)


def large_plans():
    plans = {
        "3 grades, 6 machines": random_graded((1667, 1667, 1666), MACHINES, 0),
        "3 grades, mostly high": random_graded((3000, 1500, 500), MACHINES, 0),
        "3 grades, 60 machines": random_graded((2000, 2000, 1000), (10, 20, 30), 0),
        "50 grades, 50 machines": random_graded([100] * 50, [1] * 50, 0),
        "any 1 or 2 of 6 machines": any_machines(6, 2),
        "any 1 to 5 of 50 machines": any_machines(50, 5),
        "any 1 to 100 of 200": any_machines(200, 100),
    }
    print(f"\n{LARGE} jobs (target: optimal within 5 s)")
    for name, plan in plans.items():
        result = solve(plan)
        print(f"{name:28}{result.seconds:6.2f} s  {'optimal' if result.optimal else 'NOT PROVEN'}")


if __name__ == "__main__":
    solve(random_graded((1, 1, 1), MACHINES, 0))
    papers_sizes()
    large_plans()
