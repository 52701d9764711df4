"""The plan that the job shop's tables describe."""

from core.model.plan import Plan
from core.model.routes import UNLIMITED, Option, Routes
from core.shops.job_shop import columns
from core.tables.settings import ANY
from core.tables.values import Values


def build_job_shop(values: Values) -> Plan:
    jobs, rows = values[columns.JOB_TABLE], values[columns.ROUTE_TABLE]
    values.raise_faults()
    clock, wait = values.clock(), UNLIMITED * (values.draft.waiting == ANY)
    machines = tuple(dict.fromkeys(rows.texts(columns.ROUTE_MACHINE)))
    routes: dict[str, dict[float, list[Option]]] = {}
    texts = map(rows.texts, (columns.PRODUCT, columns.STEP, columns.ROUTE_MACHINE))
    for product, step, machine, time in zip(*texts, rows.ticks(columns.TIME, clock), strict=True):
        option = Option(machines.index(machine), time or 0, 0, wait)
        routes.setdefault(product, {}).setdefault(float(step), []).append(option)
    made = dict(zip(jobs.texts(columns.ORDER), jobs.texts(columns.PRODUCT), strict=True))
    made = made or dict.fromkeys(routes, "")
    own = [routes.get(product or job, {}) for job, product in made.items()]
    return Plan(
        shop=columns.NAME,
        jobs=tuple(made),
        machines=machines,
        routes=Routes.of([[route[step] for step in sorted(route)] for route in own]),
        clock=clock,
        objective=values.draft.objective,
    )
