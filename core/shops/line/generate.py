"""Random lines by the thesis's recipe (§5.2)."""

import numpy as np

from core.errors import InputError
from core.model.limits import MAX_JOBS, MAX_MACHINES, MAX_TICKS
from core.model.objective import MAKESPAN
from core.model.plan import Plan
from core.model.translation import tr
from core.shops.line.instance import NAME, LineInstance, numbered_line
from core.shops.line.tables import TABLES
from core.tables.draft import Draft, Header, Role, Table
from core.tables.spec import JOB, JOBS

SKIP_PROBABILITY = 0.3


def random_line(jobs: int, machines: int, max_time: int, seed: int) -> Plan:
    """Every job uses the first machine and at least one other; times are uniform from 1."""
    for name, value, least, most in (
        (tr("The number of jobs"), jobs, 1, MAX_JOBS),
        (tr("The number of machines"), machines, 1, MAX_MACHINES),
        (tr("The longest time"), max_time, 1, MAX_TICKS),
        (tr("The seed"), seed, 0, 2**63),
    ):
        if not least <= value <= most:
            raise InputError(
                tr("{name} must be from {least} to {most:,}.", name=name, least=least, most=most)
            )
    random = np.random.default_rng(seed)
    times = random.integers(1, max_time + 1, (jobs, machines))
    for row in times[:, 1:] if machines > 1 else ():
        skipped = random.random(len(row)) < SKIP_PROBABILITY
        while skipped.all():
            skipped = random.random(len(row)) < SKIP_PROBABILITY
        row[skipped] = 0
    return numbered_line(times)


def random_draft(jobs: int, machines: int, max_time: int, seed: int) -> Draft:
    plan = random_line(jobs, machines, max_time, seed)
    headers = (Header(JOB.name), *(Header(name, Role.MACHINE) for name in plan.machines))
    rows = tuple(
        (name, *(str(time) if time else "-" for time in times))
        for name, times in zip(plan.jobs, plan.view(LineInstance).matrix.tolist(), strict=True)
    )
    blank = Draft(NAME, MAKESPAN, tuple(map(Table.empty, TABLES)))
    return blank.with_table(Table(JOBS, headers, rows))
