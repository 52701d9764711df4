"""The job shop's tables and their columns."""

from dataclasses import replace

from core.model.translation import phrase
from core.tables.rules import columns as rules
from core.tables.spec import DUE, JOB, JOBS, MACHINE, WEIGHT, Column, Kind, TableSpec, names

NAME = "job shop"

PRODUCT = Column(
    phrase("Product"),
    Kind.TEXT,
    phrase("The name or part number of what is made."),
    required=True,
    aliases=names(
        "products, product id, product no, part, part no, part number, item, item no, article, "
        "sku, model, recipe, 產品, 产品, 品號, 品号, 料號, 料号, artikel, producto, 제품"
    ),
)
STEP = Column(
    phrase("Step"),
    Kind.TEXT,
    phrase("The step's number, such as 10, 20, 30. Rows with one number are a choice of machines."),
    required=True,
    aliases=names("step no, op, op no, operation no, seq, sequence, 工序號, 工序号, 步驟, 步骤"),
)
STEP_NAME = Column(
    phrase("Step name"),
    Kind.TEXT,
    phrase("What is done, such as Bend. It is shown in the floor's lists."),
    aliases=names("op name, operation name, 工序名稱, 工序名称"),
)
ROUTE_MACHINE = replace(
    MACHINE, aliases=(*MACHINE.aliases, *names("work centre, work center, station, resource"))
)
TIME = Column(
    phrase("Time"),
    Kind.DURATION,
    phrase("The part of the step's time that does not depend on the quantity, such as set-up."),
    aliases=names("duration, processing time, setup, setup time, 時間, 时间, 加工時間, 加工时间"),
)
TIME_PER_PIECE = Column(
    phrase("Time per piece"),
    Kind.DURATION,
    phrase("The time that each piece adds."),
    aliases=names("run per piece, time per unit, unit time, cycle time, 單件工時, 单件工时"),
)
RATE = Column(
    phrase("Rate"),
    Kind.NUMBER,
    phrase("How many pieces the machine does in an hour."),
    aliases=names("pieces per hour, pcs/h, units per hour, uph, 每小時產量, 每小时产量"),
)
MIN_WAIT = Column(
    phrase("Min wait"),
    Kind.DURATION,
    phrase("The least time from leaving the previous machine to this step, such as for cooling."),
    aliases=names("min queue time, transfer time, move time, 最短等待"),
)
MAX_WAIT = Column(
    phrase("Max wait"),
    Kind.DURATION,
    phrase(
        "The longest time from leaving the previous machine to this step, or any. "
        "Empty means Min wait plus what the plan's Waiting allows."
    ),
    aliases=names("max queue time, max delay, 最長等待, 最长等待"),
    may_be_any=True,
)
MAX_STAY = Column(
    phrase("Max stay"),
    Kind.DURATION,
    phrase("The longest time on the machine, work included, or any. The machine is held so long."),
    aliases=names("max time, max soak, 最長停留, 最长停留"),
    may_be_any=True,
)
NEEDS = Column(
    phrase("Needs"),
    Kind.TEXT,
    phrase("Operators or tools from the Crews table, such as Operator or “2 Operator, Jig”."),
    aliases=names("crew, needs crew, 人力, 所需人力"),
)
STEP_FAMILY = replace(
    rules.FAMILY,
    help=phrase("The family by which Changeovers knows this step. Empty means that of the job."),
)
ROUTE_TABLE = TableSpec(
    phrase("Routes"),
    phrase(
        "A row for each step of each product. "
        "A step takes Time + Qty × Time per piece + Qty / Rate."
    ),
    (
        *(PRODUCT, STEP, STEP_NAME, ROUTE_MACHINE, TIME, TIME_PER_PIECE, RATE),
        *(MIN_WAIT, MAX_WAIT, MAX_STAY, NEEDS, STEP_FAMILY),
    ),
    required=True,
    aliases=names("routings, operations, recipes, 途程, 製程, 工藝路線, 工艺路线, arbeitspläne"),
    since=2,
)

ORDER = replace(JOB, aliases=(*JOB.aliases, *names("order, order no, order id, 訂單, 订单")))
ORDERED_PRODUCT = replace(
    PRODUCT,
    help=phrase("What it makes, as Routes names it. Empty means the product of its own name."),
    required=False,
)
QTY = Column(
    phrase("Qty"),
    Kind.NUMBER,
    phrase("How many pieces to make. Empty means 1."),
    is_one_if_empty=True,
    aliases=names("quantity, order qty, pieces, 數量, 数量, menge, cantidad, 수량"),
)
LOAD_SIZE = Column(
    phrase("Load size"),
    Kind.NUMBER,
    phrase("The most pieces that travel together. A larger order is split into loads."),
    aliases=names("batch size, lot size, 批量"),
)
AFTER = Column(
    phrase("After"),
    Kind.TEXT,
    phrase("The jobs that must have ended before this one starts, such as “S1, S2”."),
    aliases=names("predecessor, predecessors, 前置工作, 前置工件"),
)
JOB_FAMILY = replace(
    rules.FAMILY,
    help=phrase("The family by which Changeovers knows the job. Empty means its product."),
)
JOB_TABLE = TableSpec(
    JOBS,
    phrase("A row for each order. If there is none, each product of Routes is made once."),
    (
        *(ORDER, ORDERED_PRODUCT, QTY, LOAD_SIZE, AFTER),
        *(rules.READY, DUE, WEIGHT, JOB_FAMILY, rules.PINNED_START),
    ),
    key=(JOB.name,),
    aliases=names("orders, order list, work orders, 訂單, 订单, 工單, 工单, aufträge, pedidos"),
)

TABLES = (
    JOB_TABLE,
    ROUTE_TABLE,
    rules.CREW_TABLE,
    rules.MACHINE_TABLE,
    *rules.FLOOR_TABLES,
    rules.PIN_TABLE,
    *rules.HISTORY_TABLES,
)
