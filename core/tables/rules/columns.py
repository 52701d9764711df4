"""The tables and columns in which a planner states the rules."""

from dataclasses import replace

from core.model.calendar import AtBreaks
from core.model.progress import Status
from core.model.translation import phrase
from core.tables.spec import JOB, MACHINE, Column, Kind, TableSpec, names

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
    aliases=names(
        "pinned, fixed start, 固定開始, 固定开始, 固定開始時間, 固定开始时间, 锁定开始时间"
    ),
)
PINNED_MACHINES = Column(
    phrase("Pinned machines"),
    Kind.TEXT,
    phrase("The twin machines that a pinned job must use, such as M3#2. Empty means any."),
    aliases=("固定機台", "固定机台", "锁定设备"),
)

ANY_MACHINE = replace(
    MACHINE,
    help=phrase("A machine, or one twin such as M3#2. Empty means every machine."),
    required=False,
)
_FROM_ALIASES = names(
    "start, begin, starts, start time, start date, from date, since, first day, "
    "開始, 开始, 開始時間, 开始时间, 開始日期, 开始日期, 從, 从, 시작, "
    "von, beginn, desde, inicio, début"
)
_TO_ALIASES = names(
    "end, until, till, finish, ends, end time, end date, to date, through, last day, "
    "結束, 结束, 結束時間, 结束时间, 結束日期, 结束日期, 到, 至, 終了, 종료, bis, ende, hasta, fin"
)

COPIES = Column(
    phrase("Copies"),
    Kind.COUNT,
    phrase("How many identical machines there are. A job uses any one of them. Empty means 1."),
    is_one_if_empty=True,
    aliases=("count", "quantity", "qty", "anzahl", "台數", "台数", "數量", "数量"),
)
AT_BREAKS = Column(
    phrase("At breaks"),
    Kind.TEXT,
    phrase(
        "What its work does at a break: must fit before it (the default), pause and resume, "
        "or run on unattended."
    ),
    aliases=names("at break, 休息時, 休息时"),
    choices=tuple(map(str, AtBreaks)),
    since=2,
)
MACHINE_TABLE = TableSpec(
    phrase("Machines"),
    phrase("List a machine here if there are several of it, or if its work may cross a break."),
    (MACHINE, COPIES, AT_BREAKS),
    key=(MACHINE.name,),
    aliases=names("機台, 机台, 機器, 机器, 設備, 设备, maschinen, máquinas"),
)

FROM_FAMILY = Column(
    phrase("From family"),
    Kind.TEXT,
    phrase("The family of the job that leaves the machine. * means any other family."),
    required=True,
    aliases=names(
        "from, from job, from product, from colour, from color, previous, previous family, "
        "前產品族, 前产品族, 前產品, 前产品, 이전, 從, 从, 由, von, de, desde"
    ),
)
TO_FAMILY = Column(
    phrase("To family"),
    Kind.TEXT,
    phrase("The family of the next job on the machine. * means any other family."),
    required=True,
    aliases=names(
        "to, to job, to product, to colour, to color, next, next family, "
        "後產品族, 后产品族, 後產品, 后产品, 이후, a, 到, 至, nach, hasta, vers"
    ),
)
CHANGEOVER_TIME = Column(
    phrase("Time"),
    Kind.DURATION,
    phrase("How long the machine must stand between the two jobs."),
    required=True,
    aliases=names(
        "changeover, changeover time, setup, setup time, cleaning time, duration, 時間, 时间, "
        "换型时间, "
        "換線時間, 换线时间, 換模時間, 换模时间, zeit, dauer, rüstzeit, tiempo, temps, durée"
    ),
)
CHANGEOVER_TABLE = TableSpec(
    phrase("Changeovers"),
    phrase(
        "The time a machine needs between jobs of two families. Each direction has its row. "
        "* means any other family, and a job without a family goes by its own name."
    ),
    (ANY_MACHINE, FROM_FAMILY, TO_FAMILY, CHANGEOVER_TIME),
    key=(MACHINE.name, FROM_FAMILY.name, TO_FAMILY.name),
    aliases=names(
        "changeover times, setups, setup times, cleaning times, 換線, 换线, 換線時間, 换线时间, "
        "換模, 换模, 換模時間, 换模时间, 整備時間, 段取り, 段取り時間, rüstzeiten, rüstmatrix, "
        "换型, 换型时间, 교체시간, cambios, tiempos de cambio, changements"
    ),
)

