"""The tables for customer orders, and the plan that they describe."""

from collections import Counter
from collections.abc import Mapping, Sequence

from core.model.clock import Clock
from core.model.plan import Delivery, Note, Plan
from core.model.translation import phrase, tr
from core.shops.orders.instance import DELIVERY_NOUN, NAME, Task, order_routes, sites_of
from core.shops.parallel_machines import TIME, positive_ticks
from core.tables.rules.columns import AT_BREAKS, FLOOR_TABLES, HISTORY_TABLES, JOB_RULES
from core.tables.rules.floor import Floor, FloorRules
from core.tables.rules.stages import Stages
from core.tables.spec import DUE, JOB, JOBS, MACHINE, WEIGHT, Column, Kind, TableSpec
from core.tables.values import TableValues, Values

ORDER = Column(
    phrase("Order"),
    Kind.TEXT,
    phrase("The customer order's name or number."),
    required=True,
    aliases=("order id", "order no", "customer order", "訂單", "订单", "訂單編號", "订单编号"),
)
_SITE_ALIASES = ("plant", "factory", "廠區", "厂区", "工廠", "工厂")
SITE = Column(
    phrase("Site"),
    Kind.TEXT,
    phrase("Where the work is done. Leave it empty if there is only one site."),
    aliases=_SITE_ALIASES,
)
SITE_NAME = Column(
    phrase("Site"), Kind.TEXT, phrase("The site's name."), required=True, aliases=_SITE_ALIASES
)
TRANSPORT = Column(
    phrase("Transport"),
    Kind.DURATION,
    phrase("The time from this site to where orders are put together. Empty means 0."),
    aliases=("transport time", "運送時間", "运送时间", "運輸時間", "运输时间", "配送時間"),
)

JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each job of an order. A job that needs two sites has a row for each."),
    (ORDER, JOB, TIME, SITE, *JOB_RULES),
    key=(JOB.name, ORDER.name, SITE.name),
    required=True,
)
MACHINE_TABLE = TableSpec(
    phrase("Machines"),
    phrase("A row for each machine. The machines of a site are all alike."),
    (MACHINE, SITE, AT_BREAKS),
    key=(MACHINE.name,),
    required=True,
    aliases=("機台", "设备"),
)
ORDER_TABLE = TableSpec(
    phrase("Orders"),
    phrase("A row for each order that has a due date or a weight."),
    (ORDER, DUE, WEIGHT),
    key=(ORDER.name,),
    aliases=("訂單", "订单"),
)
SITE_TABLE = TableSpec(
    phrase("Sites"),
    phrase("A row for each site that has a transport time."),
    (SITE_NAME, TRANSPORT),
    key=(SITE_NAME.name,),
    aliases=("廠區", "厂区"),
)
TABLES = (JOB_TABLE, MACHINE_TABLE, ORDER_TABLE, SITE_TABLE, *FLOOR_TABLES, *HISTORY_TABLES)


def build_orders(values: Values) -> Plan:
    jobs, machines = values[JOB_TABLE], values[MACHINE_TABLE]
    floor = Floor(values, Stages(machines.texts(MACHINE)))
    clock = values.clock(floor.times)
    times = positive_ticks(jobs, clock)
    sites = _sites(machines)
    transports = _transports(values[SITE_TABLE], sites, clock)
    keys = list(zip(jobs.texts(ORDER), jobs.texts(JOB), strict=True))
    positions = {key: job for job, key in enumerate(dict.fromkeys(keys))}
    row_jobs = [positions[key] for key in keys]
    row_sites = _row_sites(jobs, row_jobs, sites)
    orders, weight_scale = _orders(values, [order for order, _ in positions], clock)
    rows: list[list[int]] = [[] for _ in positions]
    for row, job in enumerate(row_jobs):
        rows[job].append(row)
    rules = FloorRules(floor, clock, jobs, rows)
    values.raise_faults()
    stages = sites_of(machines.texts(SITE))
    plan = Plan(
        shop=NAME,
        jobs=_job_names(list(positions)),
        machines=tuple(machines.texts(MACHINE)),
        routes=order_routes([*map(Task, row_jobs, row_sites, times)], stages),
        deliveries=orders,
        delivery_noun=DELIVERY_NOUN,
        stages=stages,
        transports=tuple(transports[sites[name]] for name in machines.texts(SITE)),
        weight_scale=weight_scale,
        clock=clock,
        objective=values.draft.objective,
        notes=tuple(_by_job(note, row_jobs) for note in jobs.notes()),
    )
    return rules.applied_to(plan)


