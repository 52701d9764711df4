"""All that can be said about a draft: its plan or its faults, and the questions that it raises."""

from typing import NamedTuple

from core.errors import Fault, InputError
from core.model.plan import Plan
from core.shops.catalog import shop_named
from core.tables.draft import Draft
from core.tables.questions import Question, Remediable
from core.tables.values import Values


class Review(NamedTuple):
    """There is a `plan` unless there are `faults`. Questions come with either."""

    plan: Plan | None
    faults: tuple[Fault, ...]
    questions: tuple[Question, ...]


def review(draft: Draft) -> Review:
    """Returns the faults that `build_plan` would raise."""
    shop = shop_named(draft.shop)
    values = Values(draft, shop.tables)
    try:
        shop.require_objective(draft.objective)
        return Review(values.build(shop.build), (), values.questions())
    except InputError as error:
        return Review(None, error.faults, values.questions())


def remedied(draft: Draft, question: Remediable) -> Draft:
    """The draft after the remedy of a question or a fault, if it has one."""
    if question.remedy is None or question.table is None:
        return draft
    return draft.with_table(question.remedy.apply(draft.table(question.table)))
