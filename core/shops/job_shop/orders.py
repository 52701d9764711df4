"""Reads the order list: what each order makes, its loads, and the jobs that it comes after."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from core.model.clock import Exact
from core.model.limits import MAX_AFTER_PAIRS, MAX_JOBS
from core.model.translation import tr
from core.shops.job_shop import columns
from core.shops.job_shop.products import Products
from core.tables.cells import SKIP_MARKS, fold
from core.tables.draft import Table
from core.tables.questions import MOST_QUESTIONS, Remedy, nearest, suggesting
from core.tables.rules.stages import NameIndex
from core.tables.values import TableValues

_SEPARATORS = re.compile(r"[,;\n，；、]")
_MOST_LISTED = 30


class Order(NamedTuple):
    """`product` is a position in `Products`, or None without a route. `jobs` are its loads."""

    name: str
    product: int | None
    jobs: range
    full_load: Exact
    last_load: Exact

    @property
    def job_names(self) -> list[str]:
        if len(self.jobs) == 1:
            return [self.name]
        return [f"{self.name}/{number + 1}" for number in range(len(self.jobs))]

    @property
    def quantities(self) -> list[Exact]:
        return [*[self.full_load] * (len(self.jobs) - 1), self.last_load]


def read_orders(jobs: TableValues, products: Products) -> list[Order]:
    """One for each row or, if there is none, for each product."""
    if not len(jobs):
        return [Order(name, at, range(at, at + 1), 1, 1) for at, name in enumerate(products.names)]
    names = jobs.texts(columns.ORDER)
    wanted = [own or name for own, name in zip(jobs.texts(columns.PRODUCT), names, strict=True)]
    found = {text: products.find(text) for text in set(wanted)}
    sizes = zip(jobs.numbers(columns.QTY), jobs.numbers(columns.LOAD_SIZE), strict=True)
    orders, first = [], 0
    for row, (given, size) in enumerate(sizes):
        quantity = given or 1
        full = min(size or quantity, quantity)
        loads = -(-quantity // full)
        jobs_so_far = range(first, first := first + loads)
        last = quantity - (loads - 1) * full
        orders.append(Order(names[row], found[wanted[row]], jobs_so_far, full, last))
        if first > MAX_JOBS:
            cause = tr(
                "From here on the plan has more than {limit:,} jobs, counting each load.",
                limit=MAX_JOBS,
            )
            jobs.fault(row, columns.LOAD_SIZE if loads > 1 else columns.ORDER, cause)
            return []
        if size and given is None:
            jobs.ask(row, columns.LOAD_SIZE, tr("Load size has no effect without a Qty."))
    _mark_taken_names(jobs, orders)
    if products.names:
        rows = [row for row, text in enumerate(wanted) if text and found[text] is None]
        _mark_unrouted(jobs, rows, wanted, products)
    return orders


def _mark_taken_names(jobs: TableValues, orders: Sequence[Order]) -> None:
    loads = {name: each.name for each in orders if len(each.jobs) > 1 for name in each.job_names}
    for row, order in enumerate(orders):
        if order.name in loads:
            cause = tr("A load of {order} already has this name.", order=loads[order.name])
            jobs.fault(row, columns.ORDER, cause)


def _mark_unrouted(
    jobs: TableValues, rows: Sequence[int], wanted: Sequence[str], products: Products
) -> None:
    if not rows:
        return
    names = jobs.texts(columns.ORDER)
    listed = [
        names[row] if names[row] == wanted[row] else f"{names[row]} ({wanted[row]})"
        for row in rows[:_MOST_LISTED]
    ]
    cause = tr(
        "Orders whose product has no route in Routes: {count:,}. They are {orders}.",
        count=len(rows),
        orders=", ".join(listed) + ", …" * (len(rows) > _MOST_LISTED),
    )
    if len({wanted[row] for row in rows}) == 1:
        cause = suggesting(cause, nearest(wanted[rows[0]], tuple(products.names)))
    title = tr("Leave out the orders without a route")
    remedy = Remedy(title, partial(_without, products={wanted[row] for row in rows}))
    column = columns.PRODUCT if jobs.texts(columns.PRODUCT)[rows[0]] else columns.ORDER
    # An empty order list would mean one of every product.
    jobs.fault(rows[0], column, cause, remedy if len(rows) < len(jobs) else None)


def _without(table: Table, products: set[str]) -> Table:
    cells = zip(table.cells(columns.PRODUCT.name), table.cells(columns.ORDER.name), strict=True)
    made = (product.strip() or order.strip() for product, order in cells)
    rows = (row for row, own in zip(table.rows, made, strict=True) if own not in products)
    return replace(table, rows=tuple(rows))


def read_after(jobs: TableValues, orders: Sequence[Order]) -> tuple[tuple[int, ...], ...]:
    """By job: those that must have ended before it starts. An order stands for all its loads."""
    texts = jobs.texts(columns.AFTER)
    if not any(texts) or not orders:
        return ()
    meant = {order.name: (row, order.jobs) for row, order in enumerate(orders)}
    for row, order in enumerate(orders):
        for name, job in zip(order.job_names, order.jobs, strict=True):
            meant.setdefault(name, (row, range(job, job + 1)))
    index, known = NameIndex(meant), list(meant.values())
    after: list[tuple[int, ...]] = []
    earlier_rows: dict[int, set[int]] = {}
    pairs = unknown = 0
    for row, (text, order) in enumerate(zip(texts, orders, strict=True)):
        named = set()
        for name in _listed(text, index):
            if (at := index.find(name)) is not None:
                named.add(known[at])
                continue
            unknown += 1
            close = nearest(name, tuple(meant)) if unknown <= MOST_QUESTIONS else None
            cause = tr("There is no job “{name}”.", name=name)
            jobs.fault(row, columns.AFTER, suggesting(cause, close))
        pairs += len(order.jobs) * sum(len(own) for _, own in named)
        if pairs > MAX_AFTER_PAIRS:
            cause = tr(
                "From here on After ties more than {limit:,} pairs of jobs, counting each load.",
                limit=MAX_AFTER_PAIRS,
            )
            jobs.fault(row, columns.AFTER, cause)
            return ()
        earlier_rows[row] = {other for other, _ in named}
        after += [tuple(sorted({job for _, own in named for job in own}))] * len(order.jobs)
    _mark_circles(jobs, earlier_rows, orders)
    return tuple(after) if any(after) else ()


def _listed(text: str, index: NameIndex) -> list[str]:
    """A name may itself hold a comma."""
    if text and index.find(text) is not None:
        return [text]
    parts = [] if fold(text) in SKIP_MARKS - {"x"} else _SEPARATORS.split(text)
    return list(filter(None, map(str.strip, parts)))


def _mark_circles(
    jobs: TableValues, earlier_rows: Mapping[int, set[int]], orders: Sequence[Order]
) -> None:
    for _ in range(MOST_QUESTIONS):
        try:
            TopologicalSorter(earlier_rows).prepare()
        except CycleError as error:
            circle = sorted(error.args[1][1:])
        else:
            return
        names = ", ".join(orders[row].name for row in circle[:_MOST_LISTED])
        cause = tr("These jobs wait for one another in a circle: {jobs}.", jobs=names)
        for row in circle:
            earlier_rows[row].clear()
            own = tr("A job cannot come after itself.") if len(circle) == 1 else cause
            jobs.fault(row, columns.AFTER, own)
