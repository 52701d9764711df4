"""`auto` on Taillard's 120 flow shops as no-wait lines, against the best-known makespans.

python -m tests.bench.taillard FOLDER [--first 1] [--last 120]
"""

import argparse
import csv
from collections import defaultdict
from pathlib import Path
from statistics import median

import core
from core import Settings, solve


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds taillard/")
    parser.add_argument("--first", type=int, default=1)
    parser.add_argument("--last", type=int, default=120)
    options = parser.parse_args()
    folder = options.data / "taillard"
    listed = list(csv.DictReader((folder / "best_known.csv").read_text().splitlines()))

    by_size = defaultdict(list)
    for row in listed[options.first - 1 : options.last]:
        plan, known = core.read_plan(folder / row["file"]), int(row["no_wait_makespan"])
        short = long = solve(plan, "auto", Settings(time_limit=10, threads=2))
        if short.value > known:
            long = solve(plan, "auto", Settings(time_limit=60, threads=2))
        if short.value != known:
            print(
                f"{row['file']}: known {known}, 10 s {short.value}, 60 s {long.value}", flush=True
            )
        by_size[len(plan.jobs)].append((known, short, long))

    print("jobs  lines  best-known at 10 s  at 60 s  worst at 10 s  proven at 10 s  median s")
    for jobs, runs in by_size.items():
        print(
            f"{jobs:4}{len(runs):7}",
            f"{sum(short.value <= known for known, short, _ in runs):19}",
            f"{sum(long.value <= known for known, _, long in runs):8}",
            f"{max(short.value / known - 1 for known, short, _ in runs):14.3%}",
            f"{sum(short.optimal for _, short, _ in runs):15}",
            f"{median(short.seconds for _, short, _ in runs):9.2f}",
        )
    print("targets: all best-known up to 100 jobs, and within 0.2% above that, at 10 s")


if __name__ == "__main__":
    main()
