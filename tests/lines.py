"""Lines for tests. The tables are those of Tsung-Han Tsai's thesis (NCTU, 2008); 0 is a skip."""

from dataclasses import replace
from itertools import permutations

import numpy as np
from hypothesis import strategies as st

from core.shops.line.instance import LineInstance, numbered_line

TABLE_1_1 = [(3, 6, 2, 4), (3, 4, 4, 2), (4, 3, 3, 3), (3, 3, 2, 4)]
TABLE_1_2 = [(2, 0, 6, 0, 3), (4, 10, 0, 2, 0), (1, 0, 3, 4, 4), (2, 0, 0, 0, 2)]
TABLE_3_1 = [(1, 0, 5, 0, 3), (1, 0, 2, 4, 2), (3, 2, 0, 1, 0), (2, 4, 2, 0, 1)]
TABLE_4_1 = [(1, 0, 8, 0, 2), (2, 0, 5, 7, 3), (2, 8, 0, 3, 0), (2, 0, 2, 0, 5), (2, 2, 0, 0, 6)]
TABLE_5_1 = [
    (7, 0, 15, 5, 0),
    (2, 0, 13, 0, 6),
    (15, 10, 5, 0, 12),
    (4, 2, 5, 0, 4),
    (8, 13, 5, 13, 4),
    (6, 11, 9, 9, 8),
    (13, 0, 0, 3, 7),
]
# No priority order reaches this line's optimum of 30.
TRAP = [(6, 8, 0, 5), (5, 0, 9, 9), (4, 7, 3, 0), (3, 0, 0, 2)]


def line(rows, **fields):
    """A plan with jobs J1, J2, … and machines M1, M2, …"""
    return changed(numbered_line(np.array(rows, np.int64)), **fields)


def changed(plan, due=(), weights=(), families=(), **fields):
    """Like `replace`. It also takes due dates, weights and families, each by job."""
    if due or weights:
        fields["deliveries"] = tuple(
            replace(
                each,
                due=due[at] if due else each.due,
                weight=weights[at] if weights else each.weight,
            )
            for at, each in enumerate(plan.deliveries)
        )
    if families:
        names, routes = tuple(dict.fromkeys(("", *families))), plan.routes
        family = np.array([*map(names.index, families)])[routes.job_of_step[routes.step_of_option]]
        fields["routes"] = replace(routes, family=family, families=names)
    return replace(plan, **fields)


def matrix(plan):
    """A plain line's times."""
    return plan.view(LineInstance).matrix


def time_rows(plan):
    """A line's times as they were typed: a row for each job, a column for each stage."""
    steps = [plan.steps(job) for job in range(len(plan.jobs))]
    return tuple(
        tuple(sum(step.get(stage.machines[0], 0) for step in own) for stage in plan.stages)
        for own in steps
    )


def families(plan):
    """Each job's family, at its first step."""
    return [
        plan.routes.option(at).family
        for at in plan.routes.first_option[plan.routes.first_step[:-1]]
    ]


def due_dates(plan):
    return tuple(each.due for each in plan.deliveries)


def released_at(plan, releases):
    return plan.view(LineInstance).released_at(releases)


@st.composite
def time_tables(draw, most_jobs=5, most_machines=4, longest=6, skips=True):
    """Small tables with many ties, identical jobs, and skips anywhere."""
    machines = draw(st.integers(1, most_machines))
    time = st.integers(1, longest)
    cell = st.one_of(st.just(0), time, time) if skips else time
    row = st.tuples(*[cell] * machines).filter(any)
    return draw(st.lists(row, min_size=1, max_size=most_jobs))


def busy_ticks(row, release):
    """The (machine, tick) pairs that a job occupies."""
    return {
        (machine, release + sum(row[:machine]) + tick)
        for machine, time in enumerate(row)
        for tick in range(time)
    }


def releases_tick_by_tick(rows, order):
    """Gap-filling timing, by trying every release from 0."""
    busy, releases = set(), [0] * len(rows)
    for job in order:
        while busy & busy_ticks(rows[job], releases[job]):
            releases[job] += 1
        busy |= busy_ticks(rows[job], releases[job])
    return releases


def makespan_of(rows, releases):
    return max(release + sum(row) for row, release in zip(rows, releases, strict=True))


def best_priority_order(rows):
    orders = permutations(range(len(rows)))
    return min(makespan_of(rows, releases_tick_by_tick(rows, order)) for order in orders)


def shortest_makespan(rows):
    """Brute force over every release time of every job."""
    machines = len(rows[0])
    shapes = [sum(1 << tick * machines + at for at, tick in busy_ticks(row, 0)) for row in rows]

    def fits(job, busy, deadline):
        return job == len(rows) or any(
            not busy & (shape := shapes[job] << release * machines)
            and fits(job + 1, busy | shape, deadline)
            for release in range(deadline - sum(rows[job]) + 1)
        )

    shortest = makespan_of(rows, releases_tick_by_tick(rows, range(len(rows))))
    while fits(0, 0, shortest - 1):
        shortest -= 1
    return shortest
