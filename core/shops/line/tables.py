"""The no-wait line's tables, and the plan that they describe."""

from core.model.plan import Delivery, Plan
from core.model.translation import phrase, tr
from core.shops.line.instance import NAME, line_routes
from core.tables.rules import columns
from core.tables.rules.changeovers import read_changeovers
from core.tables.rules.closures import read_calendars
from core.tables.rules.pins import read_now, read_pins, with_pins_kept_apart
from core.tables.rules.shifts import read_shifts
from core.tables.rules.stages import Stages
from core.tables.spec import DUE, JOB, JOBS, WEIGHT, TableSpec
from core.tables.values import Values

JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each job, with its time on each machine. An empty cell skips the machine."),
    (
        JOB,
        columns.READY,
        DUE,
        WEIGHT,
        columns.FAMILY,
        columns.PINNED_START,
        columns.PINNED_MACHINES,
    ),
    key=(JOB.name,),
    required=True,
    machine_columns=True,
)
TABLES = (JOB_TABLE, columns.MACHINE_TABLE, *columns.FLOOR_TABLES, columns.REPLANNING_TABLE)


def build_line(values: Values) -> Plan:
    jobs = values[JOB_TABLE]
    stages = Stages(jobs.machine_names(), values[columns.MACHINE_TABLE])
    shifts = read_shifts(values, stages)
    clock = values.clock(time for shift in shifts for time in (shift.start, shift.end))
    times = jobs.machine_ticks(clock)
    for row, job_times in enumerate(times):
        if job_times and not any(job_times) and not jobs.is_faulty(row):
            jobs.fault(row, JOB, tr("This job has no time on any machine."))
    pins, pinned_machines = read_pins(jobs, clock), stages.pinned_machines(jobs)
    for spec in (columns.MACHINE_TABLE, columns.SHIFT_TABLE, columns.DOWNTIME_TABLE):
        stages.question_unused(values[spec], times)
    families, changeovers = read_changeovers(values[columns.CHANGEOVER_TABLE], jobs, stages, clock)
    calendars = read_calendars(values, stages, shifts, clock)
    now = read_now(values[columns.REPLANNING_TABLE], clock)
    values.raise_faults()

    weights, weight_scale = values.weights(jobs, WEIGHT)
    ready = tuple(max(time or 0, 0) for time in jobs.ticks(columns.READY, clock))
    terms = zip(jobs.texts(JOB), jobs.ticks(DUE, clock), weights, strict=True)
    plan = Plan(
        shop=NAME,
        jobs=tuple(jobs.texts(JOB)),
        machines=stages.machines,
        routes=line_routes(times, stages.stages, families),
        stages=stages.stages,
        deliveries=tuple(
            Delivery(name, (job,), due, weight) for job, (name, due, weight) in enumerate(terms)
        ),
        weight_scale=weight_scale,
        ready=ready if any(ready) else (),
        pins=pins,
        pinned_machines=pinned_machines,
        changeovers=changeovers,
        calendars=calendars,
        now=now,
        clock=clock,
        objective=values.draft.objective,
        notes=jobs.notes(),
    )
    return with_pins_kept_apart(plan) if clock.step and pins else plan
