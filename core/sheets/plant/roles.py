"""What the columns of order lists and routings can hold, and what their headings say of that."""

import re

from core.sheets import vocabulary, words
from core.sheets.choices import (
    IGNORE,
    MACHINE,
    MAX_WAIT,
    MIN_WAIT,
    NEEDS,
    NOTE,
    PER_PIECE,
    PIECE_TIMES,
    PRIORITY,
    PRODUCT,
    QUANTITY,
    RATE,
    RATES,
    ROUTES,
    SETUP,
    STEP,
    TIME,
    TIMES,
)
from core.sheets.layout.body import Field
from core.sheets.layout.long_table import is_numbered
from core.sheets.shop_detection import ROUTED_SHOP
from core.sheets.words import Content
from core.tables.spec import DUE, JOB, JOBS, WEIGHT, Kind, TableSpec

TABLES = {table.name: table for table in ROUTED_SHOP.tables}
ORDER_TABLE, ROUTE_TABLE = TABLES[JOBS], TABLES[ROUTES]
STEP_NAME = "Step name"

STATIONS = (TIMES, PIECE_TIMES, RATES)
WORK = (TIME, PER_PIECE, RATE)
ORDER_ROLES = (*(column.name for column in ORDER_TABLE.columns), PRIORITY, NOTE, IGNORE)
STEP_ROLES = (
    *(PRODUCT, STEP, STEP_NAME, MACHINE, SETUP),
    *(
        column.name
        for column in ROUTE_TABLE.columns
        if column.name not in (PRODUCT, STEP, STEP_NAME, MACHINE)
    ),
)
# What a flat export repeats in each row of an order.
REPEATED = tuple(role for role in ORDER_ROLES[:-2] if role not in STEP_ROLES)
KINDS = {
    **{column.name: column.kind for spec in (ORDER_TABLE, ROUTE_TABLE) for column in spec.columns},
    **dict.fromkeys((SETUP, TIMES, PIECE_TIMES), Kind.DURATION),
    RATES: Kind.NUMBER,
}

_SPEED = re.compile(
    "(?:line|machine|run|production|std|standard|[產产生線线機机器台]*)(?:{})".format(
        "|".join(vocabulary.SPEEDS)
    )
)
_ONE_PIECE = re.compile(
    "stu(?:e)?ckzeit|[單单]件|개당|(?:per|por|pro|je)(?:piece|unit|pieza|stuck)"
)
_AFTERWARDS = vocabulary.word_set("after next post nach después 後 后")
_REQUIRED = vocabulary.word_set("required need needed requested ship")
_NOT_ORDERED = vocabulary.word_set(
    "per base min max scrap scrapped done completed shipped stock pack box pallet"
)


def route_role(field: Field) -> str | None:
    """What the heading says of a column in a routing."""
    name, timing = field.name, field.timing
    has_numbers = field.is_numeric or not field.filled
    if own := _own_name(field, ROUTE_TABLE):
        return PER_PIECE if own == TIME and timing.pieces else own
    if words.mentions(name, vocabulary.WAITS) and (wait := _wait(name)):
        return wait
    if words.is_setup(name) and not timing.needs_quantity:
        return SETUP if has_numbers else None
    if timing.is_rate or (has_numbers and _SPEED.fullmatch(words.key(name))):
        return RATE
    if timing.pieces or _ONE_PIECE.search(words.key(name)):
        return PER_PIECE if timing.is_stated or has_numbers else None
    alias = _alias(field, ROUTE_TABLE)
    if alias in (STEP, None) and (alias or words.is_step_heading(name) or words.is_stage(name)):
        return STEP if has_numbers or is_numbered(field) else STEP_NAME
    if alias == NEEDS and field.is_numeric:
        return None  # the size of a crew, which has no name
    if alias or words.is_time_heading(field.heading):
        return alias or TIME
    if has_numbers and is_running(name) and (words.mentions_time(name) or len(name.split()) == 1):
        return TIME
    return PRODUCT if words.is_product_heading(name) else None


def order_role(field: Field) -> str | None:
    """What the heading says of a column in an order list."""
    name = field.name
    if declared := _own_name(field, ORDER_TABLE) or _alias(field, ORDER_TABLE):
        return None if declared == WEIGHT.name and words.has_other_unit(field.heading) else declared
    if words.is_order_heading(name):
        return JOB.name
    if words.is_product_heading(name):
        return PRODUCT
    if field.is_numeric and words.is_quantity(name) and not field.timing.is_stated:
        return None if words.mentions(name, _NOT_ORDERED) else QUANTITY
    if has_dates(field) and (words.is_due_date(name) or words.mentions(name, _REQUIRED)):
        return DUE.name
    return None


def is_own_name(field: Field, role: str) -> bool:
    return words.key(field.name) == words.key(role)


def is_running(heading: str) -> bool:
    return words.mentions(heading, vocabulary.RUNNING)


def has_dates(field: Field) -> bool:
    return 2 * field.counts[Content.DATE] > field.filled


def names_station(field: Field) -> bool:
    """Whether it heads one machine's column, as “Cut pcs/h” does and “Run (min)” does not."""
    name = field.name
    if words.is_machine_label(name) or (words.is_process(name) and not words.is_setup(name)):
        return not field.others or field.is_numeric
    is_other = words.is_time_heading(field.heading) or words.is_doubtful(name) or is_running(name)
    return field.timing.is_stated and name != field.heading and not is_other


def _wait(name: str) -> str | None:
    """A wait after a step belongs to the next one, so the planner has to move it."""
    if words.mentions(name, _AFTERWARDS):
        return None
    if words.mentions(name, vocabulary.LONGEST):
        return MAX_WAIT
    return MIN_WAIT if words.mentions(name, vocabulary.SHORTEST) else None


def _own_name(field: Field, spec: TableSpec) -> str | None:
    keys = words.key(field.name), words.key(field.heading)
    found = (
        each.name for key in reversed(keys) for each in spec.columns if words.key(each.name) == key
    )
    return next(found, None)


def _alias(field: Field, spec: TableSpec) -> str | None:
    found = (
        column.name
        for text in (field.heading, field.name)
        for column in spec.columns
        if words.names_column(text, column)
    )
    return next(found, None)
