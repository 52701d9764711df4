"""The plan's Waiting and Changeovers, in the words of the sheet Plan."""

from typing import NamedTuple

from core.model.clock import Exact
from core.model.routes import UNLIMITED
from core.model.translation import phrase, tr
from core.tables.cells import CellError, fold, parse_cell
from core.tables.spec import Kind

NEVER, ON_MACHINE, ANY = WAITING_WORDS = (phrase("never"), phrase("on machine"), phrase("any"))
ANY_TIME, IN_WORKING_TIME = CHANGEOVER_WORDS = (phrase("any time"), phrase("in working time"))


class Waiting(NamedTuple):
    """How long a job may wait off the machines, or else that it waits on its machine."""

    longest: Exact = 0
    on_machine: bool = False

    @property
    def times(self) -> list[Exact]:
        """What the plan's clock must hold."""
        return [self.longest] if self.longest < UNLIMITED else []


def waiting_text(text: str) -> str:
    """One of the words as the sheet Plan spells it, or else the text as it is."""
    plain = fold(text).replace("-", " ").replace("_", " ") or NEVER
    return next((word for word in WAITING_WORDS if plain in (word, fold(tr(word)))), text.strip())


def parse_waiting(text: str, unit: str) -> Waiting:
    """Raises a CellError unless the text is one of the words or a time."""
    text = waiting_text(text)
    if text in WAITING_WORDS:
        return Waiting(UNLIMITED if text == ANY else 0, text == ON_MACHINE)
    try:
        longest = parse_cell(text, Kind.DURATION, unit, None)
    except CellError:
        longest = None
    if longest is None:
        cause = tr(
            "Waiting cannot be “{text}”. Choose from {names}, or give a time such as 15.",
            text=text,
            names=", ".join(WAITING_WORDS),
        )
        raise CellError(cause)
    return Waiting(min(longest, UNLIMITED))
