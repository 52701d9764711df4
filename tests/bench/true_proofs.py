"""Holds every proof, bound and "No schedule exists" against brute force, on awkward numbers.

python -m tests.bench.true_proofs [--plans 2000] [--first-seed 0]
"""

import argparse
import sys
from collections import Counter

from tests.awkward import awkward_plan, false_claims, quick_settings


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plans", type=int, default=2000)
    parser.add_argument("--first-seed", type=int, default=0)
    options = parser.parse_args()
    counts = Counter()
    for seed in range(options.first_seed, options.first_seed + options.plans):
        plan = awkward_plan(seed)
        claims, settled = false_claims(plan, quick_settings(seed))
        counts.update({plan.shop: 1, "settled by exact": settled, "false": len(claims)})
        counts.update({"rounded": bool(plan.remarks), "above 2^31 ticks": plan.horizon > 2**31})
        for claim in claims:
            print(f"seed {seed}, {plan.shop}: {claim}", flush=True)
    print(*(f"{name}: {count}" for name, count in counts.items()), sep="\n")
    sys.exit(bool(counts["false"]))


if __name__ == "__main__":
    main()
