"""How long after its time limit, or after Stop, `solve` returns on large plans of every kind.

python -m tests.bench.limits [--seconds 1]
"""

import argparse
from dataclasses import replace
from time import perf_counter

from core import Settings, solve
from core.model.calendar import Calendar
from core.shops.graded.generate import random_graded
from core.shops.line.generate import random_line
from core.shops.orders.generate import random_orders
from core.shops.two_stage.generate import random_two_stage
from tests.bench.floor_plans import mixed_plan

ALL_RULES = "shifts changeovers twins ready downtime pins"


def long_downtime():
    spans = [(100 * row, 100 * row + 10) for row in range(100_000)]
    calendars = tuple(Calendar.of(downtime=spans[machine::4]) for machine in range(4))
    return replace(random_line(200, 4, 40, 1), calendars=calendars)


PLANS = {
    "line, 60 x 25": lambda: random_line(60, 25, 100, 1),
    "line, 1,000 x 25": lambda: random_line(1000, 25, 100, 1),
    "line, 1,000 x 200": lambda: random_line(1000, 200, 100, 1),
    "line, 4,000 x 25": lambda: random_line(4000, 25, 100, 1),
    "line, 20,000 x 25": lambda: random_line(20_000, 25, 100, 1),
    "all rules, 60 x 8": lambda: mixed_plan(60, 8, "tardiness", ALL_RULES, 1),
    "all rules, 400 x 8": lambda: mixed_plan(400, 8, "tardiness", ALL_RULES, 1),
    "all rules, 4,000 x 8": lambda: mixed_plan(4000, 8, "tardiness", ALL_RULES, 1),
    "all rules, 20,000 x 8": lambda: mixed_plan(20_000, 8, "makespan", ALL_RULES, 1),
    "100,000 downtimes": long_downtime,
    "two-stage, 20,000": lambda: random_two_stage(20_000, 3, 50, 1),
    "graded, 20,000": lambda: random_graded([7000, 7000, 6000], [60, 60, 60], 1),
    "orders, 20,000": lambda: random_orders(20_000, 400, [50, 50], 1, objective="total-completion"),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=1)
    limit = parser.parse_args().seconds
    print(f"{'seconds late':24}{'limit':>7}{'Stop':>7}{'Stop at once':>14}")
    for name, make in PLANS.items():
        plan = make()
        solve(make(), "exact", Settings(time_limit=0))
        late = [
            seconds_until_return(plan, limit, 1e9) - limit,
            seconds_until_return(plan, 600, limit) - limit,
            seconds_until_return(plan, 600, 0),
        ]
        print(f"{name:24}{late[0]:7.2f}{late[1]:7.2f}{late[2]:14.2f}", flush=True)


def seconds_until_return(plan, time_limit, stop_after):
    began, settings = perf_counter(), Settings(time_limit=time_limit, threads=2)
    solve(plan, "exact", settings, stop=lambda: perf_counter() - began >= stop_after)
    return perf_counter() - began


if __name__ == "__main__":
    main()
