"""Gives the columns of an order list their roles: by heading, then by what the cells show."""

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import PRODUCT, QUANTITY
from core.sheets.findings import listed
from core.sheets.layout.arrivals import find_arrival
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided
from core.sheets.layout.priorities import find_priority
from core.sheets.plant import roles, structure
from core.sheets.plant.columns import (
    apply_headings,
    assume,
    first,
    keep_as_notes,
    refuse_repeated_roles,
    title,
)
from core.sheets.plant.roles import ORDER_ROLES
from core.tables.cells import SKIP_MARKS, fold
from core.tables.spec import DUE, JOB


def assign_order_roles(body: Body, link: Field | None, needs_quantity: bool) -> None:
    """`link` is the column that names the routes."""
    if link in undecided(body):
        _assign_link(body, link)
    is_by_job = link is not None and link.role == JOB.name and not _is_blank_product(body, link)
    apply_headings(
        body, roles.order_role, [each for each in ORDER_ROLES if each != PRODUCT or not is_by_job]
    )
    find_arrival(body)
    find_priority(body)
    product = first(body, PRODUCT)
    if product and not body.having(JOB.name) and (names := job_column(body, product)):
        assume(body, names, JOB.name)
    dates = [each for each in undecided(body) if roles.has_dates(each)]
    is_unknown = len(dates) == 1 and not _is_known_date(dates[0].name)
    if is_unknown and not body.having(DUE.name):
        assume(body, dates[0], DUE.name)
    if needs_quantity and not body.having(QUANTITY) and body.rows:
        find_quantity(body, undecided(body))
    for field in body.having(QUANTITY) if needs_quantity else ():
        blank = (
            row
            for row, text in zip(body.rows, field.texts, strict=True)
            if fold(text) in SKIP_MARKS
        )
        if (row := next(blank, None)) is not None:
            text = tr("Orders without a quantity, such as this one, were read as one piece.")
            body.warn_cell(row, field.index, text)
    refuse_repeated_roles(body, ORDER_ROLES[:-2])
    keep_as_notes(body, ORDER_ROLES)


def job_column(body: Body, product: Field) -> Field | None:
    """The orders' own names, beside the products that they make."""
    others = [field for field in undecided(body) if field is not product]
    headed = (each for each in others if roles.order_role(each) == JOB.name)
    unknown = (each for each in others if not roles.order_role(each) and each.index < product.index)
    return next(headed, None) or next(filter(structure.names_each_row, unknown), None)


def _assign_link(body: Body, link: Field) -> None:
    role = roles.order_role(link)
    has_names = body.having(JOB.name) or any(
        roles.order_role(each) == JOB.name for each in undecided(body) if each is not link
    )
    if role == JOB.name and not has_names:
        link.role = JOB.name
    elif role == PRODUCT:
        link.role = PRODUCT
    elif not body.having(PRODUCT):
        assume(body, link, PRODUCT)


def _is_blank_product(body: Body, link: Field) -> bool:
    """Whether Product is left empty where the job has its product's name."""
    return any(
        roles.is_own_name(field, PRODUCT) and field.filled < link.filled for field in body.fields
    )


def _is_known_date(name: str) -> bool:
    """Such as “Order date” or “Created”, which is not when the order is due."""
    return words.is_doubtful(name) or not _PAST.isdisjoint(words.tokens_of(name))


_PAST = frozenset({"created", "entered", "ordered", "received", "changed", "modified", "updated"})


def find_quantity(body: Body, free: list[Field]) -> None:
    """For routes with times per piece or rates, where no heading names the quantity."""
    found = [
        field
        for field in free
        if field.is_numeric
        and not (words.is_measure(field.name) and not words.is_quantity(field.name))
        and not words.is_doubtful(field.name)
    ]
    if len(found) == 1:
        assume(body, found[0], QUANTITY)
    elif found:
        cause = tr(
            "Which column holds the quantities? Give one of these the role Qty: {names}",
            names=listed([title(body, field) for field in found]),
        )
        body.stop(found[0], cause)
    else:
        text = tr(
            "What is each order's quantity? Each was read as one piece. "
            "Add a column Qty, or give that role to a column."
        )
        body.findings.warn_at(body.frame.sheet, None, text)
