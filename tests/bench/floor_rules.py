"""`auto` beside an equivalent PyJobShop model, on 12 generated plans with mixed rules.

python -m tests.bench.floor_rules [--seconds 10] [--seed 0]
"""

import argparse
from statistics import fmean

from core.search.search import Settings
from core.solve import solve
from tests.bench.floor_plans import RECIPES, mixed_plan
from tests.bench.peer import THREADS, peer_value


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    print(f"{'size':>7} {'objective':17}{'auto':>9}{'PyJobShop':>10}{'better':>8}  rules")
    gains = []
    for index, (jobs, stages, objective, rules) in enumerate(RECIPES):
        plan = mixed_plan(jobs, stages, objective, rules, options.seed * len(RECIPES) + index)
        ours = solve(plan, "auto", Settings(time_limit=options.seconds, threads=THREADS)).value
        theirs = peer_value(plan, options.seconds)
        gain = "-"
        if theirs is not None:
            gains.append((jobs, (theirs - ours) / max(abs(theirs), 1)))
            gain = f"{gains[-1][1]:.1%}"
        shown = "none" if theirs is None else theirs
        print(
            f"{jobs:4}x{stages:<2} {objective:17}{ours:9}{shown:>10}{gain:>8}  {rules}", flush=True
        )
    print(f"PyJobShop found no schedule: {len(RECIPES) - len(gains)} (left out of the mean)")
    print(f"auto is worse: {sum(gain < 0 for _, gain in gains)} (target 0)")
    if large := [gain for jobs, gain in gains if jobs >= 100]:
        print(f"mean gain from 100 jobs: {fmean(large):.1%} (target 5%)")


if __name__ == "__main__":
    main()
