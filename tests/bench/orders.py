"""Customer orders: known optima of identical machines, and 2,500 jobs under each objective.

python -m tests.bench.orders FOLDER [--seconds 10]
"""

import argparse
import csv
from pathlib import Path

from core.search.search import Settings
from core.shops.orders.generate import random_orders
from core.shops.orders.shop import CUSTOMER_ORDERS
from core.solve import solve
from tests.shops import orders


def known_optima(path, settings):
    with path.open(newline="") as file:
        rows = list(csv.DictReader(file))
    reached = proven = slowest = 0
    for row in rows:
        result = solve(orders([row["times"].split()], [int(row["machines"])]), "auto", settings)
        optimum = int(row["optimum"])
        assert result.lower_bound <= optimum <= result.value, row["instance"]
        reached, proven = reached + (result.value == optimum), proven + result.optimal
        slowest = max(slowest, result.history[-1].seconds)
        if not result.optimal:
            print(
                f"{row['instance']}: {result.value}, optimum {optimum}, bound {result.lower_bound}"
            )
    print(f"optimum on {reached} of {len(rows)} (target: 60 of 63), {proven} proven")
    print(f"the slowest was found after {slowest:.2f} s")


def large_plans(settings):
    print("\n2,500 jobs in 50 orders on 50 machines (target: within the time limit)")
    print("objective          best rule      auto     bound  seconds")
    for objective in CUSTOMER_ORDERS.objectives:
        plan = random_orders(2500, 50, [50], seed=0, objective=objective)
        rules = [m for m in CUSTOMER_ORDERS.methods if m.time_limit is None and not m.unfit(plan)]
        best_rule = min(solve(plan, rule.name).value for rule in rules)
        auto = solve(plan, "auto", settings)
        print(
            f"{objective:18}{best_rule:10}{auto.value:10}{auto.lower_bound:10}{auto.seconds:9.2f}"
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seconds", type=float, default=10)
    options = parser.parse_args()
    settings = Settings(time_limit=options.seconds, threads=2)
    known_optima(options.data / "parallel_makespan.csv", settings)
    large_plans(settings)


if __name__ == "__main__":
    main()
