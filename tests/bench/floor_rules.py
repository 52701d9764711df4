"""`auto` beside an equivalent PyJobShop model, on 12 generated plans with mixed rules.

python -m tests.bench.floor_rules [--seconds 10] [--seed 0]
"""

import argparse
from itertools import pairwise, permutations
from statistics import fmean

from pyjobshop import Model

from core.engine.timetable import timetable
from core.model.objective import MAKESPAN, MAX_LATENESS, OBJECTIVES, TARDINESS, TOTAL_COMPLETION
from core.model.schedule import Schedule
from core.search.search import Settings
from core.solve import assess, solve
from tests.bench.floor_plans import RECIPES, mixed_plan

THREADS = 2
# Flow time differs from completion by a constant, and the plans are too tight to be all on time.
PEER_OBJECTIVES = {
    MAKESPAN: "weight_makespan",
    TOTAL_COMPLETION: "weight_total_flow_time",
    TARDINESS: "weight_total_tardiness",
    MAX_LATENESS: "weight_max_tardiness",
}


def peer_value(plan, seconds):
    """The value of PyJobShop's schedule once our checker has passed it; None if it has none."""
    horizon = 2 * timetable(plan, range(len(plan.jobs))).makespan
    model = Model()
    machines = [
        model.add_machine(breaks=list(plan.closed_periods(machine, horizon)))
        for machine in range(len(plan.machines))
    ]
    owners, users = [], [[] for _ in machines]
    for job, delivery in enumerate(plan.deliveries):
        weight = delivery.weight if OBJECTIVES[plan.objective].weighted else 1
        peer_job = model.add_job(weight, plan.ready_time(job), horizon, delivery.due)
        pin, tasks = plan.pinned_start(job), []
        for step in plan.steps(job):
            fixed = {} if tasks or pin is None else {"earliest_start": pin, "latest_start": pin}
            tasks.append(model.add_task(peer_job, **fixed))
            owners.append(job)
            for machine, duration in step.items():
                model.add_mode(tasks[-1], machines[machine], duration)
                users[machine].append((job, tasks[-1]))
        for before, after in pairwise(tasks):
            model.add_end_at_start(before, after)
    for machine, own in enumerate(users):
        for (before, first), (after, second) in permutations(own, 2):
            if time := plan.changeover(machine, before, after):
                model.add_setup_time(machines[machine], first, second, time)
    model.set_objective(**{PEER_OBJECTIVES[plan.objective]: 1})

    tasks = model.solve(time_limit=seconds, num_workers=THREADS, display=False).best.tasks
    if not tasks:
        return None
    rows = zip(owners, tasks, strict=True)
    schedule = Schedule.of((job, task.resources[0], task.start, task.end) for job, task in rows)
    return assess(plan, schedule, "pyjobshop").value


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    print(f"{'size':>7} {'objective':17}{'auto':>9}{'PyJobShop':>10}{'better':>8}  rules")
    gains = []
    for index, (jobs, stages, objective, rules) in enumerate(RECIPES):
        plan = mixed_plan(jobs, stages, objective, rules, options.seed * len(RECIPES) + index)
        ours = solve(plan, "auto", Settings(time_limit=options.seconds, threads=THREADS)).value
        theirs = peer_value(plan, options.seconds)
        gain = "-"
        if theirs is not None:
            gains.append((jobs, (theirs - ours) / max(abs(theirs), 1)))
            gain = f"{gains[-1][1]:.1%}"
        shown = "none" if theirs is None else theirs
        print(
            f"{jobs:4}x{stages:<2} {objective:17}{ours:9}{shown:>10}{gain:>8}  {rules}", flush=True
        )
    print(f"PyJobShop found no schedule: {len(RECIPES) - len(gains)} (left out of the mean)")
    print(f"auto is worse: {sum(gain < 0 for _, gain in gains)} (target 0)")
    if large := [gain for jobs, gain in gains if jobs >= 100]:
        print(f"mean gain from 100 jobs: {fmean(large):.1%} (target 5%)")


if __name__ == "__main__":
    main()
