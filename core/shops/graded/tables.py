"""The tables for graded machines, and the plan that they describe."""

import re
from collections.abc import Mapping
from functools import cache

from core.model.clock import Exact
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.shops.graded.instance import NAME, graded_routes
from core.shops.parallel_machines import TIME, positive_ticks
from core.tables.rules.columns import AT_BREAKS, FLOOR_TABLES, HISTORY_TABLES, JOB_RULES
from core.tables.rules.floor import Floor, FloorRules
from core.tables.rules.stages import Stages
from core.tables.spec import JOB, JOBS, MACHINE, Column, Kind, TableSpec
from core.tables.values import TableValues, Values

_GRADE_ALIASES = ("level", "等級", "等级", "級別", "级别")
JOB_GRADE = Column(
    phrase("Grade"),
    Kind.COUNT,
    phrase("The job runs on machines of this grade or a higher one. Grade 1 is the highest."),
    aliases=_GRADE_ALIASES,
)
ALLOWED = Column(
    phrase("Allowed machines"),
    Kind.TEXT,
    phrase("The machines that can do the job, such as “A1, A2”. Empty means all of its grade."),
    aliases=(
        "allowed",
        "eligible machines",
        "可用機台",
        "可用机台",
        "可用機器",
        "可用机器",
        "可用设备",
    ),
)
MACHINE_GRADE = Column(
    phrase("Grade"),
    Kind.COUNT,
    phrase("The machine does jobs of this grade or a lower one. Grade 1 is the highest."),
    aliases=_GRADE_ALIASES,
)

JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each job. A job with no grade and no allowed machines can run anywhere."),
    (JOB, TIME, JOB_GRADE, ALLOWED, *JOB_RULES),
    key=(JOB.name,),
    required=True,
)
MACHINE_TABLE = TableSpec(
    phrase("Machines"),
    phrase("A row for each machine. It needs a grade if jobs have one."),
    (MACHINE, MACHINE_GRADE, AT_BREAKS),
    key=(MACHINE.name,),
    required=True,
    aliases=("機台", "设备"),
)
TABLES = (JOB_TABLE, MACHINE_TABLE, *FLOOR_TABLES, *HISTORY_TABLES)

_SEPARATORS = re.compile(r"[,;|\n，；、]")


def build_graded(values: Values) -> Plan:
    jobs, machines = values[JOB_TABLE], values[MACHINE_TABLE]
    floor = Floor(values, Stages(machines.texts(MACHINE)))
    clock = values.clock(floor.times)
    times = positive_ticks(jobs, clock)
    allowed = _allowed(jobs, machines) if len(machines) else ()
    rules = FloorRules(floor, clock, jobs)
    values.raise_faults()
    plan = Plan(
        shop=NAME,
        jobs=tuple(jobs.texts(JOB)),
        machines=tuple(machines.texts(MACHINE)),
        routes=graded_routes(times, allowed),
        clock=clock,
        objective=values.draft.objective,
        notes=jobs.notes(),
    )
    return rules.applied_to(plan)


def _allowed(jobs: TableValues, machines: TableValues) -> tuple[frozenset[int], ...]:
    positions = {name: machine for machine, name in enumerate(machines.texts(MACHINE))}
    job_grades, grades = jobs.numbers(JOB_GRADE), machines.numbers(MACHINE_GRADE)
    for row, grade in enumerate(grades):
        if grade is None and any(job_grades):
            machines.fault(row, MACHINE_GRADE, tr("Jobs have grades, so this machine needs one."))

    @cache
    def choose(grade: Exact | None, listed: str) -> tuple[frozenset[int], Column, str]:
        """The machines, and otherwise the column at fault and the cause."""
        names = _names(listed, positions)
        if unknown := [name for name in names if name not in positions]:
            cause = tr("The Machines table has no “{name}”.", name=", ".join(unknown))
            return frozenset(), ALLOWED, cause
        named = [positions[name] for name in names] or range(len(grades))
        fit = frozenset(each for each in named if grade is None or (grades[each] or 1) <= grade)
        if names:
            return fit, ALLOWED, tr("None of these machines has the job's grade or a higher one.")
        return fit, JOB_GRADE, tr("No machine has this grade or a higher one.")

    choices = list(map(choose, job_grades, jobs.texts(ALLOWED)))
    for row, (fit, column, cause) in enumerate(choices):
        if not fit:
            jobs.fault(row, column, cause)
    return tuple(fit for fit, _, _ in choices)


def _names(listed: str, known: Mapping[str, int]) -> list[str]:
    """The names in a list. A space or a slash separates only where it is not part of a name."""
    if listed and listed in known:
        return [listed]
    names = []
    for part in filter(None, map(str.strip, _SEPARATORS.split(listed))):
        words = part.replace("/", " ").split()
        is_list = part not in known and words and all(word in known for word in words)
        names += words if is_list else [part]
    # Nothing but separators is no list, and must not pass for "any machine".
    return names if names or not listed else [listed]
