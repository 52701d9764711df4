"""What does not stop a plan, but is probably not what the planner meant."""

from collections.abc import Callable
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache

from core.errors import Fault
from core.model.translation import tr
from core.tables.draft import Table

# A table asks no more than this one by one, and counts the rest.
MOST_QUESTIONS = 20


@dataclass(frozen=True)
class Remedy:
    """A change to the question's table that answers it, and the title of its button."""

    title: str
    apply: Callable[[Table], Table] = field(compare=False)


@dataclass(frozen=True)
class Remediable(Fault):
    """A fault or question for which one change to its table may be offered."""

    remedy: Remedy | None = None


@dataclass(frozen=True)
class Question(Remediable):
    """It has a place as a fault does, but the plan can be solved as it stands."""


@lru_cache(maxsize=256)
def nearest(name: str, names: tuple[str, ...], likeness: float = 0.7) -> str | None:
    """The one of `names` that this may be a misspelling of."""
    by_case = {each.casefold(): each for each in names}
    close = get_close_matches(name.casefold(), by_case, n=1, cutoff=likeness)
    return by_case[close[0]] if close else None


def suggesting(text: str, meant: str | None) -> str:
    """The text, followed by the nearest match if there is one."""
    return text if meant is None else text + " " + tr("Did you mean “{name}”?", name=meant)
