"""The two-stage line's tables, and the plan that they describe."""

from collections.abc import Sequence
from fractions import Fraction

from core.model.clock import Clock, Exact
from core.model.limits import MAX_TICKS
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.shops.two_stage.instance import NAME, STAGES, stages_of, two_stage_routes
from core.tables.precision import exact_ticks_per_unit, rounding_remark
from core.tables.rules.columns import AT_BREAKS, FLOOR_TABLES, HISTORY_TABLES, JOB_RULES
from core.tables.rules.floor import Floor, FloorRules
from core.tables.rules.stages import Stages
from core.tables.spec import JOB, JOBS, MACHINE, Column, Kind, TableSpec
from core.tables.values import TableValues, Values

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
    is_one_if_empty=True,
    aliases=("速率", "速度", "加工速率"),
)

JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each job, with its time in either stage."),
    (JOB, STAGE_1, STAGE_2, *JOB_RULES),
    key=(JOB.name,),
    required=True,
)
MACHINE_TABLE = TableSpec(
    phrase("Machines"),
    phrase("A row for each machine, with its stage and speed."),
    (MACHINE, STAGE, SPEED, AT_BREAKS),
    key=(MACHINE.name,),
    required=True,
    aliases=("機台", "设备"),
)
TABLES = (JOB_TABLE, MACHINE_TABLE, *FLOOR_TABLES, *HISTORY_TABLES)

_MOST_TICKS = MAX_TICKS // 10
_MOST_EXTRA_DECIMALS = 9


def build_two_stage(values: Values) -> Plan:
    jobs, machines = values[JOB_TABLE], values[MACHINE_TABLE]
    work = [[time or 0 for time in jobs.numbers(column)] for column in (STAGE_1, STAGE_2)]
    for row, times in enumerate(zip(*work, strict=True)):
        if not any(times) and not jobs.is_faulty(row):
            jobs.fault(row, JOB, tr("This job has no time on any machine."))
    stages = stages_of(_stages(machines))
    floor = Floor(values, Stages(machines.texts(MACHINE)))
    speeds = tuple(Fraction(speed or 1) for speed in machines.numbers(SPEED))
    clock, is_exact = _clock(values.clock(floor.times, with_moments=False), work, speeds)
    clock = values.holding_moments(clock)
    rules = FloorRules(floor, clock, jobs)
    values.raise_faults()
    ticks = [(clock.ticks(one), clock.ticks(two)) for one, two in zip(*work, strict=True)]
    plan = Plan(
        shop=NAME,
        jobs=tuple(jobs.texts(JOB)),
        machines=tuple(machines.texts(MACHINE)),
        routes=two_stage_routes(ticks, stages, speeds),
        stages=stages,
        speeds=speeds,
        clock=clock,
        objective=values.draft.objective,
        notes=jobs.notes(),
        remarks=() if is_exact else (rounding_remark(clock.units(1), clock.symbol),),
    )
    return rules.applied_to(plan)


def _stages(machines: TableValues) -> tuple[int, ...]:
    stages = tuple(int(number or 1) - 1 for number in machines.numbers(STAGE))
    for row, stage in enumerate(stages):
        if stage not in STAGES:
            machines.fault(row, STAGE, tr("The stage must be 1 or 2."))
    if stages and not machines.faults():
        for stage in set(STAGES).difference(stages):
            machines.fault(None, STAGE, tr("Stage {number} has no machine.", number=stage + 1))
    return stages


def _clock(
    coarse: Clock, work: Sequence[Sequence[Exact]], speeds: Sequence[Fraction]
) -> tuple[Clock, bool]:
    """A clock on which work / speed is exact or else a decimal one, and which of the two it is.

    Every new prime in a speed multiplies the ticks, so a handful such as 1.07 and 1.13 suffice.
    """
    if coarse.step:
        return coarse, False
    longest = sum(coarse.ticks(time) for times in work for time in times) / min(
        [Fraction(1), *speeds]
    )
    exact = exact_ticks_per_unit((1 / speed for speed in speeds), ())
    if exact is not None and longest * exact <= _MOST_TICKS:
        return coarse.subdivided(exact), True
    for places in range(_MOST_EXTRA_DECIMALS, 0, -1):
        if longest * 10**places <= _MOST_TICKS:
            return coarse.subdivided(10**places), False
    # The plan refuses this clock if it is too fine, and then a rounded one is tried.
    return coarse.subdivided(exact or MAX_TICKS), True