def _sites(machines: TableValues) -> dict[str, int]:
    names = machines.texts(SITE)
    for row, name in enumerate(names):
        if not name and any(names):
            machines.fault(row, SITE, tr("Other machines have a site, so this one needs one."))
    return {name: site for site, name in enumerate(dict.fromkeys(names))}


def _no_machine_at(site: str) -> str:
    return tr("The Machines table has no machine at the site “{name}”.", name=site)


def _transports(table: TableValues, sites: Mapping[str, int], clock: Clock) -> tuple[int, ...]:
    names = table.texts(SITE_NAME)
    for row, name in enumerate(names):
        if sites and name not in sites:
            table.fault(row, SITE_NAME, _no_machine_at(name))
    given = dict(zip(names, table.ticks(TRANSPORT, clock), strict=True))
    return tuple(given.get(name) or 0 for name in sites)


def _row_sites(jobs: TableValues, row_jobs: Sequence[int], sites: Mapping[str, int]) -> list[int]:
    names = jobs.texts(SITE)
    several = len(set(sites) - {""}) > 1
    seen = set()
    for row, (job, name) in enumerate(zip(row_jobs, names, strict=True)):
        place = job, sites.get(name, 0)
        if name and name not in sites:
            if sites:
                jobs.fault(row, SITE, _no_machine_at(name))
        elif not name and several:
            jobs.fault(row, SITE, tr("There are several sites, so the job needs one."))
        elif place in seen and not jobs.is_faulty(row):
            jobs.fault(row, JOB, tr("An earlier row has this job at the same site."))
        else:
            seen.add(place)
    return [sites.get(name, 0) for name in names]


def _orders(
    values: Values, job_orders: Sequence[str], clock: Clock
) -> tuple[tuple[Delivery, ...], int]:
    """The orders as the jobs first name them, and how many units of weight make 1."""
    table = values[ORDER_TABLE]
    members: dict[str, list[int]] = {}
    for job, name in enumerate(job_orders):
        members.setdefault(name, []).append(job)
    names = table.texts(ORDER)
    for row, name in enumerate(names):
        if members and name not in members:
            table.fault(row, ORDER, tr("No job belongs to the order “{name}”.", name=name))
    weights, scale = values.weights(table, WEIGHT)
    terms = dict(zip(names, zip(table.ticks(DUE, clock), weights, strict=True), strict=True))
    orders = (
        Delivery(name, tuple(jobs), *terms.get(name, (None, scale)))
        for name, jobs in members.items()
    )
    return tuple(orders), scale


def _job_names(keys: Sequence[tuple[str, str]]) -> tuple[str, ...]:
    """A name that several orders use gets its order in front, as in “A17/Lid”."""
    uses = Counter(job for _, job in keys)
    taken = {job for job, count in uses.items() if count == 1}
    names = []
    for order, job in keys:
        name = job
        if uses[job] > 1:
            name = f"{order}/{job}"
            while name in taken:
                name += "'"
            taken.add(name)
        names.append(name)
    return tuple(names)


def _by_job(note: Note, row_jobs: Sequence[int]) -> Note:
    texts: dict[int, list[str]] = {job: [] for job in row_jobs}
    for job, text in zip(row_jobs, note.texts, strict=True):
        if text and text not in texts[job]:
            texts[job].append(text)
    return Note(note.heading, tuple("; ".join(own) for own in texts.values()), note.is_family)
