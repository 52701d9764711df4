"""`auto`, PyJobShop and ITS for equal times, on lines whose jobs skip most machines.

python -m tests.bench.sparse_lines [--seconds 10] [--seed 0]
"""

import argparse

from core import Settings, solve
from tests.bench.peer import THREADS, peer_value
from tests.bench.plants import sparse_line

LINES = (40, 20, 0.85), (100, 25, 0.85), (200, 25, 0.85), (40, 20, 0.7), (100, 25, 0.6)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    settings = Settings(time_limit=options.seconds, threads=THREADS, epoch=10**9)
    print(f"{'line':16}{'auto':>7}{'PyJobShop':>10}{'ITS':>7}")
    for index, (jobs, machines, skipped) in enumerate(LINES):
        plan = sparse_line(jobs, machines, skipped, options.seed * len(LINES) + index)
        auto, its = (solve(plan, method, settings).value for method in ("auto", "its"))
        name = f"{jobs} x {machines}, {skipped:.0%}"
        print(f"{name:16}{auto:7}{peer_value(plan, options.seconds)!s:>10}{its:7}", flush=True)
    print("target: auto is never above the others")


if __name__ == "__main__":
    main()
