"""How far five seeds agree on lines with shifts, changeovers and tight due dates.

python -m tests.bench.convergence [--seconds 5] [--seeds 5] [--seed 0]
"""

import argparse
from statistics import fmean

from core import Settings, solve
from tests.bench.floor_plans import RECIPES, mixed_plan


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--seeds", type=int, default=5, help="of the search")
    parser.add_argument("--seed", type=int, default=0, help="of the plans")
    options = parser.parse_args()
    for jobs in (50, 100, 200):
        plan = mixed_plan(jobs, *RECIPES[-1][1:], options.seed)
        results = [
            solve(plan, "auto", Settings(time_limit=options.seconds, threads=2, seed=seed))
            for seed in range(options.seeds)
        ]
        mean = fmean(values := [each.value for each in results])
        farthest = max(abs(value / mean - 1) for value in values)
        print(
            f"{jobs} jobs: sheet {results[0].baseline}, mean {mean:.0f}, "
            f"farthest {farthest:.1%} (target 5%), {values}",
            flush=True,
        )


if __name__ == "__main__":
    main()
