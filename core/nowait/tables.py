"""The no-wait line's tables, and the plan that they describe."""

from core.nowait.plan import LinePlan
from core.tables.spec import DUE, JOB, JOBS, WEIGHT, TableSpec
from core.tables.values import Values
from core.text import phrase, tr

JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each job, with its time on each machine. An empty cell skips the machine."),
    (JOB, DUE, WEIGHT),
    key=(JOB.name,),
    required=True,
    machine_columns=True,
)
TABLES = (JOB_TABLE,)


def build_line(values: Values) -> LinePlan:
    jobs = values[JOB_TABLE]
    clock = values.clock()
    times = jobs.machine_ticks(clock)
    for row, job_times in enumerate(times):
        if job_times and not any(job_times) and not jobs.is_faulty(row):
            jobs.fault(row, JOB, tr("This job has no time on any machine."))
    values.raise_faults()
    weights, weight_scale = jobs.weights(WEIGHT)
    return LinePlan(
        jobs=tuple(jobs.texts(JOB)),
        machines=jobs.machine_names(),
        times=times,
        due=tuple(jobs.ticks(DUE, clock)),
        weights=weights,
        weight_scale=weight_scale,
        clock=clock,
        objective=values.draft.objective,
        notes=jobs.notes(),
    )
