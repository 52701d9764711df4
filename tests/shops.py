"""Small plans of the shops with parallel machines, for tests."""

from dataclasses import replace

import pytest

from core.errors import InputError
from core.search.search import Settings
from core.shops.catalog import build_plan, empty_draft, shop_named
from core.solve import solve
from core.tables.draft import Header, Role, Table


def draft(shop, objective=None, **tables):
    """Each table is a list of rows, the first of which holds the headers."""
    declared = shop_named(shop)
    result = replace(empty_draft(declared), objective=objective or declared.objectives[0])
    for name, (headers, *rows) in tables.items():
        spec = next(each for each in declared.tables if each.name == name)
        known = {column.name for column in spec.columns}
        heads = tuple(Header(h, Role.DECLARED if h in known else Role.NOTE) for h in headers)
        cells = tuple(tuple("" if cell is None else str(cell) for cell in row) for row in rows)
        result = result.with_table(Table(name, heads, cells))
    return result


def two_stage(work, first=(1,), second=(1,)):
    """Jobs J1, J2, … with (stage 1, stage 2) work, and the speeds of either stage's machines."""
    speeds = [(1, speed) for speed in first] + [(2, speed) for speed in second]
    jobs = [("Job", "Stage 1", "Stage 2"), *((f"J{n}", *row) for n, row in enumerate(work, 1))]
    machines = [("Machine", "Stage", "Speed"), *((f"M{n}", *r) for n, r in enumerate(speeds, 1))]
    return build_plan(draft("two-stage line", Jobs=jobs, Machines=machines))


def graded(jobs, machines):
    """Jobs are (time, allowed machines), which count from 0."""
    rows = [
        (f"J{number}", time, ", ".join(f"M{machine + 1}" for machine in allowed))
        for number, (time, allowed) in enumerate(jobs, 1)
    ]
    names = [(f"M{machine + 1}",) for machine in range(machines)]
    tables = {"Jobs": [("Job", "Time", "Allowed machines"), *rows]}
    return build_plan(draft("graded machines", Machines=[("Machine",), *names], **tables))


def orders(jobs, machines, objective=None, due=(), weights=(), transports=()):
    """`jobs` has a list for each order, of times or (time, site); `machines` a count a site."""
    pairs = [
        (order, job if isinstance(job, tuple) else (job, 0))
        for order, own in enumerate(jobs)
        for job in own
    ]
    rows = [(f"O{o}", f"J{n}", time, f"S{site}") for n, (o, (time, site)) in enumerate(pairs, 1)]
    sites = [site for site, count in enumerate(machines) for _ in range(count)]
    terms = zip(due or [None] * len(jobs), weights or [None] * len(jobs), strict=True)
    tables = {
        "Jobs": [("Order", "Job", "Time", "Site"), *rows],
        "Machines": [("Machine", "Site"), *((f"M{n}", f"S{s}") for n, s in enumerate(sites, 1))],
        "Orders": [("Order", "Due", "Weight"), *((f"O{o}", *row) for o, row in enumerate(terms))],
        "Sites": [("Site", "Transport"), *((f"S{s}", time) for s, time in enumerate(transports))],
    }
    return build_plan(draft("customer orders", objective, **tables))


def faults(draft):
    """Each fault's place and cause."""
    with pytest.raises(InputError) as caught:
        build_plan(draft)
    return {fault.place: fault.cause for fault in caught.value.faults}


def values(plan, *methods):
    return [solve(plan, method).value for method in methods]


def searched(plan, iterations, method="auto", seed=0, **options):
    """A run that repeats exactly."""
    return solve(plan, method, Settings(iterations=iterations, seed=seed, threads=1), **options)
