"""Tiny random plans of every shop, typed with the numbers that plants have."""

import random
from dataclasses import replace
from datetime import datetime

from core.errors import NoScheduleError
from core.model.objective import OBJECTIVES
from core.search.search import Settings
from core.shops.catalog import build_plan
from core.solve import solve
from core.tables.draft import Header, Role
from tests.judge import brute_force, value_below
from tests.shops import draft, graded, orders, two_stage

RATES = (43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 90, 120)


def awkward_plan(seed):
    draw = random.Random(seed)
    makers = (_plain_line, _ruled_line, _two_stage, _orders, _ruled_line, _two_stage, _graded)
    return makers[seed % len(makers)](draw, _times(draw))


def false_claims(plan, settings):
    """What the methods and the bounds say of this plan that brute force refutes.

    Also returns whether `exact` settled the plan.
    """
    claims, bounds = [], {}
    for method in ("auto", "exact"):
        try:
            result = solve(plan, method, settings)
        except NoScheduleError as error:
            settled = str(error).startswith("No schedule exists")
            if brute_force(plan) is not None:
                claims.append(f"{method}: {error}")
            continue
        settled, bounds[result.lower_bound] = result.optimal, method
    # The schedules have passed the checker, so only their bounds can be false.
    if bounds and (best := value_below(plan, bound := max(bounds))) is not None:
        claims.append(f"{bounds[bound]}: the bound is {bound}, but {best} is best")
    return claims, settled


def quick_settings(seed):
    return Settings(iterations=300, seed=seed, threads=1 + seed % 2)


def _times(draw):
    """One plan's way of giving a time of about 5 to 240 minutes."""
    rates = draw.sample(RATES, draw.randint(2, len(RATES)))
    return draw.choice(
        [
            lambda: draw.randint(5, 240),
            lambda: round(draw.uniform(5, 240), 2),
            lambda: round(draw.uniform(5, 240), 7),
            lambda: draw.uniform(5, 240),
            lambda: draw.randint(10, 200) * 60 / draw.choice(rates),
            lambda: draw.randint(10, 200) * 60 / draw.choice(rates),
        ]
    )


def _line(objective, rows, columns, **tables):
    headers = ("Job", *(f"M{at}" for at in range(len(rows[0]))), *columns)
    cells = [
        (f"J{job}", *row, *(own[job] for own in columns.values())) for job, row in enumerate(rows)
    ]
    typed = draft("no-wait line", objective, Jobs=[headers, *cells], **tables)
    jobs = typed.table("Jobs")
    named = (Header(at.name, Role.MACHINE) if at.role is Role.NOTE else at for at in jobs.headers)
    return typed.with_table(replace(jobs, headers=tuple(named)))


def _rows(draw, time, jobs, machines, skips):
    rows = [
        [None if draw.random() < skips else time() for _ in range(machines)] for _ in range(jobs)
    ]
    for row in rows:
        row[draw.randrange(machines)] = time()
    return rows


def _plain_line(draw, time):
    rows = _rows(draw, time, draw.randint(3, 5), draw.randint(2, 3), draw.choice([0, 0.3]))
    return build_plan(_line(draw.choice(["makespan", "total-completion"]), rows, {}))


def _ruled_line(draw, time):
    jobs, machines = draw.randint(3, 4), draw.randint(1, 3)

    def column(make, share):
        share *= draw.random() < 0.6
        return [make() if draw.random() < share else None for _ in range(jobs)]

    def rows(make, most):
        return [make() for _ in range(draw.randint(1, most))] if draw.random() < 0.5 else []

    def machine():
        return f"M{draw.randrange(machines)}"

    def downtime():
        start = 3 * time()
        return draw.choice([machine(), None]), start, start + time()

    pairs = [(one, two) for one in "abc" for two in "abc" if draw.random() < 0.5]
    shift = (draw.choice([machine(), None]), "Mon-Fri", "06:30", draw.choice(["14:30", "22:00"]))
    typed = _line(
        draw.choice(list(OBJECTIVES)),
        _rows(draw, time, jobs, machines, 0.3),
        {
            "Due": [3 * time() for _ in range(jobs)],
            "Weight": column(lambda: draw.choice([0.5, 1.18, 3, draw.uniform(1, 9)]), 0.7),
            "Ready": column(time, 0.5),
            "Family": [draw.choice("abc") for _ in range(jobs)],
            "Pinned start": column(lambda: 3 * time(), 0.5),
        },
        Machines=[("Machine", "Copies"), *rows(lambda: (machine(), 2), 1)],
        Changeovers=[
            ("From family", "To family", "Time"),
            *((*pair, draw.choice([1, 1, 6]) * time()) for pair in pairs[: draw.choice([0, 9])]),
        ],
        Shifts=[("Machine", "Days", "From", "To"), *rows(lambda: shift, 1)],
        Downtime=[("Machine", "From", "To"), *rows(downtime, 2)],
        Replanning=[("Now",), *rows(lambda: (4 * time(),), 1)],
    )
    return build_plan(replace(typed, start=datetime(2027, 3, draw.choice([1, 5]), 6)))


def _two_stage(draw, time):
    def speeds(count):
        return [round(draw.uniform(0.8, 1.6), draw.choice([2, 2, 2, 15])) for _ in range(count)]

    first, second = draw.choice([(5, 1), (5, 1), (4, 1), (3, 1), (1, 4), (2, 2)])
    work = [(time(), time()) for _ in range(draw.randint(3, 5))]
    if draw.random() < 0.6:
        work = [(round(one), round(two / 5)) for one, two in work]
    return two_stage(work, speeds(first), speeds(second) if second > 1 else [1])


def _graded(draw, time):
    machines = draw.randint(2, 3)
    allowed = [draw.sample(range(machines), draw.randint(1, machines)) for _ in range(6)]
    return graded([(time(), own) for own in allowed], machines)


def _orders(draw, time):
    machines, count = draw.choice([[2], [2], [3], [2, 1]]), draw.randint(2, 4)
    jobs = [[] for _ in range(count)]
    for task in range(draw.randint(5, 6)):
        jobs[task % count].append((time(), draw.randrange(len(machines))))
    return orders(
        jobs,
        machines,
        draw.choice(["makespan", "max-lateness", "total-completion"]),
        due=[round(2 * time()) for _ in jobs],
        weights=[draw.choice([1, 2, 3, 1.18]) for _ in jobs],
        transports=[draw.choice([0, time()]) for _ in machines],
    )
