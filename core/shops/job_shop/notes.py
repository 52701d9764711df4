"""What the floor's lists say of each job and each step, beside its times."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from core.model.clock import number_text
from core.model.plan import Note
from core.shops.job_shop import columns
from core.shops.job_shop.orders import Order
from core.shops.job_shop.steps import Route
from core.tables.values import TableValues


def job_notes(
    jobs: TableValues, orders: Sequence[Order], products: Sequence[str]
) -> tuple[Note, ...]:
    """Product and Qty if the order list gives any, and then its own notes. A load has its Qty."""

    def by_job(texts: Iterable[str]) -> tuple[str, ...]:
        return tuple(text for text, order in zip(texts, orders, strict=True) for _ in order.jobs)

    notes = []
    if any(jobs.texts(columns.PRODUCT)):
        made = (products[order.product or 0] for order in orders)
        notes.append(Note(columns.PRODUCT.name, by_job(made)))
    if any(jobs.texts(columns.QTY)):
        quantities = (number_text(each) for order in orders for each in order.quantities)
        notes.append(Note(columns.QTY.name, tuple(quantities)))
    own = jobs.notes() if len(jobs) else ()
    return (*notes, *(replace(note, texts=by_job(note.texts)) for note in own))


def step_notes(
    table: TableValues, jobs: TableValues, orders: Sequence[Order], routes: Mapping[int, Route]
) -> tuple[Note, ...]:
    """Step, Step name, Family and the notes of Routes, as far as they say anything."""

    def by_step(texts: Sequence[str], defaults: Sequence[str] = (), most: int = 0) -> list[str]:
        own = {
            product: [_joined([texts[way.row] for way in step][: most or None]) for step in route]
            for product, route in routes.items()
        }
        spread = []
        for order, default in zip(orders, defaults or [""] * len(orders), strict=True):
            spread += [text or default for text in own[order.product or 0]] * len(order.jobs)
        return spread

    family = columns.STEP_FAMILY
    notes = [
        (columns.STEP.name, by_step(table.texts(columns.STEP), most=1)),
        (columns.STEP_NAME.name, by_step(table.texts(columns.STEP_NAME))),
        (family.name, by_step(table.texts(family), jobs.texts(family))),
        *((note.heading, by_step(note.texts)) for note in table.notes()),
    ]
    return tuple(Note(heading, tuple(texts)) for heading, texts in notes if any(texts))


def _joined(texts: Iterable[str]) -> str:
    return " / ".join(filter(None, dict.fromkeys(texts)))
