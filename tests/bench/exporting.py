"""How long an export takes, and whether that grows in step with the plan.

python -m tests.bench.exporting [--jobs 2000] [--factor 10]
"""

import argparse
import tempfile
from pathlib import Path
from time import perf_counter

from core.nowait.generate import random_line
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.schedules import read_schedule
from core.solve import time_sequence

MACHINES = 25


def timed(function, *arguments):
    began = perf_counter()
    answer = function(*arguments)
    return perf_counter() - began, answer


def measure(jobs, folder):
    plan = random_line(jobs, MACHINES, 100, seed=1)
    result = time_sequence(plan, plan.jobs)
    workbook = folder / f"{jobs}.xlsx"
    as_xlsx, _ = timed(export, result, workbook)
    as_csv, _ = timed(export, result, folder / f"{jobs}.csv")
    back, schedule = timed(lambda: read_schedule(read_book(workbook), plan))
    assert schedule == result.schedule
    megabytes = workbook.stat().st_size / 2**20
    print(f"{jobs:>6} x {MACHINES} {as_xlsx:8.2f} {as_csv:7.2f} {back:12.2f} {megabytes:6.1f}")
    return as_xlsx


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=2000)
    parser.add_argument("--factor", type=int, default=10)
    arguments = parser.parse_args()
    print("       plan  .xlsx s  .csv s  read back s     MB")
    with tempfile.TemporaryDirectory() as folder:
        small = measure(arguments.jobs, Path(folder))
        large = measure(arguments.jobs * arguments.factor, Path(folder))
    print(f"Targets: 2,000 x 25 under 5 s; a ratio of about {arguments.factor}.")
    print(f"Ratio: {large / small:.1f}")


if __name__ == "__main__":
    main()
