"""`auto` on public instances, against the best values known for them.

python -m tests.bench.records FOLDER [SET ...] [--seconds 10]
"""

import argparse
import csv
from collections.abc import Callable
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from core import Settings, solve
from tests.bench.plants import public_plan, steel_plan


class Set(NamedTuple):
    folder: str
    column: str
    target: str
    chosen: Callable[[dict], bool] = lambda row: True
    seconds: float = 10


def _is_large(row):
    return int(row["jobs"]) >= 20


def _is_tenth(row):
    return row["file"].endswith("0.csv")


SETS = {
    "steel": Set("steel", "published", "none above", seconds=5),
    "job-shops-never": Set("job_shops", "never", "none of 10 jobs above, the others 2%"),
    "job-shops-any": Set("job_shops", "any", "mean 2.5%", _is_large),
    "job-shops-on-machine": Set("job_shops", "on_machine", "mean 6%", _is_large),
    "flexible": Set("flexible", "any", "mean 1.5%"),
    "unlike-machines": Set("unlike_machines", "never", "none above"),
    "taillard-any": Set("taillard", "any", "mean 2%", _is_tenth),
    "taillard-on-machine": Set("taillard", "on_machine", "mean 2%", _is_tenth),
}


def measure(folder, name, seconds):
    own, gaps = SETS[name], {}
    listed = (folder / own.folder / "best_known.csv").read_text().splitlines()
    for row in csv.DictReader(listed):
        if row[own.column] and own.chosen(row):
            path = folder / own.folder / row["file"]
            plan = steel_plan(path) if name == "steel" else public_plan(path, own.column)
            result = solve(plan, "auto", Settings(time_limit=seconds or own.seconds, threads=2))
            # The values are listed with two decimals at most.
            ours, known = round(result.value / plan.clock.ticks_per_unit, 2), float(row[own.column])
            gaps[path.stem] = (ours - known) / max(known, 1)
            print(f"{path.stem} {gaps[path.stem]:+.2%}", end=", ", flush=True)
    print(
        f"\n{name}: {len(gaps)} instances, mean {fmean(gaps.values()):+.2%}, "
        f"worst {max(gaps.values()):+.2%}, {sum(gap > 0 for gap in gaps.values())} above, "
        f"{sum(gap < 0 for gap in gaps.values())} below (target: {own.target})"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="it holds a folder for each source")
    parser.add_argument("sets", nargs="*", metavar="SET", help=", ".join(SETS))
    parser.add_argument("--seconds", type=float)
    options = parser.parse_args()
    for name in options.sets or SETS:
        measure(options.folder, name, options.seconds)


if __name__ == "__main__":
    main()
