"""The two-stage line's tables, and the plan that they describe."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from core.limits import MAX_TICKS
from core.model.clock import Clock, Exact
from core.tables.spec import JOB, JOBS, MACHINE, Column, Kind, TableSpec
from core.tables.values import TableValues, Values
from core.text import phrase, tr
from core.twostage.plan import STAGES, TwoStagePlan

STAGE_1 = Column(
    phrase("Stage 1"),
    Kind.DURATION,
    phrase("The job's time in the first stage, on a machine of speed 1. 0 skips the stage."),
    required=True,
    aliases=("stage1", "first stage", "第一階段", "第一阶段", "階段1", "阶段1"),
)
STAGE_2 = Column(
    phrase("Stage 2"),
    Kind.DURATION,
    phrase("The job's time in the second stage, on a machine of speed 1. 0 skips the stage."),
    required=True,
    aliases=("stage2", "second stage", "第二階段", "第二阶段", "階段2", "阶段2"),
)
STAGE = Column(
    phrase("Stage"),
    Kind.COUNT,
    phrase("The stage that the machine works in: 1 or 2."),
    required=True,
    aliases=("階段", "阶段"),
)
SPEED = Column(
    phrase("Speed"),
    Kind.NUMBER,
    phrase("A machine of speed 2 does a job in half its time. Empty means 1."),
    aliases=("速率", "速度", "加工速率"),
)

JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each job, with its time in either stage."),
    (JOB, STAGE_1, STAGE_2),
    key=(JOB.name,),
    required=True,
)
MACHINE_TABLE = TableSpec(
    phrase("Machines"),
    phrase("A row for each machine, with its stage and speed."),
    (MACHINE, STAGE, SPEED),
    key=(MACHINE.name,),
    required=True,
)
TABLES = (JOB_TABLE, MACHINE_TABLE)

_MOST_TICKS = MAX_TICKS // 10
_MOST_EXTRA_DECIMALS = 9


def build_two_stage(values: Values) -> TwoStagePlan:
    jobs, machines = values[JOB_TABLE], values[MACHINE_TABLE]
    work = [[time or 0 for time in jobs.numbers(column)] for column in (STAGE_1, STAGE_2)]
    for row, times in enumerate(zip(*work, strict=True)):
        if not any(times) and not jobs.is_faulty(row):
            jobs.fault(row, JOB, tr("This job has no time on any machine."))
    stages = _stages(machines)
    values.raise_faults()
    speeds = tuple(Fraction(speed or 1) for speed in machines.numbers(SPEED))
    clock = _clock(values, sum(map(sum, work)), speeds)
    return TwoStagePlan(
        jobs=tuple(jobs.texts(JOB)),
        machines=tuple(machines.texts(MACHINE)),
        work=tuple((clock.ticks(one), clock.ticks(two)) for one, two in zip(*work, strict=True)),
        stages=stages,
        speeds=speeds,
        clock=clock,
        objective=values.draft.objective,
        notes=jobs.notes(),
    )


def _stages(machines: TableValues) -> tuple[int, ...]:
    stages = tuple(int(number or 1) - 1 for number in machines.numbers(STAGE))
    for row, stage in enumerate(stages):
        if stage not in STAGES:
            machines.fault(row, STAGE, tr("The stage must be 1 or 2."))
    if stages and not machines.faults():
        for stage in set(STAGES).difference(stages):
            machines.fault(None, STAGE, tr("Stage {number} has no machine.", number=stage + 1))
    return stages


def _clock(values: Values, total_work: Exact, speeds: Sequence[Fraction]) -> Clock:
    """A clock on which work / speed is exact or, if that is too fine to hold, a decimal one.

    Every new prime in a speed multiplies the ticks, so a handful such as 1.07 and 1.13 suffice.
    """
    longest = total_work / min(Fraction(1), *speeds)
    coarse = values.clock()
    exact = values.clock(coarse.units(1) / speed for speed in speeds)
    if longest * exact.ticks_per_unit <= _MOST_TICKS:
        return exact
    finer = (coarse.ticks_per_unit * 10**places for places in range(_MOST_EXTRA_DECIMALS, 0, -1))
    # Where not even one more decimal fits, the plan refuses the exact clock as too fine.
    fitting = (ticks for ticks in finer if longest * ticks <= _MOST_TICKS)
    return replace(exact, ticks_per_unit=next(fitting, exact.ticks_per_unit))
