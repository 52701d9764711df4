"""Generated plans with mixed shop-floor rules, in minutes."""

import random
from dataclasses import replace
from itertools import permutations

from core.engine.timetable import timetable
from core.model.calendar import Calendar
from core.model.changeovers import Changeover
from core.model.objective import MAKESPAN, MAX_LATENESS, TARDINESS, TOTAL_COMPLETION
from core.shops.line.generate import random_line
from tests.floors import floor_line
from tests.lines import changed, matrix

DAY = 24 * 60
TWO_SHIFTS = [(day * DAY, day * DAY + 16 * 60) for day in range(5)]

# Jobs, stages, objective, and the rules that are in force.
RECIPES = (
    (30, 5, MAKESPAN, "shifts changeovers twins"),
    (30, 10, TARDINESS, "ready downtime pins"),
    (30, 8, TOTAL_COMPLETION, "changeovers ready"),
    (50, 5, MAX_LATENESS, "twins ready downtime"),
    (50, 10, MAKESPAN, "shifts pins"),
    (50, 8, TARDINESS, "shifts changeovers twins ready downtime pins"),
    (100, 5, TOTAL_COMPLETION, "shifts twins"),
    (100, 10, MAKESPAN, "changeovers downtime pins"),
    (100, 8, TARDINESS, "twins ready downtime"),
    (200, 10, MAKESPAN, "shifts downtime ready"),
    (200, 5, MAX_LATENESS, "twins pins downtime"),
    (200, 8, TARDINESS, "shifts changeovers twins ready downtime pins"),
)


def mixed_plan(jobs, stages, objective, rules, seed):
    draw, rules = random.Random(seed), rules.split()
    copies = [1] * stages
    for stage in draw.sample(range(stages), 2) if "twins" in rules else ():
        copies[stage] = 2
    # A stage is doubled because it is slow.
    rows = matrix(random_line(jobs, stages, 60, seed)) * copies
    plan = floor_line(rows.tolist(), copies if "twins" in rules else ())
    machines = range(len(plan.machines))
    shifts = TWO_SHIFTS if "shifts" in rules else ()
    plan = replace(plan, calendars=(Calendar.of(week=7 * DAY, shifts=shifts),) * len(machines))
    if "changeovers" in rules:
        changeovers = [
            Changeover(machine, *pair, time)
            for stage in draw.sample(plan.stages, 3)
            for pair in permutations("abcde", 2)
            for time in [draw.randint(5, 40)]
            for machine in stage.machines
        ]
        families = tuple(draw.choice("abcde") for _ in rows)
        plan = changed(plan, families=families, changeovers=tuple(changeovers))

    span = timetable(plan, range(jobs)).makespan
    if "downtime" in rules:
        stops = [draw.randrange(span) for _ in machines]
        downtime = [[(stop, stop + draw.randint(30, 180))] for stop in stops]
        calendars = [Calendar.of(week=7 * DAY, shifts=shifts, downtime=each) for each in downtime]
        plan = replace(plan, calendars=tuple(calendars))
    if "ready" in rules:
        plan = replace(plan, ready=tuple(draw.randrange(span // 2) for _ in rows))
    if "pins" in rules:
        releases = timetable(plan, range(jobs)).releases().tolist()
        early = [job for job in range(jobs) if releases[job] < 0.6 * span]
        pinned = draw.sample(early, max(1, jobs // 20))
        plan = replace(plan, pins=tuple(releases[j] if j in pinned else None for j in range(jobs)))
    totals = enumerate(rows.sum(axis=1).tolist())
    ends = [(plan.pinned_start(job) or plan.ready_time(job)) + total for job, total in totals]
    return changed(
        plan,
        objective=objective,
        due=tuple(end + draw.randrange(span // 2) for end in ends),
        weights=tuple(draw.randint(1, 5) for _ in rows),
    )
