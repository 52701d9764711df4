"""`auto` for 20 s on a very large line of 25 machines. Peak memory needs Linux.

python -m tests.bench.large_lines 2000
"""

import argparse
import resource

from core import Settings, solve
from core.shops.line.generate import random_line


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", type=int)
    parser.add_argument("--seconds", type=float, default=20)
    options = parser.parse_args()
    plan = random_line(options.jobs, 25, 100, seed=1)
    result = solve(plan, "auto", Settings(time_limit=options.seconds, threads=2))
    print(f"first schedule after {result.history[0].seconds:.2f} s (target at 2,000 jobs: 2 s)")
    for seconds in (2, options.seconds):
        values = [each.value for each in result.history if each.seconds <= seconds]
        print(f"after {seconds:g} s: {min(values) / options.jobs:.1f} a job")
    print(f"ended after {result.seconds:.1f} s (target at 2,000 jobs: under 90 a job after 20 s)")
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"peak memory {megabytes:.0f} MB (targets: 1 GB at 2,000 jobs, 2 GB at 20,000)")


if __name__ == "__main__":
    main()
