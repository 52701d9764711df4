"""The tables and columns in which a planner states the rules."""

from dataclasses import replace

from core.tables.spec import MACHINE, Column, Kind, TableSpec
from core.text import phrase

READY = Column(
    phrase("Ready"),
    Kind.MOMENT,
    phrase("The earliest time at which it may be released. Empty means at once."),
    aliases=(
        "ready time",
        "ready date",
        "earliest start",
        "就緒時間",
        "就绪时间",
        "最早開始",
        "最早开始",
    ),
)
FAMILY = Column(
    phrase("Family"),
    Kind.TEXT,
    phrase("Its kind of product, such as a colour, as the Changeovers table names it."),
    aliases=("product family", "job family", "產品族", "产品族", "族群"),
)
PINNED_START = Column(
    phrase("Pinned start"),
    Kind.MOMENT,
    phrase("A release time that the solver must keep. Leave it empty to let the solver choose."),
    aliases=("pinned", "fixed start", "固定開始", "固定开始", "固定開始時間", "固定开始时间"),
)
PINNED_MACHINES = Column(
    phrase("Pinned machines"),
    Kind.TEXT,
    phrase("The twin machines that a pinned job must use, such as M3#2. Empty means any."),
    aliases=("固定機台", "固定机台"),
)

ANY_MACHINE = replace(
    MACHINE,
    help=phrase("A machine, or one twin such as M3#2. Empty means every machine."),
    required=False,
)
_FROM_ALIASES = ("start", "begin", "開始", "开始", "從", "从")
_TO_ALIASES = ("end", "until", "結束", "结束", "到")

COPIES = Column(
    phrase("Copies"),
    Kind.COUNT,
    phrase("How many identical machines there are. A job uses any one of them. Empty means 1."),
    aliases=("count", "quantity", "台數", "台数", "數量", "数量"),
)
MACHINE_TABLE = TableSpec(
    phrase("Machines"),
    phrase("List a machine here if the line has several of it side by side."),
    (MACHINE, COPIES),
    key=(MACHINE.name,),
)

FROM_FAMILY = Column(
    phrase("From family"),
    Kind.TEXT,
    phrase("The family of the job that leaves the machine."),
    required=True,
    aliases=("from", "前產品族", "前产品族", "從", "从"),
)
TO_FAMILY = Column(
    phrase("To family"),
    Kind.TEXT,
    phrase("The family of the next job on the machine."),
    required=True,
    aliases=("to", "後產品族", "后产品族", "到"),
)
CHANGEOVER_TIME = Column(
    phrase("Time"),
    Kind.DURATION,
    phrase("How long the machine must stand between the two jobs."),
    required=True,
    aliases=("changeover", "setup", "setup time", "時間", "时间", "換線時間", "换线时间"),
)
CHANGEOVER_TABLE = TableSpec(
    phrase("Changeovers"),
    phrase("The time a machine needs between jobs of two families. Each direction has its row."),
    (ANY_MACHINE, FROM_FAMILY, TO_FAMILY, CHANGEOVER_TIME),
    key=(MACHINE.name, FROM_FAMILY.name, TO_FAMILY.name),
)

DOWN_FROM = Column(
    phrase("From"), Kind.MOMENT, phrase("When it stops."), required=True, aliases=_FROM_ALIASES
)
DOWN_TO = Column(
    phrase("To"), Kind.MOMENT, phrase("When it works again."), required=True, aliases=_TO_ALIASES
)
DOWNTIME_TABLE = TableSpec(
    phrase("Downtime"),
    phrase("Maintenance, breakdowns and holidays: times at which a machine does not work."),
    (ANY_MACHINE, DOWN_FROM, DOWN_TO),
)

DAYS = Column(
    phrase("Days"),
    Kind.TEXT,
    phrase("The days on which the shift begins, such as Mon-Fri. Empty means every day."),
    aliases=("day", "weekdays", "星期", "工作日"),
)
SHIFT_FROM = Column(
    phrase("From"),
    Kind.TEXT,
    phrase("The time of day at which the shift begins, such as 06:00."),
    required=True,
    aliases=_FROM_ALIASES,
)
SHIFT_TO = Column(
    phrase("To"),
    Kind.TEXT,
    phrase("The time of day at which it ends, which may be on the next day."),
    required=True,
    aliases=_TO_ALIASES,
)
SHIFT_TABLE = TableSpec(
    phrase("Shifts"),
    phrase("The working hours of every week. A machine without shifts always works."),
    (ANY_MACHINE, DAYS, SHIFT_FROM, SHIFT_TO),
)

NOW = Column(
    phrase("Now"),
    Kind.MOMENT,
    phrase("Jobs pinned before this time are already released. No other job starts before it."),
    aliases=("現在", "现在"),
)
REPLANNING_TABLE = TableSpec(
    phrase("Replanning"),
    phrase("The time from which the plan was last replanned. Replanning fills it in."),
    (NOW,),
)

RULE_TABLES = (MACHINE_TABLE, CHANGEOVER_TABLE, SHIFT_TABLE, DOWNTIME_TABLE, REPLANNING_TABLE)
