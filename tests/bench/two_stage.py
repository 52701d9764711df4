"""The two-stage line by its paper's recipe: `auto` beside the algorithms A, B and C.

python -m tests.bench.two_stage [--jobs 50] [--seconds 1] [--runs 5]
"""

import argparse
from itertools import product

import numpy as np

from core.search.search import Settings
from core.shops.two_stage.bounds import paper_bound
from core.shops.two_stage.generate import random_two_stage
from core.solve import solve


def measures(plan, seconds):
    auto = solve(plan, "auto", Settings(time_limit=seconds, threads=2))
    values = [*(solve(plan, rule).value for rule in ("alg-a", "alg-b", "alg-c")), auto.value]
    above = [float(value / paper_bound(plan) - 1) for value in values]
    return [*above, auto.value / auto.lower_bound - 1, auto.optimal]


def show(label, rows):
    *gaps, proven = np.mean(rows, axis=0)
    print(f"{label:12}" + "".join(f"{gap:10.3%}" for gap in gaps) + f"{proven:9.0%}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=1)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    print("Mean above the paper's bound, then auto above its own (target: at most 0.1%)")
    print("   b  speed          A         B         C      auto  own bound  proven")
    rows = []
    for cell, (longest, speed) in enumerate(product((50, 250, 1000), (3, 6, 9)), 1):
        seeds = range(10_000 * cell, 10_000 * cell + options.runs)
        plans = [random_two_stage(options.jobs, speed, longest, seed) for seed in seeds]
        rows += [measures(plan, options.seconds) for plan in plans]
        show(f"{longest:4}{speed:7}", rows[-options.runs :])
    show("all", rows)


if __name__ == "__main__":
    main()
