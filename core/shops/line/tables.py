"""The no-wait line's tables, and the plan that they describe."""

from dataclasses import replace

import numpy as np

from core.model.clock import Clock
from core.model.plan import Delivery, Flow, Plan
from core.model.routes import UNLIMITED, Routes
from core.model.translation import phrase, tr
from core.shops.line.instance import NAME, line_routes
from core.tables.precision import ticks_within
from core.tables.rules import columns
from core.tables.rules.floor import Floor, FloorRules
from core.tables.rules.pins import with_pins_kept_apart
from core.tables.rules.stages import Stages
from core.tables.settings import Waiting
from core.tables.spec import DUE, JOB, JOBS, MACHINE, WEIGHT, TableSpec
from core.tables.values import TableValues, Values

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
TABLES = (JOB_TABLE, columns.MACHINE_TABLE, *columns.FLOOR_TABLES, *columns.HISTORY_TABLES)


def build_line(values: Values) -> Plan:
    jobs, machines = values[JOB_TABLE], values[columns.MACHINE_TABLE]
    stages = Stages.with_copies(jobs.machine_names(), machines)
    _question_idle_table(machines, stages)
    floor, waiting = Floor(values, stages), values.waiting()
    clock = values.clock([*floor.times, *waiting.times])
    times = jobs.machine_ticks(clock)
    for row, job_times in enumerate(times):
        if job_times and not any(job_times) and not jobs.is_faulty(row):
            jobs.fault(row, JOB, tr("This job has no time on any machine."))
    rules, pinned_machines = FloorRules(floor, clock, jobs), stages.pinned_machines(jobs)
    values.raise_faults()

    weights, weight_scale = values.weights(jobs, WEIGHT)
    terms = zip(jobs.texts(JOB), jobs.ticks(DUE, clock), weights, strict=True)
    plan = Plan(
        shop=NAME,
        jobs=tuple(jobs.texts(JOB)),
        machines=stages.machines,
        routes=_with_waiting(line_routes(times, stages.stages), waiting, clock),
        stages=stages.stages,
        deliveries=tuple(
            Delivery(name, (job,), due, weight) for job, (name, due, weight) in enumerate(terms)
        ),
        weight_scale=weight_scale,
        pinned_machines=pinned_machines,
        clock=clock,
        objective=values.draft.objective,
        notes=jobs.notes(),
    )
    plan = rules.applied_to(plan)
    is_rigid = plan.flow is Flow.NO_WAIT
    return with_pins_kept_apart(plan) if clock.step and plan.pins and is_rigid else plan


def _with_waiting(routes: Routes, waiting: Waiting, clock: Clock) -> Routes:
    if waiting.on_machine:
        goes_on = np.append(routes.follows[1:], False)
        return replace(routes, max_stay=UNLIMITED * goes_on[routes.step_of_option].astype(np.int64))
    if longest := ticks_within(waiting.longest, clock):
        follows = routes.follows[routes.step_of_option].astype(np.int64)
        return replace(routes, max_wait=longest * follows)
    return routes


def _question_idle_table(table: TableValues, stages: Stages) -> None:
    """A list of machines that says nothing of them may have been meant as the line's order."""
    listed = [stages.named(name) for name in table.texts(MACHINE)]
    if not any(listed) or set(stages.copies) != {1} or any(table.texts(columns.AT_BREAKS)):
        return
    if all(listed) and listed != sorted(listed):
        cause = tr("This order has no effect. The columns of Jobs give the line's order.")
        table.ask(0, MACHINE, cause)
    elif not any(table.texts(columns.COPIES)):
        table.ask(0, columns.COPIES, tr("This table has no effect until you fill in Copies."))
