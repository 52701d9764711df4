"""Random breakdowns on no-wait lines: how many jobs move, how soon, and how well the order holds.

python -m tests.bench.replanning [--runs 30] [--least 50] [--most 200] [--seconds 0.3]
"""

import argparse
import random
from time import perf_counter

import numpy as np

from core.model.checker import check
from core.model.schedule import Schedule
from core.replan.recording import Breakdown, with_breakdown
from core.replan.replanning import Keep, Replanning
from core.replan.situation import situation_at, with_way_on
from core.search.search import Settings
from core.shops.catalog import build_plan
from core.shops.line.generate import random_draft
from core.solve import solve


def slid_back(plan, old, hit):
    """The makespan if each job from the first hit one on goes back by the least time that works."""
    releases = old.releases()
    later = (releases >= min(releases[hit], default=np.inf))[old.job]
    for delay in range(plan.horizon):
        slid = Schedule(old.job, old.machine, old.start + delay * later, old.end + delay * later)
        if not check(plan, slid):
            return slid.makespan
    raise AssertionError("No delay works.")


def measures(seed, options):
    draw = random.Random(seed)
    jobs, machines = draw.randint(options.least, options.most), draw.choice([5, 10, 20])
    draft = random_draft(jobs, machines, 99, seed)
    plan = build_plan(draft)
    old = solve(plan, settings=Settings(time_limit=options.seconds, threads=1)).schedule
    now, machine = draw.randrange(old.makespan * 2 // 3), draw.randrange(machines)
    start = now + draw.choice([0, draw.randrange(600)])
    end = start + draw.randint(30, 240)
    meets = (old.machine == machine) & (old.start < end) & (old.end > start)
    hit = [job for job in np.unique(old.job[meets]).tolist() if old.releases()[job] >= now]

    began = perf_counter()
    draft = with_breakdown(draft, plan, Breakdown(plan.machines[machine], start, end))
    found = with_way_on(situation_at(draft, plan, old, now))
    replanning = Replanning(found.plan, found.old)
    moved = found.moved(replanning.result(Keep.TIMES).schedule)
    seconds = perf_counter() - began
    ordered = replanning.result(Keep.ORDER).value
    return jobs, machines, len(hit), len(moved), seconds, ordered, slid_back(found.plan, old, hit)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=30)
    parser.add_argument("--least", type=int, default=50, help="jobs")
    parser.add_argument("--most", type=int, default=200, help="jobs")
    parser.add_argument("--seconds", type=float, default=0.3, help="for the first schedule")
    options = parser.parse_args()
    print(" jobs machines  hit moved seconds  order kept  all slid back")
    rows = []
    for seed in range(options.runs):
        rows.append(measures(seed, options))
        print("{:5} {:8} {:4} {:5} {:7.2f} {:11} {:14}".format(*rows[-1]), flush=True)
    _, _, hit, moved, seconds, ordered, slid = np.array(rows).T
    print(f"Moved beyond those hit, on average: {(moved - hit).mean():.2f} (target: at most 1)")
    print(f"Longest answer: {seconds.max():.2f} s (target: at most 1)")
    print(f"Order kept is worse than sliding back: {(ordered > slid).sum()} times (target: 0)")


if __name__ == "__main__":
    main()
