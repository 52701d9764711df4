"""`auto` for 3 s beside PyJobShop for 30 s, on plants with waits, choices, crews and shifts.

python -m tests.bench.mixed_plants [--seed 0]
"""

import argparse

from core import Settings, solve
from tests.bench.peer import THREADS, peer_value
from tests.bench.plants import mixed_plant

PLANTS = (200, "tardiness"), (200, "makespan"), (500, "tardiness"), (1000, "makespan")
PLANTS += ((2000, "tardiness"),)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    seed = parser.parse_args().seed
    print(f"{'operations':11}{'objective':10}{'sheet':>10}{'PyJobShop':>10}{'auto':>10}")
    for index, (operations, objective) in enumerate(PLANTS):
        plan = mixed_plant(operations, seed * len(PLANTS) + index, objective)
        ours = solve(plan, "auto", Settings(time_limit=3, threads=THREADS))
        theirs = peer_value(plan, 30, from_sheet_order=True)
        print(f"{operations:<11}{objective:10}{ours.baseline:10}{theirs:10}{ours.value:10}")
    print("target: auto is never above PyJobShop")


if __name__ == "__main__":
    main()
