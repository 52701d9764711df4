"""`auto` on a plant of 20,000 operations under all rules. Peak memory needs Linux.

python -m tests.bench.large_plant [--seconds 10]
"""

import argparse
import resource
from time import perf_counter

from core import Settings, solve
from tests.bench.plants import mixed_plant


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10)
    seconds = parser.parse_args().seconds
    solve(mixed_plant(400, 1), "auto", Settings(iterations=1))
    for seed in (1, 2):
        plan, times = mixed_plant(20_000, seed, stays=True), []
        began = perf_counter()
        result = solve(
            plan,
            "auto",
            Settings(time_limit=600, threads=2),
            stop=lambda began=began: perf_counter() - began > seconds,
            on_progress=lambda _, times=times: times.append(perf_counter()),
        )
        print(
            f"first schedule after {times[0] - began:.2f} s (target 3 s), "
            f"checked result {perf_counter() - began - seconds:.2f} s after Stop (target 1 s), "
            f"{1 - result.value / result.baseline:.0%} better than the sheet's order"
        )
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"peak memory {megabytes:.0f} MB (target 1 GB)")


if __name__ == "__main__":
    main()
