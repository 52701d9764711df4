"""Generated plants that mix waits, choices, crews, shifts and due dates, in minutes."""

import csv
import random
from dataclasses import replace
from itertools import permutations

import numpy as np

import core
from core.engine.timetable import timetable
from core.model.calendar import Calendar
from core.model.changeovers import Changeover
from core.model.checker import completions
from core.model.plan import Crew
from core.model.routes import UNLIMITED, Need, Option
from core.sheets.reading import read_draft
from core.shops.catalog import build_plan
from core.shops.job_shop.shop import JOB_SHOP
from tests.bench.floor_plans import DAY, TWO_SHIFTS
from tests.floors import floor_line
from tests.lines import changed
from tests.plants import plant


def mixed_plant(operations, seed, objective="tardiness", stays=False):
    """Products have routes of 3 to 8 steps through work centres of one to three unlike machines."""
    draw, centres, machines = random.Random(seed), [], 0
    for _ in range(draw.randint(6, 10)):
        centres.append(range(machines, machines := machines + draw.choice([1, 1, 2, 3])))
    shifts = Calendar.of(week=7 * DAY, shifts=TWO_SHIFTS)
    crews = (Crew("Operators", max(2, machines // 4), shifts), Crew("Jig", 1))
    manned = set(draw.sample(range(len(centres)), len(centres) // 2))
    tied = draw.choice([0.15, 0.3, 0.6])

    def step(centre, family):
        time, least = draw.randint(8, 40) * len(centres[centre]), draw.choice([0, 0, 10])
        most = least + draw.choice([0, 15, 60]) if draw.random() < tied else UNLIMITED
        needs = (Need(0),) * (centre in manned) + (Need(1),) * (draw.random() < 0.08)
        stay = 2 * time if draw.random() < 0.1 and stays else 0
        times = [round(time * draw.uniform(0.8, 1.3)) for _ in centres[centre]]
        return [
            Option(*way, least, most, stay, family, needs)
            for way in zip(centres[centre], times, strict=True)
        ]

    def product():
        route, family = (
            draw.sample(range(len(centres)), draw.randint(3, min(8, len(centres)))),
            draw.choice("abcd"),
        )
        return [
            step(centre, family) for centre in (sorted(route) if draw.random() < 0.6 else route)
        ]

    products, jobs = [product() for _ in range(20)], []
    while sum(map(len, jobs)) < operations:
        jobs.append(draw.choice(products))
    changeovers = tuple(
        Changeover(machine, *pair, time)
        for centre in draw.sample(centres, 2)
        for pair in permutations("abcd", 2)
        for time in [draw.randint(10, 25)]
        for machine in centre
    )
    plan = plant(
        jobs, machines, crews=crews, calendars=(shifts,) * machines, changeovers=changeovers
    )
    listed = completions(plan, timetable(plan, range(len(jobs))))
    due = [round(draw.choice(listed) * draw.uniform(0.3, 0.8)) for _ in jobs]
    weights = [draw.randint(1, 3) for _ in jobs]
    return changed(plan, due, weights, objective=objective, shop=JOB_SHOP.name)


def public_plan(path, waiting):
    """Read as a planner's file is, with this kind of waiting."""
    return build_plan(replace(read_draft(path).draft, waiting=waiting.replace("_", " ")))


def steel_plan(path):
    """One machine, with each job a family of its own. The file is in hours."""
    with path.open() as file:
        rows = list(csv.DictReader(file))
    jobs = [row["Job"] for row in rows]
    tables = {
        "Jobs": [
            {"Job": row["Job"], "M1": row["Time"], "Due": row["Due"], "Family": row["Job"]}
            for row in rows
        ],
        "Changeovers": [
            {"Machine": "M1", "From": row["Job"], "To": job, "Time": row[job]}
            for row in rows
            for job in jobs
            if job != row["Job"]
        ],
        "Plan": {"Objective": "tardiness", "Time unit": "hours"},
    }
    return core.plan_from_tables(tables)


def sparse_line(jobs, machines, skipped, seed):
    draw = np.random.default_rng(seed)
    times = draw.integers(1, 101, (jobs, machines))
    used = draw.random(times.shape) >= skipped
    used[np.arange(jobs), draw.integers(machines, size=jobs)] |= ~used.any(axis=1)
    return floor_line((times * used).tolist())