DOWN_FROM = Column(
    phrase("From"), Kind.MOMENT, phrase("When it stops."), required=True, aliases=_FROM_ALIASES
)
DOWN_TO = Column(
    phrase("To"),
    Kind.MOMENT,
    phrase("When it works again. A date alone means the end of that day."),
    required=True,
    aliases=_TO_ALIASES,
    ends_day=True,
)
DOWNTIME_TABLE = TableSpec(
    phrase("Downtime"),
    phrase("Maintenance and breakdowns: times at which a machine does not work."),
    (ANY_MACHINE, DOWN_FROM, DOWN_TO),
    aliases=names(
        "maintenance, planned maintenance, planned downtime, breakdowns, outages, stoppages, "
        "停機, 停机, 停機時間, 停机时间, 保養, 保养, 維修, 维修, wartung, stillstand, "
        "mantenimiento, paradas, arrêts"
    ),
)

HOLIDAY_DATE = Column(
    phrase("Date"),
    Kind.MOMENT,
    phrase("The day off, such as 2026-12-25, or the first of several."),
    required=True,
    aliases=(*names("dates, from, holiday date, 日期, 日付, datum, fecha"), *_FROM_ALIASES),
)
HOLIDAY_TO = Column(
    phrase("To"),
    Kind.MOMENT,
    phrase("The last day off. Leave it empty for a single day."),
    aliases=_TO_ALIASES,
)
HOLIDAY_TABLE = TableSpec(
    phrase("Holidays"),
    phrase("Whole days on which no machine or crew works."),
    (HOLIDAY_DATE, HOLIDAY_TO),
    aliases=names(
        "public holidays, bank holidays, days off, non-working days, closed days, 假日, 假期, "
        "國定假日, 節假日, 节假日, 休假, 休假日, 休日, 祝日, feiertage, festivos, feriados, "
        "jours fériés, 휴일, 공휴일"
    ),
    since=2,
)

DAYS = Column(
    phrase("Days"),
    Kind.TEXT,
    phrase("The days on which the shift begins, such as Mon-Fri. Empty means every day."),
    aliases=names(
        "day, weekday, weekdays, working days, day of week, 星期, 工作日, 曜日, "
        "요일, tag, tage, wochentag, días, jours"
    ),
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
    aliases=names(
        "working hours, work hours, working times, opening hours, shift times, shift pattern, "
        "shift plan, shift calendar, calendar, 班次, 班別, 班别, 班表, 輪班, 轮班, 工作時間, "
        "工作时间, 上班時間, 上班时间, シフト, 勤務時間, schichten, schichtplan, arbeitszeiten, "
        "근무시간, turnos, horario, horaires"
    ),
)

NOW = Column(
    phrase("Now"),
    Kind.MOMENT,
    phrase("What has not begun by this time cannot start before it."),
    aliases=("現在", "现在"),
)
REPLANNING_TABLE = TableSpec(
    phrase("Replanning"),
    phrase("The time from which the plan was last replanned. Replanning fills it in."),
    (NOW,),
    aliases=("重排",),
)

CREW = Column(
    phrase("Crew"),
    Kind.TEXT,
    phrase("The name of the operators or tools, as Needs gives it."),
    required=True,
    aliases=names("crews, operator, tool, 人力, 人員, 人员"),
)
CREW_COUNT = Column(
    phrase("Count"),
    Kind.COUNT,
    phrase("How many of them there are. Empty means 1."),
    is_one_if_empty=True,
    aliases=names("number, size, quantity, qty, anzahl, 人數, 人数, 數量, 数量"),
)
CREW_TABLE = TableSpec(
    phrase("Crews"),
    phrase("Operators and tools that steps need. Shifts and Downtime may name a crew."),
    (CREW, CREW_COUNT),
    key=(CREW.name,),
    aliases=names("operators, tools, staff, labour, labor, 人力, 人員, 人员, personal"),
    since=2,
)

