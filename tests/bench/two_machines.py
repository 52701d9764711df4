"""How large a two-machine line branch and bound proves, for total completion and times 1 to 100.

python -m tests.bench.two_machines [--seconds 60] [--runs 5]
"""

import argparse
import math
from statistics import median

from core.search.search import Settings
from core.shops.line.two_machines.experiment import random_two_machine_line
from core.solve import solve


def seconds_to_prove(jobs, seed, limit):
    plan = random_two_machine_line(jobs, seed)
    result = solve(plan, "branch-and-bound", Settings(time_limit=limit, threads=2))
    return result.seconds if result.optimal else math.inf


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    print("jobs  proven  median s  longest s   (target: a median under 10 s at 30 jobs)")
    largest = None
    for jobs in range(30, 201, 10):
        times = [seconds_to_prove(jobs, seed, options.seconds) for seed in range(options.runs)]
        proven = sum(map(math.isfinite, times))
        print(
            f"{jobs:4}{proven:6}/{options.runs}{median(times):10.2f}{max(times):11.2f}", flush=True
        )
        if math.isinf(median(times)):
            break
        largest = jobs
    print(f"largest size with most instances proven in {options.seconds:g} s: {largest}")


if __name__ == "__main__":
    main()
