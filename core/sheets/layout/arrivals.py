"""A column such as Arrival, which says when a job is ready."""

from core.model.translation import tr
from core.sheets import vocabulary, words
from core.sheets.choices import NOTE
from core.sheets.layout.body import Body
from core.sheets.layout.chosen import undecided
from core.sheets.words import Content
from core.tables.rules.columns import READY

_BESIDE = vocabulary.TIMES | vocabulary.word_set("date day order job datum fecha")


def find_arrival(body: Body) -> None:
    for field in undecided(body):
        rest = [word for word in words.tokens_of(field.name) if word not in _BESIDE]
        is_named = len(rest) == 1 and words.mentions(rest[0], vocabulary.ARRIVALS)
        if (
            is_named
            and field.filled
            and not (field.counts[Content.WORD] or body.having(READY.name))
        ):
            field.role = READY.name


def postpone_arrivals(body: Body) -> None:
    """For a plan without a Start, which dates that nobody called Ready must not stop."""
    for field in body.having(READY.name):
        is_meant = field.is_chosen or words.names_column(field.name, READY)
        if field.counts[Content.DATE] and not is_meant:
            field.role = NOTE
            text = tr(
                "The dates in “{name}” have no effect until you give the plan a Start.",
                name=field.name,
            )
            body.warn(field, text)
