"""The columns that say which job or step a row is about."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import TypeVar

import numpy as np

from core.model.plan import Crew, Note, Plan
from core.model.routes import Ints, Need
from core.model.translation import phrase, tr
from core.report import figures
from core.report.columns import Purpose, ResultColumn, ValueKind

STEP, PRODUCT, FAMILY = phrase("Step"), phrase("Product"), phrase("Family")

_Item = TypeVar("_Item")
_QTY = phrase("Qty")
# What a plan with routes says about its jobs and steps, beside the planner's own columns.
_FROM_ROUTES = (PRODUCT, _QTY, STEP, phrase("Step name"))
_PLAIN_NUMBER = re.compile(r"0|[1-9][0-9]{0,11}(\.[0-9]{0,2}[1-9])?")


def has_orders(plan: Plan) -> bool:
    """Whether what is delivered is something other than each job by itself."""
    names = tuple(each.name for each in plan.deliveries)
    return plan.delivery_noun != Plan.delivery_noun or names != plan.jobs


def is_own(plan: Plan, note: Note) -> bool:
    """Whether the planner chose the note's heading, which is then never translated."""
    return note.heading != FAMILY and not (plan.step_notes and note.heading in _FROM_ROUTES)


def job_names(plan: Plan, jobs: Ints) -> list[ResultColumn]:
    """These jobs' names and any orders, products, quantities and families that they have."""
    columns = [ResultColumn(plan.clock, phrase("Job"), at(plan.jobs, jobs), purpose=Purpose.NAME)]
    # With routes, an order is a job, or else its loads are named after it.
    if has_orders(plan) and not plan.step_notes:
        orders = at([each.name for each in plan.deliveries], figures.delivery_of_jobs(plan)[jobs])
        columns.append(ResultColumn(plan.clock, phrase("Order"), orders))
    return columns + _columns(plan, plan.notes, jobs, own=False)


def families(plan: Plan, jobs: Sequence[int | None]) -> list[ResultColumn]:
    """The column of these jobs' families, if the plan has any. None stands for no job."""
    everyone = np.arange(len(plan.jobs))
    columns = (_column(plan, note, everyone) for note in plan.notes if note.is_family)
    return [
        each._replace(values=[None if job is None else each.values[job] for job in jobs])
        for each in columns
    ]


def job_notes(plan: Plan, jobs: Ints) -> list[ResultColumn]:
    """The planner's own columns for these jobs, but for one that gives the families."""
    return _columns(plan, plan.notes, jobs, own=True)


def work_names(plan: Plan, jobs: Ints, steps: Ints) -> list[ResultColumn]:
    """The `job_names`, and the numbers and names of these steps of `plan.routes`.

    The family is given once: the step's, unless that is always the job's.
    """
    of_jobs, of_steps = job_names(plan, jobs), _columns(plan, plan.step_notes, steps, own=False)
    families = [[text.strip() for text in at(it.texts, jobs)] for it in plan.notes if it.is_family]
    of_steps = [it for it in of_steps if it.heading != FAMILY or it.values not in families]
    if any(it.heading == FAMILY for it in of_steps):
        of_jobs = [it for it in of_jobs if it.heading != FAMILY]
    return of_jobs + of_steps


def step_notes(plan: Plan, steps: Ints) -> list[ResultColumn]:
    """The planner's own columns for these steps of `plan.routes`."""
    return _columns(plan, plan.step_notes, steps, own=True)


def needs_text(plan: Plan, needs: Sequence[Need]) -> str:
    """As the column Needs has it: “2 Operator, Jig”."""
    names = ((number, plan.crews[crew].name) for crew, number in needs)
    return ", ".join(f"{number} {name}" if number > 1 else name for number, name in names)


def crew_title(crew: Crew) -> str:
    """The name of a crew's row in a chart."""
    return tr("{crew} ({count})", crew=crew.name, count=crew.size)


def at(items: Sequence[_Item], positions: Ints) -> list[_Item]:
    """The items at these positions."""
    return [items[position] for position in positions.tolist()]


def _columns(plan: Plan, notes: Sequence[Note], rows: Ints, *, own: bool) -> list[ResultColumn]:
    chosen = (note for note in notes if (is_own(plan, note) and not note.is_family) == own)
    return [_column(plan, note, rows) for note in chosen]


def _column(plan: Plan, note: Note, rows: Ints) -> ResultColumn:
    texts = at(note.texts, rows)
    if is_own(plan, note):
        purpose = Purpose.FAMILY if note.is_family else Purpose.NOTE
        return ResultColumn(plan.clock, note.heading, texts, purpose=purpose)
    distinct = set(texts)
    if note.heading in (_QTY, STEP) and all(map(_PLAIN_NUMBER.fullmatch, distinct)):
        numbers = {text: int(text) if text.isdigit() else Fraction(text) for text in distinct}
        values = [numbers[text] for text in texts]
        return ResultColumn(plan.clock, note.heading, values, ValueKind.NUMBER)
    return ResultColumn(plan.clock, note.heading, texts)
