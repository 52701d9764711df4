"""Random lines with shop-floor rules."""

import random
from itertools import product

from core.model.calendar import Calendar
from core.model.changeovers import Changeover
from core.model.objective import OBJECTIVES
from core.model.plan import Plan, Stage
from core.shops.line.instance import NAME, line_routes
from core.tables.rules.stages import machine_names
from tests.lines import changed


def floor_line(rows, copies=(), **fields):
    """A plan with jobs J1, J2, … and stages M1, M2, …"""
    names, copies = (
        [f"M{number + 1}" for number in range(len(rows[0]))],
        copies or [1] * len(rows[0]),
    )
    stages = tuple(
        Stage(name, tuple(range(sum(copies[:at]), sum(copies[: at + 1]))))
        for at, name in enumerate(names)
    )
    plan = Plan(
        shop=NAME,
        jobs=tuple(f"J{number + 1}" for number in range(len(rows))),
        machines=machine_names(names, copies),
        routes=line_routes(rows, stages),
        stages=stages,
    )
    return changed(plan, **fields)


def random_floor(seed, jobs=3, stages=2, longest=3):
    """Each rule is present about half the time. Some of these plans have no schedule."""
    draw = random.Random(seed)

    def sometimes(make, share=0.5):
        return tuple(make()) if draw.random() < share else ()

    def some_jobs(limit, share):
        return [draw.randrange(limit) if draw.random() < share else None for _ in range(jobs)]

    rows = [[draw.randint(0, longest) for _ in range(stages)] for _ in range(jobs)]
    for row in rows:
        row[draw.randrange(stages)] = draw.randint(1, longest)
    copies = sometimes(lambda: [draw.randint(1, 2) for _ in range(stages)])
    machines = range(sum(copies) or stages)
    span, week = jobs * longest, 3 * longest

    def calendar():
        opening, stop = draw.randrange(week), draw.randrange(span)
        shifts = sometimes(lambda: [(opening, opening + draw.randint(longest - 1, week))])
        downtime = sometimes(lambda: [(stop, stop + draw.randint(1, longest))])
        return Calendar.of(week=week, shifts=shifts, downtime=downtime)

    pairs = list(product(machines, "abc", "abc"))
    due = [draw.randrange(span), *some_jobs(span, 0.7)[1:]]
    return floor_line(
        rows,
        copies,
        objective=draw.choice(list(OBJECTIVES)),
        due=tuple(due),
        weights=sometimes(lambda: [draw.randint(1, 4) for _ in rows]),
        ready=sometimes(lambda: [time or 0 for time in some_jobs(span // 2, 0.5)]),
        pins=sometimes(lambda: some_jobs(span, min(0.5, 2 / jobs))),
        families=tuple(draw.choice("abc") for _ in rows),
        changeovers=sometimes(
            lambda: [Changeover(*pair, draw.choice((0, 0, 1, longest + 1))) for pair in pairs]
        ),
        calendars=sometimes(lambda: [calendar() for _ in machines]),
        now=draw.randrange(longest) if draw.random() < 0.2 else 0,
    )
