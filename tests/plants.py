"""Random plans that mix every rule of the model. Some have no schedule."""

import random
from itertools import product

from core.model.calendar import AtBreaks, Calendar
from core.model.changeovers import Changeover
from core.model.objective import OBJECTIVES
from core.model.plan import Crew, Delivery, Plan
from core.model.routes import UNLIMITED, Need, Option, Routes
from core.shops.catalog import DEFAULT_SHOP


def plant(jobs, machines=None, **fields):
    """From each job's steps, each a list of options, with the jobs A, B, … on M0, M1, …"""
    count = machines or 1 + max(way.machine for job in jobs for step in job for way in step)
    return Plan(
        shop=DEFAULT_SHOP.name,
        jobs=tuple(chr(ord("A") + job % 26) + "'" * (job // 26) for job in range(len(jobs))),
        machines=tuple(f"M{machine}" for machine in range(count)),
        routes=Routes.of(jobs, fields.pop("in_order", True)),
        **fields,
    )


def random_plant(seed, jobs=3, machines=3, steps=3, longest=4, solvable=False):
    """Each kind of rule is in force in about half of these plans.

    A `solvable` one has no pins, shifts that share a long period, and one family a job.
    """
    draw = random.Random(seed)
    span, week = jobs * longest, (3 * steps if solvable else 4) * longest
    kinds = "choice waits stays crews families calendars breaks ready after orders transport"
    rules = {kind for kind in kinds.split() if draw.random() < 0.5}
    rules |= {kind for kind in ("pins", "now") if draw.random() < 0.3}
    rules -= {"pins"} if solvable else set()
    in_order = draw.random() < 0.85
    rules -= {"transport"} if in_order else set()

    def sometimes(rule, make, otherwise=0):
        return make() if rule in rules and draw.random() < 0.5 else otherwise

    def calendar():
        opening, stop, holiday = draw.randrange(week), draw.randrange(span), draw.randrange(span)
        shifts = [(opening, opening + draw.randint(longest, week)), (opening - 4, opening - 1)]
        shifts[:0] = [(0, week // 2)] * solvable
        return Calendar.of(
            week=week,
            shifts=sometimes("calendars", lambda: shifts[: draw.randint(1, 2)], ()),
            downtime=sometimes("calendars", lambda: [(stop, stop + draw.randint(1, longest))], ()),
            holidays=sometimes(
                "calendars", lambda: [(holiday, holiday + 2)] * draw.randint(0, 1), ()
            ),
        )

    crews = tuple(
        Crew(f"C{at}", draw.randint(1, 2), calendar()) for at in range(2 * ("crews" in rules))
    )

    def needs():
        chosen = sorted(draw.sample(range(2), draw.choice([1, 1, 2])))
        return tuple(Need(crew, draw.randint(1, crews[crew].size)) for crew in chosen)

    def step(free):
        def way(machine):
            time, least = (
                draw.choice([usual, draw.randint(1, longest)]),
                sometimes("waits", lambda: 1),
            )
            most = sometimes("waits", lambda: draw.choice([least + 2, UNLIMITED]), least)
            stay = sometimes("stays", lambda: draw.choice([time + 2, UNLIMITED]))
            family = draw.choice("abc") if draw.random() < 0.2 and not solvable else usual_family
            return Option(machine, time, least, most, stay, family, sometimes("crews", needs, ()))

        usual = draw.randint(1, longest)
        chosen = draw.sample(free, min(len(free), sometimes("choice", lambda: 2, 1)))
        if not in_order:
            free[:] = [machine for machine in free if machine not in chosen]
        return [*map(way, chosen)]

    routes = []
    for _ in range(jobs):
        usual_family, free = draw.choice("abc"), list(range(machines))
        routes.append([step(free) for _ in range(draw.randint(1, steps)) if free])
    groups = [[]]
    for job in range(jobs):
        groups[-1].append(job)
        groups += [[]] * sometimes("orders", lambda: 0, 1)
    deliveries = tuple(
        Delivery(
            f"O{at}",
            tuple(own),
            draw.randrange(span) if draw.random() < 0.8 or not at else None,
            draw.randint(1, 3),
        )
        for at, own in enumerate(filter(None, groups))
    )
    pairs = product(range(machines), "abc", "abc") if "families" in rules else ()
    share = min(1, 4 / jobs)
    return plant(
        routes,
        machines,
        in_order=in_order,
        objective=draw.choice(list(OBJECTIVES)),
        deliveries=deliveries,
        crews=crews,
        changeovers=tuple(
            Changeover(machine, one, two, draw.choice((0, 1, 2, longest + 2)))
            for machine, one, two in pairs
            if one != two or (draw.random() < 0.1 and not solvable)
        ),
        changeovers_in_working_time=draw.random() < 0.5,
        calendars=tuple(calendar() for _ in range(machines)),
        at_breaks=tuple(
            sometimes("breaks", lambda: draw.choice([*AtBreaks][1:]), AtBreaks.MUST_FIT)
            for _ in range(machines)
        ),
        transports=tuple(sometimes("transport", lambda: 2) for _ in range(machines)),
        ready=tuple(sometimes("ready", lambda: draw.randrange(span // 2)) for _ in routes),
        pins=tuple(
            sometimes("pins", lambda: draw.randrange(span), None) if draw.random() < share else None
            for _ in routes
        ),
        after=tuple(
            tuple(draw.sample(range(job), sometimes("after", lambda: 1) if job else 0))
            for job in range(jobs)
        ),
        now=draw.randrange(span) * ("now" in rules),
    )
