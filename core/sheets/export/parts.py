"""What several sheets of the export show in the same way."""

from collections.abc import Iterable

from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.report import colours
from core.report.figures import Completion, delivery_completions
from core.sheets.export.times import Times
from core.sheets.writing import HEADING, PLAIN, Cell, Value

Row = list[Value | Cell]

NUMBER_HEADING = HEADING.but(align="right")
# Keeps text clear of the number on its left.
LABEL = PLAIN.but(indent=1)
LABEL_HEADING = HEADING.but(indent=1)
LATE = PLAIN.but(bold=True, colour=colours.LATE, fill="#FDE4E4")


def number_headings(*names: str) -> Row:
    return [Cell(name, NUMBER_HEADING) for name in names]


def label_headings(*names: str) -> Row:
    return [Cell(name, LABEL_HEADING) for name in names]


def labels(texts: Iterable[str]) -> Row:
    return [Cell(text, LABEL) for text in texts]


def note_headings(plan: Plan) -> Row:
    return label_headings(*(note.heading for note in plan.notes))


def notes(plan: Plan, job: int) -> Row:
    return labels(note.texts[job] for note in plan.notes)


def has_orders(plan: Plan) -> bool:
    return plan.delivery_noun != Plan.delivery_noun


def has_due_dates(plan: Plan) -> bool:
    return any(delivery.due is not None for delivery in plan.deliveries)


def completion_by_job(result: Result) -> dict[int, Completion]:
    done = delivery_completions(result.plan, result.schedule)
    return {job: each for each in done for job in each.delivery.jobs}


def lateness_headings(times: Times) -> Row:
    return [*number_headings("Due", times.with_unit("Lateness")), *label_headings("Status")]


def lateness(completion: Completion, times: Times) -> Row:
    """Lateness is negative for an early delivery. The word still shows in a grey print."""
    if completion.lateness is None:
        return [None] * 3
    style = LATE if completion.late else PLAIN
    return [
        times.cell(completion.delivery.due, style),
        Cell(times.clock.number(completion.lateness), style),
        Cell(tr("Late") if completion.late else tr("On time"), style.but(indent=1)),
    ]
