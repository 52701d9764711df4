"""`auto`, ITS and PyJobShop side by side on the 20 reference lines, and on 20 fresh ones.

python -m tests.bench.lines FOLDER [--peer-seconds 30] [--plot docs/images/lines.png]
"""

import argparse
import csv
from pathlib import Path
from statistics import fmean

import core
from core import Settings, solve
from core.shops.line.generate import random_line
from tests.bench.peer import THREADS, peer_value
from tests.lines import matrix

AUTO_SECONDS = (0.3, 10)


def measure(plan, peer_seconds):
    its = [solve(plan, "its", Settings(epoch=100, seed=seed)) for seed in range(5)]
    quick, full = (
        solve(plan, "auto", Settings(time_limit=t, threads=THREADS)) for t in AUTO_SECONDS
    )
    return {
        "ITS": fmean(each.value for each in its),
        "ITS s": fmean(each.seconds for each in its),
        "PyJobShop": peer_value(plan, peer_seconds) if peer_seconds else float("nan"),
        "auto 0.3 s": quick.value,
        "auto 10 s": full.value,
        "bound": full.lower_bound,
    }


def mean_ratio(rows, name, base):
    return fmean(row[name] / row[base] for row in rows.values())


def show(name, row):
    print(f"{name:8}" + "".join(f"{key} {value:<8.6g}" for key, value in row.items()), flush=True)


def plot(rows, peer_seconds, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(8, 3.6), dpi=100, layout="constrained")
    axes = figure.subplots()
    for name, label, marker, colour in (
        ("ITS", "ITS (the thesis)", "s", "#999999"),
        ("PyJobShop", f"PyJobShop, {peer_seconds:g} s", "^", "#E69F00"),
        ("auto 0.3 s", "auto, 0.3 s", "o", "#56B4E9"),
        ("auto 10 s", "auto, 10 s", "o", "#0072B2"),
    ):
        above = [100 * (row[name] / row["reference"] - 1) for row in rows.values()]
        axes.plot(list(rows), above, marker, color=colour, label=label)
    axes.axhline(0, color="black", linewidth=0.8)
    axes.set(xlabel="Jobs × machines", ylabel="Makespan above the reference (%)")
    axes.tick_params(axis="x", rotation=60)
    axes.grid(axis="y", alpha=0.3)
    figure.legend(loc="outside upper center", ncols=4, frameon=False)
    figure.savefig(path)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds lines/")
    parser.add_argument("--peer-seconds", type=float, default=30, help="0 leaves PyJobShop out")
    parser.add_argument("--fresh-seed", type=int, help="also run 20 lines made from this seed")
    parser.add_argument("--plot", type=Path)
    options = parser.parse_args()

    rows, sizes = {}, []
    for known in csv.DictReader((options.data / "lines/reference.csv").read_text().splitlines()):
        plan = core.read_plan(options.data / "lines" / known["file"])
        sizes.append(matrix(plan).shape)
        name = "{}×{}".format(*sizes[-1])
        listed = {"reference": int(known["reference"]), "listed ITS": int(known["its"])}
        rows[name] = listed | measure(plan, options.peer_seconds)
        show(name, rows[name])
    print(f"ITS / listed ITS: {mean_ratio(rows, 'ITS', 'listed ITS'):.4f} (target 0.97 to 1.03)")
    for name in ("ITS", "PyJobShop", "auto 0.3 s", "auto 10 s"):
        worst = max(row[name] / row["reference"] for row in rows.values())
        print(
            f"{name} / reference: mean {mean_ratio(rows, name, 'reference'):.4f}, worst {worst:.4f}"
        )
    print("targets for auto at 10 s: mean 1.000, worst 1.015")
    behind = [name for name, row in rows.items() if row["auto 0.3 s"] > row["PyJobShop"]]
    print(f"auto at 0.3 s is longer than PyJobShop on: {behind} (target: none)")
    for name in ("reference", "auto 10 s"):
        print(f"{name} / ITS: {mean_ratio(rows, name, 'ITS'):.4f}")
    if options.plot:
        plot(rows, options.peer_seconds, options.plot)

    if options.fresh_seed is not None:
        # These have no reference, so ITS is the yardstick that they share with the others.
        fresh = {}
        for index, (jobs, machines) in enumerate(sizes):
            plan = random_line(jobs, machines, 100, 100 * options.fresh_seed + index)
            fresh[index] = measure(plan, peer_seconds=0)
            show(f"{jobs}×{machines}", fresh[index])
        print(f"fresh lines, auto 10 s / ITS: {mean_ratio(fresh, 'auto 10 s', 'ITS'):.4f}")


if __name__ == "__main__":
    main()