PINNED_JOB = replace(JOB, help=phrase("A job, or one load such as S1/2."))
PIN_TABLE = TableSpec(
    phrase("Pins"),
    phrase("Release times of jobs and loads that have no row in Jobs. Pinning fills it in."),
    (PINNED_JOB, replace(PINNED_START, required=True)),
    key=(JOB.name,),
    since=2,
    aliases=("固定工件", "锁定工件"),
)

REPORTED_JOB = replace(
    PINNED_JOB, aliases=(*JOB.aliases, *names("order, order no, work order, 工單, 工单"))
)
REPORTED_STEP = Column(
    phrase("Step"),
    Kind.TEXT,
    phrase("The step's number. Without a Step or a Machine, the times are those of the first."),
    aliases=names("step no, op, op no, operation, operation no, 工序, 工序號, 工序号, 步驟, 步骤"),
)
REPORTED_MACHINE = replace(
    MACHINE,
    help=phrase("The machine that the step is on. It names the step, unless the job comes twice."),
    required=False,
    aliases=(*MACHINE.aliases, "設備", "设备"),
)
ACTUAL_START = Column(
    phrase("Actual start"),
    Kind.MOMENT,
    phrase("When the step really started. Empty means as planned."),
    aliases=names("started, started at, real start, start, start time, 實際開始, 实际开始"),
)
ACTUAL_FINISH = Column(
    phrase("Actual finish"),
    Kind.MOMENT,
    phrase("When the step really finished, or was scrapped."),
    aliases=names(
        "actual end, finished, finished at, finish, end, end time, finish time, 實際完工, 实际完工"
    ),
)
STATUS = Column(
    phrase("Status"),
    Kind.TEXT,
    phrase("What became of the step. Without a step or a time, it is said of the whole job."),
    aliases=names("state, 狀態, 状态"),
    choices=tuple(map(str, Status)),
)
PROGRESS_TABLE = TableSpec(
    phrase("Progress"),
    phrase("What really happened on the floor. Whatever is not listed went as planned."),
    (REPORTED_JOB, REPORTED_STEP, REPORTED_MACHINE, ACTUAL_START, ACTUAL_FINISH, STATUS),
    aliases=names("actuals, 進度, 进度"),
    since=2,
)

BEGUN_START = Column(
    phrase("Planned start"),
    Kind.MOMENT,
    phrase("When the schedule had the step start."),
    required=True,
    aliases=names("計畫開始, 计划开始"),
)
BEGUN_FINISH = Column(
    phrase("Planned finish"),
    Kind.MOMENT,
    phrase("When the schedule had the step finish."),
    required=True,
    aliases=names("計畫完工, 计划完工"),
)
BEGUN_TABLE = TableSpec(
    phrase("Begun"),
    phrase("The steps that stand as planned, unless Progress says otherwise. Replan fills it in."),
    (
        PINNED_JOB,
        REPORTED_STEP,
        replace(REPORTED_MACHINE, required=True),
        BEGUN_START,
        BEGUN_FINISH,
    ),
    aliases=names("已開工, 已开工, 已開始, 已开始"),
    since=2,
)

# For shops whose Format 1 workbooks may have notes of these names.
JOB_RULES = tuple(replace(column, since=2) for column in (READY, FAMILY, PINNED_START))
FLOOR_TABLES = (CHANGEOVER_TABLE, SHIFT_TABLE, DOWNTIME_TABLE, HOLIDAY_TABLE)
HISTORY_TABLES = (PROGRESS_TABLE, REPLANNING_TABLE, BEGUN_TABLE)
