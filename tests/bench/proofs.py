"""How many random lines `exact` proves within 10 s: two each with 5, 10, 15 and 25 machines.

python -m tests.bench.proofs [--jobs 14 16 18 20]
"""

import argparse
from itertools import product
from statistics import median

from core import Settings, solve
from core.shops.line.generate import random_line


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, nargs="+", default=[14, 16, 18, 20])
    parser.add_argument("--seconds", type=float, default=10)
    options = parser.parse_args()
    settings = Settings(time_limit=options.seconds, threads=2)
    print("jobs  proven  median s  (target: three of four at 14 jobs)")
    for jobs in options.jobs:
        results = [
            solve(random_line(jobs, machines, 100, 7000 + 10 * machines + run), "exact", settings)
            for machines, run in product((5, 10, 15, 25), range(2))
        ]
        seconds = [round(result.seconds, 1) for result in results]
        proven = sum(result.optimal for result in results)
        print(f"{jobs:4}{proven:4} of {len(results)}{median(seconds):9.1f}  {seconds}", flush=True)


if __name__ == "__main__":
    main()
