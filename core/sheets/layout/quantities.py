"""Times per piece and rates, which give a job's time only together with its quantity."""

from fractions import Fraction

from core.model.clock import SECONDS_PER_UNIT
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import QUANTITY, TIME, TIMES
from core.sheets.findings import listed
from core.sheets.layout.body import Body, Field
from core.sheets.timing import HOURS_PER_UNIT, read_heading
from core.sheets.vocabulary import QUANTITIES
from core.tables.cells import CellError, exact_text, parse_cell
from core.tables.spec import JOB, Kind


def find_quantity(
    body: Body, times: list[Field], others: list[Field], is_counted: bool = False
) -> None:
    """Where headings say that times are per piece, the one column of quantities takes its role."""
    counted = is_counted or any(
        each.timing.needs_quantity and not each.timing.in_bulk for each in times
    )
    found = [each for each in others if each.is_numeric and words.is_quantity(each.name)]
    found = [each for each in found if not each.timing.is_stated]
    if counted and len(found) == 1 and not body.having(QUANTITY):
        found[0].role = QUANTITY


def apply_quantities(
    body: Body, texts: dict[Field, list[str]], times: list[Field], unit: str
) -> None:
    """Rewrites the `texts` of these columns as the times of whole jobs."""
    quantity = next(iter(body.having(QUANTITY)), None)
    marked = [field for field in times if field.timing.needs_quantity]
    if quantity is not None and not marked:
        marked = body.having(TIMES, TIME)
    if not marked:
        return
    if not (quantity and quantity.is_chosen):
        for field in marked:
            if field.timing.in_bulk:
                body.stop(field, _needs_amount(field))
                return
        if not (quantity and _leaves_no_doubt(quantity, marked)):
            _mention(body, marked, quantity)
    counts = _counts(body, quantity, texts[quantity]) if quantity else [1] * len(body.rows)
    for field in marked:
        pairs = zip(texts[field], counts, strict=True)
        texts[field] = [_whole_time(field, text, count, unit) for text, count in pairs]


def _leaves_no_doubt(quantity: Field, marked: list[Field]) -> bool:
    """A plain Qty beside headings such as “Cut (min/pc)”. “Pcs per box” may mean otherwise."""
    is_plain = words.key(quantity.heading) in QUANTITIES and "(" not in quantity.heading
    return is_plain and all(read_heading(field.heading)[1].pieces for field in marked)


def _needs_amount(field: Field) -> str:
    return tr(
        "“{name}” gives no time without each job's amount. Give the column of amounts the role "
        "Qty, or work out the times in your sheet.",
        name=field.heading.strip(),
    )


def _mention(body: Body, marked: list[Field], quantity: Field | None) -> None:
    names = listed([field.heading for field in marked])
    if quantity is not None:
        text = tr(
            "The times in {names} were worked out for the quantities in “{quantity}”.",
            names=names,
            quantity=quantity.name,
        )
    else:
        text = tr(
            "What is each job's quantity? {names} can give the time for one piece only, so each "
            "job was read as one piece. Add a column Qty, or give that role to a column.",
            names=names,
        )
    body.warn(quantity or marked[0], text)


def _counts(body: Body, quantity: Field, texts: list[str]) -> list[int | Fraction]:
    """A long table may give a job's quantity in its first row only."""
    names = next((field.texts for field in body.having(JOB.name)), None)
    counts: list[int | Fraction] = []
    for at, (row, text) in enumerate(zip(body.rows, texts, strict=True)):
        if not text and at and names and body.having(TIME) and names[at] in ("", names[at - 1]):
            counts.append(counts[-1])
            continue
        try:
            count = parse_cell(text, Kind.NUMBER, "minutes", None)
        except CellError as error:
            body.stop_cell(row, quantity.index, str(error))
            count = 1
        if count is None:
            body.stop_cell(row, quantity.index, tr("{name} must be filled in.", name=quantity.name))
        counts.append(count or 1)
    return counts


def _whole_time(field: Field, text: str, count: int | Fraction, unit: str) -> str:
    """A faulty cell is left for the plan's own check to name."""
    timing = field.timing
    try:
        value = parse_cell(text, Kind.NUMBER if timing.is_rate else Kind.DURATION, unit, None)
    except CellError:
        return text
    if not value:
        return text
    if not timing.is_rate:
        return exact_text(Fraction(value * count, timing.pieces or 1))
    period = timing.unit or unit
    seconds = SECONDS_PER_UNIT.get(period) or 3600 * HOURS_PER_UNIT[period]
    return exact_text(Fraction(count * seconds, value * SECONDS_PER_UNIT[unit]))
